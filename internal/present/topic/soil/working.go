package soil

import (
	"slices"
	"strconv"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Line is a step of a calculation, in the reader's language and units.
type Line struct{ Symbol, Meaning, Formula, Numbers, Value, Unit string }

// linesOf words some steps, whose formulas may quote the earlier ones.
func linesOf(l i18n.Locale, earlier, steps []study.SpringStep) []Line {
	const digits = 6
	var values []string
	for _, step := range slices.Concat(earlier, steps) {
		values = append(values, "{"+step.Symbol+"}", figure(l.Shown(step.Value, step.Dimension), digits))
	}
	numbers, symbols := strings.NewReplacer(values...), strings.NewReplacer("{", "", "}", "")
	lines := make([]Line, len(steps))
	for i, step := range steps {
		lines[i] = Line{
			Symbol: step.Symbol, Meaning: l.Say(meanings[step.Symbol]),
			Value: numbers.Replace("{" + step.Symbol + "}"), Unit: l.Unit(step.Dimension),
		}
		if strings.Contains(step.Formula, "{") {
			lines[i].Formula, lines[i].Numbers = symbols.Replace(step.Formula), numbers.Replace(step.Formula)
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

// Part is the steps that lead to one spring, or those that all share.
type Part struct {
	ID, Title string
	Lines     []Line
}

// Calculation works out a body's springs, step by step.
func Calculation(l i18n.Locale, report *study.Foundation, body int) []Part {
	steps := report.Working(body)
	parts := []Part{{"common", l.T("Datos y valores comunes", "Data and common values"), linesOf(l, nil, steps.Common)}}
	for i, motion := range Freedoms {
		parts = append(parts, Part{motion.Subscript, l.Say(motion.Name), linesOf(l, steps.Common, steps.Freedoms[i])})
	}
	return parts
}

// CalculationTitle is that of a [Calculation].
func CalculationTitle(l i18n.Locale, report *study.Foundation, body int) string {
	return l.Tf("Cálculo según %s", "Calculation by %s", l.Say(ModelNames[report.Soil.Model])) + whichBody(l, report, body)
}

// Unconfirmed is the caveat on Barkan's formulas.
func Unconfirmed(l i18n.Locale) string {
	return l.T("Fórmulas no confirmadas con una fuente.", "Formulas not confirmed against a source.")
}

func whichBody(l i18n.Locale, report *study.Foundation, body int) string {
	if report.Kind == model.Mat {
		return ""
	}
	return l.Tf(", zapata %d", ", footing %d", body+1)
}
