package records

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/timehistory"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func quantitiesOf(p *model.Project) []timehistory.Quantity {
	quantities := []timehistory.Quantity{timehistory.Drift, timehistory.Displacement, timehistory.Shear, timehistory.Overturning, timehistory.Acceleration}
	if p.Foundation.IsFlexible() {
		return append(quantities, timehistory.WithoutRocking)
	}
	return quantities
}

// traceAxis is for histories, whose accelerations are in m/s².
func traceAxis(l i18n.Locale, q timehistory.Quantity) chart.Axis {
	if q.Dim == model.InG {
		return accelerationAxis(l)
	}
	return q.PeakAxis(l)
}

// quantityChoice returns the quantity on show, and the choice that sets it.
func (s *screen) quantityChoice() (timehistory.Quantity, ui.Choice[string]) {
	quantities := quantitiesOf(s.project)
	options := make([]ui.Option[string], len(quantities))
	for i, q := range quantities {
		options[i] = ui.Opt(q.ID, s.Say(q.Title))
	}
	ch := app.Choice(s.app, quantityParam, "records-quantity", s.T("Respuesta", "Response"), options...)
	return quantities[slices.IndexFunc(quantities, func(q timehistory.Quantity) bool { return q.ID == ch.Value })], ch
}
