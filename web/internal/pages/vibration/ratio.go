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
	"github.com/deriva-sismo/deriva/web/internal/canvas"
	"github.com/deriva-sismo/deriva/web/internal/chart"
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
				return g.Group{c.Problems("vibration-problems", r.Problems), chart.Figure(c, ratioChart(c.Locale, r))}
			}
			return g.Group{v.ratioVerdict(c, m, r), v.sitePeriod(c), chart.Figure(c, ratioChart(c.Locale, r)), c.Table(criteriaTable(c.Locale, r))}
		}),
		g.Iff(len(v.ratio.Problems) > 0 || v.ratio.Ready && v.ratio.Value.F0 == 0, func() g.Node { return v.sitePeriod(c) }),
		chart.Figure(c, signalChart(c.Locale, m)),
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
	badges := g.Map(sesame(c.Locale, r), func(j judgement) g.Node { return ui.Badge(j.tone, j.text) })
	return ui.Card("", ui.Stats(ratioStats(c.Locale, r)...), h.Div(h.ID("vibration-sesame"), ui.Row(badges)), ui.Row(c.Button(use)))
}

func ratioStats(l i18n.Locale, r *vibration.Ratio) []ui.Stat {
	return []ui.Stat{
		{ID: "vibration-f0", Label: l.T("Frecuencia f₀", "Frequency f₀"), Value: l.Qty(r.F0, model.Frequency)},
		{ID: "vibration-ts", Label: l.T("Periodo Ts", "Period Ts"), Value: l.Qty(1/r.F0, model.Time)},
		{ID: "vibration-a0", Label: l.T("Amplitud A₀", "Amplitude A₀"), Value: l.Num(r.A0, model.Plain)},
		{ID: "vibration-windows", Label: l.Tf("Ventanas de %s s", "Windows of %s s", i18n.Significant(r.Window, 2)),
			Value: l.Tf("%d de %d", "%d of %d", len(r.Windows), len(r.Windows)+r.Rejected)},
	}
}

type judgement struct {
	tone ui.Tone
	text string
}

// sesame says whether the curve is reliable, and whether its peak is clear.
func sesame(l i18n.Locale, r *vibration.Ratio) []judgement {
	judge := func(holds bool, yes, no string, criteria []vibration.Criterion) judgement {
		count := l.Tf(": %d de %d", ": %d of %d", vibration.Met(criteria), len(criteria))
		if holds {
			return judgement{ui.Pass, yes + count}
		}
		return judgement{ui.Warn, no + count}
	}
	return []judgement{
		judge(r.Reliable(), l.T("Curva fiable", "Reliable curve"), l.T("Curva no fiable", "Unreliable curve"), r.Reliability),
		judge(r.Clear(), l.T("Pico claro", "Clear peak"), l.T("Pico no claro", "Unclear peak"), r.Clarity),
	}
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
		g.If(p.Site.Ts != governing, ui.Note(ui.Warn, c.T("«Sitio y norma» tiene otro Ts, y el análisis usa aquel.", "“Site and code” has another Ts, and the analysis uses that one."),
			c.Button(ui.Button{ID: "vibration-restore", Label: c.T("Volver al medido", "Back to the measured one"), Do: func() {
				v.app.Edit(func(p *model.Project) { p.Site.Ts = governing })
			}}))),
		g.If(long < vibration.CodeRecords, ui.Note(ui.Warn, c.Tf("La E.030-2026 pide al menos tres registros de 30 minutos, y hay %d.",
			"E.030-2026 asks for at least three records of 30 minutes, and there are %d.", long))),
		v.app.Analysis().Show(c, func(r *study.Result) g.Node {
			if test := checklist.Of(c, c.T("Verificación", "Check"), r.Checks, "e030.sitePeriod"); test != nil {
				return test
			}
			return ui.Note(ui.Info, c.T("Aquí Ts no cambia el espectro: solo la E.030-2026 lo verifica, en las categorías A y B de la zona 4, con perfiles S1 a S4.",
				"Here Ts does not change the spectrum: only E.030-2026 tests it, for categories A and B in zone 4, on profiles S1 to S4."))
		})))
}

func ratioChart(l i18n.Locale, r *vibration.Ratio) chart.Chart {
	const mostWindows = 40
	lower, upper := r.Bounds()
	ch := chart.Chart{
		ID: "vibration-ratio", Title: l.T("Razón espectral H/V", "Spectral ratio H/V"), Height: 360, Zoom: true,
		Caption: l.Tf("El pico se busca de %s a %s.", "The peak is looked for from %s to %s.", l.Qty(r.Band.From, model.Frequency), l.Qty(r.Band.To, model.Frequency)),
		X:       frequencyAxis(l), Y: chart.Axis{Label: "H/V", Max: 1.3 * slices.Max(upper)},
	}
	for i := 0; i < len(r.Windows); i += len(r.Windows)/(mostWindows+1) + 1 {
		ch.Series = append(ch.Series, chart.Series{Name: l.T("Ventanas", "Windows"), X: r.Frequencies, Y: r.Windows[i], Color: canvas.Muted.Faded(0.25), Width: 1})
	}
	for _, bound := range [][]float64{lower, upper} {
		ch.Series = append(ch.Series, chart.Series{Name: "×/÷ σA", X: r.Frequencies, Y: bound, Color: canvas.Accent, Dashed: true, Width: 1.25})
	}
	ch.Series = append(ch.Series, chart.Series{Name: l.T("Media", "Mean"), X: r.Frequencies, Y: r.Mean, Color: canvas.Accent, Width: 2.5})
	if r.F0 > 0 {
		ch.Notes = []chart.Note{{X: r.F0, Y: r.A0, Label: "f₀ = " + l.Qty(r.F0, model.Frequency)}}
	}
	return ch
}

// criteria names SESAME's, in its order.
var criteria = []i18n.Text{
	{ES: "Fiable 1: f₀ > 10 / largo de ventana (Hz)", EN: "Reliable 1: f₀ > 10 / window length (Hz)"},
	{ES: "Fiable 2: ciclos en todas las ventanas", EN: "Reliable 2: cycles in all windows"},
	{ES: "Fiable 3: mayor σA de f₀/2 a 2f₀", EN: "Reliable 3: largest σA from f₀/2 to 2f₀"},
	{ES: "Claro 1: menor H/V de f₀/4 a f₀", EN: "Clear 1: least H/V from f₀/4 to f₀"},
	{ES: "Claro 2: menor H/V de f₀ a 4f₀", EN: "Clear 2: least H/V from f₀ to 4f₀"},
	{ES: "Claro 3: amplitud A₀", EN: "Clear 3: amplitude A₀"},
	{ES: "Claro 4: desvío del pico con ×/÷ σA, sobre f₀", EN: "Clear 4: shift of the peak under ×/÷ σA, over f₀"},
	{ES: "Claro 5: σf entre ventanas (Hz)", EN: "Clear 5: σf among windows (Hz)"},
	{ES: "Claro 6: σA en f₀", EN: "Clear 6: σA at f₀"},
}

func criteriaTable(l i18n.Locale, r *vibration.Ratio) ui.Table {
	all := slices.Concat(r.Reliability, r.Clarity)
	return ui.Table{
		ID: "vibration-criteria", Title: l.T("Criterios SESAME (2004): fiable con los tres, claro con cinco de seis", "SESAME (2004) criteria: reliable with all three, clear with five of six"), Rows: len(all),
		Columns: []ui.Column{{Title: l.T("Criterio", "Criterion")}, {Title: l.T("Valor", "Value")}, {Title: l.T("Debe ser", "Must be")}, {Title: l.T("Resultado", "Result")}},
		Row: func(i int) []ui.Cell {
			sign, outcome := "< ", ui.Str(l.T("No cumple", "Not met")).Toned(ui.Warn)
			if all[i].Above {
				sign = "> "
			}
			if all[i].Holds() {
				outcome = ui.Str(l.T("Cumple", "Met")).Toned(ui.Pass)
			}
			return []ui.Cell{ui.Str(l.Say(criteria[i])), ui.Qty(all[i].Value, model.Plain), ui.Str(sign + l.Num(all[i].Limit, model.Plain)), outcome}
		},
	}
}
