package report

import (
	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/report"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func (v *view) inputs(c *ui.Context) g.Node {
	base := v.app.Project()
	text := func(t ui.Text, field func(*model.Report) *string) g.Node {
		t.Value, t.OnLeave = *field(&base.Report), true
		t.Set = func(value string) { v.app.Edit(func(p *model.Project) { *field(&p.Report) = value }) }
		return c.Text(t)
	}
	var chapters g.Group
	p := report.Subject(base, v.app.Analysis().Project)
	for _, chapter := range report.Chapters() {
		box := ui.Checkbox{ID: "report-" + string(chapter.ID), Label: c.Say(chapter.Title), Value: chapter.IsIn(p), Disabled: !chapter.Possible(p),
			Set: func(in bool) { v.app.Edit(func(p *model.Project) { report.Choose(&p.Report, chapter.ID, in) }) }}
		if box.Disabled {
			box.Hint = c.Say(chapter.Needs)
		}
		chapters = append(chapters, c.Checkbox(box))
	}
	return g.Group{
		ui.Group(c.T("Carátula", "Cover"),
			text(ui.Text{ID: "report-client", Label: c.T("Propietario", "Client")}, func(r *model.Report) *string { return &r.Client }),
			text(ui.Text{ID: "report-location", Label: c.T("Ubicación", "Location"), Placeholder: wording.Location(p.Site.Location)}, func(r *model.Report) *string { return &r.Location }),
			text(ui.Text{ID: "report-author", Label: c.T("Responsable", "Engineer in charge")}, func(r *model.Report) *string { return &r.Author }),
			ui.Fields(
				text(ui.Text{ID: "report-licence", Label: c.T("Colegiatura", "Registration"), Placeholder: "CIP …"}, func(r *model.Report) *string { return &r.Licence }),
				text(ui.Text{ID: "report-date", Label: c.T("Fecha", "Date")}, func(r *model.Report) *string { return &r.Date })),
			text(ui.Text{ID: "report-description", Label: c.T("Descripción del edificio", "Description of the building"), Lines: 2}, func(r *model.Report) *string { return &r.Description })),
		ui.Group(c.T("Capítulos opcionales", "Optional chapters"), chapters),
		v.memberInputs(c), v.downloads(c),
	}
}
