package pushover

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/internal/fe/element"
)

// strut is an axial member that is rated and weakened at each commit.
type strut struct {
	element.Strut
	// limits are plastic stretches, over the length.
	limits  Backbone
	length  float64
	mark    *mark
	dropped bool
}

func newStrut(bar *building.Bar, compression, tension float64) *strut {
	stiffness := bar.Material.E * bar.Section.Area / bar.Length
	return &strut{
		Strut:  element.Strut{Axis: bar.Axes[0], Stiffness: stiffness, Compression: compression, Tension: tension},
		length: bar.Length, limits: Backbone{A: never, B: never, IO: never, LS: never, CP: never},
	}
}

func (s *strut) Commit() (weakened bool) {
	s.Strut.Commit()
	force, strain := s.Yielding(), math.Abs(s.Plastic())/s.length
	if force == 0 {
		return false
	}
	weakened = !s.dropped && force < 0 && strain > s.limits.A
	if weakened {
		s.Compression, s.dropped = s.limits.C*s.Compression, true
	}
	s.mark.note(stateOf(strain, s.limits), math.Copysign(strain, force), s.limits, s.dropped)
	return weakened
}

// infillStrut returns a diagonal of an infill panel. It works in compression alone, so it has the whole
// width that the linear model shares between the two. Its strength is the least of E.070 33.4's three,
// and falls to a fifth at the drift of 1/200 that 33.1 allows.
func infillStrut(bar *building.Bar, thickness float64) *strut {
	const allowedDrift = 0.005
	sine := bar.Axes[0][2]
	cosine := math.Sqrt(1 - sine*sine)
	stress := building.StrutStrength(bar.Material.Fc, sine/cosine)
	s := newStrut(bar, stress*bar.Length*thickness, 0)
	s.Stiffness, s.Waiting = 2*s.Stiffness, true
	drop := max(0, allowedDrift*sine*cosine-s.Compression/(s.Stiffness*bar.Length))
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
	return newStrut(bar, critical*area, fy*area)
}
