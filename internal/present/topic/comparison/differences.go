package comparison

import (
	"math"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

// LayoutOf returns a sweep's layout. Without one that fits its parameters, the storeys go down, and the scenarios across.
func LayoutOf(sweep *model.Sweep) model.SweepLayout {
	parameters := sweep.Parameters
	within := func(i, count int) bool { return i >= 0 && i < count }
	if given := sweep.Layout; given != nil && within(given.Down, len(parameters)) && within(given.Across, len(parameters)) {
		layout := *given
		if !within(layout.Against, len(parameters[layout.Across].Options)) {
			layout.Against = 0
		}
		return layout
	}
	named := func(name string) int {
		return slices.IndexFunc(parameters, func(p model.SweepParameter) bool { return p.Name == name })
	}
	// firstBut returns the first parameter other than one, if there is another.
	firstBut := func(taken int) int {
		if taken == 0 && len(parameters) > 1 {
			return 1
		}
		return 0
	}
	layout := model.SweepLayout{Down: named("storeys"), Across: named(study.ScenarioParameter)}
	if layout.Down < 0 {
		layout.Down = firstBut(layout.Across)
	}
	if layout.Across < 0 {
		layout.Across = firstBut(layout.Down)
	}
	return layout
}

// with returns the variant that differs from a choice in one option alone, or nil if it has no result.
func (s Sweep) with(choice study.Choice, parameter, option int) *study.Variant {
	wanted := slices.Clone(choice)
	wanted[parameter] = option
	i, found := slices.BinarySearchFunc(s.Variants, wanted, func(v study.Variant, c study.Choice) int { return slices.Compare(v.Choice, c) })
	if !found || s.Variants[i].Digest == nil {
		return nil
	}
	return &s.Variants[i]
}

// ReferenceOf returns the variant that a choice's differences are taken from, or nil if it has no result.
func (s Sweep) ReferenceOf(choice study.Choice) *study.Variant {
	return s.with(choice, s.Across, s.Against)
}

// valueOf is NaN for a variant without a result.
func valueOf(m Metric, v *study.Variant) float64 {
	if v == nil || v.Digest == nil {
		return math.NaN()
	}
	return m.Of(&v.Figures)
}

func (s Sweep) difference(m Metric, v *study.Variant) float64 {
	if v == nil {
		return math.NaN()
	}
	return study.Difference(valueOf(m, v), valueOf(m, s.ReferenceOf(v.Choice)))
}

// otherMode says why a variant's figure may not follow from the one above it: it is another mode's, or one of two.
// It is empty if there is no such doubt, and for a metric that is not a main mode's.
func (s Sweep) otherMode(l i18n.Locale, m Metric, v *study.Variant) string {
	d, isModal := m.mainMode()
	if !isModal || v == nil || v.Digest == nil {
		return ""
	}
	mode, swapped := *v.MainModes.In(d), ""
	if above := s.with(v.Choice, s.Down, v.Choice[s.Down]-1); above != nil && above.MainModes.In(d).Order != mode.Order {
		swapped = l.Tf("Los modos cambian de orden: el principal en %s pasa del %d al %d", "The modes change places: the main one along %s goes from %d to %d",
			d, above.MainModes.In(d).Number, mode.Number)
	}
	return document.Joined(". ", swapped, sharedMass(l, d, mode))
}

// cell marks a figure that is another mode's.
func (s Sweep) cell(l i18n.Locale, m Metric, v *study.Variant) table.Cell {
	if s.otherMode(l, m, v) != "" {
		return table.Num(valueOf(m, v)).Toned(tone.Warn)
	}
	return table.Num(valueOf(m, v))
}

// varies reports whether the variants have more than one of a parameter's options.
func (s Sweep) varies(parameter int) bool {
	return slices.ContainsFunc(s.Variants, func(v study.Variant) bool { return v.Choice[parameter] != s.Variants[0].Choice[parameter] })
}

// grid returns the parameters that head the rows of a table of differences, and a choice for each row, in their order.
func (s Sweep) grid() (headings []int, rows []study.Choice) {
	for i := range s.Parameters {
		if i != s.Down && i != s.Across && s.varies(i) {
			headings = append(headings, i)
		}
	}
	headings = append(headings, s.Down)
	order := func(a, b study.Choice) int {
		for _, i := range headings {
			if a[i] != b[i] {
				return a[i] - b[i]
			}
		}
		return 0
	}
	for _, v := range s.Variants {
		rows = append(rows, v.Choice)
	}
	slices.SortFunc(rows, order)
	return headings, slices.CompactFunc(rows, func(a, b study.Choice) bool { return order(a, b) == 0 })
}

// Differences lays a metric out with one parameter's options down the table and another's across it, each with its difference from
// the reference option. Any other parameter repeats those rows. With one parameter for both, the table has one value on each row.
func (s Sweep) Differences(l i18n.Locale, m Metric) table.Table {
	labels := s.labels(l)
	headings, rows := s.grid()
	t := table.Table{ID: "sweep-differences", Rows: len(rows), Title: l.Tf("%s y su diferencia Δ respecto de %s", "%s, and its difference Δ from %s",
		l.Heading(l.Say(m.Title), m.Dim), s.referenceName(l, labels))}
	for _, i := range headings {
		t.Columns = append(t.Columns, table.Column{Title: ParameterTitle(l, s.Parameters[i])})
	}
	titles, isList := labels[s.Across], s.Across == s.Down
	if isList {
		titles = []string{l.Say(m.Title)}
	}
	for option, title := range titles {
		if t.Columns = append(t.Columns, table.Col(title, m.Dim)); isList || option != s.Against {
			t.Columns = append(t.Columns, table.Col("Δ", model.Share))
		}
	}
	hasRemarks := slices.ContainsFunc(s.Variants, func(v study.Variant) bool { return s.otherMode(l, m, &v) != "" })
	if hasRemarks {
		t.Columns = append(t.Columns, table.Column{Title: l.T("Observaciones", "Remarks")})
	}
	t.Row = func(n int) (cells []table.Cell) {
		for _, i := range headings {
			cells = append(cells, table.Str(labels[i][rows[n][i]]))
		}
		var remarks []string
		for option, title := range titles {
			if isList {
				option = rows[n][s.Across]
			}
			v := s.with(rows[n], s.Across, option)
			if cells = append(cells, s.cell(l, m, v)); isList || option != s.Against {
				cells = append(cells, table.Num(s.difference(m, v)))
			}
			if remark := s.otherMode(l, m, v); remark != "" {
				remarks = append(remarks, title+". "+remark+".")
			}
		}
		if hasRemarks {
			cells = append(cells, table.Str(strings.Join(remarks, " ")))
		}
		return cells
	}
	return t
}

// referenceName names the reference option, and the one option of each parameter that is held still.
func (s Sweep) referenceName(l i18n.Locale, labels [][]string) string {
	names := []string{l.Tf("«%s»", "“%s”", s.optionName(l, labels, s.Across, s.Against))}
	for i := range s.Parameters {
		if i != s.Down && i != s.Across && len(s.Variants) > 0 && !s.varies(i) {
			names = append(names, s.optionName(l, labels, i, s.Variants[0].Choice[i]))
		}
	}
	return strings.Join(names, " · ")
}

// DifferenceChart plots the differences of [Sweep.Differences] against the parameter that goes down it.
func (s Sweep) DifferenceChart(l i18n.Locale, m Metric) chart.Chart {
	plotted := slices.DeleteFunc(slices.Clone(s.Variants), func(v study.Variant) bool { return s.Across != s.Down && v.Choice[s.Across] == s.Against })
	ch := s.curves(l, m, plotted, func(v *study.Variant) float64 { return s.difference(m, v) })
	ch.ID, ch.Y = "sweep-difference-chart", chart.Axis{Label: l.T("Diferencia Δ", "Difference Δ"), Dim: model.Share}
	ch.Title = l.Tf("%s: diferencia respecto de %s", "%s: difference from %s", l.Say(m.Title), s.referenceName(l, s.labels(l)))
	return ch
}
