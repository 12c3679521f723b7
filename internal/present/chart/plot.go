package chart

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Plot is a chart as it was laid out.
type Plot struct {
	// Area is the rectangle between the axes.
	Area canvas.Rect

	chart  *Chart
	curves []curve
	x, y   scale
	// whole is the X axis without any zoom.
	whole  scale
	legend []legendEntry
}

// Draw plots a chart in part of a picture, without its title, for a widget that adds to it.
func Draw(p *canvas.Picture, box canvas.Rect, l i18n.Locale, ch Chart) *Plot {
	curves, _ := curvesOf(&ch, nil)
	plot := newPlot(l, &ch, curves, nil)
	plot.draw(p, box)
	return plot
}

// At returns where a point lies on the screen.
func (plot *Plot) At(x, y float64) canvas.Point {
	return canvas.Pt(plot.x.position(x), plot.y.position(y))
}

// XAt returns the value of X, within the axis, that is nearest to a point of the screen.
func (plot *Plot) XAt(at canvas.Point) float64 {
	return max(plot.x.low, min(plot.x.high, plot.x.valueAt(at.X)))
}

// newPlot finds the ranges of the axes, leaving out the series whose names are hidden.
func newPlot(l i18n.Locale, ch *Chart, curves []curve, hidden map[string]bool) *Plot {
	plot := &Plot{chart: ch, x: newScale(l, ch.X), y: newScale(l, ch.Y), legend: legendOf(curves, hidden)}
	plot.curves = slices.DeleteFunc(slices.Clone(curves), func(c curve) bool { return hidden[c.Name] || len(c.values) == 0 })
	if ch.isProfile() {
		plot.y = newScale(l, Axis{Label: ch.Y.Label, Names: ch.Storeys, Max: float64(len(ch.Storeys)) * 1.03})
		if ch.Y.Label == "" {
			plot.y.Label = l.T("Piso", "Storey")
		}
	}
	arguments, values := plot.axes()
	hasDots := false
	for i := range plot.curves {
		c := &plot.curves[i]
		c.extend(arguments, values)
		hasDots = hasDots || c.Mark == Dots || c.Mark == LineDots || !c.ordered
	}
	if !values.Tight {
		values.include(0)
	}
	if len(arguments.Names) > 0 {
		arguments.include(0.5, float64(len(arguments.Names))+0.5)
	}
	for _, rule := range ch.Rules {
		plot.side(rule.On).include(rule.At)
	}
	for _, note := range ch.Notes {
		plot.x.include(note.X)
		plot.y.include(note.Y)
	}
	arguments.settle(hasDots && len(arguments.Names) == 0)
	values.settle(true)
	plot.whole = plot.x
	return plot
}

// extend widens the axes to hold the curve.
func (c *curve) extend(arguments, values *scale) {
	last := len(c.values) - 1
	from, to := 0, last+1
	switch {
	case !c.ordered:
		arguments.include(c.arguments[:last+1]...)
	case arguments.isFixed():
		from, to = c.firstFrom(arguments.Min), min(to, c.firstFrom(arguments.Max)+1)
	case c.Mark == Bars:
		arguments.include(c.argument(0)-0.5, c.argument(last)+0.5)
	default:
		// A log axis starts at the first argument above zero.
		firstPositive := min(last, c.firstFrom(math.SmallestNonzeroFloat64))
		arguments.include(c.argument(0), c.argument(firstPositive), c.argument(min(last, firstPositive+1)), c.argument(last))
	}
	found := c.extremesOf(from, to)
	values.include(found.low, found.high)
	if values.Log && found.low <= 0 || math.IsInf(found.high-found.low, 0) {
		values.include(c.values[from:to]...)
	}
}

// axes returns the scale of the curves' arguments and that of their values.
func (plot *Plot) axes() (arguments, values *scale) {
	if plot.chart.isProfile() {
		return &plot.y, &plot.x
	}
	return &plot.x, &plot.y
}

func (plot *Plot) side(on Side) *scale {
	if on == OnY {
		return &plot.y
	}
	return &plot.x
}

func (plot *Plot) point(argument, value float64) canvas.Point {
	if plot.chart.isProfile() {
		return plot.At(value, argument)
	}
	return plot.At(argument, value)
}

var tickFont = canvas.Font{Color: canvas.Muted, Size: 11}

func (plot *Plot) draw(p *canvas.Picture, box canvas.Rect) {
	const titleRoom, tickRoom, rightMargin = 19, 20, 14
	top := box.Y + plot.drawLegend(p, box) + 8
	bottom := box.Bottom() - tickRoom
	left := box.X + 8
	if plot.x.title() != "" {
		bottom -= titleRoom
	}
	if plot.y.title() != "" {
		left += titleRoom
	}
	spacing := 38.0
	if len(plot.y.Names) > 0 {
		spacing = 15
	}
	yTicks := plot.y.ticks((bottom - top) / spacing * 1.3)
	// A least width keeps the axes of stacked charts in line.
	left += max(30, min(box.W/4, widestLabel(p, yTicks)))
	plot.Area = canvas.Box(left, top, max(1, box.Right()-rightMargin-left), max(1, bottom-top))
	plot.x.start, plot.x.end = plot.Area.X, plot.Area.Right()
	plot.y.start, plot.y.end = plot.Area.Bottom(), plot.Area.Y

	plot.drawBands(p)
	plot.drawYAxis(p, box, yTicks)
	plot.drawXAxis(p, box)
	plot.drawCurves(p)
	plot.drawAnnotations(p)
}

func widestLabel(p *canvas.Picture, ticks []tick) float64 {
	widest := 0.0
	for _, t := range ticks {
		widest = max(widest, p.TextWidth(t.label, tickFont))
	}
	return widest
}

func gridStyle(t tick) canvas.Style {
	switch {
	case t.label == "":
		return canvas.Stroked(canvas.Line.Faded(0.4), 1)
	case t.value == 0:
		return canvas.Stroked(canvas.Edge, 1)
	}
	return canvas.Stroked(canvas.Line.Faded(0.8), 1)
}

func (plot *Plot) drawYAxis(p *canvas.Picture, box canvas.Rect, ticks []tick) {
	area, font := plot.Area, tickFont
	font.Align = canvas.End
	for _, t := range ticks {
		y := plot.y.position(t.value)
		p.Line(canvas.Pt(area.X, y), canvas.Pt(area.Right(), y), gridStyle(t))
		p.Text(canvas.Pt(area.X-6, y), p.Shorten(t.label, font, max(30, box.W/4)), font)
	}
	titleFont := canvas.Font{Align: canvas.Centre, Angle: 90}
	room := 2 * min(area.Centre().Y-box.Y, box.Bottom()-area.Centre().Y)
	p.Text(canvas.Pt(box.X+9, area.Centre().Y), fitted(p, &plot.y, titleFont, room), titleFont)
}

func (plot *Plot) drawXAxis(p *canvas.Picture, box canvas.Rect) {
	area, font := plot.Area, tickFont
	font.Align = canvas.Centre
	ticks := plot.x.ticks(area.W / 52)
	labelRoom := max(52, widestLabel(p, ticks)+14)
	if len(plot.x.Names) > 0 {
		labelRoom = max(24, area.W/float64(len(plot.x.Names)))
	}
	for _, t := range plot.x.ticks(area.W/labelRoom + 1e-9) {
		x := plot.x.position(t.value)
		if len(plot.x.Names) == 0 {
			p.Line(canvas.Pt(x, area.Y), canvas.Pt(x, area.Bottom()), gridStyle(t))
		}
		label := p.Shorten(t.label, font, labelRoom-4)
		p.Text(canvas.Pt(min(x, box.Right()-p.TextWidth(label, font)/2), area.Bottom()+12), label, font)
	}
	p.Line(canvas.Pt(area.X, area.Bottom()), canvas.Pt(area.Right(), area.Bottom()), canvas.Stroked(canvas.Edge, 1))
	titleFont := canvas.Font{Align: canvas.Centre}
	p.Text(canvas.Pt(area.Centre().X, area.Bottom()+30), fitted(p, &plot.x, titleFont, area.W+20), titleFont)
}

// fitted shortens an axis's title to a length, but never its unit.
func fitted(p *canvas.Picture, s *scale, font canvas.Font, length float64) string {
	unit := s.title()[len(s.Label):]
	return p.Shorten(s.Label, font, length-p.TextWidth(unit, font)) + unit
}
