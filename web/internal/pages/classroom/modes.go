package classroom

import (
	"math"

	"gonum.org/v1/gonum/floats"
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
	modesParam app.Param = "classroom.modes"
	scaleParam app.Param = "classroom.scale"
)

// workerSession is the cache of the worker that a job runs in.
var workerSession lesson.Session

var modesJob = job.Define("classroom.modes", func(t lesson.Trial, _ func(float64)) (*lesson.Superposition, error) {
	return workerSession.Superpose(t)
})

// partialSum is a motion of which only the first few modes are added.
type partialSum struct {
	*lesson.Superposition
	added []lesson.Contribution
	// reach is the largest displacement of the whole, and factors say how much larger each mode is drawn.
	reach   float64
	factors []float64
}

func newPartialSum(whole *lesson.Superposition, count int, magnify bool) partialSum {
	s := partialSum{Superposition: whole, added: whole.Modes[:min(count, len(whole.Modes))]}
	for _, floor := range whole.Floors {
		s.reach = max(s.reach, floor.Peak())
	}
	for _, mode := range s.added {
		factor := 1.0
		if room := s.reach / (mode.Displacement.Peak() * model.Samples(mode.Shape).Peak()); magnify && room > 4 && !math.IsInf(room, 0) {
			unit := math.Pow10(int(math.Log10(room / 2)))
			factor = unit * math.Floor(room/2/unit)
		}
		s.factors = append(s.factors, factor)
	}
	return s
}

// of adds up a response, given its value in each mode.
func (s partialSum) of(response func(lesson.Contribution) float64) model.Samples {
	sum := make(model.Samples, len(s.BaseShear))
	for _, mode := range s.added {
		floats.AddScaled(sum, response(mode), mode.Displacement)
	}
	return sum
}

func (v *view) modesDemo(c *ui.Context) demo {
	most := lesson.MostModes
	if v.modes.Ready {
		most = len(v.modes.Value.Modes)
	}
	count := v.slider(modesParam, ui.Slider{ID: "classroom-modes", Label: c.T("Modos sumados", "Modes added"), Dim: model.Count,
		Value: float64(min(3, most)), Step: 1, Range: ui.Between(1, float64(most))})
	scale := app.Choice(v.app, scaleParam, "classroom-scale", c.T("Dibujar los modos altos", "Draw the higher modes"),
		ui.Opt("large", c.T("Ampliados", "Magnified")), ui.Opt("true", c.T("A escala", "To scale")))
	direction, directionInput := v.direction(c)
	inputs := g.Group{ui.Group(c.T("Modos", "Modes"), c.Slider(count), ui.Segmented(c, scale)), ui.Group(c.T("Excitación", "Excitation"), v.earthquake(c), directionInput)}
	stage := v.shaken(c, func(ground lesson.Ground) g.Node {
		analysis := v.app.Analysis()
		if analysis.Failed {
			return c.Problems("classroom-problems", analysis.Problems)
		}
		v.modes.Follow(v.app.Jobs, modesJob, lesson.Trial{Project: app.WithoutSamples(analysis.Project), Ground: ground, Direction: direction})
		return resultOf(c, "classroom-modes", &v.modes, func(whole *lesson.Superposition) g.Node {
			return v.modesStage(c, newPartialSum(whole, int(count.Value), scale.Value == "large"))
		})
	})
	return demo{stage: stage, inputs: inputs, purpose: c.T(
		"En el edificio del proyecto, cada modo responde como un oscilador y el movimiento es su suma. Los modos altos pesan más en el cortante que en el desplazamiento.",
		"In the project's building each mode responds as an oscillator, and the motion is their sum. Higher modes weigh more in the shear than in the displacement.")}
}

func (v *view) modesStage(c *ui.Context, s partialSum) g.Node {
	top := len(s.Floors) - 1
	duration := s.Dt * float64(len(s.BaseShear)-1)
	compared := func(id, title string, axis chart.Axis, part, whole model.Samples) g.Node {
		return v.history(c, chart.Chart{ID: id, Title: title, Y: axis, Zoom: true, ZoomGroup: "classroom-sums",
			Series: []chart.Series{
				{Name: c.Tf("Los %d modos", "All %d modes", s.Count), Y: whole, Step: s.Dt, Color: canvas.Edge.Faded(0.6), Width: 3},
				{Name: c.Tf("Suma de %d", "Sum of %d", len(s.added)), Y: part, Step: s.Dt, Color: canvas.Accent}},
			Caption: c.Tf("Máximo: %s, el %s %% de %s.", "Largest: %s, %s %% of %s.", c.Qty(part.Peak(), axis.Dim), i18n.Fixed(100*part.Peak()/whole.Peak(), 1), c.Qty(whole.Peak(), axis.Dim))})
	}
	assumed := c.T("Respuesta elástica (sin R), con 5 % de amortiguamiento, en los centros de masa. Se muestran los modos con más masa en esta dirección.",
		"Elastic response (no R), with 5 % damping, at the centres of mass. The modes shown are those with most mass in this direction.")
	if v.modes.For.Project.Foundation.IsFlexible() {
		assumed += c.T(" No incluye los amortiguadores del suelo.", " The soil's dashpots are left out.")
	}
	return g.Group{
		ui.Card("", v.drawing(c, "classroom-sticks", c.T("Cada modo del edificio, y su suma.", "Each mode of the building, and their sum."), duration,
			func(p *canvas.Picture, time float64) { s.draw(p, c.Locale, time) }),
			v.player(c, "modes", duration, peakTime(s.BaseShear, s.Dt))),
		ui.Tiles(
			compared("classroom-roof", c.T("Techo", "Roof"), chart.Axis{Label: "u", Dim: model.Size},
				s.of(func(m lesson.Contribution) float64 { return m.Shape[top] }), s.Floors[top]),
			compared("classroom-base", c.T("Cortante basal", "Base shear"), chart.Axis{Label: "V", Dim: model.Force},
				s.of(func(m lesson.Contribution) float64 { return m.BaseShear }), s.BaseShear)),
		ui.Muted(assumed),
	}
}

func (s partialSum) draw(p *canvas.Picture, l i18n.Locale, time float64) {
	pitch, floor := min(230, p.Width/float64(len(s.added)+1)), p.Height-52
	left, pixels := (p.Width-pitch*float64(len(s.added)))/2, 0.36*pitch/s.reach
	column := func(i int, sign, heading string, color canvas.Color, lines ...string) stick {
		place := stick{canvas.Pt(left+pitch*float64(i), floor), floor - 28, s.Elevations}
		place.draw(p, func(int) float64 { return 0 }, atRest)
		drawGround(p, place.foot.X-0.25*pitch, place.foot.X+0.25*pitch, floor)
		p.Text(canvas.Pt(place.foot.X-pitch/2, floor/2+14), sign, canvas.Font{Size: 22, Color: canvas.Muted, Align: canvas.Centre})
		p.Text(place.foot.Add(canvas.Pt(0, 17)), heading, canvas.Font{Color: color, Bold: true, Align: canvas.Centre})
		for j, line := range lines {
			p.Text(place.foot.Add(canvas.Pt(0, 31+14*float64(j))), p.Shorten(line, captionFont, pitch), captionFont)
		}
		return place
	}
	sum, mass, sign := make([]float64, len(s.Elevations)), 0.0, ""
	for i, mode := range s.added {
		amplitude, color := valueAt(mode.Displacement, s.Dt, time), canvas.Series(i+1)
		floats.AddScaled(sum, amplitude, mode.Shape)
		place := column(i, sign, l.Tf("Modo %d", "Mode %d", mode.Mode+1), color, l.Qty(mode.Period, model.Time), massShare(l, mode.MassRatio, pitch))
		place.draw(p, func(floor int) float64 { return pixels * s.factors[i] * amplitude * mode.Shape[floor] }, canvas.Stroked(color, 2))
		if s.factors[i] > 1 {
			p.Text(canvas.Pt(place.foot.X, 9), "×"+i18n.Fixed(s.factors[i], 0), canvas.Font{Color: color, Align: canvas.Centre})
		}
		mass, sign = mass+mode.MassRatio, "+"
	}
	place := column(len(s.added), "=", l.T("Suma", "Sum"), canvas.Accent, l.T("gris: todos", "grey: all"), massShare(l, mass, pitch))
	place.draw(p, func(floor int) float64 { return pixels * valueAt(s.Floors[floor], s.Dt, time) }, canvas.Stroked(canvas.Edge.Faded(0.6), 7))
	place.draw(p, func(floor int) float64 { return pixels * sum[floor] }, canvas.Stroked(canvas.Accent, 2))
}

func massShare(l i18n.Locale, ratio, room float64) string {
	share := i18n.Fixed(100*ratio, 1) + " %"
	if room < 120 {
		return share
	}
	return share + l.T(" de la masa", " of the mass")
}
