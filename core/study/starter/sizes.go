package starter

import (
	"cmp"
	"math"

	"github.com/deriva-sismo/deriva/core/internal/codes/e030"
	"github.com/deriva-sismo/deriva/core/model"
)

// Sizes are the members of a building, each with the figures that it was sized from.
type Sizes struct {
	Slab SlabSize
	// Beams are those that run along each direction.
	Beams model.XY[BeamSize]
	// Inner has no tributary area if every column is on the outline. Edge serves the corners too.
	Inner, Edge ColumnSize
	// Walls have no length in a building of frames.
	Walls model.XY[WallSize]
}

// sizeStep is the module of formwork.
const sizeStep = 0.05

// SlabSize is a ribbed slab of depth Span/25, or a solid one of depth
// Span·(800 + fy/14)/(36000 + 9000·Ratio), with fy = 4200 kgf/cm² and at least 9 cm.
type SlabSize struct {
	Deck
	// Along is the way a ribbed slab spans.
	Along model.Direction
	// Span is the longest: between axes if ribbed, clear if solid.
	Span float64
	// Ratio is the long clear span over the short one, in the bay that governs a solid slab.
	Ratio  float64
	Needed float64
}

// BeamSize is a beam of depth ClearSpan/Divisor, and half as wide but at least 25 cm.
type BeamSize struct {
	ClearSpan, Divisor, Needed float64
	Width, Depth               float64
}

// ColumnSize is a square column of area Load/(Stress·f'c), where Load = Tributary × storeys × PerArea.
// Basements count among the storeys.
type ColumnSize struct {
	Tributary float64
	PerArea   float64 `unit:"force"`
	Load      float64 `unit:"force"`
	Stress    float64
	Needed    float64
	Side      float64
	// Depth is the side along Y of a column that was given, whose Side is along X.
	Depth float64
}

// Sides returns the sides along X and along Y.
func (c ColumnSize) Sides() [2]float64 { return [2]float64{c.Side, cmp.Or(c.Depth, c.Side)} }

// WallSize is the walls along one direction, whose area takes Share of the static
// base shear, Coefficient × Weight, at [WallStress].
type WallSize struct {
	Coefficient float64
	Weight      float64 `unit:"force"`
	Share       float64
	Needed      float64
	// Count walls start at the corners. Each has Length, or what its façade has room for.
	Count             int
	Length, Thickness float64
	// Alternate says that each corner has a wall along one direction alone, not an L.
	Alternate bool
}

// WallStress is the mean shear stress at which walls are sized.
const WallStress = 6 * KgfPerCm2

const (
	smallestColumn = 0.30
	narrowestBeam  = 0.25
	shallowestBeam = 0.35
	thinnestWall   = 0.25
	thickestWall   = 0.60
	shortestWall   = 1.2
	wallStep       = 0.1

	// A dual system's walls end up short, and must still take the shear at which they yield (E.060, 21.9.5.3).
	thinnestDualWall = 0.30
	// dualShare keeps its walls well under the 70% of the shear at which it would be a system of walls.
	dualShare = 0.6
)

// FirstSizes sizes a building by the rules of thumb alone, but for what the brief gives.
func FirstSizes(b Brief) (Sizes, error) {
	if err := b.check(); err != nil {
		return Sizes{}, err
	}
	shell := b.shell()
	if err := shell.ValidateSite().Err(); err != nil {
		return Sizes{}, err
	}
	site, err := e030.SiteOf(shell)
	if err != nil {
		return Sizes{}, err
	}
	floor := b.footprint()
	var s Sizes
	s.Inner, s.Edge = b.columns(floor)
	s.Edge.impose(b.Given.Edge)
	for _, d := range model.Directions {
		*s.Beams.In(d) = b.beam(floor.longestSpan(d) - s.Edge.Sides()[d])
		if b.System != model.RCFrame {
			*s.Walls.In(d) = b.walls(floor, site, d)
		}
	}
	s.Slab = b.slab(floor)
	b.Given.imposeOn(&s)
	return s, nil
}

func (b Brief) columns(floor footprint) (inner, edge ColumnSize) {
	inner.Stress, edge.Stress = innerStress, edgeStress
	for _, node := range floor.nodes() {
		around, column := floor.around(node), &edge
		if len(around) == 4 {
			column = &inner
		}
		column.Tributary = max(column.Tributary, floor.area(around)/4)
	}
	for _, column := range []*ColumnSize{&inner, &edge} {
		column.PerArea = weightUnder(b.live())
		column.Load = column.Tributary * float64(b.floors()) * column.PerArea
		column.Needed = column.Load / (column.Stress * float64(b.Grade) * KgfPerCm2)
		column.Side = max(smallestColumn, roundUp(math.Sqrt(column.Needed), sizeStep))
	}
	return inner, edge
}

func (b Brief) beam(clearSpan float64) BeamSize {
	beam := BeamSize{ClearSpan: Tidy(max(0, clearSpan)), Divisor: beamDivisor(b.live())}
	beam.Needed = beam.ClearSpan / beam.Divisor
	beam.setDepth(max(shallowestBeam, roundUp(beam.Needed, sizeStep)))
	return beam
}

func (b *BeamSize) setDepth(depth float64) {
	b.Depth, b.Width = Tidy(depth), max(narrowestBeam, roundUp(depth/2, sizeStep))
}

// slab ribs the floor the short way. It is solid if asked for, or if no ribbed slab is deep enough.
func (b Brief) slab(floor footprint) SlabSize {
	ribbed := SlabSize{Along: model.X}
	span := b.Given.SlabSpan
	if span == model.AlongY || span != model.AlongX && floor.longestSpan(model.Y) < floor.longestSpan(model.X) {
		ribbed.Along = model.Y
	}
	ribbed.Span = floor.longestSpan(ribbed.Along)
	ribbed.Needed = Tidy(ribbed.Span / ribbedDivisor)
	for _, deck := range ribbedDecks {
		ribbed.Depth = cmp.Or(b.Given.SlabDepth, deck.depth)
		if deck.depth >= ribbed.Needed {
			break
		}
	}
	suffices := ribbed.Needed <= ribbedDecks[len(ribbedDecks)-1].depth
	if span == model.AlongX || span == model.AlongY || span == "" && !b.SolidSlabs && suffices {
		return ribbed
	}
	const thinnest = 0.09
	var solid SlabSize
	for _, bay := range floor.bays() {
		if panel := twoWaySlab(floor.span(bay, model.X), floor.span(bay, model.Y)); panel.Needed > solid.Needed {
			solid = panel
		}
	}
	solid.Deck = Deck{Solid: true, Depth: cmp.Or(b.Given.SlabDepth, max(thinnest, roundUp(solid.Needed, 0.01)))}
	return solid
}

func (b Brief) walls(floor footprint, site e030.Site, d model.Direction) WallSize {
	const periodDivisor = 60 // CT of dual and wall systems
	height := b.heightOf(0) + float64(b.Storeys-1)*b.Height
	walls := WallSize{Share: 1, Count: len(floor.corners(d)), Thickness: thinnestWall}
	if b.System == model.RCDual {
		walls.Share, walls.Thickness = dualShare, thinnestDualWall
	}
	walls.Thickness = cmp.Or(b.Given.WallThickness, walls.Thickness)
	walls.Coefficient, _ = site.StaticCoefficient(height/periodDivisor, e030.BasicReduction(site.Edition, b.System))
	walls.Weight = floor.area(floor.bays()) * float64(b.Storeys) * weightUnder(b.live())
	walls.Needed = walls.Share * walls.Coefficient * walls.Weight / WallStress
	for {
		walls.Length = max(shortestWall, roundUp(walls.Needed/float64(walls.Count)/walls.Thickness, wallStep))
		if walls.Length <= floor.longestWall(d) || walls.Thickness >= thickestWall || b.Given.WallThickness > 0 {
			walls.Length = min(walls.Length, floor.longestWall(d))
			return walls
		}
		walls.Thickness = Tidy(walls.Thickness + sizeStep)
	}
}
