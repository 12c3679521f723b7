package memoria

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/report"
)

// Report is a calculation report in one language, and in its project's units.
type Report struct {
	// Failures are why some of its optional chapters have no results. The report states them too.
	Failures model.Problems

	written *report.Written
}

// New analyses a project in one of its scenarios, or as it is for an empty name, and writes its report.
// The language is a tag such as "en" or "es_PE.UTF-8"; all but English is Spanish.
func New(lang string, p *model.Project, scenario string) (*Report, error) {
	written, err := report.Write(i18n.NewLocale(lang, p.Units), p, scenario)
	if err != nil {
		return nil, err
	}
	return &Report{written.Failures, written}, nil
}

// Word returns the report as a DOCX file.
func (r *Report) Word() []byte { return r.written.Word() }

// Workbook returns its tables, the reactions and the members' forces as an XLSX file, under a title.
func (r *Report) Workbook(title string) ([]byte, error) { return r.written.Workbook(title) }

// HTML returns it as one file, which prints on A4.
func (r *Report) HTML() []byte { return r.written.HTML() }
