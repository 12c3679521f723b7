package pushover

import (
	"cmp"
	"math"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/performance"
	"github.com/deriva-sismo/deriva/internal/layout"
	"github.com/deriva-sismo/deriva/internal/present/topic/pushover"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

type bendRequest struct {
	Project *model.Project
	Cut     performance.Cut
}

var bendJob = job.Define("moment-curvature", func(in bendRequest, _ func(float64)) (*performance.Bent, error) {
	return workerSession.Bend(in.Project, in.Cut)
})

// bending is the state of the moment-curvature tab.
type bending struct {
	cut  performance.Cut
	live job.Live[bendRequest, *performance.Bent]
}

// members labels a plan's columns, beams or walls.
func members(c *ui.Context, p *model.Project, plan *model.Plan, part model.Part) (options []ui.Option[int]) {
	for i := range layout.Count(plan, part) {
		options = append(options, ui.Opt(i, wording.Capitalise(wording.Member(c.Locale, p, plan.PlaceOf(part, i)))))
	}
	return options
}

func (v *view) bend(c *ui.Context) g.Node {
	p, cut, live := v.project(), &v.bending.cut, &v.bending.live
	if an := v.app.Analysis(); an.Failed {
		return c.Problems("bend-problems", an.Problems)
	}
	fields := v.chooseMember(c, p)
	if fields == nil {
		return nil
	}
	live.Follow(v.app.Jobs, bendJob, bendRequest{app.WithoutSamples(p), *cut})
	if cut.Part == model.PartBeam {
		fields = append(fields, ui.Select(c, ui.Choice[int]{ID: "bend-station", Label: c.T("Sección", "Section"), Value: cut.Station, Set: func(i int) { cut.Station = i },
			Options: []ui.Option[int]{ui.Opt(0, c.T("Inicio", "Start")), ui.Opt(1, c.T("Centro", "Middle")), ui.Opt(2, c.T("Final", "End"))}}))
	} else if live.Ready {
		load := c.Stored(math.Round(10*c.Shown(live.Value.Compression, model.Force))/10, model.Force)
		fields = append(fields, c.Number(ui.Number{ID: "bend-axial", Label: c.T("Compresión", "Compression"), Dim: model.Force,
			Hint:  c.T("Al elegir un elemento es su CM + 0.25 CV", "Choosing a member sets it to its D + 0.25 L"),
			Value: *cmp.Or(cut.Compression, &load), Set: func(force float64) { cut.Compression = &force }}))
	}
	nodes := g.Group{ui.Card("", ui.Fields(fields...)), c.Problems("bend-problems", live.Problems)}
	if live.Ready {
		return append(nodes, ui.Stale(live.Stale(), bent(c, live.For.Cut.Part, live.Value)))
	}
	return append(nodes, g.If(live.Running(), c.Progress("bend-progress", c.T("Calculando…", "Working…"), 0, nil)))
}

// chooseMember renders the lists that pick a member, and keeps the choice among those that exist. Without any it returns nil.
func (v *view) chooseMember(c *ui.Context, p *model.Project) []g.Node {
	cut := &v.bending.cut
	cut.Storey = min(cut.Storey, len(p.Storeys)-1)
	if cut.Storey < 0 || p.Plan(p.Storeys[cut.Storey].Plan) == nil {
		return nil
	}
	plan := p.Plan(p.Storeys[cut.Storey].Plan)
	storeys := ui.Choice[int]{ID: "bend-storey", Label: c.T("Piso", "Storey"), Value: cut.Storey, Set: func(i int) { cut.Storey, cut.Compression = i, nil }}
	for i, storey := range p.Storeys {
		storeys.Options = append(storeys.Options, ui.Opt(i, storey.Name))
	}
	parts := ui.Choice[model.Part]{ID: "bend-part", Label: c.T("Tipo", "Kind"), Set: func(part model.Part) { *cut = performance.Cut{Storey: cut.Storey, Part: part} }}
	var listed []ui.Option[int]
	for _, part := range []model.Part{model.PartColumn, model.PartBeam, model.PartWall} {
		if options := members(c, p, plan, part); len(options) > 0 {
			parts.Options = append(parts.Options, ui.Opt(part, wording.Capitalise(wording.Part(c.Locale, part))))
			if listed == nil || part == cut.Part {
				parts.Value, listed = part, options
			}
		}
	}
	if listed == nil {
		return nil
	}
	cut.Part, cut.Index = parts.Value, min(cut.Index, len(listed)-1)
	return []g.Node{ui.Select(c, storeys), ui.Select(c, parts), ui.Select(c, ui.Choice[int]{
		ID: "bend-member", Label: c.T("Elemento", "Member"), Value: cut.Index, Options: listed, Set: func(i int) { cut.Index, cut.Compression = i, nil },
	})}
}

func bent(c *ui.Context, part model.Part, b *performance.Bent) g.Node {
	curve := pushover.MomentCurvature(c.Locale, part, b)
	curve.Caption = c.Tf("%d barras, %s de acero (%s de la sección).", "%d bars, %s of steel (%s of the section).",
		len(b.Section.Bars), c.Qty(b.Section.Steel(), model.SectionArea), c.Qty(b.Section.Steel()/b.Section.Area(), model.Share))
	if b.Proposed {
		curve.Caption += c.T(" Es el refuerzo que Deriva propone; cámbielo en Concreto.", " It is the steel that Deriva proposes; change it under Concrete.")
	}
	concrete, steel := pushover.MaterialLaws(c.Locale, b)
	return g.Group{
		c.Chart(curve), c.Table(pushover.CurvaturePoints(c.Locale, part, b)),
		ui.Muted(c.T("Mn se toma donde el concreto llega a 0.004 o el acero a 0.015, y φy donde la recta de la primera fluencia alcanza Mn. El concreto no resiste tracción y las barras no pandean.",
			"Mn is taken where the concrete reaches 0.004 or the steel 0.015, and φy where the line through first yield reaches Mn. Concrete carries no tension, and bars do not buckle.")),
		ui.Tiles(c.Chart(concrete), c.Chart(steel)),
	}
}
