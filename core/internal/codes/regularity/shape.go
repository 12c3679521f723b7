package regularity

import (
	"cmp"
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/plane"
)

// squared returns the outlines of a plan's slabs and openings, with the corners that are within
// 10 cm of one line along either axis put on it. A slip of the hand then makes no recess and no gap.
func squared(plan *model.Plan, axes [2]model.Point) (slabs, openings []model.Polygon) {
	var corners []model.Point
	for _, slab := range plan.Slabs {
		corners = append(corners, slab.Outline...)
	}
	for _, opening := range plan.Openings {
		corners = append(corners, opening.Outline...)
	}
	for _, axis := range axes {
		align(corners, axis)
	}
	take := func(drawn model.Polygon) model.Polygon {
		own := model.Polygon(slices.CompactFunc(slices.Clip(corners[:len(drawn)]), model.Point.Near))
		corners = corners[len(drawn):]
		if len(own) > 1 && own[0].Near(own[len(own)-1]) {
			own = own[1:]
		}
		return own
	}
	for _, slab := range plan.Slabs {
		if outline := take(slab.Outline); outline.Area() > reach*reach {
			slabs = append(slabs, outline)
		}
	}
	for _, opening := range plan.Openings {
		if outline := take(opening.Outline); outline.Area() > reach*reach {
			openings = append(openings, outline)
		}
	}
	if len(slabs) == 0 {
		slabs = []model.Polygon{plan.Slabs[0].Outline}
	}
	return slabs, openings
}

// align moves each cluster of points along an axis to its median. A wider one, as on a curve, is left alone.
func align(points []model.Point, axis model.Point) {
	const near = 2*reach + model.Tolerance
	type mark struct {
		at    float64
		point int
	}
	marks := make([]mark, len(points))
	for i, p := range points {
		marks[i] = mark{p.Dot(axis), i}
	}
	slices.SortFunc(marks, func(a, b mark) int { return cmp.Compare(a.at, b.at) })
	for len(marks) > 0 {
		count := 1
		for count < len(marks) && marks[count].at-marks[count-1].at <= near {
			count++
		}
		if median := (marks[(count-1)/2].at + marks[count/2].at) / 2; marks[count-1].at-marks[0].at <= 2*near {
			for _, m := range marks[:count] {
				points[m.point] = points[m.point].Add(axis.Scale(median - m.at))
			}
		}
		marks = marks[count:]
	}
}

func isConcave(g model.Polygon) bool {
	sense := g.SignedArea()
	for i := range g {
		from, to := g.Edge(i)
		if sense*to.Sub(from).Cross(g[(i+2)%len(g)].Sub(to)) < 0 {
			return true
		}
	}
	return false
}

// depthIn returns how far a point is from the nearest side of a polygon.
func depthIn(g model.Polygon, p model.Point) float64 {
	depth := math.Inf(1)
	for i := range g {
		from, to := g.Edge(i)
		depth = min(depth, plane.ToSegment(p, from, to))
	}
	return depth
}

// isReentrant reports whether convex pieces fill more than half a turn around a point, but not all of it.
func isReentrant(pieces []model.Polygon, p model.Point) bool {
	const slack = 0.02 // radians
	filled := 0.0
	for _, piece := range pieces {
		if low, high := piece.Bounds(); p[0] < low[0]-reach || p[0] > high[0]+reach || p[1] < low[1]-reach || p[1] > high[1]+reach {
			continue
		}
		// The sides that do not pass through the point subtend the angle that the piece fills there.
		turn := 0.0
		for i := range piece {
			if from, to := piece.Edge(i); plane.ToSegment(p, from, to) > model.Tolerance {
				turn += math.Atan2(from.Sub(p).Cross(to.Sub(p)), from.Sub(p).Dot(to.Sub(p)))
			}
		}
		filled += math.Abs(turn)
	}
	return filled > math.Pi+slack && filled < 2*math.Pi-slack
}

// convexHull is Andrew's monotone chain. It reorders the points.
func convexHull(points model.Polygon) model.Polygon {
	slices.SortFunc(points, func(a, b model.Point) int { return cmp.Or(cmp.Compare(a[0], b[0]), cmp.Compare(a[1], b[1])) })
	var hull model.Polygon
	for range 2 {
		start := len(hull)
		for _, p := range points {
			for n := len(hull); n >= start+2 && hull[n-1].Sub(hull[n-2]).Cross(p.Sub(hull[n-2])) <= 1e-9; n-- {
				hull = hull[:n-1]
			}
			hull = append(hull, p)
		}
		hull = hull[:len(hull)-1]
		slices.Reverse(points)
	}
	return hull
}
