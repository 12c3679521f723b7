package dynamics

import (
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/deriva-sismo/deriva/core/internal/dense"
)

// fewBodies is how many bodies a base may have for every mode of theirs to be found.
const fewBodies = 10

// eigen solves the mass-weighted flexibility, given the weighted movements of
// the ground. Many footings have hundreds of fast modes of their own that no
// earthquake excites, so their DOFs are first reduced to Ritz vectors. The
// floors keep all theirs, and the mass ratios still sum to one.
func (b *Building) eigen(weighed *mat.SymDense, ground [3][]float64) ([]float64, *mat.Dense, error) {
	if b.Base == nil || len(b.Base.Centres) <= fewBodies {
		return dense.Eigen(weighed)
	}
	whole, first := mat.DenseCopyOf(weighed), b.BodyDOF(0)
	shapes := b.footingShapes(whole, ground)
	size := first + len(shapes)
	basis := mat.NewDense(size, b.DOFs(), nil)
	for i := range first {
		basis.Set(i, i, 1)
	}
	for i, shape := range shapes {
		copy(basis.RawRowView(first + i)[first:], shape)
	}
	reduced := dense.MulTransposed(dense.MulTransposed(basis, whole), basis)
	values, vectors, err := dense.Eigen(mat.NewSymDense(size, reduced.RawMatrix().Data))
	if err != nil {
		return nil, nil, err
	}
	return values, dense.Mul(vectors, basis), nil
}

// footingShapes returns an orthonormal basis of the ways in which the footings
// move: with the ground, under any load on the floors, and under the forces of
// inertia and of the dashpots that those movements raise.
func (b *Building) footingShapes(weighed *mat.Dense, ground [3][]float64) [][]float64 {
	first, end := b.BodyDOF(0), b.DOFs()
	var shapes [][]float64
	for _, movement := range ground {
		shapes = appendOrthonormal(shapes, movement[first:])
	}
	for dof := range first {
		shapes = appendOrthonormal(shapes, weighed.RawRowView(dof)[first:])
	}
	forces := mat.NewDense(2*len(shapes), end-first, nil)
	for i, shape := range shapes {
		forces.SetRow(2*i, shape)
		for j, dashpot := range b.Base.Dashpots {
			forces.Set(2*i+1, j, shape[j]*dashpot/b.Base.Masses[j])
		}
	}
	responses := dense.MulTransposed(forces, weighed.Slice(first, end, first, end).(*mat.Dense))
	for i := range 2 * len(shapes) {
		shapes = appendOrthonormal(shapes, responses.RawRowView(i))
	}
	return shapes
}

// appendOrthonormal adds to a basis what a vector has outside it, if that is more than a trace.
func appendOrthonormal(basis [][]float64, vector []float64) [][]float64 {
	const trace = 1e-7
	rest := slices.Clone(vector)
	for range 2 { // the second pass removes what rounding left
		for _, shape := range basis {
			floats.AddScaled(rest, -floats.Dot(rest, shape), shape)
		}
	}
	length := floats.Norm(rest, 2)
	if !(length > trace*floats.Norm(vector, 2)) {
		return basis
	}
	floats.Scale(1/length, rest)
	return append(basis, rest)
}
