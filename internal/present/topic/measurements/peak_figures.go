package measurements

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/vibration"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

// Extent says how long a measurement is, and how finely sampled.
func Extent(l i18n.Locale, m *model.Measurement) string {
	return l.Tf("Dura %s s, con %s muestras por segundo.", "It lasts %s s, at %s samples a second.",
		i18n.Significant(m.Duration(), 3), i18n.Significant(1/math.Max(m.Step(), 1e-9), 3))
}

// AudioCaveat says what a measurement that was read from sound cannot show.
func AudioCaveat(l i18n.Locale, m *model.Measurement) (tone.Tone, string) {
	if !m.Audio {
		return "", ""
	}
	band := vibration.Trusted(m)
	if band.To <= band.From {
		return tone.Warn, l.T("Este audio tiene muy pocas muestras por segundo para venir de una grabadora de sonido: su banda confiable es la de su sensor.",
			"This audio has too few samples a second to come from a sound recorder: the band to trust is its sensor's.")
	}
	return tone.Info, l.Tf(
		"Este audio es confiable de %s a %s. Las grabadoras de sonido cortan lo que baja de unos 20 Hz, y ahí están los periodos de casi todos los edificios: "+
			"un pico más bajo puede faltar, o salir débil. El control automático de ganancia falsea el amortiguamiento.",
		"This audio can be trusted from %s to %s. Sound recorders cut what is below about 20 Hz, where the periods of nearly all buildings are: "+
			"a lower peak may be missing, or come out weak. Automatic gain control falsifies the damping.",
		l.WithUnit(i18n.Significant(band.From, 2), model.Frequency), l.WithUnit(i18n.Significant(band.To, 2), model.Frequency))
}

func frequencyAxis(l i18n.Locale) chart.Axis {
	return chart.Axis{Label: l.T("Frecuencia", "Frequency"), Dim: model.Frequency, Log: true}
}

// SpectrumChart plots the spectrum in which the peaks were found.
func SpectrumChart(l i18n.Locale, id *vibration.Identification) chart.Chart {
	s := id.Spectrum
	first, end := max(1, int(id.Band.From/s.Spacing)), min(len(s.Density), int(id.Band.To/s.Spacing)+2)
	ch := chart.Chart{
		ID: "vibration-spectrum", Title: l.T("Espectro de Welch", "Welch spectrum"), Zoom: true,
		Caption: l.Tf("Promedio de %d tramos de %s s, con ventana de Hann.", "Mean of %d segments of %s s, under Hann's window.", s.Segments, i18n.Significant(s.Segment, 3)),
		X:       frequencyAxis(l), Y: chart.Axis{Label: l.T("Densidad de potencia", "Power density"), Log: true},
		Series: []chart.Series{{Y: s.Density[first:end], Start: float64(first) * s.Spacing, Step: s.Spacing, Width: 1.5}},
	}
	for i, peak := range id.Peaks {
		ch.Notes = append(ch.Notes, chart.Note{X: peak.Frequency, Y: peak.Density, Label: strconv.Itoa(i+1) + ": " + l.Qty(peak.Frequency, model.Frequency)})
	}
	return ch
}

// PeakTable lists the peaks, with any doubt about each.
func PeakTable(l i18n.Locale, id *vibration.Identification, trusted vibration.Band) table.Table {
	return table.Table{
		ID: "vibration-peaks", Title: l.T("Picos", "Peaks"), Rows: len(id.Peaks),
		Columns: []table.Column{
			{Title: l.T("Pico", "Peak")}, {Title: l.T("Frecuencia", "Frequency"), Dim: model.Frequency, Decimals: 3}, {Title: l.T("Periodo", "Period"), Dim: model.Time, Decimals: 4},
			{Title: l.T("ζ, media potencia", "ζ, half power"), Dim: model.Share, Decimals: 2}, {Title: l.T("ζ, decremento", "ζ, decrement"), Dim: model.Share, Decimals: 2},
			{Title: l.T("Observación", "Remark")},
		},
		Row: func(i int) []table.Cell {
			p := id.Peaks[i]
			cells := []table.Cell{table.Str(l.Tf("Pico %d", "Peak %d", i+1)), table.Num(p.Frequency), table.Num(p.Period()), {}, {}, {}}
			if p.Resonance.Resolved {
				cells[3] = table.Num(p.Resonance.Damping())
			}
			if p.Decay.Regular {
				cells[4] = table.Num(p.Decay.Damping())
			}
			if doubt := doubtOf(l, p, trusted); doubt != "" {
				cells[5] = table.Str(doubt).Toned(tone.Warn)
			}
			return cells
		},
	}
}

// doubtOf returns the first reason to distrust a peak's figures, or nothing.
func doubtOf(l i18n.Locale, p vibration.Peak, trusted vibration.Band) string {
	switch {
	case p.Decay.Steady:
		return l.T("No decae", "Does not decay")
	case p.Frequency < trusted.From:
		return l.T("Fuera de la banda confiable", "Outside the trusted band")
	case p.Uncertainty > 0.25:
		return l.T("Registro corto para ζ", "Record short for ζ")
	case !p.Decay.Regular || !p.Resonance.Resolved:
		return l.T("Pico poco definido", "Ill-defined peak")
	case math.Abs(math.Log(p.Decay.Damping()/p.Resonance.Damping())) > 0.3:
		return l.T("Los dos ζ difieren", "The two ζ disagree")
	}
	return ""
}

// mainMode is the model's mode that moves most mass in one way.
type mainMode struct {
	name, symbol string
	number       int
	period       float64
	colour       canvas.Color
}

func mainModes(l i18n.Locale, r *study.Result) (modes []mainMode) {
	for way, mode := range []mainMode{{name: "X", symbol: "x", colour: canvas.X}, {name: "Y", symbol: "y", colour: canvas.Y}, {name: l.T("torsión", "torsion"), symbol: "θ", colour: canvas.Muted}} {
		most := 0.0
		for i, m := range r.Modes {
			if ratio := [3]float64{m.Ratio.X, m.Ratio.Y, m.Ratio.RZ}[way]; ratio > most {
				most, mode.number, mode.period = ratio, i+1, m.Period
			}
		}
		if most > 0 {
			modes = append(modes, mode)
		}
	}
	return modes
}

// isRemote reports a peak too far from a mode for stiffness alone to explain it.
func isRemote(peak vibration.Peak, mode mainMode) bool {
	factor := peak.StiffnessFactor(mode.period)
	return factor < 0.2 || factor > 6
}

func modelRules(l i18n.Locale, r *study.Result, band vibration.Band) (rules []chart.Rule) {
	for _, mode := range slices.DeleteFunc(mainModes(l, r), func(m mainMode) bool { return !band.Holds(1 / m.period) }) {
		rules = append(rules, chart.Rule{On: chart.OnX, At: 1 / mode.period, Label: mode.symbol, Color: mode.colour})
	}
	return rules
}

// ModelTable sets a peak beside the model's main modes.
func ModelTable(l i18n.Locale, r *study.Result, peak vibration.Peak, position int) table.Table {
	modes := mainModes(l, r)
	return table.Table{
		ID: "vibration-model", Title: l.Tf("El pico %d frente al modelo", "Peak %d against the model", position+1), Rows: len(modes),
		Columns: []table.Column{
			{Title: l.T("Modo principal", "Main mode")}, table.Col(l.T("T del modelo", "Model's T"), model.Time), table.Col(l.T("T medido", "Measured T"), model.Time),
			table.Col(l.T("Diferencia", "Difference"), model.Share), {Title: l.T("Factor de rigidez", "Stiffness factor"), Decimals: 2},
		},
		Row: func(i int) []table.Cell {
			m := modes[i]
			factor := table.Num(peak.StiffnessFactor(m.period))
			if isRemote(peak, m) {
				factor = factor.Toned(tone.Warn)
			}
			return []table.Cell{
				table.Str(l.Tf("Modo %d, %s", "Mode %d, %s", m.number, m.name)), table.Num(m.period), table.Num(peak.Period()),
				table.Num(peak.Period()/m.period - 1), factor,
			}
		},
	}
}

// Strongest returns the position of the highest peak. There must be one.
func Strongest(id *vibration.Identification) int {
	highest := slices.MaxFunc(id.Peaks, func(a, b vibration.Peak) int { return cmp.Compare(a.Density, b.Density) })
	return slices.IndexFunc(id.Peaks, func(p vibration.Peak) bool { return p.Density == highest.Density })
}

// SpectrumBeside marks the model's main modes on the spectrum.
func SpectrumBeside(l i18n.Locale, id *vibration.Identification, r *study.Result) chart.Chart {
	spectrum := SpectrumChart(l, id)
	spectrum.Rules = modelRules(l, r, id.Band)
	if len(spectrum.Rules) > 0 {
		spectrum.Caption += l.T(" Las líneas x, y y θ son los modos principales del modelo.", " The lines x, y and θ are the model's main modes.")
	}
	return spectrum
}

// ModelAdvice says what to make of the difference between a peak and the model.
func ModelAdvice(l i18n.Locale, r *study.Result, peak vibration.Peak) (tone.Tone, string) {
	if !slices.ContainsFunc(mainModes(l, r), func(mode mainMode) bool { return !isRemote(peak, mode) }) {
		return tone.Warn, l.T(
			"Este pico queda lejos de los modos principales del modelo: puede ser un modo superior, una losa, una máquina u otro edificio. Si es audio, revise el factor de velocidad.",
			"This peak is far from the model's main modes: it may be a higher mode, a slab, a machine or another building. For audio, check the speed factor.")
	}
	return "", l.T(
		"Lea la fila del modo que el sensor midió. El factor (T del modelo / T medido)² multiplica toda la rigidez, a igual masa. "+
			"Con vibraciones pequeñas suele pasar de 1: trabajan los tabiques, el concreto no está fisurado y falta carga viva. No lo use para reducir derivas de diseño.",
		"Read the row of the mode that the sensor measured. The factor (model's T / measured T)² multiplies all stiffness, at equal mass. "+
			"Under small vibrations it is usually above 1: partitions work, the concrete is uncracked and live load is absent. Do not use it to lower design drifts.")
}

// HowFound says how a peak's figures were obtained.
func HowFound(l i18n.Locale, id *vibration.Identification, peak vibration.Peak) string {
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
