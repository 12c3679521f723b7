package compare

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
	"github.com/deriva-sismo/deriva/internal/present/topic/memberforces"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

const forcesMode = "forces"

// An address may name one member to compare across the scenarios: the tab memberTab, a storey from 0, and a position
// in [study.MembersOf]. The storey is also the one that members are chosen from.
const (
	memberTab             = "member"
	storeyParam app.Param = "compare.storey"
	memberParam app.Param = "compare.member"
)

type forcesRequest struct {
	Project  *model.Project
	Scenario string
	memberforces.Request
}

var forcesJob = job.Define("scenario-forces", func(r forcesRequest, progress func(float64)) (*memberforces.Measured, error) {
	return memberforces.Measure(&app.WorkerSession, r.Project, r.Scenario, r.Request, progress)
})

// forcesView is the state of the comparison of forces.
type forcesView struct {
	live map[string]*job.Live[forcesRequest, *memberforces.Measured]
	// loads are those of the latest results.
	loads []memberforces.Load
	// picking says that the 3D view is open.
	picking bool
}

// linksMember reports whether the address names a member, which then stands in for the project's.
func (v *view) linksMember() bool {
	return v.app.Param(tabParam) == memberTab && v.app.Param(modeParam) != sweepMode
}

// withChoices returns a project with the members that are compared, and how.
func (v *view) withChoices(p *model.Project) *model.Project {
	base, chosen := v.app.Project(), *p
	chosen.Chosen, chosen.ForceComparison = base.Chosen, base.ForceComparison
	if !v.linksMember() || base.IsStoreyModel() {
		return &chosen
	}
	storey := v.pickedStorey(base)
	if members := study.MembersOf(base, storey); len(members) > 0 {
		m := members[int(v.app.NumberParam(memberParam, 0, 0, float64(len(members)-1)))]
		chosen.Chosen = []model.ChosenMember{{Storey: base.Storeys[storey].Name, Part: m.Part, At: m.At}}
		chosen.ForceComparison = model.ForceComparison{Columns: model.ByScenario, Rows: model.ByLoad}
	}
	return &chosen
}

func (v *view) pickedStorey(p *model.Project) int {
	return int(v.app.NumberParam(storeyParam, 0, 0, float64(len(p.Storeys)-1)))
}

// editChoices changes what is on show, and keeps it in the project.
func (v *view) editChoices(change func(*model.Project)) {
	shown := v.withChoices(v.app.Project())
	v.setMode(forcesMode)
	v.app.Edit(func(p *model.Project) {
		p.Chosen, p.ForceComparison = slices.Clone(shown.Chosen), shown.ForceComparison
		change(p)
	})
}

func (v *view) setMode(mode string) {
	if v.app.Param(tabParam) == memberTab {
		v.app.SetParam(tabParam, "")
		v.app.SetParam(memberParam, "")
	}
	v.app.SetParam(modeParam, mode)
}

// measure starts the work on each scenario, and returns those that have a result, the reference first.
func (v *view) measure(c *ui.Context, p *model.Project) (measured []*memberforces.Measured, failures g.Group, running bool) {
	base, request := v.app.Project(), memberforces.RequestOf(p)
	light := app.WithoutSamples(base)
	if light.Scenarios = base.Scenarios; request.History {
		light.Records = base.Records
	}
	names := []string{v.app.Scenario()}
	if p.ForceComparison.Columns == model.ByScenario {
		names = Shown(v.app)
	}
	kept := map[string]*job.Live[forcesRequest, *memberforces.Measured]{}
	for _, name := range names {
		live := v.forces.live[name]
		if live == nil {
			live = new(job.Live[forcesRequest, *memberforces.Measured])
		}
		live.Follow(v.app.Jobs, forcesJob, forcesRequest{light, name, request})
		kept[name], running = live, running || live.Running()
		if len(live.Problems) > 0 {
			failures = append(failures, ui.Note(tone.Fail, c.Tf("«%s» no tiene resultado. %s", "“%s” has no result. %s",
				comparison.Name(c.Locale, name), wording.Problem(c.Locale, live.Problems[0]))))
		} else if live.Ready {
			measured = append(measured, live.Value)
		}
	}
	v.forces.live = kept
	// While the switch takes effect, scaled forces must not stand beside unscaled ones.
	if slices.ContainsFunc(measured, func(m *memberforces.Measured) bool { return m.Unscaled != measured[0].Unscaled }) {
		measured = nil
	}
	return measured, failures, running
}

func (v *view) forcesContent(c *ui.Context) g.Node {
	p := v.withChoices(v.app.Analysis().Project)
	switch {
	case p.IsStoreyModel():
		return ui.Empty(c.T("No hay elementos", "There are no members"),
			c.T("Un modelo de pisos no tiene columnas, vigas ni placas que comparar.", "A storey model has no columns, beams or walls to compare."))
	case len(p.Chosen) == 0:
		return g.Group{ui.Empty(c.T("¿Qué elementos quiere comparar?", "Which members would you like to compare?"),
			c.T("Elija columnas, vigas o placas, de la lista o en 3D. Sus fuerzas se comparan por método o por escenario, y van al informe.",
				"Choose columns, beams or walls, from the list or in 3D. Their forces are compared by method or by scenario, and go into the report.")),
			v.picker(p).Dialog(c)}
	}
	measured, failures, running := v.measure(c, p)
	progress := g.If(running, h.Div(g.If(len(measured) > 0, h.Class("when-slow")),
		c.Progress("compare-forces-progress", c.T("Calculando las fuerzas…", "Finding the forces…"), 0, nil)))
	if len(measured) == 0 {
		return g.Group{failures, progress, v.picker(p).Dialog(c)}
	}
	compared := memberforces.Comparison{Locale: c.Locale, Project: p, Measured: measured}
	v.forces.loads = compared.Loads()
	return g.Group{failures, progress, ui.Stale(running, forceFigures(c, compared)), v.picker(p).Dialog(c)}
}

func forceFigures(c *ui.Context, compared memberforces.Comparison) g.Node {
	scale := ui.Muted(compared.ScaleNote())
	if compared.IsUnscaled() {
		scale = ui.Note(tone.Warn, compared.ScaleNote())
	}
	nodes := g.Group{h.Div(h.ID("compare-forces-scale"), scale), g.Map(compared.Gaps(), func(gap string) g.Node { return ui.Note(tone.Warn, gap) })}
	for _, figure := range compared.Figures() {
		parts := []g.Node{h.Div(h.Class("compared-forces"), c.Table(figure.Table))}
		for pair := range slices.Chunk(figure.Charts, 2) {
			parts = append(parts, ui.Tiles(g.Map(pair, c.Chart)))
		}
		if compared.Project.ForceComparison.Rows == model.ByStorey {
			parts[0], parts[1] = parts[1], parts[0]
		}
		nodes = append(nodes, parts...)
	}
	return g.Group{nodes, c.Table(compared.Factors()), g.Map(compared.Notes(), ui.Muted)}
}
