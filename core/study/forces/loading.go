package forces

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/actions"
)

// Case is a load case.
type Case = actions.Case

// The cases. Spectral and static earthquakes are design magnitudes; a push is the static forces alone, with their signs.
const (
	Dead      = actions.Dead
	Live      = actions.Live
	SpectralX = actions.SpectralX
	StaticX   = actions.StaticX
	PushX     = actions.PushX
)

// Component is a force in a section, in the axes of its sides B and H.
type Component = actions.Component

// The components. Axial is positive in tension. MomentB goes with ShearH, and is positive when a beam sags.
const (
	Axial   = actions.Axial
	ShearB  = actions.ShearB
	ShearH  = actions.ShearH
	Torsion = actions.Torsion
	MomentB = actions.MomentB
	MomentH = actions.MomentH
)

// Effects is one force under each [Case].
type Effects [actions.CaseCount]float64

// Combination is a factored sum of cases.
type Combination = actions.Combination

// Loading is a load case, a combination, or the envelope of several.
type Loading []Combination

// Only returns a case alone. One that has lost its signs acts in either sense.
func Only(c Case) Loading {
	switch {
	case c == Dead:
		return Loading{{Dead: 1}}
	case c == Live:
		return Loading{{Live: 1}}
	case c.IsMagnitude():
		return Loading{{Seismic: 1, Earthquake: c}, {Seismic: -1, Earthquake: c}}
	}
	return Loading{{Seismic: 1, Earthquake: c}}
}

// Range returns the least and the greatest value of a force.
func (l Loading) Range(e *Effects) (least, greatest float64) {
	least, greatest = math.Inf(1), math.Inf(-1)
	for _, c := range l {
		value := c.Dead*e[Dead] + c.Live*e[Live] + c.Seismic*e[c.Earthquake]
		least, greatest = min(least, value), max(greatest, value)
	}
	return least, greatest
}

// Rules holds the combinations of a project's standard.
type Rules struct {
	Spectral, Static Loading
	// Vertical is E.030's vertical earthquake, as factors on the dead and the live
	// load. It is zero under a standard whose combinations already hold it.
	Vertical Combination
	// WithoutVertical reports that the project leaves it out of the design.
	WithoutVertical bool
	// Overstrength is Ω0 along x and y. It is zero under a standard that has none.
	Overstrength [2]float64
	// Scale is the greatest factor that brings the spectral forces along x and y up to the minimum base shear. Each
	// position of the masses has its own, and LeastScale is the least. Unscaled forces go without them.
	Scale, LeastScale [2]float64
	// R is the reduction factor along x and y.
	R [2]float64
}

// WithOverstrength keeps the seismic combinations, with each direction's Ω0 as the factor on its earthquake.
func (l Loading) WithOverstrength(omega [2]float64) (with Loading) {
	for _, c := range l {
		if c.Seismic != 0 {
			c.Seismic = math.Copysign(omega[c.Earthquake.Direction()], c.Seismic)
			with = append(with, c)
		}
	}
	return with
}

// WithVertical puts each seismic combination twice: with a vertical earthquake downwards, and upwards.
func (l Loading) WithVertical(vertical Combination) (with Loading) {
	for _, c := range l {
		if c.Seismic == 0 {
			with = append(with, c)
			continue
		}
		for _, sense := range []float64{1, -1} {
			with = append(with, Combination{Dead: c.Dead + sense*vertical.Dead, Live: c.Live + sense*vertical.Live, Seismic: c.Seismic, Earthquake: c.Earthquake})
		}
	}
	return with
}
