package soil

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/format/delimited"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// line is a step of a calculation, in the reader's language and units.
type line struct{ symbol, meaning, formula, numbers, value, unit string }

// linesOf words some steps, whose formulas may quote the earlier ones.
func linesOf(l i18n.Locale, earlier, steps []study.SpringStep) []line {
	const digits = 6
	var values []string
	for _, step := range slices.Concat(earlier, steps) {
		values = append(values, "{"+step.Symbol+"}", figure(l.Shown(step.Value, step.Dimension), digits))
	}
	numbers, symbols := strings.NewReplacer(values...), strings.NewReplacer("{", "", "}", "")
	lines := make([]line, len(steps))
	for i, step := range steps {
		lines[i] = line{
			symbol: step.Symbol, meaning: l.Say(meanings[step.Symbol]),
			value: numbers.Replace("{" + step.Symbol + "}"), unit: l.Unit(step.Dimension),
		}
		if strings.Contains(step.Formula, "{") {
			lines[i].formula, lines[i].numbers = symbols.Replace(step.Formula), numbers.Replace(step.Formula)
		}
	}
	return lines
}

// figure writes a number to so many digits, or all its whole ones, without grouping or trailing zeros.
func figure(value float64, digits int) string {
	whole := strconv.FormatFloat(value, 'f', 0, 64)
	if len(whole) >= digits {
		return whole
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', digits, 64), 64)
	return i18n.Plain(rounded)
}

func (l line) node() g.Node {
	return h.Div(h.Class("soil-step"),
		h.Dt(g.Text(l.meaning)),
		h.Dd(h.Var(g.Text(l.symbol)),
			g.If(l.formula != "", g.Group{h.Span(g.Text(" = " + l.formula)), h.Span(h.Class("muted"), g.Text(" = "+l.numbers))}),
			g.Text(" = "), h.Strong(g.Text(strings.TrimSpace(l.value+" "+l.unit)))))
}

// part is the steps that lead to one spring, or those that all share.
type part struct {
	id, title string
	lines     []line
}

func (s *screen) calculation(report *study.Foundation, body int) []part {
	steps := report.Working(body)
	parts := []part{{"common", s.T("Datos y valores comunes", "Data and common values"), linesOf(s.Locale, nil, steps.Common)}}
	for i, motion := range freedoms {
		parts = append(parts, part{motion.subscript, s.Say(motion.name), linesOf(s.Locale, steps.Common, steps.Freedoms[i])})
	}
	return parts
}

func (s *screen) calculationTitle(report *study.Foundation, body int) string {
	return s.Tf("Cálculo según %s", "Calculation by %s", s.Say(modelNames[report.Soil.Model])) + s.whichBody(report, body)
}

func (s *screen) unconfirmed() string {
	return s.T("Fórmulas no confirmadas con una fuente.", "Formulas not confirmed against a source.")
}

// working shows how the chosen body's springs were found.
func (s *screen) working(report *study.Foundation, body int) g.Node {
	if report.Soil.Model == model.Given {
		return nil
	}
	parts := s.calculation(report, body)
	copyAll := func() {
		var rows [][]string
		for _, p := range parts {
			rows = append(rows, []string{p.title})
			for _, l := range p.lines {
				rows = append(rows, []string{l.meaning, l.symbol, l.formula, l.numbers, l.value, l.unit})
			}
		}
		s.Copy(delimited.TSV(rows))
	}
	return h.Section(h.Class("card"), h.ID("soil-working"),
		h.Header(h.Class("heading"),
			h.H2(g.Text(s.calculationTitle(report, body))),
			s.Button(ui.Button{ID: "soil-working-copy", Label: s.T("Copiar", "Copy"), Icon: ui.IconCopy, Look: ui.Quiet, Do: copyAll})),
		g.If(report.Soil.Model == model.Barkan, ui.Muted(s.unconfirmed())),
		g.Map(parts, func(p part) g.Node {
			return s.Disclosure(ui.Disclosure{
				ID: "soil-working-" + p.id, Summary: g.Text(p.title), Open: p.id == "common" || p.id == "x",
				Body: func() g.Node { return h.Dl(h.Class("soil-steps"), g.Map(p.lines, line.node)) },
			})
		}))
}

func (s *screen) whichBody(report *study.Foundation, body int) string {
	if report.Kind == model.Mat {
		return ""
	}
	return s.Tf(", zapata %d", ", footing %d", body+1)
}
