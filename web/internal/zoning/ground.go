package zoning

import (
	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// AsksPeriod reports whether E.030 asks for the ground's period (14.2 of 2026).
func AsksPeriod(year model.Edition, zone int, category model.Category) bool {
	return year == model.Edition2026 && zone == 4 && category != model.CategoryC
}

// Period renders the field ID-ts.
func Period(c *ui.Context, id string, ts float64, set func(float64)) g.Node {
	return c.Number(ui.Number{ID: id + "-ts", Label: c.T("Periodo del terreno Ts", "Ground period Ts"), Dim: model.Time,
		Range: ui.Between(0.01, 20), Optional: true, Value: ts, Set: set,
		Hint: c.T("Por H/V. Se exige a las categorías A y B en zona 4: sin él, el resultado queda incompleto.",
			"From H/V. Required of categories A and B in zone 4: without it, the verdict is incomplete.")})
}

// Study renders a site study's fields, ID-study-s, ID-study-tp and ID-study-tl. One that is zero is shown empty.
func Study(c *ui.Context, id string, study model.SiteStudy, set func(model.SiteStudy)) g.Node {
	field := func(key, label string, d model.Dimension, within ui.Range, value *float64) g.Node {
		return c.Number(ui.Number{ID: id + "-study-" + key, Label: label, Dim: d, Range: within, Optional: true, Value: *value,
			Set: func(typed float64) {
				*value = typed
				set(study)
			}})
	}
	return ui.Fields(
		field("s", "S", model.Plain, ui.Between(0.1, 10), &study.S),
		field("tp", "TP", model.Time, ui.Between(0.05, 10), &study.TP),
		field("tl", "TL", model.Time, ui.Between(0.05, 20), &study.TL))
}
