package sitehazard

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/hazard"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

var levelNames = [len(hazard.Levels)]i18n.Text{
	{ES: "Frecuente", EN: "Frequent"}, {ES: "Ocasional", EN: "Occasional"}, {ES: "Raro", EN: "Rare"}, {ES: "Muy raro", EN: "Very rare"},
}

// Years writes a return period.
func Years(l i18n.Locale, count float64) string {
	return l.Tf("%s años", "%s years", i18n.Plain(count))
}

// Level is a return period, in years, with its name.
type Level struct {
	Years float64
	Label string
}

// Levels are Vision 2000's.
func Levels(l i18n.Locale) (named []Level) {
	for i, period := range hazard.Levels {
		named = append(named, Level{period, l.Say(levelNames[i]) + ", " + Years(l, period)})
	}
	return named
}

// ShownLevels are Vision 2000's, and the chosen return period if it is another.
func ShownLevels(l i18n.Locale, s *hazard.Study) []Level {
	if slices.Contains(hazard.Levels[:], s.Years) {
		return Levels(l)
	}
	return append(Levels(l), Level{s.Years, Years(l, s.Years)})
}

func codeName(s *hazard.Study) string { return "E.030-" + string(s.Site.Edition) }

// PeriodAxis is the axis of a spectrum's periods.
func PeriodAxis(l i18n.Locale) chart.Axis {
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
			"Elastic, at 5%% damping, without U or R. Shaded: where that of %s is below the code's.", Years(l, s.Years)),
		X: PeriodAxis(l), Y: chart.Axis{Label: "Sa", Dim: model.InG},
	}
	for i, level := range ShownLevels(l, s) {
		series := chart.Series{Name: level.Label, X: s.Periods(), Y: s.At(level.Years), Color: canvas.Series(i + 1), Width: 1.25}
		if level.Years == s.Years {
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
func SpectraTable(l i18n.Locale, s *hazard.Study) table.Table {
	t := table.Table{ID: "hazard-table", Title: l.T("Sa elástica", "Elastic Sa"), Rows: len(s.Sa), Columns: []table.Column{{Title: "T", Dim: model.Time, Decimals: 2}}}
	var spectra [][]float64
	for _, level := range ShownLevels(l, s) {
		spectra, t.Columns = append(spectra, s.At(level.Years)), append(t.Columns, table.Column{Title: Years(l, level.Years), Dim: model.InG, Decimals: 3})
	}
	t.Columns = append(t.Columns, table.Column{Title: codeName(s), Dim: model.InG, Decimals: 3}, table.Col(l.Tf("%s / norma", "%s / code", Years(l, s.Years)), model.Share))
	t.Row = func(i int) []table.Cell {
		cells := []table.Cell{table.Num(s.Periods()[i])}
		for _, spectrum := range spectra {
			cells = append(cells, table.Num(spectrum[i]))
		}
		ratio := table.Num(s.Sa[i] / s.Code[i])
		if s.IsBelow(i) {
			ratio = ratio.Toned(tone.Warn)
		}
		return append(cells, table.Num(s.Code[i]), ratio)
	}
	return t
}

// RegressionTable lists the coefficients and the scatter at every period.
func RegressionTable(l i18n.Locale, s *hazard.Study) table.Table {
	return table.Table{
		ID: "hazard-coefficients", Title: l.T("Coeficientes de PGA = a·Saᵇ", "Coefficients of PGA = a·Saᵇ"), Rows: len(s.Regressions),
		Columns: []table.Column{
			{Title: "T", Dim: model.Time, Decimals: 2}, {Title: "a", Decimals: 4}, {Title: "b", Decimals: 4},
			{Title: l.T("σ de ln PGA", "σ of ln PGA"), Decimals: 3}, {Title: "R²", Decimals: 3},
		},
		Row: func(i int) []table.Cell {
			r := s.Regressions[i]
			return []table.Cell{table.Num(s.Periods()[i]), table.Num(r.A), table.Num(r.B), table.Num(r.Scatter), table.Num(r.R2)}
		},
	}
}
