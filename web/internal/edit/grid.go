package edit

import (
	"math"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/layout"
)

// SetAxes replaces the axes along a direction, and moves nothing.
func SetAxes(p *model.Project, d model.Direction, axes []float64) {
	*[2]*[]float64{&p.Grid.X, &p.Grid.Y}[d] = layout.Ordered(axes)
}

// FitGrid puts axes through every column, and along every upright or level wall.
func FitGrid(p *model.Project) {
	for _, d := range model.Directions {
		var axes []float64
		each(p.Plans, func(plan *model.Plan) {
			each(plan.Columns, func(c *model.Column) { axes = append(axes, c.At[d]) })
			each(plan.Walls, func(w *model.Wall) {
				if math.Abs(w.From[d]-w.To[d]) <= model.Tolerance {
					axes = append(axes, w.From[d])
				}
			})
		})
		SetAxes(p, d, axes)
	}
}

// SetSpans spaces the axes along a direction from the first. With as many spans
// as before, the building follows its axes; with more or fewer, only the axes change.
func SetSpans(p *model.Project, d model.Direction, spans []float64) {
	old, origin := layout.GridOf(p)[d], 0.0
	if len(old) > 0 {
		origin = old[0]
	}
	if axes := starter.Axes(origin, spans); len(axes) == len(old) {
		moveAxes(p, d, axes)
	} else {
		SetAxes(p, d, axes)
	}
}

// MoveAxis moves one axis, short of its neighbours, with all that stands on it in every plan.
func MoveAxis(p *model.Project, d model.Direction, i int, to float64) {
	grid := layout.GridOf(p)
	least, greatest := grid.Leeway(d, i)
	grid[d][i] = starter.Tidy(max(least, min(greatest, to)))
	moveAxes(p, d, grid[d])
}
