package pushover

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/fe/element"
	"github.com/deriva-sismo/deriva/core/internal/fibre"
)

// The customary strains that IO, LS and CP accept in a wall. ASCE 41 gives none.
var (
	concreteLimits = Backbone{IO: 0.003, LS: 0.006, CP: 0.015}
	steelLimits    = Backbone{IO: 0.01, LS: 0.02, CP: 0.05}
)

// wallFibres is the band of a fibre wall, whose strains are rated at each commit.
type wallFibres struct {
	fibre.Band
	// notable is the force that softening must release before equilibrium is found again.
	notable float64
	mark    *mark
}

func newWallFibres(band fibre.Band, mark *mark) *wallFibres {
	const notableShare, nearPeak = 0.02, -0.002
	mark.Fibres = true
	squashed, _ := band.Respond([2]float64{nearPeak, nearPeak})
	return &wallFibres{band.Clone(), -notableShare * (squashed[0] + squashed[1]), mark}
}

func (w *wallFibres) Commit(strains [2]float64) bool {
	d := w.Band.Commit(strains)
	weakened := d.Released > w.notable
	if crushing := stateOf(d.Compression, concreteLimits); crushing > Yielded {
		w.mark.note(crushing, -d.Compression, concreteLimits, weakened)
	}
	if d.Yielded {
		w.mark.note(stateOf(d.Tension, steelLimits), d.Tension, steelLimits, weakened)
	}
	return weakened
}

// stateOf rates a deformation that is past yield.
func stateOf(deformation float64, limits Backbone) State {
	state := Yielded
	for _, limit := range [3]float64{limits.IO, limits.LS, limits.CP} {
		if deformation > limit {
			state++
		}
	}
	return state
}

// pierShear checks the shear across the lowest row of each wall of a pier.
type pierShear struct {
	area  float64
	walls []wallShear
}

type wallShear struct {
	row []*element.FibreWall
	// strength depends on the mean tension of the whole pier.
	strength func(tension float64) float64
	mark     *shearMark
}

func (s *pierShear) check() {
	tension := 0.0
	for _, wall := range s.walls {
		for _, p := range wall.row {
			tension += p.Tension() / s.area
		}
	}
	for _, wall := range s.walls {
		shear := 0.0
		for _, p := range wall.row {
			shear += p.Shear()
		}
		wall.mark.note(math.Abs(shear), wall.strength(tension))
	}
}
