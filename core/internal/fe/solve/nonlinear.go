package solve

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/internal/sparse"
)

// Nonlinear is the state of a model that has inelastic elements. A driver sets its loads or its
// displacements, calls [Nonlinear.Balance], and then [Nonlinear.Commit] if it accepts the result.
type Nonlinear struct {
	*fe.Numbering
	// U holds the displacements, and Loads the loads that stay constant within a solution.
	U, Loads []float64
	// Scale is a force typical of the model. The residual is judged against the larger of it and the Factor.
	Scale float64
	// Factor multiplies the pattern of [Nonlinear.Control].
	Factor float64

	pattern, residual []float64
	elements          []basicSystem
	// deform gives all the inelastic elements' deformations. The others take forces from the residual:
	// resist those elements' basic forces, and elastic the forces that the displacements cause in the rest.
	deform, resist, elastic operator
	deformations, forces    []float64

	matrix  *sparse.Matrix
	factor  sparse.Factor
	scratch fe.BasicMatrix
	// recent solves with the last factor, if that is a plain tangent under displacement control.
	recent *sparse.Solver
}

// NewNonlinear returns a model at rest and without loads. It takes over the history of the model's elements.
func NewNonlinear(m *fe.Model) *Nonlinear {
	numbering := fe.Number(m)
	size := numbering.Unknowns()
	n := &Nonlinear{
		Numbering: numbering, U: make([]float64, size), Loads: make([]float64, size), Scale: 1,
		residual: make([]float64, size), matrix: sparse.NewMatrix(numbering.Inner, numbering.Retained),
	}
	var rows []fe.Gauge
	for _, placed := range m.Inelastic {
		first := len(rows)
		for _, strain := range placed.Element.Deformations() {
			rows = append(rows, n.Reduce(strain.On(placed.Nodes)))
		}
		s := newBasicSystem(placed.Element, rows[first:], first)
		n.matrix.Add(s.unknowns, s.block)
		n.elements = append(n.elements, s)
	}
	columns, stiffness := make([]fe.Gauge, size), make([]fe.Gauge, size)
	for i, row := range rows {
		for _, term := range row {
			columns[term.DOF] = append(columns[term.DOF], fe.Term{DOF: i, Weight: -term.Weight})
		}
	}
	n.Blocks(m, func(t []sparse.Share, k []float64, size int) {
		n.matrix.AddTransformed(t, k, size)
		for _, a := range t {
			for _, b := range t {
				if value := k[a.Row*size+b.Row]; value != 0 {
					stiffness[a.Unknown].Add(b.Unknown, -a.Weight*value*b.Weight)
				}
			}
		}
	})
	n.deform, n.resist, n.elastic = newOperator(rows), newOperator(columns), newOperator(stiffness)
	// An element is handed a whole vector, of which it uses only its own part.
	n.deformations, n.forces = make([]float64, len(rows)+len(fe.Basic{})), make([]float64, len(rows)+len(fe.Basic{}))
	return n
}

// evaluate finds the residual of the current displacements, with the factor that best balances them.
func (n *Nonlinear) evaluate() {
	clear(n.deformations)
	n.deform.addProduct(n.deformations, n.U)
	for i := range n.elements {
		e := &n.elements[i]
		e.Respond((*fe.Basic)(n.deformations[e.first:]), (*fe.Basic)(n.forces[e.first:]))
	}
	copy(n.residual, n.Loads)
	n.resist.addProduct(n.residual, n.forces)
	n.elastic.addProduct(n.residual, n.U)
	if n.pattern != nil {
		n.Factor = -floats.Dot(n.pattern, n.residual) / floats.Dot(n.pattern, n.pattern)
		floats.AddScaled(n.residual, n.Factor, n.pattern)
	}
}

// Imbalance returns the norm of the last residual, as a share of the loads.
func (n *Nonlinear) Imbalance() float64 {
	return math.Sqrt(floats.Dot(n.residual, n.residual)) / max(n.Scale, math.Abs(n.Factor))
}

// factorise adds to the tangent as little of the elastic stiffness as makes it positive, from a given share up.
func (n *Nonlinear) factorise(share float64) (*sparse.Solver, float64, error) {
	for ; share < 10; share = max(1e-4, 5*share) {
		for i := range n.elements {
			if e := &n.elements[i]; e.update(&n.scratch, share) {
				n.matrix.Replace(i, e.block)
			}
		}
		if n.matrix.Refactor(&n.factor) != nil {
			continue
		}
		if solver, err := n.factor.Solver(nil); err == nil {
			return solver, share, nil
		}
	}
	return nil, 0, ErrUnstable
}

// Commit makes the current state history, and reports whether strength was lost in it.
// If so, the state is out of balance by the forces that were released.
func (n *Nonlinear) Commit() (weakened bool) {
	for i := range n.elements {
		weakened = n.elements[i].Commit() || weakened
	}
	return weakened
}
