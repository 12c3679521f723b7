package model

import "strconv"

// Soil is a soil profile of E.030. The same label means different soils in the two editions.
type Soil string

// The soil profiles, stiffest first. The exceptional one is S4 in 2018 and S5 in 2026.
const (
	S0 Soil = "S0"
	S1 Soil = "S1"
	S2 Soil = "S2"
	S3 Soil = "S3"
	S4 Soil = "S4"
	S5 Soil = "S5"
)

// Site is where the building stands. Its soil is given by a label, by Vs30 or
// by layers; where a label disagrees with the measurements, the softer counts.
type Site struct {
	Zone int `json:"zone"`
	// Location is where the zone was looked up. The analysis uses Zone.
	Location Location `json:"location,omitzero"`
	Soil     Soil     `json:"soil,omitempty"`
	// Vs30 is the mean shear-wave velocity of the upper 30 m; zero when unknown.
	Vs30 float64 `json:"vs30,omitempty"`
	// Layers run downwards from the foundation level. Vs30, if given, comes first.
	Layers []SoilLayer `json:"layers,omitempty"`
	// Ts is the ground's predominant period, from H/V; zero when not measured.
	Ts float64 `json:"ts,omitempty"`
	// Study replaces the tables' site parameters.
	Study *SiteStudy `json:"study,omitempty"`
	// Former is kept from a change of edition until the user confirms the soil.
	Former *FormerSite `json:"former,omitempty"`
}

// FormerSite is the zone and the label that a site had under the other edition of E.030.
type FormerSite struct {
	Edition Edition `json:"edition" need:"true"`
	Zone    int     `json:"zone" need:"true"`
	Soil    Soil    `json:"soil,omitempty"`
}

// Location is a place of Peru. District is empty for the whole of a province
// or, in one of two zones, for its districts that lie in the main one.
type Location struct {
	Department string `json:"department,omitempty"`
	Province   string `json:"province,omitempty"`
	District   string `json:"district,omitempty"`
}

// SoilLayer is one stratum. A property that was not measured is zero.
type SoilLayer struct {
	Thickness float64 `json:"thickness" need:"true"`
	Vs        float64 `json:"vs,omitempty"`
	// N60 is the corrected blow count of a granular layer.
	N60 float64 `json:"n60,omitempty"`
	// Su is the undrained shear strength of a cohesive layer.
	Su float64 `json:"su,omitempty" unit:"force"`
}

// SiteStudy holds the spectrum's parameters as a study of the site gives them.
type SiteStudy struct {
	S  float64 `json:"s" need:"true"`
	TP float64 `json:"tp" need:"true"`
	TL float64 `json:"tl" need:"true"`
}

// PartLayer is a layer of soil; a [Place] names it by its number from the top.
const PartLayer Part = "layer"

// Problems of a site.
const (
	SoilMissing      Kind = "site.soilMissing"
	SoilNotInEdition Kind = "site.soilNotInEdition"
	LayerUnmeasured  Kind = "site.layerUnmeasured"
)

// The range of shear-wave velocities, in m/s, from peat to sound rock.
const (
	slowestSoil = 20
	fastestRock = 5000
)

func (v *validator) site() {
	site, place := v.project.Site, Place{Part: PartSite}
	v.within(place, "zone", float64(site.Zone), 1, 4, Count)
	oneOf(v, place, "soil", site.Soil, "", S0, S1, S2, S3, S4, S5)
	v.require(site.Soil != S5 || v.project.E030.Edition != Edition2018, SoilNotInEdition, place)
	v.require(site.Soil != "" || site.Vs30 != 0 || len(site.Layers) > 0, SoilMissing, place)
	v.optional(place, "vs30", site.Vs30, slowestSoil, fastestRock, Velocity)
	v.optional(place, "ts", site.Ts, 0.01, 20, Time)
	for i, layer := range site.Layers {
		place := numbered(PartLayer, i)
		v.positive(place, "thickness", layer.Thickness)
		v.optional(place, "vs", layer.Vs, slowestSoil, fastestRock, Velocity)
		v.optional(place, "n60", layer.N60, 0.1, 500, Plain)
		v.optional(place, "su", layer.Su, 1, 1e5, Pressure)
		v.require(layer.Vs != 0 || layer.N60 != 0 || layer.Su != 0, LayerUnmeasured, place)
	}
	if former := site.Former; former != nil {
		oneOf(v, place, "edition", former.Edition, Edition2018, Edition2026)
		v.within(place, "zone", float64(former.Zone), 1, 4, Count)
		oneOf(v, place, "soil", former.Soil, "", S0, S1, S2, S3, S4, S5)
	}
	if study := site.Study; study != nil {
		v.within(place, "study.s", study.S, 0.1, 10, Plain)
		if v.within(place, "study.tp", study.TP, 0.05, 10, Time) {
			v.within(place, "study.tl", study.TL, study.TP, 20, Time)
		}
	}
}

// optional requires a value to be in range unless it is zero, which means "not given".
func (v *validator) optional(place Place, key string, value, least, greatest float64, d Dimension) {
	if value != 0 {
		v.within(place, key, value, least, greatest, d)
	}
}

// numbered names an item of a list that has no names.
func numbered(part Part, index int) Place {
	return Place{Part: part, Index: index, Name: strconv.Itoa(index + 1)}
}

// ValidateSite is [Project.Validate] for the site and the choices under E.030 alone.
func (p *Project) ValidateSite() Problems {
	v := &validator{project: p}
	v.site()
	v.e030()
	return v.problems
}
