package records

import (
	"gonum.org/v1/gonum/floats"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/timehistory"
)

func fitChart(l i18n.Locale, p *model.Project, suite *records.Suite, fit records.Fit) chart.Chart {
	r := &p.Records[fit.Record]
	var series []chart.Series
	for component, spectrum := range fit.Components {
		if spectrum != nil {
			series = append(series, chart.Series{Name: componentName(l, r, component), X: suite.Periods, Y: spectrum, Color: timehistory.ComponentColors[component], Width: 1.5})
		}
	}
	if fit.Compatible {
		for _, share := range []float64{records.LeastMatch, records.GreatestMatch} {
			series = append(series, chart.Series{Name: "± 10 %", X: suite.Periods, Color: canvas.Edge, Width: 1,
				Y: floats.ScaleTo(make([]float64, len(suite.Target)), share, fit.Target)})
		}
	}
	return timehistory.AgainstTarget(l, suite, "records-fit", l.Tf("Componentes de %s", "Components of %s", timehistory.Label(l, r)), series)
}
