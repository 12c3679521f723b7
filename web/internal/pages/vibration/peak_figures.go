package vibration

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/vibration"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/canvas"
	"github.com/deriva-sismo/deriva/web/internal/chart"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func frequencyAxis(l i18n.Locale) chart.Axis {
	return chart.Axis{Label: l.T("Frecuencia", "Frequency"), Dim: model.Frequency, Log: true}
}

func signalChart(l i18n.Locale, m *model.Measurement) chart.Chart {
	ch := chart.Chart{
		ID: "vibration-signal", Title: l.T("Señal", "Signal"), Height: 180, Zoom: true,
		X: chart.Axis{Label: l.T("Tiempo", "Time"), Dim: model.Time}, Y: chart.Axis{Label: l.T("Amplitud", "Amplitude"), Tight: true},
	}
	for _, channel := range m.Channels {
		series := chart.Series{Y: channel.Values, Step: m.Step(), Width: 1}
		if len(m.Channels) > 1 {
			series.Name = channel.Name
		}
		ch.Series = append(ch.Series, series)
	}
	if m.Start > 0 || m.End > 0 {
		ch.Bands = []chart.Band{{On: chart.OnX, From: m.Start, To: cmp.Or(m.End, m.Duration()), Label: l.T("Tramo analizado", "Part analysed")}}
	}
	return ch
}

func spectrumChart(l i18n.Locale, id *vibration.Identification) chart.Chart {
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

func peakTable(l i18n.Locale, id *vibration.Identification, trusted vibration.Band) ui.Table {
	return ui.Table{
		ID: "vibration-peaks", Title: l.T("Picos", "Peaks"), Rows: len(id.Peaks),
		Columns: []ui.Column{
			{Title: l.T("Pico", "Peak")}, {Title: l.T("Frecuencia", "Frequency"), Dim: model.Frequency, Decimals: 3}, {Title: l.T("Periodo", "Period"), Dim: model.Time, Decimals: 4},
			{Title: l.T("ζ, media potencia", "ζ, half power"), Dim: model.Share, Decimals: 2}, {Title: l.T("ζ, decremento", "ζ, decrement"), Dim: model.Share, Decimals: 2},
			{Title: l.T("Observación", "Remark")},
		},
		Row: func(i int) []ui.Cell {
			p := id.Peaks[i]
			cells := []ui.Cell{ui.Str(l.Tf("Pico %d", "Peak %d", i+1)), ui.Num(p.Frequency), ui.Num(p.Period()), {}, {}, {}}
			if p.Resonance.Resolved {
				cells[3] = ui.Num(p.Resonance.Damping())
			}
			if p.Decay.Regular {
				cells[4] = ui.Num(p.Decay.Damping())
			}
			if doubt := doubtOf(l, p, trusted); doubt != "" {
				cells[5] = ui.Str(doubt).Toned(ui.Warn)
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
		return l.T("Fuera de la banda fiable", "Outside the trusted band")
	case p.Uncertainty > 0.25:
		return l.T("Registro corto para ζ", "Record short for ζ")
	case !p.Decay.Regular || !p.Resonance.Resolved:
		return l.T("Pico poco definido", "Ill-defined peak")
	case math.Abs(math.Log(p.Decay.Damping()/p.Resonance.Damping())) > 0.3:
		return l.T("Los dos ζ difieren", "The two ζ disagree")
	}
	return ""
}

func resonanceChart(l i18n.Locale, p vibration.Peak) chart.Chart {
	r := p.Resonance
	digits := 3 + int(-math.Log10(r.Damping()))
	formula, width := "ζ = (f₂ − f₁) / 2f", i18n.Significant(r.Upper, digits)+" − "+i18n.Significant(r.Lower, digits)
	if r.Widened > 0 {
		formula, width = l.T("ζ = (f₂ − f₁ − ancho de la ventana) / 2f", "ζ = (f₂ − f₁ − the window's width) / 2f"), width+" − "+i18n.Significant(r.Widened, 3)
	}
	return chart.Chart{
		ID: "vibration-resonance", Title: l.T("Media potencia", "Half power"), Height: 260,
		Caption: formula + " = (" + width + ") / (2 × " + i18n.Significant(r.Frequency(), 4) + ") = " + damping(l, r.Damping(), true),
		X:       chart.Axis{Label: l.T("Frecuencia", "Frequency"), Dim: model.Frequency, Tight: true}, Y: chart.Axis{Label: l.T("Potencia relativa", "Relative power")},
		Series: []chart.Series{
			{Name: l.T("Medido", "Measured"), X: r.Frequencies, Y: r.Measured, Color: canvas.Accent, Width: 1.5},
			{Name: l.T("Curva ajustada", "Fitted curve"), X: r.Frequencies, Y: r.Fitted, Color: canvas.Series(1), Dashed: true},
		},
		Bands: []chart.Band{{On: chart.OnX, From: r.Lower, To: r.Upper}}, Rules: []chart.Rule{{On: chart.OnY, At: 0.5, Label: "½"}},
	}
}

func decayChart(l i18n.Locale, id *vibration.Identification, p vibration.Peak) chart.Chart {
	d := p.Decay
	ch := chart.Chart{
		ID: "vibration-decay", Title: l.T("Decaimiento de la amplitud", "Decay of the amplitude"), Height: 260,
		X: chart.Axis{Label: l.T("Tiempo", "Time"), Dim: model.Time}, Y: chart.Axis{Label: l.T("Amplitud relativa", "Relative amplitude")},
		Series: []chart.Series{{Name: l.T("Medido", "Measured"), Y: d.Amplitudes, Step: d.Step, Color: canvas.Accent, Width: 1.5}},
	}
	if id.Excitation == model.Ambient {
		ch.Title = l.T("Decaimiento de la autocorrelación", "Decay of the autocorrelation")
	}
	if d.Regular {
		fitted := make([]float64, d.Fitted)
		for i := range fitted {
			fitted[i] = d.Initial * math.Exp(-d.Rate*d.Step*float64(i))
		}
		ch.Series = append(ch.Series, chart.Series{Name: l.T("Curva ajustada", "Fitted curve"), Y: fitted, Step: d.Step, Color: canvas.Series(1), Dashed: true})
		ch.Caption = "δ = ln(Aₙ / Aₙ₊₁) = " + i18n.Significant(d.Decrement(), 3) + ";  ζ = δ / √(4π² + δ²) = " + damping(l, d.Damping(), true)
	}
	return ch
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

func modelTable(l i18n.Locale, r *study.Result, peak vibration.Peak, position int) ui.Table {
	modes := mainModes(l, r)
	return ui.Table{
		ID: "vibration-model", Title: l.Tf("El pico %d frente al modelo", "Peak %d against the model", position+1), Rows: len(modes),
		Columns: []ui.Column{
			{Title: l.T("Modo principal", "Main mode")}, ui.Col(l.T("T del modelo", "Model's T"), model.Time), ui.Col(l.T("T medido", "Measured T"), model.Time),
			ui.Col(l.T("Diferencia", "Difference"), model.Share), {Title: l.T("Factor de rigidez", "Stiffness factor"), Decimals: 2},
		},
		Row: func(i int) []ui.Cell {
			m := modes[i]
			factor := ui.Num(peak.StiffnessFactor(m.period))
			if isRemote(peak, m) {
				factor = factor.Toned(ui.Warn)
			}
			return []ui.Cell{
				ui.Str(l.Tf("Modo %d, %s", "Mode %d, %s", m.number, m.name)), ui.Num(m.period), ui.Num(peak.Period()),
				ui.Num(peak.Period()/m.period - 1), factor,
			}
		},
	}
}
