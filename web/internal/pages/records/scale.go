package records

import (
	"cmp"
	"reflect"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/topic/timehistory"
	"github.com/deriva-sismo/deriva/web/internal/checklist"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

type matchRequest struct {
	Goal   records.Goal
	Record model.Record
}

var matchJob = job.Define("records.match", func(in matchRequest, progress func(float64)) (*model.Matched, error) {
	return in.Goal.Match(&in.Record, progress)
})

func (s *screen) scaleTab() (content, inputs g.Node) {
	content = g.Group{
		ui.Heading(s.T("Escalamiento y ajuste a la E.030", "Scaling and matching to E.030"),
			s.T("El promedio de los espectros SRSS debe alcanzar el espectro de diseño con R = 1, de 0.2·T a 1.5·T.",
				"The mean of the SRSS spectra must reach the design spectrum with R = 1, from 0.2·T to 1.5·T."),
			s.link("history", s.T("Tiempo-historia", "Time history"))),
		follow(s, "records-suite", &s.suite, suiteJob, s.project, s.suiteFigures),
		g.Iff(s.record().Matched != nil, s.matchReview),
	}
	// What is applied must come from the present building and records.
	var suite *records.Suite
	if !s.suite.Stale() && s.work == nil {
		suite = s.suite.Value
	}
	return content, g.Group{s.scalingInputs(suite), s.matchingInputs(suite), s.oneRecordInputs(suite),
		ui.Group(s.T("Exportar para ETABS", "Export for ETABS"), ui.Row(s.Button(ui.Button{ID: "records-export-all", Icon: ui.IconDownload,
			Label: s.T("Todos, ya escalados (.zip)", "All, already scaled (.zip)"), Disabled: suite == nil || len(suite.Fits) == 0, Do: s.exportSuite})), s.etabsHint())}
}

func (s *screen) checks(checks study.Checks) g.Node {
	rules := make([]study.Rule, len(checks))
	for i, c := range checks {
		rules[i] = c.Rule
	}
	return checklist.Of(s.Context, s.T("Verificaciones de la E.030", "E.030's checks"), checks, rules...)
}

func (s *screen) suiteFigures(p *model.Project, suite *records.Suite) g.Node {
	table := timehistory.FactorsTable(s.Locale, p, suite)
	table.Pick = func(i int) { s.setPosition(recordParam)(suite.Fits[i].Record) }
	table.Picked = func(i int) bool { return suite.Fits[i].Record == s.chosen() }
	var detail g.Node
	if i := slices.IndexFunc(suite.Fits, func(fit records.Fit) bool { return fit.Record == s.chosen() }); i >= 0 {
		detail = s.Chart(fitChart(s.Locale, p, suite, suite.Fits[i]))
	}
	return g.Group{
		s.Problems("records-suite-notes", suite.Problems),
		s.Chart(timehistory.ScalingChart(s.Locale, suite)), s.checks(suite.Checks), s.Table(table), detail,
	}
}

func (s *screen) matchReview() g.Node {
	r := s.record()
	component := s.componentChoice(slices.DeleteFunc(componentsOf(r), func(c int) bool { return c == records.Vertical }))
	request := comparison{*r, component.Value, [2]records.Stage{records.Processed, records.Final}}
	return g.Group{
		ui.Row(h.H2(g.Text(s.Tf("%s, antes y después del ajuste", "%s, before and after matching", timehistory.Label(s.Locale, r)))), ui.BareSegmented(s.Context, component)),
		follow(s, "records-match", &s.matched, compareJob, request, func(in comparison, traces [2]records.Trace) g.Node {
			return s.sideBySide("records-match", [2]string{s.T("Antes", "Before"), s.T("Ajustado", "Matched")}, in.Component, traces)
		}),
	}
}

// editIncluded changes every record that takes part.
func (s *screen) editIncluded(change func(*model.Record)) {
	s.app.Edit(func(p *model.Project) {
		for i := range p.Records {
			if !p.Records[i].Excluded {
				change(&p.Records[i])
			}
		}
	})
}

func (s *screen) anyIncluded(holds func(model.Record) bool) bool {
	return slices.ContainsFunc(s.project.Records, func(r model.Record) bool { return !r.Excluded && holds(r) })
}

func (s *screen) scalingInputs(suite *records.Suite) g.Node {
	return ui.Group(s.T("Escalar", "Scale"),
		ui.Muted(s.T("Un solo factor por par: conserva la forma del registro.", "One factor for each pair: the record keeps its shape.")),
		ui.Row(
			s.Button(ui.Button{ID: "records-scale", Label: s.T("Aplicar los factores", "Apply the factors"), Look: ui.Primary, Disabled: suite == nil || suite.Scaled(),
				Do: func() {
					s.app.Edit(func(p *model.Project) {
						for _, fit := range suite.Fits {
							p.Records[fit.Record].Scale = fit.Proposed
						}
					})
				}}),
			s.Button(ui.Button{ID: "records-unscale", Label: s.T("Volver a 1", "Back to 1"), Disabled: !s.anyIncluded(func(r model.Record) bool { return r.Factor() != 1 }),
				Do: func() { s.editIncluded(func(r *model.Record) { r.Scale = 0 }) }})))
}

func (s *screen) matchingInputs(suite *records.Suite) g.Node {
	var usual records.Goal
	if s.suite.Ready {
		usual = s.suite.Value.Goal.Widened()
	}
	period := func(id, label string, value *float64, fallback float64) g.Node {
		return s.Number(ui.Number{ID: id, Label: label, Dim: model.Time, Range: ui.Between(records.ShortestMatched, records.LongestMatched), Optional: true,
			Placeholder: s.Exact(fallback, model.Time), Value: *value, Set: func(typed float64) { *value = typed }})
	}
	return ui.Group(s.T("O ajustar al espectro", "Or match to the spectrum"),
		ui.Muted(s.T("Modifica cada componente hasta que su espectro siga el de diseño. El SRSS del par queda cerca de 1.4 veces este.",
			"Alters each component until its spectrum follows the design one. The pair's SRSS ends near 1.4 times that.")),
		ui.Fields(period("records-match-from", s.T("Desde", "From"), &s.matchFrom, usual.From), period("records-match-to", s.T("Hasta", "To"), &s.matchTo, usual.To)),
		ui.Row(
			s.Button(ui.Button{ID: "records-match-all", Label: s.T("Ajustar todos", "Match all"), Disabled: suite == nil || len(suite.Fits) == 0,
				Do: func() { s.match(suite, func(i int) bool { return !s.project.Records[i].Excluded }) }}),
			s.Button(ui.Button{ID: "records-unmatch", Label: s.T("Quitar el ajuste", "Remove the match"), Disabled: !s.anyIncluded(func(r model.Record) bool { return r.Matched != nil }),
				Do: func() {
					s.editIncluded(func(r *model.Record) {
						if r.Matched != nil {
							*r = asMeasured(r)
						}
					})
				}})))
}

func (s *screen) oneRecordInputs(suite *records.Suite) g.Node {
	r, chosen := s.record(), s.chosen()
	return ui.Group(s.T("Un registro", "One record"), s.recordSelect(),
		s.Number(ui.Number{ID: "records-factor", Label: s.T("Factor de escala", "Scale factor"), Value: r.Factor(), Range: ui.Between(1e-6, 1e6), OnLeave: true,
			Set: func(factor float64) { s.editRecord(func(r *model.Record) { r.Scale = factor }) }}),
		s.includeBox(r),
		ui.Row(s.Button(ui.Button{ID: "records-match-one", Label: s.T("Ajustar solo este", "Match only this one"), Disabled: suite == nil,
			Do: func() { s.match(suite, func(i int) bool { return i == chosen }) }})))
}

func (s *screen) match(suite *records.Suite, wanted func(position int) bool) {
	goal := suite.Goal.Widened()
	goal.From, goal.To = cmp.Or(s.matchFrom, goal.From), cmp.Or(s.matchTo, goal.To)
	var requests []matchRequest
	for i := range s.project.Records {
		if wanted(i) {
			requests = append(requests, matchRequest{goal, asMeasured(&s.project.Records[i])})
		}
	}
	begin(s, s.T("Ajustando al espectro…", "Matching to the spectrum…"), matchJob, requests, func(matches []*model.Matched) {
		s.app.EditAs("", func(p *model.Project) {
			// The user may have moved, changed or removed records meanwhile.
			for i := range p.Records {
				r := &p.Records[i]
				at := slices.IndexFunc(requests, func(request matchRequest) bool { return reflect.DeepEqual(request.Record, asMeasured(r)) })
				if at >= 0 && matches[at] != nil {
					r.Matched, r.Scale = matches[at], 0
				}
			}
		})
	})
}
