package timehistory

import (
	"gonum.org/v1/gonum/floats"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

// AgainstTarget plots some spectra under the design one, with the range that counts.
func AgainstTarget(l i18n.Locale, suite *records.Suite, id, title string, series []chart.Series) chart.Chart {
	x := PeriodAxis(l)
	x.Max = suite.Periods[len(suite.Periods)-1]
	series = append(series, chart.Series{Name: "E.030, R = 1", X: suite.Periods, Y: suite.Target, Color: canvas.Ink, Dashed: true})
	y := InG(l.T("Seudoaceleración", "Pseudo-acceleration"))
	for _, one := range series {
		y.Max = max(y.Max, 1.2*floats.Max(one.Y)) // room for the labels
	}
	return chart.Chart{ID: id, Title: title, X: x, Y: y, Series: series,
		Bands: []chart.Band{{From: suite.Goal.From, To: suite.Goal.To, Label: "0.2·T – 1.5·T"}},
	}
}

// ScalingChart sets the pairs' SRSS spectra and their mean against the design spectrum.
func ScalingChart(l i18n.Locale, suite *records.Suite) chart.Chart {
	var series []chart.Series
	for _, fit := range suite.Fits {
		if fit.Pair {
			series = append(series, chart.Series{Name: l.T("SRSS de cada par", "Each pair's SRSS"), X: suite.Periods, Y: fit.SRSS, Color: canvas.Edge.Faded(0.6), Width: 1})
		}
	}
	if suite.Mean != nil {
		series = append(series, chart.Series{Name: l.T("Promedio", "Mean"), X: suite.Periods, Y: suite.Mean, Color: canvas.Accent, Width: 2.5})
	}
	ch := AgainstTarget(l, suite, "records-scaling", l.T("Espectros SRSS con los factores actuales", "SRSS spectra at the present factors"), series)
	ch.Height = 340
	ch.Rules = []chart.Rule{{At: suite.Period.X, Label: "Tx", Color: canvas.X}, {At: suite.Period.Y, Label: "Ty", Color: canvas.Y}}
	return ch
}

// FactorsTable lists each record's factor, and how close its components lie to the design spectrum.
func FactorsTable(l i18n.Locale, p *model.Project, suite *records.Suite) table.Table {
	return table.Table{ID: "records-factors", Title: l.T("Factores de escala", "Scale factors"), Rows: len(suite.Fits),
		Columns: []table.Column{
			{Title: l.T("Registro", "Record")}, {Title: l.T("Ajustado", "Matched")},
			{Title: l.T("Factor actual", "Present factor"), Decimals: 3}, {Title: l.T("Factor propuesto", "Proposed factor"), Decimals: 3},
			{Title: l.T("Componente / E.030, mínimo", "Component / E.030, least"), Decimals: 2}, {Title: l.T("Máximo", "Greatest"), Decimals: 2}},
		Row: func(i int) []table.Cell {
			fit, r := suite.Fits[i], &p.Records[suite.Fits[i].Record]
			matched, least, greatest := l.T("No", "No"), table.Num(fit.Least), table.Num(fit.Greatest)
			if m := r.Matched; m != nil {
				matched = l.Exact(m.From, model.Time) + "–" + l.WithUnit(l.Exact(m.To, model.Time), model.Time)
			} else if r.Synthetic {
				matched = l.T("Al generarlo", "When generated")
			}
			if fit.Compatible && fit.Least < records.LeastMatch {
				least = least.Toned(tone.Warn)
			}
			if fit.Compatible && fit.Greatest > records.GreatestMatch {
				greatest = greatest.Toned(tone.Warn)
			}
			return []table.Cell{table.Str(Label(l, r)), table.Str(matched), table.Num(fit.Factor), table.Num(fit.Proposed), least, greatest}
		}}
}

// PeriodAxis is the axis of a spectrum's periods.
func PeriodAxis(l i18n.Locale) chart.Axis {
	return chart.Axis{Label: l.T("Periodo", "Period"), Dim: model.Time}
}

// InG is an axis that shows m/s² in g.
func InG(label string) chart.Axis {
	return chart.Axis{Label: label, Dim: model.InG, Factor: 1 / model.Gravity}
}
