package chart

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
)

const dotRadius = 3

func (c *curve) stroke() canvas.Style {
	style := canvas.Stroked(c.Color, c.width())
	if c.Dashed {
		style.Dash = canvas.Dashed
	}
	return style
}

func (plot *Plot) drawCurves(p *canvas.Picture) {
	p.Clip(plot.Area.Inset(-1), func() {
		for i := range plot.curves {
			switch c := &plot.curves[i]; c.Mark {
			case Bars:
				plot.drawBars(p, i)
			case Line, Steps, LineDots:
				plot.drawLine(p, c)
			}
		}
	})
	for i := range plot.curves {
		if c := &plot.curves[i]; c.Mark == Dots || c.Mark == LineDots || c.Mark == Line && len(c.values) == 1 {
			plot.drawDots(p, c)
		}
	}
}

// visible returns the positions of the points that are on the plot or next to it.
func (plot *Plot) visible(c *curve) (from, to int) {
	if !c.ordered {
		return 0, len(c.values)
	}
	arguments, _ := plot.axes()
	return max(0, c.firstFrom(arguments.low)-1), min(len(c.values), c.firstFrom(arguments.high)+1)
}

func (plot *Plot) drawLine(p *canvas.Picture, c *curve) {
	from, to := plot.visible(c)
	profile := plot.chart.isProfile()
	if c.ordered && !profile && float64(to-from) > 2*plot.Area.W {
		p.Polyline(plot.decimated(c, from, to), c.stroke())
		return
	}
	points := make([]canvas.Point, 0, to-from+1)
	if profile && c.FromBase {
		points = append(points, plot.point(0, 0))
	}
	for i := from; i < to; i++ {
		switch {
		case c.Mark == Steps && profile:
			points = append(points, plot.point(float64(i), c.values[i]))
		case c.Mark == Steps && i > from:
			points = append(points, plot.point(c.argument(i), c.values[i-1]))
		}
		points = append(points, plot.point(c.argument(i), c.values[i]))
	}
	p.Polyline(points, c.stroke())
}

// decimated keeps, of the points in each column of pixels, the lowest and the
// highest in their order, so that no peak is lost however long the series.
func (plot *Plot) decimated(c *curve, from, to int) []canvas.Point {
	points := make([]canvas.Point, 0, 2*int(plot.Area.W)+8)
	add := func(i int) { points = append(points, plot.At(c.argument(i), c.values[i])) }
	add(from)
	for x := plot.Area.X + 1; from < to-1; x++ {
		end := to - 1
		if x < plot.Area.Right() {
			end = min(end, c.firstFrom(plot.x.valueAt(x)))
		}
		if end <= from {
			continue
		}
		if found := c.extremesOf(from, end); found.lowAt < 0 || found.highAt < 0 {
			add(from)
		} else {
			add(min(found.lowAt, found.highAt))
			add(max(found.lowAt, found.highAt))
		}
		from = end
	}
	add(to - 1)
	return points
}

func (plot *Plot) drawDots(p *canvas.Picture, c *curve) {
	from, to := plot.visible(c)
	radius, style := float64(dotRadius), canvas.Filled(c.Color)
	switch {
	case to-from > 200:
		radius, style = 1.8, canvas.Filled(c.Color.Faded(0.6))
	case to-from > 25 && c.Mark == LineDots:
		radius = 2.2
	case c.Mark == Dots:
		radius, style.Stroke = 4, canvas.Surface
	}
	// Dots that would hide each other are drawn once.
	taken := map[[2]int]bool{}
	for i := from; i < to; i++ {
		at := plot.point(c.argument(i), c.values[i])
		if cell := [2]int{int(at.X / 2), int(at.Y / 2)}; plot.Area.Inset(-1).Contains(at) && !taken[cell] {
			taken[cell] = true
			p.Circle(at, radius, style)
		}
	}
}

// barSlot returns how far from its argument a curve's bar starts, and its breadth.
func (plot *Plot) barSlot(curveIndex int) (offset, breadth float64) {
	const groupBreadth = 0.76
	before, count := 0.0, 0.0
	for i, c := range plot.curves {
		if c.Mark == Bars {
			count++
			if i < curveIndex {
				before++
			}
		}
	}
	return groupBreadth * (before/count - 0.5), groupBreadth / count
}

func (plot *Plot) drawBars(p *canvas.Picture, curveIndex int) {
	c := &plot.curves[curveIndex]
	offset, breadth := plot.barSlot(curveIndex)
	_, values := plot.axes()
	foot := max(0, values.low)
	for i, value := range c.values {
		if start := c.argument(i) + offset; !math.IsNaN(value) {
			p.Rect(canvas.Spanning(plot.point(start+0.04*breadth, foot), plot.point(start+0.96*breadth, value)), canvas.Filled(c.Color))
		}
	}
}

// across returns the part of the plot between two values of an axis.
func (plot *Plot) across(on Side, from, to float64) canvas.Rect {
	s, area := plot.side(on), plot.Area
	place := func(value float64) float64 { return s.position(max(s.low, min(s.high, value))) }
	if on == OnY {
		return canvas.Spanning(canvas.Pt(area.X, place(from)), canvas.Pt(area.Right(), place(to)))
	}
	return canvas.Spanning(canvas.Pt(place(from), area.Y), canvas.Pt(place(to), area.Bottom()))
}

func (plot *Plot) drawBands(p *canvas.Picture) {
	for _, band := range plot.chart.Bands {
		p.Rect(plot.across(band.On, band.From, band.To), canvas.Filled(band.Color.Or(canvas.Accent).Faded(0.11)))
	}
}

func (plot *Plot) drawAnnotations(p *canvas.Picture) {
	labels := labeller{picture: p, area: plot.Area}
	for _, rule := range plot.chart.Rules {
		if !plot.side(rule.On).shows(rule.At) {
			continue
		}
		line, color := plot.across(rule.On, rule.At, rule.At), rule.Color.Or(canvas.Muted)
		p.Line(canvas.Pt(line.X, line.Y), canvas.Pt(line.Right(), line.Bottom()), canvas.Style{Stroke: color, Width: 1.3, Dash: canvas.Dashed})
		if rule.On == OnY {
			labels.put(canvas.Pt(line.Right(), line.Y-9), rule.Label, color)
		} else {
			labels.put(canvas.Pt(line.X, line.Y+9), rule.Label, color)
		}
	}
	for _, note := range plot.chart.Notes {
		if at, color := plot.At(note.X, note.Y), note.Color.Or(canvas.Ink); plot.Area.Inset(-1).Contains(at) {
			p.Circle(at, 4, canvas.Style{Fill: canvas.Surface, Stroke: color, Width: 2})
			labels.put(at.Add(canvas.Pt(1, -11)), note.Label, color)
		}
	}
	for _, band := range plot.chart.Bands {
		if shaded := plot.across(band.On, band.From, band.To); shaded.W > 0 && shaded.H > 0 {
			labels.put(canvas.Pt(shaded.X, shaded.Y+9), band.Label, band.Color.Or(canvas.Accent))
		}
	}
}

// labeller puts labels beside their points, inside an area and clear of each other.
type labeller struct {
	picture *canvas.Picture
	area    canvas.Rect
	taken   []canvas.Rect
}

func (l *labeller) put(beside canvas.Point, text string, color canvas.Color) {
	const gap, lineHeight = 5, 14
	if text == "" {
		return
	}
	font := canvas.Font{Color: color, Size: 11, Halo: true}
	text = l.picture.Shorten(text, font, l.area.W-gap)
	box := canvas.Box(beside.X+gap, max(l.area.Y, beside.Y-lineHeight/2), l.picture.TextWidth(text, font), lineHeight)
	anchor := box.X
	if box.Right() > l.area.Right() {
		box.X = max(l.area.X+gap, beside.X-gap-box.W)
		anchor, font.Align = box.Right(), canvas.End
	}
	step := float64(lineHeight)
	if box.Y > l.area.Centre().Y {
		step = -step
	}
	for slices.ContainsFunc(l.taken, func(other canvas.Rect) bool {
		return box.X < other.Right() && other.X < box.Right() && math.Abs(box.Y-other.Y) < lineHeight-1
	}) {
		box.Y += step
	}
	l.taken = append(l.taken, box)
	l.picture.Text(canvas.Pt(anchor, box.Centre().Y), text, font)
}
