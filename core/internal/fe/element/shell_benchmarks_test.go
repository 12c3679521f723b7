package element

import (
	"math"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/internal/expect"
)

func whole(modulus, poisson, thickness float64) ShellSection {
	return NewShellSection(modulus, poisson, thickness, 1, 1)
}

// cooksMembrane returns the deflection at the middle of the loaded edge.
func cooksMembrane(t *testing.T, c cut, n int) float64 {
	m := newShellMesh(t, NewShellSection(1, 1.0/3, 1, 1, 0), c).fill(n, n, func(a, b float64) fe.Vector {
		return fe.Vector{48 * a, 44*a + b*(44-28*a)}
	})
	m.fixWhere(2, 0, fe.UZ, fe.RX, fe.RY)
	m.fixWhere(0, 0, fe.AllComponents...)
	m.loadEnd(fe.Vector{0, 1, 0})
	return m.solve().at(m.grid[n][n/2])[fe.UY]
}

// cylinder returns a part of one whose axis is x, from its crown to an angle on the side of +y, with symmetry
// at the crown and at x = 0, and a diaphragm at its other end.
func cylinder(t *testing.T, section ShellSection, c cut, n int, radius, length, angle float64) *shellMesh {
	m := newShellMesh(t, section, c).fill(n, n, func(a, b float64) fe.Vector {
		return fe.Vector{length * a, radius * math.Sin(angle*b), radius * math.Cos(angle*b)}
	})
	m.fixWhere(0, 0, fe.UX, fe.RY, fe.RZ)
	m.fixWhere(1, 0, fe.UY, fe.RX, fe.RZ)
	m.fixWhere(0, length, fe.UY, fe.UZ, fe.RX)
	return m
}

// scordelisLo returns the deflection at the middle of the free edge.
func scordelisLo(t *testing.T, c cut, n int) float64 {
	m := cylinder(t, whole(4.32e8, 0, 0.25), c, n, 25, 25, 40*math.Pi/180)
	m.spread(fe.Vector{0, 0, -90})
	return -m.solve().at(m.grid[0][n])[fe.UZ]
}

// pinchedCylinder returns the deflection under the load.
func pinchedCylinder(t *testing.T, c cut, n int) float64 {
	m := cylinder(t, whole(3e6, 0.3, 3), c, n, 300, 300, math.Pi/2)
	m.fixWhere(2, 0, fe.UZ, fe.RX, fe.RY)
	m.load(m.grid[0][0], fe.Wrench{Force: fe.Vector{0, 0, -0.25}})
	return -m.solve().at(m.grid[0][0])[fe.UZ]
}

// twistedBeam returns the tip's deflection along a unit load.
func twistedBeam(t *testing.T, c cut, axis int) float64 {
	m := newShellMesh(t, whole(29e6, 0.22, 0.32), c).fill(12, 2, func(a, b float64) fe.Vector {
		sin, cos := math.Sincos(a * math.Pi / 2)
		return fe.Vector{12 * a, 1.1 * (b - 0.5) * cos, 1.1 * (b - 0.5) * sin}
	})
	m.fixWhere(0, 0, fe.AllComponents...)
	m.loadEnd(fe.Global[axis])
	return m.solve().at(m.grid[12][1])[axis]
}

// expectConvergence checks that each halving of the cells, from 4 × 4 on, leaves at most a share of the error.
func expectConvergence(t *testing.T, what string, want, share float64, solve func(n int) float64) {
	t.Helper()
	last := math.Inf(1)
	for _, n := range []int{4, 8, 16} {
		miss := math.Abs(solve(n)/want - 1)
		// Below a thousandth, the reference's own digits tell.
		if !(miss <= share*last || miss < 1e-3) {
			t.Errorf("%s: the error is %.2g on %d × %d, and %.2g on half as many", what, miss, n, n, last)
		}
		last = miss
	}
}

func TestCooksMembrane(t *testing.T) {
	const want = 23.96
	listed := expect.Listed(t, expect.Mechanics, "Cook's membrane, converged")
	for c, tolerance := range map[cut]float64{quadrilaterals: 0.01, triangles: 0.025, mixed: 0.01} {
		listed.Relative("Tapered panel, 16 × 16, "+string(c)+": deflection", cooksMembrane(t, c, 16), want, tolerance)
		expectConvergence(t, string(c), want, 0.6, func(n int) float64 { return cooksMembrane(t, c, n) })
	}
}

func TestTheScordelisLoRoof(t *testing.T) {
	listed := expect.Listed(t, expect.Mechanics, "MacNeal and Harder, 1985")
	for _, c := range shellCuts {
		listed.Relative("Scordelis-Lo roof, 16 × 16, "+string(c)+": deflection", scordelisLo(t, c, 16), 0.3024, 0.01)
		expect.Relative(t, "8 × 8, "+string(c), scordelisLo(t, c, 8), 0.3024, 0.01)
	}
}

func TestThePinchedCylinder(t *testing.T) {
	const want = 1.8248e-5
	listed := expect.Listed(t, expect.Mechanics, "Flügge's series")
	for _, c := range shellCuts {
		listed.Relative("Pinched cylinder, 32 × 32, "+string(c)+": deflection", pinchedCylinder(t, c, 32), want, 0.01)
		expectConvergence(t, string(c), want, 0.5, func(n int) float64 { return pinchedCylinder(t, c, n) })
	}
}

// Every quadrilateral of the twisted beam is warped, and passes moments to the next through its drilling rotations.
func TestTheTwistedBeam(t *testing.T) {
	listed := expect.Listed(t, expect.Mechanics, "MacNeal and Harder, 1985")
	for _, c := range shellCuts {
		listed.Relative("Twisted beam, 12 × 2, "+string(c)+": deflection", twistedBeam(t, c, fe.UZ), 0.005424, 0.01)
		listed.Relative("Twisted beam, 12 × 2, "+string(c)+": deflection", twistedBeam(t, c, fe.UY), 0.001754, 0.01)
	}
}

func TestACantileverOneShellDeep(t *testing.T) {
	for c, tolerance := range map[cut]float64{quadrilaterals: 0.02, triangles: 0.06} {
		m := newShellMesh(t, whole(1e7, 0.3, 0.1), c).fill(6, 1, func(a, b float64) fe.Vector { return fe.Vector{6 * a, 0.2 * b} })
		m.fixWhere(0, 0, fe.AllComponents...)
		m.loadEnd(fe.Vector{0, 1, 1})
		tip := m.solve().at(m.grid[6][0])
		// MacNeal and Harder's values.
		expect.Relative(t, "in plane, "+string(c), tip[fe.UY], 0.1081, tolerance)
		expect.Relative(t, "out of plane, "+string(c), tip[fe.UZ], 0.4321, tolerance)
	}
}

// A beam that continues a strip of shells, in their plane, hands them its moment through one node's drilling rotation.
func TestABeamIsHeldByTheDrillingRotation(t *testing.T) {
	const length, arm, modulus, inertia = 8.0, 2.0, 1000.0, 1.0 / 12
	for _, c := range shellCuts {
		m := newShellMesh(t, whole(modulus, 0, 1), c).fill(8, 2, func(a, b float64) fe.Vector { return fe.Vector{length * a, b} })
		m.fixWhere(0, 0, fe.AllComponents...)
		tip := m.AddNode(fe.Vector{length + arm, 0.5})
		rigidity := Rigidity{EA: modulus, GJ: modulus, EIB: modulus * inertia, EIH: modulus * inertia}
		m.Add(&Frame{Axes: fe.Global, Length: arm, Rigidity: rigidity}, m.grid[8][1], tip)
		m.load(tip, fe.Wrench{Force: fe.Global[1]})
		// The joint gives a little, as the material round a real one does.
		expect.Relative(t, string(c), m.solve().at(tip)[fe.UY], (length+arm)*(length+arm)*(length+arm)/(3*modulus*inertia), 0.1)
	}
}
