package records

import (
	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/timehistory"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

const reducedView = "reduced"

func (s *screen) historyTab() (content, inputs g.Node) {
	return g.Group{
		ui.Heading(s.T("Tiempo-historia lineal", "Linear time history"),
			timehistory.HistoryMethod(s.Locale)),
		show(s, "records-history", s.app.History(), s.historyFigures),
	}, s.historyInputs()
}

func (s *screen) historyFigures(p *model.Project, r *records.Response) g.Node {
	q, quantity := s.quantityChoice()
	view := app.Choice(s.app, reducedParam, "records-view", s.T("Vista", "View"),
		ui.Opt("elastic", s.T("Sin reducir", "Unreduced")), ui.Opt(reducedView, s.T("Reducida: ÷ R", "Reduced: ÷ R")))
	plot := timehistory.ElasticChart
	if view.Value == reducedView {
		plot = timehistory.ReducedChart
	}
	peaks := timehistory.PeaksTable(s.Locale, p, r)
	peaks.Pick = func(i int) {
		if i < len(r.Records) {
			s.setPosition(recordParam)(r.Records[i].Record)
			s.setPosition(caseParam)(r.Records[i].WorstCase)
		}
		s.showTab("movement")
	}
	return g.Group{
		s.Problems("records-history-notes", r.Problems),
		g.If(timehistory.IsUnscaled(r), ui.Note(tone.Warn, timehistory.UnscaledWarning(s.Locale), s.link("scale", s.T("Escalar", "Scale")))),
		ui.Row(g.Map(r.Checks.Of(records.DriftRule), s.driftBadge)),
		ui.Row(ui.BareSegmented(s.Context, quantity), ui.BareSegmented(s.Context, view)),
		ui.Tiles(g.Map(model.Directions[:], func(d model.Direction) g.Node { return s.Chart(plot(s.Locale, p, r, q, d)) })),
		s.Table(timehistory.MethodsTable(s.Locale, r)), ui.Muted(timehistory.MethodsNote(s.Locale, r)),
		s.checks(r.Checks),
		s.Table(peaks),
		g.Map(model.Directions[:], func(d model.Direction) g.Node { return s.Table(timehistory.StoreysTable(s.Locale, p, r, q, d)) }),
	}
}

func (s *screen) driftBadge(c study.Check) g.Node {
	heading := wording.Heading(s.Locale, c)
	return ui.Badge(tone.OfStatus(c.Status), s.Tf("%s · deriva en %s: %s (límite %s)", "%s · drift along %s: %s (limit %s)",
		heading.Status, c.Direction, heading.Result, s.Num(c.Limit, model.Drift)))
}

func (s *screen) historyInputs() g.Node {
	options := s.project.History
	edit := func(change func(*model.HistoryOptions)) { s.app.Edit(func(p *model.Project) { change(&p.History) }) }
	return g.Group{
		ui.Group(s.T("Análisis", "Analysis"),
			s.Number(ui.Number{ID: "records-damping", Label: s.T("Amortiguamiento de cada modo", "Damping of every mode"), Dim: model.Share, Range: ui.Between(0.001, 0.3),
				Value: options.Ratio(), Set: func(ratio float64) { edit(func(o *model.HistoryOptions) { o.Damping = ratio }) }}),
			s.Checkbox(ui.Checkbox{ID: "records-swap", Label: s.T("También con los ejes intercambiados", "Also with the axes swapped"),
				Hint:  s.T("Cada par corre otra vez, con su X en Y y su Y en X.", "Each pair runs again, its X along Y and its Y along X."),
				Value: options.SwapAxes, Set: func(on bool) { edit(func(o *model.HistoryOptions) { o.SwapAxes = on }) }}),
			s.Checkbox(ui.Checkbox{ID: "records-eccentricity", Label: s.T("También con excentricidad accidental", "Also with accidental eccentricity"),
				Hint:     s.T("Las masas se corren 5 % hacia cada lado, en X y en Y.", "The masses move 5 % to each side, along X and along Y."),
				Disabled: s.project.IsStoreyModel(),
				Value:    options.Eccentricity, Set: func(on bool) { edit(func(o *model.HistoryOptions) { o.Eccentricity = on }) }}),
			ui.Muted(s.Tf("Casos por registro: %d. De cada registro se toma el peor.", "Cases for each record: %d. Each record counts with its worst.", len(records.Cases(s.project)))),
			g.If(s.project.Foundation.IsFlexible(), ui.Note(tone.Info, s.T("El edificio está sobre su base flexible, con los amortiguadores del suelo que tenga. Los desplazamientos son relativos al terreno.",
				"The building is on its flexible base, with any dashpots of the soil. Displacements are relative to the ground.")))),
		ui.Group("", ui.Row(s.link("movement", s.T("Ver el edificio moverse", "Watch the building move")))),
	}
}
