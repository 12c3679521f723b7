package records

import (
	"gonum.org/v1/gonum/floats"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/canvas"
	"github.com/deriva-sismo/deriva/web/internal/chart"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// againstTarget plots some spectra under the design one, with the range that counts.
func againstTarget(l i18n.Locale, suite *records.Suite, id, title string, series []chart.Series) chart.Chart {
	x := periodAxis(l)
	x.Max = suite.Periods[len(suite.Periods)-1]
	series = append(series, chart.Series{Name: "E.030, R = 1", X: suite.Periods, Y: suite.Target, Color: canvas.Ink, Dashed: true})
	y := inG(l.T("Seudoaceleración", "Pseudo-acceleration"))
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
	ch := againstTarget(l, suite, "records-scaling", l.T("Espectros SRSS con los factores actuales", "SRSS spectra at the present factors"), series)
	ch.Height = 340
	ch.Rules = []chart.Rule{{At: suite.Period.X, Label: "Tx", Color: canvas.X}, {At: suite.Period.Y, Label: "Ty", Color: canvas.Y}}
	return ch
}

func fitChart(l i18n.Locale, p *model.Project, suite *records.Suite, fit records.Fit) chart.Chart {
	r := &p.Records[fit.Record]
	var series []chart.Series
	for component, spectrum := range fit.Components {
		if spectrum != nil {
			series = append(series, chart.Series{Name: componentName(l, r, component), X: suite.Periods, Y: spectrum, Color: componentColors[component], Width: 1.5})
		}
	}
	if fit.Compatible {
		for _, share := range []float64{records.LeastMatch, records.GreatestMatch} {
			series = append(series, chart.Series{Name: "± 10 %", X: suite.Periods, Color: canvas.Edge, Width: 1,
				Y: floats.ScaleTo(make([]float64, len(suite.Target)), share, fit.Target)})
		}
	}
	return againstTarget(l, suite, "records-fit", l.Tf("Componentes de %s", "Components of %s", Label(l, r)), series)
}

// FactorsTable lists each record's factor, and how close its components lie to the design spectrum.
func FactorsTable(l i18n.Locale, p *model.Project, suite *records.Suite) ui.Table {
	return ui.Table{ID: "records-factors", Title: l.T("Factores de escala", "Scale factors"), Rows: len(suite.Fits),
		Columns: []ui.Column{
			{Title: l.T("Registro", "Record")}, {Title: l.T("Ajustado", "Matched")},
			{Title: l.T("Factor actual", "Present factor"), Decimals: 3}, {Title: l.T("Factor propuesto", "Proposed factor"), Decimals: 3},
			{Title: l.T("Componente / E.030, mínimo", "Component / E.030, least"), Decimals: 2}, {Title: l.T("Máximo", "Greatest"), Decimals: 2}},
		Row: func(i int) []ui.Cell {
			fit, r := suite.Fits[i], &p.Records[suite.Fits[i].Record]
			matched, least, greatest := l.T("No", "No"), ui.Num(fit.Least), ui.Num(fit.Greatest)
			if m := r.Matched; m != nil {
				matched = l.Exact(m.From, model.Time) + "–" + l.WithUnit(l.Exact(m.To, model.Time), model.Time)
			} else if r.Synthetic {
				matched = l.T("Al generarlo", "When generated")
			}
			if fit.Compatible && fit.Least < records.LeastMatch {
				least = least.Toned(ui.Warn)
			}
			if fit.Compatible && fit.Greatest > records.GreatestMatch {
				greatest = greatest.Toned(ui.Warn)
			}
			return []ui.Cell{ui.Str(Label(l, r)), ui.Str(matched), ui.Num(fit.Factor), ui.Num(fit.Proposed), least, greatest}
		}}
}
