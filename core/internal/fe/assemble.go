package fe

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/sparse"
)

// Blocks passes to add the matrix k of each elastic element and spring, with its size and its
// part of T: their Tᵀ·k·T add up to the stiffness. The slices are used again after the call.
func (n *Numbering) Blocks(m *Model, add func(t []sparse.Share, k []float64, size int)) {
	var t []sparse.Share
	for _, placed := range m.Elements {
		k, size := placed.Element.Stiffness(), NodeDOFs*len(placed.Nodes)
		t = t[:0]
		for i, node := range placed.Nodes {
			for _, e := range n.of(node) {
				// A DOF that the element does not feel would only add to the fill.
				row := DOF(i, int(e.component))
				if k[row*size+row] != 0 || !isZero(k[row*size:][:size]) {
					t = append(t, sparse.Share{Row: row, Unknown: int(e.unknown), Weight: e.weight})
				}
			}
		}
		add(t, k, size)
	}
	for _, spring := range m.Springs {
		t = t[:0]
		for _, term := range n.Reduce(spring.Gauge) {
			t = append(t, sparse.Share{Unknown: term.DOF, Weight: term.Weight})
		}
		add(t, []float64{spring.Stiffness}, 1)
	}
}

func isZero(row []float64) bool {
	return !slices.ContainsFunc(row, func(value float64) bool { return value != 0 })
}
