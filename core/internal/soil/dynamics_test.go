package soil

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/deriva-sismo/deriva/core/internal/dynamics"
	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

// twoStoreys returns a shear building, with its masses off centre, on a mat with heavy dashpots.
func twoStoreys() *dynamics.Building {
	const floors, height, first = 2, 3.0, 2 * dynamics.FloorDOFs
	k := mat.NewSymDense(first+fe.NodeDOFs, nil)
	b := &dynamics.Building{Stiffness: k, Base: &dynamics.Base{
		Centres:  []model.Point{{}},
		Masses:   []float64{40, 40, 40, 300, 400, 700},
		Springs:  []float64{9e4, 8e4, 1e5, 2e6, 3e6, 4e6},
		Dashpots: []float64{3000, 2500, 4000, 2e4, 5e4, 3e4},
	}}
	for floor := range floors {
		b.Floors = append(b.Floors, dynamics.Floor{Height: height, Mass: 100, PolarMass: 1500, Centre: model.Point{0.8, -0.5}})
		for axis, stiffness := range []float64{6e4, 9e4, 2e6} {
			strain := mat.NewVecDense(first+fe.NodeDOFs, nil)
			strain.SetVec(3*floor+axis, 1)
			if floor > 0 {
				strain.SetVec(axis, -1)
			} else {
				strain.SetVec(first+[]int{fe.UX, fe.UY, fe.RZ}[axis], -1)
			}
			strain.SetVec(first+fe.RY, []float64{-height, 0, 0}[axis])
			strain.SetVec(first+fe.RX, []float64{0, height, 0}[axis])
			k.SymRankOne(k, stiffness, strain)
		}
	}
	return b
}

func massMatrix(b *dynamics.Building) *mat.SymDense {
	m := mat.NewSymDense(b.DOFs(), nil)
	for i, floor := range b.Floors {
		x, y, twist := 3*i, 3*i+1, 3*i+2
		m.SetSym(x, x, floor.Mass)
		m.SetSym(y, y, floor.Mass)
		m.SetSym(x, twist, -floor.Mass*floor.Centre[1])
		m.SetSym(y, twist, floor.Mass*floor.Centre[0])
		m.SetSym(twist, twist, floor.PolarMass+floor.Mass*floor.Centre.Dot(floor.Centre))
	}
	for i, mass := range b.Base.Masses {
		m.SetSym(b.BodyDOF(0)+i, b.BodyDOF(0)+i, mass)
	}
	return m
}

func times(a mat.Matrix, x []float64) []float64 {
	var product mat.VecDense
	product.MulVec(a, mat.NewVecDense(len(x), x))
	return product.RawVector().Data
}

// centralDifferences integrates M·ü + C·u̇ + K·u = −M·r·a in the building's own
// DOFs, and returns the displacements and absolute accelerations at the samples.
func centralDifferences(t *testing.T, b *dynamics.Building, c *mat.Dense, ax, ay []float64, dt float64) (u, acceleration [][]float64) {
	t.Helper()
	const substeps = 400
	n, h, m, k := b.DOFs(), dt/substeps, massMatrix(b), b.SupportedStiffness()
	var effective, inverse mat.Dense
	effective.Scale(h/2, c)
	effective.Add(&effective, m)
	if err := inverse.Inverse(&effective); err != nil {
		t.Fatal(err)
	}
	now, velocity := make([]float64, n), make([]float64, n) // the velocity is half a step behind
	for step := range (len(ax)-1)*substeps + 1 {
		sample, share := step/substeps, float64(step%substeps)/substeps
		next := min(sample+1, len(ax)-1)
		ground := make([]float64, n)
		for first := 0; first <= b.BodyDOF(0); first += 3 {
			ground[first], ground[first+1] = ax[sample]+share*(ax[next]-ax[sample]), ay[sample]+share*(ay[next]-ay[sample])
		}
		force := times(m, ground)
		floats.Add(force, times(k, now))
		floats.Add(force, times(c, velocity))
		slowing := times(&inverse, force)
		if share == 0 {
			u, acceleration = append(u, append([]float64{}, now...)), append(acceleration, floats.SubTo(ground, ground, slowing))
		}
		floats.AddScaled(velocity, -h, slowing)
		floats.AddScaled(now, h, velocity)
	}
	return u, acceleration
}

// worstMiss returns the largest difference in a DOF, as a share of that DOF's peak.
func worstMiss(got, want [][]float64) float64 {
	worst := 0.0
	for dof := range want[0] {
		var peak, miss float64
		for sample := range want {
			peak = max(peak, math.Abs(want[sample][dof]))
			miss = max(miss, math.Abs(got[sample][dof]-want[sample][dof]))
		}
		worst = max(worst, miss/max(peak, 1e-9))
	}
	return worst
}

func TestCoupledHistoryAgreesWithDirectIntegration(t *testing.T) {
	const dt, samples, ratio = 0.02, 120, 0.05
	b := twoStoreys()
	modes, err := b.Modes(dynamics.Shift{})
	if err != nil {
		t.Fatal(err)
	}
	random := rand.New(rand.NewPCG(1, 2))
	ax, ay := make([]float64, samples), make([]float64, samples)
	for i := 1; i < samples; i++ {
		ax[i] = random.NormFloat64()
		if i < samples/2 {
			ay[i] = random.NormFloat64()
		}
	}
	c := mat.NewDense(b.DOFs(), b.DOFs(), nil)
	for mode, omega := range modes.Omega {
		c.RankOne(c, 2*ratio*omega, modes.Inertia.RowView(mode), modes.Inertia.RowView(mode))
	}
	for i, dashpot := range b.Base.Dashpots {
		at := b.BodyDOF(0) + i
		c.Set(at, at, c.At(at, at)+dashpot)
	}
	wantU, wantA := centralDifferences(t, b, c, ax, ay, dt)

	var u, acceleration [][]float64
	NewCoupled(modes, b.Base.Dashpots, ratio, dt).Run(ax, ay[:samples/2], func(_ int, q, a []float64) {
		u, acceleration = append(u, times(modes.Shapes.T(), q)), append(acceleration, times(modes.Shapes.T(), a))
	})
	if missU, missA := worstMiss(u, wantU), worstMiss(acceleration, wantA); !(missU < 1e-4 && missA < 1e-4) {
		t.Errorf("displacements miss by %.2g and accelerations by %.2g of their peaks", missU, missA)
	}

	// The test means something only if dropping the coupling would fail it.
	var modal, classical mat.Dense
	modal.Product(modes.Shapes, c, modes.Shapes.T())
	classical.Product(modes.Inertia.T(), modal.DiagView(), modes.Inertia)
	if uncoupled, _ := centralDifferences(t, b, &classical, ax, ay, dt); worstMiss(uncoupled, wantU) < 0.05 {
		t.Error("the coupling makes no difference in this building")
	}
}

// Under a steady acceleration the building comes to rest at its static displacement, however stiff its springs.
func TestCoupledHistoryOnVeryStiffSprings(t *testing.T) {
	b := twoStoreys()
	floats.Scale(1e15, b.Base.Springs)
	floats.Scale(1e8, b.Base.Dashpots)
	modes, err := b.Modes(dynamics.Shift{})
	if err != nil {
		t.Fatal(err)
	}
	steady := make([]float64, 3000)
	floats.AddConst(1, steady)
	var last []float64
	NewCoupled(modes, b.Base.Dashpots, 0.05, 0.01).Run(steady, nil, func(_ int, q, _ []float64) { last = times(modes.Shapes.T(), q) })
	expect.Relative(t, "roof", last[3], -(200+100)/6e4, 1e-7)
}

func TestRockingFindsARigidTiltAndIgnoresTheRest(t *testing.T) {
	bodies := []Body{
		{Centre: model.Point{100, 50}, Springs: [fe.NodeDOFs]float64{1, 1, 3, 2, 5, 1}},
		{Centre: model.Point{106, 51}, Springs: [fe.NodeDOFs]float64{1, 1, 7, 4, 1, 1}},
		{Centre: model.Point{102, 58}, Springs: [fe.NodeDOFs]float64{1, 1, 2, 9, 6, 1}},
	}
	for count := 1; count <= len(bodies); count++ {
		var u []float64
		for _, body := range bodies[:count] {
			const rollX, rollY, settlement = 0.003, 0.002, 0.4
			u = append(u, 1, 2, settlement+rollX*body.Centre[1]-rollY*body.Centre[0], rollX, rollY, 3)
		}
		weights := rocking(bodies[:count])
		expect.Relative(t, "drift along x", floats.Dot(weights[model.X], u), 0.002, 1e-10)
		expect.Relative(t, "drift along y", floats.Dot(weights[model.Y], u), -0.003, 1e-10)
	}
}
