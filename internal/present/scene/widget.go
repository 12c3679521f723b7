package scene

import (
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Memory is what a view keeps between renderings.
type Memory struct {
	content, beside content
	orbit           orbit
	// Sway counts the cycles of a result's shape, and clock the time of a Motion.
	Sway, Clock canvas.Clock
	started     bool
	showing     Showing
	only        int

	// shown is the last frame on the screen, which events refer to.
	shown      *shot
	area       canvas.Rect
	pointed    Member
	isPointing bool
	isDragging bool
}

// Widget is a scene that answers the pointer and the keys.
type Widget struct {
	locale i18n.Locale
	Scene  Scene
	*Memory
	// isBare leaves out all text, as for a thumbnail.
	isBare bool
	// isStill marks a drawing that may go into a document, where a large building's solids would take tens of megabytes.
	isStill bool
	// These are worked out at the first painting after a rendering.
	isCurrent  bool
	low, high  vector
	factor     float64
	markedStep int
}

// NewWidget returns a scene's widget, whose animations start by themselves if plays is set.
func NewWidget(l i18n.Locale, s Scene, m *Memory, plays bool) *Widget {
	if !m.started {
		m.started, m.showing, m.only, m.Sway.Playing, m.Clock.Playing, m.orbit.from = true, s.Showing, s.Only, plays, plays, Oblique
	}
	if s.SetShowing == nil {
		s.Showing, s.SetShowing = m.showing, func(showing Showing) { m.showing = showing }
	}
	if s.SetOnly == nil {
		s.Only, s.SetOnly = m.only, func(only int) { m.only = only }
	}
	s.settle()
	return &Widget{locale: l, Scene: s, Memory: m}
}

// Viewpoint returns the one that was last chosen.
func (w *Widget) Viewpoint() Viewpoint { return w.orbit.from }

// LookFrom fits the building in the view from a viewpoint.
func (w *Widget) LookFrom(from Viewpoint) { w.orbit = orbit{from: from} }

func (w *Widget) motionClock() *canvas.Clock {
	if w.Scene.Motion.Clock != nil {
		return w.Scene.Motion.Clock
	}
	return &w.Clock
}

func (w *Widget) now(p *canvas.Picture) moment {
	s, b := &w.Scene, w.content.building
	if s.Motion != nil {
		if s.Motion.Interval > 0 {
			w.motionClock().Run(p, s.Motion.Duration())
		}
		return s.Motion.at(w.locale, b, w.motionClock().Time, w.factor)
	}
	if !s.Sways() || !w.Sway.Playing || p.Paper {
		return s.swayAt(w.locale, b, 0)
	}
	w.Sway.Speed = 1 / s.cycle()
	w.Sway.Run(p, 1)
	return s.swayAt(w.locale, b, w.Sway.Time)
}

// update brings the content up to date, and finds the box to fit and the Motion's magnification.
func (w *Widget) update() {
	s := &w.Scene
	w.content.update(s)
	w.isCurrent, w.markedStep, w.low, w.high = true, -1, w.content.low, w.content.high
	sway := w.content.sway
	if s.Beside != nil {
		w.beside.update(&Scene{Project: s.Beside})
		sway = max(sway, w.beside.sway)
		for i := range w.low {
			w.low[i], w.high[i] = min(w.low[i], w.beside.low[i]), max(w.high[i], w.beside.high[i])
		}
	}
	if s.Motion != nil {
		w.factor = magnification(sway, s.Motion.reach(w.content.building))
	}
	if s.Motion != nil || s.Result != nil {
		room := max(0, 0.7*sway-w.content.margin())
		w.low, w.high = w.low.sub(vector{room, room, 0}), w.high.add(vector{room, room, 0})
	}
}

// Paint implements [canvas.Widget].
func (w *Widget) Paint(p *canvas.Picture) {
	s := &w.Scene
	if !w.isCurrent {
		w.update()
	}
	now := w.now(p)
	if now.step != w.markedStep {
		var markers []Marker
		if s.Markers != nil {
			markers = s.Markers(now.step)
		}
		w.content.setMarkers(markers)
		w.markedStep = now.step
	}
	area, drawLegend := w.layOutLegend(p, canvas.Box(8, 24, p.Width-16, p.Height-30))
	if w.isBare {
		area = p.Bounds().Inset(4)
	}
	view := &shot{&w.content, w.orbit.camera(w.low, w.high, area), now.pose}
	const mostFlatInMotion, mostFlatInDocument = 500, 2500
	switch {
	case p.HasSolids():
		view.drawSolids(p)
	case !p.Paper && (p.IsAnimated() || w.isDragging) && countShown(view.paints) > mostFlatInMotion,
		p.Paper && w.isStill && countShown(view.paints) > mostFlatInDocument:
		view.drawSticks(p)
	default:
		view.drawFlat(p)
	}
	if w.isBare {
		return
	}
	drawLegend()
	w.drawLabels(p, view, now.label, area)
	if !p.Paper {
		w.shown, w.area = view, area
		p.Readout, p.Cursor = now.label, w.cursor()
		w.drawPointed(p, view)
	}
}

func (w *Widget) cursor() canvas.Cursor {
	switch {
	case w.isDragging:
		return canvas.Grabbing
	case w.isPointing && w.Scene.OnPick != nil:
		return canvas.Hand
	}
	return canvas.Grab
}

// Handle implements [canvas.Widget].
func (w *Widget) Handle(e canvas.Event) canvas.Reply {
	const radiansPerPixel = 0.008
	if w.shown == nil || w.shown.building == nil {
		return canvas.Ignored
	}
	switch e.Kind {
	case canvas.Hover:
		return w.point(e)
	case canvas.Drag:
		w.isDragging, w.isPointing = true, false
		if e.Shift || e.Button != canvas.Left {
			w.orbit.pan = w.orbit.pan.Add(e.Delta)
		} else {
			w.orbit.turn(-radiansPerPixel*e.Delta.X, radiansPerPixel*e.Delta.Y)
		}
	case canvas.Release, canvas.Cancel, canvas.Leave:
		w.isDragging, w.isPointing = false, false
	case canvas.Click:
		w.point(e)
		return w.choose(e)
	case canvas.DoubleClick:
		w.orbit = orbit{from: w.orbit.from}
	case canvas.Wheel, canvas.Pinch:
		if e.Kind == canvas.Wheel && !e.Ctrl && !e.Focused {
			return canvas.Ignored
		}
		w.orbit.pan = w.orbit.pan.Add(e.Delta)
		w.orbit.magnify(e.Zoom, e.At.Sub(w.area.Centre()))
	case canvas.Key:
		return w.key(e)
	default:
		return canvas.Ignored
	}
	return canvas.Repaint
}

func (w *Widget) point(e canvas.Event) canvas.Reply {
	slack := 3.0
	if e.Touch {
		slack = 12
	}
	member, found := w.shown.pick(e.At, slack)
	if member == w.pointed && found == w.isPointing {
		return canvas.Ignored
	}
	w.pointed, w.isPointing = member, found
	return canvas.Repaint
}

func (w *Widget) choose(e canvas.Event) canvas.Reply {
	if w.Scene.OnPick == nil {
		return canvas.Repaint
	}
	w.Scene.OnPick(Pick{Member: w.pointed, Missed: !w.isPointing, Adds: e.Shift || e.Ctrl})
	return canvas.Rerender
}

func (w *Widget) key(e canvas.Event) canvas.Reply {
	const turn, slide, zoom = 0.13, 30, 1.25
	if e.Ctrl || e.Alt {
		return canvas.Ignored
	}
	arrows := map[string]canvas.Point{"ArrowLeft": {X: -1}, "ArrowRight": {X: 1}, "ArrowUp": {Y: -1}, "ArrowDown": {Y: 1}}
	switch arrow, isArrow := arrows[e.Key]; {
	case isArrow && e.Shift:
		w.orbit.pan = w.orbit.pan.Add(arrow.Scale(slide))
	case isArrow:
		w.orbit.turn(-turn*arrow.X, turn*arrow.Y)
	case e.Key == "+" || e.Key == "=":
		w.orbit.magnify(zoom, canvas.Point{})
	case e.Key == "-":
		w.orbit.magnify(1/zoom, canvas.Point{})
	case e.Key == "0" || e.Key == "Home":
		w.orbit = orbit{from: w.orbit.from}
	case e.Key == "PageDown" || e.Key == "PageUp":
		if !w.isPointing {
			w.pointed = Member{Storey: -1}
		}
		w.pointed, w.isPointing = w.content.next(w.pointed, map[string]int{"PageDown": 1, "PageUp": -1}[e.Key])
	case e.Key == "Enter" && w.isPointing:
		return w.choose(e)
	default:
		return canvas.Ignored
	}
	return canvas.Repaint
}
