package comparison

import (
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// Metric is one of the figures that are compared.
type Metric struct {
	// ID names it in links.
	ID    string
	Title i18n.Text
	Dim   model.Dimension
	Of    func(*study.Figures) float64
}

// Metrics lists them in the order of the tables.
var Metrics = slices.Concat(
	[]Metric{{"period", i18n.Text{ES: "Primer periodo", EN: "First period"}, model.Time, func(f *study.Figures) float64 { return f.LongestPeriod }}},
	eachWay("period", i18n.Text{ES: "Periodo", EN: "Period"}, model.Time, func(f *study.DirectionalFigures) float64 { return f.Period }),
	eachWay("drift", i18n.Text{ES: "Deriva máxima", EN: "Largest drift"}, model.Drift, func(f *study.DirectionalFigures) float64 { return f.Drift }),
	[]Metric{{"usage", i18n.Text{ES: "Deriva / límite", EN: "Drift / limit"}, model.Share, func(f *study.Figures) float64 { return f.DriftUsage }}},
	eachWay("roof", i18n.Text{ES: "Desplazamiento del techo", EN: "Roof displacement"}, model.Size, func(f *study.DirectionalFigures) float64 { return f.Displacement }),
	eachWay("design", i18n.Text{ES: "Cortante de diseño", EN: "Design shear"}, model.Force, func(f *study.DirectionalFigures) float64 { return f.DesignShear }),
	eachWay("static", i18n.Text{ES: "Cortante estático", EN: "Static shear"}, model.Force, func(f *study.DirectionalFigures) float64 { return f.StaticShear }),
	eachWay("spectral", i18n.Text{ES: "Cortante dinámico sin escalar", EN: "Unscaled spectral shear"}, model.Force, func(f *study.DirectionalFigures) float64 { return f.SpectralShear }),
	eachWay("mass", i18n.Text{ES: "Masa del modo principal", EN: "Main mode's mass"}, model.Share, func(f *study.DirectionalFigures) float64 { return f.MassRatio }),
	[]Metric{{"weight", i18n.Text{ES: "Peso sísmico", EN: "Seismic weight"}, model.Force, func(f *study.Figures) float64 { return f.Weight }}},
)

func eachWay(id string, title i18n.Text, dim model.Dimension, of func(*study.DirectionalFigures) float64) (metrics []Metric) {
	for _, d := range model.Directions {
		metrics = append(metrics, Metric{id + d.String(), i18n.Text{ES: title.ES + " " + d.String(), EN: title.EN + " " + d.String()}, dim,
			func(f *study.Figures) float64 { return of(f.In(d)) }})
	}
	return metrics
}

// mainMode returns the direction whose main mode the metric is a figure of, if it is one.
func (m Metric) mainMode() (model.Direction, bool) {
	for _, d := range model.Directions {
		if m.ID == "period"+d.String() || m.ID == "mass"+d.String() {
			return d, true
		}
	}
	return model.X, false
}

// MetricOf returns the metric with an id, or else the first.
func MetricOf(id string) Metric {
	return Metrics[max(0, slices.IndexFunc(Metrics, func(m Metric) bool { return m.ID == id }))]
}

func seismicTitle(l i18n.Locale) string { return l.T("Norma sísmica", "Seismic code") }

// seismicVerdict words whether a building meets its seismic code, and says so where the verdict is not the code's own.
func seismicVerdict(l i18n.Locale, s study.Summary) (string, tone.Tone) {
	text, caveat := wording.Verdict(l, s)
	if caveat != "" {
		text += " (" + caveat + ")"
	}
	return text, tone.OfVerdict(s.Passes, s.Departs())
}

func failures(l i18n.Locale, d *study.Digest) string {
	return strings.Join(namesOf(d.Failures, func(c study.Check) string { return wording.Heading(l, c).Title }), "; ")
}
