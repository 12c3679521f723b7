package soil

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/soil"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Page is the entry of the navigation.
var Page = app.Page{
	ID: "soil", Title: i18n.Text{ES: "Suelo", EN: "Soil"},
	Icon: "M8.5 2.5v5M11.5 2.5v5M4 7.5h12v3H4zM7 10.5l-1.5 1.5 3 2L7 15.5v1.5M13 10.5l-1.5 1.5 3 2-1.5 1.5v1.5M2.5 17h15",
	New:  func(a *app.App) app.View { return view{a} },
}

// footingParam is the footing on show, from 1.
const footingParam app.Param = "soil.footing"

type view struct{ app *app.App }

// screen is one rendering of the page.
type screen struct {
	*ui.Context
	app      *app.App
	analysis app.Analysis
	// project and foundation are the base's, which the inputs edit.
	project    *model.Project
	foundation model.Foundation
}

func (v view) Render(c *ui.Context) g.Node {
	s := &screen{Context: c, app: v.app, analysis: v.app.Analysis(), project: v.app.Project(), foundation: foundationOf(v.app.Project())}
	return ui.Page(g.Group{
		ui.Heading(s.T("Interacción suelo-estructura", "Soil-structure interaction"),
			s.T("Resortes a partir del estudio de suelos. Todos los análisis del proyecto corren sobre esta base.",
				"Springs from the soil report. Every analysis of the project runs on this base."), s.compareButton()),
		g.Iff(s.overridden(), s.scenarioNote),
		s.content(),
		g.Iff(s.foundation.Kind == model.Footings, s.typedFootings),
	}, s.inputs())
}

func (s *screen) edit(change func(*model.Foundation)) {
	s.editWith(func(_ *model.Project, f *model.Foundation) { change(f) })
}

func (s *screen) editWith(change func(*model.Project, *model.Foundation)) {
	s.app.Edit(func(p *model.Project) {
		f := foundationOf(p)
		change(p, &f)
		p.Foundation = &f
	})
}

// overridden reports whether the scenario on show has a foundation of its own.
func (s *screen) overridden() bool {
	return !reflect.DeepEqual(s.analysis.Project.Foundation, s.project.Foundation)
}

func (s *screen) scenarioNote() g.Node {
	return ui.Note(tone.Warn, s.Tf("Los resultados son del escenario «%s», que cambia la cimentación. Los datos que se editan son los del proyecto base.",
		"The results are those of scenario “%s”, which changes the foundation. The inputs are the base project's.", s.app.Scenario()),
		s.Button(ui.Button{ID: "soil-show-base", Label: s.T("Ver el proyecto base", "Show the base project"), Do: func() { s.app.SetScenario("") }}))
}

// bodies returns the mat or the footings of the latest result, if it is of the kind that is being edited.
func (s *screen) bodies() []study.FoundationBody {
	if result := s.analysis.Result; result != nil && result.Foundation != nil && result.Foundation.Kind == s.foundation.Kind {
		return result.Foundation.Bodies
	}
	return nil
}

func (s *screen) choose(body int) { s.app.SetNumberParam(footingParam, float64(body+1)) }

func (s *screen) siteVelocity() float64 {
	site, _ := study.SiteOf(s.analysis.Project) // a site that is refused has no velocity
	return site.Classification.Vs30
}

func isOfFoundation(p model.Problem) bool {
	return strings.HasPrefix(string(p.Kind), "soil.") || p.Place.Part == model.PartFoundation || p.Place.Part == model.PartFooting
}

func (s *screen) content() g.Node {
	if s.analysis.Failed && slices.ContainsFunc(s.analysis.Problems, isOfFoundation) {
		return g.Group{s.Problems("analysis-failure", s.analysis.Problems), s.refusedPlan()}
	}
	return s.analysis.Show(s.Context, func(result *study.Result) g.Node {
		report := result.Foundation
		if report == nil {
			return g.Group{s.interaction(result), s.invitation()}
		}
		notes := slices.DeleteFunc(slices.Clone(result.Problems), func(p model.Problem) bool { return !isOfFoundation(p) })
		chosen := int(s.app.NumberParam(footingParam, 1, 1, float64(len(report.Bodies)))) - 1
		springs, units := soil.SpringsTable(s.Locale, report, chosen)
		return g.Group{
			s.Problems("soil-notes", notes),
			ui.Tiles(s.interaction(result), s.changes(report)),
			ui.Tiles(
				s.plan(&soil.PlanDrawing{Project: s.analysis.For, Bodies: report.Bodies, Chosen: chosen}),
				s.figure(soil.SketchTitle(s.Locale, report, chosen),
					s.Canvas("soil-section", s.T("La cimentación sobre sus resortes", "The foundation on its springs"),
						soil.SectionDrawing(s.Locale, report.Bodies[chosen], report.Embedment)))),
			ui.Stack(s.Table(springs), ui.Muted(units)),
			s.working(report, chosen),
			s.drifts(result),
			g.Iff(report.Kind == model.Footings, func() g.Node {
				footings := soil.FootingsTable(s.Locale, report, chosen)
				footings.Pick = s.choose
				return s.Table(footings)
			}),
		}
	})
}

func (s *screen) figure(title string, children ...g.Node) g.Node {
	return h.Div(h.Class("soil-figure"), ui.Card(title, children...))
}

func (s *screen) plan(drawing *soil.PlanDrawing) g.Node {
	drawing.Locale, drawing.Choose = s.Locale, s.choose
	return s.figure(soil.PlanTitle(s.Locale),
		s.Canvas("soil-plan", s.T("La cimentación bajo las columnas y los muros", "The foundation under the columns and walls"), drawing))
}

// refusedPlan draws the foundation as it was typed, with a ring at each place that was refused.
func (s *screen) refusedPlan() g.Node {
	f := foundationOf(s.analysis.Project)
	drawing := &soil.PlanDrawing{Project: s.analysis.Project, Chosen: -1}
	if f.Kind == model.Mat && f.Centre != nil {
		drawing.Bodies = []study.FoundationBody{{Centre: *f.Centre, Size: f.Size}}
	} else if f.Kind == model.Footings {
		for _, footing := range f.Footings {
			drawing.Bodies = append(drawing.Bodies, study.FoundationBody{Centre: footing.Centre, Size: footing.Size})
		}
	}
	for _, problem := range s.analysis.Problems {
		drawing.Faults = append(drawing.Faults, problem.Place.At...)
	}
	if len(drawing.Faults) == 0 {
		return nil
	}
	return s.plan(drawing)
}

func (s *screen) invitation() g.Node {
	try := func(kind model.FoundationKind, label string) g.Node {
		return s.Button(ui.Button{ID: "soil-try-" + string(kind), Label: label, Do: func() { s.setKind(kind) }})
	}
	if s.overridden() {
		return nil
	}
	return ui.Empty(s.T("La base está empotrada", "The base is fixed"),
		s.T("Ponga el edificio sobre resortes para ver cuánto se alargan sus periodos y crecen sus derivas. Empieza con valores típicos, que luego puede cambiar por los del estudio de suelos.",
			"Put the building on springs to see how much its periods lengthen and its drifts grow. It starts with typical values, which you can then replace with the soil report's."),
		try(model.Mat, s.T("Apoyar en una platea", "Stand it on a mat")),
		g.If(!s.project.IsStoreyModel(), try(model.Footings, s.T("Apoyar en zapatas", "Stand it on footings"))))
}

// interaction says whether the soil's flexibility is likely to matter.
func (s *screen) interaction(result *study.Result) g.Node {
	title := s.T("¿Importa la interacción?", "Does interaction matter?")
	velocity := cmp.Or(foundationOf(s.analysis.For).Springs.Vs, s.siteVelocity())
	if velocity <= 0 {
		return ui.Card(title, h.P(h.ID("soil-matters"), g.Text(s.T("No evaluado: falta la velocidad Vs del suelo.", "Not checked: needs the soil's velocity Vs."))))
	}
	i := result.Interaction(velocity)
	verdict := s.T("Probablemente no: h/(Vs·T) no pasa de 0.1.", "Probably not: h/(Vs·T) does not exceed 0.1.")
	if max(i.Ratio.X, i.Ratio.Y) > study.InteractionThreshold {
		verdict = s.T("Probablemente sí: h/(Vs·T) pasa de 0.1.", "Probably so: h/(Vs·T) exceeds 0.1.")
	}
	var lines []string
	for _, d := range model.Directions {
		lines = append(lines, d.String()+":  "+s.Qty(i.Height, model.Length)+" / ("+s.Qty(velocity, model.Velocity)+" · "+
			s.Qty(*i.Period.In(d), model.Time)+") = "+i18n.Fixed(*i.Ratio.In(d), 3))
	}
	return ui.Card(title, h.P(h.ID("soil-matters"), h.Strong(g.Text(verdict))), ui.Formula(strings.Join(lines, "\n")),
		ui.Muted(s.T("NIST GCR 12-917-21. h es 0.7 de la altura (toda, con un solo piso) y T el periodo con base empotrada.",
			"NIST GCR 12-917-21. h is 0.7 of the height (all of it, for one storey) and T the period on a fixed base.")))
}
