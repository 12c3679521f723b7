package solve

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/internal/sparse"
)

// The ways in which a nonlinear solution fails.
var (
	ErrUnstable = errors.New("solve: the model runs away under its constant loads")
	ErrStalled  = errors.New("solve: equilibrium was not found")
)

const (
	// tolerance is the share of the loads that may be left unbalanced.
	tolerance      = 1e-6
	mostIterations = 120
	// longestMove, in m or radians, keeps an iteration from leaping over the ridge past which P-Δ wins.
	longestMove = 0.05
	// runaway is the movement within one solution that can only be a collapse.
	runaway = 1.0
	// leastShare is the part of the elastic stiffness that the tangent always keeps, so that a mechanism can be factorised.
	leastShare = 1e-7
)

// Balance moves to the nearest equilibrium, by Newton's method with a line search (Crisfield, Non-linear Finite
// Element Analysis of Solids and Structures, vol. 1, chapter 9). Equilibrium is the lowest point of an
// energy that is convex but for P-Δ, so the method reaches it from anywhere.
func (n *Nonlinear) Balance() error {
	start := slices.Clone(n.U)
	share, before := leastShare, math.Inf(1)
	n.evaluate()
	for iteration := range mostIterations {
		imbalance := n.Imbalance()
		if imbalance <= tolerance {
			return nil
		}
		if math.IsNaN(imbalance) {
			break // it would stay in the matrix's diagonal
		}
		// The last tangent serves to start with, and to finish where little is left and that falls fast.
		if n.recent != nil && share == leastShare && (iteration == 0 || imbalance < min(10*tolerance, before/2)) {
			n.search(n.direction(n.recent))
		} else {
			var err error
			if share, err = n.iterate(share); err != nil {
				return err
			}
		}
		before = imbalance
		if floats.Distance(n.U, start, math.Inf(1)) > runaway {
			return ErrUnstable
		}
	}
	return ErrStalled
}

// iterate takes a step of Newton's, and returns the share of the elastic stiffness for the next.
func (n *Nonlinear) iterate(share float64) (float64, error) {
	n.recent = nil
	factor, used, err := n.factorise(share)
	if err != nil {
		return 0, err
	}
	if n.pattern != nil && used == leastShare {
		n.recent = factor
	}
	// A short step shows that the tangent promised too much, and a stiffer one aims better.
	if n.search(n.direction(factor)) < 0.1 {
		return min(1e-2, max(1e-5, 10*used)), nil
	}
	return max(leastShare, used/10), nil
}

// Control adds a pattern of loads whose [Nonlinear.Factor] is unknown. From then on a solution keeps the
// displacement that the pattern works on, which grows in any mechanism and leaves the equations symmetric.
// It returns how the model starts to move under the pattern, or [ErrUnstable] if its tangent is not positive.
func (n *Nonlinear) Control(pattern fe.Gauge) ([]float64, error) {
	n.evaluate()
	tangent, share, err := n.factorise(leastShare)
	if err != nil || share > leastShare {
		return nil, ErrUnstable
	}
	n.pattern = make([]float64, len(n.U))
	pattern.Load(n.pattern, 1)
	heading := tangent.Solve([][]float64{n.pattern})[0]

	// A spring on that displacement changes no solution, and keeps the matrix positive on a falling curve.
	t := make([]sparse.Share, len(pattern))
	for i, term := range pattern {
		t[i] = sparse.Share{Unknown: term.DOF, Weight: term.Weight}
	}
	n.matrix.AddTransformed(t, []float64{10 / pattern.Read(heading)}, 1)
	n.factor = sparse.Factor{}
	return heading, nil
}

// direction returns Newton's step, less what would do work against the pattern.
func (n *Nonlinear) direction(factor *sparse.Solver) []float64 {
	if n.pattern == nil {
		return factor.Solve([][]float64{n.residual})[0]
	}
	both := factor.Solve([][]float64{n.residual, n.pattern})
	floats.AddScaled(both[0], -floats.Dot(n.pattern, both[0])/floats.Dot(n.pattern, both[1]), both[1])
	return both[0]
}

// search moves along a direction to near where the energy stops falling, and returns the share of it that it went.
func (n *Nonlinear) search(direction []float64) float64 {
	const flatEnough = 0.3
	first, at := floats.Dot(direction, n.residual), 0.0
	fall := func(length float64) float64 {
		floats.AddScaled(n.U, length-at, direction)
		at = length
		n.evaluate()
		return floats.Dot(direction, n.residual)
	}
	longest := longestMove / floats.Norm(direction, math.Inf(1))
	low, lowFall, high := 0.0, first, min(1, longest)
	highFall := fall(high)
	for highFall > flatEnough*first && high < longest {
		low, lowFall, high = high, highFall, min(3*high, longest)
		highFall = fall(high)
	}
	for latest, tries := highFall, 0; highFall < 0 && math.Abs(latest) > flatEnough*first && tries < 30; tries++ {
		// The secant crawls where the slope has a sharp kink, so it is kept away from the ends.
		share := min(0.8, max(0.2, lowFall/(lowFall-highFall)))
		if latest = fall(low + share*(high-low)); latest > 0 {
			low, lowFall = at, latest
		} else {
			high, highFall = at, latest
		}
	}
	return at
}
