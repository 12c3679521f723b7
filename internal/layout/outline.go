package layout

import "github.com/deriva-sismo/deriva/core/model"

// Outline returns a member's contour in plan. A section that is missing is drawn small.
func (m Member) Outline(p *model.Project, plan *model.Plan) model.Polygon {
	shape, made := m.Shape(plan), m.Makeup(plan)
	section := func(name string) *model.Section {
		if s := p.Section(name); s != nil {
			return s
		}
		return &model.Section{Shape: model.Rect, B: 0.2, H: 0.2}
	}
	width := made.Thickness
	switch m.Part {
	case model.PartSlab, model.PartOpening:
		return shape
	case model.PartColumn:
		return plan.Columns[m.Index].Outline(section(made.Section))
	case model.PartBeam, model.PartBrace:
		width, _ = section(made.Section).Size()
	}
	along := shape[1].Sub(shape[0])
	side := model.Point{-along[1], along[0]}.Scale(width / 2 / max(along.Length(), model.Tolerance))
	return model.Polygon{shape[0].Sub(side), shape[1].Sub(side), shape[1].Add(side), shape[0].Add(side)}
}
