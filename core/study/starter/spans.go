package starter

import (
	"math"
	"strconv"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/plane"
)

// Problems of typed spans.
const (
	NoSpans        model.Kind = "starter.noSpans"
	UnreadableSpan model.Kind = "starter.unreadableSpan" // the word
	UnlikelySpan   model.Kind = "starter.unlikelySpan"   // value, least, greatest
	TooManySpans   model.Kind = "starter.tooManySpans"   // the most
)

const (
	shortestSpan, longestSpan = 0.1, 30.0
	mostSpans                 = 40
)

// ParseSpans reads the distances between axes, in m, as people say them:
// "4.75 4.75 3", "4,75; 3", "5 + 4 + 5" or "3x5", which is three spans of 5 m.
func ParseSpans(text string) ([]float64, error) {
	var spans []float64
	for _, word := range spanWords(text) {
		count, span, ok := readSpan(word)
		switch {
		case !ok:
			return nil, UnreadableSpan.At(model.Place{}, model.Text(word))
		case count > float64(mostSpans-len(spans)):
			return nil, TooManySpans.At(model.Place{}, model.Int(mostSpans))
		}
		for range int(count) {
			spans = append(spans, span)
		}
	}
	if err := checkSpans(spans, shortestSpan, longestSpan); err != nil {
		return nil, err
	}
	return spans, nil
}

func checkSpans(spans []float64, least, greatest float64) error {
	if len(spans) == 0 {
		return NoSpans.At(model.Place{})
	}
	for _, span := range spans {
		if !(span >= least && span <= greatest) {
			return UnlikelySpan.At(model.Place{}, metres(span), metres(least), metres(greatest))
		}
	}
	return nil
}

func metres(value float64) model.Arg { return model.Number(value, model.Length) }

// spanWords cuts a text into words such as "4.75" and "3x5". A comma is a decimal
// mark only where it is the one mark of a number and has a digit after it.
func spanWords(text string) []string {
	text = strings.NewReplacer("×", "x", "*", "x", "@", "x", " de ", "x", " of ", "x", "m", " ", ";", " ", "+", " ").
		Replace(strings.ToLower(text))
	text = strings.Join(strings.Fields(text), " ")
	text = strings.ReplaceAll(strings.ReplaceAll(text, " x", "x"), "x ", "x")
	var words []string
	for word := range strings.FieldsSeq(text) {
		word = strings.TrimRight(word, ",")
		isList := strings.Count(word, ",") > 1 || strings.Contains(word, ".") || strings.Count(word, "x") > 1
		words = append(words, strings.FieldsFunc(word, func(r rune) bool { return isList && r == ',' })...)
	}
	return words
}

// readSpan reads "5", "3x5" or "4.5x3". The count comes first unless only the second number is whole.
func readSpan(word string) (count, span float64, ok bool) {
	first, second, repeats := strings.Cut(word, "x")
	if !repeats {
		first, second = "1", word
	}
	count, countRead := model.ParseNumber(first)
	span, spanRead := model.ParseNumber(second)
	if strings.ContainsAny(first, ".,") && !strings.ContainsAny(second, ".,") {
		count, span = span, count
	}
	return count, span, countRead && spanRead && count >= 1 && count == math.Trunc(count)
}

// FormatSpans writes spans as [ParseSpans] reads them, with three or more equal ones as "3x5".
func FormatSpans(spans []float64) string {
	var words []string
	for i := 0; i < len(spans); {
		word, run := strconv.FormatFloat(spans[i], 'f', -1, 64), 1
		for i+run < len(spans) && spans[i+run] == spans[i] {
			run++
		}
		if run < 3 {
			run = 1
		} else {
			word = strconv.Itoa(run) + "x" + word
		}
		words, i = append(words, word), i+run
	}
	return strings.Join(words, " ")
}

// Axes returns the positions of the axes that spans separate, the first at origin.
func Axes(origin float64, spans []float64) []float64 {
	axes := []float64{origin}
	for i, span := range spans {
		axes = append(axes, Tidy(axes[i]+span))
	}
	return axes
}

// Spans returns the distances between consecutive axes.
func Spans(axes []float64) []float64 {
	var spans []float64
	for i := 1; i < len(axes); i++ {
		spans = append(spans, Tidy(axes[i]-axes[i-1]))
	}
	return spans
}

// Tidy rounds a length to the micrometre, so that 0.1 + 0.2 is stored and shown as 0.3.
func Tidy(length float64) float64 { return plane.Tidy(length) }

// roundUp returns the least multiple of step that is not below value.
func roundUp(value, step float64) float64 { return Tidy(math.Ceil(value/step-1e-9) * step) }

// roundDown returns the greatest multiple of step that is not above value.
func roundDown(value, step float64) float64 { return Tidy(math.Floor(value/step+1e-9) * step) }
