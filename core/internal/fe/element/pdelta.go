package element

import "github.com/deriva-sismo/deriva/core/internal/fe"

// PDelta is a compression that leans on the drift between two nodes, the second a Height above the first. Its
// geometric stiffness is −P/h along x and along y (Wilson and Habibullah, Static and dynamic analysis of
// multi-story buildings including P-Delta effects, Earthquake Spectra 3(2), 1987).
type PDelta struct{ Compression, Height float64 }

// softening returns the lateral stiffness that is lost.
func (p PDelta) softening() float64 { return p.Compression / p.Height }

// Stiffness implements [fe.Element].
func (p PDelta) Stiffness() []float64 {
	return (&Link{Axes: fe.Global, Springs: [fe.NodeDOFs]float64{-p.softening(), -p.softening()}}).Stiffness()
}

// StabilityIndex returns θ = P·Δ/(V·h), the share of a storey's lateral stiffness that is lost, from
// a shear and its first-order drift, which is a length. Sway grows by the factor 1/(1 − θ).
func (p PDelta) StabilityIndex(shear, drift float64) float64 { return p.softening() * drift / shear }
