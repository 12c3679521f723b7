package pushover

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/model"
)

// strut is an axial member that yields. One that has no tension opens a gap instead.
type strut struct {
	stiffness, compression, tension float64
	// limits are plastic stretches, over the length.
	limits Backbone
	length float64
	mark   *mark
	// waiting is set until gravity has been applied, for a strut that carries none.
	waiting bool

	// rest is the stretch at which it was put in, and set the one at which it now carries nothing.
	rest, set, stretch, force float64
	dropped                   bool
}

func (s *strut) respond(deformations, forces *vector) {
	if s.stretch = deformations[0]; !s.waiting {
		s.force = min(s.tension, max(-s.compression, s.stiffness*(s.stretch-s.set)))
	}
	forces[0] = s.force
}

func (s *strut) flows() bool { return s.force == s.tension || s.force == -s.compression }

func (s *strut) tangent(k *matrix, share float64) {
	if k[0][0] = share * s.stiffness; !s.flows() {
		k[0][0] += s.stiffness
	}
}

func (*strut) isLinear() bool { return false }

func (s *strut) commit() (weakened bool) {
	if s.waiting {
		s.rest, s.set, s.waiting = s.stretch, s.stretch, false
	}
	if !s.flows() || s.force == 0 {
		return false
	}
	s.set = s.stretch - s.force/s.stiffness
	strain := math.Abs(s.set-s.rest) / s.length
	if weakened = !s.dropped && s.force < 0 && strain > s.limits.A; weakened {
		s.compression, s.dropped = s.limits.C*s.compression, true
	}
	s.mark.note(stateOf(strain, s.limits), math.Copysign(strain, s.force), s.limits, s.dropped)
	return weakened
}

// infillStrut returns a diagonal of an infill panel. It works in compression alone, so it has the whole
// width that the linear model shares between the two. Its strength is the least of E.070 33.4's three,
// and falls to a fifth at the drift of 1/200 that 33.1 allows.
func infillStrut(bar *building.Bar, thickness float64) *strut {
	const kgfPerCm2, sliding, allowedDrift = 10 * model.Gravity, 4, 0.005
	sine := bar.Axes[0][2]
	cosine := math.Sqrt(1 - sine*sine)
	fm := bar.Material.Fc / kgfPerCm2
	stress := min(0.12*fm, 0.85*math.Sqrt(fm), sliding/max(1e-9, 1-0.4*sine/cosine)) * kgfPerCm2
	s := &strut{stiffness: 2 * bar.Material.E * bar.Section.Area / bar.Length, compression: stress * bar.Length * thickness, length: bar.Length, waiting: true}
	drop := max(0, allowedDrift*sine*cosine-s.compression/(s.stiffness*bar.Length))
	s.limits = Backbone{A: drop, B: never, C: 0.2, LS: drop, CP: never}
	return s
}

// steelBrace yields in tension, and in compression holds the buckling load of a pinned bar (AISC 360, E3).
func steelBrace(bar *building.Bar) *strut {
	e, fy, area := bar.Material.E, bar.Material.Fc, bar.Section.Area
	euler := math.Pi * math.Pi * e * min(bar.Section.IB, bar.Section.IH) / (area * bar.Length * bar.Length)
	critical := 0.877 * euler
	if fy <= 2.25*euler {
		critical = fy * math.Pow(0.658, fy/euler)
	}
	unrated := Backbone{A: never, B: never, IO: never, LS: never, CP: never}
	return &strut{stiffness: e * area / bar.Length, compression: critical * area, tension: fy * area, length: bar.Length, limits: unrated}
}
