package sparse

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/deriva-sismo/deriva/core/internal/dense"
)

// lanczos builds an orthonormal basis Q of the block Krylov space of a symmetric operator A, and the
// block tridiagonal T = QᵀAQ (Golub and Underwood, 1977). Each block is made orthogonal to the whole
// basis, so rounding brings no false copies of an eigenvalue.
type lanczos struct {
	apply func(block [][]float64) [][]float64
	basis [][]float64
	// columns holds T's lower triangle, from the diagonal down, for the vectors that A has been applied to.
	// The rest of the basis is the next block.
	columns [][]float64
	// previous is where the block before the next one starts.
	previous int
	// norm is the largest |A·q| so far.
	norm float64
}

// rounding is the share of an operator's norm below which a vector's length is noise.
const rounding = 1e-14

// newLanczos starts from a random block, which is the same on every run.
func newLanczos(apply func([][]float64) [][]float64, length, width int) *lanczos {
	random, block := rand.New(rand.NewPCG(1, 1)), make([][]float64, min(width, length))
	for i := range block {
		block[i] = make([]float64, length)
		for j := range block[i] {
			block[i][j] = random.Float64() - 0.5
		}
	}
	return &lanczos{apply: apply, basis: orthonormalise(orthonormalise(block, nil, 0), nil, 0)}
}

// exhausted reports whether A maps the basis into itself, so that every Ritz pair is exact.
func (l *lanczos) exhausted() bool { return len(l.columns) == len(l.basis) }

// step applies A to the next block, and adds to the basis what is new in the result.
func (l *lanczos) step() {
	first := len(l.columns)
	images := l.apply(l.basis[first:])
	next := make([][]float64, len(images))
	for i, image := range images {
		next[i] = slices.Clone(image)
		l.norm = max(l.norm, math.Sqrt(dense.Dot(image, image)))
	}
	// The first pass is the three-term recurrence. The second takes out what rounding left, and
	// drops a vector that loses half of its length, since it was nothing but rounding.
	next = orthonormalise(next, l.basis[l.previous:], rounding*l.norm)
	next = orthonormalise(next, l.basis, 0.5)
	l.basis, l.previous = append(l.basis, next...), first
	for i, image := range images {
		column := make([]float64, len(l.basis)-first-i)
		for j := range column {
			column[j] = dense.Dot(image, l.basis[first+i+j])
		}
		l.columns = append(l.columns, column)
	}
}

// orthonormalise makes a block orthonormal, and orthogonal to a basis, in place by modified
// Gram–Schmidt. It drops the vectors that keep no more than the least length.
func orthonormalise(block, basis [][]float64, least float64) [][]float64 {
	for _, q := range basis {
		removeFrom(block, q)
	}
	kept := block[:0]
	for i, v := range block {
		length := math.Sqrt(dense.Dot(v, v))
		if length > least {
			floats.Scale(1/length, v)
			removeFrom(block[i+1:], v)
			kept = append(kept, v)
		}
	}
	return kept
}

// removeFrom takes from each vector its part along a unit vector.
func removeFrom(block [][]float64, unit []float64) {
	for _, v := range block {
		dense.AddScaled(v, -dense.Dot(v, unit), unit)
	}
}

// ritzPair is an eigenvalue θ of T and its eigenvector s. The vector y = Q·s is nearly one of A.
type ritzPair struct {
	value       float64
	coordinates []float64
}

// converged returns the Ritz pairs, largest first, up to the first whose |A·y − θ·y| is more than a share of θ.
func (l *lanczos) converged(tolerance float64) ([]ritzPair, error) {
	size := len(l.columns)
	t := mat.NewSymDense(size, nil)
	for i, column := range l.columns {
		for j, value := range column[:min(len(column), size-i)] {
			t.SetSym(i, i+j, value)
		}
	}
	values, vectors, err := dense.Eigen(t)
	if err != nil {
		return nil, err
	}
	var pairs []ritzPair
	for i, value := range slices.Backward(values) {
		// A·y − θ·y lies in the next block, which only the last block reaches.
		s, residual := vectors.RawRowView(i), make([]float64, len(l.basis)-size)
		for j := l.previous; j < size; j++ {
			dense.AddScaled(residual, s[j], l.columns[j][size-j:])
		}
		if floats.Norm(residual, 2) > tolerance*value+rounding*l.norm {
			break
		}
		pairs = append(pairs, ritzPair{value, s})
	}
	return pairs, nil
}

// vectors returns y = Q·s for each pair, one in each row.
func (l *lanczos) vectors(pairs []ritzPair) *mat.Dense {
	vectors := mat.NewDense(len(pairs), len(l.basis[0]), nil)
	for j, q := range l.basis[:len(l.columns)] {
		for i, pair := range pairs {
			dense.AddScaled(vectors.RawRowView(i), pair.coordinates[j], q)
		}
	}
	return vectors
}
