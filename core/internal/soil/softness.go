package soil

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/model"
)

// Softest is the spring that falls furthest short of an elastic half-space's.
type Softest struct {
	Place model.Place
	// Freedom is its position in [Body.Springs].
	Freedom           int
	Spring, HalfSpace float64
	Dimension         model.Dimension
}

// Softest sets the springs against the static ones of the same bodies on the surface of an ordinary soil
// with the given velocity. Footings' rotations are left out, since a pinned footing is a usual assumption.
func (r *Report) Softest(velocity float64) Softest {
	const density, poisson = 1.8, 0.3 // t/m³
	modulus, freedoms := density*velocity*velocity, fe.NodeDOFs
	if len(r.Bodies) > 1 {
		freedoms = fe.RX
	}
	softest := Softest{Spring: math.Inf(1), HalfSpace: 1}
	for _, body := range r.Bodies {
		x, y := body.Size[model.X], body.Size[model.Y]
		half, rows := min(x, y)/2, impedances(max(x, y)/min(x, y), 0, 0, poisson, 0)
		if y > x {
			rows[fe.UX], rows[fe.UY], rows[fe.RX], rows[fe.RY] = rows[fe.UY], rows[fe.UX], rows[fe.RY], rows[fe.RX]
		}
		for i, spring := range body.Springs[:freedoms] {
			halfSpace := modulus * byMotion(i, half, half*half*half) * rows[i].static.value
			if spring/halfSpace < softest.Spring/softest.HalfSpace {
				softest = Softest{footingAt(body.Centre), i, spring, halfSpace, byMotion(i, model.Spring, model.RotarySpring)}
			}
		}
	}
	if r.Kind == model.Mat {
		softest.Place = wholeFoundation
	}
	return softest
}
