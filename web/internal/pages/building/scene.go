package building

import (
	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/layout"
	"github.com/deriva-sismo/deriva/internal/present/scene"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// settledAnalysis holds the 3D view back while an analysis runs, so that it is drawn once
// for each edit, with its own modes. Without a graphics card a drawing takes longer than the analysis.
func (v *view) settledAnalysis() app.Analysis {
	switch an := v.app.Analysis(); {
	case !an.Running || an.Result == nil:
		v.settled = an
	case an.Result != v.settled.Result:
		v.settled = app.Analysis{Project: an.For, Result: an.Result}
	}
	return v.settled
}

// scene shows the building in the chosen scenario. It may lag behind the plan, so their members are matched by place.
func (v *view) scene(c *ui.Context) g.Node {
	an := v.settledAnalysis()
	s := scene.Scene{ID: "building-scene", Project: an.Project}
	if an.Result != nil && !an.Failed && len(an.Result.Storeys) == len(an.Project.Storeys) {
		s.Result = an.Result
	}
	if v.plan() == nil {
		return c.Scene(s)
	}
	s.Problems = an.Problems
	selected := map[string]map[layout.Member]bool{}
	for _, name := range v.scope() {
		if plan := an.Project.Plan(name); plan != nil {
			selected[name] = setOf(v.selection.Twins(v.plan(), plan))
		}
	}
	s.Selected = func(m scene.Member) bool {
		return selected[an.Project.Storeys[m.Storey].Plan][layout.Member{Part: m.Part, Index: m.Index}]
	}
	s.OnPick = func(pick scene.Pick) { v.pick(an.Project, pick) }
	return c.Scene(s)
}

func (v *view) pick(shown *model.Project, pick scene.Pick) {
	if pick.Missed {
		if !pick.Adds {
			v.choose(nil)
		}
		return
	}
	v.showTab(planTab)
	v.takeTool(selectTool)
	v.showStorey(min(pick.Storey, len(v.app.Project().Storeys)-1))
	if !pick.Adds {
		v.choose(nil)
	}
	if from := shown.Plan(shown.Storeys[pick.Storey].Plan); from != nil && v.plan() != nil {
		for _, m := range (layout.Selection{{Part: pick.Part, Index: pick.Index}}).Twins(from, v.plan()) {
			v.choose(v.selection.Toggled(m))
		}
	}
}
