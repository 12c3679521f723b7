package rebar

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// Trial is a section of the calculator with its result.
type Trial struct {
	Given *model.TrialSection
	*design.Calculation
}

// Trials pairs sections with what [design.Calculate] gives for them.
func Trials(sections []model.TrialSection, results []design.Calculation) []Trial {
	trials := make([]Trial, len(results))
	for i := range trials {
		trials[i] = Trial{&sections[i], &results[i]}
	}
	return trials
}

// TrialScope says what the calculator checks, and what it does not.
func TrialScope(l i18n.Locale) string {
	return l.T("Verifica la resistencia de la sección (E.060), no la esbeltez ni las reglas del capítulo 21 para el elemento. No forma parte del resultado del edificio.",
		"It checks the section's strength (E.060), not slenderness or chapter 21's rules for the member. It is no part of the building's verdict.")
}

// Signs states the axes and the signs of a section's loads.
func (t Trial) Signs(l i18n.Locale) string {
	text := l.T("Cargas últimas, con Pu positiva en compresión. ", "Factored loads, with Pu positive in compression. ")
	switch {
	case t.Given.Part() == model.PartBeam:
		return text + l.T("Mu3 y Vu2 actúan en el plano del peralte h; Mu3 positivo tracciona abajo.",
			"Mu3 and Vu2 act in the plane of the depth h; a positive Mu3 puts the bottom in tension.")
	case len(t.Given.Walls) == 1 && t.Given.Walls[0].From[0] == t.Given.Walls[0].To[0]:
		return text + l.T("Mu3 y Vu2 actúan en el plano de la placa; Mu2 y Vu3, fuera de él.", "Mu3 and Vu2 act in the wall's plane, and Mu2 and Vu3 out of it.")
	}
	text += l.T("Mu3 y Vu2 actúan en el plano de h; Mu2 y Vu3, en el de b. En el dibujo, Mu3 positivo comprime arriba, y Mu2 a la derecha.",
		"Mu3 and Vu2 act in the plane of h, and Mu2 and Vu3 in that of b. In the drawing, a positive Mu3 compresses the top, and Mu2 the right.")
	if len(t.Given.Walls) > 1 {
		text += l.T(" Las alas cuentan enteras, y el cortante se reparte por áreas entre los tramos de su dirección.",
			" Flanges count whole, and a shear is shared by area among the walls that run its way.")
	}
	return text
}

// Governing returns the index of the load that fails or else comes nearest to it, and −1 if there is none.
func (t Trial) Governing() int {
	worst := -1
	for i := range t.Loads {
		if worst < 0 || graverLoad(&t.Loads[i], &t.Loads[worst]) > 0 {
			worst = i
		}
	}
	return worst
}

func graverLoad(a, b *design.CheckedLoad) int {
	return cmp.Or(cmp.Compare(min(1, a.Checks.Count(study.Failed)), min(1, b.Checks.Count(study.Failed))),
		cmp.Compare(max(a.Bending, a.Shear), max(b.Bending, b.Shear)))
}

// LoadName names a load by its row.
func (t Trial) LoadName(l i18n.Locale, i int) string {
	return strings.TrimSuffix(l.Tf("Fila %d: %s", "Row %d: %s", i+1, t.Loads[i].Name), ": ")
}

// Ratios returns the greatest demand over capacity in bending and in shear.
func (t Trial) Ratios() (bending, shear float64) {
	for _, load := range t.Loads {
		bending, shear = max(bending, load.Bending), max(shear, load.Shear)
	}
	return bending, shear
}

// Failures names the rules that some checks fail, each once.
func Failures(l i18n.Locale, checks study.Checks) (names []string) {
	for _, c := range checks {
		if name := wording.Subject(l, c.Rule); c.Status == study.Failed && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

func outcomeOf(l i18n.Locale, checks study.Checks) (string, tone.Tone) {
	if failures := Failures(l, checks); len(failures) > 0 {
		return l.Tf("No cumple: %s", "Fails: %s", strings.ToLower(strings.Join(failures, "; "))), tone.Fail
	}
	return l.T("Resiste", "Holds"), tone.Pass
}

// Outcome words the section's.
func (t Trial) Outcome(l i18n.Locale) (string, tone.Tone) {
	checks := slices.Clone(t.Checks)
	for _, load := range t.Loads {
		checks = append(checks, load.Checks...)
	}
	switch {
	case len(t.Problems) > 0:
		return wording.Status(l, study.NotChecked), tone.Warn
	case t.Passes && len(checks) == len(t.Checks):
		return l.T("Sin cargas", "No loads"), tone.Info
	}
	return outcomeOf(l, checks)
}

// Force is a column of a section's loads.
type Force struct {
	Symbol string
	Dim    model.Dimension
	Of     func(*model.TrialLoad) *float64
}

// Forces lists those that a kind of member takes.
func Forces(part model.Part) []Force {
	all := []Force{
		{"Pu", model.Force, func(load *model.TrialLoad) *float64 { return &load.P }},
		{"Mu2", model.Moment, func(load *model.TrialLoad) *float64 { return &load.M2 }},
		{"Mu3", model.Moment, func(load *model.TrialLoad) *float64 { return &load.M3 }},
		{"Vu2", model.Force, func(load *model.TrialLoad) *float64 { return &load.V2 }},
		{"Vu3", model.Force, func(load *model.TrialLoad) *float64 { return &load.V3 }},
	}
	if part == model.PartBeam {
		return []Force{all[0], all[2], all[3]}
	}
	return all
}

// RatioTitles head the columns of demand over capacity in bending and in shear.
func RatioTitles(l i18n.Locale) (bending, shear string) {
	return l.T("D/C flexión", "D/C bending"), l.T("D/C corte", "D/C shear")
}

func outcomeColumns(l i18n.Locale) []table.Column {
	bending, shear := RatioTitles(l)
	return []table.Column{{Title: bending, Decimals: 2}, {Title: shear, Decimals: 2}, {Title: l.T("Resultado", "Outcome")}}
}

// Table lists the section's loads with their ratios.
func (t Trial) Table(l i18n.Locale) table.Table {
	forces, columns := Forces(t.Given.Part()), titled(l.T("Combinación", "Combination"))
	for _, force := range forces {
		columns = append(columns, table.Col(force.Symbol, force.Dim))
	}
	return table.Table{Title: l.Tf("Cargas de «%s»", "Loads of “%s”", t.Name), Columns: append(columns, outcomeColumns(l)...), Rows: len(t.Loads),
		Row: func(i int) []table.Cell {
			load := &t.Loads[i]
			cells := []table.Cell{table.Str(cmp.Or(load.Name, strconv.Itoa(i+1)))}
			for _, force := range forces {
				cells = append(cells, table.Num(*force.Of(&load.TrialLoad)))
			}
			text, colour := outcomeOf(l, load.Checks)
			return append(cells, ratioNum(load.Bending), ratioNum(load.Shear), table.Str(text).Toned(colour))
		}}
}

// TrialTable sets the sections side by side.
func TrialTable(l i18n.Locale, trials []Trial) table.Table {
	return table.Table{ID: "calculator-sections", Title: l.T("Secciones de la calculadora", "Sections of the calculator"), Rows: len(trials),
		Columns: append([]table.Column{{Title: l.T("Sección", "Section")}, table.Col("f'c", model.Stress), table.Col("Ag", model.SectionArea),
			table.Col("Ast", model.SectionArea)}, outcomeColumns(l)...),
		Row: func(i int) []table.Cell {
			t, figures := trials[i], make([]table.Cell, 5)
			if t.Section != nil {
				bending, shear := t.Ratios()
				figures = append(table.Nums(t.Given.Fc, t.Section.Area(), t.Section.Steel()), ratioNum(bending), ratioNum(shear))
			}
			text, colour := t.Outcome(l)
			return slices.Concat([]table.Cell{table.Str(t.Name)}, figures, []table.Cell{table.Str(text).Toned(colour)})
		}}
}

// Overlaid draws the diagrams of the sections of one kind that are not hidden, each with its loads in its colour.
func Overlaid(l i18n.Locale, trials []Trial, part model.Part, plane Plane) chart.Chart {
	symbol := [...]string{AlongB: "M2", AlongH: "M3"}[plane]
	ch := chart.Chart{
		ID: "calculator-diagram", Title: l.Tf("Interacción P–%s de %s", "P–%s interaction of %s", symbol, Kind(l, part)), Height: 360,
		X: chart.Axis{Label: "φMn, Mu" + symbol[1:], Dim: model.Moment}, Y: chart.Axis{Label: "φPn, Pu", Dim: model.Force},
	}
	for i, t := range trials {
		curve := [...]model.Polygon{AlongB: t.CurveM2, AlongH: t.CurveM3}[plane]
		if t.Given.Hidden || t.Given.Part() != part || len(curve) == 0 {
			continue
		}
		line, dots := closed(t.Name, curve, canvas.Series(i)), chart.Series{Name: t.Name, Mark: chart.Dots, Color: canvas.Series(i)}
		line.Dashed = len(ch.Series) > 0 // two sections may have the same curve
		for _, load := range t.Loads {
			moments := [...]float64{AlongB: load.M2, AlongH: load.M3}
			if load.Bending > 0 {
				dots.X, dots.Y = append(dots.X, moments[plane]), append(dots.Y, load.P)
			}
			if moments[1-plane] != 0 {
				ch.Caption = l.T("Puntos proyectados: su D/C cuenta ambos momentos.", "Projected points: their D/C counts both moments.")
			}
		}
		if ch.Series = append(ch.Series, line); len(dots.X) > 0 {
			ch.Series = append(ch.Series, dots)
		}
	}
	return ch
}

// Drawing draws a section that could be checked, with b across. A single straight wall lies down.
func (t Trial) Drawing(l i18n.Locale) canvas.Drawing {
	switch given := t.Given; given.Part() {
	case model.PartColumn:
		return Column(l, t.Section, *given.Column)
	case model.PartBeam:
		steel := given.Beam
		return captioned(l, t.Section, 0, "b = ", "h = ", []string{
			l.Tf("arriba %s; abajo %s", "top %s; bottom %s", Bars(steel.Top, steel.Span.Top), Bars(steel.Bottom, steel.Span.Bottom)), BeamHoops(l, steel.Hoops)})
	}
	var lines []string
	for _, wall := range t.Given.Walls {
		if own := []string{Web(l, wall.WallSteel), l.Tf("bordes: %s", "edges: %s", Edge(l, wall.Edge))}; !slices.Contains(lines, own[0]) || !slices.Contains(lines, own[1]) {
			lines = append(lines, own...)
		}
	}
	if walls := t.Given.Walls; len(walls) == 1 && walls[0].From[0] == walls[0].To[0] {
		return captioned(l, t.Section, -90, "", "", lines)
	}
	const mostLines = 4
	return captioned(l, t.Section, 0, "b = ", "h = ", lines[:min(len(lines), mostLines)])
}
