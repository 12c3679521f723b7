package sparse

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/deriva-sismo/deriva/core/internal/dense"
)

const (
	// firstWidth is the size of a Lanczos block, unless a period is repeated that many times.
	firstWidth = 2 * dense.TileSize
	// modeTolerance bounds a mode's relative residual. The error of its period is of the order of its square.
	modeTolerance = 1e-8
	// shortestPeriod, as a share of the first, is where rounding swamps a mode, which is then rigid in effect.
	shortestPeriod = 1e-6
)

// ErrNoMass says that nothing that can move has any mass.
var ErrNoMass = errors.New("sparse: no freedom has mass")

// Goal says which modes are wanted: the lowest, until either limit is reached or there are no more.
// A repeated period is never split, so there may be more of them than the limit asks for.
type Goal struct {
	// Modes is at least 1.
	Modes int
	// MassShare, unless it is zero, is to be reached in every direction that has mass.
	MassShare float64
}

// Modes are the lowest natural modes, longest period first.
type Modes struct {
	// Omega is in rad/s. Modes of one period have exactly the same value, and are turned by [dense.AlignEqualModes].
	Omega []float64
	// Shapes have φᵀMφ = 1.
	Shapes     [][]float64
	Directions []Direction
}

// Direction says how the modes take part in a unit movement r of the ground, and what they miss of it:
//
//	Mass = Σ Γ² + MissingMass        K⁻¹·M·r = Σ Γ·φ/ω² + Residual
//
// The missing mass moves with the ground. Its response is Residual times the ground's peak acceleration.
type Direction struct {
	// Participation is each mode's Γ = φᵀMr.
	Participation     []float64
	Mass, MissingMass float64
	// MissingLoad is M·(r − Σ Γ·φ), and Residual the displacements under it.
	MissingLoad, Residual []float64
}

// Modes solves K·φ = ω²·M·φ for its lowest modes.
//
// With M = B·Bᵀ and y = Bᵀ·φ, they are the largest eigenvalues 1/ω² of the flexibility Bᵀ·K⁻¹·B. That is the
// spectral transformation of Ericsson and Ruhe (1980) with no shift, in a form that is symmetric, has a row
// for each mass alone, and needs no care for freedoms without mass. Then φ = ω²·K⁻¹·B·y.
func (s *Solver) Modes(masses *Masses, goal Goal) (*Modes, error) {
	if masses.count == 0 {
		return nil, ErrNoMass
	}
	// A block finds as many modes of one period as it has vectors, and no more. So a period that fills
	// the block may have other modes, and the search starts again with a wider one.
	for width := firstWidth; ; width *= 2 {
		l := newLanczos(s.flexibility(masses, width), masses.count, width)
		pairs, complete, err := goal.pursue(l, width, masses.ground)
		if err != nil {
			return nil, err
		}
		if complete {
			return s.newModes(masses, pairs, l.vectors(pairs)), nil
		}
	}
}

// flexibility returns the operator Bᵀ·K⁻¹·B on blocks of at most a width. Each call overwrites the last result.
func (s *Solver) flexibility(masses *Masses, width int) func([][]float64) [][]float64 {
	images, vectors := masses.zeros(width), s.newVectors(width)
	return func(block [][]float64) [][]float64 {
		if len(vectors.Groups())*dense.TileSize != dense.Padded(len(block)) {
			vectors = s.newVectors(len(block))
		}
		masses.load(vectors, block)
		s.solveInPlace(vectors)
		masses.weigh(images[:len(block)], vectors)
		return images[:len(block)]
	}
}

// pursue extends the basis until it holds the wanted modes. It gives up if one of their periods fills a block.
func (g Goal) pursue(l *lanczos, width int, ground [][]float64) (wanted []ritzPair, complete bool, err error) {
	projected := make([][]float64, len(ground)) // Qᵀ·Bᵀ·r
	masses := make([]float64, len(ground))
	for i, movement := range ground {
		masses[i] = dense.Dot(movement, movement)
	}
	for {
		// Solving T costs the cube of its size, so it waits for the basis to grow by a share.
		for size := len(l.columns); !l.exhausted() && len(l.columns) <= size+size/12; {
			l.step()
		}
		pairs, err := l.converged(modeTolerance)
		if err != nil {
			return nil, false, err
		}
		for i, movement := range ground {
			for _, q := range l.basis[len(projected[i]):len(l.columns)] {
				projected[i] = append(projected[i], dense.Dot(q, movement))
			}
		}
		count, repeats := g.choose(pairs, projected, masses)
		if repeats >= width {
			return nil, false, nil
		}
		// Only a converged pair beyond the wanted ones shows that the last period is complete.
		if count < len(pairs) || l.exhausted() {
			return pairs[:count], true, nil
		}
	}
}

// choose counts the leading pairs that the goal takes, and the most of them that share a period.
func (g Goal) choose(pairs []ritzPair, projected [][]float64, masses []float64) (count, repeats int) {
	lacking := make([]float64, len(masses))
	floats.ScaleTo(lacking, g.MassShare, masses)
	for count < len(pairs) && pairs[count].value > shortestPeriod*shortestPeriod*pairs[0].value {
		first := count
		for count < len(pairs) && pairs[count].omega() <= pairs[first].omega()*(1+dense.SamePeriod) {
			for i := range lacking {
				participation := dense.Dot(pairs[count].coordinates, projected[i])
				lacking[i] -= participation * participation
			}
			count++
		}
		repeats = max(repeats, count-first)
		if count >= g.Modes || g.MassShare > 0 && floats.Max(lacking) <= 0 {
			break
		}
	}
	return count, repeats
}

func (p ritzPair) omega() float64 { return 1 / math.Sqrt(p.value) }

// newModes derives the modes, and what they miss, from their weighted shapes y.
func (s *Solver) newModes(masses *Masses, pairs []ritzPair, weighted *mat.Dense) *Modes {
	m := &Modes{Directions: make([]Direction, len(masses.ground))}
	var loads [][]float64
	for mode, pair := range pairs {
		m.Omega, loads = append(m.Omega, pair.omega()), append(loads, weighted.RawRowView(mode))
	}
	dense.AlignEqualModes(m.Omega, weighted, masses.ground)
	missed := make([][]float64, len(masses.ground))
	for i, movement := range masses.ground {
		d := &m.Directions[i]
		missed[i] = slices.Clone(movement)
		for _, y := range loads {
			participation := dense.Dot(y, movement)
			dense.AddScaled(missed[i], -participation, y)
			d.Participation = append(d.Participation, participation)
		}
		d.Mass, d.MissingMass = dense.Dot(movement, movement), dense.Dot(missed[i], missed[i])
	}

	vectors := s.newVectors(len(missed))
	masses.load(vectors, missed)
	missingLoads := vectors.Slices()
	for i, residual := range s.Solve(missingLoads) {
		m.Directions[i].MissingLoad, m.Directions[i].Residual = missingLoads[i], residual
	}
	for block := range slices.Chunk(loads, firstWidth) {
		vectors = s.newVectors(len(block))
		masses.load(vectors, block)
		s.solveInPlace(vectors)
		m.Shapes = append(m.Shapes, vectors.Slices()...)
	}
	for mode, shape := range m.Shapes {
		floats.Scale(m.Omega[mode]*m.Omega[mode], shape)
	}
	return m
}
