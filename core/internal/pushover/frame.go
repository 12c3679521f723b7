package pushover

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/building"
)

// A frame's deformations, in the order of [building.Bar.Basic].
const (
	stretch = iota
	twist
	startAboutB
	endAboutB
	startAboutH
	endAboutH
)

// station is a section of a frame.
type station struct {
	// position runs from 0 to 1 along the frame's flexible length.
	position, length float64
	// held is what the loads on the frame cause here while its joints stand still.
	held building.Forces
}

func (s *station) action(q *vector) action {
	x := s.position
	return action{
		s.held.Axial + q[stretch],
		s.held.MomentB + (1-x)*q[startAboutB] - x*q[endAboutB],
		s.held.MomentH - (1-x)*q[startAboutH] + x*q[endAboutH],
	}
}

// deformations is the transpose of action: what a plastic deformation here adds to the frame's.
func (s *station) deformations(plastic action) vector {
	x, b, h := s.position, plastic[1], plastic[2]
	return vector{stretch: plastic[0], startAboutB: (1 - x) * b, endAboutB: -x * b, startAboutH: -(1 - x) * h, endAboutH: x * h}
}

// shears returns those that go with the moments about B and about H.
func (s *station) shears(q *vector) [2]float64 {
	return [2]float64{s.held.ShearH - (q[startAboutB]+q[endAboutB])/s.length, s.held.ShearB + (q[startAboutH]+q[endAboutH])/s.length}
}

// shearCheck compares the shears at a station with their strengths, which depend on the compression.
type shearCheck struct {
	station
	strengths func(compression float64) [2]float64
	mark      *shearMark
}

// frame is an elastic bar with plastic hinges. Its torque is limited on its own.
type frame struct {
	stiffness *matrix
	hinges    []hinge
	checks    []shearCheck
	torque    float64
	// plastic is the deformation that the committed hinges account for.
	plastic vector

	forces   vector
	twisted  float64
	twisting bool
	flows    []flow
}

// flow is plastic deformation along the normal of one facet of one hinge.
type flow struct {
	facet
	hinge *hinge
	// mode is the frame's deformation for a unit amount, and relief the forces that it takes away.
	mode, relief vector
	// excess is how far outside the facet the elastic trial lies.
	excess, amount float64
}

// mostFlows bounds the facets that are active together, which in general are no more than the frame's deformations.
const mostFlows = 12

// These are written out because a short loop is slow in WebAssembly.

func (k *matrix) times(v *vector) vector {
	return vector{k[0].dot(v), k[1].dot(v), k[2].dot(v), k[3].dot(v), k[4].dot(v), k[5].dot(v)}
}

func (v *vector) dot(w *vector) float64 {
	return v[0]*w[0] + v[1]*w[1] + v[2]*w[2] + v[3]*w[3] + v[4]*w[4] + v[5]*w[5]
}

func (v *vector) add(factor float64, w *vector) {
	v[0], v[1], v[2] = v[0]+factor*w[0], v[1]+factor*w[1], v[2]+factor*w[2]
	v[3], v[4], v[5] = v[3]+factor*w[3], v[4]+factor*w[4], v[5]+factor*w[5]
}

// respond projects the elastic trial on the hinges' surfaces, by Lawson and Hanson's active sets.
func (f *frame) respond(deformations, forces *vector) {
	elastic := *deformations
	elastic.add(-1, &f.plastic)
	trial := f.stiffness.times(&elastic)
	f.twisted = f.plastic[twist]
	if f.twisting = math.Abs(trial[twist]) > f.torque; f.twisting {
		trial[twist] = math.Copysign(f.torque, trial[twist])
		f.twisted = deformations[twist] - trial[twist]/f.stiffness[twist][twist]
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
func (f *frame) apply(trial *vector) {
	f.forces = *trial
	for i := range f.hinges {
		f.hinges[i].trial = f.hinges[i].plastic
	}
	for i := range f.flows {
		w := &f.flows[i]
		f.forces.add(-w.amount, &w.relief)
		for j, component := range w.normal {
			w.hinge.trial[j] += w.amount * component
		}
	}
}

// admit adds the facet that the forces are furthest outside, and reports whether there was one.
func (f *frame) admit(trial *vector) bool {
	var worst *hinge
	var outside facet
	most := 1e-9
	for i := range f.hinges {
		h := &f.hinges[i]
		a := h.relative(&f.forces)
		if h.surface.holdsWell(a, h.strength) {
			continue
		}
		if facet, excess := h.surface.worst(a, h.strength); excess > most && !f.isFlowing(h, facet) {
			worst, outside, most = h, facet, excess
		}
	}
	if worst == nil {
		return false
	}
	w := flow{facet: outside, hinge: worst, mode: worst.deformations(outside.normal)}
	w.relief, worst.trial = f.stiffness.times(&w.mode), worst.plastic
	w.excess = w.normal.dot(worst.relative(trial)) - w.limit
	f.flows = append(f.flows, w)
	return true
}

func (f *frame) isFlowing(h *hinge, facet facet) bool {
	for i := range f.flows {
		if f.flows[i].hinge == h && f.flows[i].id == facet.id {
			return true
		}
	}
	return false
}

// settle finds the amounts that bring the forces back to every active facet, and drops those that would flow backwards.
func (f *frame) settle() {
	var coupling triangle
	for len(f.flows) > 0 {
		var amounts [mostFlows]float64
		for i := range f.flows {
			amounts[i] = f.flows[i].excess
		}
		coupling.factor(f.flows)
		coupling.forward(&amounts)
		coupling.backward(&amounts)
		share, leaving := 1.0, -1
		for i := range f.flows {
			if now := f.flows[i].amount; amounts[i] < 0 && now/(now-amounts[i]) <= share {
				share, leaving = now/(now-amounts[i]), i
			}
		}
		for i := range f.flows {
			f.flows[i].amount += share * (amounts[i] - f.flows[i].amount)
		}
		if leaving < 0 {
			return
		}
		f.flows = slices.Delete(f.flows, leaving, leaving+1)
	}
}

func (f *frame) isLinear() bool { return len(f.flows) == 0 && !f.twisting }

func (f *frame) tangent(k *matrix, share float64) {
	for i := range k {
		k[i].add(1+share, &f.stiffness[i])
	}
	if f.twisting {
		k[twist][twist] -= f.stiffness[twist][twist]
	}
	if len(f.flows) == 0 {
		return
	}
	var coupling triangle
	var reliefs [mostModes][mostFlows]float64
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

func (f *frame) commit() (weakened bool) {
	for i := range f.flows {
		f.plastic.add(f.flows[i].amount, &f.flows[i].mode)
	}
	f.plastic[twist], f.flows = f.twisted, f.flows[:0]
	for i := range f.hinges {
		weakened = f.hinges[i].commit(&f.forces) || weakened
	}
	for i := range f.checks {
		c := &f.checks[i]
		shears, strengths := c.shears(&f.forces), c.strengths(-c.action(&f.forces)[0])
		for axis, strength := range strengths {
			c.mark.note(math.Abs(shears[axis]), strength)
		}
	}
	return weakened
}
