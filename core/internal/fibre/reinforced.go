package fibre

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/model"
)

// Of gives laws to a section whose steel has been laid out. Where cores overlap, the first one holds.
func Of(laid *concrete.Section, modulus float64) *Section {
	s := &Section{Section: laid, Cover: Unconfined(laid.Fc, modulus), Rebar: Steel{laid.Fy}}
	var earlier []model.Polygon
	for _, core := range laid.Cores {
		hoops := Hoops{Effectiveness: effectiveness(core, laid.Spiral), Yield: laid.Fy}
		for axis, legs := range core.Legs {
			hoops.Ratios[axis] = float64(legs) * core.Size.Area() / (core.Spacing * core.Sides[1-axis])
		}
		s.Confined = append(s.Confined, Confined{core.Outline.Without(earlier...), s.Cover.Confined(hoops)})
		earlier = append(earlier, core.Outline)
	}
	return s
}

// effectiveness is Mander's: the concrete arches from hoop to hoop and, in a rectangle, from leg to leg.
func effectiveness(core concrete.Core, spiral bool) float64 {
	const corners = 4
	clearance := core.Spacing - core.Size.Diameter()
	inPlan, inHeight := 1.0, 1.0
	for axis, side := range core.Sides {
		inHeight *= max(0, 1-clearance/(2*side))
		if len(core.Outline) == corners {
			gaps := float64(core.Legs[1-axis] - 1)
			inPlan -= 2 * side * side / gaps / (6 * core.Sides[0] * core.Sides[1])
		}
	}
	if spiral {
		return math.Sqrt(inHeight)
	}
	return max(0, inPlan) * inHeight
}
