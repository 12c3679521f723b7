package chart

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// span is a range of values. It is empty while low is above high.
type span struct{ low, high float64 }

func emptySpan() span { return span{math.Inf(1), math.Inf(-1)} }

// scale places the values of an axis on the screen.
type scale struct {
	Axis
	span
	// factor turns a value into the reader's unit.
	factor float64
	// start and end are the positions on the screen of low and high.
	start, end float64
}

func newScale(l i18n.Locale, a Axis) scale {
	a.Unit = cmp.Or(a.Unit, l.Unit(a.Dim))
	return scale{Axis: a, span: emptySpan(), factor: cmp.Or(a.Factor, l.Shown(1, a.Dim))}
}

func (s *scale) title() string {
	if s.Unit == "" {
		return s.Label
	}
	return s.Label + " (" + s.Unit + ")"
}

func (s *scale) isFixed() bool { return s.Max > s.Min && (!s.Log || s.Min > 0) }

func (s *scale) include(values ...float64) {
	for _, value := range values {
		if math.Abs(value) < 1e300 && (!s.Log || value > 1e-300) {
			s.low, s.high = min(s.low, value), max(s.high, value)
		}
	}
}

// settle gives the range some breadth and, if asked, rounds its ends outwards.
func (s *scale) settle(round bool) {
	const mostDecades = 9
	switch {
	case s.isFixed():
		s.span = span{s.Min, s.Max}
		return
	case s.low > s.high && s.Log:
		s.span = span{0.1, 1}
	case s.low > s.high || s.low == 0 && s.high == 0:
		s.span = span{0, 1 / s.factor}
	case s.high-s.low <= 1e-9*math.Abs(s.high):
		s.span = span{s.low - math.Abs(s.low)/10, s.high + math.Abs(s.high)/10}
	}
	low, high := s.low*s.factor, s.high*s.factor
	switch {
	case !round:
		return
	case s.Log:
		low, high = 1/roundUpTo125(1.02/max(low, high*math.Pow10(-mostDecades))), roundUpTo125(1.02*high)
	default:
		// Data that end on a tick get some air, but zero stays on the edge.
		step, air := roundUpTo125((high-low)/12), (high-low)/50
		if low != 0 {
			low = math.Floor((low-air)/step) * step
		}
		if high != 0 {
			high = math.Ceil((high+air)/step) * step
		}
	}
	s.span = span{low / s.factor, high / s.factor}
}

// roundUpTo125 returns the least of …, 0.5, 1, 2, 5, 10, … that is not below a positive value.
func roundUpTo125(value float64) float64 {
	decade := math.Pow10(int(math.Floor(math.Log10(value))))
	for _, multiple := range []float64{1, 2, 5} {
		if multiple*decade >= value*(1-1e-9) {
			return multiple * decade
		}
	}
	return 10 * decade
}

// share returns how far along the axis a value lies: 0 at low and 1 at high.
func (s *scale) share(value float64) float64 {
	if s.Log {
		return math.Log(value/s.low) / math.Log(s.high/s.low)
	}
	if s.Reversed {
		return (s.high - value) / (s.high - s.low)
	}
	return (value - s.low) / (s.high - s.low)
}

func (s *scale) valueOfShare(share float64) float64 {
	if s.Log {
		return s.low * math.Pow(s.high/s.low, share)
	}
	if s.Reversed {
		share = 1 - share
	}
	return s.low + share*(s.high-s.low)
}

func (s *scale) position(value float64) float64 { return s.start + s.share(value)*(s.end-s.start) }

func (s *scale) valueAt(position float64) float64 {
	return s.valueOfShare((position - s.start) / (s.end - s.start))
}

func (s *scale) shows(value float64) bool {
	share := s.share(value)
	return share >= -1e-9 && share <= 1+1e-9
}

// tick is a line of the grid. A minor one has no label.
type tick struct {
	value float64
	label string
}

// ticks returns the ticks of an axis with room for a given number of labels.
func (s *scale) ticks(room float64) []tick {
	room = max(room, 2)
	switch {
	case len(s.Names) > 0:
		return s.namedTicks(room)
	case s.Log && s.high/s.low >= 8:
		return s.logTicks(room)
	}
	low, high := s.low*s.factor, s.high*s.factor
	step := roundUpTo125((high - low) / room)
	// One tick alone gives no scale.
	for high > low && math.Floor(high/step+1e-9)-math.Ceil(low/step-1e-9) < 1 {
		step = roundUpTo125(step / 2.6)
	}
	if s.Dim == model.Count {
		step = max(step, 1)
	}
	decimals := max(0, -int(math.Floor(math.Log10(step)+1e-9)))
	var ticks []tick
	first := math.Ceil(low/step - 1e-9)
	for i := range int(high/step+1e-9-first) + 1 {
		shown := (first + float64(i)) * step
		label := i18n.Fixed(shown, decimals)
		if shown == 0 || decimals > 6 || step >= 1e7 {
			label = compact(shown)
		}
		if s.shows(shown / s.factor) {
			ticks = append(ticks, tick{shown / s.factor, label})
		}
	}
	return ticks
}

func (s *scale) namedTicks(room float64) []tick {
	every := int(math.Ceil(float64(len(s.Names)) / room))
	var ticks []tick
	for i := len(s.Names); i > 0; i -= every {
		if s.shows(float64(i)) {
			ticks = append(ticks, tick{float64(i), s.Names[i-1]})
		}
	}
	return ticks
}

func (s *scale) logTicks(room float64) []tick {
	low, high := math.Log10(s.low*s.factor), math.Log10(s.high*s.factor)
	perDecade := room / (high - low)
	every := int(math.Ceil(1 / perDecade))
	var ticks []tick
	for exponent := int(math.Floor(low)); exponent <= int(math.Ceil(high)); exponent++ {
		for multiple := 1; multiple <= 9; multiple++ {
			shown := float64(multiple) * math.Pow10(exponent)
			switch {
			case !s.shows(shown / s.factor):
			case multiple == 1 && exponent%every == 0, (multiple == 2 || multiple == 5) && (perDecade >= 2.5 || high-low < 2):
				ticks = append(ticks, tick{shown / s.factor, compact(shown)})
			case multiple == 1 || perDecade >= 1:
				ticks = append(ticks, tick{value: shown / s.factor})
			}
		}
	}
	return ticks
}

// compact writes a number to four digits, with a power of ten if it is very large or small.
func compact(value float64) string {
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(value, 'e', 3, 64), "e")
	power, _ := strconv.Atoi(exponent)
	trimmed := func(number string) string {
		if strings.Contains(number, ".") {
			number = strings.TrimSuffix(strings.TrimRight(number, "0"), ".")
		}
		return strings.Replace(number, "-", "−", 1)
	}
	if power > -5 && power < 7 {
		return trimmed(i18n.Significant(value, 4))
	}
	raised := strings.Map(func(r rune) rune {
		return []rune("⁻⁰¹²³⁴⁵⁶⁷⁸⁹")[strings.IndexRune("-0123456789", r)]
	}, strconv.Itoa(power))
	return strings.TrimPrefix(trimmed(mantissa)+"×10"+raised, "1×")
}

// words writes a value with its unit, to the digits that the axis lets one tell apart.
func (s *scale) words(value float64) string {
	if i := int(math.Round(value)); i >= 1 && i <= len(s.Names) {
		return s.Names[i-1]
	}
	if value == 0 && len(s.Names) > 0 {
		return "Base"
	}
	text := compact(value * s.factor)
	if breadth := (s.high - s.low) * s.factor; !s.Log && s.Dim != model.Count && breadth > 1e-5 && breadth < 1e7 {
		text = i18n.Fixed(value*s.factor, max(0, 3-int(math.Floor(math.Log10(breadth)))))
	}
	if s.Unit == "" {
		return text
	}
	return text + "\u00a0" + s.Unit
}
