package report

import (
	"github.com/deriva-sismo/deriva/core/study/hazard"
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
	sitehazard.Report(w.Document, w.Project, s, w.Linear.Modes[0].Period)
}
