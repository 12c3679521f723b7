package solve

import (
	"errors"
	"fmt"
	"math"
	"runtime"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/deriva-sismo/deriva/core/internal/dense"
	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/internal/fe/element"
	"github.com/deriva-sismo/deriva/core/internal/sparse"
	"github.com/deriva-sismo/deriva/internal/expect"
)

// tower is a square concrete frame, in tonf and m, whose floors are membranes with so many cells along each bay.
type tower struct {
	storeys, bays, cells int
	// rigid also makes each floor a diaphragm.
	rigid bool
}

const towerBay, towerStorey, towerModulus, towerMassPerArea = 6.0, 3.0, 2.2e6, 0.1

func towerFrame(along fe.Vector, b, h float64) fe.Element {
	rigidity := element.Rigidity{
		EA: towerModulus * b * h, GJ: towerModulus / 2.4 * 0.14 * b * b * b * h,
		EIB: towerModulus * b * h * h * h / 12, EIH: towerModulus * h * b * b * b / 12,
	}
	return fe.Cached(&element.Frame{Axes: element.FrameAxes(along), Length: along.Length(), Rigidity: rigidity})
}

// addTo builds the tower with its centre at a point of the ground.
func (w tower) addTo(t testing.TB, m *fe.Model, centre fe.Vector) {
	n, cell := w.bays*w.cells, towerBay/float64(w.cells)
	shell, err := element.NewShell(
		[]fe.Vector{{}, {cell}, {cell, cell}, {0, cell}}, element.NewShellSection(towerModulus, 0.2, 0.15, 1, 0))
	if err != nil {
		t.Fatal(err)
	}
	slab, column := fe.Cached(shell), towerFrame(fe.Up.Scale(towerStorey), 0.8, 0.8)
	beamX, beamY := towerFrame(fe.Vector{cell}, 0.35, 0.7), towerFrame(fe.Vector{0, cell}, 0.35, 0.7)
	row, floor := n+1, (n+1)*(n+1)
	for level := range w.storeys + 1 {
		first := len(m.Nodes)
		for k := range floor {
			i, j := k%row, k/row
			node := m.AddNode(centre.Add(fe.Vector{cell * float64(2*i-n) / 2, cell * float64(2*j-n) / 2, towerStorey * float64(level)}))
			onX, onY := j%w.cells == 0, i%w.cells == 0
			if level == 0 {
				m.Fix(node, fe.AllComponents...)
				continue
			}
			if w.rigid && k == 0 {
				m.Retain(node, fe.UX, fe.UY, fe.RZ)
			} else if w.rigid {
				m.Attach(node, first, fe.UX, fe.UY, fe.RZ)
			}
			if onX && onY {
				m.Add(column, node-floor, node)
			} else if !onX && !onY {
				m.Fix(node, fe.UZ, fe.RX, fe.RY)
			}
			if onX && i > 0 {
				m.Add(beamX, node-1, node)
			}
			if onY && j > 0 {
				m.Add(beamY, node-row, node)
			}
			if i > 0 && j > 0 {
				corners := []int{node - row - 1, node - row, node, node - 1}
				m.Add(slab, corners...)
				for corner, area := range shell.Areas() {
					mass := towerMassPerArea * area
					m.Masses = append(m.Masses, fe.Mass{Node: corners[corner], Values: [fe.NodeDOFs]float64{mass, mass}})
				}
			}
		}
	}
}

var horizontalShaking = Ground{Components: []int{fe.UX, fe.UY, fe.RZ}}

func lowestModes(t testing.TB, m *fe.Model, goal sparse.Goal) (*Condensation, *sparse.Modes) {
	t.Helper()
	c, err := Condense(m)
	if err != nil {
		t.Fatal(err)
	}
	modes, err := c.Modes(m, horizontalShaking, goal)
	if err != nil {
		t.Fatal(err)
	}
	return c, modes
}

// allOmegas solves the dense flexibility on the DOFs that have mass, which are UX and UY of some nodes.
func allOmegas(t *testing.T, m *fe.Model, c *Condensation) (omegas []float64) {
	lumped := make([]float64, len(m.Nodes))
	for _, mass := range m.Masses {
		lumped[mass.Node] += mass.Values[fe.UX]
	}
	var loads [][]float64
	for node, mass := range lumped {
		for _, axis := range fe.Global[:2] {
			if mass > 0 {
				loads = append(loads, make([]float64, c.Unknowns()))
				c.Load(loads[len(loads)-1], node, fe.Wrench{Force: axis.Scale(math.Sqrt(mass))})
			}
		}
	}
	solver, err := c.Static()
	if err != nil {
		t.Fatal(err)
	}
	flexibility := mat.NewSymDense(len(loads), nil)
	for i, u := range solver.Solve(loads) {
		for j, load := range loads[:i+1] {
			flexibility.SetSym(i, j, floats.Dot(load, u))
		}
	}
	values, _, err := dense.Eigen(flexibility)
	if err != nil {
		t.Fatal(err)
	}
	for i := len(values) - 1; i >= 0 && values[i] > 1e-12*floats.Max(values); i-- {
		omegas = append(omegas, 1/math.Sqrt(values[i]))
	}
	return omegas
}

func TestASquareTowerHasItsPeriodsInPairs(t *testing.T) {
	for _, w := range []tower{{storeys: 6, bays: 2, cells: 2}, {storeys: 6, bays: 2, cells: 2, rigid: true}} {
		var m fe.Model
		w.addTo(t, &m, fe.Vector{})
		c, modes := lowestModes(t, &m, sparse.Goal{Modes: 40})
		want := allOmegas(t, &m, c)
		if len(modes.Omega) < min(40, len(want)) || w.rigid && len(modes.Omega) != 3*w.storeys {
			t.Fatalf("%+v: got %d modes of %d", w, len(modes.Omega), len(want))
		}
		for mode, omega := range modes.Omega {
			expect.Listed(t, expect.Mechanics, "The dense eigensolver").Relative(
				"Sparse eigensolver, square tower: frequency, rad/s", omega, want[mode], 1e-8)
		}
		x, y := modes.Directions[0], modes.Directions[1]
		expect.Relative(t, "mass", x.Mass, 6*144*towerMassPerArea, 1e-12)
		// The trapezoidal rule over cells of 3 m adds 3²/6 to the mean square of each coordinate.
		expect.Relative(t, "polar mass", modes.Directions[2].Mass, x.Mass*2*(144.0/12+9.0/6), 1e-12)
		expect.Relative(t, "the first pair's masses", math.Abs(y.Participation[1]), math.Abs(x.Participation[0]), 1e-7)
		expect.Absolute(t, "the first mode along y", y.Participation[0], 0, 1e-7)
	}
}

func TestIdenticalTowersRepeatEachPeriod(t *testing.T) {
	const towers = 7
	var one, many fe.Model
	w := tower{storeys: 4, bays: 1, cells: 2}
	w.addTo(t, &one, fe.Vector{})
	for i := range towers {
		w.addTo(t, &many, fe.Vector{20 * float64(i)})
	}
	c, _ := lowestModes(t, &one, sparse.Goal{Modes: 1})
	want := allOmegas(t, &one, c)
	_, modes := lowestModes(t, &many, sparse.Goal{Modes: 6 * towers})
	if len(modes.Omega) != 6*towers {
		t.Fatalf("got %d modes, want %d", len(modes.Omega), 6*towers)
	}
	for mode, omega := range modes.Omega {
		expect.Listed(t, expect.Mechanics, "The dense eigensolver").Relative(
			"Sparse eigensolver, seven equal towers: frequency, rad/s", omega, want[mode/towers], 1e-8)
	}
}

func TestTheModesAndTheirResidualGiveTheStaticResponse(t *testing.T) {
	var m fe.Model
	tower{storeys: 8, bays: 2, cells: 3}.addTo(t, &m, fe.Vector{5, -2})
	m.Masses = append(m.Masses, fe.Mass{Node: len(m.Nodes) - 1, Values: [fe.NodeDOFs]float64{9, 9, 9, 4, 4, 4}})
	c, modes := lowestModes(t, &m, sparse.Goal{Modes: 100, MassShare: 0.9})
	solver, err := c.Static()
	if err != nil {
		t.Fatal(err)
	}
	for i, d := range modes.Directions {
		ground, load := fe.Global.Unit(horizontalShaking.Components[i]), make([]float64, c.Unknowns())
		for _, mass := range m.Masses {
			moved := ground.Force.Add(ground.Moment.Cross(m.Nodes[mass.Node]))
			c.Load(load, mass.Node, fe.Wrench{Force: moved.Scale(mass.Values[fe.UX]), Moment: ground.Moment.Scale(mass.Values[fe.RZ])})
		}
		got, want := d.Residual, solver.Solve([][]float64{load})[0]
		for mode, shape := range modes.Shapes {
			floats.AddScaled(got, d.Participation[mode]/(modes.Omega[mode]*modes.Omega[mode]), shape)
		}
		expect.Absolute(t, "static response", floats.Distance(got, want, 2), 0, 1e-10*floats.Norm(want, 2))
		expect.Relative(t, "the whole mass", floats.Dot(d.Participation, d.Participation)+d.MissingMass, d.Mass, 1e-12)
		if share := d.MissingMass / d.Mass; !(share > 0.01 && share <= 0.1) {
			t.Errorf("%d modes miss %g of the mass", len(modes.Omega), share)
		}
	}
}

func TestALooseModelHasNoModes(t *testing.T) {
	var m fe.Model
	node := m.AddNode(fe.Vector{})
	m.Retain(node, fe.AllComponents...)
	m.Masses = []fe.Mass{{Node: node, Values: [fe.NodeDOFs]float64{1}}}
	c, err := Condense(&m)
	if err != nil {
		t.Fatal(err)
	}
	_, err = c.Modes(&m, horizontalShaking, sparse.Goal{Modes: 1})
	if _, ok := errors.AsType[*MechanismError](err); !ok {
		t.Errorf("got the error %v", err)
	}
}

// BenchmarkGrowthOfFlexibleFloors assembles and factorises 20 storeys of 36 × 36 m, and finds their
// modes. MB-peak is all that the process has taken by then, so the sizes ascend.
func BenchmarkGrowthOfFlexibleFloors(b *testing.B) {
	for _, cells := range []int{2, 3, 5} {
		for _, goal := range []sparse.Goal{{Modes: 60, MassShare: 0.9}, {Modes: 60}} {
			b.Run(fmt.Sprintf("mesh=%gm/share=%g", towerBay/float64(cells), goal.MassShare), func(b *testing.B) {
				var m fe.Model
				tower{storeys: 20, bays: 6, cells: cells}.addTo(b, &m, fe.Vector{})
				for b.Loop() {
					c, modes := lowestModes(b, &m, goal)
					b.ReportMetric(float64(c.Unknowns()), "unknowns")
					b.ReportMetric(float64(len(modes.Omega)), "modes")
				}
				var memory runtime.MemStats
				runtime.ReadMemStats(&memory)
				b.ReportMetric(float64(memory.Sys)/1e6, "MB-peak")
			})
		}
	}
}
