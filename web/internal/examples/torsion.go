package examples

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func init() {
	add(Example{ID: "torsion", Rank: 70, Build: cornerBuilding,
		Names: []i18n.Text{{ES: "Equilibrado", EN: "Balanced"}},
		Title: i18n.Text{ES: "Planta con torsión", EN: "A torsional plan"},
		Look: i18n.Text{
			ES: "Un edificio en esquina, con placas solo en los dos linderos. El centro de rigidez queda lejos del de masa, el primer modo gira y no cumple: " +
				"torsión extrema. El escenario «Equilibrado» agrega placas en las fachadas y cumple.",
			EN: "A corner building, with walls only on its two party lines. The centre of rigidity is far from the centre of mass, the first mode twists and it fails: " +
				"extreme torsion. The scenario “Balanced” adds walls on the street fronts, and passes.",
		}})
}

func cornerBuilding() *model.Project {
	b := block{
		site: model.Site{Zone: 4, Soil: model.S1}, code: model.E030{Edition: model.Edition2026, Category: model.CategoryC},
		grade: 280, floors: housing(6), span: model.AlongX, rigidZone: 0.5,
		grid:    model.Grid{X: []float64{0, 5, 10, 15, 20}, Y: []float64{0, 5, 10, 15}},
		heights: storeysOf(6, 3, 2.8), column: [2]float64{0.45, 0.45}, beam: [2]float64{0.25, 0.50},
		walls: []model.Wall{wall(20, 5, 20, 10, 0.25), wall(10, 0, 15, 0, 0.25)},
	}
	p := b.project()
	b.walls = append(b.walls, wall(0, 5, 0, 10, 0.25), wall(5, 15, 10, 15, 0.25))
	balanced := b.project().Plans[0]
	p.Scenarios = []model.Scenario{{Name: "Equilibrado", Plans: addVariant(p, "equilibrada", func(plan *model.Plan) {
		own := model.Clone(&balanced)
		plan.Columns, plan.Walls = own.Columns, own.Walls
	})}}
	return p
}
