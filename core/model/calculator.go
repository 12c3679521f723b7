package model

import (
	"cmp"
	"strconv"
)

// TrialSection is a section of the calculator: concrete, steel and factored loads that stand apart from the building.
// It has the steel of a column or of a beam, or else it has walls.
type TrialSection struct {
	Name string `json:"name" need:"true"`
	// Shape and the sizes are those of a [Section]. Walls have their own.
	Shape    Shape   `json:"shape,omitempty"`
	B        float64 `json:"b,omitempty"`
	H        float64 `json:"h,omitempty"`
	Diameter float64 `json:"diameter,omitempty"`
	Web      float64 `json:"web,omitempty"`
	Flange   float64 `json:"flange,omitempty"`

	Fc float64 `json:"fc" need:"true" unit:"force"`
	Fy float64 `json:"fy" need:"true" unit:"force"`
	// Cover is the clear one over the hoops, or over a wall's horizontal bars.
	Cover float64 `json:"cover" need:"true"`

	Column *ColumnSteel `json:"column,omitempty"`
	// Beam has its added bars in Span.
	Beam  *BeamSteel  `json:"beam,omitempty"`
	Walls []TrialWall `json:"walls,omitempty"`
	// WallHeight is hm, the height of the whole wall, which its strength in shear depends on.
	WallHeight float64 `json:"wallHeight,omitempty"`

	Loads []TrialLoad `json:"loads,omitempty"`
	// Hidden keeps the section off the overlaid diagrams.
	Hidden bool `json:"hidden,omitempty"`
}

// TrialWall is a straight wall of a [TrialSection], with x along the section's b and y along its h.
type TrialWall struct {
	From      Point   `json:"from" need:"true"`
	To        Point   `json:"to" need:"true"`
	Thickness float64 `json:"thickness" need:"true"`
	WallSteel
}

// TrialLoad is factored forces that act together, about the section's centroid. P is positive in compression.
// V2 and M3 act in the plane of h, and V3 and M2 in that of b. A positive M3 compresses the side of +y, and M2 that of +x.
type TrialLoad struct {
	Name string  `json:"name,omitempty"`
	P    float64 `json:"p,omitempty" unit:"force"`
	M2   float64 `json:"m2,omitempty" unit:"force"`
	M3   float64 `json:"m3,omitempty" unit:"force"`
	V2   float64 `json:"v2,omitempty" unit:"force"`
	V3   float64 `json:"v3,omitempty" unit:"force"`
}

// PartTrial is a section of the calculator.
const PartTrial Part = "trial"

// Problems of the calculator's sections.
const (
	trialKind     Kind = "calculator.kind"
	trialStations Kind = "calculator.stations"
	trialLateral  Kind = "calculator.lateral" // the row's number
)

// Part returns the kind of member that the section is of: a column, a beam or a wall.
func (t *TrialSection) Part() Part {
	switch {
	case t.Column != nil:
		return PartColumn
	case t.Beam != nil:
		return PartBeam
	}
	return PartWall
}

// Section returns the concrete of a column or a beam, with no material.
func (t *TrialSection) Section() Section {
	return Section{Name: t.Name, Shape: cmp.Or(t.Shape, Rect), B: t.B, H: t.H, Diameter: t.Diameter, Web: t.Web, Flange: t.Flange}
}

// Validate returns what keeps the section from being checked. To [Project.Validate] these are warnings.
func (t *TrialSection) Validate() Problems {
	const weakest, strongest = 500 * Gravity, 15000 * Gravity // 50 and 1500 kgf/cm²
	v, place := new(validator), Place{Part: PartTrial, Name: t.Name}
	v.within(place, "fc", t.Fc, weakest, strongest, Stress)
	v.within(place, "fy", t.Fy, WeakestBars, StrongestBars, Stress)
	v.within(place, "cover", t.Cover, LeastCover, GreatestCover, Size)
	switch section := t.Section(); {
	case t.Column != nil && t.Beam == nil && len(t.Walls) == 0:
		v.trialShape(place, section, Rect, Circle, Tee, Ell)
		v.columnSteel(place, *t.Column, &section)
	case t.Beam != nil && t.Column == nil && len(t.Walls) == 0:
		v.trialShape(place, section, Rect, Tee, Ell)
		v.beamSteel(place, *t.Beam)
		v.require(t.Beam.From == AddedBars{} && t.Beam.To == AddedBars{}, trialStations, place)
	case t.Column == nil && t.Beam == nil && len(t.Walls) > 0:
		v.trialWalls(place, t)
	default:
		v.report(trialKind.At(place))
	}
	v.trialLoads(place, t)
	return v.problems
}

func (v *validator) trialShape(place Place, s Section, shapes ...Shape) {
	const leastSide = 0.05
	if !oneOf(v, place, "shape", s.Shape, shapes...) {
		return
	}
	if s.Shape == Circle {
		v.within(place, "diameter", s.Diameter, leastSide, thickest, Size)
		return
	}
	wide, deep := v.within(place, "b", s.B, leastSide, thickest, Size), v.within(place, "h", s.H, leastSide, thickest, Size)
	if wide && deep && s.Shape != Rect {
		v.within(place, "web", s.Web, leastSide, s.B, Size)
		v.within(place, "flange", s.Flange, leastSide, s.H, Size)
	}
}

func (v *validator) trialWalls(place Place, t *TrialSection) {
	const mostWalls, longest, tallest = 100, 200, 1000
	v.within(place, "wallHeight", t.WallHeight, 0.5, tallest, Length)
	if !v.within(place, "walls", float64(len(t.Walls)), 1, mostWalls, Count) {
		return
	}
	for _, wall := range t.Walls {
		v.within(place, "thickness", wall.Thickness, 0.05, 2, Size)
		v.within(place, "wallLength", wall.From.Distance(wall.To), 0.01, longest, Length)
		v.wallSteel(place, wall.WallSteel)
	}
}

func (v *validator) trialLoads(place Place, t *TrialSection) {
	const mostLoads, greatest = 2000, 1e8
	if !v.within(place, "loads", float64(len(t.Loads)), 0, mostLoads, Count) {
		return
	}
	for i, load := range t.Loads {
		row := "loads[" + strconv.Itoa(i+1) + "]."
		v.within(place, row+"p", load.P, -greatest, greatest, Force)
		v.within(place, row+"m2", load.M2, -greatest, greatest, Moment)
		v.within(place, row+"m3", load.M3, -greatest, greatest, Moment)
		v.within(place, row+"v2", load.V2, -greatest, greatest, Force)
		v.within(place, row+"v3", load.V3, -greatest, greatest, Force)
		v.require(t.Beam == nil || load.M2 == 0 && load.V3 == 0, trialLateral, place, Int(i+1))
	}
}

// calculator only warns, since no analysis depends on it.
func (v *validator) calculator() {
	own, names := new(validator), nameSet{}
	for i := range v.project.Calculator {
		t := &v.project.Calculator[i]
		own.uniqueName(names, Place{Part: PartTrial, Name: t.Name}, t.Name)
		own.problems = append(own.problems, t.Validate()...)
	}
	for _, problem := range own.problems {
		v.report(problem.With(Warning))
	}
}
