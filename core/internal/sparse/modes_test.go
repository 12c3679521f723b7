package sparse

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/deriva-sismo/deriva/internal/expect"
)

func solverOf(t testing.TB, m *Matrix) *Solver {
	t.Helper()
	factor, err := m.Factor()
	if err != nil {
		t.Fatal(err)
	}
	solver, err := factor.Solver(nil)
	if err != nil {
		t.Fatal(err)
	}
	return solver
}

func modesOf(t testing.TB, m *Matrix, masses *Masses, goal Goal) *Modes {
	t.Helper()
	modes, err := solverOf(t, m).Modes(masses, goal)
	if err != nil {
		t.Fatal(err)
	}
	return modes
}

// shearBuildings returns separate buildings of unit masses, with one stiffness for all the storeys of each.
func shearBuildings(storeys int, stiffnesses ...float64) (*Matrix, *Masses) {
	m, masses := NewMatrix(storeys*len(stiffnesses), 0), NewMasses(1)
	for building, k := range stiffnesses {
		below := -1
		for floor := building * storeys; floor < (building+1)*storeys; floor++ {
			m.Add([]int{below, floor}, spring(k))
			masses.Add(1, []int{floor}, []float64{1}, []float64{1})
			below = floor
		}
	}
	return m, masses
}

// shearOmega is the frequency of a uniform shear building's mode, counted from 0.
func shearOmega(storeys, mode int, k float64) float64 {
	return 2 * math.Sqrt(k) * math.Sin(float64(2*mode+1)*math.Pi/float64(4*storeys+2))
}

// shearMass is that mode's effective mass.
func shearMass(storeys, mode int) float64 {
	return math.Pow(math.Tan(float64(2*mode+1)*math.Pi/float64(4*storeys+2)), -2) / float64(2*storeys+1)
}

func TestModesOfAShearBuilding(t *testing.T) {
	listed := expect.Listed(t, expect.Mechanics, "Closed form")
	for _, storeys := range []int{1, 2, 7, 8, 9, 40, 1000} {
		for _, k := range []float64{1e-9, 900, 1e12} {
			m, masses := shearBuildings(storeys, k)
			modes := modesOf(t, m, masses, Goal{Modes: 30})
			if len(modes.Omega) != min(storeys, 30) {
				t.Fatalf("%d storeys have %d modes", storeys, len(modes.Omega))
			}
			for mode, omega := range modes.Omega {
				listed.Relative("Sparse eigensolver, shear building: frequency, rad/s", omega, shearOmega(storeys, mode, k), 1e-9)
				expect.Relative(t, "effective mass", modes.Directions[0].Participation[mode]*modes.Directions[0].Participation[mode], shearMass(storeys, mode), 1e-6)
			}
		}
	}
}

func TestTheSearchStopsAtAShareOfTheMass(t *testing.T) {
	const storeys = 200
	m, masses := shearBuildings(storeys, 900)
	for _, share := range []float64{0.5, 0.9, 0.99} {
		want := 0
		for sum := 0.0; sum < share*storeys; want++ {
			sum += shearMass(storeys, want)
		}
		if got := len(modesOf(t, m, masses, Goal{Modes: storeys, MassShare: share}).Omega); got != want {
			t.Errorf("%g of the mass took %d modes, want %d", share, got, want)
		}
	}
	if got := len(modesOf(t, m, masses, Goal{Modes: 4, MassShare: 0.99}).Omega); got != 4 {
		t.Errorf("got %d modes, past the limit of 4", got)
	}
}

func TestNoModeOfARepeatedOrClusteredPeriodIsLost(t *testing.T) {
	for _, storeys := range []int{1, 3, 40} {
		for _, buildings := range []int{2, firstWidth, firstWidth + 1, 2*firstWidth + 3} {
			for _, spread := range []float64{0, 1e-12, 1e-9, 3e-8, 1e-6, 1e-5, 1e-3} {
				t.Run(fmt.Sprint(storeys, buildings, spread), func(t *testing.T) {
					stiffnesses := make([]float64, buildings)
					for i := range stiffnesses {
						stiffnesses[i] = 900 * (1 + spread*float64(i))
					}
					m, masses := shearBuildings(storeys, stiffnesses...)
					periods := min(storeys, 2)
					modes := modesOf(t, m, masses, Goal{Modes: periods * buildings})
					if len(modes.Omega) != periods*buildings {
						t.Fatalf("got %d modes, want %d", len(modes.Omega), periods*buildings)
					}
					for i, omega := range modes.Omega {
						expect.Relative(t, "frequency", omega, shearOmega(storeys, i/buildings, stiffnesses[i%buildings]), 1.001e-6)
					}
					found := 0.0
					for mode := range periods {
						found += shearMass(storeys, mode) * float64(buildings)
					}
					d := modes.Directions[0]
					expect.Absolute(t, "missing mass", d.MissingMass, d.Mass-found, 1e-7*d.Mass)
				})
			}
		}
	}
}

func TestARepeatedPeriodIsNotSplitAndOneModeTakesItsMass(t *testing.T) {
	m, masses := shearBuildings(20, 900, 900, 900, 900, 900, 900, 900, 900, 900, 900, 900)
	modes := modesOf(t, m, masses, Goal{Modes: 1})
	if len(modes.Omega) != 11 || modes.Omega[0] != modes.Omega[10] {
		t.Fatalf("got the frequencies %v, want 11 equal ones", modes.Omega)
	}
	expect.Relative(t, "effective mass", modes.Directions[0].Participation[0]*modes.Directions[0].Participation[0], 11*shearMass(20, 0), 1e-9)
}

// randomMasses returns masses that each move with two of the last freedoms, in sparse and in dense form.
func randomMasses(random *rand.Rand, count, among int, ground [][]float64) (*Masses, *mat.Dense) {
	n := len(ground[0])
	masses, whole := NewMasses(len(ground)), mat.NewDense(n, n, nil)
	for range count {
		a, b, arm := n-1-random.IntN(among), n-1-random.IntN(among), random.NormFloat64()
		mass, w := 0.5+random.Float64(), mat.NewVecDense(n, nil)
		w.SetVec(a, 1)
		w.SetVec(b, w.AtVec(b)+arm)
		whole.RankOne(whole, mass, w, w)
		masses.Add(mass, []int{a, -1, b}, []float64{1, 1, arm}, []float64{
			floats.Dot(w.RawVector().Data, ground[0]), floats.Dot(w.RawVector().Data, ground[1]),
		})
	}
	return masses, whole
}

// denseOmegas solves the same problem with gonum alone, as the eigenvalues of L⁻¹·M·L⁻ᵀ.
func denseOmegas(t *testing.T, k, m *mat.Dense) (omegas []float64) {
	n, _ := k.Dims()
	var cholesky mat.Cholesky
	var root mat.TriDense
	var weighted mat.Dense
	var eigen mat.EigenSym
	if !cholesky.Factorize(mat.NewSymDense(n, k.RawMatrix().Data)) {
		t.Fatal("the stiffness is not positive definite")
	}
	cholesky.LTo(&root)
	if err := root.InverseTri(&root); err != nil {
		t.Fatal(err)
	}
	weighted.Product(&root, m, root.T())
	if !eigen.Factorize(mat.NewSymDense(n, weighted.RawMatrix().Data), false) {
		t.Fatal("no eigenvalues")
	}
	values := eigen.Values(nil)
	for i := n - 1; i >= 0 && values[i] > 1e-12*values[n-1]; i-- {
		omegas = append(omegas, 1/math.Sqrt(values[i]))
	}
	return omegas
}

func expectSameVector(t *testing.T, what string, got, want []float64, tolerance float64) {
	t.Helper()
	expect.Absolute(t, what, floats.Distance(got, want, 2), 0, tolerance)
}

func TestModesAgreeWithADenseSolverAndAccountForAllTheMass(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 7))
	for _, c := range []struct{ inner, kept, masses, among, modes int }{
		{5, 0, 3, 5, 10},
		{30, 6, 90, 36, 100}, // all the modes
		{60, 6, 300, 6, 20},  // many masses on a few freedoms
		{300, 9, 120, 309, 25},
		{240, 0, 500, 240, 60},
	} {
		m, k := randomProblem(random, c.inner, c.kept)
		ground := randomVectors(random, 2, c.inner+c.kept)
		masses, mass := randomMasses(random, c.masses, c.among, ground)
		modes, want := modesOf(t, m, masses, Goal{Modes: c.modes}), denseOmegas(t, k, mass)
		if len(modes.Omega) != min(c.modes, len(want)) {
			t.Fatalf("%+v: got %d modes of %d", c, len(modes.Omega), len(want))
		}
		for i, shape := range modes.Shapes {
			expect.Listed(t, expect.Mechanics, "gonum's dense solver").Relative(
				"Sparse eigensolver, singular mass matrix: frequency, rad/s", modes.Omega[i], want[i], 1e-9)
			inertia, elastic := times(mass, shape), times(k, shape)
			expect.Absolute(t, "φᵀMφ", floats.Dot(shape, inertia), 1, 1e-9)
			for _, other := range modes.Shapes[:i] {
				expect.Absolute(t, "ψᵀMφ", floats.Dot(other, inertia), 0, 1e-9)
			}
			floats.Scale(want[i]*want[i], inertia)
			expectSameVector(t, "Kφ − ω²Mφ", elastic, inertia, 1e-7*floats.Norm(elastic, 2))
		}
		for i, d := range modes.Directions {
			load, static := times(mass, ground[i]), append([]float64(nil), d.Residual...)
			for mode, shape := range modes.Shapes {
				expect.Absolute(t, "Γ", d.Participation[mode], floats.Dot(shape, load), 1e-7*math.Sqrt(d.Mass))
				floats.AddScaled(static, d.Participation[mode]/(want[mode]*want[mode]), shape)
			}
			expect.Relative(t, "mass", d.Mass, floats.Dot(ground[i], load), 1e-12)
			expect.Relative(t, "modal and missing mass", floats.Dot(d.Participation, d.Participation)+d.MissingMass, d.Mass, 1e-12)
			expect.Absolute(t, "the missing load's resultant", floats.Dot(d.MissingLoad, ground[i]), d.MissingMass, 1e-12*d.Mass)
			expectSameVector(t, "static response", times(k, static), load, 1e-9*floats.Norm(load, 2))
			expectSameVector(t, "residual", times(k, d.Residual), d.MissingLoad, 1e-9*floats.Norm(load, 2))
		}
		if !reflect.DeepEqual(modes, modesOf(t, m, masses, Goal{Modes: c.modes})) {
			t.Errorf("%+v: a second run differs", c)
		}
	}
}

func TestUnusableMassesAreAnError(t *testing.T) {
	m, _ := shearBuildings(3, 900)
	for _, mass := range []float64{0, -1, math.NaN(), math.Inf(1)} {
		masses := NewMasses(1)
		masses.Add(5, []int{-1}, []float64{1}, []float64{1})
		masses.Add(mass, []int{2}, []float64{1}, []float64{1})
		_, err := solverOf(t, m).Modes(masses, Goal{Modes: 1})
		if err == nil || errors.Is(err, ErrNoMass) != (mass == 0) {
			t.Errorf("a mass of %g gives the error %v", mass, err)
		}
	}
}
