package concrete

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/model"
)

// samples returns where a span's forces are read. Shears are at the limits of its zones and on both sides
// of whatever bears on it or holds it up, and moments are there and at twelfths.
func (d *Design) samples(s *span) (moments []float64, shears [2][]float64) {
	last := s.To
	if slices.ContainsFunc(s.Elements, func(i int) bool { return math.Abs(d.structure.Elements[i].Start-last) < model.Tolerance }) {
		last -= model.Tolerance // at a joint, forces are those of the element beyond
	}
	from, to := s.From+s.confinedLength(), s.To-s.confinedLength()
	shears = [2][]float64{endZones: {s.From, last}, middleZone: {from, to}}
	for _, element := range s.Elements {
		if start := d.structure.Elements[element].Start; start > s.From+model.Tolerance && start < last {
			z := pick(start > from && start < to, middleZone, endZones)
			shears[z] = append(shears[z], start-model.Tolerance, start)
		}
	}
	moments = slices.Concat(spread(s.From, s.To, 13)[:12], shears[endZones], shears[middleZone])
	slices.Sort(moments)
	return slices.Compact(moments), shears
}

func (d *Design) loadSpans(storey int, spans []*span) {
	distances, shearsAt := make([][]float64, len(spans)), make([][2][]int, len(spans))
	for i, s := range spans {
		var shears [2][]float64
		distances[i], shears = d.samples(s)
		for z, some := range shears {
			for _, distance := range some {
				shearsAt[i][z] = append(shearsAt[i][z], slices.Index(distances[i], distance))
			}
		}
	}
	var forces []building.Forces
	cases := d.solution.Measure(storey, func(state building.State, values []float64) []float64 {
		for i, s := range spans {
			forces = state.AppendForces(forces[:0], s.Member, distances[i]...)
			for j := range forces {
				values = append(values, forces[j].MomentB)
			}
			for _, some := range shearsAt[i] {
				for _, at := range some {
					values = append(values, forces[at].ShearH)
				}
			}
			values = append(values, forces[0].Torsion, forces[len(forces)-1].Torsion)
		}
		return values
	})
	read := 0
	for i, s := range spans {
		isCantilever := s.isCantilever()
		next := func() effect {
			read++
			e := effectOf(&cases, read-1, s.factors)
			return pick(isCantilever, d.shaken(e), e)
		}
		for j, distance := range distances[i] {
			moment := next()
			s.take(distance-s.From, moment)
			if j == 0 || j == len(distances[i])-1 {
				s.ends[min(j, 1)].gravity, _ = moment.under(combinations[1])
			}
		}
		for z, some := range shearsAt[i] {
			for range some {
				s.shears[z] = append(s.shears[z], next())
			}
		}
		s.torsion = max(next().magnitude(1), next().magnitude(1))
	}
}

// take adds the moment at a distance from the span's start to its envelope.
func (s *span) take(x float64, moment effect) {
	const slack = 1e-6
	least, greatest := moment.extremes(1)
	s.envelope = append(s.envelope, Ordinate{x, least, greatest})
	share := x / s.length()
	counts := [3]bool{share < endZone+slack, math.Abs(share-0.5) < 0.5-endZone+slack, share > 1-endZone-slack}
	for i, c := range combinations {
		gravity, quake := moment.under(c)
		for _, at := range allStations {
			for f, value := range [2]float64{top: quake - gravity, bottom: quake + gravity} {
				if worst := &s.moments[at][f]; counts[at] && value > worst.value {
					*worst = governing{value, moment, i}
				}
			}
		}
	}
}

// designShear returns the greatest in a zone (21.4.3, 21.5.4.1).
func (s *span) designShear(z zone) (worst designShear) {
	for _, shear := range s.shears[z] {
		v := designShear{analysis: shear.magnitude(1), overload: shear.magnitude(overloadFactor), probable: s.ductile, length: s.bayLength}
		if s.seismic {
			s.addMechanism(&v, shear)
		}
		if v.value() >= worst.value() {
			worst = v
		}
	}
	return worst
}

// addMechanism tries both senses of sway, with a hinge at each fixed end of the bay.
func (s *span) addMechanism(v *designShear, shear effect) {
	simple, _ := shear.under(combinations[1])
	for i, end := range s.bay {
		if end.isFixed() {
			simple += [2]float64{1, -1}[i] * end.gravity / s.bayLength
		}
	}
	for _, f := range bothFaces {
		var moments [2]float64
		for i, end := range s.bay {
			if end.isFixed() {
				moments[i] = pick(s.ductile, probableFactor, 1) * end.strength(f^face(i))
			}
		}
		gravity := pick(f == top, simple, -simple)
		if total := gravity + (moments[0]+moments[1])/s.bayLength; total > v.capacity {
			v.capacity, v.gravity, v.moments = total, gravity, moments
		}
	}
}
