package scene

import (
	"math"

	"github.com/deriva-sismo/deriva/core/model"
)

// vector is a position or a direction in space, with z upwards.
type vector [3]float64

var up = vector{0, 0, 1}

func raised(p model.Point, z float64) vector { return vector{p[0], p[1], z} }

func (v vector) plan() model.Point { return model.Point{v[0], v[1]} }

func (v vector) add(w vector) vector { return vector{v[0] + w[0], v[1] + w[1], v[2] + w[2]} }

func (v vector) sub(w vector) vector { return vector{v[0] - w[0], v[1] - w[1], v[2] - w[2]} }

func (v vector) scale(f float64) vector { return vector{v[0] * f, v[1] * f, v[2] * f} }

func (v vector) dot(w vector) float64 { return v[0]*w[0] + v[1]*w[1] + v[2]*w[2] }

func (v vector) cross(w vector) vector {
	return vector{v[1]*w[2] - v[2]*w[1], v[2]*w[0] - v[0]*w[2], v[0]*w[1] - v[1]*w[0]}
}

func (v vector) length() float64 { return math.Sqrt(v.dot(v)) }

func (v vector) unit() vector { return v.scale(1 / v.length()) }

// towards returns the point that lies a share of the way to w.
func (v vector) towards(w vector, share float64) vector { return v.add(w.sub(v).scale(share)) }
