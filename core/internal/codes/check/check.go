package check

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
)

// Rule names what is checked, as "standard.subject".
type Rule string

// Status is the outcome of a check.
type Status string

// The outcomes.
const (
	Pass    Status = "pass"
	Fail    Status = "fail"
	Warning Status = "warning"     // allowed, at a price or on a condition
	Skipped Status = "not-checked" // the project lacks the data; a remark says which
	Info    Status = "info"        // a figure to design with; there is nothing to pass
)

// Bound says on which side of its limit a result must lie.
type Bound string

// The bounds. A check without a limit has none.
const (
	AtMost  Bound = "at-most"
	AtLeast Bound = "at-least"
)

// Remark names a sentence that explains a check: a step, an assumption or what is missing.
// The name of the last sort has the form "standard.needs…".
type Remark string

// Quantity is a number with what it measures.
type Quantity struct {
	Value     float64         `json:"value"`
	Dimension model.Dimension `json:"dimension,omitempty"`
}

// Input is one thing that a check's formula or remarks quote: a number, or a
// term such as the name of a system. Inputs that share a symbol form a list.
type Input struct {
	Symbol string `json:"symbol"`
	Quantity
	Term string `json:"term,omitempty"`
	// Text is the user's own, which is never translated.
	Text string `json:"text,omitempty"`
}

// Check is one rule applied to one building. Its numbers are in kN, m and s.
type Check struct {
	Rule Rule `json:"rule"`
	// Article cites the edition in use; "T14" is table 14.
	Article string `json:"article"`
	Status  Status `json:"status"`
	// Incomplete keeps the building's verdict from being a pass, though the check does not fail.
	Incomplete bool `json:"incomplete,omitempty"`
	// Direction is "X", "Y", or empty for the whole building.
	Direction string `json:"direction,omitempty"`
	// WithoutInfill marks a check of the bare structure, in a building that has infill panels.
	WithoutInfill bool `json:"withoutInfill,omitempty"`
	// Result is nil where the outcome is not a number; Term may then name it.
	Result *Quantity `json:"result,omitempty"`
	Term   string    `json:"term,omitempty"`
	// Limit has the dimension of Result.
	Limit float64 `json:"limit,omitempty"`
	Bound Bound   `json:"bound,omitempty"`
	// Place is the storey or member that governs.
	Place   model.Place `json:"place,omitzero"`
	Inputs  []Input     `json:"inputs,omitempty"`
	Remarks []Remark    `json:"remarks,omitempty"`
}

// Of starts a check of this rule, which informs until it is given a limit or a status.
func (r Rule) Of(article string) Check { return Check{Rule: r, Article: article, Status: Info} }

// Along sets the direction.
func (c Check) Along(d model.Direction) Check {
	c.Direction = d.String()
	return c
}

// At sets the governing place.
func (c Check) At(place model.Place) Check {
	c.Place = place
	return c
}

// As sets the status.
func (c Check) As(s Status) Check {
	c.Status = s
	return c
}

// Gives sets the result.
func (c Check) Gives(value float64, d model.Dimension) Check {
	c.Result = &Quantity{value, d}
	return c
}

// Finds sets an outcome that is a term, not a number.
func (c Check) Finds(term string) Check {
	c.Term = term
	return c
}

// AtMost sets the result and an upper limit, and passes or fails the check.
func (c Check) AtMost(value, limit float64, d model.Dimension) Check {
	c.Limit, c.Bound = limit, AtMost
	return c.Gives(value, d).PassIf(value <= limit*(1+roundOff))
}

// AtLeast sets the result and a lower limit, and passes or fails the check.
func (c Check) AtLeast(value, limit float64, d model.Dimension) Check {
	c.Limit, c.Bound = limit, AtLeast
	return c.Gives(value, d).PassIf(value >= limit*(1-roundOff))
}

// roundOff keeps a result that is exactly on its limit from falling to either side by chance.
const roundOff = 1e-9

// Exceeds reports whether a value is above a positive limit by more than round-off.
func Exceeds(value, limit float64) bool { return value > limit*(1+roundOff) }

// Below reports whether a value is under a positive limit by more than round-off.
func Below(value, limit float64) bool { return value < limit*(1-roundOff) }

// PassIf passes or fails the check.
func (c Check) PassIf(holds bool) Check {
	if holds {
		return c.As(Pass)
	}
	return c.As(Fail)
}

// OrWarn turns a failure into a warning, for a limit that may be passed at a price.
func (c Check) OrWarn() Check {
	if c.Status == Fail {
		return c.As(Warning)
	}
	return c
}

// Needs marks the check as not made, for want of what the remark names.
func (c Check) Needs(missing Remark) Check { return c.As(Skipped).Saying(missing) }

// LeavesIncomplete marks a check that does not fail, but without which the building cannot be said to pass:
// a strength that was not checked, or a departure that rests on the user's word.
func (c Check) LeavesIncomplete() Check {
	c.Incomplete = true
	return c
}

// With adds a number to the inputs.
func (c Check) With(symbol string, value float64, d model.Dimension) Check {
	c.Inputs = append(slices.Clip(c.Inputs), Input{Symbol: symbol, Quantity: Quantity{value, d}})
	return c
}

// WithTerm adds a term to the inputs.
func (c Check) WithTerm(symbol, term string) Check {
	c.Inputs = append(slices.Clip(c.Inputs), Input{Symbol: symbol, Term: term})
	return c
}

// WithText adds the user's own words to the inputs.
func (c Check) WithText(symbol, text string) Check {
	c.Inputs = append(slices.Clip(c.Inputs), Input{Symbol: symbol, Text: text})
	return c
}

// Saying adds remarks.
func (c Check) Saying(remarks ...Remark) Check {
	c.Remarks = append(slices.Clip(c.Remarks), remarks...)
	return c
}

// SayingIf adds a remark if it holds.
func (c Check) SayingIf(holds bool, remark Remark) Check {
	if holds {
		return c.Saying(remark)
	}
	return c
}

// Input returns the number with the given symbol, or zero.
func (c Check) Input(symbol string) float64 {
	for _, input := range c.Inputs {
		if input.Symbol == symbol {
			return input.Value
		}
	}
	return 0
}

// List is the checks of one building, in the order in which they are read.
type List []Check

// Count returns how many checks have a status.
func (l List) Count(s Status) int {
	count := 0
	for _, c := range l {
		if c.Status == s {
			count++
		}
	}
	return count
}

// Passes reports whether no check fails. Some may not have been made: see [List.Count].
func (l List) Passes() bool { return l.Count(Fail) == 0 }

// Of returns the checks of one rule.
func (l List) Of(rule Rule) List {
	return slices.DeleteFunc(slices.Clone(l), func(c Check) bool { return c.Rule != rule })
}

// InUnits returns a copy whose forces are in the given units, for export.
// [model.ToUnits] leaves checks alone, since a dimension is here a value, not a tag.
func (l List) InUnits(u model.Units) List {
	converted := *model.Clone(&l)
	for i := range converted {
		c := &converted[i]
		if c.Result != nil && c.Result.Dimension.IsForce() {
			c.Result.Value /= u.Force()
			c.Limit /= u.Force()
		}
		for j := range c.Inputs {
			if c.Inputs[j].Dimension.IsForce() {
				c.Inputs[j].Value /= u.Force()
			}
		}
	}
	return converted
}
