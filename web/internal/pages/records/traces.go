package records

import (
	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/topic/timehistory"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

const centimetres = 100

func timeAxis(l i18n.Locale) chart.Axis {
	return chart.Axis{Label: l.T("Tiempo", "Time"), Dim: model.Time}
}

func inCentimetresASecond(label string) chart.Axis {
	return chart.Axis{Label: label, Unit: "cm/s", Factor: centimetres}
}

func accelerationAxis(l i18n.Locale) chart.Axis {
	return timehistory.InG(l.T("Aceleración", "Acceleration"))
}

// sideBySide plots a component's acceleration, velocity and displacement at two stages, which share their zoom.
func (s *screen) sideBySide(id string, names [2]string, component int, traces [2]records.Trace) g.Node {
	colors := [2]canvas.Color{canvas.Muted, timehistory.ComponentColors[component%records.Vertical]}
	times := timeAxis(s.Locale)
	times.Min, times.Max = traces[0].Start, traces[0].Start+float64(len(traces[0].Acceleration)-1)*traces[0].Dt
	// Accelerations share a scale, to be compared by eye. A drift would flatten the integrals on one.
	accelerations := accelerationAxis(s.Locale)
	accelerations.Max = 1.1 * max(traces[0].Measures.Acceleration.Value, traces[1].Measures.Acceleration.Value)
	accelerations.Min = -accelerations.Max
	var rows g.Group
	for _, row := range []struct {
		id     string
		axis   chart.Axis
		values func(*records.Trace) []float64
	}{
		{"acceleration", accelerations, func(t *records.Trace) []float64 { return t.Acceleration }},
		{"velocity", inCentimetresASecond(s.T("Velocidad", "Velocity")), func(t *records.Trace) []float64 { return t.Velocity }},
		{"displacement", chart.Axis{Label: s.T("Desplazamiento", "Displacement"), Dim: model.Size}, func(t *records.Trace) []float64 { return t.Displacement }},
	} {
		var pair g.Group
		for i, side := range []string{"before", "after"} {
			t := &traces[i]
			pair = append(pair, s.Chart(chart.Chart{
				ID: id + "-" + row.id + "-" + side, Title: row.axis.Label + " · " + names[i], Height: 175, Zoom: true, ZoomGroup: id, X: times, Y: row.axis,
				Series: []chart.Series{{Y: row.values(t), Start: t.Start, Step: t.Dt, Color: colors[i], Width: 1}}}))
		}
		rows = append(rows, ui.Tiles(pair))
	}
	return g.Group{rows, ui.Tiles(s.Table(measuresTable(s.Locale, id, names, traces)), s.Chart(fourierChart(s.Locale, id, names, colors, traces)))}
}

func measuresTable(l i18n.Locale, id string, names [2]string, traces [2]records.Trace) table.Table {
	rows := []struct {
		title string
		value func(*records.Trace) float64
	}{
		{l.T("Aceleración máxima (g)", "Peak acceleration (g)"), func(t *records.Trace) float64 { return t.Measures.Acceleration.Value / model.Gravity }},
		{l.T("Instante de la máxima (s)", "Time of the peak (s)"), func(t *records.Trace) float64 { return t.Start + t.Measures.Acceleration.Time }},
		{l.T("Velocidad máxima (cm/s)", "Peak velocity (cm/s)"), func(t *records.Trace) float64 { return centimetres * t.Measures.Velocity.Value }},
		{l.T("Desplazamiento máximo (cm)", "Peak displacement (cm)"), func(t *records.Trace) float64 { return centimetres * t.Measures.Displacement.Value }},
		{l.T("Velocidad final (cm/s)", "Final velocity (cm/s)"), func(t *records.Trace) float64 { return centimetres * t.Measures.FinalVelocity }},
		{l.T("Desplazamiento final (cm)", "Final displacement (cm)"), func(t *records.Trace) float64 { return centimetres * t.Measures.FinalDisplacement }},
		{l.T("Intensidad de Arias (m/s)", "Arias intensity (m/s)"), func(t *records.Trace) float64 { return t.Measures.Arias }},
		{l.T("Duración significativa, 5-95 % (s)", "Significant duration, 5-95 % (s)"), func(t *records.Trace) float64 { return t.Measures.SignificantDuration() }},
	}
	return table.Table{ID: id + "-measures", Title: l.T("Parámetros del movimiento", "Measures of the motion"), Rows: len(rows),
		Columns: []table.Column{{Title: l.T("Parámetro", "Measure")}, {Title: names[0], Decimals: 3}, {Title: names[1], Decimals: 3}},
		Row: func(i int) []table.Cell {
			return []table.Cell{table.Str(rows[i].title), table.Num(rows[i].value(&traces[0])), table.Num(rows[i].value(&traces[1]))}
		}}
}

func fourierChart(l i18n.Locale, id string, names [2]string, colors [2]canvas.Color, traces [2]records.Trace) chart.Chart {
	ch := chart.Chart{ID: id + "-fourier", Title: l.T("Espectro de Fourier", "Fourier spectrum"), Height: 270, Zoom: true,
		X: chart.Axis{Label: l.T("Frecuencia", "Frequency"), Dim: model.Frequency, Log: true}, Y: inCentimetresASecond(l.T("Amplitud", "Amplitude"))}
	// A filter takes amplitudes down by many decades, which would flatten the rest.
	peak := max(traces[0].Amplitudes.Peak(), traces[1].Amplitudes.Peak())
	ch.Y.Log, ch.Y.Min, ch.Y.Max = true, peak/2e4, 2*peak
	for i, t := range traces {
		ch.Series = append(ch.Series, chart.Series{Name: names[i], X: t.Frequencies, Y: t.Amplitudes, Color: colors[i], Width: 1})
	}
	return ch
}
