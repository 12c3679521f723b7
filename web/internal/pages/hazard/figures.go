package hazard

import (
	"math"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/hazard"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/canvas"
	"github.com/deriva-sismo/deriva/web/internal/chart"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

var levelNames = [len(hazard.Levels)]i18n.Text{
	{ES: "Frecuente", EN: "Frequent"}, {ES: "Ocasional", EN: "Occasional"}, {ES: "Raro", EN: "Rare"}, {ES: "Muy raro", EN: "Very rare"},
}

func years(l i18n.Locale, count float64) string {
	return l.Tf("%s años", "%s years", i18n.Plain(count))
}

func levels(l i18n.Locale) (options []ui.Option[float64]) {
	for i, period := range hazard.Levels {
		options = append(options, ui.Opt(period, l.Say(levelNames[i])+", "+years(l, period)))
	}
	return options
}

// shownLevels are Vision 2000's, and the chosen return period if it is another.
func shownLevels(l i18n.Locale, s *hazard.Study) []ui.Option[float64] {
	if slices.Contains(hazard.Levels[:], s.Years) {
		return levels(l)
	}
	return append(levels(l), ui.Opt(s.Years, years(l, s.Years)))
}

func chanceIn50Years(l i18n.Locale, returnPeriod float64) string {
	return l.Tf("Probabilidad de excederse en 50 años: %s.", "Chance of being exceeded in 50 years: %s.", l.Qty(-math.Expm1(-50/returnPeriod), model.Share))
}

func codeName(s *hazard.Study) string { return "E.030-" + string(s.Site.Edition) }

func periodAxis(l i18n.Locale) chart.Axis {
	return chart.Axis{Label: l.T("Periodo T", "Period T"), Dim: model.Time}
}

// Basis says that the method is a simplified one, and how few records it rests on.
func Basis(l i18n.Locale, s *hazard.Study) string {
	records := slices.CompactFunc(slices.Clone(s.Observations), func(a, b hazard.Observation) bool { return a.Record == b.Record })
	return l.Tf("Es un método simplificado, y se apoya en solo %d componentes (registros: %d). No considera fuentes, distancias ni atenuación, "+
		"y la dispersión de la regresión no entra en el peligro. No sustituye a un estudio de peligro sísmico.",
		"This is a simplified method, and it rests on only %d components (records: %d). It takes no account of sources, distances or attenuation, "+
			"and the regression's scatter does not enter the hazard. It does not replace a seismic hazard study.", len(s.Observations), len(records))
}

// Shortfall says where the spectrum is below the code's. There must be such a period.
func Shortfall(l i18n.Locale, s *hazard.Study) string {
	var stretches []string
	for _, stretch := range s.Below() {
		text := i18n.Plain(stretch[0])
		if stretch[1] > stretch[0] {
			text += "–" + i18n.Plain(stretch[1])
		}
		stretches = append(stretches, l.WithUnit(text, model.Time))
	}
	least, article := 1.0, "13.2"
	for i, sa := range s.Sa {
		least = min(least, sa/s.Code[i])
	}
	if s.Site.Edition == model.Edition2018 {
		article = "11.2.3"
	}
	return l.Tf("Queda por debajo del espectro de la norma en T = %s, y baja hasta el %s de él. La %s (%s) no permite diseñar con valores menores que los suyos.",
		"It is below the code's spectrum at T = %s, and falls to %s of it. %s (%s) does not allow design values lower than its own.",
		l.List(stretches), l.Qty(least, model.Share), codeName(s), article)
}

// SpectraChart draws the uniform hazard spectra over the code's.
func SpectraChart(l i18n.Locale, s *hazard.Study) chart.Chart {
	ch := chart.Chart{
		ID: "hazard-spectra", Title: l.T("Espectros de peligro uniforme", "Uniform hazard spectra"), Height: 380, Zoom: true,
		Caption: l.Tf("Elásticos, con 5 %% de amortiguamiento, sin U ni R. Sombreado: donde el de %s queda por debajo de la norma.",
			"Elastic, at 5%% damping, without U or R. Shaded: where that of %s is below the code's.", years(l, s.Years)),
		X: periodAxis(l), Y: chart.Axis{Label: "Sa", Dim: model.InG},
	}
	for i, level := range shownLevels(l, s) {
		series := chart.Series{Name: level.Label, X: s.Periods(), Y: s.At(level.Value), Color: canvas.Series(i + 1), Width: 1.25}
		if level.Value == s.Years {
			series.Color, series.Width = canvas.Accent, 3
		}
		ch.Series = append(ch.Series, series)
	}
	ch.Series = append(ch.Series, chart.Series{Name: codeName(s) + ": Z·C·S", X: s.Periods(), Y: s.Code, Color: canvas.Ink, Dashed: true})
	for _, stretch := range s.Below() {
		ch.Bands = append(ch.Bands, chart.Band{On: chart.OnX, From: max(0, stretch[0]-0.01), To: stretch[1] + 0.01, Color: canvas.Warn})
	}
	return ch
}

// SpectraTable lists the spectra, and the chosen one over the code's.
func SpectraTable(l i18n.Locale, s *hazard.Study) ui.Table {
	t := ui.Table{ID: "hazard-table", Title: l.T("Sa elástica", "Elastic Sa"), Rows: len(s.Sa), Columns: []ui.Column{{Title: "T", Dim: model.Time, Decimals: 2}}}
	var spectra [][]float64
	for _, level := range shownLevels(l, s) {
		spectra, t.Columns = append(spectra, s.At(level.Value)), append(t.Columns, ui.Column{Title: years(l, level.Value), Dim: model.InG, Decimals: 3})
	}
	t.Columns = append(t.Columns, ui.Column{Title: codeName(s), Dim: model.InG, Decimals: 3}, ui.Col(l.Tf("%s / norma", "%s / code", years(l, s.Years)), model.Share))
	t.Row = func(i int) []ui.Cell {
		cells := []ui.Cell{ui.Num(s.Periods()[i])}
		for _, spectrum := range spectra {
			cells = append(cells, ui.Num(spectrum[i]))
		}
		ratio := ui.Num(s.Sa[i] / s.Code[i])
		if s.IsBelow(i) {
			ratio = ratio.Toned(ui.Warn)
		}
		return append(cells, ui.Num(s.Code[i]), ratio)
	}
	return t
}

// RegressionChart shows the records, the line and its scatter at the i-th period.
func RegressionChart(l i18n.Locale, s *hazard.Study, i int) chart.Chart {
	r, sa := s.Regressions[i], s.Observed(i)
	ends := []float64{min(slices.Min(sa), s.Sa[i]) / 1.2, max(slices.Max(sa), s.Sa[i]) * 1.2}
	line := func(name string, deviations float64) chart.Series {
		factor := math.Exp(deviations * r.Scatter)
		return chart.Series{Name: name, X: ends, Y: []float64{factor * r.PGA(ends[0]), factor * r.PGA(ends[1])},
			Color: canvas.Accent, Dashed: deviations != 0, Width: 2 - math.Abs(deviations)}
	}
	return chart.Chart{
		ID: "hazard-regression", Title: l.Tf("PGA frente a Sa en T = %s", "PGA against Sa at T = %s", l.Qty(s.Periods()[i], model.Time)), Height: 340,
		X: chart.Axis{Label: "Sa", Dim: model.InG, Log: true}, Y: chart.Axis{Label: "PGA", Dim: model.InG, Log: true},
		Series: []chart.Series{
			{Name: l.T("Componentes", "Components"), X: sa, Y: s.Observed(0), Mark: chart.Dots, Color: canvas.Series(1)},
			line("PGA = a·Saᵇ", 0), line("± σ", 1), line("± σ", -1),
		},
		Notes: []chart.Note{{X: s.Sa[i], Y: s.Sa[0], Label: years(l, s.Years)}},
	}
}

func componentName(o hazard.Observation) string { return strings.TrimSpace(o.Record + " " + o.Channel) }

// RecordsChart draws the components' own spectra, and marks the i-th period.
func RecordsChart(l i18n.Locale, s *hazard.Study, i int) chart.Chart {
	const mostNamed = 8
	ch := chart.Chart{
		ID: "hazard-records", Title: l.T("Espectros de los registros", "The records' spectra"), Height: 340,
		X: periodAxis(l), Y: chart.Axis{Label: "Sa", Dim: model.InG}, Rules: []chart.Rule{{On: chart.OnX, At: s.Periods()[i], Label: "T"}},
	}
	for _, o := range s.Observations {
		series := chart.Series{Name: componentName(o), X: s.Periods(), Y: o.Sa[:len(s.Sa)], Width: 1.25}
		if len(s.Observations) > mostNamed {
			series.Name, series.Color = l.T("Componentes", "Components"), canvas.Accent.Faded(0.5)
		}
		ch.Series = append(ch.Series, series)
	}
	return ch
}

// ObservationTable lists the points of the regression at the i-th period.
func ObservationTable(l i18n.Locale, s *hazard.Study, i int) ui.Table {
	return ui.Table{
		ID: "hazard-points", Title: l.Tf("Puntos en T = %s", "Points at T = %s", l.Qty(s.Periods()[i], model.Time)), Rows: len(s.Observations),
		Columns: []ui.Column{{Title: l.T("Componente", "Component")}, {Title: "PGA", Dim: model.InG, Decimals: 4}, {Title: "Sa", Dim: model.InG, Decimals: 4}},
		Row: func(row int) []ui.Cell {
			o := s.Observations[row]
			return []ui.Cell{ui.Str(componentName(o)), ui.Num(o.Sa[0]), ui.Num(o.Sa[i])}
		},
	}
}

// RegressionTable lists the coefficients and the scatter at every period.
func RegressionTable(l i18n.Locale, s *hazard.Study) ui.Table {
	return ui.Table{
		ID: "hazard-coefficients", Title: l.T("Coeficientes de PGA = a·Saᵇ", "Coefficients of PGA = a·Saᵇ"), Rows: len(s.Regressions),
		Columns: []ui.Column{
			{Title: "T", Dim: model.Time, Decimals: 2}, {Title: "a", Decimals: 4}, {Title: "b", Decimals: 4},
			{Title: l.T("σ de ln PGA", "σ of ln PGA"), Decimals: 3}, {Title: "R²", Decimals: 3},
		},
		Row: func(i int) []ui.Cell {
			r := s.Regressions[i]
			return []ui.Cell{ui.Num(s.Periods()[i]), ui.Num(r.A), ui.Num(r.B), ui.Num(r.Scatter), ui.Num(r.R2)}
		},
	}
}

// CurvesChart draws the hazard curves of the PGA, of the i-th period and of some usual ones.
func CurvesChart(l i18n.Locale, s *hazard.Study, i int) chart.Chart {
	ch := chart.Chart{
		ID: "hazard-curves", Title: l.T("Curvas de peligro", "Hazard curves"), Height: 420,
		X: chart.Axis{Label: "Sa", Dim: model.InG, Log: true},
		Y: chart.Axis{Label: l.T("Probabilidad anual de excedencia", "Yearly chance of exceedance"), Log: true},
	}
	for j, period := range s.Periods() {
		if j != i && !slices.Contains([]float64{0, 0.2, 1, 2}, period) {
			continue
		}
		series := chart.Series{Name: "T = " + l.WithUnit(i18n.Plain(period), model.Time), Color: canvas.Series(len(ch.Series) + 1), Width: 1.25}
		if period == 0 {
			series.Name = "PGA"
		}
		if j == i {
			series.Color, series.Width = canvas.Accent, 3
		}
		for returnPeriod := 1.1; returnPeriod < max(5000, 2*s.Years); returnPeriod *= 1.15 {
			sa := s.Regressions[j].Sa(s.PGA(returnPeriod))
			series.X, series.Y = append(series.X, sa), append(series.Y, s.Exceedance(s.Regressions[j].PGA(sa)))
		}
		ch.Series = append(ch.Series, series)
	}
	for _, level := range shownLevels(l, s) {
		ch.Rules = append(ch.Rules, chart.Rule{On: chart.OnY, At: 1 / level.Value, Label: years(l, level.Value)})
	}
	return ch
}

// RecurrenceChart draws a catalogue's counts with the fitted law.
func RecurrenceChart(l i18n.Locale, r *hazard.Recurrence) chart.Chart {
	ends := []float64{r.Complete, slices.Max(r.Magnitudes)}
	each := chart.Series{Name: l.T("En cada clase", "In each class"), Mark: chart.Dots, Color: canvas.Muted}
	for i, count := range r.Counts {
		if count >= 0.5 {
			each.X, each.Y = append(each.X, r.Magnitudes[i]), append(each.Y, count)
		}
	}
	return chart.Chart{
		ID: "hazard-recurrence", Title: l.T("Ley de Gutenberg-Richter", "Gutenberg-Richter law"), Height: 360,
		X: chart.Axis{Label: l.T("Magnitud Mw", "Magnitude Mw"), Tight: true}, Y: chart.Axis{Label: l.T("Número de sismos", "Number of earthquakes"), Log: true},
		Series: []chart.Series{
			{Name: l.T("De esa magnitud o más", "Of that magnitude or more"), X: r.Magnitudes, Y: r.Cumulative, Mark: chart.Dots, Color: canvas.Series(1)}, each,
			{Name: "log N = a − b·Mw", X: ends, Y: []float64{math.Pow(10, r.A-r.B*ends[0]), math.Pow(10, r.A-r.B*ends[1])}, Color: canvas.Accent},
		},
		Rules: []chart.Rule{{On: chart.OnX, At: r.Complete, Label: "Mmin"}},
	}
}
