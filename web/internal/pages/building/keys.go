package building

import (
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/layout"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
)

var arrows = map[string]model.Point{"ArrowLeft": {-1, 0}, "ArrowRight": {1, 0}, "ArrowDown": {0, -1}, "ArrowUp": {0, 1}}

func (e *editor) key(event canvas.Event) canvas.Reply {
	const zoomStep = 1.25
	key := event.Key
	arrow, isArrow := arrows[key]
	shortcut := slices.IndexFunc(tools, func(t toolButton) bool { return strings.EqualFold(t.key, key) })
	switch {
	case event.Ctrl && strings.EqualFold(key, "a"):
		e.takeTool(selectTool)
		e.choose(layout.All(e.plan()))
	case event.Ctrl || event.Alt:
		return canvas.Ignored
	case isArrow && event.Shift && len(e.selection) > 0:
		e.move(arrow.Scale(e.step))
	case isArrow:
		e.stepCursor(arrow, event.Shift)
		return canvas.Repaint
	case (key == "Enter" || key == " ") && e.pointer.present:
		e.click(event.Shift)
	case key == "Delete" || key == "Backspace":
		e.deleteSelection()
	case key == "Escape":
		e.escape()
	case key == "+" || key == "=":
		e.camera.Zoom(zoomStep, e.camera.Screen.Centre())
	case key == "-":
		e.camera.Zoom(1/zoomStep, e.camera.Screen.Centre())
	case key == "0":
		e.refit()
	case shortcut >= 0:
		e.takeTool(tools[shortcut].tool)
	default:
		return canvas.Ignored
	}
	return canvas.Rerender
}

// escape backs out of one thing at a time: the drag, the line, the tool, the selection.
func (e *editor) escape() {
	switch {
	case e.pointer.drag != noDrag:
		e.abandonDrag()
		e.pointer.drag = abandoned
	case len(e.pending) > 0:
		e.pending = nil
	case e.tool != selectTool:
		e.takeTool(selectTool)
	default:
		e.choose(nil)
	}
}

// stepCursor moves the keyboard's cursor to the next axis, member's end or middle of a bay; or finely, by one step.
func (e *editor) stepCursor(arrow model.Point, finely bool) {
	p := &e.pointer
	for _, d := range model.Directions {
		stops := e.stops(d)
		switch {
		case len(stops) == 0:
			p.at[d] += arrow[d]
		case !p.isKeyboard:
			p.at[d] = stops[0]
		case finely:
			p.at[d] += arrow[d] * e.step
		case arrow[d] != 0:
			if arrow[d] < 0 {
				slices.Reverse(stops)
			}
			if next := slices.IndexFunc(stops, func(stop float64) bool { return (stop-p.at[d])*arrow[d] > model.Tolerance }); next >= 0 {
				p.at[d] = stops[next]
			}
		}
	}
	p.present, p.isKeyboard = true, true
	e.camera.Reveal(p.at)
}

func (e *editor) stops(d model.Direction) []float64 {
	stops := e.grid()[d]
	for _, m := range layout.All(e.plan()) {
		for _, point := range m.Shape(e.plan()) {
			stops = append(stops, point[d])
		}
	}
	stops = slices.Compact(slices.Sorted(slices.Values(stops)))
	for i := len(stops) - 1; i > 0; i-- {
		stops = slices.Insert(stops, i, (stops[i-1]+stops[i])/2)
	}
	return stops
}
