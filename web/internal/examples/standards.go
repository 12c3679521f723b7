package examples

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func init() {
	add(Example{ID: "standards", Rank: 50, Page: "compare", Build: wallsUnderTwoStandards,
		Title: i18n.Text{ES: "E.030 frente a ASCE 7-16", EN: "E.030 against ASCE 7-16"},
		Look: i18n.Text{
			ES: "Un edificio de placas con las dos normas y un espectro equivalente. ASCE pide secciones agrietadas, así que el periodo y la deriva crecen; " +
				"pero su límite de deriva es casi el triple, y es la E.030 la que queda más cerca del suyo.",
			EN: "One wall building under both standards and a matching spectrum. ASCE asks for cracked sections, so the period and the drift grow; " +
				"but its drift limit is almost three times as high, and it is E.030 that comes nearer to its own.",
		}})
}

func wallsUnderTwoStandards() *model.Project {
	p := block{
		site: model.Site{Zone: 4, Soil: model.S2, Vs30: 400}, category: model.CategoryC, use: starter.Offices,
		grid:    model.Grid{X: []float64{0, 6, 12, 18, 24}, Y: []float64{0, 5, 10, 15}},
		heights: storeysOf(7, 3.5, 3.1), column: [2]float64{0.50, 0.50}, beam: [2]float64{0.30, 0.60},
		walls: []model.Wall{
			wall(0, 5, 0, 10, 0.30), wall(24, 5, 24, 10, 0.30), wall(12, 5, 12, 10, 0.30),
			wall(0, 0, 4, 0, 0.30), wall(20, 0, 24, 0, 0.30), wall(0, 15, 4, 15, 0.30), wall(20, 15, 24, 15, 0.30),
		},
	}.project()
	p.Scenarios = []model.Scenario{{Name: "ASCE 7-16", Standard: model.StandardASCE7, Stiffness: &model.Stiffness{Set: model.ACI318}}}
	return p
}
