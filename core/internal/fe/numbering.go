package fe

import (
	"math"
	"slices"
)

// Numbering is the matrix T that gives the nodes' DOFs from the unknowns of the equations.
// The unknowns are the unconstrained DOFs: first the Inner ones, by node, and then the Retained ones.
// It is safe for concurrent use.
type Numbering struct {
	Inner, Retained int

	// entries holds T by nodes, and first where each node's start.
	entries []entry
	first   []int32
	// dofs holds the DOF that each unknown is.
	dofs []int32
}

type entry struct {
	component, unknown int32
	weight             float64
}

// Number finds a model's unknowns. They depend on its nodes, constraints and retained DOFs alone.
func Number(m *Model) *Numbering {
	size := NodeDOFs * len(m.Nodes)
	// role is a DOF's unknown plus one or, if negative, the complement of its constraint's index.
	role := make([]int32, size)
	for i, c := range m.Constraints {
		role[c.DOF] = ^int32(i)
	}
	for _, dof := range m.Retained {
		role[dof] = 1
	}
	n := &Numbering{Retained: len(m.Retained), dofs: make([]int32, 0, size)}
	for dof := range role {
		if role[dof] == 0 {
			n.dofs = append(n.dofs, int32(dof))
		}
	}
	n.Inner = len(n.dofs)
	for _, dof := range m.Retained {
		n.dofs = append(n.dofs, int32(dof))
	}
	for unknown, dof := range n.dofs {
		role[dof] = int32(unknown) + 1
	}

	var resolve func(component, dof int, weight float64)
	resolve = func(component, dof int, weight float64) {
		if role[dof] > 0 {
			n.entries = append(n.entries, entry{int32(component), role[dof] - 1, weight})
			return
		}
		for _, term := range m.Constraints[^role[dof]].Equals {
			resolve(component, term.DOF, weight*term.Weight)
		}
	}
	n.entries, n.first = make([]entry, 0, size+len(m.Constraints)), make([]int32, 1, len(m.Nodes)+1)
	for node := range m.Nodes {
		for component := range NodeDOFs {
			resolve(component, DOF(node, component), 1)
		}
		n.first = append(n.first, int32(len(n.entries)))
	}
	return n
}

func (n *Numbering) of(node int) []entry { return n.entries[n.first[node]:n.first[node+1]] }

// Unknowns returns the number of equations.
func (n *Numbering) Unknowns() int { return n.Inner + n.Retained }

// Locate returns the DOF that an unknown is.
func (n *Numbering) Locate(unknown int) (node, component int) {
	return int(n.dofs[unknown]) / NodeDOFs, int(n.dofs[unknown]) % NodeDOFs
}

// Movement returns a node's translations and rotations, given the unknowns.
func (n *Numbering) Movement(node int, q []float64) (u [NodeDOFs]float64) {
	for _, e := range n.of(node) {
		u[e.component] += e.weight * q[e.unknown]
	}
	return u
}

// Load adds a wrench on a node to the loads of the equations.
func (n *Numbering) Load(loads []float64, node int, w Wrench) {
	f := w.Components()
	for _, e := range n.of(node) {
		loads[e.unknown] += e.weight * f[e.component]
	}
}

// Reduce turns a gauge of the nodes' DOFs into one of the unknowns. Each appears once,
// and those that cancel are left out, as a diaphragm's do in the stretch of a beam.
func (n *Numbering) Reduce(g Gauge) Gauge {
	const roundOff = 1e-11
	reduced := make(Gauge, 0, len(g))
	for _, term := range g {
		for _, e := range n.of(term.DOF / NodeDOFs) {
			if int(e.component) == term.DOF%NodeDOFs {
				reduced.Add(int(e.unknown), term.Weight*e.weight)
			}
		}
	}
	return slices.DeleteFunc(reduced, func(t Term) bool { return math.Abs(t.Weight) < roundOff })
}

// NodalForce returns what one of an element's nodes, given by its position among them, does to it.
func (n *Numbering) NodalForce(e Element, nodes []int, at int, q []float64) Wrench {
	var f [NodeDOFs]float64
	k, size := e.Stiffness(), NodeDOFs*len(nodes)
	for j, node := range nodes {
		u := n.Movement(node, q)
		for i := range f {
			row := (*[NodeDOFs]float64)(k[DOF(at, i)*size+DOF(j, 0):])
			f[i] += row[0]*u[0] + row[1]*u[1] + row[2]*u[2] + row[3]*u[3] + row[4]*u[4] + row[5]*u[5]
		}
	}
	return Wrench{Vector{f[UX], f[UY], f[UZ]}, Vector{f[RX], f[RY], f[RZ]}}
}
