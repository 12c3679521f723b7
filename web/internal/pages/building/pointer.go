package building

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/layout"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/web/internal/edit"
)

// pointer is where the mouse, a finger or the keyboard's cursor is on the plan, and what it is dragging.
type pointer struct {
	at      model.Point
	present bool
	// isKeyboard is set while the arrow keys move it. isFree, while Alt turns snapping off.
	isKeyboard, isTouch, isFree bool

	drag drag
	// from is where the drag began. held is the member's point that it carries.
	from, held model.Point
	copies     bool
	// before is the project when the drag of an axis began, and drags counts those drags.
	before *model.Project
	drags  int
}

type drag int

const (
	noDrag drag = iota
	panning
	boxing
	moving
	movingPoint
	movingAxis
	stroking
	// abandoned lasts from Escape until the button is let go.
	abandoned
)

// reach is how far, in m, the pointer may miss what it aims at.
func (e *editor) reach() float64 {
	switch {
	case e.pointer.isKeyboard:
		return model.Tolerance
	case e.pointer.isTouch:
		return 14 / e.camera.Scale
	}
	return 7 / e.camera.Scale
}

// snapper snaps to the grid, to the members that are not being moved, and to what stands below.
func (e *editor) snapper() edit.Snapper {
	if e.pointer.isFree || e.pointer.isKeyboard {
		return edit.Snapper{Step: model.Tolerance, Reach: model.Tolerance, Grid: e.grid()}
	}
	s := edit.Snapper{Grid: e.grid(), Reach: 1.25 * e.reach(), Step: e.step}
	selected := setOf(e.selection)
	for _, m := range layout.All(e.plan()) {
		if !selected[m] {
			s.Shapes = append(s.Shapes, m.Shape(e.plan()))
		}
	}
	for _, m := range verticals(e.planBelow()) {
		s.Shapes = append(s.Shapes, m.Shape(e.planBelow()))
	}
	return s
}

func setOf(s layout.Selection) map[layout.Member]bool {
	set := make(map[layout.Member]bool, len(s))
	for _, m := range s {
		set[m] = true
	}
	return set
}

// planBelow returns the plan of the storey below, if it is another.
func (e *editor) planBelow() *model.Plan {
	if p, storey := e.app.Project(), e.storey(); storey > 0 && p.Storeys[storey-1].Plan != p.Storeys[storey].Plan {
		return p.Plan(p.Storeys[storey-1].Plan)
	}
	return nil
}

func verticals(plan *model.Plan) layout.Selection {
	if plan == nil {
		return nil
	}
	return layout.All(plan).Where(func(m layout.Member) bool { return m.Part == model.PartColumn || m.Part == model.PartWall })
}

func (e *editor) under(at model.Point) layout.Selection {
	return edit.Under(e.app.Project(), e.plan(), at, e.reach())
}

// Handle implements [canvas.Widget].
func (w planWidget) Handle(event canvas.Event) canvas.Reply {
	e, p := w.editor, &w.pointer
	if e.camera.Scale == 0 || e.plan() == nil {
		return canvas.Ignored
	}
	switch event.Kind {
	case canvas.Key:
		return e.key(event)
	case canvas.Leave:
		p.present = false
		return canvas.Repaint
	case canvas.Wheel, canvas.Pinch:
		e.camera.Pan(event.Delta)
		e.camera.Zoom(event.Zoom, event.At)
		return canvas.Repaint
	}
	p.at, p.present = e.camera.ToPlan(event.At), true
	p.isKeyboard, p.isTouch, p.isFree, p.copies = false, event.Touch, event.Alt, event.Ctrl
	switch event.Kind {
	case canvas.Drag:
		return e.dragOn(event)
	case canvas.Release:
		p.present = !event.Touch
		return e.drop(event.Shift || event.Ctrl)
	case canvas.Cancel:
		e.abandonDrag()
		return canvas.Rerender
	case canvas.Click, canvas.DoubleClick:
		e.clickWith(event)
		p.present = !event.Touch
		return canvas.Rerender
	}
	return canvas.Repaint
}

func (e *editor) clickWith(event canvas.Event) {
	bubble := e.bubbleAt(event.At)
	switch {
	case event.Kind == canvas.DoubleClick:
		// Its second click went on to the member below, which nobody means by a double click.
		if under := e.under(e.pointer.at); e.tool == selectTool && len(under) > 0 && !event.Shift && !event.Ctrl {
			e.choose(under[:1])
		}
	case event.Button != canvas.Left:
		e.finishStroke()
	case bubble != nil:
		e.takeTool(selectTool)
		e.selection, e.chosenAxis = nil, bubble
	default:
		e.click(event.Shift || event.Ctrl)
	}
}

// click uses the tool where the pointer is.
func (e *editor) click(adds bool) {
	if e.tool.draws() != "" {
		e.addPoint()
		return
	}
	under := e.under(e.pointer.at)
	switch {
	case e.tool == panTool || adds && len(under) == 0:
	case len(under) == 0:
		e.choose(nil)
	case adds:
		e.choose(e.selection.Toggled(under[0]))
	case len(e.selection) == 1:
		// Clicking again reaches what lies under the selected member.
		e.choose(layout.Selection{under[(slices.Index(under, e.selection[0])+1)%len(under)]})
	default:
		e.choose(under[:1])
	}
}
