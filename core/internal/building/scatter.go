package building

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/plane"
)

// grain is the size, in m, of the pieces in which an irregular bay is handed out.
const grain = 0.25

// scatter hands out a bay with free or cut edges piece by piece. Near holds every bearer that may be a piece's nearest.
func (t *tributary) scatter(piece model.Polygon, near []*bearer, span model.Point, load intensity) {
	const mostPieces = 20000
	t.scatterDown(piece, near, span, load, max(grain, math.Sqrt(piece.Area()/mostPieces)))
}

func (t *tributary) scatterDown(piece model.Polygon, near []*bearer, span model.Point, load intensity, finest float64) {
	if piece.Area() == 0 {
		return
	}
	low, high := piece.Bounds()
	size, middle := high.Sub(low), low.Add(high).Scale(0.5)
	if max(size[0], size[1]) <= finest+model.Tolerance {
		area := piece.Area()
		t.drop(piece.Centroid(), near, span, intensity{area * load[0], area * load[1]})
		return
	}
	nearest := leastDistance(near, middle)
	near = slices.DeleteFunc(slices.Clone(near), func(b *bearer) bool { return b.distance(middle) > nearest+size.Length() })
	parts := []model.Polygon{piece}
	for axis, normal := range [2]model.Point{{1, 0}, {0, 1}} {
		if size[axis] > finest+model.Tolerance {
			for i := range len(parts) {
				behind, ahead := parts[i].Split(middle, normal)
				parts[i] = behind
				parts = append(parts, ahead)
			}
		}
	}
	for _, part := range parts {
		t.scatterDown(part, near, span, load, finest)
	}
}

func leastDistance(bearers []*bearer, at model.Point) float64 {
	least := math.Inf(1)
	for _, b := range bearers {
		least = min(least, b.distance(at))
	}
	return least
}

// addLine hands out a load along a line, such as an infill's weight.
func (t *tributary) addLine(from, to model.Point, load intensity) {
	parts := math.Ceil(from.Distance(to) / grain)
	for part := 0.5; part < parts; part++ {
		t.drop(from.Add(to.Sub(from).Scale(part/parts)), t.bearers, model.Point{}, intensity{load[0] / parts, load[1] / parts})
	}
}

// drop hands a weight to the nearest bearer along a one-way span, or else to the nearest of all.
func (t *tributary) drop(at model.Point, near []*bearer, span model.Point, weight intensity) {
	const tie = 1e-6
	if span != (model.Point{}) {
		ahead, toAhead := t.cast(at, span)
		behind, toBehind := t.cast(at, span.Scale(-1))
		// A column with no beam is missed by every ray, and takes what is nearer to it.
		lone := slices.ContainsFunc(near, func(b *bearer) bool { return b.isPoint() && b.distance(at) < min(toAhead, toBehind) })
		if (ahead != nil || behind != nil) && !lone {
			toFront := 0.5
			if math.Abs(toAhead-toBehind) > tie {
				toFront = 0.5 + math.Copysign(0.5, toBehind-toAhead)
			}
			if toFront > 0 {
				ahead.take(at.Add(span.Scale(toAhead)), at, weight, toFront, behind == nil)
			}
			if toFront < 1 {
				behind.take(at.Sub(span.Scale(toBehind)), at, weight, 1-toFront, ahead == nil)
			}
			return
		}
	}
	least := leastDistance(near, at)
	var takers []*bearer
	var spots []model.Point
	for _, b := range near {
		spot := at.NearestOn(b.from, b.to)
		if at.Distance(spot) <= least+tie && !slices.ContainsFunc(spots, spot.Near) {
			takers, spots = append(takers, b), append(spots, spot)
		}
	}
	for i, b := range takers {
		overhangs := false
		if !b.isPoint() && least > tie {
			beyond, _ := t.cast(at, at.Sub(spots[i]).Scale(1/least))
			overhangs = beyond == nil
		}
		b.take(spots[i], at, weight, 1/float64(len(takers)), overhangs)
	}
}

// cast returns the first bearer that a ray meets, and how far it is.
func (t *tributary) cast(from, along model.Point) (first *bearer, distance float64) {
	distance = math.Inf(1)
	for _, b := range t.bearers {
		hit, crosses := plane.Hit(from, along, b.from, b.to)
		if crosses && hit >= 0 && hit < distance-model.Tolerance && math.Abs(along.Cross(b.to.Sub(b.from))) > model.Tolerance {
			first, distance = b, hit
		}
	}
	return first, distance
}

// take receives at a spot a part of a weight. One that overhangs brings its moment too.
func (b *bearer) take(spot, source model.Point, weight intensity, part float64, overhangs bool) {
	bins := max(1, int(math.Round(b.from.Distance(b.to)/grain)))
	position := 0.0
	if !b.isPoint() {
		position = min(float64(bins-1), max(0, b.position(spot)*float64(bins)-0.5))
	}
	// The lever rule between two bins keeps the load's place.
	bin, fraction := math.Modf(position)
	for c := range weight {
		s := &b.shares[c]
		if s.bins == nil {
			s.bins = make([]fe.Wrench, bins)
		}
		load := fe.Wrench{Force: fe.Up.Scale(-part * weight[c])}
		if overhangs {
			load = load.From(Horizontal(source.Sub(spot)))
		}
		s.bins[int(bin)] = s.bins[int(bin)].Add(load.Scale(1 - fraction))
		if fraction > 0 {
			s.bins[int(bin)+1] = s.bins[int(bin)+1].Add(load.Scale(fraction))
		}
	}
}
