package classroom

import (
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// player renders the clock's controls. A motion of another name starts from the beginning,
// or stands at its most telling time if the clock is paused. A paused time is kept in the address.
func (v *view) player(c *ui.Context, name string, duration, telling float64) g.Node {
	if v.playing != name {
		if v.playing == "" {
			v.clock.Playing = !c.Stage.ReducedMotion()
		}
		v.playing, v.clock.Time = name, telling
		if v.clock.Playing {
			v.clock.Time = 0
		}
	}
	if linked := v.app.Param(timeParam); linked != v.linkedTime && linked != "" {
		v.clock.Time, v.clock.Playing = v.app.NumberParam(timeParam, 0, 0, duration), false
	}
	v.linkedTime = ""
	if !v.clock.Playing {
		v.clock.Time = math.Round(1000*v.clock.Time) / 1000
		v.linkedTime = i18n.Plain(v.clock.Time)
	}
	v.app.SetParam(timeParam, v.linkedTime)
	speed := app.Choice(v.app, speedParam, "classroom-speed", c.T("Velocidad", "Speed"),
		ui.Opt("1", c.T("Tiempo real", "Real time")), ui.Opt("0.5", "× 1/2"), ui.Opt("0.2", "× 1/5"), ui.Opt("3", "× 3"))
	v.clock.Speed, _ = model.ParseNumber(speed.Value)
	return h.Div(h.Class("classroom-player"), c.Player("classroom", &v.clock, duration), ui.BareSelect(c, speed))
}

// drawing renders a canvas that follows the clock, and writes the time in its corner.
func (v *view) drawing(c *ui.Context, id, label string, duration float64, draw func(p *canvas.Picture, time float64)) g.Node {
	return c.Canvas(id, label, canvas.Drawing(func(p *canvas.Picture) {
		v.clock.Run(p, duration)
		draw(p, v.clock.Time)
		clock := "t = " + i18n.Fixed(v.clock.Time, 2) + " s"
		p.Text(canvas.Pt(2, 9), clock, canvas.Font{Color: canvas.Muted})
		p.Readout = clock + p.Readout
	}))
}

// history renders evenly spaced series against time, with the clock's cursor on them. A click moves the clock.
func (v *view) history(c *ui.Context, ch chart.Chart) g.Node {
	first := ch.Series[0]
	duration := first.Step * float64(len(first.Y)-1)
	ch.X, ch.Height = chart.Axis{Label: c.T("Tiempo", "Time"), Dim: model.Time, Max: duration}, chartHeight
	ch.OnPick = func(time float64) { v.clock.Time, v.clock.Playing = time, false }
	ch.Overlay = func(p *canvas.Picture, plot *chart.Plot) {
		v.clock.Run(p, duration)
		x := plot.At(v.clock.Time, 0).X
		if x < plot.Area.X || x > plot.Area.Right() {
			return
		}
		p.Line(canvas.Pt(x, plot.Area.Y), canvas.Pt(x, plot.Area.Bottom()), canvas.Stroked(canvas.Ink, 1))
		for _, series := range ch.Series {
			if !series.Dashed {
				p.Circle(plot.At(v.clock.Time, valueAt(series.Y, series.Step, v.clock.Time)), 4, canvas.Style{Fill: series.Color, Stroke: canvas.Surface})
			}
		}
	}
	return c.Chart(ch)
}

const chartHeight = 230
