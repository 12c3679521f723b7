package starter

import (
	"cmp"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
)

// Problems of what is given.
const (
	WallsTooLong model.Kind = "starter.wallsTooLong" // the direction, the length, the longest
	UnlistedRibs model.Kind = "starter.unlistedRibs" // the depth
)

// Given is what is already decided of a building, as of one that exists. Neither the rules
// nor [Refine] change any of it. What is zero or nil is left to them.
type Given struct {
	// Inner and Edge are the columns' sides along X and along Y.
	Inner, Edge [2]float64
	// Beams are the width and the depth of those that run along each direction.
	Beams model.XY[[2]float64]
	// WallLength is that of each wall at a corner. BasementWall is the thickness of the retaining walls.
	WallLength                  model.XY[float64]
	WallThickness, BasementWall float64
	// SlabSpan is the way of a ribbed slab, or [model.TwoWay] for a solid one.
	SlabSpan  model.Span
	SlabDepth float64
	// The loads are per area. Partitions and Live are those of every floor but the roof.
	Finishes, Partitions, Live, RoofLive *float64
}

func (b Brief) checkGiven() error {
	given := b.Given
	sizes := []float64{given.WallLength.X, given.WallLength.Y, given.WallThickness, given.BasementWall, given.SlabDepth}
	for _, sides := range [][2]float64{given.Inner, given.Edge, given.Beams.X, given.Beams.Y} {
		if (sides[0] == 0) != (sides[1] == 0) {
			return model.NotPositive.At(model.Place{}, model.Text("size"), metres(0))
		}
		sizes = append(sizes, sides[:]...)
	}
	if least := slices.Min(sizes); least < 0 {
		return model.NotPositive.At(model.Place{}, model.Text("size"), metres(least))
	}
	for _, d := range model.Directions {
		for _, corner := range b.footprint().corners(d) {
			if length := *given.WallLength.In(d); b.System != model.RCFrame && length > Tidy(corner.facade/2) {
				return WallsTooLong.At(model.Place{}, model.Text(d.String()), metres(length), metres(corner.facade/2))
			}
		}
	}
	if slab := b.slab(b.footprint()); !slab.Solid && !slices.Contains(Decks(), slab.Deck) {
		return UnlistedRibs.At(model.Place{}, model.Number(slab.Depth, model.Size))
	}
	return nil
}

// imposeOn puts the given sections in place of the proposed ones.
func (g Given) imposeOn(s *Sizes) {
	s.Inner.impose(g.Inner)
	s.Edge.impose(g.Edge)
	for _, d := range model.Directions {
		if beam, sides := s.Beams.In(d), *g.Beams.In(d); sides[0] > 0 {
			beam.Width, beam.Depth = sides[0], sides[1]
		}
		if walls := s.Walls.In(d); walls.Length > 0 {
			walls.Length, walls.Thickness = cmp.Or(*g.WallLength.In(d), walls.Length), cmp.Or(g.WallThickness, walls.Thickness)
		}
	}
}

func (c *ColumnSize) impose(sides [2]float64) {
	if sides[0] > 0 {
		c.Side, c.Depth = sides[model.X], sides[model.Y]
	}
}

func loadOr(given *float64, usual float64) float64 {
	if given == nil {
		return usual
	}
	return *given
}

func (b Brief) live() float64 { return loadOr(b.Given.Live, b.Use.Occupancy().Live) }
