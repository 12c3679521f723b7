package dense

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// ErrNoConvergence is returned for a matrix whose eigenvalues cannot be found,
// which in practice is one that holds NaN or an infinity.
var ErrNoConvergence = errors.New("dense: the eigenvalues did not converge")

// Eigen returns a symmetric matrix's eigenvalues in ascending order, and its
// orthonormal eigenvectors, one in each row.
//
// The method is the one of gonum's EigenSym, Householder's reduction and then
// implicit QL. Here every inner loop runs along a row, on the vector kernels.
func Eigen(a *mat.SymDense) (values []float64, vectors *mat.Dense, err error) {
	n := a.SymmetricDim()
	lower, largest := rowsOfZeros(n), 0.0
	for i, row := range lower {
		for j := range i + 1 {
			row[j] = a.At(j, i)
			largest = max(largest, math.Abs(row[j]))
		}
	}
	if math.IsNaN(largest) || math.IsInf(largest, 0) {
		return nil, nil, ErrNoConvergence
	}
	// With entries of about 1, no square overflows and none that matters underflows.
	_, exponent := math.Frexp(largest)
	for _, row := range lower {
		floats.Scale(math.Ldexp(1, -exponent), row)
	}
	diagonal, beside := tridiagonalise(lower)
	basis := reflected(lower)
	if !diagonalise(diagonal, beside, basis) {
		return nil, nil, ErrNoConvergence
	}

	order := make([]int, n)
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(diagonal[i], diagonal[j]) })
	values, vectors = make([]float64, n), mat.NewDense(n, n, nil)
	for i, from := range order {
		values[i] = math.Ldexp(diagonal[from], exponent)
		copy(vectors.RawRowView(i), basis[from])
	}
	return values, vectors, nil
}

// wholeLanes rounds a length up so that the kernels leave nothing over.
func wholeLanes(n int) int { return (n + lanes - 1) / lanes * lanes }

// rowsOfZeros returns a square matrix whose rows are padded to whole lanes.
func rowsOfZeros(n int) [][]float64 {
	width := wholeLanes(n)
	return slices.Collect(slices.Chunk(make([]float64, n*width), width))
}

// negligibleSquare is a squared length, beside entries of about 1, that is far below rounding.
const negligibleSquare = 1e-200

// tridiagonalise reduces a lower triangle by reflections I − u·uᵀ, last row
// first, and leaves in each row its u. Entry i of beside joins rows i and i+1.
func tridiagonalise(rows [][]float64) (diagonal, beside []float64) {
	n := len(rows)
	diagonal, beside = make([]float64, n), make([]float64, n)
	work := make([]float64, n)
	for i := n - 1; i > 0; i-- {
		diagonal[i] = rows[i][i]
		clear(rows[i][i:])
		u := rows[i][:i]
		last, rest := u[i-1], Dot(u[:i-1], u)
		if rest < negligibleSquare {
			beside[i-1] = last
			clear(u)
			continue
		}
		length := math.Copysign(math.Sqrt(rest+last*last), last)
		beside[i-1], u[i-1] = -length, last+length
		floats.Scale(1/math.Sqrt(length*u[i-1]), u)

		// The leading block A becomes A − u·wᵀ − w·uᵀ, with w = A·u − ½(uᵀAu)·u.
		w := work[:i]
		for j, row := range rows[:i] {
			w[j] = Dot(row[:j+1], u)
			AddScaled(w[:j], u[j], row)
		}
		AddScaled(w, -Dot(w, u)/2, u)
		for j, row := range rows[:i] {
			AddScaled(row[:j+1], -u[j], w)
			AddScaled(row[:j+1], -w[j], u)
		}
	}
	diagonal[0] = rows[0][0]
	return diagonal, beside
}

// reflected returns the rows of the basis in which the matrix is tridiagonal.
func reflected(reflections [][]float64) [][]float64 {
	basis := rowsOfZeros(len(reflections))
	for j, row := range basis {
		row[j] = 1
		for i := j + 1; i < len(reflections); i++ {
			u := reflections[i][:wholeLanes(i)]
			addScaledLanes(row[:len(u)], -dotLanes(u, row), u)
		}
	}
	return basis
}

// diagonalise runs the QL algorithm with implicit Wilkinson shifts, turning the
// basis as it goes, and reports whether it converged.
func diagonalise(diagonal, beside []float64, basis [][]float64) bool {
	const epsilon = 0x1p-53
	sweepsLeft := 30 * len(diagonal)
	for first := 0; first < len(diagonal); {
		last := first
		for ; last+1 < len(diagonal); last++ {
			if square := beside[last] * beside[last]; square < negligibleSquare ||
				math.Abs(beside[last]) <= epsilon*(math.Abs(diagonal[last])+math.Abs(diagonal[last+1])) {
				break
			}
		}
		if last == first {
			first++
			continue
		}
		if sweepsLeft--; sweepsLeft < 0 {
			return false
		}
		sweep(diagonal[first:last+1], beside[first:last+1], basis[first:last+1])
	}
	return true
}

// sweep chases one bulge from the bottom of an unreduced block to its top.
func sweep(diagonal, beside []float64, basis [][]float64) {
	last := len(diagonal) - 1
	gap := (diagonal[1] - diagonal[0]) / (2 * beside[0])
	lead := diagonal[last] - diagonal[0] + beside[0]/(gap+math.Copysign(math.Sqrt(gap*gap+1), gap))
	sin, cos, moved := 1.0, 1.0, 0.0
	for i := last - 1; i >= 0; i-- {
		bulge, coupling := sin*beside[i], cos*beside[i]
		length := math.Hypot(bulge, lead)
		beside[i+1] = length
		if length == 0 {
			diagonal[i+1] -= moved
			beside[last] = 0
			return
		}
		sin, cos = bulge/length, lead/length
		lower := diagonal[i+1] - moved
		mixed := (diagonal[i]-lower)*sin + 2*cos*coupling
		moved = sin * mixed
		diagonal[i+1], lead = lower+moved, cos*mixed-coupling
		rotateLanes(basis[i], basis[i+1], cos, sin)
	}
	diagonal[0] -= moved
	beside[0], beside[last] = lead, 0
}
