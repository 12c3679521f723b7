package examples

import (
	"strconv"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/app"
)

func init() {
	add(Example{ID: "standards", Rank: 50, Build: twoBasements,
		Page: "pushover", View: map[app.Param]string{"pushover.tab": "standards"},
		Title: i18n.Text{ES: "Dos sótanos: normas y pushover", EN: "Two basements: codes and pushover"},
		Look: i18n.Text{
			ES: "Seis pisos de oficinas con placas. En X el estudio obtuvo en el techo 8.6 cm con la E.030 y 18.2 con ASCE 7-16 (10.8 y 22.5 en el borde), " +
				"y 20.4 con el pushover. Aquí ASCE da más, porque su art. 11.4.8 amplía el espectro. " +
				"Cumple la E.030, pero no la E.060: hay placas supuestas que fallan por cortante.",
			EN: "Six storeys of offices with walls. Along X the study's roof moved 8.6 cm by E.030 and 18.2 by ASCE 7-16 (10.8 and 22.5 at the edge), " +
				"and 20.4 in the pushover. ASCE gives more here, as its 11.4.8 raises the spectrum. " +
				"It meets E.030, but not E.060: assumed walls fail in shear.",
		},
		Assumed: i18n.Text{
			ES: "Se supusieron la planta, simétrica, las secciones y las cargas, ajustadas al peso y a los periodos publicados. " +
				"El agrietamiento es el de la tabla de ACI 318, y el refuerzo, el que propone Deriva.",
			EN: "The plan, a symmetric one, the sections and the loads are assumed, and fitted to the published weight and periods. " +
				"Cracking follows ACI 318's table, and the steel is Deriva's proposal.",
		}})
}

// twoBasements has the published heights, concrete, site and choices under ASCE 7, and its walls along y repeat the one that is published.
func twoBasements() *model.Project {
	const width, depth, thickness = 35.0, 25.0, 0.30
	b := block{
		site: model.Site{Zone: 4, Soil: model.S2}, code: model.E030{Edition: model.Edition2018, Category: model.CategoryC}, grade: 210,
		grid:    model.Grid{X: []float64{0, 7, 14, 21, 28, width}, Y: []float64{0, 6, 11.35, 18.8, depth}},
		heights: storeysOf(8, 3.1, 3.1),
		floors:  []floor{{"Sótano", 2, 580, 250}, {starter.TypicalPlan, 5, 580, 250}, {starter.RoofPlan, 1, 460, 100}}, span: model.AlongY,
		column: [2]float64{0.60, 0.60}, beam: [2]float64{0.30, 0.70}, rigidZone: 1,
	}
	for _, x := range b.grid.X {
		b.walls = append(b.walls, wall(x, 11.35, x, 18.8, thickness))
	}
	var retaining []model.Wall
	for _, y := range []float64{0, depth} {
		b.walls = append(b.walls, wall(7, y, 11, y, thickness), wall(24, y, 28, y, thickness))
		retaining = append(retaining, wall(0, y, 7, y, thickness), wall(11, y, 24, y, thickness), wall(28, y, width, y, thickness))
	}
	for _, x := range []float64{0, width} {
		retaining = append(retaining, wall(x, 0, x, 11.35, thickness), wall(x, 18.8, x, depth, thickness))
	}
	p := b.project()
	for _, w := range retaining {
		w.Material = p.Materials[0].Name
		p.Plans[0].Walls = append(p.Plans[0].Walls, w)
	}
	p.Basements = 2
	for i, name := range []string{"-2", "-1"} {
		p.Storeys[i].Name = name
	}
	for i := range p.Storeys[p.Basements:] {
		p.Storeys[p.Basements+i].Name = strconv.Itoa(i + 1)
	}
	p.ASCE7 = &model.ASCE7{Ss: 1.77, S1: 0.6, SiteClass: "D", TL: 4, ApproximatePeriod: true, E030Weight: true,
		System: model.XY[model.ASCESystem]{X: model.SpecialBearingWalls, Y: model.SpecialBearingWalls}}
	p.Scenarios = []model.Scenario{{Name: "ASCE 7-16", Standard: model.StandardASCE7, Stiffness: &model.Stiffness{Set: model.ACI318}}}
	p.Pushover = model.Pushover{Drift: 0.02, Steps: 40}
	p.Report.With = []model.Chapter{model.PushoverChapter}
	return p
}
