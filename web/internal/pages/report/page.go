package report

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/report"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/pages/compare"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Page is "Informe".
var Page = app.Page{
	ID: "report", Title: i18n.Text{ES: "Informe", EN: "Report"}, Icon: "M5 2.5h7l3.5 3.5v11.5h-10.5zM11.5 2.5v4h4M7.5 10.5h5.5M7.5 13.5h5.5",
	New: func(a *app.App) app.View { return &view{app: a} },
}

// subject is what the analyses depend on, and edition what only the wording does.
type (
	subject struct {
		Project  model.Project
		Scenario string
	}
	edition struct {
		Locale  i18n.Locale
		Name    string
		Front   model.Report
		Results *report.Results
		// Compared names the scenarios that the Compare page shows, its reference first.
		Compared []string
	}
)

func (e edition) compose() *document.Document {
	results, project := *e.Results, *e.Results.Project
	results.Project, project.Name = &project, e.Name
	results.Compared = named(e.Compared, results.Compared, func(c report.Compared) string { return c.Name })
	if project.ForceComparison.Columns == model.ByScenario {
		results.ChosenForces = named(e.Compared, results.ChosenForces, func(f report.ChosenForces) string { return f.Scenario })
	}
	return report.Compose(e.Locale, e.Front, &results)
}

// named returns those of a list that have some names, in the order of the names.
func named[T any](names []string, list []T, nameOf func(T) string) (kept []T) {
	for _, name := range names {
		if i := slices.IndexFunc(list, func(item T) bool { return nameOf(item) == name }); i >= 0 {
			kept = append(kept, list[i])
		}
	}
	return kept
}

var (
	gatherJob = job.Define("report.gather", func(s subject, progress func(float64)) (*report.Results, error) {
		return report.Gather(&app.WorkerSession, &s.Project, s.Scenario, progress)
	})
	previewJob = job.Define("report.preview", func(e edition, _ func(float64)) (string, error) { return e.compose().HTML(), nil })
	wordJob    = job.Define("report.word", func(e edition, _ func(float64)) ([]byte, error) { return e.compose().Word(), nil })
)

type view struct {
	app     *app.App
	results job.Live[subject, *report.Results]
	preview job.Live[edition, string]
	saving  *job.Task
	// printing waits for the preview to catch up with what was typed.
	printing bool
	// storey is the one that members are chosen from, and picking says that the 3D view is open.
	storey  int
	picking bool
}

func (v *view) edition() edition {
	p := v.app.Project()
	return edition{v.app.Locale(), p.Name, p.Report, v.results.Value, compare.Shown(v.app)}
}

func (v *view) follow() {
	p := *v.app.Project()
	p.Name, p.Units, p.Report = "", model.KNM, model.Report{With: p.Report.With, Without: p.Report.Without}
	if v.results.Follow(v.app.Jobs, gatherJob, subject{p, v.app.Scenario()}); v.results.Ready {
		v.preview.Follow(v.app.Jobs, previewJob, v.edition())
	}
	if v.printing && !v.preview.Running() {
		if v.printing = false; !v.isStale() {
			v.app.Host.Print()
		}
	}
}

func (v *view) isStale() bool { return v.results.Stale() || v.preview.Stale() }

func (v *view) saveWord() {
	e := v.edition()
	name := ui.FileName(document.Joined(" ", e.Locale.T("Memoria", "Report"), e.Name, e.Results.Scenario), ".docx")
	v.saving = wordJob.Start(v.app.Jobs, e, func(file []byte, err error) {
		if err != nil {
			v.app.Report(err)
			return
		}
		v.app.Host.Download(name, document.WordType, file)
	})
}

func (v *view) Render(c *ui.Context) g.Node {
	v.follow()
	var content g.Node
	switch failure := slices.Concat(v.results.Problems, v.preview.Problems); {
	case len(failure) > 0 && !v.results.Running():
		content = c.Problems("report-failure", failure)
	case v.preview.Ready:
		content = ui.Stale(v.isStale(), h.Div(h.ID("report-preview"), g.Raw(v.preview.Value)))
	}
	return ui.Page(g.Group{
		ui.Heading(c.T("Memoria de cálculo", "Calculation report"),
			c.T("Con los mismos resultados de las otras páginas, en el idioma y las unidades de la pantalla.", "From the same results as the other pages, in the screen's language and units."),
			c.Button(ui.Button{ID: "report-print", Label: c.T("Imprimir o PDF", "Print or PDF"), Disabled: v.results.Stale(), Do: func() { v.printing = true }}),
			c.Button(ui.Button{ID: "report-word", Label: c.T("Guardar en Word", "Save as Word"), Icon: ui.IconDownload, Look: ui.Primary,
				Disabled: v.results.Stale() || v.saving.Running(), Do: v.saveWord})),
		g.If(v.results.Running() || v.preview.Running() && !v.preview.Ready, c.Progress("report-progress", c.T("Calculando…", "Working…"), v.results.Progress(), nil)),
		content,
	}, v.inputs(c))
}
