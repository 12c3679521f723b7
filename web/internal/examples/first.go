package examples

import (
	"slices"
	"strconv"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/layout"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

var firstTitle = i18n.Text{ES: "Edificio dual de seis pisos", EN: "Six-storey dual building"}

func init() {
	add(Example{ID: "dual", Rank: 0, Title: firstTitle, Build: First, Look: i18n.Text{
		ES: "Viviendas en la costa, con pórticos, placas en las esquinas y balcones. Cumple. Borre las placas de un lado y vea " +
			"cómo el centro de rigidez se aleja del de masa y el edificio empieza a girar.",
		EN: "Flats on the coast, with frames, walls at the corners and balconies. It passes. Delete the walls on one side and see " +
			"the centre of rigidity leave the centre of mass, and the building start to twist.",
	}})
}

// First returns the building of the first visit: six storeys of flats that pass the whole verdict.
func First() *model.Project {
	const storeys = 6
	p := model.New(firstTitle.ES)
	p.Site = model.Site{Zone: 4, Soil: model.S1}
	p.E030 = model.E030{Edition: model.Edition2026, Category: model.CategoryC, Detached: true}
	p.Grid = model.Grid{X: []float64{0, 5, 9.5, 14, 19}, Y: []float64{0, 5, 8.5, 13.5}}
	p.RigidZone = 0.5
	concrete := starter.Concrete(280)
	p.Materials = []model.Material{concrete}
	p.Sections = []model.Section{
		starter.Rectangle("C", concrete.Name, 0.55, 0.55),
		starter.Rectangle("V", concrete.Name, 0.30, 0.60),
		starter.Rectangle("V", concrete.Name, 0.25, 0.40),
	}
	deck := starter.Deck{Depth: 0.20}.Weight() + starter.Finishes
	typical := firstPlan(p, starter.TypicalPlan,
		model.Slab{Span: model.AlongY, Dead: deck + starter.Partitions, Live: starter.Housing.Occupancy().Live})
	typical.Openings = []model.Opening{{Outline: layout.Rectangle(model.Point{7, 5}, model.Point{12, 8.5})}}
	roof := firstPlan(p, starter.RoofPlan, model.Slab{Span: model.AlongY, Dead: deck, Live: starter.RoofLive, Roof: true})
	p.Plans = []model.Plan{typical, roof}
	for i := range storeys {
		p.Storeys = append(p.Storeys, model.Storey{Name: strconv.Itoa(i + 1), Height: 2.9, Plan: typical.Name})
	}
	p.Storeys[0].Height, p.Storeys[storeys-1].Plan = 3.4, roof.Name
	return p
}

func firstPlan(p *model.Project, name string, slab model.Slab) model.Plan {
	const wallLength, balcony = 1.5, 1.5
	column, beam, edgeBeam := p.Sections[0].Name, p.Sections[1].Name, p.Sections[2].Name
	xs, ys := p.Grid.X, p.Grid.Y
	plan := model.Plan{Name: name}
	addBeam := func(from, to model.Point, section string) {
		plan.Beams = append(plan.Beams, model.Beam{From: from, To: to, Section: section})
	}
	addSlab := func(low, high model.Point) {
		slab.Outline = layout.Rectangle(low, high)
		plan.Slabs = append(plan.Slabs, slab)
	}
	inwardsX := map[int]float64{0: wallLength, len(xs) - 1: -wallLength}
	inwardsY := map[int]float64{0: wallLength, len(ys) - 1: -wallLength}
	for j, y := range ys {
		for i, x := range xs {
			at := model.Point{x, y}
			if inwardsX[i] == 0 || inwardsY[j] == 0 {
				plan.Columns = append(plan.Columns, model.Column{At: at, Section: column})
			} else {
				wall := model.Wall{From: at, Thickness: 0.30, Material: p.Materials[0].Name, Pier: "P" + strconv.Itoa(len(plan.Walls)/2+1)}
				for _, leg := range []model.Point{{inwardsX[i], 0}, {0, inwardsY[j]}} {
					wall.To = at.Add(leg)
					plan.Walls = append(plan.Walls, wall)
				}
			}
			if i > 0 {
				addBeam(model.Point{xs[i-1], y}, at, beam)
			}
			if j > 0 {
				addBeam(model.Point{x, ys[j-1]}, at, beam)
			}
			if i > 0 && j > 0 {
				addSlab(model.Point{xs[i-1], ys[j-1]}, at)
			}
		}
	}
	for _, edges := range [][2]float64{{ys[0], ys[0] - balcony}, {slices.Max(ys), slices.Max(ys) + balcony}} {
		facade, tip := edges[0], edges[1]
		for i := 1; i <= 3; i++ {
			addBeam(model.Point{xs[i], facade}, model.Point{xs[i], tip}, edgeBeam)
			if i > 1 {
				addBeam(model.Point{xs[i-1], tip}, model.Point{xs[i], tip}, edgeBeam)
				addSlab(model.Point{xs[i-1], min(facade, tip)}, model.Point{xs[i], max(facade, tip)})
			}
		}
	}
	return plan
}
