package pushover

import (
	"math"
	"slices"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/performance"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/topic/pushover"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func (v *view) earthquake(r *run) *performance.Earthquake {
	return r.result.Under(performance.Hazard(v.app.Param(hazardParam)))
}

func (v *view) step(r *run) int {
	if r.step < 0 {
		return v.earthquake(r).Step
	}
	return r.step
}

func (v *view) performance(c *ui.Context, r *run) g.Node {
	result, e := r.result, v.earthquake(r)
	return g.Group{
		v.hazards(c, r), verdict(c, result, e), v.replay(c, r), summary(c, result),
		c.Problems("pushover-problems", result.Problems),
		c.Table(pushover.RoofDisplacements(c.Locale, result)),
		c.Table(pushover.PerformancePoints(c.Locale, result)),
		ui.Tiles(c.Chart(pushover.CapacitySpectrum(c.Locale, result, e)), c.Chart(pushover.PerformanceDrifts(c.Locale, r.Project, result))),
		c.Table(pushover.TargetDisplacements(c.Locale, result)),
		ui.Card(pushover.AssumedTitle(c.Locale), g.Map(wording.PushoverAssumptions(c.Locale), ui.Muted)),
	}
}

// standards sets the roof's displacement in the design earthquake beside those of the linear analyses.
func (v *view) standards(c *ui.Context, r *run) g.Node {
	result := r.result
	return g.Group{
		c.Table(pushover.RoofDisplacements(c.Locale, result)), verdict(c, result, result.Under(performance.Design)),
		c.Problems("pushover-problems", result.Problems), c.Chart(pushover.Capacity(c.Locale, result)),
	}
}

func (v *view) hinges(c *ui.Context, r *run) g.Node {
	steps := pushover.Steps(c.Locale, r.result)
	steps.Pick, steps.Picked = func(i int) { r.step = i }, func(i int) bool { return i == v.step(r) }
	return g.Group{
		v.hazards(c, r), v.replay(c, r),
		g.If(len(r.result.ShearFailures) > 0, c.Table(pushover.ShearFailures(c.Locale, r.result))),
		ui.Muted(pushover.HingeKey(c.Locale)),
		c.Table(pushover.YieldedHinges(c.Locale, r.result, v.step(r))),
		c.Table(steps),
	}
}

func (v *view) hazards(c *ui.Context, r *run) g.Node {
	choice := ui.Choice[performance.Hazard]{ID: "pushover-earthquake", Label: c.T("Sismo", "Earthquake"), Value: v.earthquake(r).Hazard, Set: func(h performance.Hazard) {
		v.app.SetParam(hazardParam, string(h))
		r.step = -1
	}}
	for _, e := range r.result.Earthquakes {
		choice.Options = append(choice.Options, ui.Opt(e.Hazard, wording.Hazard(c.Locale, e.Hazard)))
	}
	return ui.Row(g.Text(choice.Label), ui.BareSegmented(c, choice))
}

func verdict(c *ui.Context, r *performance.Result, e *performance.Earthquake) g.Node {
	return g.Map(pushover.Findings(c.Locale, r, e), func(f pushover.Finding) g.Node { return ui.Note(f.Tone, f.Text) })
}

func summary(c *ui.Context, r *performance.Result) g.Node {
	stats, ending := pushover.KeyFigures(c.Locale, r)
	return ui.Card("", ui.Stats(stats...), ui.Muted(ending))
}

// replay sets the curve beside the building, both at the step that the slider chooses.
func (v *view) replay(c *ui.Context, r *run) g.Node {
	result, step := r.result, v.step(r)
	now := result.Steps[step]
	curve := pushover.Capacity(c.Locale, result)
	curve.Overlay = func(p *canvas.Picture, plot *chart.Plot) {
		at := plot.At(now.Roof, now.BaseShear)
		p.Line(canvas.Point{X: at.X, Y: plot.At(0, 0).Y}, at, canvas.Style{Stroke: canvas.Ink, Width: 1.5})
	}
	curve.OnPick = func(roof float64) {
		if r.step = slices.IndexFunc(result.Steps, func(s performance.Step) bool { return s.Roof >= roof }); r.step < 0 {
			r.step = len(result.Steps) - 1
		}
	}
	return g.Group{
		ui.Tiles(c.Chart(curve), c.Scene(pushover.HingeScene(c.Locale, r.Project, result, step))),
		c.Slider(ui.Slider{
			ID: "pushover-step", Label: c.T("Recorra el empuje", "Replay the push"), Value: float64(step), Step: 1, Range: ui.Between(0, float64(len(result.Steps)-1)),
			Set:  func(value float64) { r.step = int(math.Round(value)) },
			Text: c.Tf("paso %d · %s · %s", "step %d · %s · %s", step, c.Qty(now.Roof, model.Size), c.Qty(now.BaseShear, model.Force)),
		}),
	}
}
