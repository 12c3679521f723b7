package compare

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/codeinputs"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Page is "Comparar".
var Page = app.Page{
	ID: pageID, Title: i18n.Text{ES: "Comparar", EN: "Compare"},
	Icon: "M3 17h14M5 17V9h3.5v8M11.5 17V4H15v13",
	New:  func(a *app.App) app.View { return &view{app: a} },
}

const (
	pageID              = "compare"
	modeParam app.Param = "compare.mode"
	sweepMode           = "sweep"
)

type scenario = model.Scenario

type view struct {
	app *app.App
	// analyses are those of the scenarios on show, by name, for the project in base.
	analyses map[string]*analysis
	// editing is the name of the scenario whose editor is open.
	editing  string
	spectrum codeinputs.SpectrumDialog
	sweep    *sweepRun
	forces   forcesView
}

func (v *view) Render(c *ui.Context) g.Node {
	mode := app.Choice(v.app, modeParam, "compare-mode", c.T("Tipo de estudio", "Kind of study"),
		ui.Opt("scenarios", c.T("Escenarios", "Scenarios")), ui.Opt(forcesMode, c.T("Fuerzas", "Forces")),
		ui.Opt(sweepMode, c.T("Barrido de parámetros", "Parameter sweep")))
	if mode.Set = v.setMode; v.linksMember() {
		mode.Value = forcesMode
	}
	purpose := c.T("Un escenario es el proyecto base con cambios.",
		"A scenario is the base project with changes.")
	content, inputs := v.comparisonContent, v.scenarioInputs
	if mode.Value == sweepMode {
		purpose = c.T("El proyecto base, con todas las combinaciones de valores.",
			"The base project, with every combination of values.")
		content, inputs = v.sweepContent, v.sweepInputs
	}
	if mode.Value == forcesMode {
		purpose = c.T("Las fuerzas de los elementos que elija.", "The forces of the members that you choose.")
		content, inputs = v.forcesContent, v.forcesInputs
	}
	return ui.Page(
		g.Group{ui.Heading(c.T("Comparar", "Compare"), purpose, ui.BareSegmented(c, mode)),
			h.Div(h.Class("stack comparison"), content(c)), v.spectrum.Render(c, v.app.Project())},
		inputs(c))
}

func removeButton(c *ui.Context, id, label string, do func()) g.Node {
	return c.Button(ui.Button{ID: id, Label: label, Icon: ui.IconDelete, IconOnly: true, Look: ui.Quiet, Do: do})
}

// removable puts a button beside some fields.
func removable(fields, button g.Node) g.Node {
	return h.Div(h.Class("removable"), h.Div(h.Class("stack"), fields), button)
}
