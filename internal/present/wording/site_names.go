package wording

import (
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Location names a district or a province in full.
func Location(place model.Location) string {
	if place.Province == "" {
		return ""
	}
	return strings.TrimPrefix(place.District+", "+place.Province+", "+place.Department, ", ")
}

var soilNames = map[model.Edition]map[model.Soil]i18n.Text{
	model.Edition2018: {
		model.S0: {ES: "roca dura, más de 1500 m/s", EN: "hard rock, over 1500 m/s"},
		model.S1: {ES: "muy rígido, 500–1500 m/s", EN: "very stiff, 500–1500 m/s"},
		model.S2: {ES: "intermedio, 180–500 m/s", EN: "intermediate, 180–500 m/s"},
		model.S3: {ES: "blando, menos de 180 m/s", EN: "soft, under 180 m/s"},
		model.S4: {ES: "excepcional", EN: "exceptional"},
	},
	model.Edition2026: {
		model.S0: {ES: "roca, desde 800 m/s", EN: "rock, from 800 m/s"},
		model.S1: {ES: "muy rígido, 550–800 m/s", EN: "very stiff, 550–800 m/s"},
		model.S2: {ES: "rígido, 350–550 m/s", EN: "stiff, 350–550 m/s"},
		model.S3: {ES: "intermedio, 200–350 m/s", EN: "intermediate, 200–350 m/s"},
		model.S4: {ES: "blando, menos de 200 m/s", EN: "soft, under 200 m/s"},
		model.S5: {ES: "excepcional", EN: "exceptional"},
	},
}

// Soil names a profile of an edition, with its range of velocities.
func Soil(l i18n.Locale, year model.Edition, soil model.Soil) string {
	return string(soil) + " · " + l.Say(soilNames[year][soil])
}
