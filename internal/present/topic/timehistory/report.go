package timehistory

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

// Report writes the records, their scaling and the building's response to them.
func Report(d *document.Document, p *model.Project, suite *records.Suite, r *records.Response) {
	l := d.Locale
	d.Add(document.Body, HistoryMethod(l))
	if IsUnscaled(r) {
		d.Toned(document.Lead, tone.Warn, UnscaledWarning(l))
	}
	yesNo := map[bool]string{true: l.T("Sí", "Yes"), false: l.T("No", "No")}
	d.Facts(l.T("Amortiguamiento de cada modo", "Damping of every mode"), l.Qty(p.History.Ratio(), model.Share),
		l.T("También con los ejes intercambiados", "Also with the axes swapped"), yesNo[p.History.SwapAxes],
		l.T("También con excentricidad accidental", "Also with accidental eccentricity"), yesNo[p.History.Eccentricity && !p.IsStoreyModel()])
	d.Problems(r.Problems)
	d.Section(l.T("Registros y escalamiento", "Records and their scaling"))
	d.Table(ListTable(l, p, model.Samples.Peak), FactorsTable(l, p, suite))
	Accelerograms(d, p, records.Final, func(r *model.Record) bool { return !r.Excluded })
	for _, along := range model.Directions {
		d.Chart(componentsChart(l, p, suite, along))
	}
	d.Chart(ScalingChart(l, suite))
	d.Section(l.T("Respuesta", "Response"))
	d.Table(PeaksTable(l, p, r))
	d.Charts(ElasticChart(l, p, r, Drift, model.X), ElasticChart(l, p, r, Drift, model.Y))
	d.Section(l.T("Comparación de los métodos", "The methods compared"))
	d.Add(document.Body, MethodsNote(l, r))
	d.Table(MethodsTable(l, r))
	d.Charts(ReducedChart(l, p, r, Shear, model.X), ReducedChart(l, p, r, Shear, model.Y))
	for _, along := range model.Directions {
		d.Table(StoreysTable(l, p, r, Drift, along))
		for _, q := range []Quantity{Displacement, Shear, Overturning, Acceleration} {
			d.Data(StoreysTable(l, p, r, q, along))
		}
	}
	d.Section(l.T("Verificaciones", "Checks"))
	d.Checks(r.Checks...)
}
