package ui

import (
	"math"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/host"
)

// Range is the values that a number may take, in kN, m and s. The zero Range allows any.
type Range struct{ Min, Max float64 }

// Common ranges.
var (
	Positive    = Range{math.SmallestNonzeroFloat64, math.Inf(1)}
	NotNegative = Range{0, math.Inf(1)}
)

// Between returns a range that includes its ends.
func Between(least, greatest float64) Range { return Range{least, greatest} }

// ReadNumber turns typed text into a value in kN, m and s, or says why not.
func ReadNumber(l i18n.Locale, text string, d model.Dimension, r Range) (value float64, refusal string) {
	shown, ok := model.ParseNumber(text)
	value = l.Stored(shown, d)
	switch {
	case !ok || math.IsInf(value, 0):
		return 0, l.T("Escriba un número.", "Type a number.")
	case d == model.Count && value != math.Trunc(value):
		return 0, l.T("Escriba un número entero.", "Type a whole number.")
	case r == Range{} || value >= r.Min && value <= r.Max:
		return value, ""
	case r == Positive:
		return 0, l.T("Debe ser mayor que cero.", "Must be greater than zero.")
	case math.IsInf(r.Max, 1):
		return 0, l.Tf("Debe ser al menos %s.", "Must be at least %s.", l.WithUnit(l.Exact(r.Min, d), d))
	}
	return 0, l.Tf("Debe estar entre %s y %s.", "Must be between %s and %s.", l.Exact(r.Min, d), l.WithUnit(l.Exact(r.Max, d), d))
}

// Number is a field for a quantity. It takes 0,25 and 0.25 alike.
type Number struct {
	ID, Label, Hint string
	Dim             model.Dimension
	// Unit labels a [model.Plain] number that has a unit of its own.
	Unit string
	// Value and what Set receives are in kN, m and s.
	Value float64
	Set   func(float64)
	Range Range
	// Optional shows zero as an empty field, and takes an empty field as zero.
	Optional bool
	// Unset shows an empty field where zero is a value. Clear, if there is one, is called for an empty field.
	Unset bool
	Clear func()
	// Mixed shows an empty field for a selection whose values differ.
	Mixed bool
	// OnLeave sets the value when the field is left, instead of on each key.
	OnLeave     bool
	Placeholder string
	Disabled    bool
}

func (c *Context) numberEntry(n Number) entry {
	e := entry{id: n.ID, label: n.Label, text: c.Exact(n.Value, n.Dim), onLeave: n.OnLeave || n.Mixed}
	if n.Mixed || n.Unset || n.Optional && n.Value == 0 {
		e.text = ""
	}
	e.read = func(text string) (func(), string) {
		if isEmpty := strings.TrimSpace(text) == ""; isEmpty && n.Mixed {
			return func() {}, ""
		} else if isEmpty && n.Clear != nil {
			return n.Clear, ""
		} else if isEmpty && n.Optional {
			return func() { n.Set(0) }, ""
		}
		value, refusal := ReadNumber(c.Locale, text, n.Dim, n.Range)
		return func() { n.Set(value) }, refusal
	}
	return e
}

// Number renders a labelled field with its unit.
func (c *Context) Number(n Number) g.Node {
	if n.Mixed {
		n.Placeholder = c.T("varios", "mixed")
	}
	if n.Unit == "" {
		n.Unit = c.Unit(n.Dim)
	}
	attributes, text := c.bind(c.numberEntry(n))
	return c.field(n.ID, n.Label, n.Hint, h.Div(h.Class("control"),
		h.Input(attributes, h.Value(text), h.Class("number"), g.If(n.Placeholder != "", h.Placeholder(n.Placeholder)),
			// A phone's decimal keypad has no minus sign.
			g.If(n.Range != Range{} && n.Range.Min >= 0, g.Attr("inputmode", "decimal")),
			g.If(n.Disabled, h.Disabled()), describedBy(n.ID)),
		g.If(n.Unit != "", h.Span(h.Class("unit"), h.ID(n.ID+"-unit"), g.Text(n.Unit)))))
}

// Slider is a number that is dragged, between the ends of its Range.
type Slider struct {
	ID, Label   string
	Dim         model.Dimension
	Value, Step float64
	Set         func(float64)
	Range       Range
	// Text replaces the value that is shown beside the label.
	Text string
}

// Slider renders a slider with its value.
func (c *Context) Slider(s Slider) g.Node {
	if s.Text == "" {
		s.Text = c.Qty(s.Value, s.Dim)
	}
	step := "any"
	if s.Step > 0 {
		step = i18n.Plain(s.Step)
	}
	return h.Div(h.Class("field slider"),
		h.Label(h.For(s.ID), g.Text(s.Label), h.Span(h.Class("value"), g.Text(s.Text))),
		h.Input(h.ID(s.ID), h.Type("range"), h.Min(i18n.Plain(s.Range.Min)), h.Max(i18n.Plain(s.Range.Max)),
			h.Step(step), h.Value(i18n.Plain(s.Value)), h.Aria("valuetext", s.Text),
			c.On(Input, func(e host.Event) {
				if value, ok := model.ParseNumber(e.Value); ok {
					c.within(s.ID, func() { s.Set(value) })
				}
			}),
			c.On(Change, func(host.Event) { c.DropDraft() })))
}
