package element

import "github.com/deriva-sismo/deriva/core/internal/fe"

// Strut is an elastic-perfectly plastic bar between two nodes: q = k·(v − vp), within its two strengths.
// One that has no strength in tension opens a gap instead of yielding.
type Strut struct {
	// Axis is the unit vector from its first node to its second.
	Axis                            fe.Vector
	Stiffness, Compression, Tension float64
	// Waiting keeps it free of force until the first commit, as one that is put in after gravity.
	Waiting bool

	// rest is the stretch at which it was put in, and set the one at which it carries nothing.
	rest, set, stretch, force float64
}

// Deformations implements [fe.Inelastic].
func (s *Strut) Deformations() []fe.Strain {
	stretch := fe.NewStrain(2)
	stretch.Add(0, fe.UX, s.Axis, -1)
	stretch.Add(1, fe.UX, s.Axis, 1)
	return []fe.Strain{stretch}
}

// Respond implements [fe.Inelastic].
func (s *Strut) Respond(v, q *fe.Basic) {
	s.stretch = v[0]
	if !s.Waiting {
		s.force = min(s.Tension, max(-s.Compression, s.Stiffness*(s.stretch-s.set)))
	}
	q[0] = s.force
}

func (s *Strut) isAtLimit() bool { return s.force == s.Tension || s.force == -s.Compression }

// Yielding returns the force of the last response if the strut yields under it, and otherwise zero.
func (s *Strut) Yielding() float64 {
	if !s.isAtLimit() {
		return 0
	}
	return s.force
}

// Plastic returns the committed plastic stretch.
func (s *Strut) Plastic() float64 { return s.set - s.rest }

// Tangent implements [fe.Inelastic].
func (s *Strut) Tangent(k *fe.BasicMatrix, share float64) {
	k[0][0] = share * s.Stiffness
	if !s.isAtLimit() {
		k[0][0] += s.Stiffness
	}
}

// IsElastic implements [fe.Inelastic].
func (*Strut) IsElastic() bool { return false }

// Commit implements [fe.Inelastic].
func (s *Strut) Commit() bool {
	if s.Waiting {
		s.rest, s.set, s.Waiting = s.stretch, s.stretch, false
	}
	if s.Yielding() != 0 {
		s.set = s.stretch - s.force/s.Stiffness
	}
	return false
}
