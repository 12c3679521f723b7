package pushover

import (
	"reflect"
	"slices"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/performance"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/pushover"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Page is "Pushover".
var Page = app.Page{
	ID: "pushover", Title: i18n.Text{ES: "Pushover", EN: "Pushover"}, Icon: "M3 3v14h14M3 17l3.5-9L12 6l2.5.5L16 11",
	New: func(a *app.App) app.View { return &view{app: a, runs: map[performance.Sense]*run{}} },
}

const (
	tabParam    app.Param = "pushover.tab"
	senseParam  app.Param = "pushover.sense"
	hazardParam app.Param = "pushover.earthquake"
)

// standardsTab pushes by itself, and again whenever the project changes.
const standardsTab = "standards"

type request struct {
	Project *model.Project
	Sense   performance.Sense
}

// workerSession is the cache of the worker that a job runs in.
var workerSession performance.Session

var pushJob = job.DefineStream("pushover", func(in request, report func(float64, []performance.Point)) (*performance.Result, error) {
	var points []performance.Point
	return workerSession.Run(in.Project, in.Sense, func(p performance.Progress) {
		points = append(points, p.Point)
		report(p.Share, points)
	})
})

// run is the latest push in one sense.
type run struct {
	request
	task     *job.Task
	points   []performance.Point
	result   *performance.Result
	problems model.Problems
	// step is the one on show, or negative to follow the chosen earthquake's performance point.
	step int
	// compared is the last project that stale was worked out for.
	compared *model.Project
	stale    bool
}

type view struct {
	app     *app.App
	runs    map[performance.Sense]*run
	bending bending
}

func (v *view) sense() performance.Sense {
	senses := performance.Senses()
	return senses[max(0, slices.Index(senses, performance.Sense(v.app.Param(senseParam))))]
}

func (v *view) project() *model.Project { return v.app.Analysis().Project }

func (v *view) start() {
	v.addChapter()
	v.push()
}

// addChapter is for whoever pushes, who expects to find it in the report unless they have left that chapter out.
func (v *view) addChapter() {
	if chosen := v.app.Project().Report; !slices.Contains(slices.Concat(chosen.With, chosen.Without), model.PushoverChapter) {
		v.app.Edit(func(p *model.Project) { p.Report.With = append(p.Report.With, model.PushoverChapter) })
	}
}

func (v *view) push() {
	if earlier := v.runs[v.sense()]; earlier != nil {
		earlier.task.Cancel()
	}
	r := &run{request: request{app.WithoutSamples(v.project()), v.sense()}, step: -1}
	r.task = pushJob.Start(v.app.Jobs, r.request, func(points []performance.Point) { r.points = points }, func(result *performance.Result, err error) {
		r.result, r.problems = result, model.ProblemsOf(err)
	})
	v.runs[r.Sense] = r
}

func (r *run) isStale(p *model.Project) bool {
	if p != r.compared {
		now := *app.WithoutSamples(p)
		now.Name, now.Scenarios, now.Sweep = r.Project.Name, r.Project.Scenarios, r.Project.Sweep
		r.compared, r.stale = p, !reflect.DeepEqual(&now, r.Project)
	}
	return r.stale
}

func (v *view) Render(c *ui.Context) g.Node {
	heading := ui.Heading(c.T("Pushover", "Pushover"), c.T("Análisis estático no lineal: cuánto resiste el edificio y hasta dónde lo lleva cada sismo.",
		"Nonlinear static analysis: how much the building resists, and how far each earthquake takes it."))
	if v.project().IsStoreyModel() {
		return ui.Page(g.Group{heading, ui.Empty(c.T("Hace falta un edificio con elementos", "This needs a building with members"),
			wording.Problem(c.Locale, performance.NeedsMembers.At(model.Place{})))}, nil)
	}
	tabs := ui.Choice[string]{
		ID: "pushover-tab", Label: c.T("Partes de la página", "Parts of the page"), Value: v.app.Param(tabParam),
		Set: func(tab string) {
			v.app.SetParam(tabParam, tab)
			if tab == standardsTab {
				v.addChapter()
			}
		},
		Options: []ui.Option[string]{
			ui.Opt("performance", c.T("Desempeño", "Performance")), ui.Opt(standardsTab, c.T("Frente a las normas", "Against the standards")),
			ui.Opt("hinges", c.T("Rótulas", "Hinges")),
			ui.Opt("bending", c.T("Momento–curvatura", "Moment–curvature")), ui.Opt("own", c.T("Rótulas propias", "Own hinges")),
		},
	}
	var body g.Node
	switch tabs.Value {
	case standardsTab:
		if r := v.runs[v.sense()]; r == nil || r.isStale(v.project()) {
			v.push()
		}
		body = v.pushed(c, v.standards)
	case "hinges":
		body = v.pushed(c, v.hinges)
	case "bending":
		body = v.bend(c)
	case "own":
		body = v.ownHinges(c)
	default:
		tabs.Value, body = "performance", v.pushed(c, v.performance)
	}
	return ui.Page(g.Group{heading, ui.Tabs(c, tabs), body}, nil)
}

// pushed renders the controls of the push, and under them its progress or its result.
func (v *view) pushed(c *ui.Context, show func(*ui.Context, *run) g.Node) g.Node {
	sense := ui.Choice[performance.Sense]{
		ID: "pushover-sense", Label: c.T("Sentido del empuje", "Sense of the push"), Value: v.sense(),
		Set: func(s performance.Sense) { v.app.SetParam(senseParam, string(s)) },
	}
	for _, s := range performance.Senses() {
		sense.Options = append(sense.Options, ui.Opt(s, wording.Sense(s)))
	}
	r := v.runs[sense.Value]
	button := ui.Button{ID: "pushover-run", Label: c.Tf("Empujar en %s", "Push along %s", wording.Sense(sense.Value)), Icon: ui.IconPlay, Look: ui.Primary, Do: v.start}
	var body g.Node
	switch {
	case r != nil && r.task.Running():
		button.Disabled = true
		body = g.Group{
			c.Progress("pushover-progress", c.Tf("Empujando: paso %d", "Pushing: step %d", max(0, len(r.points)-1)), r.task.Progress, r.task.Cancel),
			c.Chart(pushover.GrowingCapacity(c.Locale, r.Sense, r.points)),
		}
	case r != nil && r.result != nil:
		stale := r.isStale(v.project())
		if !stale {
			button.Look = ui.Normal
		}
		body = g.Group{
			g.If(stale, ui.Note(tone.Warn, c.T("El proyecto cambió después de este pushover. Empuje de nuevo para actualizarlo.", "The project has changed since this pushover. Push again to bring it up to date."))),
			ui.Stale(stale, show(c, r)),
		}
	case r != nil && len(r.problems) > 0 && !r.isStale(v.project()):
		body = c.Problems("pushover-failure", r.problems)
	default:
		body = ui.Empty(c.Tf("Aún no se ha empujado en %s", "Not pushed along %s yet", wording.Sense(sense.Value)),
			c.T("No hay nada que preparar: las rótulas salen del refuerzo. Donde no lo haya indicado, se usa el que Deriva propone según E.060.",
				"There is nothing to set up: the hinges come from the reinforcement. Where you have given none, Deriva's proposal by E.060 is used."))
	}
	return g.Group{ui.Card("", ui.Row(ui.BareSegmented(c, sense), c.Button(button)), v.options(c)), body}
}
