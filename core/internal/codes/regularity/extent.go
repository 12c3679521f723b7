package regularity

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/plane"
)

// structureHull returns the convex hull of the centre lines of a floor's columns, walls and braces.
func (f *Floor) structureHull() model.Polygon {
	var points model.Polygon
	for i := range f.Members {
		if m := &f.Members[i]; m.Part == model.PartColumn {
			points = append(points, m.From)
		} else if m.Part != model.PartInfill {
			points = append(points, m.From, m.To)
		}
	}
	if len(points) < 2 {
		return points
	}
	return convexHull(points)
}

// Enclosure returns the share of a storey's perimeter that has walls along it.
func (f *Floor) Enclosure() float64 {
	const near, parallel = 0.75, 0.9
	hull := f.structureHull()
	var perimeter, walled float64
	for i := range hull {
		from, to := hull.Edge(i)
		side := span{0, from.Distance(to)}
		if side.size() < model.Tolerance {
			continue
		}
		axis := to.Sub(from).Scale(1 / side.size())
		var covered line
		for j := range f.Members {
			m := &f.Members[j]
			offset := max(math.Abs(m.From.Sub(from).Cross(axis)), math.Abs(m.To.Sub(from).Cross(axis)))
			if m.Part == model.PartWall && offset <= near && math.Abs(m.axis().Dot(axis)) > parallel {
				covered.spans = append(covered.spans, spanOf(axis, m.From.Sub(from), m.To.Sub(from)))
			}
		}
		perimeter += side.size()
		for _, run := range covered.runs() {
			walled += run.overlap(side)
		}
	}
	return walled / max(perimeter, model.Tolerance)
}

// Area returns that of a floor's slabs, openings included; or, where it has none, that which its members enclose.
func (f *Floor) Area() float64 {
	if len(f.Plan.Slabs) == 0 {
		return f.structureHull().Area()
	}
	area := 0.0
	for _, slab := range f.Plan.Slabs {
		area += slab.Outline.Area()
	}
	return area
}

// Overhang returns how far a floor's beams and slabs reach beyond its outermost columns and walls, and where.
func (f *Floor) Overhang() (length float64, at model.Point) {
	hull := f.structureHull()
	if len(hull) == 0 {
		return 0, at
	}
	consider := func(points ...model.Point) {
		for _, p := range points {
			if plane.Inside(p, hull) {
				continue
			}
			if distance := depthIn(hull, p); distance > length {
				length, at = distance, p
			}
		}
	}
	for _, beam := range f.Plan.Beams {
		consider(beam.From, beam.To)
	}
	for _, slab := range f.Plan.Slabs {
		consider(slab.Outline...)
	}
	return length, at
}

// LongestSpan returns the ends of the longest stretch of a frame between two columns or walls, if it is at least as long as given.
func (f *Floor) LongestSpan(least float64) (from, to model.Point, found bool) {
	for i := range f.Planes {
		p := &f.Planes[i]
		if !p.framed {
			continue
		}
		axis := p.Axis()
		var supports line
		for _, j := range p.Members {
			if m := &f.Members[j]; m.Part == model.PartColumn || m.Part == model.PartWall {
				supports.spans = append(supports.spans, spanOf(axis, m.From.Sub(p.From), m.To.Sub(p.From)))
			}
		}
		runs := supports.runs()
		for j := 1; j < len(runs); j++ {
			if gap := runs[j].low - runs[j-1].high; gap >= least {
				start, end := p.From.Add(axis.Scale(runs[j-1].high)), p.From.Add(axis.Scale(runs[j].low))
				if !f.hasWallAcross(start.Add(axis.Scale(1)), end.Sub(axis.Scale(1))) {
					from, to, found, least = start, end, true, gap
				}
			}
		}
	}
	return from, to, found
}

func (f *Floor) hasWallAcross(from, to model.Point) bool {
	return slices.ContainsFunc(f.Plan.Walls, func(w model.Wall) bool {
		_, crosses := model.Crossing(from, to, w.From, w.To)
		return crosses || isOn(w.From, from, to) || isOn(w.To, from, to)
	})
}
