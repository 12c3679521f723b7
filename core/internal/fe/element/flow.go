package element

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/fe"
)

// flow is plastic deformation along the normal of one facet of one hinge.
type flow struct {
	facet
	hinge *Hinge
	// mode is the frame's deformation for a unit amount, and relief the forces that it takes away.
	mode, relief fe.Basic
	// excess is how far outside the facet the elastic trial lies.
	excess, amount float64
}

// mostFlows bounds the facets that are active together, which in general are no more than the frame's deformations.
const mostFlows = 12

// settle finds the amounts that bring the forces back to every active facet, and drops those that would flow backwards.
func (f *HingedFrame) settle() {
	var coupling flowCoupling
	for len(f.flows) > 0 {
		var amounts [mostFlows]float64
		for i := range f.flows {
			amounts[i] = f.flows[i].excess
		}
		coupling.factor(f.flows)
		coupling.forward(&amounts)
		coupling.backward(&amounts)
		share, leaving := 1.0, -1
		for i := range f.flows {
			if now := f.flows[i].amount; amounts[i] < 0 && now/(now-amounts[i]) <= share {
				share, leaving = now/(now-amounts[i]), i
			}
		}
		for i := range f.flows {
			f.flows[i].amount += share * (amounts[i] - f.flows[i].amount)
		}
		if leaving < 0 {
			return
		}
		f.flows = slices.Delete(f.flows, leaving, leaving+1)
	}
}

// flowCoupling is the Cholesky factor of the matrix that says how each flow relieves each facet.
type flowCoupling struct {
	size  int
	lower [mostFlows * (mostFlows + 1) / 2]float64
}

func (t *flowCoupling) row(i int) []float64 { return t.lower[i*(i+1)/2:][:i+1] }

func (t *flowCoupling) factor(flows []flow) {
	// Facets that depend on one another would make the matrix singular.
	const slack = 1e-9
	t.size = len(flows)
	for i := range flows {
		a, row := &flows[i], t.row(i)
		for j := range row {
			b, other := &flows[j], t.row(j)
			entry := a.mode.Dot(&b.relief)
			if h := a.hinge; h == b.hinge {
				entry += h.Strength * (h.Hardening[0]*a.normal[1]*b.normal[1] + h.Hardening[1]*a.normal[2]*b.normal[2])
			}
			floor := slack * (entry + slack)
			for n := range j {
				entry -= row[n] * other[n]
			}
			if j < i {
				row[j] = entry / other[j]
			} else {
				row[j] = math.Sqrt(max(0, entry) + floor)
			}
		}
	}
}

func (t *flowCoupling) forward(v *[mostFlows]float64) {
	for i := range t.size {
		row := t.row(i)
		for j := range i {
			v[i] -= row[j] * v[j]
		}
		v[i] /= row[i]
	}
}

func (t *flowCoupling) backward(v *[mostFlows]float64) {
	for i := t.size - 1; i >= 0; i-- {
		row := t.row(i)
		v[i] /= row[i]
		for j := range i {
			v[j] -= row[j] * v[i]
		}
	}
}
