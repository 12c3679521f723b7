package element

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/fe"
)

// HingedFrame is an elastic [Frame] with rigid-plastic hinges. Its forces are the closest point to the elastic trial
// that lies within all the hinges' surfaces (Simo and Hughes, Computational Inelasticity, chapter 5), found by the
// active sets of Lawson and Hanson (Solving Least Squares Problems, chapter 23).
type HingedFrame struct {
	Frame  Frame
	Hinges []Hinge
	// Torque is the one at which it twists freely, whatever its other forces.
	Torque float64

	stiffness fe.BasicMatrix
	// plastic is the deformation that the committed hinges account for.
	plastic fe.Basic

	forces   fe.Basic
	twisted  float64
	twisting bool
	flows    []flow
}

// NewHingedFrame returns a frame that has no hinges yet, and no limit on its torque.
func NewHingedFrame(f Frame) *HingedFrame {
	return &HingedFrame{Frame: f, Torque: math.Inf(1), stiffness: f.basicStiffness()}
}

// Deformations implements [fe.Inelastic].
func (f *HingedFrame) Deformations() []fe.Strain { return f.Frame.Deformations() }

// Forces returns the basic forces of the last response. The caller does not change them.
func (f *HingedFrame) Forces() *fe.Basic { return &f.forces }

// Respond implements [fe.Inelastic].
func (f *HingedFrame) Respond(deformations, forces *fe.Basic) {
	elastic := *deformations
	elastic.Add(-1, &f.plastic)
	trial := f.stiffness.Times(&elastic)
	f.twisted = f.plastic[Twist]
	f.twisting = math.Abs(trial[Twist]) > f.Torque
	if f.twisting {
		trial[Twist] = math.Copysign(f.Torque, trial[Twist])
		f.twisted = deformations[Twist] - trial[Twist]/f.stiffness[Twist][Twist]
	}
	f.flows = f.flows[:0]
	for range 5 * mostFlows {
		f.apply(&trial)
		if len(f.flows) == mostFlows || !f.admit(&trial) {
			break
		}
		f.settle()
	}
	*forces = f.forces
}

// apply sets the forces and the hinges' deformations that the flows lead to.
func (f *HingedFrame) apply(trial *fe.Basic) {
	f.forces = *trial
	for i := range f.Hinges {
		f.Hinges[i].trial = f.Hinges[i].Plastic
	}
	for i := range f.flows {
		w := &f.flows[i]
		f.forces.Add(-w.amount, &w.relief)
		for j, component := range w.normal {
			w.hinge.trial[j] += w.amount * component
		}
	}
}

// admit adds the facet that the forces are furthest outside, and reports whether there was one.
func (f *HingedFrame) admit(trial *fe.Basic) bool {
	var worst *Hinge
	var outside facet
	most := 1e-9
	for i := range f.Hinges {
		h := &f.Hinges[i]
		a := h.relative(&f.forces)
		if h.Surface.holdsWell(a, h.Strength) {
			continue
		}
		facet, excess := h.Surface.worst(a, h.Strength)
		if excess > most && !f.isFlowing(h, facet) {
			worst, outside, most = h, facet, excess
		}
	}
	if worst == nil {
		return false
	}
	w := flow{facet: outside, hinge: worst, mode: worst.deformations(outside.normal)}
	w.relief, worst.trial = f.stiffness.Times(&w.mode), worst.Plastic
	w.excess = w.normal.dot(worst.relative(trial)) - w.limit
	f.flows = append(f.flows, w)
	return true
}

func (f *HingedFrame) isFlowing(h *Hinge, facet facet) bool {
	for i := range f.flows {
		if f.flows[i].hinge == h && f.flows[i].id == facet.id {
			return true
		}
	}
	return false
}

// IsElastic implements [fe.Inelastic].
func (f *HingedFrame) IsElastic() bool { return len(f.flows) == 0 && !f.twisting }

// Tangent implements [fe.Inelastic].
func (f *HingedFrame) Tangent(k *fe.BasicMatrix, share float64) {
	for i := range k {
		k[i].Add(1+share, &f.stiffness[i])
	}
	if f.twisting {
		k[Twist][Twist] -= f.stiffness[Twist][Twist]
	}
	if len(f.flows) == 0 {
		return
	}
	var coupling flowCoupling
	var reliefs [len(fe.Basic{})][mostFlows]float64
	coupling.factor(f.flows)
	for i := range reliefs {
		for n := range f.flows {
			reliefs[i][n] = f.flows[n].relief[i]
		}
		coupling.forward(&reliefs[i])
	}
	for i := range k {
		for j := range k {
			for n := range f.flows {
				k[i][j] -= reliefs[i][n] * reliefs[j][n]
			}
		}
	}
}

// Commit implements [fe.Inelastic].
func (f *HingedFrame) Commit() bool {
	for i := range f.flows {
		f.plastic.Add(f.flows[i].amount, &f.flows[i].mode)
	}
	f.plastic[Twist], f.flows = f.twisted, f.flows[:0]
	for i := range f.Hinges {
		f.Hinges[i].Plastic = f.Hinges[i].trial
	}
	return false
}
