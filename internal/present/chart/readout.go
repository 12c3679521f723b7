package chart

import (
	"cmp"
	"math"
	"strings"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
)

// spot is one point of one curve.
type spot struct{ curve, point int }

func (plot *Plot) has(s spot) bool {
	return s.curve < len(plot.curves) && s.point < len(plot.curves[s.curve].values)
}

// nearest returns the point that a position on the screen points at.
func (plot *Plot) nearest(to canvas.Point) (best spot, found bool) {
	arguments, _ := plot.axes()
	along := to.X
	if plot.chart.isProfile() {
		along = to.Y
	}
	least := math.Inf(1)
	for k := range plot.curves {
		c := &plot.curves[k]
		// Of a line, only the points nearest along the axis compete; of dots, all do.
		var candidates []int
		if c.ordered && c.Mark != Dots {
			candidates = c.around(arguments, along)
		} else {
			for i := range c.values {
				candidates = append(candidates, i)
			}
		}
		for _, i := range candidates {
			at := plot.point(c.argument(i), c.values[i])
			if distance := at.Distance(to); distance < least && arguments.shows(c.argument(i)) {
				least, best, found = distance, spot{k, i}, true
			}
		}
	}
	return best, found
}

// around returns the point nearest to a position along the axis or, where many share it, their extremes.
func (c *curve) around(arguments *scale, position float64) []int {
	a, b := c.firstFrom(arguments.valueAt(position-1.5)), c.firstFrom(arguments.valueAt(position+1.5))
	from, to := min(a, b), max(a, b)
	if found := c.extremesOf(from, to); to-from > 3 && found.lowAt >= 0 && found.highAt >= 0 {
		return []int{found.lowAt, found.highAt}
	}
	i := min(len(c.values)-1, c.firstFrom(arguments.valueAt(position)))
	away := func(i int) float64 { return math.Abs(arguments.position(c.argument(i)) - position) }
	if i > 0 && away(i-1) < away(i) {
		i--
	}
	return []int{i}
}

// reading is one curve's value at the read-out's argument.
type reading struct {
	curve *curve
	value float64
}

// readings returns the chosen point's value, and those of the other named lines at its argument.
func (plot *Plot) readings(s spot) []reading {
	const most = 8
	chosen := &plot.curves[s.curve]
	own := reading{chosen, chosen.values[s.point]}
	if !chosen.ordered || chosen.Mark == Dots {
		return []reading{own}
	}
	var all []reading
	listed := map[string]bool{"": true, chosen.Name: true}
	for k := range plot.curves {
		c := &plot.curves[k]
		if k == s.curve {
			all = append(all, own)
		} else if c.ordered && !listed[c.Name] && len(all) < most {
			if value := c.valueAt(chosen.argument(s.point)); !math.IsNaN(value) {
				all, listed[c.Name] = append(all, reading{c, value}), true
			}
		}
	}
	return all
}

func (plot *Plot) drawReadout(p *canvas.Picture, s spot) {
	const padding, rowHeight, bullet, gap = 8, 17, 13, 14
	arguments, values := plot.axes()
	argument := plot.curves[s.curve].argument(s.point)
	if !arguments.shows(argument) {
		return
	}
	heading := arguments.words(argument)
	if arguments.Label != "" && !strings.HasPrefix(heading, arguments.Label) {
		heading = arguments.Label + ": " + heading
	}
	guide := plot.across(OnX, argument, argument)
	if plot.chart.isProfile() {
		guide = plot.across(OnY, argument, argument)
	}
	p.Line(canvas.Pt(guide.X, guide.Y), canvas.Pt(guide.Right(), guide.Bottom()), canvas.Stroked(canvas.Edge, 1))

	readings := plot.readings(s)
	nameFont, valueFont := canvas.Font{Color: canvas.Muted}, canvas.Font{Bold: true, Align: canvas.End}
	width := p.TextWidth(heading, canvas.Font{})
	p.Readout = heading
	for _, r := range readings {
		name, value := cmp.Or(r.curve.Name, values.Label), values.words(r.value)
		width = max(width, bullet+p.TextWidth(name, nameFont)+gap+p.TextWidth(value, valueFont))
		p.Readout += "; " + name + ": " + value
		if values.shows(r.value) && r.curve.Mark != Bars {
			p.Circle(plot.point(argument, r.value), 4.5, canvas.Style{Fill: r.curve.Color, Stroke: canvas.Surface, Width: 1.5})
		}
	}
	width = min(width, 0.75*p.Width)

	anchor := plot.point(argument, max(values.low, min(values.high, plot.curves[s.curve].values[s.point])))
	box := canvas.Box(anchor.X+gap, 0, width+2*padding, rowHeight*float64(len(readings)+1)+padding)
	if box.Right() > p.Width-2 {
		box.X = max(2, anchor.X-gap-box.W)
	}
	if box.Y = anchor.Y - gap - box.H; !(box.Y >= 2) {
		box.Y = max(2, min(anchor.Y+gap, p.Height-box.H-2))
	}
	p.RoundRect(box, 6, canvas.Style{Fill: canvas.Surface.Faded(0.95), Stroke: canvas.Edge.Faded(0.6)})
	at := canvas.Pt(box.X+padding, box.Y+(padding+rowHeight)/2.0)
	p.Text(at, p.Shorten(heading, canvas.Font{}, width+1), canvas.Font{})
	for _, r := range readings {
		at.Y += rowHeight
		value := values.words(r.value)
		room := width - bullet - gap - p.TextWidth(value, valueFont) + 1
		p.Circle(at.Add(canvas.Pt(4, 0)), 3.5, canvas.Filled(r.curve.Color))
		p.Text(at.Add(canvas.Pt(bullet, 0)), p.Shorten(cmp.Or(r.curve.Name, values.Label), nameFont, room), nameFont)
		p.Text(at.Add(canvas.Pt(width, 0)), value, valueFont)
	}
}
