package vibration

import (
	"cmp"
	"math"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/vibration"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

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
