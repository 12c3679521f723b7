package building

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/canvas"
	"github.com/deriva-sismo/deriva/web/internal/edit"
)

// planWidget draws the plan and takes the pointer and the keys.
type planWidget struct {
	*editor
	locale   i18n.Locale
	analysis app.Analysis
	marks    []mark
}

var (
	selectedColor = canvas.NewColor("--solid-selected", "#2f7bea")
	wallColor     = canvas.NewColor("--solid-wall", "#8fb2de")
	infillColor   = canvas.NewColor("--solid-infill", "#dcb9a0")
	slabColor     = canvas.NewColor("--solid-slab", "#d5dde9")
)

func (e *editor) drawing() floorPlan { return floorPlan{e.app.Project(), &e.camera, e.chosenAxis} }

func (e *editor) refit() { e.camera = camera{} }

// aim fits the building to the picture, unless that would move it under a hand at work.
func (e *editor) aim(picture *canvas.Picture) {
	resized := e.camera.screen != picture.Bounds()
	e.camera.screen = picture.Bounds()
	if isHeld := e.pointer.drag != noDrag || e.tool.draws() != ""; !e.camera.moved && (resized || !isHeld) {
		e.camera.fit(e.drawing().extent())
	}
}

// Paint implements [canvas.Widget].
func (w planWidget) Paint(picture *canvas.Picture) {
	plan := w.plan()
	w.aim(picture)
	drawing := w.drawing()
	drawing.paintStructure(picture, plan)
	if below := w.planBelow(); below != nil {
		ended := verticals(below).Where(func(m edit.Member) bool {
			_, goesOn := edit.Find(plan, m.Part, m.Shape(below))
			return !goesOn
		})
		w.drawing().outline(picture, below, ended, canvas.Style{Stroke: canvas.Muted, Dash: canvas.Dotted})
	}
	w.paintSelection(picture, plan)
	drawing.paintDetails(picture, plan)
	w.paintMarks(picture)
	drawing.paintCentres(picture, w.floor(w.analysis), w.analysis.Stale)
	drawing.paintBubbles(picture)
	w.paintPointer(picture)
	picture.HoldsTouch = w.isAtWork() || w.camera.moved
}

func (w planWidget) paintSelection(picture *canvas.Picture, plan *model.Plan) {
	areas := w.selection.Where(func(m edit.Member) bool { return edit.IsArea(m.Part) })
	solids := w.selection.Where(func(m edit.Member) bool { return !edit.IsArea(m.Part) })
	w.drawing().outline(picture, plan, areas, canvas.Style{Fill: canvas.Accent.Faded(0.22), Stroke: canvas.Accent, Width: 2})
	w.drawing().outline(picture, plan, solids, canvas.Stroked(selectedColor.Faded(0.3), 9))
	w.drawing().outline(picture, plan, solids, canvas.Style{Fill: selectedColor, Stroke: canvas.Ink})
	for _, handle := range w.camera.trace(w.handles()) {
		picture.Rect(canvas.Box(handle.X-4, handle.Y-4, 8, 8), canvas.Style{Fill: canvas.Surface, Stroke: canvas.Accent, Width: 1.5})
	}
}
