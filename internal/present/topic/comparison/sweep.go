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
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// Sweep is the variants of a sweep that have been analysed, in its order.
type Sweep struct {
	Parameters []model.SweepParameter
	Variants   []study.Variant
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
		cells = append(cells, outcomeOf(l, v, metrics)...)
		return append(cells, make([]table.Cell, len(t.Columns)-len(cells))...)
	}
	return t
}

// SweepNote says how far a sweep's verdicts go.
func SweepNote(l i18n.Locale) string {
	return l.T("Un barrido verifica solo la norma sísmica, no la resistencia de los elementos. Un escenario tiene el veredicto completo.",
		"A sweep checks the seismic code alone, not the members' strength. A scenario gets the whole verdict.")
}

// outcomeOf stars a verdict that is not the code's own, which the remarks then spell out.
func outcomeOf(l i18n.Locale, v study.Variant, metrics []Metric) []table.Cell {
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
		cells = append(cells, table.Num(m.Of(&v.Figures)))
	}
	var resonance table.Cell
	if v.Resonates() {
		resonance = table.Str(l.T("Posible", "Possible")).Toned(tone.Warn)
	}
	warnings := slices.DeleteFunc(slices.Clone(v.Problems), func(p model.Problem) bool { return p.Severity != model.Warning })
	return append(cells, resonance, table.Str(strings.TrimSpace(remarks+". "+wording.Error(l, warnings))))
}

// mostNamedCurves is how many a legend can tell apart.
const mostNamedCurves = 16

// Chart plots a metric against one parameter, with a curve for each combination of the others.
func (s Sweep) Chart(l i18n.Locale, m Metric, against int) chart.Chart {
	parameter, labels := s.Parameters[against], s.labels(l)
	ch := chart.Chart{ID: "sweep-chart", Title: l.Say(m.Title), Height: 420,
		X: chart.Axis{Label: ParameterTitle(l, parameter), Names: labels[against]}, Y: chart.Axis{Label: l.Say(m.Title), Dim: m.Dim}}
	position := func(option int) float64 { return float64(option + 1) }
	if scalar := s.scalar(against); scalar != nil && scalar.Dim != model.Count {
		ch.X.Names, ch.X.Dim, ch.X.Tight = nil, scalar.Dim, true
		position = func(option int) float64 { return scalar.Get(parameter.Options[option]) }
	}
	var curves []study.Choice
	variants := slices.Clone(s.Variants)
	slices.SortStableFunc(variants, func(a, b study.Variant) int {
		return cmp.Compare(position(a.Choice[against]), position(b.Choice[against]))
	})
	for _, v := range variants {
		others := slices.Clone(v.Choice)
		others[against] = 0
		curve := slices.IndexFunc(curves, func(known study.Choice) bool { return slices.Equal(known, others) })
		if curve < 0 {
			curve, curves = len(curves), append(curves, others)
			ch.Series = append(ch.Series, line(curve, s.curveName(l, labels, v.Choice, against), chart.LineDots))
		}
		value, series := math.NaN(), &ch.Series[curve]
		if v.Digest != nil {
			value = m.Of(&v.Figures)
		}
		series.X, series.Y = append(series.X, position(v.Choice[against])), append(series.Y, value)
	}
	if len(curves) > mostNamedCurves/2 {
		// Past the last colour, neighbours share one, so that dashes keep one meaning.
		for i := range ch.Series {
			ch.Series[i].Color, ch.Series[i].Dashed = canvas.Series(i/2), i%2 == 1
		}
	}
	if len(curves) > mostNamedCurves {
		ch.Caption = l.T("Son demasiadas curvas para nombrarlas: fije algún parámetro. ", "There are too many curves to name: fix some parameter. ")
		for i := range ch.Series {
			ch.Series[i].Name = ""
		}
	}
	s.mark(l, &ch, m)
	return ch
}

// curveName lists the options of the other parameters that vary. One that is a bare number or letter gets its title.
func (s Sweep) curveName(l i18n.Locale, labels [][]string, choice study.Choice, against int) string {
	const bare = 3
	var names []string
	for i, option := range choice {
		if i == against || !slices.ContainsFunc(s.Variants, func(v study.Variant) bool { return v.Choice[i] != option }) {
			continue
		}
		name := labels[i][option]
		if len(name) <= bare || s.scalar(i) != nil {
			name = ParameterTitle(l, s.Parameters[i]) + " " + name
		}
		names = append(names, name)
	}
	return strings.Join(names, " · ")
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
