package chart

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Chart describes a plot.
type Chart struct {
	// ID is the canvas element's. The buttons are ID-png, ID-svg and ID-csv.
	ID, Title string
	// Caption is a remark under the plot.
	Caption string
	// Height is in pixels; 300 when zero.
	Height float64
	X, Y   Axis
	// Storeys makes a profile: it names the storeys, bottom first, which run up
	// the Y axis, and each series gives in X one value for each of them.
	Storeys []string
	Series  []Series
	Rules   []Rule
	Bands   []Band
	Notes   []Note
	// Zoom lets the user magnify and pan along X.
	Zoom bool
	// ZoomGroup, if not empty, shares the zoom among the charts that name the same group.
	ZoomGroup string
	// OnPick, if not nil, receives the X of a click on the plot.
	OnPick func(x float64)
	// Overlay, if not nil, draws over the plot on the screen, such as a cursor that follows an animation.
	Overlay func(*canvas.Picture, *Plot)
}

// Axis is a scale with its label.
type Axis struct {
	// Label comes without its unit, which Dim gives.
	Label string
	Dim   model.Dimension
	// Unit and Factor replace those of Dim, as "cm/s" and 100. A zero Factor is Dim's.
	Unit   string
	Factor float64
	Log    bool
	// Min and Max fix the range if Max is the greater. It fits the series and rules otherwise.
	Min, Max float64
	// Tight lets an axis of values leave zero out.
	Tight bool
	// Reversed makes a linear axis grow downwards or to the left.
	Reversed bool
	// Names labels the positions 1, 2, 3… in place of numbers.
	Names []string
}

// Mark is how a series is drawn.
type Mark int

// The marks.
const (
	Line     Mark = iota
	Steps         // each value holds until the next X, or over its storey's height
	Dots          // in any order
	LineDots      // a line with a dot at each point
	Bars          // upright bars at X = 1, 2, 3…; those of several series stand side by side
)

// Series is a set of points. One that is NaN leaves a gap. Long slices are
// indexed once, so their contents must not change between renderings.
type Series struct {
	// Name is shown in the legend, once for all the series that share it. An unnamed series is not listed.
	Name string
	X, Y []float64
	// Start and Step give evenly spaced X when X is nil; 1, 2, 3… if Step is zero too.
	Start, Step float64
	// Color is the next of canvas.Series when zero.
	Color  canvas.Color
	Mark   Mark
	Dashed bool
	// Width is the line's; 2 when zero, or less for a long series.
	Width float64
	// FromBase starts a profile's line from zero at the base, as for displacements.
	FromBase bool
	// AtFoot puts each of a profile's values at the foot of its storey, and zero at the top, as for overturning moments.
	AtFoot bool
}

// Side names an axis.
type Side int

// The axes.
const (
	OnX Side = iota
	OnY
)

// Rule is a dashed line across the plot at one value of an axis, such as a limit.
type Rule struct {
	On    Side
	At    float64
	Label string
	// Color is canvas.Muted when zero.
	Color canvas.Color
}

// Band shades a range of an axis.
type Band struct {
	On       Side
	From, To float64
	Label    string
	// Color is canvas.Accent when zero. It is drawn faint.
	Color canvas.Color
}

// Note rings a point and names it.
type Note struct {
	X, Y  float64
	Label string
	// Color is canvas.Ink when zero.
	Color canvas.Color
}

func (ch *Chart) isProfile() bool { return len(ch.Storeys) > 0 }

// DefaultHeight is that of a chart which gives none.
const DefaultHeight = 300

// Still returns a chart without its title, for a document that captions it.
func Still(l i18n.Locale, ch Chart) canvas.Drawing {
	return func(p *canvas.Picture) {
		w := widget{locale: l, chart: ch, Memory: new(Memory), zoom: new(Zoom)}
		w.newPlot().draw(p, p.Bounds().Inset(4))
	}
}
