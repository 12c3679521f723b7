package report

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
	"github.com/deriva-sismo/deriva/internal/present/topic/memberforces"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// ChosenForces is the chosen members' forces in a scenario, or else why it has none.
type ChosenForces struct {
	Scenario string
	Measured *memberforces.Measured
	Failure  model.Problems
}

func chosenForcesChapter() Chapter {
	return Chapter{ID: model.ChosenForcesChapter, Title: i18n.Text{ES: "Comparación de fuerzas", EN: "Comparison of forces"},
		Needs:    i18n.Text{ES: "Necesita elementos elegidos, en Comparar → Fuerzas.", EN: "Needs chosen members, under Compare → Forces."},
		Possible: func(p *model.Project) bool { return hasPlans(p) && len(p.Chosen) > 0 },
		gather:   (*gatherer).chosenForces, write: writer.chosenForces}
}

func (g *gatherer) chosenForces() error {
	names := []string{g.Scenario}
	if g.base.ForceComparison.Columns == model.ByScenario {
		names = []string{""}
		for _, scenario := range g.base.Scenarios {
			names = append(names, scenario.Name)
		}
		if i := slices.Index(names, g.base.Report.Against); i > 0 {
			names = slices.Concat(names[i:i+1], names[:i], names[i+1:])
		}
	}
	for i, name := range names {
		progress := func(done float64) { g.progress((float64(i) + done) / float64(len(names))) }
		measured, err := memberforces.Measure(g.session, g.base, name, memberforces.RequestOf(g.base), progress)
		g.ChosenForces = append(g.ChosenForces, ChosenForces{name, measured, model.ProblemsOf(err)})
	}
	return nil
}

func (w writer) chosenForces() {
	c := memberforces.Comparison{Locale: w.Locale, Project: w.Project}
	for _, scenario := range w.ChosenForces {
		if scenario.Measured != nil {
			c.Measured = append(c.Measured, scenario.Measured)
			continue
		}
		w.Toned(document.Body, tone.Fail, w.Tf("«%s» no tiene resultado. %s", "“%s” has no result. %s",
			comparison.Name(w.Locale, scenario.Scenario), wording.Error(w.Locale, scenario.Failure)))
	}
	if len(c.Measured) > 0 {
		c.Report(w.Document)
	}
}
