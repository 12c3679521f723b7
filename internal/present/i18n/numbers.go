package i18n

import (
	"math"
	"strconv"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
)

// unit is how a dimension is shown. Results get `digits` significant digits,
// but never fewer than `least` decimals nor more than `most`.
type unit struct {
	tonf, kN            string
	factor              float64
	digits, least, most int
}

var units = map[model.Dimension]unit{
	model.Plain:         {"", "", 1, 3, 0, 4},
	model.Count:         {"", "", 1, 1, 0, 0},
	model.Share:         {"%", "%", 100, 1, 1, 1},
	model.Drift:         {"", "", 1, 1, 5, 5},
	model.Length:        {"m", "m", 1, 3, 2, 3},
	model.Size:          {"cm", "cm", 100, 3, 1, 3},
	model.Area:          {"m²", "m²", 1, 3, 2, 4},
	model.SectionArea:   {"cm²", "cm²", 1e4, 3, 0, 2},
	model.Inertia:       {"m⁴", "m⁴", 1, 4, 0, 9},
	model.Angle:         {"°", "°", 1, 2, 0, 1},
	model.Time:          {"s", "s", 1, 3, 3, 3},
	model.Frequency:     {"Hz", "Hz", 1, 3, 2, 3},
	model.Velocity:      {"m/s", "m/s", 1, 3, 0, 4},
	model.Acceleration:  {"m/s²", "m/s²", 1, 3, 2, 4},
	model.InG:           {"g", "g", 1, 3, 3, 4},
	model.Force:         {"tonf", "kN", 1, 4, 1, 2},
	model.Moment:        {"tonf·m", "kN·m", 1, 4, 1, 2},
	model.LineLoad:      {"tonf/m", "kN/m", 1, 3, 2, 3},
	model.Pressure:      {"tonf/m²", "kN/m²", 1, 3, 0, 3},
	model.Stress:        {"kgf/cm²", "MPa", 1, 3, 0, 2},
	model.UnitWeight:    {"tonf/m³", "kN/m³", 1, 3, 1, 2},
	model.Spring:        {"tonf/m", "kN/m", 1, 4, 0, 2},
	model.RotarySpring:  {"tonf·m/rad", "kN·m/rad", 1, 4, 0, 2},
	model.Dashpot:       {"tonf·s/m", "kN·s/m", 1, 4, 0, 2},
	model.RotaryDashpot: {"tonf·m·s/rad", "kN·m·s/rad", 1, 4, 0, 2},
	model.Mass:          {"tonf·s²/m", "t", 1, 4, 1, 3},
	model.PolarMass:     {"tonf·s²·m", "t·m²", 1, 4, 1, 3},
}

// Unit returns the symbol that values of a dimension are shown with.
func (l Locale) Unit(d model.Dimension) string {
	if l.Units == model.TonfM {
		return units[d].tonf
	}
	return units[d].kN
}

// Shown converts a value in kN, m and s to the unit that it is shown in.
func (l Locale) Shown(value float64, d model.Dimension) float64 {
	switch {
	case d == model.Stress && l.Units == model.TonfM:
		return value / model.Gravity / 10
	case d == model.Stress:
		return value / 1000
	case d.IsForce():
		return value / l.Units.Force()
	}
	return value * units[d].factor
}

// Stored is the inverse of [Locale.Shown]. It gives, to the last bit, what
// reading the same value from a project file gives.
func (l Locale) Stored(shown float64, d model.Dimension) float64 {
	switch {
	case d == model.Stress && l.Units == model.TonfM:
		return round(shown*10, 15) * model.Gravity
	case d == model.Stress:
		return round(shown*1000, 15)
	case d.IsForce():
		return shown * l.Units.Force()
	}
	return round(shown/units[d].factor, 15)
}

// Num writes a result without its unit, with the digits that suit its dimension.
func (l Locale) Num(value float64, d model.Dimension) string {
	return Fixed(l.Shown(value, d), l.Decimals(value, d))
}

// Decimals returns how many decimals suit a result. A coefficient that ends soon after them, as 0.1875, keeps them all.
func (l Locale) Decimals(value float64, d model.Dimension) int {
	const longestCoefficient = 5
	u := units[d]
	usual := min(u.most, max(u.least, decimalsFor(l.Shown(value, d), u.digits)))
	if (d == model.Plain || d == model.InG) && math.Abs(value) < 1 {
		for decimals := usual; decimals <= longestCoefficient; decimals++ {
			if math.Abs(math.Remainder(value*math.Pow10(decimals), 1)) < 1e-9 {
				return decimals
			}
		}
	}
	return usual
}

// Qty writes a result with its unit.
func (l Locale) Qty(value float64, d model.Dimension) string {
	return l.WithUnit(l.Num(value, d), d)
}

// Exact writes an input as it was typed: all its digits, no unit and no grouping.
func (l Locale) Exact(value float64, d model.Dimension) string {
	return Plain(round(l.Shown(value, d), 9))
}

// WithUnit appends a dimension's unit to a number that is already written.
func (l Locale) WithUnit(number string, d model.Dimension) string {
	symbol := l.Unit(d)
	if symbol == "" || d == model.Angle {
		return number + symbol
	}
	return number + "\u00a0" + symbol
}

// Heading appends a dimension's unit to the title of a column or an axis.
func (l Locale) Heading(title string, d model.Dimension) string {
	if symbol := l.Unit(d); symbol != "" {
		return title + " (" + symbol + ")"
	}
	return title
}

// Fixed writes a number with a given count of decimals. Both languages use the
// point, as Peruvian engineers do, and thin spaces between thousands.
func Fixed(value float64, decimals int) string {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return "—"
	}
	text := strconv.FormatFloat(roundHalfUp(math.Abs(value), decimals), 'f', decimals, 64)
	isZero := strings.Trim(text, "0.") == ""
	if whole, _, _ := strings.Cut(text, "."); len(whole) > 4 {
		for at := len(whole) - 3; at > 0; at -= 3 {
			text = text[:at] + "\u202f" + text[at:]
		}
	}
	if value < 0 && !isZero {
		return "−" + text
	}
	return text
}

// roundHalfUp rounds a magnitude as by hand: a decimal half goes up, even where binary round-off left it just short.
func roundHalfUp(size float64, decimals int) float64 {
	const roundOff, mostUnits = 1e-13, 1e10
	scale := math.Pow10(decimals)
	if size*scale > mostUnits {
		return size
	}
	return math.Floor(size*scale*(1+roundOff)+0.5) / scale
}

// Significant writes a number with at least the given count of significant digits.
func Significant(value float64, digits int) string {
	return Fixed(value, min(12, max(0, decimalsFor(value, digits))))
}

// Plain writes a number for a spreadsheet or a field, to 12 digits.
func Plain(value float64) string {
	if value == 0 {
		return "0"
	}
	if size := math.Abs(value); size < 1e-9 || size > 1e15 {
		return strconv.FormatFloat(value, 'g', 12, 64)
	}
	return strconv.FormatFloat(round(value, 12), 'f', -1, 64)
}

func decimalsFor(value float64, digits int) int {
	if value == 0 {
		return digits - 1
	}
	return digits - 1 - int(math.Floor(math.Log10(math.Abs(value))+1e-12))
}

func round(value float64, digits int) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', digits-1, 64), 64)
	return rounded
}
