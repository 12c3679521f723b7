package measurements

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/vibration"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

// RatioStats returns the key figures of an H/V curve.
func RatioStats(l i18n.Locale, r *vibration.Ratio) []table.Stat {
	return []table.Stat{
		{ID: "vibration-f0", Label: l.T("Frecuencia f₀", "Frequency f₀"), Value: l.Qty(r.F0, model.Frequency)},
		{ID: "vibration-ts", Label: l.T("Periodo Ts", "Period Ts"), Value: l.Qty(1/r.F0, model.Time)},
		{ID: "vibration-a0", Label: l.T("Amplitud A₀", "Amplitude A₀"), Value: l.Num(r.A0, model.Plain)},
		{ID: "vibration-windows", Label: l.Tf("Ventanas de %s s", "Windows of %s s", i18n.Significant(r.Window, 2)),
			Value: l.Tf("%d de %d", "%d of %d", len(r.Windows), len(r.Windows)+r.Rejected)},
	}
}

// Judgement is a sentence with its tone.
type Judgement struct {
	Tone tone.Tone
	Text string
}

// SESAME says whether the curve is reliable, and whether its peak is clear.
func SESAME(l i18n.Locale, r *vibration.Ratio) []Judgement {
	judge := func(holds bool, yes, no string, criteria []vibration.Criterion) Judgement {
		count := l.Tf(": %d de %d", ": %d of %d", vibration.Met(criteria), len(criteria))
		if holds {
			return Judgement{tone.Pass, yes + count}
		}
		return Judgement{tone.Warn, no + count}
	}
	return []Judgement{
		judge(r.Reliable(), l.T("Curva confiable", "Reliable curve"), l.T("Curva no confiable", "Unreliable curve"), r.Reliability),
		judge(r.Clear(), l.T("Pico claro", "Clear peak"), l.T("Pico no claro", "Unclear peak"), r.Clarity),
	}
}

// RatioChart plots an H/V curve over those of its windows.
func RatioChart(l i18n.Locale, r *vibration.Ratio) chart.Chart {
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
	{ES: "Confiable 1: f₀ > 10 / largo de ventana (Hz)", EN: "Reliable 1: f₀ > 10 / window length (Hz)"},
	{ES: "Confiable 2: ciclos en todas las ventanas", EN: "Reliable 2: cycles in all windows"},
	{ES: "Confiable 3: mayor σA de f₀/2 a 2f₀", EN: "Reliable 3: largest σA from f₀/2 to 2f₀"},
	{ES: "Claro 1: menor H/V de f₀/4 a f₀", EN: "Clear 1: least H/V from f₀/4 to f₀"},
	{ES: "Claro 2: menor H/V de f₀ a 4f₀", EN: "Clear 2: least H/V from f₀ to 4f₀"},
	{ES: "Claro 3: amplitud A₀", EN: "Clear 3: amplitude A₀"},
	{ES: "Claro 4: desvío del pico con ×/÷ σA, sobre f₀", EN: "Clear 4: shift of the peak under ×/÷ σA, over f₀"},
	{ES: "Claro 5: σf entre ventanas (Hz)", EN: "Clear 5: σf among windows (Hz)"},
	{ES: "Claro 6: σA en f₀", EN: "Clear 6: σA at f₀"},
}

// CriteriaTable lists SESAME's criteria of reliability and clarity.
func CriteriaTable(l i18n.Locale, r *vibration.Ratio) table.Table {
	all := slices.Concat(r.Reliability, r.Clarity)
	return table.Table{
		ID: "vibration-criteria", Title: l.T("Criterios SESAME (2004): confiable con los tres, claro con cinco de seis", "SESAME (2004) criteria: reliable with all three, clear with five of six"), Rows: len(all),
		Columns: []table.Column{{Title: l.T("Criterio", "Criterion")}, {Title: l.T("Valor", "Value")}, {Title: l.T("Debe ser", "Must be")}, {Title: l.T("Resultado", "Result")}},
		Row: func(i int) []table.Cell {
			sign, outcome := "< ", table.Str(l.T("No cumple", "Not met")).Toned(tone.Warn)
			if all[i].Above {
				sign = "> "
			}
			if all[i].Holds() {
				outcome = table.Str(l.T("Cumple", "Met")).Toned(tone.Pass)
			}
			return []table.Cell{table.Str(l.Say(criteria[i])), table.Qty(all[i].Value, model.Plain), table.Str(sign + l.Num(all[i].Limit, model.Plain)), outcome}
		},
	}
}
