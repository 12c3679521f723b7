package timehistory

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Accelerograms adds a figure of the horizontal components, at a stage, of each record that is wanted.
func Accelerograms(d *document.Document, p *model.Project, stage records.Stage, wanted func(*model.Record) bool) {
	const mostDrawn, height = 12, 200
	count := 0
	for i := range p.Records {
		r := &p.Records[i]
		if !wanted(r) {
			continue
		}
		count++
		if count > mostDrawn {
			continue
		}
		title := d.Tf("Acelerogramas de %s, sin escalar", "Accelerograms of %s, unscaled", Label(d.Locale, r))
		if stage == records.Final {
			title = d.Tf("Acelerogramas de %s, como se aplican al edificio", "Accelerograms of %s, as applied to the building", Label(d.Locale, r))
		}
		if panels := accelerograms(d.Locale, r, stage); panels != nil {
			d.Figure(title, height, panels...)
		}
	}
	if count > mostDrawn {
		d.Add(document.Remark, d.Tf("Se dibujan los primeros %d registros de %d.", "The first %d records of %d are drawn.", mostDrawn, count))
	}
}

func accelerograms(l i18n.Locale, r *model.Record, stage records.Stage) (panels []canvas.Widget) {
	for _, along := range model.Directions {
		values, err := records.Accelerations(r, int(along), stage)
		if err != nil || len(values) == 0 {
			continue
		}
		peak := l.Qty(model.Samples(values).Peak()/model.Gravity, model.InG)
		panels = append(panels, chart.Still(l, chart.Chart{
			X: chart.Axis{Label: l.T("Tiempo", "Time"), Dim: model.Time}, Y: InG("a"),
			Series: []chart.Series{{Name: document.Joined(" · ", along.String(), r.Channels[along], "PGA "+peak),
				Y: values, Step: r.Dt, Color: ComponentColors[along], Width: 0.7}},
		}))
	}
	return panels
}

// componentsChart sets the spectra of the records' components along a direction against the design spectrum.
func componentsChart(l i18n.Locale, p *model.Project, suite *records.Suite, along model.Direction) chart.Chart {
	const mostNamed = 8
	var series []chart.Series
	for _, fit := range suite.Fits {
		one := chart.Series{Name: Label(l, &p.Records[fit.Record]), X: suite.Periods, Y: fit.Components[along], Width: 1.25}
		if len(suite.Fits) > mostNamed {
			one.Name, one.Color = l.T("Cada registro", "Each record"), canvas.Accent.Faded(0.5)
		}
		if one.Y != nil {
			series = append(series, one)
		}
	}
	return AgainstTarget(l, suite, "records-components-"+along.String(), l.Tf("Espectros de las componentes %s", "Spectra of the %s components", along), series)
}
