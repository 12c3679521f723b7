package regularity

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
)

// WalledEdge returns the share of the slabs' free edge that has walls along it.
// Unlike [Floor.Enclosure], it follows the recesses of a plan.
func (f *Floor) WalledEdge() float64 {
	const near, parallel, beside, pieces = 0.75, 0.9, 0.1, 8
	isCovered := func(at model.Point) bool {
		return slices.ContainsFunc(f.Plan.Slabs, func(s model.Slab) bool { return s.Outline.Contains(at) })
	}
	var free, walled float64
	for _, slab := range f.Plan.Slabs {
		for i := range slab.Outline {
			from, to := slab.Outline.Edge(i)
			length := from.Distance(to)
			if length < model.Tolerance {
				continue
			}
			axis := to.Sub(from).Scale(1 / length)
			side := model.Point{-axis[1], axis[0]}.Scale(beside)
			for piece := range pieces {
				at := from.Add(axis.Scale(length * (float64(piece) + 0.5) / pieces))
				if isCovered(at.Add(side)) && isCovered(at.Sub(side)) {
					continue
				}
				isAlong := func(w model.Wall) bool {
					gap := at.Sub(at.NearestOn(w.From, w.To))
					return gap.Length() <= near && math.Abs(gap.Dot(axis)) <= beside &&
						math.Abs(w.To.Sub(w.From).Dot(axis)) > parallel*w.From.Distance(w.To)
				}
				if free += length; slices.ContainsFunc(f.Plan.Walls, isAlong) {
					walled += length
				}
			}
		}
	}
	return walled / max(free, model.Tolerance)
}
