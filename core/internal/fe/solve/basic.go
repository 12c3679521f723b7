package solve

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/fe"
)

// basicSystem is an inelastic element with its matrix B·T, and its last tangent.
type basicSystem struct {
	fe.Inelastic
	unknowns []int
	// rows holds each deformation's weights, on positions in unknowns.
	rows []fe.Gauge
	// first is where its deformations start among those of all the elements.
	first int

	// tangent is in the basic system, and block is the same on the unknowns.
	tangent []fe.Basic
	block   []float64
	// elasticShare is the share that the tangent was asked with, or zero if it was not the elastic one.
	elasticShare float64
}

// newBasicSystem takes an element's deformations as gauges of the unknowns.
func newBasicSystem(e fe.Inelastic, deformations []fe.Gauge, first int) basicSystem {
	s := basicSystem{Inelastic: e, first: first}
	for _, deformation := range deformations {
		row := slices.Clone(deformation)
		for i, term := range row {
			if row[i].DOF = slices.Index(s.unknowns, term.DOF); row[i].DOF < 0 {
				row[i].DOF, s.unknowns = len(s.unknowns), append(s.unknowns, term.DOF)
			}
		}
		s.rows = append(s.rows, row)
	}
	s.block = make([]float64, len(s.unknowns)*len(s.unknowns))
	return s
}

// update brings the block up to date, and reports whether it changed. Few do from one iteration to the next.
// The matrix k is work space.
func (s *basicSystem) update(k *fe.BasicMatrix, share float64) (changed bool) {
	elastic := s.IsElastic()
	if elastic && s.elasticShare == share {
		return false
	}
	s.elasticShare = 0
	if elastic {
		s.elasticShare = share
	}
	*k = fe.BasicMatrix{}
	s.Tangent(k, share)
	if slices.Equal(k[:len(s.rows)], s.tangent) {
		return false
	}
	s.tangent = append(s.tangent[:0], k[:len(s.rows)]...)
	s.transform()
	return true
}

// transform sets the block to (B·T)ᵀ·k·(B·T).
func (s *basicSystem) transform() {
	size := len(s.unknowns)
	clear(s.block)
	for i, left := range s.rows {
		for j, right := range s.rows {
			if s.tangent[i][j] == 0 {
				continue
			}
			for _, a := range left {
				row, factor := s.block[a.DOF*size:][:size], a.Weight*s.tangent[i][j]
				for _, b := range right {
					row[b.DOF] += factor * b.Weight
				}
			}
		}
	}
}
