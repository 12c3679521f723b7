package edit

import (
	"math"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/layout"
	"github.com/deriva-sismo/deriva/internal/plane"
)

// Snapper draws a loose point to the places that matter.
type Snapper struct {
	Grid layout.Grid
	// Shapes are those of the members to snap to.
	Shapes []model.Polygon
	// Reach is how far a point is drawn. Step is the module of distances from an axis.
	Reach, Step float64
}

// Corner returns the nearest crossing, end or corner within reach.
func (s Snapper) Corner(at model.Point) (corner model.Point, found bool) {
	nearest := s.Reach
	try := func(p model.Point) {
		if distance := p.Distance(at); distance <= nearest {
			corner, found, nearest = p, true, distance
		}
	}
	for _, shape := range s.Shapes {
		for _, p := range shape {
			try(p)
		}
	}
	if len(s.Grid[model.X]) > 0 && len(s.Grid[model.Y]) > 0 {
		try(model.Point{nearestOf(s.Grid[model.X], at[0]), nearestOf(s.Grid[model.Y], at[1])})
	}
	return corner, found
}

// Snap returns a corner within reach; else a point on an axis or a line within
// reach; else the point at whole steps from the nearest axes.
func (s Snapper) Snap(at model.Point) model.Point {
	if corner, found := s.Corner(at); found {
		return corner
	}
	snapped, nearest := at, s.Reach
	for d, axes := range s.Grid {
		axis := nearestOf(axes, at[d])
		if snapped[d] = axis + s.Round(at[d]-axis); len(axes) > 0 && math.Abs(at[d]-axis) <= s.Reach {
			snapped[d], nearest = axis, min(nearest, math.Abs(at[d]-axis))
		}
	}
	onLine := snapped
	for _, shape := range s.Shapes {
		if len(shape) != 2 {
			continue
		}
		if distance := plane.ToSegment(at, shape[0], shape[1]); distance < nearest-model.Tolerance {
			onLine, nearest = snapped.NearestOn(shape[0], shape[1]), distance
		}
	}
	return tidy(onLine)
}

// Round returns a distance in whole steps.
func (s Snapper) Round(distance float64) float64 {
	return starter.Tidy(math.Round(distance/s.Step) * s.Step)
}

// nearestOf returns zero if there are no positions.
func nearestOf(positions []float64, at float64) float64 {
	nearest := 0.0
	for i, position := range positions {
		if i == 0 || math.Abs(position-at) < math.Abs(nearest-at) {
			nearest = position
		}
	}
	return nearest
}
