package building

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/fe"
)

// Interval is a stretch of a member, in m from its start.
type Interval struct{ From, To float64 }

// Strip is a downward load that varies linearly along a stretch of a line.
type Strip struct {
	Interval
	// Start and End are the load per length at From and at To.
	Start, End float64
}

func (s Strip) at(x float64) float64 { return s.Start + (s.End-s.Start)*(x-s.From)/(s.To-s.From) }

func (s Strip) isEmpty() bool { return s.To <= s.From }

// within returns the part of the strip in a stretch, which may be empty.
func (s Strip) within(stretch Interval) Strip {
	from, to := max(s.From, stretch.From), min(s.To, stretch.To)
	if to <= from {
		return Strip{}
	}
	return Strip{Interval{from, to}, s.at(from), s.at(to)}
}

// moved returns the same load with each position x at offset + factor·x.
func (s Strip) moved(offset, factor float64) Strip {
	from, to, spread := offset+factor*s.From, offset+factor*s.To, math.Abs(factor)
	if factor < 0 {
		return Strip{Interval{to, from}, s.End / spread, s.Start / spread}
	}
	return Strip{Interval{from, to}, s.Start / spread, s.End / spread}
}

func (s Strip) times(factor float64) Strip {
	return Strip{s.Interval, factor * s.Start, factor * s.End}
}

// gauss holds the positions and weights on [0, 1] that integrate a fifth degree exactly.
var gauss = [3][2]float64{{0.5 - math.Sqrt(0.15), 5.0 / 18}, {0.5, 8.0 / 18}, {0.5 + math.Sqrt(0.15), 5.0 / 18}}

// integrate passes point loads that have the strip's effect on any cubic.
func (s Strip) integrate(carry func(at, weight float64)) {
	if s.isEmpty() {
		return
	}
	length := s.To - s.From
	for _, point := range gauss {
		carry(s.From+point[0]*length, point[1]*length*(s.Start+point[0]*(s.End-s.Start)))
	}
}

// equivalentLoads returns the loads on a bar's two joints that stand for strips along it.
func (b *Bar) equivalentLoads(strips []Strip) [2]fe.Wrench {
	frame, last := b.Frame(), b.Length-b.Rigid[1]
	return frame.EquivalentLoads(fe.Up.Scale(-1), func(carry func(at, weight float64)) {
		for _, strip := range strips {
			for _, zone := range [3]Interval{{0, b.Rigid[0]}, {b.Rigid[0], last}, {last, b.Length}} {
				strip.within(zone).integrate(carry)
			}
		}
	})
}
