package solve

import (
	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/internal/sparse"
)

// Ground lists the directions in which the ground shakes, as components of its rigid movement about a point.
type Ground struct {
	About      fe.Vector
	Components []int
}

// Modes returns the lowest modes of the model that was condensed, and the mass that they miss in each of the ground's
// directions. Its masses may have changed since, as they do for an accidental eccentricity. Those on fixed DOFs
// are part of the ground. The error is a [*MechanismError], or one of [sparse.Solver.Modes].
func (c *Condensation) Modes(m *fe.Model, ground Ground, goal sparse.Goal) (*sparse.Modes, error) {
	solver, err := c.Static()
	if err != nil {
		return nil, err
	}
	return solver.Modes(c.masses(m, ground), goal)
}

// masses returns Tᵀ·M·T. It sums each DOF's masses first, since the eigensolver's work grows with their number.
func (c *Condensation) masses(m *fe.Model, ground Ground) *sparse.Masses {
	lumped := make([]float64, fe.NodeDOFs*len(m.Nodes))
	for _, mass := range m.Masses {
		for component, value := range mass.Values {
			lumped[fe.DOF(mass.Node, component)] += value
		}
	}
	masses, carried := sparse.NewMasses(len(ground.Components)), make([]float64, len(ground.Components))
	var unknowns []int
	var weights []float64
	for dof, mass := range lumped {
		if mass == 0 {
			continue
		}
		unknowns, weights = unknowns[:0], weights[:0]
		for _, term := range c.Reduce(fe.Gauge{{DOF: dof, Weight: 1}}) {
			unknowns, weights = append(unknowns, term.DOF), append(weights, term.Weight)
		}
		arm := m.Nodes[dof/fe.NodeDOFs].Sub(ground.About)
		rigid := fe.Global.Unit(dof % fe.NodeDOFs).From(arm).Components()
		for i, component := range ground.Components {
			carried[i] = rigid[component]
		}
		masses.Add(mass, unknowns, weights, carried)
	}
	return masses
}
