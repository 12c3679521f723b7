package examples

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func init() {
	add(Example{ID: "height", Rank: 20, Page: "compare", Build: frameVariants,
		Scenarios: []i18n.Text{{ES: "10 pisos", EN: "10 storeys"}, {ES: "Agrietado", EN: "Cracked"}},
		Title:     i18n.Text{ES: "Altura, sección y agrietamiento", EN: "Height, section and cracking"},
		Look: i18n.Text{
			ES: "Pórticos de siete pisos que cumplen la deriva. Con diez pisos el periodo crece casi en proporción. Columnas de la misma área, alargadas en X, " +
				"rigidizan X y ablandan Y. Con secciones agrietadas la deriva pasa el límite.",
			EN: "Seven storeys of frames within the drift limit. With ten the period grows almost in proportion. Columns of the same area, long in X, " +
				"stiffen X and soften Y. With cracked sections the drift passes the limit.",
		}})
}

func frameVariants() *model.Project {
	p := block{
		site: model.Site{Zone: 3, Soil: model.S2}, category: model.CategoryC, use: starter.Housing,
		grid:    model.Grid{X: []float64{0, 5, 10, 15, 20}, Y: []float64{0, 5, 10, 15}},
		heights: storeysOf(7, 3, 3), column: [2]float64{0.60, 0.60}, beam: [2]float64{0.35, 0.70},
	}.project()
	p.Scenarios = []model.Scenario{
		{Name: "10 pisos", Storeys: 10},
		{Name: "90 × 40", Sizes: []model.SectionSize{{Section: columnSection, B: 0.90, H: 0.40}}},
		{Name: "Agrietado", Stiffness: &model.Stiffness{Set: model.ACI318}},
	}
	return p
}
