package sparse

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/dense"
)

// Expand returns, for each set of displacements of the kept freedoms, the
// displacements of all the freedoms when the inner ones carry no load.
func (f *Factor) Expand(kept [][]float64) [][]float64 {
	vectors := dense.NewVectors(f.inner+f.kept, len(kept))
	for i, displacements := range kept {
		vectors.Set(i, f.inner, displacements)
	}
	f.backward(vectors)
	return vectors.Slices()
}

func (f *Factor) backward(vectors *dense.Vectors) {
	for i := range slices.Backward(f.fronts) {
		f.fronts[i].panel.Backward(vectors, f.fronts[i].rows)
	}
}

// Solver solves for the displacements of a whole, supported structure. It is safe for concurrent use.
type Solver struct {
	factor *Factor
	root   supernode
}

// Solver factors the condensed stiffness, with a spring to the ground on each
// kept freedom; springs may be nil. For a mechanism the error is a [*PivotError].
func (f *Factor) Solver(springs []float64) (*Solver, error) {
	var front dense.Front
	front.Reset(f.kept, 0)
	least := make([]float64, f.kept)
	for i := range f.kept {
		for j := range i + 1 {
			front.Add(i, j, f.condensed.At(i, j))
		}
		least[i] = leastPivot * max(0, f.keptDiagonal[i])
	}
	for i, spring := range springs {
		front.Add(i, i, spring)
	}
	if row, ok := front.Eliminate(least); !ok {
		return nil, &PivotError{Freedom: f.inner + row}
	}
	return &Solver{factor: f, root: supernode{rows: f.keptRows(), pivots: f.kept, panel: front.Panel()}}, nil
}

// Solve returns the displacements of all the freedoms under each set of loads on them.
func (s *Solver) Solve(loads [][]float64) [][]float64 {
	vectors := s.newVectors(len(loads))
	for i, load := range loads {
		vectors.Set(i, 0, load)
	}
	s.solveInPlace(vectors)
	return vectors.Slices()
}

func (s *Solver) newVectors(count int) *dense.Vectors {
	return dense.NewVectors(s.factor.inner+s.factor.kept, count)
}

func (s *Solver) solveInPlace(vectors *dense.Vectors) {
	f := s.factor
	for i := range f.fronts {
		f.fronts[i].panel.Forward(vectors, f.fronts[i].rows)
	}
	s.root.panel.Forward(vectors, s.root.rows)
	s.root.panel.Backward(vectors, s.root.rows)
	f.backward(vectors)
}
