package report

import (
	"github.com/deriva-sismo/deriva/core/study/hazard"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/measurements"
	"github.com/deriva-sismo/deriva/internal/present/topic/memberforces"
	"github.com/deriva-sismo/deriva/internal/present/topic/pushover"
	"github.com/deriva-sismo/deriva/internal/present/topic/sitehazard"
	"github.com/deriva-sismo/deriva/internal/present/topic/soil"
	"github.com/deriva-sismo/deriva/internal/present/topic/timehistory"
)

func (w writer) forces() { memberforces.Report(w.Document, w.Project, w.Forces) }

func (w writer) vibration() { measurements.Report(w.Document, w.Project, w.Linear, w.Measured) }

func (w writer) soil() { soil.Report(w.Document, w.Project, w.Linear) }

func (w writer) history() { timehistory.Report(w.Document, w.Project, w.Suite, w.History) }

func (w writer) pushover() { pushover.Report(w.Document, w.Project, w.Pushes) }

func (w writer) hazard() {
	s, _ := hazard.From(w.Project, w.Observations) // it succeeded when it was gathered
	w.Add(document.Body, sitehazard.Basis(w.Locale, s))
	if w.Project.Spectrum == nil {
		w.Add(document.Body, w.T("El veredicto de esta memoria usa el espectro de la norma, no este.", "This report's verdict uses the code's spectrum, not this one."))
	}
	if len(s.Below()) > 0 {
		w.Toned(document.Body, tone.Warn, sitehazard.Shortfall(w.Locale, s))
	}
	w.Problems(s.Problems)
	w.Chart(sitehazard.SpectraChart(w.Locale, s))
	w.Table(sitehazard.SpectraTable(w.Locale, s))
	w.Data(sitehazard.RegressionTable(w.Locale, s))
}
