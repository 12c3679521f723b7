package report

import (
	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/web/internal/memberpicker"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// memberInputs chooses the members that the report works out.
func (v *view) memberInputs(c *ui.Context) g.Node {
	p := *v.app.Analysis().Project
	if p.IsStoreyModel() || len(p.Storeys) == 0 {
		return nil
	}
	p.Chosen = v.app.Project().Chosen
	picker := memberpicker.Picker{ID: "report", Project: &p, Edit: v.app.Edit, Picking: &v.picking,
		Storey: min(v.storey, len(p.Storeys)-1), SetStorey: func(storey int) { v.storey = storey }}
	return ui.Group(c.T("Elementos que se detallan", "Members that are worked out"), picker.Inputs(c),
		ui.Muted(c.T("Si no elige ninguno, el capítulo de diseño detalla el más exigido de cada tipo.",
			"With none chosen, the design chapter works out the most stressed of each kind.")), picker.Dialog(c))
}
