package examples

import (
	"slices"
	"strconv"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/layout"
)

// block is a rectangular concrete building with a beam on every axis, and a column at every crossing that no wall takes.
type block struct {
	site     model.Site
	category model.Category
	use      starter.Use
	grid     model.Grid
	heights  []float64
	// column and beam are the sides of their sections, b and h.
	column, beam [2]float64
	walls        []model.Wall
}

// The names of a block's sections, which stay true when a scenario gives them other sides.
const (
	columnSection = "Columna"
	beamSection   = "Viga"
)

func storeysOf(count int, first, others float64) []float64 {
	return append([]float64{first}, slices.Repeat([]float64{others}, count-1)...)
}

func wall(x1, y1, x2, y2, thickness float64) model.Wall {
	return model.Wall{From: model.Point{x1, y1}, To: model.Point{x2, y2}, Thickness: thickness}
}

func (b block) project() *model.Project {
	p, concrete := model.New(""), starter.Concrete(280)
	p.Site, p.Grid, p.RigidZone = b.site, b.grid, 0.5
	p.E030 = model.E030{Edition: model.Edition2026, Category: b.category, Detached: true}
	p.Materials = []model.Material{concrete}
	p.Sections = []model.Section{
		{Name: columnSection, Material: concrete.Name, Shape: model.Rect, B: b.column[0], H: b.column[1]},
		{Name: beamSection, Material: concrete.Name, Shape: model.Rect, B: b.beam[0], H: b.beam[1]},
	}
	deck := starter.Deck{Depth: 0.20}.Weight() + starter.Finishes
	p.Plans = []model.Plan{
		b.plan(starter.TypicalPlan, concrete.Name, model.Slab{Span: model.AlongX, Dead: deck + starter.Partitions, Live: b.use.Occupancy().Live}),
		b.plan(starter.RoofPlan, concrete.Name, model.Slab{Span: model.AlongX, Dead: deck, Live: starter.RoofLive, Roof: true}),
	}
	for i, height := range b.heights {
		p.Storeys = append(p.Storeys, model.Storey{Name: strconv.Itoa(i + 1), Height: height, Plan: starter.TypicalPlan})
	}
	p.Storeys[len(b.heights)-1].Plan = starter.RoofPlan
	return p
}

func (b block) plan(name, material string, slab model.Slab) model.Plan {
	plan := model.Plan{Name: name}
	for i, w := range b.walls {
		w.Material, w.Pier = material, "P"+strconv.Itoa(i+1)
		plan.Walls = append(plan.Walls, w)
	}
	xs, ys := b.grid.X, b.grid.Y
	for j, y := range ys {
		for i, x := range xs {
			at := model.Point{x, y}
			if !slices.ContainsFunc(b.walls, func(w model.Wall) bool { return at.Near(at.NearestOn(w.From, w.To)) }) {
				plan.Columns = append(plan.Columns, model.Column{At: at, Section: columnSection})
			}
			if i > 0 {
				plan.Beams = append(plan.Beams, model.Beam{From: model.Point{xs[i-1], y}, To: at, Section: beamSection})
			}
			if j > 0 {
				plan.Beams = append(plan.Beams, model.Beam{From: model.Point{x, ys[j-1]}, To: at, Section: beamSection})
			}
			if i > 0 && j > 0 {
				slab.Outline = layout.Rectangle(model.Point{xs[i-1], ys[j-1]}, at)
				plan.Slabs = append(plan.Slabs, slab)
			}
		}
	}
	return plan
}

// addVariant gives a project a changed copy of each of its plans, and returns the swaps that put them in use.
func addVariant(p *model.Project, suffix string, change func(*model.Plan)) (swaps []model.Swap) {
	for i := range len(p.Plans) {
		plan := model.Clone(&p.Plans[i])
		plan.Name += " " + suffix
		change(plan)
		p.Plans, swaps = append(p.Plans, *plan), append(swaps, model.Swap{From: p.Plans[i].Name, To: plan.Name})
	}
	return swaps
}
