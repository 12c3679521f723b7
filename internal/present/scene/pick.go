package scene

import (
	"math"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/plane"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
)

// pick returns the nearest member under a point, or else one within some pixels of it.
// Slabs are seen through, so one is picked only where nothing else is.
func (s *shot) pick(at canvas.Point, slack float64) (found Member, ok bool) {
	const direct, near, onSlab = 2, 1, 0
	pointer := model.Point{at.X, at.Y}
	bestRank, bestNearness := -1, math.Inf(-1)
	for i, m := range s.all {
		if s.paints[i] == hidden {
			continue
		}
		start, end := s.place(m.spot(m.start)), s.place(m.spot(m.end))
		offAxis := plane.ToSegment(pointer, model.Point{start.X, start.Y}, model.Point{end.X, end.Y})
		if offAxis > 1.5*m.radius*s.scale+slack {
			continue
		}
		take := func(rank int, nearness float64) {
			if rank > bestRank || (rank == bestRank && nearness > bestNearness) {
				bestRank, bestNearness, found = rank, nearness, m.member()
			}
		}
		if offAxis <= slack && !m.isSlab() {
			take(near, -offAxis)
		}
		s.visibleFaces(m, func(f face, corners []canvas.Point) {
			outline := make(model.Polygon, len(corners))
			for j, corner := range corners {
				outline[j] = model.Point{corner.X, corner.Y}
			}
			if !outline.Contains(pointer) {
				return
			}
			// The face's plane gives the depth under the pointer from that of its first corner.
			offset := s.right.scale(at.X - corners[0].X).add(s.upward.scale(corners[0].Y - at.Y)).scale(1 / s.scale)
			nearness := s.pose.move(m.spot(f.corners[0])).dot(s.backward) - offset.dot(f.normal)/s.backward.dot(f.normal)
			if m.isSlab() {
				take(onSlab, nearness)
			} else {
				take(direct, nearness)
			}
		})
	}
	return found, bestRank >= 0
}

// next returns the member on show that comes some places after another, or the first if that one is not on show.
func (c *content) next(from Member, step int) (Member, bool) {
	var shown []Member
	at := -1
	for i, m := range c.all {
		if member := m.member(); c.paints[i] != hidden && (len(shown) == 0 || shown[len(shown)-1] != member) {
			if member == from {
				at = len(shown)
			}
			shown = append(shown, member)
		}
	}
	if len(shown) == 0 {
		return Member{}, false
	}
	if at < 0 {
		return shown[0], true
	}
	return shown[(at+step+len(shown))%len(shown)], true
}
