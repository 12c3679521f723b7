package design

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/model"
)

// Calculation is a section of the calculator, checked for its strength alone. It is no part of a building's verdict.
type Calculation struct {
	Name string `json:"name"`
	// Problems say why it could not be checked. It then has nothing else.
	Problems model.Problems `json:"problems,omitempty"`
	// Passes reports whether it was checked, and nothing fails.
	Passes  bool     `json:"passes"`
	Section *Section `json:"section,omitempty"`
	// Checks are those of its bars, whatever the load.
	Checks check.List `json:"checks,omitempty"`
	// Loads follow the section's.
	Loads []CheckedLoad `json:"loads,omitempty"`
	// CurveM2 and CurveM3 are the closed curves of (φMn, φPn) under each moment alone. A beam has only the second.
	CurveM2 model.Polygon `json:"curveM2,omitempty" unit:"force"`
	CurveM3 model.Polygon `json:"curveM3,omitempty" unit:"force"`
}

// CheckedLoad is a load with its demand over capacity, in bending with its axial force and in shear.
type CheckedLoad struct {
	model.TrialLoad
	Bending float64    `json:"bending"`
	Shear   float64    `json:"shear"`
	Checks  check.List `json:"checks,omitempty"`
}

// Calculate checks each section under each of its loads, to E.060.
func Calculate(sections []model.TrialSection) []Calculation {
	var all []Calculation
	for i := range sections {
		all = append(all, calculate(&sections[i]))
	}
	return all
}

func calculate(t *model.TrialSection) Calculation {
	c, err := concrete.Calculate(t)
	if err != nil {
		return Calculation{Name: t.Name, Problems: model.ProblemsOf(err)}
	}
	result := Calculation{Name: t.Name, Passes: c.Checks.Passes(), Section: c.Section, Checks: c.Checks, CurveM2: c.Curve(0), CurveM3: c.Curve(1)}
	for _, load := range t.Loads {
		bending, shear, checks := c.Check(load)
		result.Loads = append(result.Loads, CheckedLoad{load, bending, shear, checks})
		result.Passes = result.Passes && checks.Passes()
	}
	return result
}

// TrialsOf returns one of a design's members as sections of the calculator, with its steel and its demands: a column's or
// a pier's, or one for each station of a span. name words the terms that tell the stations apart, and the loads.
func TrialsOf(d *Design, member int, name func(terms []string) string) []model.TrialSection {
	var sections []model.TrialSection
	for _, c := range concrete.CopiesOf(d, member) {
		c.Section.Name = name(slices.DeleteFunc([]string{c.Station}, func(term string) bool { return term == "" }))
		for i, terms := range c.Loads {
			c.Section.Loads[i].Name = name(terms)
		}
		sections = append(sections, c.Section)
	}
	return sections
}
