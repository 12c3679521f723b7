package classroom

import (
	"math"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/lesson"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

var (
	captionFont = canvas.Font{Color: canvas.Muted, Align: canvas.Centre}
	atRest      = canvas.Style{Stroke: canvas.Edge.Faded(0.7), Dash: canvas.Dotted}
)

// drawGround draws a hatched line.
func drawGround(p *canvas.Picture, from, to, y float64) {
	var hatching canvas.Path
	for x := from + 7; x <= to; x += 8 {
		hatching.Polyline(canvas.Pt(x, y), canvas.Pt(x-7, y+7))
	}
	p.Path(&hatching, canvas.Stroked(canvas.Edge, 1))
	p.Line(canvas.Pt(from, y), canvas.Pt(to, y), canvas.Stroked(canvas.Muted, 2))
}

// drawAcceleration shows the ground's acceleration as an arrow from a point.
func drawAcceleration(p *canvas.Picture, l i18n.Locale, from canvas.Point, ground lesson.Ground, peak, time float64) {
	if peak == 0 {
		return
	}
	acceleration := valueAt(ground.Acceleration, ground.Dt, time)
	p.Circle(from, 2.5, canvas.Filled(canvas.Series(1)))
	p.Arrow(from, from.Add(canvas.Pt(0.16*p.Width*acceleration/peak, 0)), canvas.Series(1), 2.5)
	p.Text(from.Add(canvas.Pt(0, 15)), l.T("aceleración del suelo", "ground acceleration"), captionFont)
}

// draw shows the oscillator as a portal frame, seen from the ground.
func (r run) draw(p *canvas.Picture, l i18n.Locale, time float64) {
	u := valueAt(r.displacement, r.ground.Dt, time)
	span, floor := min(0.36*p.Width, 190), p.Height-42
	shift, depth := 0.26*span*u/r.reach, 18+30*math.Sqrt(r.Mass/heaviest)
	left, top := (p.Width-span)/2, 72.0
	p.Rect(canvas.Box(left-14, top-depth, span+28, depth), atRest)
	for _, x := range []float64{left, left + span} {
		p.Line(canvas.Pt(x, floor), canvas.Pt(x, top), atRest)
		var column canvas.Path
		column.MoveTo(canvas.Pt(x, floor))
		column.CurveTo(canvas.Pt(x, floor+(top-floor)/3), canvas.Pt(x+shift, top+(floor-top)/3), canvas.Pt(x+shift, top))
		p.Path(&column, canvas.Stroked(canvas.Muted, 13*math.Cbrt(r.Stiffness/stiffest)))
	}
	if r.Damping > 0 {
		drawDashpot(p, canvas.Pt(left, floor), canvas.Pt(left+span+shift, top), math.Hypot(span, floor-top), 4+4*math.Sqrt(r.Damping))
	}
	mass := canvas.Box(left-14+shift, top-depth, span+28, depth)
	p.RoundRect(mass, 4, canvas.Filled(canvas.Accent))
	p.Text(mass.Centre(), "m", canvas.Font{Color: canvas.Surface, Size: 15, Bold: true, Align: canvas.Centre})
	p.Text(canvas.Pt(left+shift/2-14, (top+floor)/2), "k", canvas.Font{Size: 15, Bold: true, Align: canvas.End})
	drawGround(p, left-0.3*span, left+1.3*span, floor)
	drawAcceleration(p, l, canvas.Pt(p.Width/2, floor+18), r.ground, r.ground.Acceleration.Peak(), time)
	reading := "u = " + l.WithUnit(i18n.Fixed(l.Shown(u, model.Size), 2), model.Size)
	p.Text(canvas.Pt(p.Width/2-36, 9), reading, canvas.Font{Bold: true})
	p.Readout = "; " + reading
}

// drawDashpot draws a cylinder that is fixed at one end and a piston that is fixed at the other.
func drawDashpot(p *canvas.Picture, from, to canvas.Point, restLength, halfWidth float64) {
	along := to.Sub(from).Scale(1 / from.Distance(to))
	across, style := canvas.Pt(-along.Y, along.X).Scale(halfWidth), canvas.Stroked(canvas.Muted, 1.8)
	bottom, mouth, piston := from.Add(along.Scale(0.24*restLength)), from.Add(along.Scale(0.76*restLength)), to.Sub(along.Scale(0.5*restLength))
	p.Polygon([]canvas.Point{mouth.Add(across), bottom.Add(across), bottom.Sub(across), mouth.Sub(across)}, canvas.Style{Fill: canvas.Raised, Stroke: canvas.Muted, Width: 1.8})
	p.Line(from, bottom, style)
	p.Line(to, piston, style)
	p.Line(piston.Add(across), piston.Sub(across), canvas.Stroked(canvas.Muted, 4))
	p.Text(from.Add(along.Scale(0.5*restLength)).Add(across).Add(canvas.Pt(8, 10)), "c", canvas.Font{Size: 15, Bold: true})
}

// drawPendulum draws a mass on a cantilever.
func drawPendulum(p *canvas.Picture, foot canvas.Point, height, shift, radius float64, color canvas.Color) {
	var stem canvas.Path
	head := foot.Add(canvas.Pt(shift, -height))
	stem.MoveTo(foot)
	stem.CurveTo(foot.Add(canvas.Pt(0, -height/3)), foot.Add(canvas.Pt(shift/2, -2*height/3)), head)
	p.Path(&stem, canvas.Stroked(color, 2))
	p.Circle(head, radius, canvas.Style{Fill: color, Stroke: canvas.Surface})
}

// stick is a building as a line through its floors.
type stick struct {
	foot       canvas.Point
	height     float64
	elevations []float64
}

// draw shifts each floor by some pixels.
func (s stick) draw(p *canvas.Picture, shift func(floor int) float64, style canvas.Style) {
	points := []canvas.Point{s.foot}
	for floor, elevation := range s.elevations {
		points = append(points, s.foot.Add(canvas.Pt(shift(floor), -s.height*elevation/s.elevations[len(s.elevations)-1])))
	}
	p.Polyline(points, style)
	if style.Dash != (canvas.Dash{}) {
		return
	}
	for _, at := range points[1:] {
		p.Circle(at, min(5, 0.3*s.height/float64(len(s.elevations))), canvas.Filled(style.Stroke))
	}
}
