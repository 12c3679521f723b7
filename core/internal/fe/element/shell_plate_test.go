package element

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/internal/fe/solve"
	"github.com/deriva-sismo/deriva/core/internal/sparse"
	"github.com/deriva-sismo/deriva/internal/expect"
)

// plate is a rectangle, 1 along x and a length along y, with D = 1 and ν = 0.3.
type plate struct {
	length, thickness float64
	clamped           bool
	// distortion is the share of a cell by which the inner nodes are moved.
	distortion float64
}

func (p plate) mesh(t *testing.T, c cut, n int) *shellMesh {
	section, move := NewShellSection(12*0.91/(p.thickness*p.thickness*p.thickness), 0.3, p.thickness, 0, 1), p.distortion/float64(n)
	m := newShellMesh(t, section, c).fill(n, n, func(a, b float64) fe.Vector {
		if a*b*(1-a)*(1-b) != 0 && (a != 0.5 || b != 0.5) {
			a, b = a+move*math.Sin(997*a+3571*b*b), b+move*math.Sin(7919*a*a+613*b)
		}
		return fe.Vector{a, p.length * b}
	})
	m.fixWhere(2, 0, fe.UX, fe.UY, fe.RZ)
	for axis, side := range []float64{1, p.length} {
		held := []int{fe.UZ, fe.RX + axis}
		if p.clamped {
			held = fe.AllComponents
		}
		m.fixWhere(axis, 0, held...)
		m.fixWhere(axis, side, held...)
	}
	return m
}

// centre returns the deflection and the mean Mxx of the shells round the centre, under a unit pressure.
func (p plate) centre(t *testing.T, c cut, n int) (deflection, moment float64) {
	m := p.mesh(t, c, n)
	m.spread(fe.Up)
	s, centre, count := m.solve(), m.grid[n/2][n/2], 0.0
	for _, placed := range m.Elements {
		if slices.Contains(placed.Nodes, centre) {
			moment, count = moment+s.resultants(placed).M[0], count+1
		}
	}
	return s.at(centre)[fe.UZ], moment / count
}

func TestPlatesUnderPressure(t *testing.T) {
	// A simply supported Mindlin plate sags more than Kirchhoff's by (Mxx + Myy)/(1 + ν), over (5/6)·G·t.
	shear := func(thickness float64) float64 { return 2 * 0.0479 / 1.3 * thickness * thickness / 3.5 }
	// The clamped plates have one more digit than his tables, from Taylor and Govindjee (2004).
	listed := expect.Listed(t, expect.Mechanics, "Timoshenko's plates")
	for name, p := range map[string]struct {
		plate
		deflection, moment float64
	}{
		"Thin square plate, supported":  {plate{length: 1, thickness: 1e-4}, 0.004062, 0.0479},
		"Thin square plate, clamped":    {plate{length: 1, thickness: 1e-4, clamped: true}, 0.001265, 0.0229},
		"Thin 2:3 plate, supported":     {plate{length: 1.5, thickness: 1e-3}, 0.007724, 0.0812},
		"Thin 2:3 plate, clamped":       {plate{length: 1.5, thickness: 1e-3, clamped: true}, 0.002197, 0.0368},
		"Thick square plate, supported": {plate{length: 1, thickness: 0.2}, 0.004062 + shear(0.2), 0.0479},
	} {
		for _, c := range shellCuts {
			deflection, _ := p.centre(t, c, 16)
			listed.Relative(name+", 16 × 16 shells: deflection", deflection, p.deflection, 0.01)
			_, moment := p.centre(t, c, 32)
			listed.Relative(name+", 32 × 32 shells: moment", moment, p.moment, 0.01)

			distorted := p.plate
			distorted.distortion = 0.25
			expectConvergence(t, name+", distorted "+string(c), p.deflection, 0.5, func(n int) float64 {
				deflection, _ := distorted.centre(t, c, n)
				return deflection
			})
		}
	}
}

// A clamped disc of unit radius sags by 1/(64·D) + 1/(4·(5/6)·G·t), and its shear force is half the distance from the centre.
func TestAClampedDiscOfAnyThickness(t *testing.T) {
	const n = 16
	for _, thickness := range []float64{1e-3, 0.05, 0.4} {
		for _, c := range shellCuts {
			section := NewShellSection(12*0.91/(thickness*thickness*thickness), 0.3, thickness, 0, 1)
			m := newShellMesh(t, section, c).fill(2*n, 2*n, func(a, b float64) fe.Vector {
				x, y := 2*a-1, 2*b-1
				return fe.Vector{x * math.Sqrt(1-y*y/2), y * math.Sqrt(1-x*x/2)}
			})
			m.fixWhere(2, 0, fe.UX, fe.UY, fe.RZ)
			for node, at := range m.Nodes {
				if at.Length() > 1-1e-9 {
					m.Fix(node, fe.AllComponents...)
				}
			}
			m.spread(fe.Up)
			s := m.solve()
			expect.Listed(t, expect.Mechanics, "Mindlin's closed form").Relative(
				fmt.Sprintf("Clamped disc, t/R = %g, 32 × 32 shells: deflection", thickness),
				s.at(m.grid[n][n])[fe.UZ], 1.0/64+thickness*thickness/14, 0.01)
			if c != quadrilaterals {
				continue
			}
			for _, placed := range m.Elements {
				centre := m.Nodes[placed.Nodes[0]].Add(m.Nodes[placed.Nodes[2]]).Scale(0.5)
				for axis, force := range s.resultants(placed).V {
					if centre.Length() < 0.8 {
						expect.Absolute(t, "shear force", force, -centre[axis]/2, 0.005)
					}
				}
			}
		}
	}
}

// The frequencies of a simply supported square plate are π²·(i² + j²), so most come in pairs.
func TestThePeriodsOfAPlate(t *testing.T) {
	for _, c := range []cut{quadrilaterals, triangles} {
		m := plate{length: 1, thickness: 1e-3}.mesh(t, c, 32)
		for _, placed := range m.Elements {
			for i, area := range placed.Element.(*Shell).Areas() {
				m.Masses = append(m.Masses, fe.Mass{Node: placed.Nodes[i], Values: [fe.NodeDOFs]float64{area, area, area}})
			}
		}
		modes, err := m.condense().Modes(&m.Model, solve.Ground{Components: []int{fe.UZ}}, sparse.Goal{Modes: 8})
		if err != nil {
			t.Fatal(err)
		}
		for mode, squares := range []float64{2, 5, 5, 8, 10, 10, 13, 13} {
			expect.Listed(t, expect.Mechanics, "Closed form").Relative(
				"Supported plate, 32 × 32 "+string(c)+": frequency, rad/s", modes.Omega[mode], math.Pi*math.Pi*squares, 0.01)
		}
		expect.Relative(t, "the first mode's mass", modes.Directions[0].Participation[0]*modes.Directions[0].Participation[0], 64/math.Pow(math.Pi, 4), 0.01)
	}
}
