package element

import "github.com/deriva-sismo/deriva/core/internal/fe"

// Link is six uncoupled springs between two nodes. They lie at the second node, on a rigid arm from the first:
//
//	v = u₂ − (u₁ + θ₁ × Arm),    φ = θ₂ − θ₁.
//
// If Arm is the distance between the nodes, no rigid-body motion strains it.
type Link struct {
	Axes fe.Axes
	Arm  fe.Vector
	// Springs act along each axis, and then about each.
	Springs [fe.NodeDOFs]float64
}

// Stiffness implements [fe.Element].
func (l *Link) Stiffness() []float64 {
	k := newMatrix(2)
	for component, spring := range l.Springs {
		unit, v := l.Axes.Unit(component), fe.NewStrain(2)
		for node, w := range [2]fe.Wrench{unit.From(l.Arm).Scale(-1), unit} {
			v.Add(node, fe.UX, w.Force, 1)
			v.Add(node, fe.RX, w.Moment, 1)
		}
		fe.AddOuter(k, spring, v, v)
	}
	return k
}

// newMatrix returns the zero stiffness of an element with so many nodes.
func newMatrix(nodes int) []float64 { return make([]float64, fe.NodeDOFs*nodes*fe.NodeDOFs*nodes) }
