package fe

// Element is a linear elastic element. It knows its shape but not its nodes, which [Model.Add] gives it.
type Element interface {
	// Stiffness returns the symmetric matrix on the six DOFs of each node in turn, in global
	// axes and row after row. The caller does not change it.
	Stiffness() []float64
}

// Cached returns an element whose matrix is computed once, and which may stand for any number of equal ones.
func Cached(e Element) Element { return cached(e.Stiffness()) }

type cached []float64

func (k cached) Stiffness() []float64 { return k }

// Inelastic is an element with a history. It works in its basic system, which has no rigid-body
// motion: its deformations are v = B·u, it answers them with forces q, and its tangent is Bᵀ·k·B.
//
// Between two calls of Commit, q must be the gradient of a convex energy. Strength is lost only in Commit.
type Inelastic interface {
	// Deformations returns the rows of B. There are no more than a [Basic] holds.
	Deformations() []Strain
	// Respond sets the trial forces. It must leave alone the entries past its own.
	Respond(v, q *Basic)
	// Tangent sets a zero matrix to the stiffness at the last response, plus a share of the elastic one.
	Tangent(k *BasicMatrix, share float64)
	// IsElastic reports that the tangent at the last response is the elastic one. It may err towards false.
	IsElastic() bool
	// Commit makes the last response history. It reports whether enough strength was lost to upset equilibrium.
	Commit() (weakened bool)
}

// Basic holds the deformations or the forces of an element's basic system.
type Basic [6]float64

// BasicMatrix is a stiffness in an element's basic system.
type BasicMatrix [len(Basic{})]Basic

// These are written out because a short loop is slow in WebAssembly.

// Times returns k·v.
func (k *BasicMatrix) Times(v *Basic) Basic {
	return Basic{k[0].Dot(v), k[1].Dot(v), k[2].Dot(v), k[3].Dot(v), k[4].Dot(v), k[5].Dot(v)}
}

// Dot returns the scalar product.
func (v *Basic) Dot(w *Basic) float64 {
	return v[0]*w[0] + v[1]*w[1] + v[2]*w[2] + v[3]*w[3] + v[4]*w[4] + v[5]*w[5]
}

// Add adds factor·w to v.
func (v *Basic) Add(factor float64, w *Basic) {
	v[0], v[1], v[2] = v[0]+factor*w[0], v[1]+factor*w[1], v[2]+factor*w[2]
	v[3], v[4], v[5] = v[3]+factor*w[3], v[4]+factor*w[4], v[5]+factor*w[5]
}

// Strain is a row of an element's matrix B: one measure of its deformation, as weights on its nodes' DOFs.
type Strain []float64

// NewStrain returns a zero strain of an element with so many nodes.
func NewStrain(nodes int) Strain { return make(Strain, NodeDOFs*nodes) }

// Add includes a node's translation (if first is [UX]) or its rotation (if it is [RX]) along a direction.
func (s Strain) Add(node, first int, direction Vector, weight float64) {
	for axis, component := range direction {
		s[DOF(node, first+axis)] += weight * component
	}
}

// At returns the weights on one node, which are the nodal forces of a unit basic force.
func (s Strain) At(node int) Wrench {
	return Wrench{Vector(s[DOF(node, UX):]), Vector(s[DOF(node, RX):])}
}

// On returns the strain as a gauge of a model's DOFs, given the element's nodes.
func (s Strain) On(nodes []int) Gauge {
	g := make(Gauge, 0, NodeDOFs)
	for i, weight := range s {
		if weight != 0 {
			g = append(g, Term{DOF(nodes[i/NodeDOFs], i%NodeDOFs), weight})
		}
	}
	return g
}

// AddOuter adds stiffness·a·bᵀ to an element's matrix.
func AddOuter(k []float64, stiffness float64, a, b Strain) {
	if stiffness == 0 {
		return
	}
	for i, weight := range a {
		if weight == 0 {
			continue
		}
		row, factor := k[i*len(b):][:len(b)], stiffness*weight
		for j, other := range b {
			row[j] += factor * other
		}
	}
}
