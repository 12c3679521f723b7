package model

import (
	"math"
	"slices"
)

// ChosenMember is a column, a beam, a wall or a brace that the user singles out. It goes by its place, which the
// scenarios share.
type ChosenMember struct {
	Storey string `json:"storey" need:"true"`
	Part   Part   `json:"part" need:"true"`
	// At is as in [Plan.PlaceOf].
	At []Point `json:"at" need:"true"`
}

// Choose returns the member that has an index in a storey's plan. Storeys count from 0.
func (p *Project) Choose(storey int, part Part, index int) ChosenMember {
	return ChosenMember{p.Storeys[storey].Name, part, p.Plan(p.Storeys[storey].Plan).PlaceOf(part, index).At}
}

// Find returns a member's storey, from 0, and its index in that storey's plan. A beam or a wall that is drawn to
// another length is still found, as long as it lies along the chosen one and holds its middle.
func (p *Project) Find(m ChosenMember) (storey, index int, found bool) {
	storey = slices.IndexFunc(p.Storeys, func(s Storey) bool { return s.Name == m.Storey })
	if storey < 0 {
		return 0, 0, false
	}
	plan := p.Plan(p.Storeys[storey].Plan)
	if plan == nil {
		return 0, 0, false
	}
	counts := map[Part]int{
		PartColumn: len(plan.Columns), PartBeam: len(plan.Beams), PartWall: len(plan.Walls), PartBrace: len(plan.Braces),
	}
	places := make([][]Point, counts[m.Part])
	for i := range places {
		places[i] = plan.PlaceOf(m.Part, i).At
	}
	index = slices.IndexFunc(places, func(at []Point) bool { return slices.EqualFunc(at, m.At, Point.Near) })
	if index < 0 && len(m.At) == 2 && (m.Part == PartBeam || m.Part == PartWall) {
		index = slices.IndexFunc(places, func(at []Point) bool { return holdsMiddle(at[0], at[1], m.At[0], m.At[1]) })
	}
	return storey, index, index >= 0
}

// holdsMiddle reports whether the line from a to b runs along that from c to d, and through its middle.
func holdsMiddle(a, b, c, d Point) bool {
	length := b.Sub(a).Length()
	axis := b.Sub(a).Scale(1 / length)
	across, middle := Point{-axis[Y], axis[X]}, c.Add(d).Scale(0.5).Sub(a).Dot(axis)
	offset := max(math.Abs(c.Sub(a).Dot(across)), math.Abs(d.Sub(a).Dot(across)))
	return offset <= Snap && middle >= 0 && middle <= length
}

// ForceComparison says how the forces of the chosen members are set side by side. No design reads it.
type ForceComparison struct {
	// Columns are the methods when empty, and Rows the members.
	Columns ForceColumns `json:"columns,omitempty"`
	Rows    ForceRows    `json:"rows,omitempty"`
	// Method is the one that scenarios are compared by; the spectral one when empty.
	Method ForceMethod `json:"method,omitempty"`
	// Load is "envelope", "dead", "live", "vertical", "quake-X", "quake-Y", or "u1", "u2"… for a combination. When
	// empty it is the greater of the two earthquakes.
	Load string `json:"load,omitempty"`
	// Force is "P", "V2", "V3", "T", "M2" or "M3". When empty it is those that each member is designed for.
	Force string `json:"force,omitempty"`
	// Station is the end at which forces are taken. When empty, each is the largest along the member.
	Station End `json:"station,omitempty"`
	// Unscaled leaves out the factor that brings spectral forces up to the minimum base shear.
	Unscaled bool `json:"unscaled,omitempty"`
}

// ForceColumns is what the columns of a [ForceComparison] are.
type ForceColumns string

// ByScenario gives each scenario a column.
const ByScenario ForceColumns = "scenarios"

// ForceRows is what the rows of a [ForceComparison] are.
type ForceRows string

// Each of these gives every chosen member a table.
const (
	ByLoad   ForceRows = "loads"
	ByStorey ForceRows = "storeys"
)

// ForceMethod is a way to find the earthquake's forces.
type ForceMethod string

// The methods but the spectral one. A reduced history is divided by R.
const (
	StaticMethod         ForceMethod = "static"
	HistoryMethod        ForceMethod = "history"
	ReducedHistoryMethod ForceMethod = "history-reduced"
)

// chosen only warns, since no analysis depends on these keys.
func (v *validator) chosen() {
	own, c := &validator{project: v.project}, v.project.ForceComparison
	for _, m := range v.project.Chosen {
		oneOf(own, Place{}, "chosen.part", m.Part, PartColumn, PartBeam, PartWall, PartBrace)
	}
	oneOf(own, Place{}, "forceComparison.columns", c.Columns, "", ByScenario)
	oneOf(own, Place{}, "forceComparison.rows", c.Rows, "", ByLoad, ByStorey)
	oneOf(own, Place{}, "forceComparison.method", c.Method, "", StaticMethod, HistoryMethod, ReducedHistoryMethod)
	oneOf(own, Place{}, "forceComparison.force", c.Force, "", "P", "V2", "V3", "T", "M2", "M3")
	oneOf(own, Place{}, "forceComparison.station", c.Station, "", From, To)
	for _, problem := range own.problems {
		v.report(problem.With(Warning))
	}
}
