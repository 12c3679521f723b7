package stage

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/web/host"
)

// gesture turns the browser's pointer events into clicks, drags and pinches.
type gesture struct {
	fingers  []finger
	from     canvas.Point
	button   canvas.Button
	dragging bool
	// pinching lasts until every finger is up.
	pinching  bool
	lastClick canvas.Point
	// lastClickTime is in s, and zero when the next click cannot be a second one.
	lastClickTime float64
}

type finger struct {
	id int
	at canvas.Point
}

// read returns the events that one input amounts to.
func (g *gesture) read(in host.Input) []canvas.Event {
	e := canvas.Event{At: canvas.Pt(in.X, in.Y), Zoom: 1, Key: in.Key, Shift: in.Shift, Ctrl: in.Ctrl, Alt: in.Alt, Touch: in.Touch, Focused: in.Focused}
	held := slices.IndexFunc(g.fingers, func(f finger) bool { return f.id == in.Pointer })
	switch in.Type {
	case host.PointerDown:
		if held >= 0 { // its release never arrived
			g.fingers = nil
		}
		return g.press(e, in)
	case host.PointerMove:
		if held < 0 {
			return g.as(e, canvas.Hover)
		}
		return g.move(e, held)
	case host.PointerUp, host.PointerCancel:
		if held < 0 {
			return nil
		}
		g.fingers = slices.Delete(g.fingers, held, held+1)
		return g.lift(e, in)
	case host.PointerLeave:
		return g.as(e, canvas.Leave)
	case host.WheelTurn:
		rate := 0.0015
		if in.Ctrl { // a touchpad's pinch reports small steps
			rate = 0.01
		}
		e.Zoom = math.Exp(max(-0.3, min(0.3, -in.Scroll*rate)))
		return g.as(e, canvas.Wheel)
	case host.KeyDown:
		return g.as(e, canvas.Key)
	}
	return nil
}

func (g *gesture) as(e canvas.Event, kinds ...canvas.Kind) []canvas.Event {
	e.From, e.Button = g.from, g.button
	events := make([]canvas.Event, len(kinds))
	for i, kind := range kinds {
		events[i] = e
		events[i].Kind = kind
	}
	return events
}

func (g *gesture) press(e canvas.Event, in host.Input) []canvas.Event {
	g.fingers = append(g.fingers, finger{in.Pointer, e.At})
	if len(g.fingers) == 1 {
		g.from, g.button, g.dragging, g.pinching = e.At, canvas.Button(in.Button), false, false
		return g.as(e, canvas.Press)
	}
	if g.pinching {
		return nil
	}
	g.pinching = true
	return g.as(e, canvas.Cancel)
}

func (g *gesture) move(e canvas.Event, held int) []canvas.Event {
	if g.pinching {
		return g.pinch(e, held)
	}
	if !g.dragging && e.At.Distance(g.from) <= slack(e) {
		return nil
	}
	g.dragging = true
	e.Delta, g.fingers[held].at = e.At.Sub(g.fingers[held].at), e.At
	return g.as(e, canvas.Drag)
}

func (g *gesture) pinch(e canvas.Event, held int) []canvas.Event {
	if len(g.fingers) < 2 || held > 1 {
		g.fingers[held].at = e.At
		return nil
	}
	before, other := g.fingers[held].at, g.fingers[1-held].at
	g.fingers[held].at = e.At
	e.Zoom = max(1, e.At.Distance(other)) / max(1, before.Distance(other))
	e.At, e.Delta = e.At.Add(other).Scale(0.5), e.At.Sub(before).Scale(0.5)
	return g.as(e, canvas.Pinch)
}

func (g *gesture) lift(e canvas.Event, in host.Input) []canvas.Event {
	const doubleClickTime = 0.4
	switch {
	case g.pinching:
		return nil
	case in.Type == host.PointerCancel:
		return g.as(e, canvas.Cancel)
	case g.dragging:
		return g.as(e, canvas.Release)
	case g.lastClickTime > 0 && in.Time-g.lastClickTime < doubleClickTime && e.At.Distance(g.lastClick) <= 2*slack(e):
		g.lastClickTime = 0
		return g.as(e, canvas.Release, canvas.Click, canvas.DoubleClick)
	}
	g.lastClick, g.lastClickTime = e.At, in.Time
	return g.as(e, canvas.Release, canvas.Click)
}

// slack is how far a pointer may wander and still click.
func slack(e canvas.Event) float64 {
	if e.Touch {
		return 8
	}
	return 3
}
