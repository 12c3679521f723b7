package building

import (
	"cmp"
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/plane"
)

// WidestGap is how far a wall's end may miss another wall and still be joined to it. A gap of 5 cm is taken as meant.
const WidestGap = 0.045

// closure takes a wall's end, and whatever else was drawn there in any plan, to the wall that it just misses.
type closure struct{ from, to model.Point }

// closed returns where a point that was drawn goes.
func (ps *points) closed(p model.Point) model.Point {
	for _, c := range ps.closures {
		if c.from.Near(p) {
			return c.to
		}
	}
	return p
}

// closeGaps finds the ends of a plan's walls that meet nothing, but come within [WidestGap] of a wall of their material.
func (ps *points) closeGaps(plan *model.Plan) {
	// Of two walls that miss each other, the one that is farther off the axes is the likelier to have slipped.
	skew := func(w model.Wall) float64 { return min(math.Abs(w.To[0]-w.From[0]), math.Abs(w.To[1]-w.From[1])) }
	walls := slices.Clone(plan.Walls)
	slices.SortStableFunc(walls, func(a, b model.Wall) int { return cmp.Compare(skew(b), skew(a)) })
	index := plane.NewIndex(walls, func(w model.Wall) plane.Box { return plane.Around(2*WidestGap, w.From, w.To) })
	for i, wall := range walls {
		for _, end := range [2]model.Point{wall.From, wall.To} {
			target, gap := end, math.Inf(1)
			for _, j := range index.Near(plane.Around(0, end)) {
				from, to := ps.closed(walls[j].From), ps.closed(walls[j].To)
				distance := plane.ToSegment(end, from, to)
				if j == i || walls[j].Material != wall.Material || distance >= gap {
					continue
				}
				target, gap = end.NearestOn(from, to), distance
				for _, corner := range [2]model.Point{from, to} {
					if corner.Distance(end) <= WidestGap {
						target = corner
					}
				}
			}
			isOnColumn := func(c model.Column) bool { return c.At.Distance(end) <= model.Snap }
			if gap > model.Snap && gap <= WidestGap && ps.closed(end) == end && !slices.ContainsFunc(plan.Columns, isOnColumn) {
				ps.closures = append(ps.closures, closure{end, target})
			}
		}
	}
}

// thread is [points.chain] for a beam, which also bends through the points that it passes within [WidestGap] of, as
// when one of its ends has slipped. A mere crossing beside such a point gives way to it; what is fixed does not.
func (ps *points) thread(beam line, set []int, isFixed func(point int) bool) []int {
	chain, from, along := ps.chainWithin(beam, set, WidestGap), ps.at[beam[0]], ps.direction(beam)
	isOff := func(point int) bool { return math.Abs(along.Cross(ps.at[point].Sub(from))) > model.Snap }
	if !slices.ContainsFunc(chain, isOff) {
		return chain
	}
	isBeside := func(points []int, point int) bool {
		return slices.ContainsFunc(points, func(other int) bool { return ps.at[other].Distance(ps.at[point]) <= 2*WidestGap })
	}
	var passed []int
	for _, point := range chain {
		if isOff(point) && !isBeside(beam[:], point) && !isBeside(passed, point) {
			passed = append(passed, point)
		}
	}
	return slices.DeleteFunc(chain, func(point int) bool {
		if isOff(point) {
			return !slices.Contains(passed, point)
		}
		return isBeside(passed, point) && !isFixed(point)
	})
}
