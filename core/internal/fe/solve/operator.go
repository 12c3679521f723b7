package solve

import "github.com/deriva-sismo/deriva/core/internal/fe"

// operator is a sparse matrix, in pieces of one length: a loop over a few terms is slow in WebAssembly.
type operator []piece

// piece is some terms of a row. Those left over weigh nothing.
type piece struct {
	row     int32
	columns [4]int32
	weights [4]float64
}

func newOperator(rows []fe.Gauge) (o operator) {
	for row, terms := range rows {
		for i, term := range terms {
			slot := i % len(piece{}.columns)
			if slot == 0 {
				o = append(o, piece{row: int32(row)})
			}
			p := &o[len(o)-1]
			p.columns[slot], p.weights[slot] = int32(term.DOF), term.Weight
		}
	}
	return o
}

// addProduct adds the matrix times x to y.
func (o operator) addProduct(y, x []float64) {
	for i := range o {
		p := &o[i]
		y[p.row] += p.weights[0]*x[p.columns[0]] + p.weights[1]*x[p.columns[1]] + p.weights[2]*x[p.columns[2]] + p.weights[3]*x[p.columns[3]]
	}
}
