package building

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// floor returns the result for the storey on show, or nil.
func (e *editor) floor(an app.Analysis) *study.Floor {
	if an.Result == nil || an.Failed || e.showsSpare() {
		return nil
	}
	name := e.app.Project().Storeys[e.storey()].Name
	if i := slices.IndexFunc(an.Result.Storeys, func(f study.Floor) bool { return f.Name == name }); i >= 0 {
		return &an.Result.Storeys[i]
	}
	return nil
}

// centres is the key to the two centres, with their coordinates.
func (v *view) centres(c *ui.Context, an app.Analysis) g.Node {
	floor := v.floor(an)
	if floor == nil {
		return h.P(h.ID("plan-centres"), g.Text(c.T("Los centros de masa y de rigidez aparecen con el resultado.", "The centres of mass and rigidity come with the result.")))
	}
	return h.P(h.ID("plan-centres"),
		h.Span(h.B(h.Class("mass"), g.Text("● ")), g.Text(c.T("Centro de masa ", "Centre of mass ")+coordinates(floor.CentreOfMass))),
		h.Span(h.B(h.Class("rigidity"), g.Text("◇ ")), g.Text(c.T("Centro de rigidez ", "Centre of rigidity ")+coordinates(floor.CentreOfRigidity))))
}
