package classroom

import (
	"math"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/lesson"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

const (
	pointsParam          app.Param = "classroom.points"
	ordinateParam        app.Param = "classroom.ordinate"
	spectrumDampingParam app.Param = "classroom.zeta"
)

var pointPeriods = []float64{0.1, 0.2, 0.3, 0.4, 0.6, 0.8, 1, 1.5, 2, 2.5, 3}

type spectrumInput struct {
	Ground  lesson.Ground
	Damping float64
}

var spectrumJob = job.Define("classroom.spectrum", func(in spectrumInput, _ func(float64)) (lesson.Spectrum, error) {
	return lesson.SpectrumOf(in.Ground, in.Damping, pointPeriods), nil
})

// partialSpectrum is a spectrum of which some points have been found.
type partialSpectrum struct {
	lesson.Spectrum
	// current is the oscillator that is being followed. Those before it are done.
	current int
	// complete shows the curve through all of them.
	complete       bool
	asDisplacement bool
}

func (v *view) spectrumDemo(c *ui.Context) demo {
	last := float64(len(pointPeriods) + 1)
	points := v.slider(pointsParam, ui.Slider{ID: "classroom-points", Label: c.T("Puntos", "Points"), Value: 5, Step: 1, Range: ui.Between(1, last)})
	points.Text = c.Tf("%d de %d", "%d of %d", int(points.Value), len(pointPeriods))
	if points.Value == last {
		points.Text = c.T("toda la curva", "the whole curve")
	}
	damping := v.slider(spectrumDampingParam, ui.Slider{ID: "classroom-zeta", Label: c.T("Amortiguamiento ζ", "Damping ζ"), Value: 0.05, Step: 0.01, Range: ui.Between(0, 0.3)})
	damping.Text = percent(damping.Value)
	ordinate := app.Choice(v.app, ordinateParam, "classroom-ordinate", c.T("Espectro de", "Spectrum of"),
		ui.Opt("sa", c.T("Aceleración", "Acceleration")), ui.Opt("sd", c.T("Desplazamiento", "Displacement")))
	inputs := g.Group{
		ui.Group(c.T("Punto a punto", "Point by point"), c.Slider(points), ui.Row(
			c.Button(ui.Button{ID: "classroom-previous", Label: c.T("Punto anterior", "Previous point"), Icon: ui.IconPrevious, IconOnly: true, Disabled: points.Value < 2, Do: func() { points.Set(points.Value - 1) }}),
			c.Button(ui.Button{ID: "classroom-next", Label: c.T("Siguiente punto", "Next point"), Icon: ui.IconNext, Look: ui.Primary, Disabled: points.Value > last-1, Do: func() { points.Set(points.Value + 1) }})),
			ui.Segmented(c, ordinate)),
		ui.Group(c.T("Excitación", "Excitation"), v.earthquake(c), c.Slider(damping)),
	}
	stage := v.shaken(c, func(ground lesson.Ground) g.Node {
		v.spectrum.Follow(v.app.Jobs, spectrumJob, spectrumInput{ground, damping.Value})
		return resultOf(c, "classroom-spectrum", &v.spectrum, func(s lesson.Spectrum) g.Node {
			return v.spectrumStage(c, partialSpectrum{s, min(int(points.Value), len(s.Points)) - 1, points.Value == last, ordinate.Value == "sd"})
		})
	})
	return demo{stage: stage, inputs: inputs, purpose: c.T(
		"Osciladores de distinto periodo sobre el mismo suelo. De cada uno se anota solo su máximo desplazamiento Sd; con Sa\u00a0=\u00a0ω²·Sd, es un punto del espectro.",
		"Oscillators of different periods on one ground. Of each, only its largest displacement Sd is noted; with Sa\u00a0=\u00a0ω²·Sd, that is a point of the spectrum.")}
}

func (v *view) spectrumStage(c *ui.Context, b partialSpectrum) g.Node {
	point, dt, duration := b.Points[b.current], b.Ground.Dt, b.Ground.Duration()
	peakAt, groundPeak := peakTime(point.Displacement, dt), b.Ground.Acceleration.Peak()
	return g.Group{
		ui.Card("", v.drawing(c, "classroom-pendulums", c.T("Una fila de osciladores, de periodo corto a largo.", "A row of oscillators, from short periods to long."), duration,
			func(p *canvas.Picture, time float64) {
				b.drawRow(p, time)
				drawAcceleration(p, c.Locale, canvas.Pt(p.Width/2, 8), b.Ground, groundPeak, time)
			}),
			v.player(c, "spectrum "+i18n.Plain(point.Period), duration, peakAt)),
		ui.Tiles(v.history(c, chart.Chart{ID: "classroom-history", Title: c.Tf("El oscilador de T = %s s", "The oscillator of T = %s s", i18n.Plain(point.Period)),
			Y: chart.Axis{Label: "u", Dim: model.Size}, Series: []chart.Series{{Y: point.Displacement, Step: dt, Color: canvas.Accent}},
			Notes:   []chart.Note{{X: peakAt, Y: valueAt(point.Displacement, dt, peakAt), Label: "Sd = " + c.Qty(point.Sd, model.Size)}},
			Caption: "Sa = (2π / " + i18n.Plain(point.Period) + " s)² × " + c.Qty(point.Sd, model.Size) + " = " + c.Qty(point.PSA/model.Gravity, model.InG)}),
			c.Chart(v.spectrumChart(c, b))),
	}
}

// ordinate turns a pseudo-acceleration into what the spectrum shows.
func (b partialSpectrum) ordinate(period, psa float64) float64 {
	if b.asDisplacement {
		return psa * period * period / (4 * math.Pi * math.Pi)
	}
	return psa / model.Gravity
}

func (v *view) spectrumChart(c *ui.Context, b partialSpectrum) chart.Chart {
	curve, dots := chart.Series{X: b.Periods, Color: canvas.Accent}, chart.Series{Mark: chart.Dots, Color: canvas.Ink}
	for i, period := range b.Periods {
		curve.Y = append(curve.Y, b.ordinate(period, b.PSA[i]))
	}
	for _, point := range b.Points[:b.current+1] {
		dots.X, dots.Y = append(dots.X, point.Period), append(dots.Y, b.ordinate(point.Period, point.PSA))
	}
	ch := chart.Chart{ID: "classroom-spectrum", Title: c.T("Espectro de respuesta", "Response spectrum"), Height: chartHeight,
		X: chart.Axis{Label: c.T("Periodo T", "Period T"), Dim: model.Time, Max: 1.03 * pointPeriods[len(pointPeriods)-1]},
		Y: chart.Axis{Label: "Sa", Dim: model.InG, Max: 1.15 * model.Samples(curve.Y).Peak()}, Series: []chart.Series{dots},
		Caption: c.T("El punto azul sube con el máximo alcanzado hasta el momento.", "The blue point rises with the largest value so far.")}
	if b.asDisplacement {
		ch.Y.Label, ch.Y.Dim = "Sd", model.Size
	}
	if b.complete {
		ch.Series, ch.Caption = []chart.Series{curve, dots}, c.Tf("La curva repite lo mismo con %d osciladores.", "The curve does the same with %d oscillators.", len(b.Periods)-1)
		return ch
	}
	point, final := b.Points[b.current], dots.Y[b.current]
	peak := point.Displacement.Peak()
	ch.Overlay = func(p *canvas.Picture, plot *chart.Plot) {
		v.clock.Run(p, b.Ground.Duration())
		soFar := point.Displacement[:min(len(point.Displacement), int(math.Round(v.clock.Time/b.Ground.Dt))+1)].Peak()
		p.Circle(plot.At(point.Period, final), 5, canvas.Style{Fill: canvas.Surface, Stroke: canvas.Accent})
		p.Line(plot.At(point.Period, 0), plot.At(point.Period, final*soFar/peak), canvas.Stroked(canvas.Accent.Faded(0.35), 3))
		p.Circle(plot.At(point.Period, final*math.Abs(valueAt(point.Displacement, b.Ground.Dt, v.clock.Time))/peak), 2.5, canvas.Filled(canvas.Accent))
		p.Circle(plot.At(point.Period, final*soFar/peak), 5.5, canvas.Filled(canvas.Accent))
	}
	return ch
}

// drawRow shows every oscillator to one scale, taller as its period is longer.
func (b partialSpectrum) drawRow(p *canvas.Picture, time float64) {
	pitch, floor, largest := p.Width/(float64(len(b.Points))+1.1), p.Height-30, 0.0
	for _, point := range b.Points {
		largest = max(largest, point.Sd)
	}
	drawGround(p, 0, p.Width, floor)
	for i, point := range b.Points {
		foot := canvas.Pt(pitch*(float64(i)+0.7), floor)
		height := (floor - 30) * math.Sqrt(point.Period/b.Points[len(b.Points)-1].Period)
		color, font, label := canvas.Ink, captionFont, i18n.Plain(point.Period)
		switch {
		case i == b.current && !b.complete:
			color, font.Color, font.Bold = canvas.Accent, canvas.Accent, true
			p.RoundRect(canvas.Box(foot.X-pitch/2, floor-height-16, pitch, height+45), 6, canvas.Filled(canvas.Accent.Faded(0.1)))
		case i > b.current:
			color = canvas.Edge
		}
		p.Line(foot, foot.Add(canvas.Pt(0, -height)), atRest)
		drawPendulum(p, foot, height, pitch*valueAt(point.Displacement, b.Ground.Dt, time)/largest, min(10, pitch/4), color)
		if pitch > 44 {
			label += " s"
		}
		p.Text(foot.Add(canvas.Pt(0, 19)), label, font)
	}
}
