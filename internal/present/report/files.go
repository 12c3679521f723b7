package report

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Written is a report that is ready to be saved.
type Written struct {
	// Failures are why some of its optional chapters have no results. The report states them too.
	Failures model.Problems

	document *document.Document
	session  study.Session
	project  *model.Project
}

// Write gathers and composes a project's report in one go, in a scenario or, for an empty name, as it is.
func Write(l i18n.Locale, p *model.Project, scenario string) (*Written, error) {
	w := new(Written)
	results, err := Gather(&w.session, p, scenario, func(float64) {})
	if err != nil {
		return nil, err
	}
	w.project, w.document = results.Project, Compose(l, p.Report, results)
	for _, chapter := range results.Chapters {
		w.Failures = append(w.Failures, chapter.Failure...)
	}
	return w, nil
}

// Word returns the report as a DOCX file.
func (w *Written) Word() []byte { return w.document.Word() }

// HTML returns it as one file, which prints on A4.
func (w *Written) HTML() []byte { return []byte(w.document.Page()) }

// Workbook returns its [Workbook].
func (w *Written) Workbook(title string) ([]byte, error) {
	return Workbook(&w.session, w.project, w.document, title)
}
