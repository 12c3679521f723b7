package report

import (
	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/internal/present/report"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/downloads"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

var workbookJob = job.Define("report.workbook", func(e edition, _ func(float64)) ([]byte, error) {
	return report.Workbook(&app.WorkerSession, e.Results.Project, e.compose(), e.Name)
})

func (v *view) downloads(c *ui.Context) g.Node {
	if v.results.Stale() || v.saving.Running() {
		return downloads.All(c, v.app, nil)
	}
	return downloads.All(c, v.app, func(title string, done func([]byte, error)) {
		e := v.edition()
		e.Name = title
		v.saving = workbookJob.Start(v.app.Jobs, e, done)
	})
}
