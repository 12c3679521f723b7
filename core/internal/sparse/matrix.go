package sparse

import "slices"

// Matrix is a symmetric matrix under assembly.
type Matrix struct {
	inner, kept int
	elements    []element
	diagonal    []float64 // without the terms by which a repeated freedom cancels itself

	// Elements are carved from large chunks, which spares the garbage collector.
	freedomChunk []int32
	valueChunk   []float64
	// shares and slots are work space.
	shares []Share
	slots  []int

	// layout is the last factorisation's, until a block is added.
	layout *layout
}

// element is one block of the matrix.
type element struct {
	freedoms []int32   // distinct
	lower    []float64 // the lower triangle, row after row
}

// NewMatrix returns a zero matrix. Freedoms 0 to inner-1 will be eliminated,
// and the next kept ones will not.
func NewMatrix(inner, kept int) *Matrix {
	return &Matrix{inner: inner, kept: kept, diagonal: make([]float64, inner+kept)}
}

// Add adds a symmetric block, given by rows, at the given freedoms. A negative
// freedom is a fixed one and is skipped. A freedom may be given more than once.
func (m *Matrix) Add(freedoms []int, block []float64) {
	m.shares = m.shares[:0]
	for row, freedom := range freedoms {
		if freedom >= 0 {
			m.shares = append(m.shares, Share{row, freedom, 1})
		}
	}
	m.AddTransformed(m.shares, block, len(freedoms))
}

// Share is an entry of the matrix T that takes a block to the unknowns: the weight of one in a row's displacement.
type Share struct {
	Row, Unknown int
	Weight       float64
}

// AddTransformed adds Tᵀ·k·T, for a symmetric block k of a size, given by rows.
func (m *Matrix) AddTransformed(t []Share, k []float64, size int) {
	distinct := carve(&m.freedomChunk, len(t))[:0]
	m.slots = m.slots[:0]
	for _, share := range t {
		slot := slices.Index(distinct, int32(share.Unknown))
		if slot < 0 {
			slot, distinct = len(distinct), append(distinct, int32(share.Unknown))
		}
		m.slots = append(m.slots, slot)
	}
	lower, slots := carve(&m.valueChunk, triangle(len(distinct))), m.slots[:len(t)]
	m.elements, m.layout = append(m.elements, element{distinct, lower}), nil
	for i, a := range t {
		from, to := k[a.Row*size:][:size], lower[triangle(slots[i]):triangle(slots[i]+1)]
		m.diagonal[a.Unknown] += a.Weight * a.Weight * from[a.Row]
		for j, column := range slots {
			if uint(column) < uint(len(to)) { // not above the diagonal
				to[column] += a.Weight * t[j].Weight * from[t[j].Row]
			}
		}
	}
}

// Replace puts a block in the place of the one that was added at an index, whose freedoms
// must be distinct and none fixed. [Matrix.Factor] then keeps its ordering.
func (m *Matrix) Replace(index int, block []float64) {
	e := &m.elements[index]
	for i, freedom := range e.freedoms {
		from, to := block[i*len(e.freedoms):], e.lower[triangle(i):triangle(i+1)]
		m.diagonal[freedom] += from[i] - to[i]
		copy(to, from)
	}
}

// triangle returns the number of entries in the first n rows of a lower triangle.
func triangle(n int) int { return n * (n + 1) / 2 }

// carve cuts n zeros from a chunk, which it renews when it runs out.
func carve[T any](chunk *[]T, n int) []T {
	const chunkLength = 1 << 13
	if len(*chunk) < n {
		*chunk = make([]T, max(n, chunkLength))
	}
	piece := (*chunk)[:n:n]
	*chunk = (*chunk)[n:]
	return piece
}
