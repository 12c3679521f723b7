package memberforces

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/forces"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// Figure is a table of a [Comparison], with its charts.
type Figure struct {
	Table  table.Table
	Charts []chart.Chart
}

// Figures returns one for all the members or, by load or by storey, one for each.
func (c Comparison) Figures() (figures []Figure) {
	for i, g := range c.groups() {
		if id := "compare-forces-" + strconv.Itoa(i); len(g.items) > 0 {
			figures = append(figures, Figure{c.table(id, g), c.charts(id, g)})
		}
	}
	return figures
}

// IsUnscaled reports whether spectral forces are shown without their scale factor.
func (c Comparison) IsUnscaled() bool {
	choice := c.Project.ForceComparison
	return c.Measured[0].Unscaled && (choice.Columns != model.ByScenario || choice.Method == "")
}

// title says all that a copy of a table or a chart needs to be read alone.
func (c Comparison) title(what string, g group) string {
	choice, parts := c.Project.ForceComparison, []string{what, g.subject}
	if choice.Columns == model.ByScenario {
		parts = append(parts, MethodName(c.Locale, choice.Method))
	} else {
		parts = append(parts, c.Measured[0].Scenario)
	}
	if choice.Station != "" {
		parts = append(parts, StationName(c.Locale, choice.Station))
	}
	if c.IsUnscaled() {
		parts = append(parts, NotForDesign(c.Locale))
	}
	return document.Joined(" · ", parts...)
}

// StationName says where along a member its forces are taken.
func StationName(l i18n.Locale, station model.End) string {
	switch station {
	case model.From:
		return l.T("Base o inicio", "Foot or start")
	case model.To:
		return l.T("Cabeza o final", "Top or end")
	}
	return l.T("La mayor", "The largest")
}

func (c Comparison) table(id string, g group) table.Table {
	type line struct {
		item
		component forces.Component
	}
	var lines []line
	for _, it := range g.items {
		for _, component := range c.componentsOf(it.member.Part) {
			lines = append(lines, line{it, component})
		}
	}
	if c.Project.ForceComparison.Rows != "" { // one member: each force runs down its loads or its storeys
		slices.SortStableFunc(lines, func(a, b line) int {
			return slices.Index(Components, a.component) - slices.Index(Components, b.component)
		})
	}
	variants, reference := c.variants()
	columns := []table.Column{{Title: g.heading}, {Title: c.T("Fuerza", "Force")}}
	for _, v := range variants {
		if columns = append(columns, table.Column{Title: v.name, Decimals: 2}); v.differs {
			columns = append(columns, table.Col("Δ", model.Share))
		}
	}
	return table.Table{ID: id, Title: c.title(c.T("Fuerzas", "Forces"), g), Columns: columns, Rows: len(lines), Row: func(i int) []table.Cell {
		row, dim := lines[i], dimensionOf(lines[i].component)
		cells := []table.Cell{table.Str(row.name), table.Str(c.Heading(Symbols[row.component], dim))}
		for _, v := range variants {
			value := c.value(v, row.item, row.component)
			if cells = append(cells, table.Qty(value, dim)); v.differs {
				cells = append(cells, table.Num(change(value, c.value(reference, row.item, row.component))))
			}
		}
		return cells
	}}
}

// charted returns the chosen force or, if none is, the moment of the plane that bends most. Over the storeys its
// shear and the axial force follow it.
func (c Comparison) charted(g group) []forces.Component {
	components := c.componentsOf(g.items[0].member.Part)
	if len(components) == 1 {
		return components
	}
	_, reference := c.variants()
	size := func(component forces.Component) (sum float64) {
		for _, it := range g.items {
			if value := c.value(reference, it, component); !math.IsNaN(value) {
				sum += math.Abs(value)
			}
		}
		return sum
	}
	charted := []forces.Component{forces.MomentB, forces.ShearH, forces.Axial}
	if slices.Contains(components, forces.MomentH) && size(forces.MomentH) > size(forces.MomentB) {
		charted = []forces.Component{forces.MomentH, forces.ShearB, forces.Axial}
	}
	if c.Project.ForceComparison.Rows != model.ByStorey {
		return charted[:1]
	}
	return slices.DeleteFunc(charted, func(component forces.Component) bool { return !slices.Contains(components, component) })
}

// charts plots the first force that is charted, and the differences of each.
func (c Comparison) charts(id string, g group) []chart.Chart {
	variants, reference := c.variants()
	components := c.charted(g)
	values := c.chart(id+"-chart", g, chart.Axis{Label: Symbols[components[0]], Dim: dimensionOf(components[0])},
		func(v variant) bool { return v.method != model.HistoryMethod || v.method == reference.method },
		func(v variant, it item) float64 { return c.value(v, it, components[0]) })
	charts := []chart.Chart{values}
	for _, component := range components {
		if !slices.ContainsFunc(variants, func(v variant) bool { return v.differs }) {
			break
		}
		axis := chart.Axis{Label: c.Tf("Variación de %s", "Change in %s", Symbols[component]), Dim: model.Share}
		charts = append(charts, c.chart(id+"-change-"+Symbols[component], g, axis, func(v variant) bool { return v.differs },
			func(v variant, it item) float64 {
				return change(c.value(v, it, component), c.value(reference, it, component))
			}))
	}
	return charts
}

// chart is a profile over the storeys, or else bars. A variant has one colour in all of them.
func (c Comparison) chart(id string, g group, axis chart.Axis, shows func(variant) bool, of func(variant, item) float64) chart.Chart {
	ch := chart.Chart{ID: id, Title: axis.Label, Caption: c.title("", g), Height: 240}
	items, isProfile := slices.Clone(g.items), c.Project.ForceComparison.Rows == model.ByStorey
	if isProfile {
		slices.Reverse(items)
	}
	var names []string
	for _, it := range items {
		names = append(names, it.short)
	}
	if ch.X, ch.Y = (chart.Axis{Label: g.heading, Names: names}), axis; isProfile {
		ch.X, ch.Y, ch.Storeys = axis, chart.Axis{Label: g.heading}, names
	}
	variants, _ := c.variants()
	for i, v := range variants {
		values := make([]float64, len(items))
		for j, it := range items {
			values[j] = of(v, it)
		}
		series := chart.Series{Name: v.name, Color: canvas.Series(i), Mark: chart.Bars, Y: values}
		if isProfile {
			series.Mark, series.X, series.Y = chart.LineDots, values, nil
		}
		if shows(v) {
			ch.Series = append(ch.Series, series)
		}
	}
	return ch
}

// ScaleNote gives every scenario's scale factors, and says whether they are applied.
func (c Comparison) ScaleNote() string {
	var factors []string
	for _, m := range c.Measured {
		own := ScaleFactors(&m.Rules)
		if len(c.Measured) > 1 {
			own += " (" + comparison.Name(c.Locale, m.Scenario) + ")"
		}
		factors = append(factors, own)
	}
	return ScaleNote(c.Locale, strings.Join(factors, "; "), c.IsUnscaled())
}

// Factors lists each scenario's R and scale factors.
func (c Comparison) Factors() table.Table {
	applied := c.T("Sí", "Yes")
	if c.Measured[0].Unscaled {
		applied = c.T("No", "No")
	}
	return table.Table{ID: "compare-forces-factors", Title: c.T("Factores del sismo dinámico", "Factors of the spectral earthquake"), Rows: len(c.Measured),
		Columns: []table.Column{
			{Title: c.T("Escenario", "Scenario")}, {Title: "R X", Decimals: 2}, {Title: "R Y", Decimals: 2},
			{Title: c.T("Escala X", "Scale X")}, {Title: c.T("Escala Y", "Scale Y")}, {Title: c.T("Escala aplicada", "Scale applied")},
		},
		Row: func(i int) []table.Cell {
			m := c.Measured[i]
			return []table.Cell{table.Str(comparison.Name(c.Locale, m.Scenario)), table.Num(m.R[model.X]), table.Num(m.R[model.Y]),
				table.Str(scaleAlong(&m.Rules, model.X)), table.Str(scaleAlong(&m.Rules, model.Y)), table.Str(applied)}
		}}
}

// Gaps says why some values are missing.
func (c Comparison) Gaps() (gaps []string) {
	choice := c.Project.ForceComparison
	if choice.Columns == model.ByScenario && IsHistory(choice.Method) && !c.Measured[0].History {
		gaps = append(gaps, c.T("El tiempo-historia necesita acelerogramas, en Registros.", "The time history needs accelerograms, on the Records page."))
	}
	for _, m := range c.Measured {
		var absent []string
		for _, member := range m.Members {
			if m.spansOf(member, "") == nil {
				absent = append(absent, ChosenTitle(c.Locale, c.Project, member))
			}
		}
		name := comparison.Name(c.Locale, m.Scenario)
		if absent != nil {
			gaps = append(gaps, c.Tf("«%s» no tiene fuerzas en: %s. El elemento no existe, o es una viga que queda dentro de una placa.",
				"“%s” has no forces in: %s. There is no such member, or it is a beam that lies within a wall.", name, strings.Join(absent, "; ")))
		}
		if len(m.NoHistory) > 0 {
			gaps = append(gaps, c.Tf("«%s» no tiene tiempo-historia. %s", "“%s” has no time history. %s", name, wording.Error(c.Locale, m.NoHistory)))
		}
	}
	return gaps
}

// Notes say how to read the figures.
func (c Comparison) Notes() []string {
	first, choice := c.Measured[0], c.Project.ForceComparison
	reference := MethodName(c.Locale, "")
	if choice.Columns == model.ByScenario {
		reference = comparison.Name(c.Locale, first.Scenario)
	}
	reading := c.Tf("Δ compara valores absolutos con «%s».", "Δ compares magnitudes with “%s”.", reference)
	if choice.Station == "" {
		reading += c.T(" Cada fuerza es la mayor en valor absoluto entre las caras y el centro de cada viga, así que no todas son de la misma estación.",
			" Each force is the largest in size among the faces and a beam's middle, so they are not all at one station.")
	}
	if first.Vertical.Dead != 0 && !first.WithoutVertical {
		reading += c.Tf(" El sismo vertical, %s, entra en las combinaciones con sismo, salvo en las vigas apoyadas.",
			" The vertical earthquake, %s, enters the seismic combinations, except in supported beams.", VerticalFormula(c.Locale, first.Vertical))
	}
	notes := []string{Convention(c.Locale), reading}
	if first.History {
		notes = append(notes, c.T("En el tiempo-historia actúan las dos componentes a la vez, así que no hay SX ni SY por separado. Rige el mayor de los pares, o su promedio si son 7 o más. «÷ R» divide cada componente entre el R de su dirección, solo para comparar: la norma verifica la resistencia con los resultados entre 2.",
			"In the time history both components act at once, so there is no separate EX or EY. The largest of the pairs governs, or their mean if there are 7 or more. “÷ R” divides each component by its direction's R, only to compare: the code checks strength with half the results."))
	}
	return notes
}

// Report writes the comparison.
func (c Comparison) Report(d *document.Document) {
	if c.IsUnscaled() {
		d.Toned(document.Body, tone.Warn, c.ScaleNote())
	}
	for _, gap := range c.Gaps() {
		d.Toned(document.Body, tone.Warn, gap)
	}
	d.Table(c.Factors())
	for _, figure := range c.Figures() {
		d.Table(figure.Table)
		for i := range figure.Charts {
			ch := &figure.Charts[i]
			ch.Title, ch.Caption = ch.Title+" · "+ch.Caption, ""
			d.Chart(*ch)
		}
	}
	d.Add(document.Remark, c.Notes()...)
}
