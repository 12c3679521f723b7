package pushover

import (
	"math"
	"slices"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/performance"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/canvas"
	"github.com/deriva-sismo/deriva/web/internal/chart"
	"github.com/deriva-sismo/deriva/web/internal/figures"
	"github.com/deriva-sismo/deriva/web/internal/scene"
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
		c.Table(figures.RoofDisplacements(c.Locale, result)),
		c.Table(figures.PerformancePoints(c.Locale, result)),
		ui.Tiles(chart.Figure(c, figures.CapacitySpectrum(c.Locale, result, e)), chart.Figure(c, figures.PerformanceDrifts(c.Locale, r.Project, result))),
		c.Table(figures.TargetDisplacements(c.Locale, result)),
		ui.Card(assumedTitle(c.Locale), g.Map(wording.PushoverAssumptions(c.Locale), ui.Muted)),
	}
}

func (v *view) hinges(c *ui.Context, r *run) g.Node {
	steps := figures.PushoverSteps(c.Locale, r.result)
	steps.Pick, steps.Picked = func(i int) { r.step = i }, func(i int) bool { return i == v.step(r) }
	return g.Group{
		v.hazards(c, r), v.replay(c, r),
		g.If(len(r.result.ShearFailures) > 0, c.Table(figures.ShearFailures(c.Locale, r.result))),
		ui.Muted(hingeKey(c.Locale)),
		c.Table(figures.YieldedHinges(c.Locale, r.result, v.step(r))),
		c.Table(steps),
	}
}

func assumedTitle(l i18n.Locale) string {
	return l.T("Lo que se supuso y lo que no se verifica", "What was assumed, and what is not checked")
}

func hingeKey(l i18n.Locale) string {
	return l.T("IO: ocupación inmediata. LS: seguridad de vida. CP: prevención del colapso. Cada piso de una placa cuenta como una rótula, y se juzga por su deformación unitaria ε.",
		"IO: immediate occupancy. LS: life safety. CP: collapse prevention. Each storey of a wall counts as one hinge, and is judged by its strain ε.")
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

// Finding is a sentence of the verdict on a push.
type Finding struct {
	Tone ui.Tone
	Text string
}

// Findings says how a building fares in an earthquake, and then what qualifies that.
func Findings(l i18n.Locale, r *performance.Result, e *performance.Earthquake) []Finding {
	tone := ui.Info
	if e.Level == performance.Collapse || e.Level == performance.Beyond && r.Failed() {
		tone = ui.Fail
	} else if e.Level >= performance.NearCollapse {
		tone = ui.Warn
	}
	notes := []Finding{{tone, wording.Performance(l, r, e)}}
	if e.ShearFailures > 0 {
		notes = append(notes, Finding{ui.Fail, l.Tf("Elementos que fallan por cortante: %d. Deles más refuerzo de corte en Diseño, o más sección.",
			"Members that fail in shear: %d. Give them more shear steel under Design, or a larger section.", e.ShearFailures)})
	} else if r.Brittle {
		notes = append(notes, Finding{ui.Warn, l.T("Más allá de ese punto, la capacidad termina de forma frágil. ", "Past that point, the capacity has a brittle end. ") + wording.FirstShearFailure(l, r)})
	}
	if e.Level < performance.Beyond && r.Failed() && e.Target.Roof > r.Fit.Ultimate.Roof {
		notes = append(notes, Finding{ui.Fail, l.Tf("El desplazamiento objetivo de ASCE 41, %s, supera el último, %s.",
			"ASCE 41's target displacement, %s, passes the ultimate one, %s.", l.Qty(e.Target.Roof, model.Size), l.Qty(r.Fit.Ultimate.Roof, model.Size))})
	}
	if lost := r.Count(e.Step)[performance.PastCP]; lost > 0 && e.Level < performance.Collapse {
		notes = append(notes, Finding{ui.Warn, l.Tf("Rótulas que ya superan la prevención del colapso (CP) en ese punto: %d.", "Hinges already past collapse prevention (CP) at that point: %d.", lost)})
	}
	if r.Stop == performance.NoConvergence {
		notes = append(notes, Finding{ui.Warn, l.T("El análisis dejó de converger: la curva está incompleta. Pruebe con más pasos.", "The analysis stopped converging: the curve is incomplete. Try more steps.")})
	}
	return notes
}

func verdict(c *ui.Context, r *performance.Result, e *performance.Earthquake) g.Node {
	return g.Map(Findings(c.Locale, r, e), func(f Finding) g.Node { return ui.Note(f.Tone, f.Text) })
}

// capacity gives the key figures of a curve, and says how it ended.
func capacity(l i18n.Locale, r *performance.Result) (stats []ui.Stat, ending string) {
	point := func(p performance.Point) string {
		return l.Qty(p.Roof, model.Size) + " · " + l.Qty(p.Shear, model.Force)
	}
	last, atLeast := r.Steps[len(r.Steps)-1], ""
	ending = l.Tf("El análisis terminó a los %s (%s de la altura): %s.", "The analysis ended at %s (%s of the height): %s.",
		l.Qty(last.Roof, model.Size), l.Qty(last.Roof/r.Height, model.Share), wording.Stop(l, r.Stop))
	if !r.Failed() {
		atLeast = "≥ "
		ending += l.T(" El edificio aún no fallaba, así que la ductilidad y los rangos de Visión 2000 se quedan cortos: pida más deriva en Opciones.",
			" The building had not failed yet, so the ductility and Vision 2000's ranges fall short: ask for more drift under Options.")
	}
	ultimate := l.T("Último (80 % del máximo)", "Ultimate (80% of the peak)")
	if r.Brittle {
		ultimate = l.T("Último (falla por cortante)", "Ultimate (shear failure)")
		ending += l.T(" Estas cifras llegan solo hasta la primera falla por cortante.", " These figures go only as far as the first shear failure.")
	}
	return []ui.Stat{
		{ID: "pushover-yield", Label: l.T("Fluencia", "Yield"), Value: point(r.Fit.Yield)},
		{ID: "pushover-peak", Label: l.T("Resistencia máxima", "Peak"), Value: point(r.Fit.Peak)},
		{ID: "pushover-ultimate", Label: ultimate, Value: atLeast + l.Qty(r.Fit.Ultimate.Roof, model.Size)},
		{ID: "pushover-ductility", Label: l.T("Ductilidad", "Ductility"), Value: atLeast + l.Num(r.Fit.Ductility, model.Plain)},
		{ID: "pushover-overstrength", Label: l.T("Sobrerresistencia", "Overstrength"), Value: l.Num(r.Overstrength, model.Plain)},
	}, ending
}

func summary(c *ui.Context, r *performance.Result) g.Node {
	stats, ending := capacity(c.Locale, r)
	return ui.Card("", ui.Stats(stats...), ui.Muted(ending))
}

var (
	stateColors = [...]canvas.Color{performance.Yielded: canvas.Accent, performance.PastIO: scene.Passing, performance.PastLS: scene.Doubtful, performance.PastCP: scene.Failing}
	shearColor  = canvas.Series(3)
)

// replay sets the curve beside the building, both at the step that the slider chooses.
func (v *view) replay(c *ui.Context, r *run) g.Node {
	result, step := r.result, v.step(r)
	now := result.Steps[step]
	curve := figures.Capacity(c.Locale, result)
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
		ui.Tiles(chart.Figure(c, curve), scene.Figure(c, building(c.Locale, r.Project, result, step))),
		c.Slider(ui.Slider{
			ID: "pushover-step", Label: c.T("Recorra el empuje", "Replay the push"), Value: float64(step), Step: 1, Range: ui.Between(0, float64(len(result.Steps)-1)),
			Set:  func(value float64) { r.step = int(math.Round(value)) },
			Text: c.Tf("paso %d · %s · %s", "step %d · %s · %s", step, c.Qty(now.Roof, model.Size), c.Qty(now.BaseShear, model.Force)),
		}),
	}
}

func building(l i18n.Locale, p *model.Project, result *performance.Result, step int) scene.Scene {
	s := scene.Scene{
		ID: "pushover-scene", Title: l.T("Rótulas", "Hinges"), Project: p, Height: 400,
		Color: func(m scene.Member) canvas.Color {
			if m.Part == model.PartWall {
				return canvas.Edge // a wall's usual colour is too like a hinge's
			}
			return canvas.Color{}
		},
		Motion: &scene.Motion{Origin: result.Origin, Steps: len(result.Steps), Step: step,
			At: func(step int) (shape study.Shape) {
				for _, movement := range result.Steps[step].Floors {
					shape = append(shape, movement)
				}
				return shape
			}},
		Markers: func(step int) (markers []scene.Marker) {
			add := func(spot performance.Spot, color canvas.Color) {
				markers = append(markers, scene.Marker{Member: scene.Member{Storey: spot.Storey, Part: spot.Place.Part, Index: spot.Place.Index}, At: spot.Along, Color: color})
			}
			for i := range result.Hinges {
				if state := result.Hinges[i].StateAt(step); state > performance.Elastic {
					add(result.Hinges[i].Spot, stateColors[state])
				}
			}
			for _, failure := range result.FailedInShear(step) {
				add(failure.Spot, shearColor)
			}
			return markers
		},
	}
	counts := result.Count(step)
	key := func(color canvas.Color, label string, count int) {
		s.Legend = append(s.Legend, scene.Key{Color: color, Label: label + " (" + l.Num(float64(count), model.Count) + ")"})
	}
	for state := performance.Yielded; state <= performance.PastCP; state++ {
		key(stateColors[state], wording.HingeState(l, state), counts[state])
	}
	key(shearColor, l.T("Cortante", "Shear"), len(result.FailedInShear(step)))
	return s
}
