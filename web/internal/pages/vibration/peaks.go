package vibration

import (
	"slices"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/vibration"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/topic/measurements"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// identifyJob takes a measurement with the one channel that is wanted.
var identifyJob = job.Define("vibration.identify", func(m model.Measurement, _ func(float64)) (*vibration.Identification, error) {
	return vibration.Identify(&m, 0)
})

// channel is the first horizontal one until the user chooses.
func (v *view) channel(m *model.Measurement) int {
	return v.position(channelParam, max(0, slices.IndexFunc(m.Channels, func(c model.Channel) bool { return !c.Vertical })), len(m.Channels))
}

func channelOptions(m *model.Measurement) (options []ui.Option[int]) {
	for i, channel := range m.Channels {
		options = append(options, ui.Opt(i, channel.Name))
	}
	return options
}

func (v *view) peaksInputs(c *ui.Context, m *model.Measurement) g.Node {
	return ui.Group(c.T("Espectro", "Spectrum"),
		g.If(len(m.Channels) > 1, ui.Select(c, ui.Choice[int]{
			ID: "vibration-channel", Label: c.T("Canal", "Channel"), Value: v.channel(m), Options: channelOptions(m),
			Set: func(i int) { v.app.SetNumberParam(channelParam, float64(i)); v.app.SetParam(peakParam, "") },
		})),
		ui.Select(c, ui.Choice[model.Excitation]{
			ID: "vibration-excitation", Label: c.T("Tipo de vibración", "Kind of vibration"), Value: m.Excitation,
			Set: func(e model.Excitation) { v.edit(func(m *model.Measurement) { m.Excitation = e }) },
			Options: []ui.Option[model.Excitation]{
				ui.Opt(model.Excitation(""), c.T("Deducirlo de la señal", "Tell it from the signal")),
				ui.Opt(model.FreeDecay, c.T("Libre, tras un golpe o empujón", "Free, after a blow or a push")), ui.Opt(model.Ambient, c.T("Ambiental", "Ambient")),
			},
		}),
		v.number(c, ui.Number{
			ID: "vibration-segment", Label: c.T("Largo de cada tramo", "Length of each segment"), Dim: model.Time, Placeholder: c.T("auto", "auto"),
			Hint: c.T("Más largo separa picos cercanos; más corto reduce el ruido.", "Longer parts close peaks; shorter lowers the noise."),
		}, m, func(m *model.Measurement) *float64 { return &m.Segment }))
}

func (v *view) peaksTab(c *ui.Context, m *model.Measurement) g.Node {
	one := *m
	one.Channels = m.Channels[v.channel(m):][:1]
	v.identity.Follow(v.app.Jobs, identifyJob, one)
	signal := signalChart(c.Locale, &one)
	if id := v.identity.Value; !v.identity.Stale() && id.Excitation == model.FreeDecay {
		signal.Rules = []chart.Rule{{On: chart.OnX, At: id.Onset, Label: c.T("Vibración libre", "Free vibration")}}
	}
	return g.Group{
		v.peaksFound(c),
		ui.Card("", c.Chart(signal), v.player.Control(c, "vibration-listen", one.Channels[0].Values, m.Step())),
		result(c, &v.identity, func(id *vibration.Identification) g.Node { return v.identification(c, id) }),
	}
}

// peaksFound is the page's main result, and so stands above the signal.
func (v *view) peaksFound(c *ui.Context) g.Node {
	id := v.identity.Value
	if !v.identity.Ready || len(v.identity.Problems) > 0 || len(id.Peaks) == 0 {
		return nil
	}
	t := measurements.PeakTable(c.Locale, id, vibration.Trusted(&v.identity.For))
	t.Pick, t.Picked = func(i int) { v.app.SetNumberParam(peakParam, float64(i)) }, func(i int) bool { return i == v.chosenPeak(id) }
	return ui.Stale(v.identity.Stale(), c.Table(t))
}

func (v *view) chosenPeak(id *vibration.Identification) int {
	return v.position(peakParam, measurements.Strongest(id), len(id.Peaks))
}

func (v *view) identification(c *ui.Context, id *vibration.Identification) g.Node {
	spectrum := measurements.SpectrumChart(c.Locale, id)
	if an := v.app.Analysis(); an.Result != nil && !an.Failed {
		spectrum = measurements.SpectrumBeside(c.Locale, id, an.Result)
	}
	if len(id.Peaks) == 0 {
		return g.Group{c.Problems("vibration-problems", id.Problems), c.Chart(spectrum)}
	}
	chosen := v.chosenPeak(id)
	peak := id.Peaks[chosen]
	return g.Group{
		c.Chart(spectrum),
		ui.Card(c.Tf("Pico %d", "Peak %d", chosen+1), ui.Stats(
			table.Stat{ID: "vibration-frequency", Label: c.T("Frecuencia", "Frequency"), Value: c.WithUnit(i18n.Significant(peak.Frequency, 4), model.Frequency)},
			table.Stat{ID: "vibration-period", Label: c.T("Periodo", "Period"), Value: c.WithUnit(i18n.Significant(peak.Period(), 3), model.Time)},
			table.Stat{ID: "vibration-half-power", Label: c.T("ζ por media potencia", "ζ by half power"), Value: damping(c.Locale, peak.Resonance.Damping(), peak.Resonance.Resolved)},
			table.Stat{ID: "vibration-decrement", Label: c.T("ζ por decremento logarítmico", "ζ by logarithmic decrement"), Value: damping(c.Locale, peak.Decay.Damping(), peak.Decay.Regular)},
		), ui.Muted(measurements.HowFound(c.Locale, id, peak)), ui.Tiles(
			g.Iff(peak.Resonance.Resolved, func() g.Node { return c.Chart(resonanceChart(c.Locale, peak)) }),
			g.Iff(peak.Decay.Fitted > 0, func() g.Node { return c.Chart(decayChart(c.Locale, id, peak)) }))),
		v.app.Analysis().Show(c, func(r *study.Result) g.Node {
			tone, advice := measurements.ModelAdvice(c.Locale, r, peak)
			return g.Group{c.Table(measurements.ModelTable(c.Locale, r, peak, chosen)), g.If(tone == "", ui.Muted(advice)), g.If(tone != "", ui.Note(tone, advice))}
		}),
	}
}

func damping(l i18n.Locale, ratio float64, known bool) string {
	if !known {
		return l.T("no se determina", "not determined")
	}
	return l.WithUnit(i18n.Fixed(100*ratio, 2), model.Share)
}
