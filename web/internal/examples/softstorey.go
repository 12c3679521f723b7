package examples

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func init() {
	add(Example{ID: "soft-storey", Rank: 60, Build: softStorey,
		Names: []i18n.Text{{ES: "Con placas", EN: "With walls"}},
		Title: i18n.Text{ES: "Piso blando", EN: "A soft storey"},
		Look: i18n.Text{
			ES: "Viviendas con tabiques de ladrillo sobre un primer piso alto y libre, para estacionar. Más de la mitad del primer modo ocurre en ese piso, " +
				"y no cumple: piso blando extremo. El escenario «Con placas» lo elimina y cumple.",
			EN: "Flats with brick infill over a tall, open ground storey for parking. Over half of the first mode happens in that storey, " +
				"and it fails: an extreme soft storey. The scenario “With walls” removes it, and passes.",
		}})
}

func softStorey() *model.Project {
	b := block{
		site: model.Site{Zone: 4, Soil: model.S1}, code: model.E030{Edition: model.Edition2026, Category: model.CategoryC},
		grade: 280, floors: housing(5), span: model.AlongX, rigidZone: 0.5,
		grid:    model.Grid{X: []float64{0, 5, 10, 15}, Y: []float64{0, 4.5, 9, 13.5}},
		heights: storeysOf(5, 4, 2.7), column: [2]float64{0.45, 0.45}, beam: [2]float64{0.30, 0.55},
	}
	p, brick := b.project(), starter.Brickwork(65)
	p.Materials = append(p.Materials, brick)
	open := *model.Clone(&p.Plans[0])
	open.Name, p.Storeys[0].Plan = "Cochera", "Cochera"
	xs, ys := b.grid.X, b.grid.Y
	for i := range p.Plans {
		infill := func(x1, y1, x2, y2 float64) {
			p.Plans[i].Infills = append(p.Plans[i].Infills, model.Infill{From: model.Point{x1, y1}, To: model.Point{x2, y2}, Thickness: 0.13, Material: brick.Name})
		}
		for _, bay := range []int{0, 2} {
			for _, side := range []int{0, 3} {
				infill(xs[bay], ys[side], xs[bay+1], ys[side])
				infill(xs[side], ys[bay], xs[side], ys[bay+1])
			}
		}
	}
	p.Plans = append(p.Plans, open)
	b.walls = []model.Wall{wall(5, 0, 10, 0, 0.25), wall(5, 13.5, 10, 13.5, 0.25), wall(0, 4.5, 0, 9, 0.25), wall(15, 4.5, 15, 9, 0.25)}
	walls := b.project().Plans[0].Walls
	p.Scenarios = []model.Scenario{{Name: "Con placas", Plans: addVariant(p, "con placas", func(plan *model.Plan) { plan.Walls = *model.Clone(&walls) })}}
	return p
}
