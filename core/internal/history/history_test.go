package history

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/deriva-sismo/deriva/core/internal/dynamics"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

// twisting returns two storeys of 3 and 4 m whose masses lie off the centre of stiffness.
func twisting() *dynamics.Building {
	corners := []model.Point{{-5, -3}, {5, -3}, {5, 3}, {-5, 3}}
	b := &dynamics.Building{Stiffness: mat.NewSymDense(6, nil), Floors: []dynamics.Floor{
		{Height: 3, Mass: 60, PolarMass: 700, Centre: model.Point{1, 0.5}, Outline: corners, Points: corners},
		{Height: 4, Mass: 40, PolarMass: 450, Centre: model.Point{-0.5, 0.8}, Outline: corners, Points: corners},
	}}
	for i, k := range []float64{30e3, 45e3, 600e3} {
		b.Stiffness.SetSym(i, i, 2*k)
		b.Stiffness.SetSym(i, i+3, -k)
		b.Stiffness.SetSym(i+3, i+3, k)
	}
	return b
}

func shaking(samples int) Ground {
	g := Ground{Dt: 0.01}
	for k := range samples {
		time := float64(k) * g.Dt
		g.Along[0] = append(g.Along[0], 2*math.Cos(9*time+time*time))
		g.Along[1] = append(g.Along[1], 1.5*math.Sin(31*time-2*time*time))
	}
	return g
}

// direct integrates M·ü + C·u̇ + K·u = −M·r·a on the floors' own DOFs, with
// no modes, and returns u and the absolute acceleration at each sample.
func direct(b *dynamics.Building, centres []model.Point, damping float64, g Ground) (u, absolute [][]float64) {
	mass := mat.NewDense(6, 6, nil)
	for i, f := range b.Floors {
		x, y, m := centres[i][0], centres[i][1], f.Mass
		mass.Slice(3*i, 3*i+3, 3*i, 3*i+3).(*mat.Dense).Copy(mat.NewDense(3, 3, []float64{
			m, 0, -m * y, 0, m, m * x, -m * y, m * x, f.PolarMass + m*(x*x+y*y)}))
	}
	// Equal damping in every mode is M⁻¹C = 2ζ·√(M⁻¹K); Newton's iteration gives the root.
	var square, quotient mat.Dense
	_ = square.Solve(mass, b.Stiffness)
	root := mat.DenseCopyOf(mat.NewDiagDense(6, []float64{30, 30, 30, 30, 30, 30}))
	for range 8 {
		_ = quotient.Solve(root, &square)
		root.Add(root, &quotient)
		root.Scale(0.5, root)
	}
	const parts = 400
	h := g.Dt / parts
	position, velocity := make([]float64, 6), make([]float64, 6)
	restoring := func(i int) float64 {
		return -floats.Dot(square.RawRowView(i), position) - 2*damping*floats.Dot(root.RawRowView(i), velocity)
	}
	for k := range g.samples() {
		u, absolute = append(u, append([]float64(nil), position...)), append(absolute, make([]float64, 6))
		for i := range 6 {
			absolute[k][i] = restoring(i)
		}
		for part := 0; part < parts && k+1 < g.samples(); part++ {
			floats.AddScaled(position, h/2, velocity)
			for i := range 6 {
				ground := 0.0
				if i%3 < 2 {
					along := g.Along[i%3]
					ground = along[k] + (along[k+1]-along[k])*(float64(part)+0.5)/parts
				}
				velocity[i] += h * (restoring(i) - ground)
			}
			floats.AddScaled(position, h/2, velocity)
		}
	}
	return u, absolute
}

func TestPeaksAgreeWithDirectIntegration(t *testing.T) {
	const damping = 0.03
	b, g := twisting(), shaking(300)
	// A share of 0.05 of the 6 m extent moves the masses 0.3 m along y.
	centres := []model.Point{{1, 0.8}, {-0.5, 1.1}}
	system, err := NewSystem(b, dynamics.Shift{Axis: model.Point{0, 1}, Share: 0.05}, damping)
	if err != nil {
		t.Fatal(err)
	}
	u, absolute := direct(b, centres, damping, g)
	var lower, upper Storey[float64]
	raise := func(peak *float64, value float64) { *peak = max(*peak, math.Abs(value)) }
	for k, at := range u {
		lowerShear, upperShear := 30e3*at[0], 30e3*(at[3]-at[0])
		raise(&lower.Shear, lowerShear)
		raise(&lower.Overturning, 3*lowerShear+4*upperShear)
		raise(&lower.Acceleration, absolute[k][0]-centres[0][1]*absolute[k][2])
		raise(&upper.Shear, 45e3*(at[4]-at[1]))
		raise(&upper.Acceleration, absolute[k][4]+centres[1][0]*absolute[k][5])
		for _, side := range []float64{-1, 1} {
			raise(&lower.Drift, (at[0]+3*side*at[2])/3)
			raise(&upper.Displacement, at[4]+5*side*at[5])
			raise(&upper.Drift, (at[4]-at[1]+5*side*(at[5]-at[2]))/4)
		}
	}
	const tolerance = 5e-4
	peaks := system.StoreyPeaks(g)
	x, y := peaks[model.X][0], peaks[model.Y][1]
	expect.Listed(t, expect.Records, "Direct integration").Relative("Two twisting storeys: peak base shear, kN", x.Shear, lower.Shear, tolerance)
	expect.Relative(t, "x overturning", x.Overturning, lower.Overturning, tolerance)
	expect.Relative(t, "x drift", x.Drift, lower.Drift, tolerance)
	expect.Relative(t, "x acceleration", x.Acceleration, lower.Acceleration, tolerance)
	expect.Relative(t, "y shear", y.Shear, upper.Shear, tolerance)
	expect.Relative(t, "y displacement", y.Displacement, upper.Displacement, tolerance)
	expect.Relative(t, "y drift", y.Drift, upper.Drift, tolerance)
	expect.Relative(t, "y acceleration", y.Acceleration, upper.Acceleration, tolerance)

	traces := system.StoreyHistories(g, 1)[model.Y]
	expect.Relative(t, "traced drift", traces.Drift.Peak(), upper.Drift, tolerance)
	expect.Relative(t, "last shear", traces.Shear[299], 45e3*(u[299][4]-u[299][1]), 10*tolerance)
	var twist []float64
	for _, floors := range system.FloorMovements(g, 7) {
		twist = append(twist, floors[1][2])
	}
	for frame, got := range twist {
		if want := u[7*frame][5]; math.Abs(got-want) > tolerance*model.Samples(twist).Peak() {
			t.Errorf("frame %d turns %g, want %g", frame, got, want)
		}
	}
	if len(twist) != 43 {
		t.Errorf("%d frames", len(twist))
	}
}

func TestDashpotsActOnAFlexibleBase(t *testing.T) {
	// A very stiff floor on a sliding base is one oscillator, here of 10 rad/s and 20% damping.
	const mass, spring, dashpot, stiff = 100.0, 1e4, 400.0, 1e10
	b := &dynamics.Building{
		Stiffness: mat.NewSymDense(9, nil),
		Floors:    []dynamics.Floor{{Height: 3, Mass: 0.9 * mass, PolarMass: 500, Points: []model.Point{{}}}},
		Base: &dynamics.Base{
			Centres: []model.Point{{}}, Under: []int{0},
			Springs:  []float64{spring, spring, stiff, stiff, stiff, stiff},
			Masses:   []float64{0.1 * mass, 0.1 * mass, 1, 1, 1, 1},
			Dashpots: []float64{dashpot, dashpot, 0, 0, 0, 0},
		},
	}
	for floor, body := range []int{3, 4, 8} {
		b.Stiffness.SetSym(floor, floor, stiff)
		b.Stiffness.SetSym(body, body, stiff)
		b.Stiffness.SetSym(floor, body, -stiff)
	}
	system, err := NewSystem(b, dynamics.Shift{}, 0.05)
	if err != nil {
		t.Fatal(err)
	}
	g := Ground{Dt: 0.002, Along: [2][]float64{make([]float64, 300), make([]float64, 300)}}
	floats.AddConst(2, g.Along[model.X])
	const ratio = 0.05 + 0.2
	overshoot := 1 + math.Exp(-math.Pi*ratio/math.Sqrt(1-ratio*ratio))
	expect.Relative(t, "displacement", system.StoreyPeaks(g)[model.X][0].Displacement, overshoot*2*mass/spring, 1e-4)
}
