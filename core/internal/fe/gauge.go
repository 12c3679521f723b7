package fe

// The components of a node's movement: its translations and rotations in global axes. NodeDOFs counts them.
const (
	UX = iota
	UY
	UZ
	RX
	RY
	RZ
	NodeDOFs
)

// DOF returns the index of one component of a node among the DOFs of all the nodes.
func DOF(node, component int) int { return NodeDOFs*node + component }

// Term is one DOF's part in a [Gauge].
type Term struct {
	DOF    int
	Weight float64
}

// Gauge reads a quantity that is linear in a vector of DOFs: a drift, a shear, a constraint.
// Its terms may repeat a DOF.
type Gauge []Term

// Along returns the gauge of the work that a wrench does on a node.
// For a unit force or moment, that is the node's translation or rotation along it.
func Along(node int, w Wrench) Gauge {
	g := make(Gauge, 0, 2)
	for component, weight := range w.Components() {
		if weight != 0 {
			g = append(g, Term{DOF(node, component), weight})
		}
	}
	return g
}

// Add adds to the weight of a DOF, without repeating it.
func (g *Gauge) Add(dof int, weight float64) {
	for i := range *g {
		if term := &(*g)[i]; term.DOF == dof {
			term.Weight += weight
			return
		}
	}
	*g = append(*g, Term{dof, weight})
}

// Read returns the quantity.
func (g Gauge) Read(u []float64) float64 {
	sum := 0.0
	for _, term := range g {
		sum += term.Weight * u[term.DOF]
	}
	return sum
}

// Load adds to a load vector the force that does work on the quantity. It is the transpose of [Gauge.Read].
func (g Gauge) Load(loads []float64, force float64) {
	for _, term := range g {
		loads[term.DOF] += term.Weight * force
	}
}

// Plus returns the gauge of g + factor·other.
func (g Gauge) Plus(factor float64, other Gauge) Gauge {
	sum := append(make(Gauge, 0, len(g)+len(other)), g...)
	for _, term := range other {
		sum = append(sum, Term{term.DOF, factor * term.Weight})
	}
	return sum
}

// Times returns the gauge of factor·g.
func (g Gauge) Times(factor float64) Gauge { return Gauge{}.Plus(factor, g) }
