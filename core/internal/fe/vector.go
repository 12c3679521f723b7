package fe

import "math"

// Vector has its components along x, y and z.
type Vector [3]float64

// Up is the unit vector along z.
var Up = Vector{0, 0, 1}

// Add returns v + w.
func (v Vector) Add(w Vector) Vector { return Vector{v[0] + w[0], v[1] + w[1], v[2] + w[2]} }

// Sub returns v − w.
func (v Vector) Sub(w Vector) Vector { return Vector{v[0] - w[0], v[1] - w[1], v[2] - w[2]} }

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

// Unit returns v over its length.
func (v Vector) Unit() Vector { return v.Scale(1 / v.Length()) }

// Axes are the three unit vectors of a right-handed system.
type Axes [3]Vector

// Global holds the x, y and z axes.
var Global = Axes{{1, 0, 0}, {0, 1, 0}, Up}

// ToLocal returns a vector's components along the axes.
func (a *Axes) ToLocal(v Vector) Vector { return Vector{a[0].Dot(v), a[1].Dot(v), a[2].Dot(v)} }

// ToGlobal is the inverse of [Axes.ToLocal].
func (a *Axes) ToGlobal(v Vector) Vector {
	return a[0].Scale(v[0]).Add(a[1].Scale(v[1])).Add(a[2].Scale(v[2]))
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

// From returns the wrench about a point from which its own is at the given arm.
//
// This is the one rigid-body transformation. By virtual work, Wrench{Force: d}.From(arm) also holds
// the weights on a rigid body's DOFs that give the movement along d of its point at that arm.
func (w Wrench) From(arm Vector) Wrench { return Wrench{w.Force, w.Moment.Add(arm.Cross(w.Force))} }

// Components returns the wrench in the order of a node's DOFs.
func (w Wrench) Components() [NodeDOFs]float64 {
	return [NodeDOFs]float64{w.Force[0], w.Force[1], w.Force[2], w.Moment[0], w.Moment[1], w.Moment[2]}
}

// Unit returns the unit force along an axis, for [UX] to [UZ], or the unit moment about one, for [RX] to [RZ].
func (a *Axes) Unit(component int) Wrench {
	if component < RX {
		return Wrench{Force: a[component]}
	}
	return Wrench{Moment: a[component-RX]}
}
