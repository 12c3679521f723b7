package edit

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/layout"
	"github.com/deriva-sismo/deriva/internal/plane"
)

// Under returns the members at a point, topmost first. Reach is how far one may miss a column or a line.
func Under(p *model.Project, plan *model.Plan, at model.Point, reach float64) layout.Selection {
	return layout.All(plan).Where(func(m layout.Member) bool {
		shape := m.Shape(plan)
		if len(shape) == 0 {
			return false
		}
		return !layout.IsArea(m.Part) && plane.ToSegment(at, shape[0], shape[len(shape)-1]) <= reach || m.Outline(p, plan).Contains(at)
	})
}

// Inside returns the members that lie wholly in the rectangle with two opposite corners.
func Inside(plan *model.Plan, a, b model.Point) layout.Selection {
	box := layout.Rectangle(a, b)
	return layout.All(plan).Where(func(m layout.Member) bool {
		return !slices.ContainsFunc(m.Shape(plan), func(p model.Point) bool { return !box.Contains(p) })
	})
}
