package records

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/verdict"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/listen"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Page is the entry of the navigation.
var Page = app.Page{
	ID: "records", Title: i18n.Text{ES: "Registros", EN: "Records"},
	Icon: "M1.5 10h3l1.5-3 2 8 2.2-12 2.3 14 1.8-9 1.2 2h3",
	New:  func(a *app.App) app.View { return &view{app: a} },

	Subject: verdict.History,
	Aim:     func(a *app.App, _ *verdict.Part) { a.SetParam(tabParam, "history") },
}

// The page's state that links keep. Records, storeys and cases count from 1.
const (
	tabParam       app.Param = "records.tab"
	recordParam    app.Param = "records.record"
	componentParam app.Param = "records.component"
	stageParam     app.Param = "records.stage"
	dampingParam   app.Param = "records.damping"
	ordinateParam  app.Param = "records.ordinate"
	axisParam      app.Param = "records.axis"
	reducedParam   app.Param = "records.view"
	quantityParam  app.Param = "records.quantity"
	caseParam      app.Param = "records.case"
	storeyParam    app.Param = "records.storey"
	sectionParam   app.Param = "records.section"
	forceParam     app.Param = "records.force"
)

type view struct {
	app *app.App
	results
	inbox inbox
	// work is what the user has started, and can cancel.
	work *work
	// refusal is why the latest change to a record's processing was not made.
	refusal model.Problems
	// matchFrom and matchTo are the user's own range; zero takes the building's.
	matchFrom, matchTo float64
	clock              canvas.Clock
	player             listen.Player
}

// screen is one rendering of the page.
type screen struct {
	*ui.Context
	*view
	// project is in the scenario on show, and holds nothing that the page's jobs do not read.
	project *model.Project
}

type tab struct {
	id     string
	title  i18n.Text
	render func(*screen) (content, inputs g.Node)
	// contentFirst puts the inputs last on a phone.
	contentFirst  bool
	needsBuilding bool
}

const firstTab = "files"

var tabs = []tab{
	{id: firstTab, title: i18n.Text{ES: "Archivos", EN: "Files"}, render: (*screen).filesTab, contentFirst: true},
	{id: "process", title: i18n.Text{ES: "Corregir", EN: "Process"}, render: (*screen).processTab},
	{id: "spectra", title: i18n.Text{ES: "Espectros", EN: "Spectra"}, render: (*screen).spectraTab},
	{id: "scale", title: i18n.Text{ES: "Escalar y ajustar", EN: "Scale and match"}, render: (*screen).scaleTab, needsBuilding: true},
	{id: "history", title: i18n.Text{ES: "Tiempo-historia", EN: "Time history"}, render: (*screen).historyTab, needsBuilding: true, contentFirst: true},
	{id: "movement", title: i18n.Text{ES: "Movimiento", EN: "Movement"}, render: (*screen).movementTab, needsBuilding: true},
	{id: "members", title: i18n.Text{ES: "Elementos", EN: "Members"}, render: (*screen).membersTab, needsBuilding: true},
}

func (v *view) Render(c *ui.Context) g.Node {
	analysis := v.app.Analysis()
	project := app.WithoutSamples(analysis.Project)
	project.Records = analysis.Project.Records
	s := &screen{c, v, project}

	var options []ui.Option[string]
	for _, t := range tabs {
		options = append(options, ui.Opt(t.id, c.Say(t.title)))
	}
	current := tabs[max(0, slices.IndexFunc(tabs, func(t tab) bool { return t.id == v.app.Param(tabParam) }))]
	var content, inputs g.Node
	switch {
	case current.needsBuilding && analysis.Failed:
		content = g.Group{ui.Heading(c.Say(current.title), ""), c.Problems("analysis-failure", analysis.Problems)}
	case len(project.Records) == 0 && current.id != firstTab:
		content = g.Group{ui.Heading(c.Say(current.title), ""), s.nothingYet()}
	default:
		content, inputs = current.render(s)
	}
	class := "records"
	if current.contentFirst {
		class += " content-first"
	}
	return h.Div(h.ID("records"), h.Class(class), c.OnFiles(ui.Drop, s.takeFiles),
		ui.Tabs(c, ui.Choice[string]{ID: "records-tab", Label: c.T("Pasos", "Steps"), Value: current.id, Options: options, Set: s.showTab}),
		// With an id of its own, each tab opens scrolled to its top.
		h.Div(h.ID("records-pane-"+current.id), h.Class("pane"), ui.Page(g.Group{s.workProgress(), content}, inputs)),
		s.inboxDialog())
}

func (s *screen) showTab(id string) {
	s.stopResults()
	s.refusal, s.clock.Playing = nil, false
	s.app.SetParam(tabParam, id)
}

// link is a button that goes on to another tab.
func (s *screen) link(id, label string) g.Node {
	return s.Button(ui.Button{ID: "records-go-" + id, Label: label, Icon: ui.IconNext, Do: func() { s.showTab(id) }})
}

func (s *screen) nothingYet() g.Node {
	return ui.Empty(s.T("Aún no hay registros", "There are no records yet"),
		s.T("Abra sus acelerogramas o, para probar, genere pares sintéticos compatibles con el espectro de este sitio.",
			"Open your accelerograms or, to try things out, generate synthetic pairs compatible with this site's spectrum."),
		s.FileButton(s.fileInput()), s.syntheticButton())
}

// position returns a parameter that counts from 1 as an index among so many things.
func (s *screen) position(param app.Param, fallback, count int) int {
	return int(s.app.NumberParam(param, float64(fallback+1), 1, float64(max(1, count)))) - 1
}

func (s *screen) setPosition(param app.Param) func(int) {
	return func(index int) { s.app.SetNumberParam(param, float64(index+1)) }
}
