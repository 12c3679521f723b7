package report

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/format/xlsx"
	"github.com/deriva-sismo/deriva/internal/present/topic/memberforces"
)

// Workbook returns, as an XLSX file, the tables of a project's report and then all its reactions and members' forces.
func Workbook(session *study.Session, p *model.Project, report *document.Document, title string) ([]byte, error) {
	tables, err := memberforces.Tables(report.Locale, session, p)
	if err != nil {
		return nil, err
	}
	return xlsx.Workbook(report.Locale, title, slices.Concat(report.Tables(), tables)), nil
}
