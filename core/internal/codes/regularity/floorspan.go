package regularity

import (
	"math"

	"github.com/deriva-sismo/deriva/core/model"
)

// FloorSpan returns the span of a simply supported floor that bends in its plane as much as this one
// does, when it hands an even load to the members below in their shares of the storey's shear.
func (l *Layout) FloorSpan(s Shears, storey int) float64 {
	const stations = 20
	f, across, total := l.Floors[storey], s.Axis.Rotate(90), s.Total(storey)
	extent := f.structureSpan(across)
	length := extent.size()
	if length < model.Tolerance || total == 0 {
		return 0
	}
	// The moment at a share of the length, over the whole load times the length.
	momentAt := func(t float64) float64 {
		moment := -t * t / 2
		for i := range f.Members {
			at := (f.Members[i].middle().Dot(across) - extent.low) / length
			moment += s.Members[storey][i].Dot(s.Axis) / total * max(0, t-at)
		}
		return moment
	}
	// What is left at the far end is the load's eccentricity, which a linear load takes up.
	unbalanced, largest := momentAt(1), 0.0
	for i := 1; i < stations; i++ {
		t := float64(i) / stations
		largest = max(largest, math.Abs(momentAt(t)-unbalanced*t*t*(3-2*t)))
	}
	return length * math.Sqrt(8*largest)
}
