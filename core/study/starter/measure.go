package starter

import (
	"cmp"
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/plane"
)

// tributaryAreas gives each column the slab that is nearer to it than to any other column or wall.
// On a grid, that is the rectangle of the half spans.
func tributaryAreas(plan *model.Plan) []float64 {
	const wallSpacing = 0.5
	var supports []model.Point
	for _, column := range plan.Columns {
		supports = append(supports, column.At)
	}
	for _, wall := range plan.Walls {
		steps := math.Ceil(wall.From.Distance(wall.To) / wallSpacing)
		for i := 0.0; i <= steps; i++ {
			supports = append(supports, wall.From.Add(wall.To.Sub(wall.From).Scale(i/steps)))
		}
	}
	var pieces []model.Polygon
	for slab := range plan.Slabs {
		pieces = append(pieces, plan.SlabPieces(slab)...)
	}
	areas := make([]float64, len(plan.Columns))
	for i, column := range plan.Columns {
		slices.SortFunc(supports, func(a, b model.Point) int { return cmp.Compare(a.Distance(column.At), b.Distance(column.At)) })
		for _, piece := range pieces {
			areas[i] += nearestPart(piece, column.At, supports).Area()
		}
	}
	return areas
}

// nearestPart returns what of a convex piece is nearer to a point than to the others.
func nearestPart(piece model.Polygon, to model.Point, others []model.Point) model.Polygon {
	for _, other := range others {
		if away := other.Sub(to); piece != nil && !other.Near(to) {
			piece, _ = piece.Split(to.Add(away.Scale(0.5)), away.Scale(1/away.Length()))
		}
	}
	return piece
}

func slabAt(plan *model.Plan, at model.Point) int {
	return slices.IndexFunc(plan.Slabs, func(slab model.Slab) bool { return slab.Outline.Contains(at) })
}

// isInner reports whether there is floor all round a point, beyond what an eave would give.
func isInner(plan *model.Plan, at model.Point) bool {
	const reach = 1
	return !slices.ContainsFunc([]model.Point{{-reach, -reach}, {reach, -reach}, {reach, reach}, {-reach, reach}},
		func(offset model.Point) bool { return slabAt(plan, at.Add(offset)) < 0 })
}

// panel is a part of a slab between beams or walls. A span is zero where it lacks a support on one side.
type panel struct {
	way   model.Span
	spans [2]float64
}

// panelsOf measures the slab to each side of every beam and wall.
func panelsOf(plan *model.Plan) (panels []panel) {
	const step = 0.3
	var edges [][2]model.Point
	for _, beam := range plan.Beams {
		edges = append(edges, [2]model.Point{beam.From, beam.To})
	}
	for _, wall := range plan.Walls {
		edges = append(edges, [2]model.Point{wall.From, wall.To})
	}
	for _, edge := range edges {
		run := edge[1].Sub(edge[0])
		for _, turn := range []float64{90, -90} {
			at := edge[0].Add(run.Scale(0.5)).Add(run.Rotate(turn).Scale(step / run.Length()))
			slab := slabAt(plan, at)
			if slab >= 0 && !slices.ContainsFunc(plan.Openings, func(o model.Opening) bool { return o.Outline.Contains(at) }) {
				spans := [2]float64{spanAt(at, model.Point{1, 0}, edges), spanAt(at, model.Point{0, 1}, edges)}
				panels = append(panels, panel{plan.Slabs[slab].Span, spans})
			}
		}
	}
	return panels
}

// spanAt returns the distance between the nearest edges to each side of a point, or zero.
func spanAt(at, along model.Point, edges [][2]model.Point) float64 {
	behind, ahead := math.Inf(-1), math.Inf(1)
	for _, edge := range edges {
		if distance, crosses := plane.Hit(at, along, edge[0], edge[1]); crosses && distance < 0 {
			behind = max(behind, distance)
		} else if crosses {
			ahead = min(ahead, distance)
		}
	}
	if math.IsInf(ahead-behind, 0) {
		return 0
	}
	return Tidy(ahead - behind)
}

// axis is a beam's line, with distances from its start.
type axis struct{ origin, along model.Point }

// stretch is a part of an [axis].
type stretch struct{ from, to float64 }

// cover returns the stretch that an outline spans, and whether the outline reaches the axis.
func (a axis) cover(outline model.Polygon) (s stretch, touches bool) {
	s = stretch{math.Inf(1), math.Inf(-1)}
	left, right := math.Inf(-1), math.Inf(1)
	for _, corner := range outline {
		distance, offset := corner.Sub(a.origin).Dot(a.along), a.along.Cross(corner.Sub(a.origin))
		s, left, right = stretch{min(s.from, distance), max(s.to, distance)}, max(left, offset), min(right, offset)
	}
	return s, left >= -model.Snap && right <= model.Snap
}

// crossing returns where a line of some thickness meets the axis, or lies along it.
func (a axis) crossing(from, to model.Point, thickness float64) (s stretch, touches, isAlong bool) {
	s, touches = a.cover(model.Polygon{from, to})
	offsetFrom, offsetTo := a.along.Cross(from.Sub(a.origin)), a.along.Cross(to.Sub(a.origin))
	if !touches || math.Abs(offsetTo-offsetFrom) <= 2*model.Snap {
		return s, touches, touches
	}
	at := from.Add(to.Sub(from).Scale(offsetFrom / (offsetFrom - offsetTo))).Sub(a.origin).Dot(a.along)
	return stretch{at - thickness/2, at + thickness/2}, true, false
}

// clearSpanOf returns the longest clear span that a beam is part of, however its line was cut into beams.
// A line that meets no column or wall rests on the beams that it crosses.
func clearSpanOf(p *model.Project, plan *model.Plan, beam model.Beam) float64 {
	length := beam.From.Distance(beam.To)
	a := axis{beam.From, beam.To.Sub(beam.From).Scale(1 / length)}
	var inLine, girders, supports []stretch
	for _, other := range plan.Beams {
		if s, touches, isAlong := a.crossing(other.From, other.To, p.Section(other.Section).B); isAlong {
			inLine = append(inLine, s)
		} else if touches {
			girders = append(girders, s)
		}
	}
	for _, column := range plan.Columns {
		if s, touches := a.cover(column.Outline(p.Section(column.Section))); touches {
			supports = append(supports, s)
		}
	}
	for _, wall := range plan.Walls {
		if s, touches, _ := a.crossing(wall.From, wall.To, wall.Thickness); touches {
			supports = append(supports, s)
		}
	}
	own := stretch{0, length}
	line := own.joined(inLine)
	if !slices.ContainsFunc(supports, line.meets) {
		supports = girders
	}
	longest := 0.0
	for _, gap := range line.without(supports) {
		if min(gap.to, own.to)-max(gap.from, own.from) > model.Snap {
			longest = max(longest, gap.to-gap.from)
		}
	}
	return Tidy(longest)
}

func (s stretch) meets(other stretch) bool {
	return other.from <= s.to+model.Snap && other.to >= s.from-model.Snap
}

// joined lengthens a stretch by all that continue it.
func (s stretch) joined(others []stretch) stretch {
	for before := (stretch{}); before != s; {
		before = s
		for _, other := range others {
			if s.meets(other) {
				s = stretch{min(s.from, other.from), max(s.to, other.to)}
			}
		}
	}
	return s
}

// without returns the parts of a stretch that others leave free.
func (s stretch) without(others []stretch) (gaps []stretch) {
	slices.SortFunc(others, func(a, b stretch) int { return cmp.Compare(a.from, b.from) })
	for _, other := range others {
		gaps = append(gaps, stretch{s.from, min(s.to, other.from)})
		s.from = max(s.from, other.to)
	}
	return append(gaps, s)
}
