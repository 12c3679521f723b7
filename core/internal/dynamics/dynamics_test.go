package dynamics

import (
	"errors"
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/floats/scalar"
	"gonum.org/v1/gonum/mat"
	"pgregory.net/rapid"

	"github.com/deriva-sismo/deriva/core/model"
)

// spring is a storey's resistance along an axis, at a point.
type spring struct {
	storey    int
	at, axis  model.Point
	stiffness float64
}

var xAxis, yAxis = model.Point{1, 0}, model.Point{0, 1}

// springBuilding has floors of unit height on a square of side 10 about the origin.
func springBuilding(masses []float64, springs []spring) *Building {
	square := []model.Point{{-5, -5}, {5, -5}, {5, 5}, {-5, 5}}
	b := &Building{Stiffness: mat.NewSymDense(FloorDOFs*len(masses), nil)}
	for i, mass := range masses {
		b.Floors = append(b.Floors, Floor{Name: string(rune('1' + i)), Height: 1, Mass: mass, PolarMass: mass * 100 / 6, Outline: square, Points: square})
	}
	for _, s := range springs {
		row := mat.NewVecDense(b.DOFs(), nil)
		for _, term := range b.Drift(s.storey, s.at, s.axis) {
			row.SetVec(term.DOF, term.Weight)
		}
		b.Stiffness.SymRankOne(b.Stiffness, s.stiffness, row)
	}
	return b
}

// edges puts half of a stiffness on each side of a storey.
func edges(storey int, kx, ky float64) []spring {
	return []spring{
		{storey, model.Point{0, -5}, xAxis, kx / 2}, {storey, model.Point{0, 5}, xAxis, kx / 2},
		{storey, model.Point{-5, 0}, yAxis, ky / 2}, {storey, model.Point{5, 0}, yAxis, ky / 2},
	}
}

func mustModes(t interface{ Fatal(...any) }, b *Building, shift Shift) *Modes {
	modes, err := b.Modes(shift)
	if err != nil {
		t.Fatal(err)
	}
	return modes
}

func TestShiftedMassMatchesTheClosedForm(t *testing.T) {
	const m, kx, ky, e = 20.0, 4000.0, 9000.0, 0.5
	polar, twisting := m*100/6, 25*(kx+ky)
	modes := mustModes(t, springBuilding([]float64{m}, edges(0, kx, ky)), Shift{Axis: yAxis, Share: e / 10})

	// det(K − λM) = m·I·λ² − (kx(I + m·e²) + kθ·m)λ + kx·kθ, for sway along x and twist.
	a, b, c := m*polar, kx*(polar+m*e*e)+twisting*m, kx*twisting
	root := math.Sqrt(b*b - 4*a*c)
	for mode, want := range []float64{(b - root) / (2 * a), ky / m, (b + root) / (2 * a)} {
		if got := modes.Omega[mode] * modes.Omega[mode]; !scalar.EqualWithinRel(got, want, 1e-12) {
			t.Errorf("mode %d: ω² = %v, want %v", mode+1, got, want)
		}
	}
}

func TestModesSolveTheEigenproblemAndHoldAllTheMass(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		masses := rapid.SliceOfN(rapid.Float64Range(10, 500), 1, 6).Draw(t, "masses")
		var springs []spring
		for storey := range masses {
			for _, s := range edges(storey, 1, 1) {
				s.stiffness = rapid.Float64Range(1e3, 1e6).Draw(t, "stiffness")
				springs = append(springs, s)
			}
		}
		b := springBuilding(masses, springs)
		modes := mustModes(t, b, Shift{Axis: Axis(rapid.Float64Range(0, 180).Draw(t, "angle")), Share: 0.05})
		var sums [3]float64
		for mode, omega := range modes.Omega {
			ratios := modes.MassRatios(mode)
			floats.Add(sums[:], ratios[:])
			elastic := mat.NewVecDense(b.DOFs(), nil)
			elastic.MulVec(b.Stiffness, modes.Shapes.RowView(mode))
			elastic.AddScaledVec(elastic, -omega*omega, modes.Inertia.RowView(mode))
			if residual := elastic.Norm(2) / (omega * omega * floats.Norm(modes.Inertia.RawRowView(mode), 2)); residual > 1e-5 {
				t.Fatalf("mode %d: Kφ − ω²Mφ is %g of ω²Mφ", mode+1, residual)
			}
		}
		if !floats.EqualApprox(sums[:], []float64{1, 1, 1}, 1e-10) {
			t.Fatalf("mass ratios sum to %v", sums)
		}
	})
}

func TestEqualPeriodsAreAlignedWithTheAxes(t *testing.T) {
	var springs []spring
	for storey := range 3 {
		// Three frames at 120° are as stiff one way as any other.
		for _, angle := range []float64{10, 130, 250} {
			springs = append(springs, spring{storey, Across(Axis(angle)).Scale(5), Axis(angle), 1e4})
		}
	}
	modes := mustModes(t, springBuilding([]float64{30, 30, 20}, springs), Shift{})
	first, second := modes.MassRatios(0), modes.MassRatios(1)
	if modes.Omega[0] != modes.Omega[1] || first[model.Y] > 1e-20 || second[model.X] > 1e-20 || first[model.X] < 0.9 {
		t.Errorf("ω = %v, ratios %v and %v", modes.Omega[:2], first, second)
	}
}

func TestCentreOfRigidityOfOneStorey(t *testing.T) {
	springs := edges(0, 1000, 1000)
	springs[1].stiffness *= 3 // at y = 5
	springs[2].stiffness *= 4 // at x = −5
	b := springBuilding([]float64{10}, springs)
	mustModes(t, b, Shift{})
	if got, want := b.CentreOfRigidity(0), (model.Point{-3, 2.5}); got.Distance(want) > 1e-12 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestMechanismsAreNamed(t *testing.T) {
	centred := []spring{{1, model.Point{}, xAxis, 1000}, {1, model.Point{}, yAxis, 1000}}
	for name, c := range map[string]struct {
		upper []spring
		want  model.Problem
	}{
		"free along y":  {edges(1, 1000, 0), Sways.At(model.Place{Storey: "2"}, model.Text("Y"))},
		"all but free":  {edges(1, 1e-6, 1000), Sways.At(model.Place{Storey: "2"}, model.Text("X"))},
		"free to twist": {centred, Spins.At(model.Place{Storey: "2"})},
	} {
		springs := append(append(edges(0, 1000, 1000), c.upper...), edges(2, 1000, 1000)...)
		_, err := springBuilding([]float64{10, 10, 10}, springs).Modes(Shift{})
		if got, _ := errors.AsType[model.Problem](err); got.Error() != c.want.Error() {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
}

func TestAVeryStiffStoreyLeavesTheLongPeriodExact(t *testing.T) {
	b := springBuilding([]float64{10, 10}, append(edges(0, 1e18, 1e18), edges(1, 1000, 2000)...))
	if got := mustModes(t, b, Shift{}).Omega[0]; !scalar.EqualWithinRel(got, 10, 1e-12) {
		t.Errorf("ω = %v, want 10", got)
	}
}

func TestCombinations(t *testing.T) {
	modes := &Modes{Omega: []float64{9, 10}, Damping: []float64{0.05, 0.05}}
	perShape, ones := mat.NewDense(2, 1, []float64{3, -4}), []float64{1, 1}
	// ρ = 8β²(1+λ)λ^1.5 / [(1−λ²)² + 4β²λ(1+λ)²] = 0.47303 at λ = 0.9.
	if got, want := modes.Combine(CQC, perShape, ones)[0], math.Sqrt(25-24*0.47303); !scalar.EqualWithinRel(got, want, 1e-5) {
		t.Errorf("CQC = %v, want %v", got, want)
	}
	if got, want := modes.Combine(AbsSRSS, perShape, ones)[0], 0.25*7+0.75*5; got != want {
		t.Errorf("ABS and SRSS = %v, want %v", got, want)
	}
	equal := &Modes{Omega: []float64{10, 10}, Damping: modes.Damping}
	for _, rule := range []Combination{CQC, AbsSRSS} {
		if got := equal.Combine(rule, perShape, ones)[0]; !scalar.EqualWithinRel(got, 1, 1e-12) {
			t.Errorf("rule %d: modes of one period give %v, want their sum", rule, got)
		}
	}
}
