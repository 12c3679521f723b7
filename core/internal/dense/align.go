package dense

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// SamePeriod is the relative difference within which two periods are one.
const SamePeriod = 1e-6

// AlignEqualModes turns each set of modes of one period, any mix of which is a mode too, so that the first takes
// all of their part in the first movement of the ground, the next in the second, and so on. It also makes their
// frequencies, which ascend, exactly equal. The modes are orthonormal rows, weighted by mass as the movements are.
func AlignEqualModes(omega []float64, weighted *mat.Dense, ground [][]float64) {
	for first := 0; first < len(omega); {
		end := first + 1
		for end < len(omega) && omega[end] <= omega[first]*(1+SamePeriod) {
			omega[end] = omega[first]
			end++
		}
		for _, movement := range ground {
			if end-first > 1 && concentrate(weighted, first, end, movement) {
				first++
			}
		}
		first = end
	}
}

// concentrate rotates the rows from first to end so that only the first takes part
// in a movement, and reports whether it does.
func concentrate(rows *mat.Dense, first, end int, movement []float64) bool {
	negligible := 1e-7 * floats.Norm(movement, 2)
	kept := rows.RawRowView(first)
	for row := first + 1; row < end; row++ {
		other := rows.RawRowView(row)
		a, b := floats.Dot(kept, movement), floats.Dot(other, movement)
		if length := math.Hypot(a, b); length > negligible {
			cos, sin := a/length, b/length
			for i := range kept {
				kept[i], other[i] = cos*kept[i]+sin*other[i], cos*other[i]-sin*kept[i]
			}
		}
	}
	return math.Abs(floats.Dot(kept, movement)) > negligible
}
