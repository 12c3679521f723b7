package element_test

import (
	"math"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/internal/fe/solve"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

// field gives a point's translation as a Force, and its rotation as a Moment.
type field func(at fe.Vector) fe.Wrench

func (f field) on(nodes []fe.Vector) (u []float64) {
	for _, at := range nodes {
		own := f(at).Components()
		u = append(u, own[:]...)
	}
	return u
}

// rigidMotions returns a unit translation along each axis and a unit rotation about each.
func rigidMotions() (fields []field) {
	for _, axis := range fe.Global {
		fields = append(fields,
			func(fe.Vector) fe.Wrench { return fe.Wrench{Force: axis} },
			func(at fe.Vector) fe.Wrench { return fe.Wrench{Force: axis.Cross(at), Moment: axis} })
	}
	return fields
}

// work returns uᵀ·K·u, and the same of the terms' sizes, which round-off is judged against.
func work(e fe.Element, u []float64) (sum, size float64) {
	for i, entry := range e.Stiffness() {
		term := u[i/len(u)] * entry * u[i%len(u)]
		sum, size = sum+term, size+math.Abs(term)
	}
	return sum, size
}

func expectRigid(t *testing.T, e fe.Element, nodes ...fe.Vector) {
	t.Helper()
	for i, motion := range rigidMotions() {
		if sum, size := work(e, motion.on(nodes)); !(math.Abs(sum) <= 1e-13*size) {
			t.Errorf("rigid motion %d does the work %g", i, sum)
		}
	}
}

// deflect returns the movement of the first of some nodes, which share a load equally.
func deflect(m *fe.Model, load fe.Wrench, nodes ...int) fe.Wrench {
	c := fixture.Must(solve.Condense(m))
	loads := make([]float64, c.Unknowns())
	for _, node := range nodes {
		c.Load(loads, node, load.Scale(1/float64(len(nodes))))
	}
	u := c.Movement(nodes[0], fixture.Must(c.Static()).Solve([][]float64{loads})[0])
	return fe.Strain(u[:]).At(0)
}
