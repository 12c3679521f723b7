package element_test

import (
	"math"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/internal/fe/element"
	"github.com/deriva-sismo/deriva/internal/expect"
)

const modulus = 25e6

var skewPanel = element.WallPanel{
	Along: fe.Vector{0.6, 0.8, 0}, Width: 1.3, Height: 0.7, Thickness: 0.2, E: modulus, Poisson: 0.2, Cracking: 1,
}

func cornersOf(p *element.WallPanel) []fe.Vector {
	along, up := p.Along.Scale(p.Width), fe.Up.Scale(p.Height)
	return []fe.Vector{{}, along, along.Add(up), up}
}

func TestAWallPanelMovesFreelyAsARigidBody(t *testing.T) {
	p := skewPanel
	expectRigid(t, &p, cornersOf(&p)...)
	p.Cracking, p.Depth = 0.35, 3
	expectRigid(t, &p, cornersOf(&p)...)
}

func TestAWallPanelPassesThePatchTests(t *testing.T) {
	const ss, zz, sz = 1e-3, -2e-3, 1.5e-3
	p := &skewPanel
	want := p.Width * p.Height * p.Thickness * (modulus/(1-0.04)*(ss*ss+zz*zz+2*0.2*ss*zz) + modulus/2.4*sz*sz)
	got, _ := work(p, field(func(at fe.Vector) fe.Wrench {
		s, z := at.Dot(p.Along), at[2]
		return fe.Wrench{Force: p.Along.Scale(ss*s + sz/2*z).Add(fe.Up.Scale(zz*z + sz/2*s))}
	}).on(cornersOf(p)))
	expect.Relative(t, "constant strain", got, want, 1e-9)
	got, _ = work(p, field(func(at fe.Vector) fe.Wrench {
		s, z := at.Dot(p.Along), at[2]
		deflection, slopeS, slopeZ := (ss*s*s+zz*z*z+sz*s*z)/2, ss*s+sz/2*z, zz*z+sz/2*s
		return fe.Wrench{Force: p.Along.Cross(fe.Up).Scale(deflection), Moment: p.Along.Scale(slopeZ).Add(fe.Up.Scale(-slopeS))}
	}).on(cornersOf(p)))
	expect.Relative(t, "constant curvature", got, want*p.Thickness*p.Thickness/12, 1e-9)
}

// The wall is 1 m long, 0.2 m thick and wallHeight high, with no Poisson's effect.
const wallHeight = 6.0

// stack returns the nodes of a wall one panel wide, two at each level from its fixed foot up, and that panel.
func stack(rows int) (*fe.Model, *element.WallPanel) {
	p := &element.WallPanel{Along: fe.Global[0], Width: 1, Height: wallHeight / float64(rows), Thickness: 0.2, E: modulus, Cracking: 1}
	m := new(fe.Model)
	for node := range 2 * (rows + 1) {
		m.AddNode(fe.Vector{float64(node % 2), 0, float64(node/2) * p.Height})
	}
	m.Fix(0, fe.AllComponents...)
	m.Fix(1, fe.AllComponents...)
	return m, p
}

// expectWallConverges wants the error of a constant curvature in each row, 1/4n² of the sway in bending.
// A panel that knows its wall's depth has none. Rows taller than wide would show the drilling spring too.
func expectWallConverges(t *testing.T, sway func(rows int, depth float64) float64) {
	t.Helper()
	bending, shear := wallHeight*wallHeight*wallHeight/(3*modulus*0.2/12), wallHeight/(modulus/2*0.2)
	for _, rows := range []int{6, 12, 24} {
		expect.Relative(t, "sway", sway(rows, 0), bending*(1-1/float64(4*rows*rows))+shear, 1e-3)
		expect.Relative(t, "sway with the residual flexibility", sway(rows, 1), bending+shear, 1e-3)
	}
}

func TestWallPanelsConvergeToBeamTheory(t *testing.T) {
	wall := func(rows int, depth float64) *fe.Model {
		m, p := stack(rows)
		p.Depth = depth
		for row := range rows {
			m.Add(p, 2*row, 2*row+1, 2*row+3, 2*row+2)
		}
		return m
	}
	expectWallConverges(t, func(rows int, depth float64) float64 {
		return deflect(wall(rows, depth), fe.Global.Unit(fe.UX), 2*rows, 2*rows+1).Force[0]
	})
	across := wallHeight*wallHeight*wallHeight/(3*modulus*0.008/12) + wallHeight/(modulus/2*0.2*5/6)
	expect.Relative(t, "out of its plane", deflect(wall(3, 0), fe.Global.Unit(fe.UY), 6, 7).Force[1], across, 1e-9)
}

// elasticFibres is a rectangle with the given E·A.
type elasticFibres float64

func (f elasticFibres) Respond(e [2]float64) (forces [2]float64, stiffness [3]float64) {
	k := float64(f) / 6
	return [2]float64{k * (2*e[0] + e[1]), k * (e[0] + 2*e[1])}, [3]float64{2 * k, k, 2 * k}
}

func (elasticFibres) Commit([2]float64) bool { return false }

func TestAFibreWallMovesFreelyAndPassesThePatchTest(t *testing.T) {
	const strain, slip = 1e-3, 2e-3
	_, p := stack(2)
	corners := cornersOf(p)
	corners = append(corners, corners[0], corners[3])
	for _, kink := range []float64{0, 0.5} {
		w := element.NewFibreWall(p, elasticFibres(modulus*0.2), kink)
		respond := func(f field) {
			var v, q fe.Basic
			for i, row := range w.Deformations() {
				v[i] = row.On([]int{0, 1, 2, 3, 4, 5}).Read(f.on(corners))
			}
			w.Respond(&v, &q)
		}
		for _, motion := range rigidMotions() {
			respond(motion)
			expect.Absolute(t, "force in a rigid motion", math.Hypot(w.Tension(), w.Shear()), 0, 1e-6)
		}
		respond(func(at fe.Vector) fe.Wrench { return fe.Wrench{Force: fe.Vector{slip * at[2], 0, strain * at[2]}} })
		expect.Relative(t, "tension", w.Tension(), modulus*0.2*strain, 1e-12)
		expect.Relative(t, "shear", w.Shear(), modulus/2*0.2*slip, 1e-12)
	}
}

func TestFibreWallsConvergeToBeamTheory(t *testing.T) {
	expectWallConverges(t, func(rows int, depth float64) float64 {
		m, p := stack(rows)
		p.Depth = depth
		for row := range rows {
			left, right := 2*row+2, 2*row+3
			m.Fix(left, fe.UY, fe.RX, fe.RY, fe.RZ)
			m.Fix(right, fe.UX, fe.UY, fe.RX, fe.RY, fe.RZ)
			m.AddInelastic(element.NewFibreWall(p, elasticFibres(modulus*0.2), 0.5), left-2, right-2, right, left, left-2, left)
		}
		return 0.01 / pushTo(t, m, 2*rows, 0.01, 1)
	})
}
