package building

import (
	"math"

	"github.com/deriva-sismo/deriva/core/model"
)

// Vector has its components along x, y and z.
type Vector [3]float64

var up = Vector{0, 0, 1}

func level(p model.Point) Vector { return Vector{p[0], p[1], 0} }

// Add returns v + w.
func (v Vector) Add(w Vector) Vector { return Vector{v[0] + w[0], v[1] + w[1], v[2] + w[2]} }

// Scale returns v times a factor.
func (v Vector) Scale(factor float64) Vector {
	return Vector{v[0] * factor, v[1] * factor, v[2] * factor}
}

// Dot returns the scalar product.
func (v Vector) Dot(w Vector) float64 { return v[0]*w[0] + v[1]*w[1] + v[2]*w[2] }

// Cross returns v × w.
func (v Vector) Cross(w Vector) Vector {
	return Vector{v[1]*w[2] - v[2]*w[1], v[2]*w[0] - v[0]*w[2], v[0]*w[1] - v[1]*w[0]}
}

// Length returns the norm.
func (v Vector) Length() float64 { return math.Sqrt(v.Dot(v)) }

func (v Vector) unit() Vector { return v.Scale(1 / v.Length()) }

// Axes are a member's unit vectors: along it, along its section's B, and along its section's H.
type Axes [3]Vector

func (a *Axes) toLocal(v Vector) Vector { return Vector{a[0].Dot(v), a[1].Dot(v), a[2].Dot(v)} }

func (a *Axes) toGlobal(v Vector) Vector {
	return a[0].Scale(v[0]).Add(a[1].Scale(v[1])).Add(a[2].Scale(v[2]))
}

// uprightAxes are those of a column whose section's B points along b.
func uprightAxes(b model.Point) Axes { return Axes{up, level(b), up.Cross(level(b))} }

// lyingAxes are those of a beam or a brace, whose section's H is in its vertical plane.
func lyingAxes(along Vector) Axes {
	along = along.unit()
	across := up.Cross(along).unit()
	return Axes{along, across, along.Cross(across)}
}

// Wrench is a force and a moment, in global axes.
type Wrench struct{ Force, Moment Vector }

// Add returns the sum of two wrenches about one point.
func (w Wrench) Add(other Wrench) Wrench {
	return Wrench{w.Force.Add(other.Force), w.Moment.Add(other.Moment)}
}

// Scale returns the wrench times a factor.
func (w Wrench) Scale(factor float64) Wrench {
	return Wrench{w.Force.Scale(factor), w.Moment.Scale(factor)}
}

// from returns the wrench about a point from which its own is at the given arm.
func (w Wrench) from(arm Vector) Wrench { return Wrench{w.Force, w.Moment.Add(arm.Cross(w.Force))} }

// Interval is a stretch of a member, in m from its start.
type Interval struct{ From, To float64 }
