package examples

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/layout"
)

// block is a rectangular concrete building with a beam on every axis, and a column at every crossing that no wall takes.
type block struct {
	site model.Site
	code model.E030
	// grade is f'c in kgf/cm².
	grade   int
	grid    model.Grid
	heights []float64
	// floors go from the bottom up, and the last is the roof.
	floors []floor
	span   model.Span
	// column and beam are the sides of their sections, b and h.
	column, beam [2]float64
	rigidZone    float64
	walls        []model.Wall
}

// floor is a run of storeys that share a plan. Its loads are in kgf/m², and the dead one includes the slab.
type floor struct {
	plan       string
	storeys    int
	dead, live float64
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

// housing returns the floors of a block of flats with a ribbed slab of 20 cm.
func housing(storeys int) []floor {
	return []floor{{starter.TypicalPlan, storeys - 1, 500, 200}, {starter.RoofPlan, 1, 400, 100}}
}

func (b block) project() *model.Project {
	const kgf = model.Gravity / 1000
	p, concrete := model.New(""), starter.Concrete(b.grade)
	p.Site, p.E030, p.Grid, p.RigidZone = b.site, b.code, b.grid, b.rigidZone
	p.E030.Detached = true
	p.Materials = []model.Material{concrete}
	p.Sections = []model.Section{rectangle(p, columnSection, b.column), rectangle(p, beamSection, b.beam)}
	for i, f := range b.floors {
		slab := model.Slab{Span: b.span, Dead: f.dead * kgf, Live: f.live * kgf, Roof: i == len(b.floors)-1}
		p.Plans = append(p.Plans, b.plan(f.plan, concrete.Name, slab))
		for range f.storeys {
			below := len(p.Storeys)
			p.Storeys = append(p.Storeys, model.Storey{Name: strconv.Itoa(below + 1), Height: b.heights[below], Plan: f.plan})
		}
	}
	return p
}

func rectangle(p *model.Project, name string, sides [2]float64) model.Section {
	return model.Section{Name: name, Material: p.Materials[0].Name, Shape: model.Rect, B: sides[0], H: sides[1]}
}

// setColumns gives every column of a plan one section.
func setColumns(plan *model.Plan, section string) {
	for i := range plan.Columns {
		plan.Columns[i].Section = section
	}
}

func (b block) plan(name, material string, slab model.Slab) model.Plan {
	plan := model.Plan{Name: name}
	for i, w := range b.walls {
		w.Material, w.Pier = material, cmp.Or(w.Pier, "P"+strconv.Itoa(i+1))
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
