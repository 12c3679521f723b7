package examples

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/scene"
	"github.com/deriva-sismo/deriva/web/internal/app"
	gallery "github.com/deriva-sismo/deriva/web/internal/examples"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/stage"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Page is the gallery.
var Page = app.Page{
	ID: "examples", Title: i18n.Text{ES: "Ejemplos", EN: "Examples"}, Icon: ui.IconGallery,
	New: func(a *app.App) app.View { return &view{app: a} },
}

// request names an example by its position in the gallery.
type request struct {
	Position int
	Locale   i18n.Locale
}

var buildJob = job.Define("examples.build", func(r request, progress func(float64)) (*model.Project, error) {
	return gallery.All()[r.Position].Project(r.Locale, progress)
})

type view struct {
	app *app.App
	// task builds the example at the position opening.
	task    *job.Task
	opening int
}

func (v *view) Render(c *ui.Context) g.Node {
	var cards g.Group
	for position, e := range gallery.All() {
		cards = append(cards, v.card(c, position, e))
	}
	return ui.Page(g.Group{
		ui.Heading(c.T("Ejemplos", "Examples"),
			c.T("Unos vienen de estudios publicados, y dicen qué se supuso; los demás son inventados. Cada uno se abre como un proyecto aparte; el suyo queda en Abrir, entre los recientes.",
				"Some come from published studies, and say what was assumed; the rest are made up. Each opens as a project of its own; yours stays under Open, among the recent ones.")),
		h.Div(h.ID("gallery"), cards),
	}, nil)
}

func (v *view) card(c *ui.Context, position int, e gallery.Example) g.Node {
	id := "example-" + e.ID
	thumbnail := stage.Keep[canvas.Drawing](c.Stage, id)
	if *thumbnail == nil {
		*thumbnail = scene.Thumbnail(e.Build())
	}
	action := c.Button(ui.Button{ID: id, Label: c.T("Abrir", "Open"), Icon: ui.IconOpen, Hint: c.Say(e.Title), Do: func() { v.open(c, position, e) }})
	if v.task.Running() && v.opening == position {
		action = c.Progress(id+"-progress", c.T("Simulando sismos…", "Simulating earthquakes…"), v.task.Progress, v.task.Cancel)
	}
	return ui.Card(c.Say(e.Title), c.Canvas(id+"-picture", c.Say(e.Title), *thumbnail), ui.Muted(c.Say(e.Look)), action)
}

func (v *view) open(c *ui.Context, position int, e gallery.Example) {
	show := func(p *model.Project, err error) {
		switch {
		case err != nil:
			v.app.Report(err)
		case v.app.PageID() == "examples": // whoever has left meanwhile keeps the project that they are at
			v.app.Open(p)
			v.app.Guide = e.Guide()
			v.app.Go(e.Page)
			for param, value := range e.Params(c.Locale) {
				v.app.SetParam(param, value)
			}
		}
	}
	v.task.Cancel()
	if e.Finish == nil {
		show(e.Project(c.Locale, nil))
		return
	}
	v.task, v.opening = buildJob.Start(v.app.Jobs, request{position, c.Locale}, show), position
}
