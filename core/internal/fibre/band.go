package fibre

import (
	"math"

	"github.com/deriva-sismo/deriva/core/model"
)

// risingSegments is how many chords stand for concrete's curve up to its peak.
const risingSegments = 24

// tabulated is a concrete law with its rising branch in chords, which are quick to read.
type tabulated struct {
	Concrete
	perStrain float64
	rising    [risingSegments + 1]float64
}

func tabulate(c Concrete) *tabulated {
	t := &tabulated{Concrete: c, perStrain: risingSegments / c.Peak}
	for i := range t.rising {
		t.rising[i] = c.Stress(float64(i) / t.perStrain)
	}
	return t
}

// concreteFibre unloads at the initial modulus. Compression is positive.
type concreteFibre struct {
	law *tabulated
	// position runs from 0 to 1 across the band.
	position, area float64
	// set is the strain that stays when the stress goes, and strength what softening has left.
	set, strength float64
}

func (f *concreteFibre) stress(strain float64) (stress, slope float64) {
	if strain < f.set {
		return 0, 0
	}
	stress = f.strength
	if x := strain * f.law.perStrain; x < risingSegments {
		i := int(x)
		rise := f.law.rising[i+1] - f.law.rising[i]
		if onCurve := f.law.rising[i] + (x-float64(i))*rise; onCurve < stress {
			stress, slope = onCurve, rise*f.law.perStrain
		}
	}
	if elastic := f.law.Modulus * (strain - f.set); elastic < stress {
		return elastic, f.law.Modulus
	}
	return stress, slope
}

// steelFibre unloads elastically. Tension is positive. A broken bar has no area.
type steelFibre struct {
	Steel
	position, area, set float64
}

func (f *steelFibre) stress(strain float64) (stress, slope float64) {
	elastic := steelModulus * (strain - f.set)
	if math.Abs(elastic) <= f.Yield {
		return elastic, steelModulus
	}
	sign := math.Copysign(1, elastic)
	if limit, slope := f.limit(sign * strain); limit < sign*elastic {
		return sign * limit, slope
	}
	return elastic, steelModulus
}

// Band is the part of a section between two parallel lines, with the strain linear between them.
//
// Between two calls of [Band.Commit] no stress falls as its strain grows, so the band's
// energy is convex. Softening, crushing and rupture take effect when a state is committed.
type Band struct {
	concrete []concreteFibre
	steel    []steelFibre
}

// Band cuts the section between two levels along a unit vector into so many slices.
// A bar on the first level belongs to the band, and one on the second does not.
func (s *Section) Band(along model.Point, from, to float64, slices int) Band {
	var b Band
	laws := make([]*tabulated, len(s.Confined)+1)
	for _, l := range s.layers(along, from, to, slices) {
		if laws[l.region] == nil {
			laws[l.region] = tabulate(s.law(l.region))
		}
		law := laws[l.region]
		b.concrete = append(b.concrete, concreteFibre{law: law, position: (l.level - from) / (to - from), area: l.area, strength: law.Strength})
	}
	// The bars of a slice act as one.
	merged := map[int]int{}
	for _, bar := range s.Bars {
		position := (bar.At.Dot(along) - from) / (to - from)
		if position < -1e-9 || position >= 1-1e-9 {
			continue
		}
		key := int(position * float64(slices))
		if _, seen := merged[key]; !seen {
			merged[key], b.steel = len(b.steel), append(b.steel, steelFibre{Steel: s.Rebar})
		}
		f := &b.steel[merged[key]]
		f.area += bar.Area
		f.position += (position - f.position) * bar.Area / f.area
	}
	return b
}

// Clone returns a band with a history of its own.
func (b Band) Clone() Band {
	return Band{append([]concreteFibre(nil), b.concrete...), append([]steelFibre(nil), b.steel...)}
}

// moments sums the fibres' forces and stiffnesses, times powers of their position.
type moments struct{ f0, f1, k0, k1, k2 float64 }

func (m *moments) add(position, force, stiffness float64) {
	m.f0 += force
	m.f1 += force * position
	m.k0 += stiffness
	m.k1 += stiffness * position
	m.k2 += stiffness * position * position
}

// Respond returns the forces on the two edges from their strains, both positive in tension, and the
// forces' slopes: the first diagonal entry, the coupling and the second diagonal entry.
func (b Band) Respond(edges [2]float64) (forces [2]float64, stiffness [3]float64) {
	var sum moments
	first, rise := edges[0], edges[1]-edges[0]
	for i := range b.concrete {
		f := &b.concrete[i]
		if strain := -first - rise*f.position; strain >= f.set {
			stress, slope := f.stress(strain)
			sum.add(f.position, -stress*f.area, slope*f.area)
		}
	}
	for i := range b.steel {
		f := &b.steel[i]
		stress, slope := f.stress(first + rise*f.position)
		sum.add(f.position, stress*f.area, slope*f.area)
	}
	return [2]float64{sum.f0 - sum.f1, sum.f1}, [3]float64{sum.k0 - 2*sum.k1 + sum.k2, sum.k1 - sum.k2, sum.k2}
}

// Damage is what committing a state did to a band.
type Damage struct {
	// Released is the force that the fibres no longer carry at the same strain.
	Released float64
	// Compression is the largest strain of the concrete, and Tension that of the steel.
	Compression, Tension float64
	// Yielded reports that a bar is past yield in tension.
	Yielded bool
}

// Commit makes a state part of the band's history.
func (b Band) Commit(edges [2]float64) Damage {
	var d Damage
	first, rise := edges[0], edges[1]-edges[0]
	for i := range b.concrete {
		f := &b.concrete[i]
		strain := -first - rise*f.position
		stress, _ := f.stress(strain)
		if strain > f.law.Peak {
			f.strength = min(f.strength, f.law.Stress(strain))
		}
		if strain > f.set {
			f.set = max(f.set, strain-stress/f.law.Modulus)
		}
		d.Released += max(0, stress-f.strength) * f.area
		d.Compression = max(d.Compression, strain)
	}
	for i := range b.steel {
		f := &b.steel[i]
		strain := first + rise*f.position
		stress, _ := f.stress(strain)
		f.set = strain - stress/steelModulus
		if strain > RuptureStrain {
			d.Released, f.area = d.Released+math.Abs(stress)*f.area, 0
		}
		d.Tension, d.Yielded = max(d.Tension, strain), d.Yielded || strain > f.YieldStrain()
	}
	return d
}
