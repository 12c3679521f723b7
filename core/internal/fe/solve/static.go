package solve

import (
	"errors"
	"fmt"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/internal/sparse"
)

// MechanismError says that a model can move without straining, and names a DOF that takes part.
type MechanismError struct{ Node, Component int }

func (e *MechanismError) Error() string {
	return fmt.Sprintf("solve: nothing resists component %d of node %d", e.Component, e.Node)
}

// Condensation is a linear model whose inner unknowns have been eliminated. Its factor gives the stiffness on
// the retained DOFs, Krr − Kri·Kii⁻¹·Kir, and expands their displacements to all the unknowns.
// It is safe for concurrent use.
type Condensation struct {
	*fe.Numbering
	*sparse.Factor
}

// Condense numbers, assembles and factorises a model. The error is a [*MechanismError] if the
// model is loose while its retained DOFs are held, or [sparse.ErrTooLarge].
func Condense(m *fe.Model) (*Condensation, error) {
	n := fe.Number(m)
	matrix := sparse.NewMatrix(n.Inner, n.Retained)
	n.Blocks(m, matrix.AddTransformed)
	factor, err := matrix.Factor()
	if err != nil {
		return nil, locate(n, err)
	}
	return &Condensation{n, factor}, nil
}

// Static finishes the factorisation, and returns the solver of K·q = f. The given supports join the model's own.
// Each must act on a single retained DOF, which is why they can change without a new condensation.
func (c *Condensation) Static(supports ...fe.Spring) (*sparse.Solver, error) {
	diagonal := make([]float64, c.Retained)
	for _, support := range supports {
		term := c.Reduce(support.Gauge)[0]
		diagonal[term.DOF-c.Inner] += support.Stiffness * term.Weight * term.Weight
	}
	solver, err := c.Solver(diagonal)
	return solver, locate(c.Numbering, err)
}

// locate turns a failed pivot into the DOF that it belongs to.
func locate(n *fe.Numbering, err error) error {
	pivot, ok := errors.AsType[*sparse.PivotError](err)
	if !ok {
		return err
	}
	node, component := n.Locate(pivot.Freedom)
	return &MechanismError{node, component}
}
