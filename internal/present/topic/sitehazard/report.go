package sitehazard

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/hazard"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/timehistory"
)

// Report writes how a project's records lead to its site's spectrum. The regression is worked out near a period.
func Report(d *document.Document, p *model.Project, s *hazard.Study, period float64) {
	l, i := d.Locale, max(1, NearestPeriod(s, period))
	d.Add(document.Body, Basis(l, s))
	if p.Spectrum == nil {
		d.Add(document.Body, l.T("El resultado de esta memoria usa el espectro de la norma, no este.", "This report's verdict uses the code's spectrum, not this one."))
	}
	if len(s.Below()) > 0 {
		d.Toned(document.Body, tone.Warn, Shortfall(l, s))
	}
	d.Problems(s.Problems)

	d.Section(l.T("Registros y sus espectros", "The records and their spectra"))
	timehistory.Accelerograms(d, p, records.Processed, func(r *model.Record) bool {
		return slices.ContainsFunc(s.Observations, func(o hazard.Observation) bool { return o.Record == r.Name })
	})
	d.Chart(RecordsChart(l, s, i))

	d.Section(l.T("Regresión", "Regression"))
	d.Add(document.Body, l.Tf("Se ajusta PGA = a·Saᵇ en cada periodo. Se muestra en T = %s, junto al periodo fundamental del edificio.",
		"PGA = a·Saᵇ is fitted at each period. It is shown at T = %s, next to the building's fundamental period.", l.Qty(s.Periods()[i], model.Time)))
	d.Table(ObservationTable(l, s, i))
	d.Chart(RegressionChart(l, s, i))
	d.Add(document.Formula, RegressionWorking(l, s, i))
	d.Table(RegressionTable(l, s))

	d.Section(l.T("Curvas de peligro", "Hazard curves"))
	if p.Hazard.Catalogue != nil {
		recurrence, _ := hazard.FitCatalogue(p.Hazard) // the study took its k from this fit
		d.Chart(RecurrenceChart(l, recurrence))
	}
	d.Add(document.Formula, CurvesWorking(l, s))
	d.Chart(CurvesChart(l, s, i))

	d.Section(l.T("Espectros de peligro uniforme", "Uniform hazard spectra"))
	d.Chart(SpectraChart(l, s))
	d.Table(SpectraTable(l, s))
}
