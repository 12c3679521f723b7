package vibration

import (
	"cmp"
	"math"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/vibration"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/measurements"
	"github.com/deriva-sismo/deriva/web/internal/checklist"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

var ratioJob = job.Define("vibration.hv", func(m model.Measurement, _ func(float64)) (*vibration.Ratio, error) { return vibration.HV(&m) })

func (v *view) ratioInputs(c *ui.Context, m *model.Measurement) g.Node {
	return ui.Group("H/V",
		ui.Select(c, ui.Choice[int]{
			ID: "vibration-vertical", Label: c.T("Canal vertical", "Vertical channel"), Options: channelOptions(m),
			Value: slices.IndexFunc(m.Channels, func(c model.Channel) bool { return c.Vertical }),
			Set: func(vertical int) {
				v.edit(func(m *model.Measurement) {
					for i := range m.Channels {
						m.Channels[i].Vertical = i == vertical
					}
				})
			},
		}),
		ui.Fields(
			v.number(c, ui.Number{ID: "vibration-window", Label: c.T("Ventana", "Window"), Dim: model.Time, Placeholder: c.T("auto", "auto")},
				m, func(m *model.Measurement) *float64 { return &m.Window }),
			v.number(c, ui.Number{ID: "vibration-smoothing", Label: c.T("Suavizado b", "Smoothing b"), Hint: c.T("De Konno-Ohmachi.", "Of Konno-Ohmachi."), Placeholder: i18n.Plain(vibration.StandardSmoothing),
				Range: ui.Between(model.LeastSmoothing, model.GreatestSmoothing)}, m, func(m *model.Measurement) *float64 { return &m.Smoothing })),
		c.Checkbox(ui.Checkbox{
			ID: "vibration-transients", Label: c.T("Conservar las ventanas con golpes", "Keep the windows with jolts"), Value: m.KeepTransients,
			Hint: c.T("Como pasos o un camión, cuatro veces más fuertes que lo habitual.", "Such as footsteps or a lorry, four times as strong as is usual."),
			Set:  func(keep bool) { v.edit(func(m *model.Measurement) { m.KeepTransients = keep }) },
		}))
}

func (v *view) ratioTab(c *ui.Context, m *model.Measurement) g.Node {
	analysed := *m
	analysed.Ts = 0
	v.ratio.Follow(v.app.Jobs, ratioJob, analysed)
	return g.Group{
		result(c, &v.ratio, func(r *vibration.Ratio) g.Node {
			if r.F0 == 0 {
				return g.Group{c.Problems("vibration-problems", r.Problems), c.Chart(measurements.RatioChart(c.Locale, r))}
			}
			return g.Group{v.ratioVerdict(c, m, r), v.sitePeriod(c), c.Chart(measurements.RatioChart(c.Locale, r)), c.Table(measurements.CriteriaTable(c.Locale, r))}
		}),
		g.Iff(len(v.ratio.Problems) > 0 || v.ratio.Ready && v.ratio.Value.F0 == 0, func() g.Node { return v.sitePeriod(c) }),
		c.Chart(signalChart(c.Locale, m)),
	}
}

func (v *view) ratioVerdict(c *ui.Context, m *model.Measurement, r *vibration.Ratio) g.Node {
	use := ui.Button{
		ID: "vibration-use", Label: c.T("Usar este Ts en el sitio", "Use this Ts for the site"), Look: ui.Primary, Disabled: v.ratio.Stale() || r.F0 < 0.05 || r.F0 > 100,
		Do: func() { v.app.Edit(func(p *model.Project) { vibration.SetPeriod(p, v.chosen(), 1/r.F0) }) },
	}
	if !r.Reliable() || !r.Clear() {
		use.Label, use.Look = c.T("Usarlo, aunque no cumple SESAME", "Use it, though it fails SESAME"), ui.Normal
	}
	const rounding = 0.0051
	if math.Abs(m.Ts*r.F0-1) < rounding {
		use.Label, use.Look = c.T("Dejar de usarlo en el sitio", "Stop using it for the site"), ui.Normal
		use.Do = func() { v.app.Edit(func(p *model.Project) { vibration.SetPeriod(p, v.chosen(), 0) }) }
	}
	badges := g.Map(measurements.SESAME(c.Locale, r), func(j measurements.Judgement) g.Node { return ui.Badge(j.Tone, j.Text) })
	return ui.Card("", ui.Stats(measurements.RatioStats(c.Locale, r)...), h.Div(h.ID("vibration-sesame"), ui.Row(badges)), ui.Row(c.Button(use)))
}

// sitePeriod shows the periods that the site's Ts comes from, and what the code makes of it.
func (v *view) sitePeriod(c *ui.Context) g.Node {
	p := v.app.Project()
	var sources []string
	long := 0
	for _, m := range p.Measurements {
		if m.Ts > 0 {
			sources = append(sources, m.Name+" ("+c.Qty(m.Ts, model.Time)+")")
			if min(cmp.Or(m.End, math.Inf(1)), m.Duration())-m.Start >= 0.999*vibration.CodeDuration && !m.Remarks.Has(vibration.Synthetic) {
				long++
			}
		}
	}
	if len(sources) == 0 {
		return nil
	}
	governing := vibration.GoverningPeriod(p)
	return h.Div(h.ID("vibration-site"), ui.Card(c.Tf("Ts del sitio: %s", "The site's Ts: %s", c.Qty(governing, model.Time)),
		ui.Muted(c.Tf("Es el mayor, y por ello el más desfavorable (15.4), de: %s. También centra la banda de resonancia de los barridos, en Comparar.",
			"It is the longest, and so the least favourable (15.4), of: %s. It also centres the sweeps' band of resonance, in Compare.", c.List(sources))),
		g.If(p.Site.Ts != governing, ui.Note(tone.Warn, c.T("«Sitio y norma» tiene otro Ts, y el análisis usa aquel.", "“Site and code” has another Ts, and the analysis uses that one."),
			c.Button(ui.Button{ID: "vibration-restore", Label: c.T("Volver al medido", "Back to the measured one"), Do: func() {
				v.app.Edit(func(p *model.Project) { p.Site.Ts = governing })
			}}))),
		g.If(long < vibration.CodeRecords, ui.Note(tone.Warn, c.Tf("La E.030-2026 pide al menos tres registros de 30 minutos, y hay %d.",
			"E.030-2026 asks for at least three records of 30 minutes, and there are %d.", long))),
		v.app.Analysis().Show(c, func(r *study.Result) g.Node {
			if test := checklist.Of(c, c.T("Verificación", "Check"), r.Checks, "e030.sitePeriod"); test != nil {
				return test
			}
			return ui.Note(tone.Info, c.T("Aquí Ts no cambia el espectro: solo la E.030-2026 lo verifica, en las categorías A y B de la zona 4, con perfiles S1 a S4.",
				"Here Ts does not change the spectrum: only E.030-2026 tests it, for categories A and B in zone 4, on profiles S1 to S4."))
		})))
}
