package records

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/chart"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Quantity is one of a storey's responses.
type Quantity struct {
	id    string
	title i18n.Text
	dim   model.Dimension
	peak  func(*records.Storey) float64
	trace func(*records.StoreyTraces) []float64
}

// The quantities.
var (
	Drift = Quantity{"drift", i18n.Text{ES: "Deriva", EN: "Drift"}, model.Drift,
		func(s *records.Storey) float64 { return s.Drift }, func(t *records.StoreyTraces) []float64 { return t.Drift }}
	Displacement = Quantity{"displacement", i18n.Text{ES: "Desplazamiento", EN: "Displacement"}, model.Size,
		func(s *records.Storey) float64 { return s.Displacement }, func(t *records.StoreyTraces) []float64 { return t.Displacement }}
	Shear = Quantity{"shear", i18n.Text{ES: "Cortante", EN: "Shear"}, model.Force,
		func(s *records.Storey) float64 { return s.Shear }, func(t *records.StoreyTraces) []float64 { return t.Shear }}
	Overturning = Quantity{"overturning", i18n.Text{ES: "Momento de volteo", EN: "Overturning moment"}, model.Moment,
		func(s *records.Storey) float64 { return s.Overturning }, func(t *records.StoreyTraces) []float64 { return t.Overturning }}
	Acceleration = Quantity{"acceleration", i18n.Text{ES: "Aceleración de piso", EN: "Floor acceleration"}, model.InG,
		func(s *records.Storey) float64 { return s.Acceleration / model.Gravity }, func(t *records.StoreyTraces) []float64 { return t.Acceleration }}

	withoutRocking = Quantity{"racking", i18n.Text{ES: "Deriva sin el giro de la base", EN: "Drift without the base's rocking"}, model.Drift,
		func(s *records.Storey) float64 { return s.DriftWithoutRocking }, func(t *records.StoreyTraces) []float64 { return t.DriftWithoutRocking }}
)

func quantitiesOf(p *model.Project) []Quantity {
	quantities := []Quantity{Drift, Displacement, Shear, Overturning, Acceleration}
	if p.Foundation.IsFlexible() {
		return append(quantities, withoutRocking)
	}
	return quantities
}

func (q Quantity) peakAxis(l i18n.Locale) chart.Axis {
	return chart.Axis{Label: l.Say(q.title), Dim: q.dim}
}

// traceAxis is for histories, whose accelerations are in m/s².
func (q Quantity) traceAxis(l i18n.Locale) chart.Axis {
	if q.dim == model.InG {
		return accelerationAxis(l)
	}
	return q.peakAxis(l)
}

func (q Quantity) profile(peaks *records.Peaks) []float64 {
	values := make([]float64, len(peaks.Storeys))
	for i := range values {
		values[i] = q.peak(&peaks.Storeys[i])
	}
	return values
}

// quantityChoice returns the quantity on show, and the choice that sets it.
func (s *screen) quantityChoice() (Quantity, ui.Choice[string]) {
	quantities := quantitiesOf(s.project)
	options := make([]ui.Option[string], len(quantities))
	for i, q := range quantities {
		options[i] = ui.Opt(q.id, s.Say(q.title))
	}
	ch := app.Choice(s.app, quantityParam, "records-quantity", s.T("Respuesta", "Response"), options...)
	return quantities[slices.IndexFunc(quantities, func(q Quantity) bool { return q.id == ch.Value })], ch
}
