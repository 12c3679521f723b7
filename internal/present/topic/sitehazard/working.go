package sitehazard

import (
	"math"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/hazard"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
)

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
		Notes: []chart.Note{{X: s.Sa[i], Y: s.Sa[0], Label: Years(l, s.Years)}},
	}
}

func componentName(o hazard.Observation) string { return strings.TrimSpace(o.Record + " " + o.Channel) }

// RecordsChart draws the components' own spectra, and marks the i-th period.
func RecordsChart(l i18n.Locale, s *hazard.Study, i int) chart.Chart {
	const mostNamed = 8
	ch := chart.Chart{
		ID: "hazard-records", Title: l.T("Espectros de los registros", "The records' spectra"), Height: 340,
		X: PeriodAxis(l), Y: chart.Axis{Label: "Sa", Dim: model.InG}, Rules: []chart.Rule{{On: chart.OnX, At: s.Periods()[i], Label: "T"}},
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
func ObservationTable(l i18n.Locale, s *hazard.Study, i int) table.Table {
	return table.Table{
		ID: "hazard-points", Title: l.Tf("Puntos en T = %s", "Points at T = %s", l.Qty(s.Periods()[i], model.Time)), Rows: len(s.Observations),
		Columns: []table.Column{{Title: l.T("Componente", "Component")}, {Title: "PGA", Dim: model.InG, Decimals: 4}, {Title: "Sa", Dim: model.InG, Decimals: 4}},
		Row: func(row int) []table.Cell {
			o := s.Observations[row]
			return []table.Cell{table.Str(componentName(o)), table.Num(o.Sa[0]), table.Num(o.Sa[i])}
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
	for _, level := range ShownLevels(l, s) {
		ch.Rules = append(ch.Rules, chart.Rule{On: chart.OnY, At: 1 / level.Years, Label: Years(l, level.Years)})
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

// RegressionWorking finds the spectrum's ordinate at the i-th period from its regression.
func RegressionWorking(l i18n.Locale, s *hazard.Study, i int) string {
	r := s.Regressions[i]
	return l.Tf("Sa a %s = (PGA / a)^(1/b) = (%s / %s)^(1/%s) = %s", "Sa at %s = (PGA / a)^(1/b) = (%s / %s)^(1/%s) = %s",
		Years(l, s.Years), l.Num(s.Sa[0], model.InG), i18n.Significant(r.A, 4), i18n.Significant(r.B, 4), l.Qty(s.Sa[i], model.InG))
}

// CurvesWorking gives the formulas of the hazard curves.
func CurvesWorking(l i18n.Locale, s *hazard.Study) string {
	return "H(Sa) = 1 − exp(−(u / (a·Saᵇ))ᵏ), k = " + i18n.Fixed(s.K, 3) +
		"\nu = PGA₄₇₅·(−ln(1 − 1/475))^(1/k) = " + l.WithUnit(i18n.Significant(s.U, 5), model.InG)
}

// NearestPeriod returns the position of the study's period that is nearest to one.
func NearestPeriod(s *hazard.Study, wanted float64) (nearest int) {
	for i, period := range s.Periods() {
		if math.Abs(period-wanted) < math.Abs(s.Periods()[nearest]-wanted) {
			nearest = i
		}
	}
	return nearest
}
