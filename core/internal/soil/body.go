package soil

import (
	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/model"
)

// Body is a mat or a footing. Its lists go along x, y and z, then about x, y and z.
type Body struct {
	Centre    model.Point `json:"centre"`
	Size      [2]float64  `json:"size"`
	Thickness float64     `json:"thickness"`
	// Sized says that the program chose the size.
	Sized bool `json:"sized,omitempty"`
	// Load is the dead and live load that it carries, and Weight its own.
	Load   float64 `json:"load" unit:"force"`
	Weight float64 `json:"weight" unit:"force"`

	Masses   [fe.NodeDOFs]float64 `json:"masses" unit:"force"`
	Springs  [fe.NodeDOFs]float64 `json:"k" unit:"force"`
	Dashpots [fe.NodeDOFs]float64 `json:"c" unit:"force"`
}

// Area returns the area that bears on the soil.
func (b *Body) Area() float64 { return b.Size[model.X] * b.Size[model.Y] }

// Pressure returns the mean pressure on the soil under gravity.
func (b *Body) Pressure() float64 { return (b.Load + b.Weight) / b.Area() }

// Carries reports whether a point of the base stands on the body.
func (b *Body) Carries(at model.Point) bool { return b.box().grown(model.Snap).holds(at) }

func (b *Body) box() box {
	half := model.Point(b.Size).Scale(0.5)
	return box{b.Centre.Sub(half), b.Centre.Add(half)}
}

// weigh sets the weight and the masses.
func (b *Body) weigh(unitWeight float64) {
	b.Weight = unitWeight * b.Area() * b.Thickness
	mass := b.Weight / model.Gravity
	x, y, t := b.Size[model.X], b.Size[model.Y], b.Thickness
	b.Masses = [fe.NodeDOFs]float64{
		mass, mass, mass,
		mass * (y*y/12 + t*t/4), mass * (x*x/12 + t*t/4), mass * (x*x + y*y) / 12,
	}
}

// box is a rectangle with its sides along x and y.
type box struct{ low, high model.Point }

func boxAround(points ...model.Point) box {
	low, high := model.Polygon(points).Bounds()
	return box{low, high}
}

func (b box) size() model.Point   { return b.high.Sub(b.low) }
func (b box) centre() model.Point { return b.low.Add(b.high).Scale(0.5) }

func (b box) with(other box) box { return boxAround(b.low, b.high, other.low, other.high) }

func (b box) grown(margin float64) box {
	return box{b.low.Sub(model.Point{margin, margin}), b.high.Add(model.Point{margin, margin})}
}

func (b box) holds(p model.Point) bool {
	return p[0] >= b.low[0] && p[0] <= b.high[0] && p[1] >= b.low[1] && p[1] <= b.high[1]
}

// overlaps reports whether the boxes share more than an edge.
func (b box) overlaps(other box) bool {
	for d := range b.low {
		if min(b.high[d], other.high[d])-max(b.low[d], other.low[d]) <= model.Tolerance {
			return false
		}
	}
	return true
}
