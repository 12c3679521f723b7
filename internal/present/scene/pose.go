package scene

import (
	"math"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
)

// pose is how the building is displaced as drawn: x, y and twist at its centre, for the base and each floor.
type pose []vector

// poseOf magnifies a shape. One that is of another number of storeys, being stale, leaves the building at rest.
func (b *building) poseOf(shape study.Shape, origin model.Point, factor float64) pose {
	levels := make(pose, len(b.storeys)+1)
	if len(shape) != len(b.storeys) {
		return levels
	}
	for i, movement := range shape {
		if level := raised(movement.At(b.centre.Sub(origin)), movement[2]).scale(factor); !math.IsNaN(level.length()) {
			levels[i+1] = level
		}
	}
	return levels
}

// reach returns the farthest that a shape moves a corner of the building.
func (b *building) reach(shape study.Shape, origin model.Point) float64 {
	farthest := 0.0
	for _, corner := range rectangle(2*b.half[0], 2*b.half[1]) {
		for _, movement := range shape {
			farthest = max(farthest, movement.At(corner.Add(b.centre).Sub(origin)).Length())
		}
	}
	return farthest
}

func (p pose) level(i int) vector { return p[max(0, min(len(p)-1, i))] }

// move displaces a point, as the vertex shader of wasm/js/scene.js does.
func (p pose) move(s spot) vector {
	if s.level < 0 {
		return s.at
	}
	below := int(s.level)
	t := s.level - float64(below)
	start, end := p.level(below), p.level(below+1)
	share := t
	if s.curve != straight {
		share = t * t * (3 - 2*t)
	}
	m := start.towards(end, share)
	if s.curve == smooth {
		slopeBelow, slopeAbove := end.sub(p.level(below-1)).scale(0.5), p.level(below+2).sub(start).scale(0.5)
		if below == 0 {
			slopeBelow = vector{}
		}
		if below+2 >= len(p) {
			slopeAbove = end.sub(start)
		}
		m = m.add(slopeBelow.scale(1 - t).sub(slopeAbove.scale(t)).scale(t * (1 - t)))
	}
	sin, cos := math.Sincos(m[2])
	return vector{cos*s.at[0] - sin*s.at[1] + m[0], sin*s.at[0] + cos*s.at[1] + m[1], s.at[2]}
}

func (p pose) levels() [][3]float64 {
	levels := make([][3]float64, len(p))
	for i, level := range p {
		levels[i] = level
	}
	return levels
}
