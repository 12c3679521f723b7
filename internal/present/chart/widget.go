package chart

import (
	"math"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Memory is what a chart keeps between renderings.
type Memory struct {
	indices indexCache
	hidden  map[string]bool
	// plot is the last one on the screen, which events refer to.
	plot       *Plot
	spot       spot
	hasSpot    bool
	overLegend bool
}

// Zoom is the part of the X axis that is shown.
type Zoom struct {
	// from and to are shares of the whole axis; both are zero when all of it is shown.
	from, to float64
}

// IsOn reports whether only a part is shown.
func (z *Zoom) IsOn() bool { return z.to > z.from }

// Apply magnifies about a share of the shown part, and then shifts by a share of it.
func (z *Zoom) Apply(factor, about, shift float64) {
	const narrowest = 1e-6
	if !z.IsOn() {
		*z = Zoom{0, 1}
	}
	breadth := z.to - z.from
	next := max(narrowest, breadth/factor)
	if next >= 1-1e-9 {
		*z = Zoom{}
		return
	}
	z.from = max(0, min(1-next, z.from+about*(breadth-next)+shift*next))
	z.to = z.from + next
}

// widget is a chart that answers the pointer and the keys.
type widget struct {
	locale i18n.Locale
	chart  Chart
	*Memory
	zoom *Zoom
}

// NewWidget returns a chart's widget. Charts that are given one zoom move together.
func NewWidget(l i18n.Locale, ch Chart, m *Memory, z *Zoom) canvas.Widget {
	return &widget{l, ch, m, z}
}

func (w *widget) newPlot() *Plot {
	var curves []curve
	curves, w.indices = curvesOf(&w.chart, w.indices)
	plot := newPlot(w.locale, &w.chart, curves, w.hidden)
	if w.chart.Zoom && w.zoom.IsOn() {
		plot.x.span = span{plot.whole.valueOfShare(w.zoom.from), plot.whole.valueOfShare(w.zoom.to)}
	}
	return plot
}

// Paint implements [canvas.Widget]. On paper the title is drawn too.
func (w *widget) Paint(p *canvas.Picture) {
	plot := w.newPlot()
	if p.Paper {
		const margin, titleHeight = 12, 26
		box, font := p.Bounds().Inset(margin), canvas.Font{Size: 14, Bold: true}
		p.Text(canvas.Pt(box.X+4, box.Y+8), p.Shorten(w.chart.Title, font, box.W), font)
		plot.draw(p, canvas.Box(box.X, box.Y+titleHeight, box.W, box.H-titleHeight))
		return
	}
	w.plot = plot
	plot.draw(p, p.Bounds())
	if w.chart.Overlay != nil {
		w.chart.Overlay(p, plot)
	}
	if w.hasSpot && plot.has(w.spot) {
		plot.drawReadout(p, w.spot)
	}
	switch {
	case w.overLegend || w.chart.OnPick != nil:
		p.Cursor = canvas.Hand
	case w.zoom.IsOn():
		p.Cursor = canvas.Grab
	}
}

// Handle implements [canvas.Widget].
func (w *widget) Handle(e canvas.Event) canvas.Reply {
	if w.plot == nil {
		return canvas.Ignored
	}
	area := w.plot.Area
	switch e.Kind {
	case canvas.Hover, canvas.Press:
		return w.point(e.At)
	case canvas.Drag:
		if !w.zoom.IsOn() {
			return w.point(e.At)
		}
		w.hasSpot = false
		w.zoom.Apply(1, 0, -e.Delta.X/area.W)
		return canvas.Repaint
	case canvas.Release:
		if w.chart.ZoomGroup != "" && w.zoom.IsOn() {
			return canvas.Rerender
		}
	case canvas.Leave, canvas.Cancel:
		w.hasSpot = false
		return canvas.Repaint
	case canvas.Click:
		return w.click(e.At)
	case canvas.DoubleClick:
		return w.magnify(0, 0, 0)
	case canvas.Wheel, canvas.Pinch:
		if e.Kind == canvas.Pinch || e.Ctrl || e.Focused {
			return w.magnify(e.Zoom, (e.At.X-area.X)/area.W, -e.Delta.X/area.W)
		}
	case canvas.Key:
		return w.key(e)
	}
	return canvas.Ignored
}

func (w *widget) point(at canvas.Point) canvas.Reply {
	before := *w.Memory
	w.hasSpot, w.overLegend = false, w.plot.legendAt(at) != ""
	if w.plot.Area.Inset(-6).Contains(at) {
		w.spot, w.hasSpot = w.plot.nearest(at)
	}
	if w.spot == before.spot && w.hasSpot == before.hasSpot && w.overLegend == before.overLegend {
		return canvas.Ignored
	}
	return canvas.Repaint
}

func (w *widget) click(at canvas.Point) canvas.Reply {
	if name := w.plot.legendAt(at); name != "" {
		if w.hidden == nil {
			w.hidden = map[string]bool{}
		}
		w.hidden[name] = !w.hidden[name]
		return canvas.Repaint
	}
	if w.chart.OnPick == nil || !w.plot.Area.Contains(at) {
		return canvas.Ignored
	}
	w.chart.OnPick(w.plot.XAt(at))
	return canvas.Rerender
}

// magnify zooms, as [zoom.apply] does. A zero factor shows the whole axis.
func (w *widget) magnify(factor, about, shift float64) canvas.Reply {
	if !w.chart.Zoom {
		return canvas.Ignored
	}
	wasOn := w.zoom.IsOn()
	w.zoom.Apply(factor, max(0, min(1, about)), shift)
	if wasOn != w.zoom.IsOn() || w.chart.ZoomGroup != "" {
		return canvas.Rerender
	}
	return canvas.Repaint
}

func (w *widget) key(e canvas.Event) canvas.Reply {
	if e.Ctrl || e.Alt || len(w.plot.curves) == 0 {
		return canvas.Ignored
	}
	forwards, backwards, next, previous := "ArrowRight", "ArrowLeft", "ArrowDown", "ArrowUp"
	if w.chart.isProfile() {
		forwards, backwards, next, previous = "ArrowUp", "ArrowDown", "ArrowRight", "ArrowLeft"
	}
	hasSpot, stride, about := w.hasSpot && w.plot.has(w.spot), 1.0, 0.5
	if e.Shift {
		stride = 10
	}
	if hasSpot {
		about = w.plot.x.share(w.plot.curves[w.spot.curve].argument(w.spot.point))
	}
	switch e.Key {
	case forwards:
		w.step(stride, 0)
	case backwards:
		w.step(-stride, 0)
	case "End":
		w.step(math.Inf(1), 0)
	case "Home":
		w.step(math.Inf(-1), 0)
	case next:
		w.step(0, 1)
	case previous:
		w.step(0, -1)
	case "+", "=":
		return w.magnify(2, about, 0)
	case "-":
		return w.magnify(0.5, about, 0)
	case "0":
		return w.magnify(0, 0, 0)
	case "Enter":
		if !hasSpot || w.chart.OnPick == nil {
			return canvas.Ignored
		}
		w.chart.OnPick(w.plot.x.valueOfShare(about))
		return canvas.Rerender
	default:
		return canvas.Ignored
	}
	return canvas.Repaint
}

// step moves the read-out along its curve, or to another curve, and pans to keep it in view.
func (w *widget) step(along float64, across int) {
	const mostSteps = 200
	plot := w.plot
	if !w.hasSpot || !plot.has(w.spot) {
		first, _ := plot.visible(&plot.curves[0])
		w.spot, w.hasSpot = spot{0, first}, true
		if !math.IsInf(along, 0) {
			along, across = 0, 0
		}
	}
	argument := plot.curves[w.spot.curve].argument(w.spot.point)
	w.spot.curve = (w.spot.curve + across + len(plot.curves)) % len(plot.curves)
	c := &plot.curves[w.spot.curve]
	if across != 0 && c.ordered {
		w.spot.point = c.firstFrom(argument)
	}
	from, to := plot.visible(c)
	if !w.zoom.IsOn() {
		// Only zooming can bring other points into view, so the read-out stays among these.
		arguments, _ := plot.axes()
		for from < to-1 && !arguments.shows(c.argument(from)) {
			from++
		}
		for from < to-1 && !arguments.shows(c.argument(to-1)) {
			to--
		}
		target := float64(w.spot.point) + along*float64(max(1, (to-from)/mostSteps))
		w.spot.point = int(max(0, float64(from), min(float64(to-1), target)))
		return
	}
	target := float64(w.spot.point) + along*float64(max(1, (to-from)/mostSteps))
	w.spot.point = int(max(0, min(float64(len(c.values)-1), target)))
	if share := plot.x.share(c.argument(w.spot.point)); math.Abs(share-0.5) > 0.5 && !math.IsInf(share, 0) {
		w.zoom.Apply(1, 0, share-0.5)
	}
}
