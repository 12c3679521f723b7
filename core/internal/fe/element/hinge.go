package element

import "github.com/deriva-sismo/deriva/core/internal/fe"

// Action is a section's axial force, positive in tension, its moment about B, positive when it compresses
// the +H side, and its moment about H, positive when it compresses the +B side.
// The same type holds the plastic stretch and rotations that they do work on.
type Action [3]float64

func (a Action) dot(b Action) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }

// Station is a section of a frame.
type Station struct {
	// Position runs from 0 to 1 along the frame's flexible Length.
	Position, Length float64
	// Held and HeldShears are what the loads on the frame cause here while its nodes stand still.
	Held       Action
	HeldShears [2]float64
}

// Action returns the one that goes with the frame's basic forces.
func (s *Station) Action(q *fe.Basic) Action {
	x := s.Position
	return Action{
		s.Held[0] + q[Stretch],
		s.Held[1] + (1-x)*q[StartAboutB] - x*q[EndAboutB],
		s.Held[2] - (1-x)*q[StartAboutH] + x*q[EndAboutH],
	}
}

// deformations is the transpose of Action: what a plastic deformation here adds to the frame's.
func (s *Station) deformations(plastic Action) fe.Basic {
	x, b, h := s.Position, plastic[1], plastic[2]
	return fe.Basic{Stretch: plastic[0], StartAboutB: (1 - x) * b, EndAboutB: -x * b, StartAboutH: -(1 - x) * h, EndAboutH: x * h}
}

// Shears returns those that go with the moments about B and about H.
func (s *Station) Shears(q *fe.Basic) [2]float64 {
	return [2]float64{
		s.HeldShears[0] - (q[StartAboutB]+q[EndAboutB])/s.Length, s.HeldShears[1] + (q[StartAboutH]+q[EndAboutH])/s.Length,
	}
}

// Hinge is a rigid-plastic section of a [HingedFrame], with linear kinematic hardening.
type Hinge struct {
	Station
	Surface *Surface
	// Hardening is the moment gained for each radian about B and about H.
	Hardening [2]float64
	// Strength is the share of its moments that it has left. It may be lowered after a commit.
	Strength float64
	// Plastic is its committed deformation.
	Plastic Action

	trial Action
}

// relative returns an action as the surface sees it, which hardening has carried along.
func (h *Hinge) relative(q *fe.Basic) Action {
	a := h.Action(q)
	a[1] -= h.Strength * h.Hardening[0] * h.trial[1]
	a[2] -= h.Strength * h.Hardening[1] * h.trial[2]
	return a
}
