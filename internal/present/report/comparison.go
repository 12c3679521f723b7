package report

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/core/study/verdict"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// Compared is a scenario. Where it has no result or no steel, its Problems say why.
type Compared struct {
	comparison.Entry
	Verdict  *verdict.Verdict
	Problems model.Problems
}

func (g *gatherer) scenarios() error {
	for i, scenario := range append([]model.Scenario{{}}, g.base.Scenarios...) {
		g.progress(float64(i) / float64(len(g.base.Scenarios)+1))
		p, problems := study.InScenario(g.base, scenario.Name)
		entry := Compared{Entry: comparison.Entry{Name: scenario.Name}}
		if p != nil {
			r, err := g.session.Analyze(p)
			if problems = append(problems, model.ProblemsOf(err)...); err == nil {
				entry.Result, entry.Digest = r, r.Digest(p)
				entry.Verdict, err = g.verdictOf(scenario.Name, p)
			}
			if steel := chapterOf(model.DesignChapter); err == nil && steel.IsIn(g.Project) {
				d, err := g.session.Design(p, design.Afresh)
				if problems = append(problems, model.ProblemsOf(err)...); err == nil {
					entry.Steel, problems = &d.Summary, append(problems, d.Problems...)
				}
			}
		}
		entry.Problems = problems
		g.Compared = append(g.Compared, entry)
	}
	return nil
}

func (g *gatherer) verdictOf(scenario string, p *model.Project) (*verdict.Verdict, error) {
	if scenario == g.Scenario {
		return g.Verdict, nil
	}
	return verdict.Of(g.session, p)
}

func (w writer) comparison() {
	l := w.Locale
	for _, compared := range w.Compared {
		if scenario := w.Project.Scenario(compared.Name); scenario != nil {
			w.Add(document.Bullet, document.Joined(": ", scenario.Name, comparison.Describe(l, *scenario)))
		}
	}
	var c comparison.Comparison
	var verdicts []*verdict.Verdict
	for _, scenario := range w.Compared {
		if scenario.Result == nil {
			w.Toned(document.Body, tone.Fail, w.Tf("«%s» no tiene resultado. %s", "“%s” has no result. %s", comparison.Name(l, scenario.Name), wording.Error(l, scenario.Problems.Err())))
			continue
		}
		c.Entries, verdicts = append(c.Entries, scenario.Entry), append(verdicts, scenario.Verdict)
		// What a scenario shares with the analysed project is in the last chapter.
		for _, problem := range slices.Concat(scenario.Problems, scenario.Result.Problems) {
			if !w.Linear.Problems.Has(problem.Kind) {
				problem.Place = model.Place{Part: model.PartScenario, Name: comparison.Name(l, scenario.Name)}
				w.Problems(model.Problems{problem})
			}
		}
	}
	if len(c.Entries) == 0 {
		return
	}
	w.Add(document.Body, w.Tf("Δ es la diferencia respecto de «%s».", "Δ is the difference from “%s”.", comparison.Name(l, c.Entries[0].Name)))
	w.Table(c.Verdicts(l, verdicts), c.Figures(l), c.Parameters(l))
	if slices.ContainsFunc(c.Entries, func(e comparison.Entry) bool { return e.Steel != nil }) {
		w.Table(c.Steel(l)...)
		w.Add(document.Remark, comparison.SteelNote(l))
	}
	w.Charts(c.Spectra(l, model.X), c.Spectra(l, model.Y))
	modes := c.Modes(l)
	w.Table(modes[0])
	w.Data(modes[1:]...)
	for i, profile := range []comparison.Profile{comparison.Drifts, comparison.Shears, comparison.Displacements, comparison.Moments} {
		x, y := comparison.Reading{Profile: profile, Direction: model.X}, comparison.Reading{Profile: profile, Direction: model.Y}
		if i < 2 {
			w.Charts(c.ProfileChart(l, x), c.ProfileChart(l, y))
			w.Table(c.ProfileTable(l, x), c.ProfileTable(l, y))
		} else {
			w.Data(c.ProfileTable(l, x), c.ProfileTable(l, y))
		}
	}
}
