package sparse

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/dense"
)

// Masses is a mass matrix, held as its root: M = B·Bᵀ. Each column of B is one mass m that moves by
// w·u, and holds √m·w. Freedoms may be without mass, and many masses may move with the same few freedoms.
type Masses struct {
	count int
	terms []massTerm
	// ground holds, for each movement r of the ground, how far it carries each mass, times √m: Bᵀ·r.
	ground [][]float64
}

// massTerm is an entry of B.
type massTerm struct {
	mass, freedom int32
	weight        float64
}

// NewMasses returns a zero matrix, for a structure whose ground moves in so many directions.
func NewMasses(directions int) *Masses { return &Masses{ground: make([][]float64, directions)} }

// Add adds a mass that moves by the weighted sum of some freedoms, of which the negative ones are fixed.
// Carried is how far it goes when the whole structure follows a unit movement of the ground in each direction.
// A mass that no freedom moves is part of the ground, and is left out.
func (m *Masses) Add(mass float64, freedoms []int, weights, carried []float64) {
	root, before := math.Sqrt(mass), len(m.terms)
	for i, freedom := range freedoms {
		if freedom >= 0 && root*weights[i] != 0 {
			m.terms = append(m.terms, massTerm{int32(m.count), int32(freedom), root * weights[i]})
		}
	}
	if len(m.terms) == before {
		return
	}
	for direction, distance := range carried {
		m.ground[direction] = append(m.ground[direction], root*distance)
	}
	m.count++
}

// load sets the vectors to B·y, for each y.
func (m *Masses) load(vectors *dense.Vectors, weighted [][]float64) {
	for i, group := range vectors.Groups() {
		clear(group)
		for lane, y := range lanesOf(weighted, i) {
			for _, t := range m.terms {
				group[t.freedom][lane] += t.weight * y[t.mass]
			}
		}
	}
}

// weigh sets each y to Bᵀ·u, for each of the vectors.
func (m *Masses) weigh(weighted [][]float64, vectors *dense.Vectors) {
	for i, group := range vectors.Groups() {
		for lane, y := range lanesOf(weighted, i) {
			clear(y)
			for _, t := range m.terms {
				y[t.mass] += t.weight * group[t.freedom][lane]
			}
		}
	}
}

// lanesOf returns the vectors that go in one group of a [dense.Vectors].
func lanesOf(vectors [][]float64, group int) [][]float64 {
	return vectors[group*dense.TileSize : min((group+1)*dense.TileSize, len(vectors))]
}

// zeros returns so many vectors, with an entry for each mass.
func (m *Masses) zeros(count int) [][]float64 {
	return slices.Collect(slices.Chunk(make([]float64, count*m.count), m.count))
}
