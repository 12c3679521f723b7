package soil

import (
	"slices"
	"strconv"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// PlanDrawing shows the foundation from above, under the first storey's columns and walls.
type PlanDrawing struct {
	i18n.Locale
	Project *model.Project
	Bodies  []study.FoundationBody
	// Faults are the places that the analysis refused.
	Faults []model.Point
	Chosen int
	Choose func(body int)

	scale  float64 // pixels in a metre, at the last painting
	middle model.Point
	centre canvas.Point
}

func (d *PlanDrawing) at(p model.Point) canvas.Point {
	offset := p.Sub(d.middle).Scale(d.scale)
	return d.centre.Add(canvas.Pt(offset[0], -offset[1]))
}

func corners(body study.FoundationBody) (low, high model.Point) {
	half := model.Point(body.Size).Scale(0.5)
	return body.Centre.Sub(half), body.Centre.Add(half)
}

func (d *PlanDrawing) rect(body study.FoundationBody) canvas.Rect {
	low, high := corners(body)
	return canvas.Spanning(d.at(low), d.at(high))
}

// supports returns the outlines of the columns and walls that stand on the base.
func supports(p *model.Project) []model.Polygon {
	if len(p.Storeys) == 0 || p.Plan(p.Storeys[0].Plan) == nil {
		return nil
	}
	plan := p.Plan(p.Storeys[0].Plan)
	var outlines []model.Polygon
	for _, column := range plan.Columns {
		if section := p.Section(column.Section); section != nil {
			outlines = append(outlines, column.Outline(section))
		}
	}
	for _, wall := range plan.Walls {
		if along := wall.To.Sub(wall.From); along.Length() > 0 {
			side := along.Rotate(90).Scale(wall.Thickness / 2 / along.Length())
			outlines = append(outlines, model.Polygon{wall.From.Add(side), wall.To.Add(side), wall.To.Sub(side), wall.From.Sub(side)})
		}
	}
	return outlines
}

// Paint implements canvas.Widget.
func (d *PlanDrawing) Paint(p *canvas.Picture) {
	const margin = 34
	outlines := supports(d.Project)
	all := slices.Concat(outlines...)
	for _, body := range d.Bodies {
		low, high := corners(body)
		all = append(all, low, high)
	}
	low, high := all.Bounds()
	size := high.Sub(low)
	d.middle, d.centre = low.Add(size.Scale(0.5)), p.Bounds().Centre()
	d.scale = min((p.Width-2*margin)/max(size[0], 1), (p.Height-2*margin)/max(size[1], 1))

	for i, body := range d.Bodies {
		style := canvas.Style{Fill: canvas.Edge.Faded(0.2), Stroke: canvas.Edge}
		if i == d.Chosen {
			style = canvas.Style{Fill: canvas.Accent.Faded(0.15), Stroke: canvas.Accent, Width: 1.5}
		}
		p.Rect(d.rect(body), style)
	}
	for _, outline := range outlines {
		points := make([]canvas.Point, len(outline))
		for i, corner := range outline {
			points[i] = d.at(corner)
		}
		p.Polygon(points, canvas.Style{Fill: canvas.Ink, Stroke: canvas.Ink})
	}
	d.label(p)
	for _, fault := range d.Faults {
		p.Circle(d.at(fault), 12, canvas.Style{Stroke: canvas.Fail, Width: 2})
	}
	origin := canvas.Pt(8, p.Height-8)
	p.Arrow(origin, origin.Add(canvas.Pt(20, 0)), canvas.X, 1.5)
	p.Arrow(origin, origin.Add(canvas.Pt(0, -20)), canvas.Y, 1.5)
	p.Text(origin.Add(canvas.Pt(23, 0)), "X", canvas.Font{Color: canvas.X})
	p.Text(origin.Add(canvas.Pt(0, -28)), "Y", canvas.Font{Color: canvas.Y, Align: canvas.Centre})
}

// label numbers the footings where there is room, and gives the chosen body's sides.
func (d *PlanDrawing) label(p *canvas.Picture) {
	const roomForNumber = 20
	for i, body := range d.Bodies {
		r := d.rect(body)
		if len(d.Bodies) > 1 && min(r.W, r.H) >= roomForNumber {
			p.Text(canvas.Pt(r.X+2, r.Y+7), strconv.Itoa(i+1), canvas.Font{Color: canvas.Muted, Size: 10})
		}
		if i == d.Chosen {
			font := canvas.Font{Color: canvas.Accent, Align: canvas.Centre, Halo: true}
			p.Text(canvas.Pt(r.Centre().X, r.Bottom()+11), d.Qty(body.Size[0], model.Length), font)
			font.Angle = 90
			p.Text(canvas.Pt(r.X-11, r.Centre().Y), d.Qty(body.Size[1], model.Length), font)
		}
	}
}

// Handle implements canvas.Widget: a click chooses a footing.
func (d *PlanDrawing) Handle(e canvas.Event) canvas.Reply {
	if e.Kind != canvas.Click {
		return canvas.Ignored
	}
	const reach = 4
	i := slices.IndexFunc(d.Bodies, func(b study.FoundationBody) bool { return d.rect(b).Inset(-reach).Contains(e.At) })
	if i < 0 {
		return canvas.Ignored
	}
	d.Choose(i)
	return canvas.Rerender
}

// SectionDrawing shows a body along X, in the ground, with the springs that act in that plane. It is not to scale.
func SectionDrawing(l i18n.Locale, body study.FoundationBody, embedment float64) canvas.Drawing {
	return func(p *canvas.Picture) {
		slab := canvas.Box(p.Width*0.3, p.Height*0.3, p.Width*0.5, 26)
		ground := slab.Bottom() - min(embedment/body.Thickness*slab.H, slab.Bottom()-24)
		bottom, middle := p.Height-50, slab.Centre()
		p.Rect(canvas.Box(0, ground, p.Width, p.Height-ground), canvas.Filled(canvas.Raised))
		p.Line(canvas.Pt(0, ground), canvas.Pt(p.Width, ground), canvas.Style{Stroke: canvas.Edge})
		p.Rect(canvas.Box(middle.X-9, 10, 18, slab.Y-10), canvas.Filled(canvas.Ink))
		p.Rect(slab, canvas.Filled(canvas.Surface))
		p.Rect(slab, canvas.Style{Fill: canvas.Accent.Faded(0.15), Stroke: canvas.Accent, Width: 1.5})
		sides := l.Num(body.Size[0], model.Length) + " × " + l.Num(body.Size[1], model.Length) + " × " + l.Qty(body.Thickness, model.Length)
		p.Text(middle, sides, canvas.Font{Align: canvas.Centre})

		note := func(at canvas.Point, align canvas.Align, i int) {
			font := canvas.Font{Align: align}
			p.Text(at, "k"+Freedoms[i].Subscript+" = "+l.Num(body.Springs[i], Freedoms[i].Spring), font)
			font.Color = canvas.Muted
			p.Text(at.Add(canvas.Pt(0, 15)), l.Unit(Freedoms[i].Spring), font)
		}
		const sliding, vertical, rocking = 0, 2, 4
		drawSpring(p, canvas.Pt(slab.X, middle.Y), canvas.Pt(14, middle.Y))
		note(canvas.Pt(8, slab.Bottom()+16), canvas.Start, sliding)
		drawSpring(p, canvas.Pt(middle.X, slab.Bottom()), canvas.Pt(middle.X, bottom))
		note(canvas.Pt(middle.X, bottom+16), canvas.Centre, vertical)
		coil := canvas.Pt(slab.Right()-20, slab.Bottom()+34)
		drawCoil(p, coil, canvas.Pt(coil.X, slab.Bottom()))
		note(canvas.Pt(p.Width-8, coil.Y+34), canvas.End, rocking)
	}
}

var springStyle = canvas.Style{Stroke: canvas.Ink, Width: 1.5}

// drawSpring draws a zigzag from a body to a fixed end.
func drawSpring(p *canvas.Picture, from, to canvas.Point) {
	const bends, swing = 8, 7
	along := to.Sub(from)
	across := canvas.Pt(-along.Y, along.X).Scale(swing / from.Distance(to))
	points := []canvas.Point{from, from.Add(along.Scale(0.2))}
	for i := range bends {
		points = append(points, from.Add(along.Scale(0.2+0.6*(float64(i)+0.5)/bends)).Add(across.Scale(float64(1-2*(i%2)))))
	}
	p.Polyline(append(points, from.Add(along.Scale(0.8)), to), springStyle)
	p.Line(to.Add(across.Scale(2)), to.Sub(across.Scale(2)), canvas.Style{Stroke: canvas.Ink, Width: 3})
}

// drawCoil draws a spiral around a fixed point, tied to the body above it.
func drawCoil(p *canvas.Picture, centre, tie canvas.Point) {
	const steps, degrees, radius = 60, 900, 17
	var points []canvas.Point
	for i := range steps + 1 {
		share := float64(i) / steps
		offset := model.Point{0, radius * share}.Rotate(degrees * share)
		points = append(points, centre.Add(canvas.Pt(offset[0], offset[1])))
	}
	p.Polyline(append(points, tie), springStyle)
	p.Circle(centre, 2.5, canvas.Filled(canvas.Ink))
}

// PlanTitle is that of a [PlanDrawing].
func PlanTitle(l i18n.Locale) string { return l.T("Planta de cimentación", "Foundation plan") }

// SketchTitle is that of a [SectionDrawing].
func SketchTitle(l i18n.Locale, report *study.Foundation, chosen int) string {
	return l.T("Esquema en X, sin escala", "Sketch along X, not to scale") + whichBody(l, report, chosen)
}
