package forces

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/forces"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/memberforces"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Page is "Fuerzas".
var Page = app.Page{
	ID: "forces", Title: i18n.Text{ES: "Fuerzas", EN: "Forces"},
	Icon: "M2.5 9h15M2.5 9V4.5C5 12 7.5 15.5 10 15.5S15 12 17.5 4.5V9",
	New:  func(a *app.App) app.View { return &view{app: a} },
}

const (
	tabParam       app.Param = "forces.tab"
	loadParam      app.Param = "forces.load"
	procedureParam app.Param = "forces.procedure"
	verticalParam  app.Param = "forces.vertical"
	quantityParam  app.Param = "forces.quantity"
	partsParam     app.Param = "forces.parts"
	lineParam      app.Param = "forces.line"
	storeyParam    app.Param = "forces.storey"
	unscaledParam  app.Param = "forces.unscaled"
)

// The parts that a diagram's span is cut into. With 16, a peak between two sections is missed by under 0.4% of wL²/8.
const solidDivisions, fineDivisions = 8, 16

type request struct {
	Project *model.Project
	Query   forces.Query
}

var (
	membersJob = job.Define("forces.members", func(r request, progress func(float64)) (*forces.Members, error) {
		return memberforces.Read(&app.WorkerSession, r.Project, r.Query, progress)
	})
	baseJob = job.Define("forces.base", func(r request, _ func(float64)) (*forces.Base, error) {
		if r.Query.Unscaled {
			return app.WorkerSession.Forces().UnscaledBase(r.Project)
		}
		return app.WorkerSession.Forces().Base(r.Project)
	})
)

type liveMembers = job.Live[request, *forces.Members]

type view struct {
	app *app.App
	// project is the one being shown, without its records.
	project *model.Project
	// rules are those of the latest answer, whichever tab asked.
	rules forces.Rules
	// unscaled says that its spectral forces go without their scale factor.
	unscaled bool

	elevation, solid, table, detail liveMembers
	base                            job.Live[request, *forces.Base]
	selected                        *forces.ID
}

type tab struct {
	ui.Option[string]
	render func(*ui.Context) (content, inputs g.Node)
}

func (v *view) Render(c *ui.Context) g.Node {
	heading := ui.Heading(c.T("Fuerzas", "Forces"),
		c.T("Las de cada elemento y las reacciones, por caso de carga y en envolvente.",
			"Those in each member, and the reactions, by load case and as an envelope."))
	if v.project = app.WithoutSamples(v.app.Analysis().Project); v.project.IsStoreyModel() {
		return ui.Page(g.Group{heading, ui.Empty(c.T("Este modelo no tiene elementos", "This model has no members"),
			c.T("Un modelo de pisos solo da cortantes de entrepiso. Para ver vigas, columnas y placas hace falta un edificio con plantas.",
				"A storey model gives only storey shears. Beams, columns and piers need a building with plans."))}, nil)
	}
	tabs := []tab{
		{ui.Opt("elevation", c.T("Elevación", "Elevation")), v.elevationTab},
		{ui.Opt("solid", "3D"), v.solidTab},
		{ui.Opt("members", c.T("Tabla de elementos", "Table of members")), v.membersTab},
		{ui.Opt("reactions", c.T("Reacciones", "Reactions")), v.reactionsTab},
	}
	var options []ui.Option[string]
	for _, t := range tabs {
		options = append(options, t.Option)
	}
	choice := app.Choice(v.app, tabParam, "forces-tab", c.T("Partes de la página", "Parts of the page"), options...)
	content, inputs := tabs[slices.IndexFunc(tabs, func(t tab) bool { return t.Value == choice.Value })].render(c)
	return ui.Page(g.Group{heading, ui.Tabs(c, choice), v.scaleWarning(c), content, ui.Muted(memberforces.Convention(c.Locale)), v.notes(c)}, inputs)
}

// follow keeps some members' forces up to date, and renders them with the project that they belong to.
func (v *view) follow(c *ui.Context, id string, live *liveMembers, q forces.Query, render func(request, *forces.Members) g.Node) g.Node {
	q.Unscaled = v.wantsUnscaled()
	live.Follow(v.app.Jobs, membersJob, request{v.project, q})
	return show(c, id, live, func() g.Node {
		v.rules, v.unscaled = live.Value.Rules, live.For.Query.Unscaled
		return render(live.For, live.Value)
	})
}

func show[In, Out any](c *ui.Context, id string, live *job.Live[In, Out], render func() g.Node) g.Node {
	progress := c.Progress(id+"-progress", c.T("Calculando las fuerzas…", "Finding the forces…"), live.Progress(), nil)
	switch {
	case len(live.Problems) > 0 && !live.Running():
		return c.Problems(id+"-problems", live.Problems)
	case !live.Ready:
		return progress
	}
	return g.Group{g.If(live.Running(), h.Div(h.Class("when-slow"), progress)), ui.Stale(live.Stale(), render())}
}

func (v *view) notes(c *ui.Context) g.Node {
	return c.Disclosure(ui.Disclosure{ID: "forces-notes", Summary: g.Text(c.T("Qué incluyen estas fuerzas", "What these forces include")), Body: func() g.Node {
		return g.Group{
			ui.Muted(c.T("El sismo de diseño se combina modo por modo y no tiene signo. Lleva la peor excentricidad accidental, el factor de escala del cortante mínimo y la parte del sismo perpendicular que pide la norma. Si esta exige analizar también sin tabiquería o en otras direcciones, rige el mayor.",
				"The design earthquake is combined mode by mode and has no sign. It has the worse accidental eccentricity, the scale factor for the minimum shear, and the share of the perpendicular earthquake that the code asks for. Where the code also requires the bare frame or other directions, the largest governs.")),
			ui.Muted(c.T("No se incluyen la alternancia de la carga viva, su reducción, la secuencia de construcción ni el 25 % adicional por falta de redundancia. Con diafragma rígido, las vigas no tienen fuerza axial. Una columna dentro de una placa se lista aparte de ella.",
				"Not included: patterns of live load, its reduction, the order of construction, and the extra 25 % for lack of redundancy. In a rigid floor, beams have no axial force. A column inside a pier is listed apart from it.")),
		}
	}})
}
