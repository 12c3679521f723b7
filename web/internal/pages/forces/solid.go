package forces

import (
	"slices"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/forces"
	"github.com/deriva-sismo/deriva/internal/present/scene"
	"github.com/deriva-sismo/deriva/internal/present/topic/memberforces"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func (v *view) solidTab(c *ui.Context) (content, inputs g.Node) {
	wanted, quantityInput := v.quantity(c)
	const legibleStoreys = 4
	storey := v.storey(c, legibleStoreys)
	filter, partsInput := v.parts(c, false)
	query := forces.Query{Storey: storey.Value, Components: wanted.components, Divisions: solidDivisions}
	content = v.follow(c, "forces-solid", &v.solid, query, func(r request, m *forces.Members) g.Node {
		q := quantities[slices.IndexFunc(quantities, func(q quantity) bool { return q.components[0] == r.Query.Components[0] })]
		ld := v.load(c.Locale)
		spanOf := func(member scene.Member) int {
			return slices.IndexFunc(m.Spans, func(s forces.Span) bool {
				return s.Storey == member.Storey && s.Part == member.Part && (s.Index == member.Index || slices.Contains(s.Walls, member.Index))
			})
		}
		return c.Scene(scene.Scene{
			ID: "forces-scene", Title: c.Say(q.name) + " · " + ld.Name, Height: 560, Project: r.Project,
			Caption: c.T("Señale un elemento para leer su máximo; haga clic en él para ver todas sus fuerzas.", "Point at a member to read its peak; click it to see all its forces."),
			Only:    r.Query.Storey, SetOnly: storey.Set,
			Diagrams: diagramsOf(r.Project, filter(m.Spans), q, ld), DiagramDim: q.dim,
			Selected: func(member scene.Member) bool { return v.selected != nil && forces.ID(member) == *v.selected },
			OnPick: func(pick scene.Pick) {
				if v.selected = nil; !pick.Missed && spanOf(pick.Member) >= 0 {
					v.selected = &m.Spans[spanOf(pick.Member)].ID
				}
			},
		})
	})
	return g.Group{content, v.memberDetail(c, wanted)}, g.Group{ui.Group(c.T("Vista", "View"), quantityInput, partsInput), v.loadInputs(c, false)}
}

func diagramsOf(p *model.Project, spans []forces.Span, q quantity, ld memberforces.Load) (diagrams []scene.Diagram) {
	for i := range spans {
		span := &spans[i]
		// Moments go on the side in tension. The view's wall runs as it was drawn, which may be against its pier's axis.
		flip := q.key == momentKey
		if span.Part == model.PartWall {
			wall := p.Plan(p.Storeys[span.Storey].Plan).Walls[span.Index]
			flip = flip != (wall.To.Sub(wall.From).Dot(model.Point(span.H[:])) < 0)
		}
		for plane, component := range planesOf(span, q) {
			for _, curve := range ld.Curves(span, component) {
				diagrams = append(diagrams, scene.Diagram{Member: scene.Member(span.ID), At: span.At, Values: curve, AlongB: plane > 0, Flip: flip})
			}
		}
	}
	return diagrams
}
