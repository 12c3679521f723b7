package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// The pages on which an edit changes a scenario.
const (
	buildingPage = "building"
	comparePage  = "compare"
)

// scenarioBanner says what an edit on the present page will change, while a scenario is chosen.
func (s *Shell) scenarioBanner(c *ui.Context) g.Node {
	a, page := s.app, s.currentPage().ID
	if a.Scenario() == "" || page == comparePage || page == NewPage || page == ExamplesPage {
		return nil
	}
	button := func(id, label string, do func()) g.Node {
		return c.Button(ui.Button{ID: "scenario-banner-" + id, Label: label, Look: ui.Quiet, Do: do})
	}
	text := c.Tf("Resultados del escenario «%s». Lo que edite en esta página cambia el proyecto base, y con él sus escenarios.",
		"Results of scenario “%s”. What you edit on this page changes the base project, and its scenarios with it.", a.Scenario())
	look := tone.Info
	switch page {
	case "site", "soil":
		// Their fields sit beside the scenario's results, and are easily taken for its own.
		look = tone.Warn
	case buildingPage:
		text = c.Tf("Está dibujando el escenario «%s». Lo que edite aquí cambia solo este escenario, no el proyecto base.",
			"You are drawing scenario “%s”. What you edit here changes this scenario alone, not the base project.", a.Scenario())
	}
	return h.Div(h.ID("scenario-banner"), h.Class(string(look)), ui.Note(look, text),
		button("compare", c.T("Comparar", "Compare"), func() { a.Go(comparePage) }),
		button("base", c.T("Volver al proyecto base", "Back to the base project"), func() { a.SetScenario("") }))
}
