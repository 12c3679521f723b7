package element

import (
	"math"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/internal/fe/solve"
)

// cut says how the cells of a mesh are filled.
type cut string

const (
	quadrilaterals cut = "quadrilaterals"
	triangles      cut = "triangles"
	mixed          cut = "both shapes"
)

var shellCuts = []cut{quadrilaterals, triangles, mixed}

// shellMesh is a model of shells of one section, with its loads.
type shellMesh struct {
	fe.Model
	t       *testing.T
	section ShellSection
	cut     cut
	// grid holds the nodes by their two indices, if the mesh is one.
	grid  [][]int
	cells int
	loads map[int]fe.Wrench
}

func newShellMesh(t *testing.T, section ShellSection, c cut) *shellMesh {
	return &shellMesh{t: t, section: section, cut: c, loads: map[int]fe.Wrench{}}
}

// fill meshes a surface, given by two parameters that go from 0 to 1.
func (m *shellMesh) fill(across, up int, surface func(a, b float64) fe.Vector) *shellMesh {
	m.grid = make([][]int, across+1)
	for i := range m.grid {
		for j := range up + 1 {
			m.grid[i] = append(m.grid[i], m.AddNode(surface(float64(i)/float64(across), float64(j)/float64(up))))
			if i > 0 && j > 0 {
				m.addCell(m.grid[i-1][j-1], m.grid[i][j-1], m.grid[i][j], m.grid[i-1][j])
			}
		}
	}
	return m
}

func (m *shellMesh) addCell(a, b, c, d int) {
	m.cells++
	if m.cut == quadrilaterals || m.cut == mixed && m.cells%3 != 0 {
		m.addShell(a, b, c, d)
		return
	}
	m.addShell(a, b, c)
	m.addShell(a, c, d)
}

func (m *shellMesh) addShell(nodes ...int) {
	var corners []fe.Vector
	for _, node := range nodes {
		corners = append(corners, m.Nodes[node])
	}
	m.Add(shellOf(m.t, m.section, corners...), nodes...)
}

func shellOf(t *testing.T, section ShellSection, corners ...fe.Vector) *Shell {
	t.Helper()
	s, err := NewShell(corners, section)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// fixWhere supports some components of the nodes that have a given coordinate.
func (m *shellMesh) fixWhere(axis int, coordinate float64, components ...int) {
	for node, at := range m.Nodes {
		if math.Abs(at[axis]-coordinate) < 1e-9 {
			m.Fix(node, components...)
		}
	}
}

func (m *shellMesh) load(node int, w fe.Wrench) { m.loads[node] = m.loads[node].Add(w) }

// spread loads every shell with a force per area.
func (m *shellMesh) spread(traction fe.Vector) {
	for _, placed := range m.Elements {
		for i, area := range placed.Element.(*Shell).Areas() {
			m.load(placed.Nodes[i], fe.Wrench{Force: traction.Scale(area)})
		}
	}
}

// loadEnd spreads a force evenly over the grid's last line of nodes.
func (m *shellMesh) loadEnd(force fe.Vector) {
	end := m.grid[len(m.grid)-1]
	half := fe.Wrench{Force: force.Scale(0.5 / float64(len(end)-1))}
	for j := range end[1:] {
		m.load(end[j], half)
		m.load(end[j+1], half)
	}
}

// shellSolution is a mesh's displacements.
type shellSolution struct {
	*fe.Numbering
	unknowns []float64
}

func (m *shellMesh) condense() *solve.Condensation {
	m.t.Helper()
	c, err := solve.Condense(&m.Model)
	if err != nil {
		m.t.Fatal(err)
	}
	return c
}

func (m *shellMesh) solve() shellSolution {
	m.t.Helper()
	c := m.condense()
	solver, err := c.Static()
	if err != nil {
		m.t.Fatal(err)
	}
	loads := make([]float64, c.Unknowns())
	for node := range m.Nodes {
		c.Load(loads, node, m.loads[node])
	}
	return shellSolution{c.Numbering, solver.Solve([][]float64{loads})[0]}
}

func (s shellSolution) at(node int) [fe.NodeDOFs]float64 { return s.Movement(node, s.unknowns) }

func (s shellSolution) resultants(placed fe.Placed[fe.Element]) Resultants {
	var movements [][fe.NodeDOFs]float64
	for _, node := range placed.Nodes {
		movements = append(movements, s.at(node))
	}
	return placed.Element.(*Shell).Resultants(movements...)
}
