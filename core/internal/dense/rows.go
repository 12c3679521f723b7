package dense

import "gonum.org/v1/gonum/mat"

// MulVec sets y to a·x. It panics if their shapes do not match.
func MulVec(y []float64, a *mat.Dense, x []float64) {
	raw := a.RawMatrix()
	if len(y) != raw.Rows || len(x) != raw.Cols {
		panic(mat.ErrShape)
	}
	for i := range y {
		y[i] = Dot(x, raw.Data[i*raw.Stride:])
	}
}

// Dot returns x·y, over the length of x.
func Dot(x, y []float64) float64 {
	sum := dotLanes(x, y)
	for i := len(x) / lanes * lanes; i < len(x); i++ {
		sum += x[i] * y[i]
	}
	return sum
}

// AddScaled adds factor·x to y, over the length of y.
func AddScaled(y []float64, factor float64, x []float64) {
	addScaledLanes(y, factor, x)
	for i := len(y) / lanes * lanes; i < len(y); i++ {
		y[i] += factor * x[i]
	}
}
