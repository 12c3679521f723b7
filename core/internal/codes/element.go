package codes

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
)

// Line is a straight stretch in plan. Its ends are equal for a column.
type Line struct{ From, To model.Point }

// Element is where a wall, frame, core or column lies in plan.
type Element []Line

// Holds reports whether all the points, such as a member's ends, are within 5 cm of the element.
func (e Element) Holds(points ...model.Point) bool {
	const reach = 0.05 + model.Tolerance
	for _, p := range points {
		isNear := func(l Line) bool {
			gap := p.Sub(p.NearestOn(l.From, l.To))
			return gap.Dot(gap) <= reach*reach
		}
		if !slices.ContainsFunc(e, isNear) {
			return false
		}
	}
	return true
}
