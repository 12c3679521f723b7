package actions

import (
	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/internal/codes"
	"github.com/deriva-sismo/deriva/core/model"
)

// Component is one of the forces in a section, with the axes and signs of [building.Forces].
type Component int

// The components.
const (
	Axial Component = iota
	ShearB
	ShearH
	Torsion
	MomentB
	MomentH
)

// Forces holds each [Component]. For a reaction it holds the force along x, y and z, and the moment about them.
type Forces [6]float64

func forcesOf(f building.Forces) Forces {
	return Forces{f.Axial, f.ShearB, f.ShearH, f.Torsion, f.MomentB, f.MomentH}
}

// Of picks the component out of a section's forces.
func (c Component) Of(f building.Forces) float64 { return forcesOf(f)[c] }

// Case is a load case.
type Case int

// The cases. Each earthquake along y follows the one along x.
const (
	Dead Case = iota
	Live
	// The spectral and the static design earthquakes are magnitudes, which act in either sense.
	SpectralX
	SpectralY
	StaticX
	StaticY
	// PushX and PushY keep their signs: the static forces alone, towards +x or +y, with the masses centred.
	PushX
	PushY
	CaseCount
)

// Along returns a direction's earthquake, given the one along x.
func (c Case) Along(d model.Direction) Case { return c + Case(d) }

// Direction returns an earthquake's.
func (c Case) Direction() model.Direction { return model.Direction((c - SpectralX) % 2) }

// IsMagnitude reports whether the case has lost its signs.
func (c Case) IsMagnitude() bool { return c >= SpectralX && c <= StaticY }

// Cases holds a section's forces under each [Case].
type Cases [CaseCount]Forces

// Combination is a factored sum of cases.
type Combination struct {
	Dead, Live float64
	// Seismic is the factor on Earthquake, with its sense, or 0 for gravity alone.
	Seismic    float64
	Earthquake Case
}

// E060 returns the combinations of E.060, 9.2, for the earthquakes of one
// procedure: [SpectralX] or [StaticX]. Gravity alone comes first.
func E060(procedure Case) []Combination {
	return spellOut([]codes.Combination{{Dead: 1.4, Live: 1.7}, {Dead: 1.25, Live: 1.25, Seismic: 1}, {Dead: 0.9, Seismic: 1}}, procedure)
}

// Combinations is like [E060], but follows a standard that has combinations of its own.
func Combinations(assessment *codes.Assessment, procedure Case) []Combination {
	if assessment.Combinations == nil {
		return E060(procedure)
	}
	return spellOut(assessment.Combinations, procedure)
}

// spellOut puts each earthquake in each direction and sense.
func spellOut(rules []codes.Combination, procedure Case) (list []Combination) {
	for _, rule := range rules {
		if rule.Seismic == 0 {
			list = append(list, Combination{Dead: rule.Dead, Live: rule.Live})
			continue
		}
		for _, d := range model.Directions {
			for _, sense := range []float64{1, -1} {
				list = append(list, Combination{Dead: rule.Dead, Live: rule.Live, Seismic: sense * rule.Seismic, Earthquake: procedure.Along(d)})
			}
		}
	}
	return list
}

// Of returns the combined forces. The earthquake's magnitudes all take the same
// sign; a check of two components at once must try each with either.
func (c Combination) Of(cases *Cases) (sum Forces) {
	for i := range sum {
		sum[i] = c.Dead*cases[Dead][i] + c.Live*cases[Live][i] + c.Seismic*cases[c.Earthquake][i]
	}
	return sum
}

// Envelope returns the least and the greatest of each component over some combinations.
func Envelope(combinations []Combination, cases *Cases) (least, greatest Forces) {
	for n, combination := range combinations {
		forces := combination.Of(cases)
		if n == 0 {
			least, greatest = forces, forces
		}
		for i, value := range forces {
			least[i], greatest[i] = min(least[i], value), max(greatest[i], value)
		}
	}
	return least, greatest
}
