package fe

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/sparse"
)

// Assemble returns Tᵀ·K·T for a model's elastic elements and springs.
func (n *Numbering) Assemble(m *Model) *sparse.Matrix {
	matrix := sparse.NewMatrix(n.Inner, n.Retained)
	n.Blocks(m, matrix.Add)
	return matrix
}

// Blocks passes to add the part that each elastic element and spring has in Tᵀ·K·T: a symmetric block,
// row after row, on some unknowns that may repeat. Both slices are used again after the call.
func (n *Numbering) Blocks(m *Model, add func(unknowns []int, block []float64)) {
	var unknowns, rows []int
	var weights, block []float64
	include := func(unknown, row int, weight float64) {
		unknowns, rows, weights = append(unknowns, unknown), append(rows, row), append(weights, weight)
	}
	flush := func(k []float64, size int) {
		count := len(rows)
		block = slices.Grow(block[:0], count*count)[:count*count]
		for i, row := range rows {
			from, to, factor, weights := k[row*size:][:size], block[i*count:][:count], weights[i], weights[:count]
			for j, column := range rows {
				to[j] = factor * weights[j] * from[column]
			}
		}
		add(unknowns, block)
		unknowns, rows, weights = unknowns[:0], rows[:0], weights[:0]
	}
	for _, placed := range m.Elements {
		k, size := placed.Element.Stiffness(), NodeDOFs*len(placed.Nodes)
		for i, node := range placed.Nodes {
			for _, e := range n.of(node) {
				// A DOF that the element does not feel would only add to the fill.
				if row := DOF(i, int(e.component)); k[row*size+row] != 0 || !isZero(k[row*size:][:size]) {
					include(int(e.unknown), row, e.weight)
				}
			}
		}
		flush(k, size)
	}
	for _, spring := range m.Springs {
		for _, term := range n.Reduce(spring.Gauge) {
			include(term.DOF, 0, term.Weight)
		}
		flush([]float64{spring.Stiffness}, 1)
	}
}

func isZero(row []float64) bool {
	return !slices.ContainsFunc(row, func(value float64) bool { return value != 0 })
}
