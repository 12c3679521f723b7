package compare

import (
	"slices"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

type steelBrief struct {
	Summary  *design.Summary
	Problems model.Problems
}

var steelJob = job.Define("scenario-steel", func(p *model.Project, _ func(float64)) (steelBrief, error) {
	d, err := app.WorkerSession.Design(p, design.Afresh)
	if err != nil {
		return steelBrief{}, err
	}
	return steelBrief{&d.Summary, d.Problems}, nil
})

func (v *view) steel(c *ui.Context, compared comparison.Comparison) g.Node {
	var notes g.Group
	done := 0
	compared.Entries = slices.Clone(compared.Entries)
	for i, e := range compared.Entries {
		live := &v.analyses[e.Name].steel
		if live.Follow(v.app.Jobs, steelJob, v.analyses[e.Name].applied); !live.Running() {
			done++
		}
		problems := live.Problems
		if len(problems) == 0 {
			compared.Entries[i].Steel, problems = live.Value.Summary, live.Value.Problems
		}
		if len(problems) > 0 {
			notes = append(notes, ui.Note(tone.Warn, comparison.Name(c.Locale, e.Name)+". "+wording.Error(c.Locale, problems)))
		}
	}
	running, steel := done < len(compared.Entries), compared.Steel(c.Locale)
	return g.Group{
		g.If(running, c.Progress("compare-steel-progress", c.T("Diseñando…", "Designing…"), float64(done)/float64(len(compared.Entries)), nil)), notes,
		ui.Stale(running, c.Table(steel[0]), c.Table(steel[1])),
		ui.Muted(comparison.SteelNote(c.Locale))}
}
