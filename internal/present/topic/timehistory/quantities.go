package timehistory

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Quantity is one of a storey's responses.
type Quantity struct {
	ID    string
	Title i18n.Text
	Dim   model.Dimension
	peak  func(*records.Storey) float64
	Trace func(*records.StoreyTraces) []float64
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

	WithoutRocking = Quantity{"racking", i18n.Text{ES: "Deriva sin el giro de la base", EN: "Drift without the base's rocking"}, model.Drift,
		func(s *records.Storey) float64 { return s.DriftWithoutRocking }, func(t *records.StoreyTraces) []float64 { return t.DriftWithoutRocking }}
)

// PeakAxis is the axis of the quantity's peaks.
func (q Quantity) PeakAxis(l i18n.Locale) chart.Axis {
	return chart.Axis{Label: l.Say(q.Title), Dim: q.Dim}
}

func (q Quantity) profile(peaks *records.Peaks) []float64 {
	values := make([]float64, len(peaks.Storeys))
	for i := range values {
		values[i] = q.peak(&peaks.Storeys[i])
	}
	return values
}
