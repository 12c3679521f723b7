package vibration

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/vibration"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/chart"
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
		ui.Card("", chart.Figure(c, signal), v.player.Control(c, "vibration-listen", one.Channels[0].Values, m.Step())),
		result(c, &v.identity, func(id *vibration.Identification) g.Node { return v.identification(c, &v.identity.For, id) }),
	}
}

func (v *view) identification(c *ui.Context, m *model.Measurement, id *vibration.Identification) g.Node {
	spectrum := spectrumChart(c.Locale, id)
	if an := v.app.Analysis(); an.Result != nil && !an.Failed {
		spectrum = spectrumBeside(c.Locale, id, an.Result)
	}
	if len(id.Peaks) == 0 {
		return g.Group{c.Problems("vibration-problems", id.Problems), chart.Figure(c, spectrum)}
	}
	chosen := v.position(peakParam, strongest(id), len(id.Peaks))
	peak, table := id.Peaks[chosen], peakTable(c.Locale, id, vibration.Trusted(m))
	table.Pick, table.Picked = func(i int) { v.app.SetNumberParam(peakParam, float64(i)) }, func(i int) bool { return i == chosen }
	return g.Group{
		chart.Figure(c, spectrum), c.Table(table),
		ui.Card(c.Tf("Pico %d", "Peak %d", chosen+1), ui.Stats(
			ui.Stat{ID: "vibration-frequency", Label: c.T("Frecuencia", "Frequency"), Value: c.WithUnit(i18n.Significant(peak.Frequency, 4), model.Frequency)},
			ui.Stat{ID: "vibration-period", Label: c.T("Periodo", "Period"), Value: c.WithUnit(i18n.Significant(peak.Period(), 3), model.Time)},
			ui.Stat{ID: "vibration-half-power", Label: c.T("ζ por media potencia", "ζ by half power"), Value: damping(c.Locale, peak.Resonance.Damping(), peak.Resonance.Resolved)},
			ui.Stat{ID: "vibration-decrement", Label: c.T("ζ por decremento logarítmico", "ζ by logarithmic decrement"), Value: damping(c.Locale, peak.Decay.Damping(), peak.Decay.Regular)},
		), ui.Muted(howFound(c.Locale, id, peak)), ui.Tiles(
			g.Iff(peak.Resonance.Resolved, func() g.Node { return chart.Figure(c, resonanceChart(c.Locale, peak)) }),
			g.Iff(peak.Decay.Fitted > 0, func() g.Node { return chart.Figure(c, decayChart(c.Locale, id, peak)) }))),
		v.app.Analysis().Show(c, func(r *study.Result) g.Node {
			tone, advice := modelAdvice(c.Locale, r, peak)
			return g.Group{c.Table(modelTable(c.Locale, r, peak, chosen)), g.If(tone == "", ui.Muted(advice)), g.If(tone != "", ui.Note(tone, advice))}
		}),
	}
}

// strongest returns the position of the highest peak. There must be one.
func strongest(id *vibration.Identification) int {
	highest := slices.MaxFunc(id.Peaks, func(a, b vibration.Peak) int { return cmp.Compare(a.Density, b.Density) })
	return slices.IndexFunc(id.Peaks, func(p vibration.Peak) bool { return p.Density == highest.Density })
}

// spectrumBeside marks the model's main modes on the spectrum.
func spectrumBeside(l i18n.Locale, id *vibration.Identification, r *study.Result) chart.Chart {
	spectrum := spectrumChart(l, id)
	spectrum.Rules = modelRules(l, r, id.Band)
	if len(spectrum.Rules) > 0 {
		spectrum.Caption += l.T(" Las líneas x, y y θ son los modos principales del modelo.", " The lines x, y and θ are the model's main modes.")
	}
	return spectrum
}

func modelAdvice(l i18n.Locale, r *study.Result, peak vibration.Peak) (ui.Tone, string) {
	if !slices.ContainsFunc(mainModes(l, r), func(mode mainMode) bool { return !isRemote(peak, mode) }) {
		return ui.Warn, l.T(
			"Este pico queda lejos de los modos principales del modelo: puede ser un modo superior, una losa, una máquina u otro edificio. Si es audio, revise el factor de velocidad.",
			"This peak is far from the model's main modes: it may be a higher mode, a slab, a machine or another building. For audio, check the speed factor.")
	}
	return "", l.T(
		"Lea la fila del modo que el sensor midió. El factor (T del modelo / T medido)² multiplica toda la rigidez, a igual masa. "+
			"Con vibraciones pequeñas suele pasar de 1: trabajan los tabiques, el concreto no está fisurado y falta carga viva. No lo use para reducir derivas de diseño.",
		"Read the row of the mode that the sensor measured. The factor (model's T / measured T)² multiplies all stiffness, at equal mass. "+
			"Under small vibrations it is usually above 1: partitions work, the concrete is uncracked and live load is absent. Do not use it to lower design drifts.")
}

func damping(l i18n.Locale, ratio float64, known bool) string {
	if !known {
		return l.T("no se determina", "not determined")
	}
	return l.WithUnit(i18n.Fixed(100*ratio, 2), model.Share)
}

func howFound(l i18n.Locale, id *vibration.Identification, peak vibration.Peak) string {
	switch {
	case peak.Decay.Steady:
		return l.T("Su amplitud no decae: puede ser una máquina o la red eléctrica, o el registro es demasiado corto.",
			"Its amplitude does not decay: it may be a machine or the mains, or the record is too short.")
	case !peak.Decay.Regular:
		return l.T("Su amplitud no decae como la de un solo modo: no tome ζ como el amortiguamiento de una estructura.",
			"Its amplitude does not decay as a single mode's does: do not take ζ for a structure's damping.")
	case id.Excitation == model.FreeDecay:
		return l.Tf("Se analizó como vibración libre desde los %s s. ζ solo vale si desde entonces nada siguió empujando, como haría un sismo.",
			"It was analysed as a free vibration from %s s on. ζ holds only if nothing kept pushing from then on, as an earthquake would.", i18n.Fixed(id.Onset, 2))
	}
	return l.Tf("Se analizó como vibración ambiental. Con esta duración, ζ tiene un error típico del %s %% de su valor. "+
		"Solo es el de una estructura si el sensor estuvo sobre ella y la excitación fue sostenida; un sismo no lo es.",
		"It was analysed as ambient vibration. At this length, ζ has a standard error of %s%% of its value. "+
			"It is a structure's only if the sensor was on it and the excitation was steady; an earthquake is not.", i18n.Fixed(100*peak.Uncertainty, 0))
}
