package fe

// Model is a structure to be solved. Its zero value is empty and ready for use.
type Model struct {
	// Nodes holds each node's position.
	Nodes     []Vector
	Elements  []Placed[Element]
	Inelastic []Placed[Inelastic]
	// Constraints may depend on one another, but not in a loop. Of two on one DOF, the later holds.
	Constraints []Constraint
	Springs     []Spring
	Masses      []Mass
	// Retained lists the unconstrained DOFs that condensation keeps. They are numbered last, in this
	// order, and stay out of the fill-reducing order, as suits a DOF that couples a whole floor.
	Retained []int
}

// Placed is an element with its nodes.
type Placed[E any] struct {
	Element E
	Nodes   []int
}

// Constraint makes a DOF equal to a gauge of other DOFs. With an empty gauge it is a fixed support.
type Constraint struct {
	DOF    int
	Equals Gauge
}

// Spring resists a gauge of the nodes' DOFs. On a single DOF it is an elastic support.
type Spring struct {
	Gauge     Gauge
	Stiffness float64
}

// Mass is lumped at a node: one value for each translation, then the moments of inertia.
type Mass struct {
	Node   int
	Values [NodeDOFs]float64
}

// AllComponents lists those of a node.
var AllComponents = []int{UX, UY, UZ, RX, RY, RZ}

// AddNode returns a new node, which is free in every component.
func (m *Model) AddNode(at Vector) int {
	m.Nodes = append(m.Nodes, at)
	return len(m.Nodes) - 1
}

// Add puts an element between some nodes.
func (m *Model) Add(e Element, nodes ...int) {
	m.Elements = append(m.Elements, Placed[Element]{e, nodes})
}

// AddInelastic puts an element that has a history between some nodes. Only a nonlinear solution sees it.
func (m *Model) AddInelastic(e Inelastic, nodes ...int) {
	m.Inelastic = append(m.Inelastic, Placed[Inelastic]{e, nodes})
}

// AddSpring puts a spring on a gauge.
func (m *Model) AddSpring(g Gauge, stiffness float64) {
	m.Springs = append(m.Springs, Spring{g, stiffness})
}

// Constrain makes one component of a node equal to a gauge of other DOFs.
func (m *Model) Constrain(node, component int, equals Gauge) {
	m.Constraints = append(m.Constraints, Constraint{DOF(node, component), equals})
}

// Fix supports some components of a node.
func (m *Model) Fix(node int, components ...int) {
	for _, component := range components {
		m.Constrain(node, component, nil)
	}
}

// Attach makes some components of a node follow the rigid body that moves with a master node.
// A diaphragm attaches UX, UY and RZ.
func (m *Model) Attach(node, master int, components ...int) {
	arm := m.Nodes[node].Sub(m.Nodes[master])
	for _, component := range components {
		m.Constrain(node, component, Along(master, Global.Unit(component).From(arm)))
	}
}

// Retain adds some components of a node to [Model.Retained].
func (m *Model) Retain(node int, components ...int) {
	for _, component := range components {
		m.Retained = append(m.Retained, DOF(node, component))
	}
}
