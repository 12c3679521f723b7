package solve

import (
	"errors"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

func TestAttachedNodesFollowTheirMasterThroughAChain(t *testing.T) {
	m := new(fe.Model)
	tip, middle, master := m.AddNode(fe.Vector{4, -1, 7}), m.AddNode(fe.Vector{2, 2, 2}), m.AddNode(fe.Vector{1, 0, 3})
	m.Attach(tip, middle, fe.AllComponents...)
	m.Attach(middle, master, fe.AllComponents...)
	n := fe.Number(m)
	if n.Unknowns() != fe.NodeDOFs {
		t.Fatalf("%d unknowns", n.Unknowns())
	}
	// The arm is (3, −1, 4), and (4, 5, 6) × that is (26, 2, −19).
	if got, want := n.Movement(tip, []float64{1, 2, 3, 4, 5, 6}), [6]float64{27, 4, -16, 4, 5, 6}; got != want {
		t.Errorf("the tip moves by %v, want %v", got, want)
	}
	loads := make([]float64, fe.NodeDOFs)
	n.Load(loads, tip, fe.Wrench{Force: fe.Up})
	if want := [6]float64{0, 0, 1, -1, -3, 0}; [6]float64(loads) != want {
		t.Errorf("the master takes %v, want %v", loads, want)
	}
}

// slider returns a node that moves along x alone, and the gauge of that movement.
func slider(m *fe.Model) (int, fe.Gauge) {
	node := m.AddNode(fe.Vector{})
	m.Fix(node, fe.UY, fe.UZ, fe.RX, fe.RY, fe.RZ)
	return node, fe.Along(node, fe.Global.Unit(fe.UX))
}

func TestSpringsInSeriesCondenseAndNeedASupport(t *testing.T) {
	m := new(fe.Model)
	top, upper := slider(m)
	_, inner := slider(m)
	base, lower := slider(m)
	m.AddSpring(upper.Plus(-1, inner), 30)
	m.AddSpring(inner.Plus(-1, lower), 60)
	m.Retain(base, fe.UX)
	m.Retain(top, fe.UX)
	c := fixture.Must(Condense(m))
	expect.Relative(t, "condensed stiffness", c.Condensed().At(1, 1), 20, 1e-12)
	expect.Relative(t, "inner movement", c.Reduce(inner).Read(c.Expand([][]float64{{0, 3}})[0]), 1, 1e-12)

	_, err := c.Static()
	if loose, ok := errors.AsType[*MechanismError](err); !ok || *loose != (MechanismError{top, fe.UX}) {
		t.Errorf("without a support: %v", err)
	}
	loads := make([]float64, c.Unknowns())
	c.Reduce(upper).Load(loads, 1)
	u := fixture.Must(c.Static(fe.Spring{Gauge: lower, Stiffness: 5})).Solve([][]float64{loads})[0]
	expect.Relative(t, "sway", c.Movement(top, u)[fe.UX], 1.0/20+1.0/5, 1e-12)
}

func TestALeverDividesALoadByItsArms(t *testing.T) {
	m := new(fe.Model)
	_, near := slider(m)
	_, far := slider(m)
	between, _ := slider(m)
	m.Constrain(between, fe.UX, near.Times(0.75).Plus(0.25, far))
	m.AddSpring(near, 1)
	m.AddSpring(far, 1)
	n := NewNonlinear(m)
	n.Load(n.Loads, between, fe.Wrench{Force: fe.Vector{0.08}})
	if err := n.Balance(); err != nil {
		t.Fatal(err)
	}
	expect.Relative(t, "near end", n.Reduce(near).Read(n.U), 0.06, 1e-9)
	expect.Relative(t, "far end", n.Reduce(far).Read(n.U), 0.02, 1e-9)
}
