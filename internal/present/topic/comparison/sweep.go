package comparison

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// Sweep is the variants of a sweep that have been analysed, in its order.
type Sweep struct {
	Parameters []model.SweepParameter
	Variants   []study.Variant
	model.SweepLayout
}

// SweepOf returns a project's sweep with its variants.
func SweepOf(p *model.Project, variants []study.Variant) Sweep {
	return Sweep{p.Sweep.Parameters, variants, LayoutOf(p.Sweep)}
}

// labels returns those of every option, by parameter.
func (s Sweep) labels(l i18n.Locale) [][]string {
	labels := make([][]string, len(s.Parameters))
	for i, parameter := range s.Parameters {
		for option := range parameter.Options {
			labels[i] = append(labels[i], OptionLabel(l, parameter, option))
		}
	}
	return labels
}

// scalar returns how to read a parameter that is a number, or nil.
func (s Sweep) scalar(parameter int) *Scalar {
	if kind := KindOfParameter(s.Parameters[parameter]); kind != nil {
		return kind.Scalar
	}
	return nil
}

// Table has a row for each variant, with one metric before the others. A variant that could not be analysed gives its reason.
func (s Sweep) Table(l i18n.Locale, first Metric) table.Table {
	metrics := append([]Metric{first}, slices.DeleteFunc(slices.Clone(Metrics), func(m Metric) bool { return m.ID == first.ID })...)
	t := table.Table{ID: "sweep-table", Title: l.T("Variantes", "Variants"), Rows: len(s.Variants)}
	labels, scalars := s.labels(l), make([]*Scalar, len(s.Parameters))
	for i, parameter := range s.Parameters {
		t.Columns = append(t.Columns, table.Column{Title: ParameterTitle(l, parameter)})
		if scalars[i] = s.scalar(i); scalars[i] != nil {
			t.Columns[i].Dim = scalars[i].Dim
		}
	}
	t.Columns = append(t.Columns, table.Column{Title: seismicTitle(l)})
	for _, m := range metrics {
		t.Columns = append(t.Columns, table.Col(l.Say(m.Title), m.Dim))
	}
	t.Columns = append(t.Columns, table.Column{Title: l.T("Resonancia", "Resonance")}, table.Column{Title: l.T("Observaciones", "Remarks")})
	t.Row = func(n int) (cells []table.Cell) {
		v := s.Variants[n]
		for i, option := range v.Choice {
			if cells = append(cells, table.Str(labels[i][option])); scalars[i] != nil {
				cells[i] = table.Num(scalars[i].Get(s.Parameters[i].Options[option]))
			}
		}
		cells = append(cells, s.outcomeOf(l, v, metrics)...)
		return append(cells, make([]table.Cell, len(t.Columns)-len(cells))...)
	}
	return t
}

// Brief is [Sweep.Table] cut to the width of a page: each variant's verdict, first period and drift.
func (s Sweep) Brief(l i18n.Locale) table.Table {
	whole, t := s.Table(l, Metrics[0]), table.Table{Title: l.T("Resumen de las variantes", "The variants in brief"), Rows: len(s.Variants)}
	kept, usage := len(s.Parameters)+2, MetricOf("usage")
	t.Columns = slices.Concat(whole.Columns[:kept], []table.Column{table.Col(l.Say(usage.Title), usage.Dim)})
	t.Row = func(n int) []table.Cell {
		return append(whole.Row(n)[:kept], table.Num(valueOf(usage, &s.Variants[n])))
	}
	return t
}

// SweepNote says how far a sweep's verdicts go.
func SweepNote(l i18n.Locale) string {
	return l.T("Un barrido verifica solo la norma sísmica, no la resistencia de los elementos. Un escenario tiene la verificación completa.",
		"A sweep checks the seismic code alone, not the members' strength. A scenario gets the whole verdict.")
}

// outcomeOf stars a verdict that is not the code's own, which the remarks then spell out.
func (s Sweep) outcomeOf(l i18n.Locale, v study.Variant, metrics []Metric) []table.Cell {
	if v.Digest == nil {
		return []table.Cell{table.Str(l.T("Sin resultado. ", "No result. ") + wording.Error(l, v.Problems)).Toned(tone.Warn)}
	}
	remarks, t := seismicVerdict(l, v.Summary)
	brief := l.T("Cumple", "Passes")
	if !v.Summary.Passes {
		brief, remarks = l.T("No\u00a0cumple", "Fails"), remarks+": "+failures(l, v.Digest)
	}
	if v.Summary.Departs() {
		brief += "*"
	}
	cells := []table.Cell{table.Str(brief).Toned(t)}
	for _, m := range metrics {
		cells = append(cells, s.cell(l, m, &v))
	}
	var resonance table.Cell
	if v.Resonates() {
		resonance = table.Str(l.T("Posible", "Possible")).Toned(tone.Warn)
	}
	warnings := slices.DeleteFunc(slices.Clone(v.Problems), func(p model.Problem) bool { return p.Severity != model.Warning })
	remarks = document.Joined(". ", remarks, s.otherMode(l, MetricOf("periodX"), &v), s.otherMode(l, MetricOf("periodY"), &v))
	return append(cells, resonance, table.Str(strings.TrimSpace(remarks+". "+wording.Error(l, warnings))))
}

// mostNamedCurves is how many a legend can tell apart.
const mostNamedCurves = 16

// mostNamedRings is how many rings a chart has room to label.
const mostNamedRings = 4

// Chart plots a metric against the parameter that goes down the tables, with a curve for each combination of the others.
func (s Sweep) Chart(l i18n.Locale, m Metric) chart.Chart {
	ch := s.curves(l, m, slices.Clone(s.Variants), func(v *study.Variant) float64 { return valueOf(m, v) })
	ch.ID, ch.Title, ch.Y = "sweep-chart", l.Say(m.Title), chart.Axis{Label: l.Say(m.Title), Dim: m.Dim}
	s.mark(l, &ch, m)
	return ch
}

// curves plots a value of some variants, which it sorts. It rings those whose metric is another mode's.
func (s Sweep) curves(l i18n.Locale, m Metric, variants []study.Variant, value func(*study.Variant) float64) chart.Chart {
	parameter, labels := s.Parameters[s.Down], s.labels(l)
	ch := chart.Chart{X: chart.Axis{Label: ParameterTitle(l, parameter), Names: labels[s.Down]}}
	position := func(option int) float64 { return float64(option + 1) }
	if scalar := s.scalar(s.Down); scalar != nil && scalar.Dim != model.Count {
		ch.X.Names, ch.X.Dim, ch.X.Tight = nil, scalar.Dim, true
		position = func(option int) float64 { return scalar.Get(parameter.Options[option]) }
	}
	var curves []study.Choice
	slices.SortStableFunc(variants, func(a, b study.Variant) int {
		return cmp.Compare(position(a.Choice[s.Down]), position(b.Choice[s.Down]))
	})
	for _, v := range variants {
		others := slices.Clone(v.Choice)
		others[s.Down] = 0
		curve := slices.IndexFunc(curves, func(known study.Choice) bool { return slices.Equal(known, others) })
		if curve < 0 {
			curve, curves = len(curves), append(curves, others)
			ch.Series = append(ch.Series, line(curve, s.curveName(l, labels, v.Choice), chart.LineDots))
		}
		x, y, series := position(v.Choice[s.Down]), value(&v), &ch.Series[curve]
		series.X, series.Y = append(series.X, x), append(series.Y, y)
		if d, _ := m.mainMode(); s.otherMode(l, m, &v) != "" && !math.IsNaN(y) {
			ch.Notes = append(ch.Notes, chart.Note{X: x, Y: y, Label: modeNumber(l, v.MainModes.In(d).Number)})
		}
	}
	// A legend takes up to a third of the height, and two whole names fit on each of its rows.
	const perLegendRow = 61
	ch.Height = max(chart.DefaultHeight, perLegendRow*float64((min(len(curves), mostNamedCurves)+1)/2))
	if len(ch.Notes) > 0 {
		ch.Caption = l.T("En los círculos el modo principal cambia de lugar con otro, o comparte con él su masa: el periodo puede saltar. ",
			"At the rings the main mode changes places with another, or shares its mass with it: the period may jump. ")
	}
	for i := 0; len(ch.Notes) > mostNamedRings && i < len(ch.Notes); i++ {
		ch.Notes[i].Label = ""
	}
	if len(curves) > mostNamedCurves/2 {
		// Past the last colour, neighbours share one, so that dashes keep one meaning.
		for i := range ch.Series {
			ch.Series[i].Color, ch.Series[i].Dashed = canvas.Series(i/2), i%2 == 1
		}
	}
	if len(curves) > mostNamedCurves {
		ch.Caption += l.T("Son demasiadas curvas para nombrarlas: fije algún parámetro. ", "There are too many curves to name: fix some parameter. ")
		for i := range ch.Series {
			ch.Series[i].Name = ""
		}
	}
	return ch
}

// curveName lists the options of the other parameters that vary, the one that is compared first.
func (s Sweep) curveName(l i18n.Locale, labels [][]string, choice study.Choice) string {
	var names []string
	for i, option := range choice {
		switch {
		case i == s.Down || !s.varies(i):
		case i == s.Across:
			names = slices.Insert(names, 0, s.optionName(l, labels, i, option))
		default:
			names = append(names, s.optionName(l, labels, i, option))
		}
	}
	return strings.Join(names, " · ")
}

// optionName gives an option that is a bare number or letter its parameter's title.
func (s Sweep) optionName(l i18n.Locale, labels [][]string, parameter, option int) string {
	const bare = 3
	name := labels[parameter][option]
	if len(name) <= bare || s.scalar(parameter) != nil {
		return ParameterTitle(l, s.Parameters[parameter]) + " " + name
	}
	return name
}

// mark draws the limits on drifts, and the soil's band on periods.
func (s Sweep) mark(l i18n.Locale, ch *chart.Chart, m Metric) {
	if m.ID == "usage" {
		ch.Rules = []chart.Rule{{On: chart.OnY, At: 1, Label: l.T("Límite", "Limit"), Color: canvas.Fail}}
	}
	var marked []float64
	for _, v := range s.Variants {
		if v.Digest == nil {
			continue
		}
		at := map[model.Dimension]float64{model.Time: v.SoilPeriod, model.Drift: v.Summary.DriftLimit}[m.Dim]
		if at == 0 || slices.Contains(marked, at) {
			continue
		}
		if marked = append(marked, at); m.Dim == model.Time {
			ch.Bands = append(ch.Bands, chart.Band{On: chart.OnY, From: (1 - study.ResonanceBand) * at, To: (1 + study.ResonanceBand) * at,
				Label: l.Tf("Suelo, %s", "Soil, %s", l.Qty(at, model.Time)), Color: canvas.Warn})
		} else {
			ch.Rules = append(ch.Rules, chart.Rule{On: chart.OnY, At: at, Label: l.Tf("Límite %s", "Limit, %s", v.Summary.Title), Color: canvas.Fail})
		}
	}
	if len(ch.Bands) > 0 {
		ch.Caption += l.T("La franja es el periodo del suelo ± 20 %: dentro de ella puede haber resonancia. Es una guía, no un requisito de la norma.",
			"The band is the soil's period ± 20 %: resonance is possible inside it. It is a guide, not a requirement of the code.")
	}
}
