package memoria

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/document"
	"github.com/deriva-sismo/deriva/web/internal/report"
)

// Report is a calculation report in one language, and in its project's units.
type Report struct {
	// Failures are why some of its optional chapters have no results. The report states them too.
	Failures model.Problems

	document *document.Document
	session  study.Session
	project  *model.Project
}

// New analyses a project in one of its scenarios, or as it is for an empty name, and writes its report.
// The language is a tag such as "en" or "es_PE.UTF-8"; all but English is Spanish.
func New(lang string, p *model.Project, scenario string) (*Report, error) {
	r := new(Report)
	results, err := report.Gather(&r.session, p, scenario, func(float64) {})
	if err != nil {
		return nil, err
	}
	r.project, r.document = results.Project, report.Compose(i18n.Locale{Lang: i18n.ParseLang(lang), Units: p.Units}, p.Report, results)
	for _, chapter := range results.Chapters {
		r.Failures = append(r.Failures, chapter.Failure...)
	}
	return r, nil
}

// Word returns the report as a DOCX file.
func (r *Report) Word() []byte { return r.document.Word() }

// Workbook returns its tables, the reactions and the members' forces as an XLSX file, under a title.
func (r *Report) Workbook(title string) ([]byte, error) {
	return report.Workbook(&r.session, r.project, r.document, title)
}

// HTML returns it as one file, which prints on A4.
func (r *Report) HTML() []byte { return []byte(r.document.Page()) }
