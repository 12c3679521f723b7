package scene

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/layout"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

const lineHeight = 17

// layOutLegend puts the keys along the foot of an area. It returns the room that is left, and a function that draws them.
func (w *Widget) layOutLegend(p *canvas.Picture, area canvas.Rect) (room canvas.Rect, draw func()) {
	const swatch, gap = 15, 14
	places, at := make([]canvas.Point, len(w.Scene.Legend)), canvas.Point{}
	if len(places) == 0 {
		return area, func() {}
	}
	for i, key := range w.Scene.Legend {
		width := swatch + p.TextWidth(key.Label, canvas.Font{})
		if at.X > 0 && at.X+width > area.W {
			at = canvas.Pt(0, at.Y+lineHeight)
		}
		places[i], at.X = at, at.X+width+gap
	}
	area.H -= at.Y + lineHeight + 4
	return area, func() {
		for i, key := range w.Scene.Legend {
			corner := places[i].Add(canvas.Pt(area.X, area.Bottom()+13))
			p.RoundRect(canvas.Box(corner.X, corner.Y-5, 10, 10), 2, canvas.Filled(key.Color))
			p.Text(corner.Add(canvas.Pt(swatch, 0)), key.Label, canvas.Font{Halo: true})
		}
	}
}

func (w *Widget) drawLabels(p *canvas.Picture, view *shot, label string, area canvas.Rect) {
	font := canvas.Font{Color: canvas.Muted, Halo: true}
	l, parts := w.locale, []string{label}
	if p.TextWidth(label, font) > p.Width {
		parts = strings.Split(label, " · ")
	}
	if len(view.peaks) > 0 && l.Unit(w.Scene.DiagramDim) != "" {
		parts = append(parts, l.Tf("Valores en %s", "Values in %s", l.Unit(w.Scene.DiagramDim)))
	}
	if w.Scene.Project.IsStoreyModel() {
		parts = append(parts, l.T("Esquema del modelo de pisos", "Sketch of the storey model"))
	}
	if label != "" && w.Scene.Project.Foundation.IsFlexible() {
		note := l.T("La base se dibuja quieta; los pisos incluyen su movimiento", "The base is drawn still; the floors include its movement")
		if p.TextWidth(note, font) > p.Width {
			note, _, _ = strings.Cut(note, ";")
		}
		parts = append(parts, note)
	}
	for i, part := range slices.DeleteFunc(parts, func(part string) bool { return part == "" }) {
		p.Text(canvas.Pt(0, 10+lineHeight*float64(i)), p.Shorten(part, font, p.Width), font)
	}
	if p.Width > 260 {
		drawAxes(p, &view.camera, canvas.Pt(area.X+26, area.Bottom()-26))
	}
	w.drawPeaks(p, view)
}

func drawAxes(p *canvas.Picture, c *camera, origin canvas.Point) {
	const length = 22
	for i, color := range [3]canvas.Color{canvas.X, canvas.Y, canvas.Muted} {
		direction := canvas.Pt(c.right[i], -c.upward[i])
		if size := direction.Distance(canvas.Point{}); size > 0.25 {
			p.Arrow(origin, origin.Add(direction.Scale(length)), color, 1.2)
			p.Text(origin.Add(direction.Scale(length+8/size)), "XYZ"[i:i+1], canvas.Font{Color: color, Size: 11, Bold: true, Align: canvas.Centre, Halo: true})
		}
	}
}

// drawPeaks writes the diagrams' largest values, as many as stay clear of each other.
func (w *Widget) drawPeaks(p *canvas.Picture, view *shot) {
	const most, mostOfMany = 60, 6
	peaks := slices.SortedFunc(maps.Values(view.peaks), func(a, b peak) int {
		return cmp.Or(cmp.Compare(math.Abs(b.value), math.Abs(a.value)), slices.Compare(a.at.at[:], b.at.at[:]))
	})
	if len(peaks) > most {
		peaks = peaks[:mostOfMany]
	}
	var taken []canvas.Point
	for _, one := range peaks {
		at := view.place(one.at)
		if !slices.ContainsFunc(taken, func(other canvas.Point) bool { return math.Abs(other.X-at.X) < 44 && math.Abs(other.Y-at.Y) < 15 }) {
			taken = append(taken, at)
			p.Text(at, w.locale.Num(one.value, w.Scene.DiagramDim), canvas.Font{Size: 11, Bold: true, Align: canvas.Centre, Halo: true})
		}
	}
}

// drawPointed outlines the member under the pointer and says what it is.
func (w *Widget) drawPointed(p *canvas.Picture, view *shot) {
	position, found := view.find(w.pointed)
	if !w.isPointing || position < 0 || view.paints[position] == hidden {
		return
	}
	for i := range found.storey.bodies {
		if m := (placed{&found.storey.bodies[i], found.storey}); m.member() == w.pointed {
			view.drawEdges(p, m, canvas.Stroked(canvas.Accent, 1.5))
		}
	}
	lines, width := w.describe(w.pointed), 0.0
	for i, line := range lines {
		width = min(p.Width-28, max(width, p.TextWidth(line, canvas.Font{Bold: i == 0})))
	}
	box := canvas.Box(p.Width-width-22, 26, width+16, lineHeight*float64(len(lines))+8)
	if view.place(found.spot(found.end)).Y < p.Height/2 {
		box.Y = w.area.Bottom() - box.H
	}
	p.RoundRect(box, 6, canvas.Style{Fill: canvas.Surface.Faded(0.94), Stroke: canvas.Edge})
	for i, line := range lines {
		font := canvas.Font{Bold: i == 0}
		p.Text(canvas.Pt(box.X+8, box.Y+4+lineHeight*(float64(i)+0.5)), p.Shorten(line, font, width), font)
	}
	p.Readout = strings.Join(lines, ". ")
}

func (w *Widget) describe(m Member) []string {
	l, storey := w.locale, w.Scene.Project.Storeys[m.Storey]
	var place model.Place
	var detail string
	if plan := w.Scene.Project.Plan(storey.Plan); plan != nil {
		place = plan.PlaceOf(m.Part, m.Index)
		made := layout.Member{Part: m.Part, Index: m.Index}.Makeup(plan)
		detail = made.Section
		if m.Part == model.PartWall {
			detail = "e = " + l.Qty(made.Thickness, model.Length)
		}
	} else {
		detail = "P = " + l.Qty(storey.Weight, model.Force) + " · kx = " + l.Num(storey.Stiffness[0], model.Spring) + " · ky = " + l.Qty(storey.Stiffness[1], model.Spring)
	}
	place.Storey = storey.Name
	title := []rune(wording.Place(l.About(w.Scene.Project), place) + " ")
	title[0] = unicode.ToUpper(title[0])
	lines := []string{strings.TrimSpace(string(title)), detail}
	if top, has := w.content.peaks[m]; has {
		lines = append(lines, l.T("Máximo: ", "Largest: ")+l.Qty(top.value, w.Scene.DiagramDim))
	}
	if w.Scene.Describe != nil {
		lines = append(lines, strings.Split(w.Scene.Describe(m), "\n")...)
	}
	return slices.DeleteFunc(lines, func(line string) bool { return line == "" })
}
