package layout

import "github.com/deriva-sismo/deriva/core/model"

// Outline returns a member's contour in plan. A section that is missing is drawn small.
func (m Member) Outline(p *model.Project, plan *model.Plan) model.Polygon {
	shape := m.Shape(plan)
	section := func(name string) *model.Section {
		if s := p.Section(name); s != nil {
			return s
		}
		return &model.Section{Shape: model.Rect, B: 0.2, H: 0.2}
	}
	var width float64
	switch m.Part {
	case model.PartColumn:
		return plan.Columns[m.Index].Outline(section(plan.Columns[m.Index].Section))
	case model.PartBeam:
		width, _ = section(plan.Beams[m.Index].Section).Size()
	case model.PartBrace:
		width, _ = section(plan.Braces[m.Index].Section).Size()
	case model.PartWall:
		width = plan.Walls[m.Index].Thickness
	case model.PartInfill:
		width = plan.Infills[m.Index].Thickness
	default:
		return shape
	}
	along := shape[1].Sub(shape[0])
	side := model.Point{-along[1], along[0]}.Scale(width / 2 / max(along.Length(), model.Tolerance))
	return model.Polygon{shape[0].Sub(side), shape[1].Sub(side), shape[1].Add(side), shape[0].Add(side)}
}
