package compare

import (
	"strings"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// readList reads options that are set apart by spaces, or by a semicolon or a comma before a space. Repeats are dropped.
func readList(l i18n.Locale, text string, read func(word string) ([]scenario, string)) (options []scenario, refusal string) {
	for word := range strings.FieldsSeq(strings.ReplaceAll(text, ";", " ")) {
		more, refusal := read(strings.TrimSuffix(word, ","))
		if refusal != "" {
			return nil, l.Tf("«%s»: %s", "“%s”: %s", word, refusal)
		}
		options = withValues(options, more...)
	}
	if len(options) == 0 {
		return nil, l.T("Escriba al menos un valor.", "Type at least one value.")
	}
	return options, ""
}

// readNumbers also takes, for whole numbers, ranges such as 5-10 and bare commas.
func readNumbers(l i18n.Locale, text string, scalar *comparison.Scalar) ([]scenario, string) {
	if scalar.Dim == model.Count {
		text = strings.NewReplacer(",", " ", "–", "-", " - ", "-").Replace(text)
	}
	return readList(l, text, func(word string) (options []scenario, refusal string) {
		from, to, isRange := strings.Cut(word, "-")
		if !isRange || scalar.Dim != model.Count {
			from, to = word, word
		}
		first, refusal := ui.ReadNumber(l, from, scalar.Dim, ui.Between(scalar.Min, scalar.Max))
		if refusal != "" {
			return nil, refusal
		}
		last, refusal := ui.ReadNumber(l, to, scalar.Dim, ui.Between(scalar.Min, scalar.Max))
		for value := min(first, last); value <= max(first, last); value++ {
			options = append(options, scalar.Make(value))
		}
		return options, refusal
	})
}

func readSizes(l i18n.Locale, text, section string) ([]scenario, string) {
	text = strings.NewReplacer(" x ", "x", " × ", "x", "×", "x", "X", "x", "*", "x").Replace(text)
	return readList(l, text, func(word string) ([]scenario, string) {
		width, depth, isPair := strings.Cut(word, "x")
		if !isPair {
			return nil, l.T("Escriba los dos lados, como 40x60.", "Type both sides, as 40x60.")
		}
		b, refusal := ui.ReadNumber(l, width, model.Size, sides)
		if refusal != "" {
			return nil, refusal
		}
		h, refusal := ui.ReadNumber(l, depth, model.Size, sides)
		return []scenario{{Sizes: []model.SectionSize{{Section: section, B: b, H: h}}}}, refusal
	})
}

func listField(c *ui.Context, field ui.Text, words []string, read func(string) ([]scenario, string), set func([]scenario)) g.Node {
	field.Value, field.OnLeave = strings.Join(words, " "), true
	field.Check = func(text string) string {
		_, refusal := read(text)
		return refusal
	}
	field.Set = func(text string) {
		options, _ := read(text)
		set(options)
	}
	return c.Text(field)
}

func numberList(c *ui.Context, id string, scalar *comparison.Scalar, options []scenario, set func([]scenario)) g.Node {
	field := ui.Text{ID: id + "-values", Label: c.Heading(c.T("Valores", "Values"), scalar.Dim), Hint: c.T("Separados por espacios.", "Set apart by spaces.")}
	if scalar.Dim == model.Count {
		field.Hint = c.T("Separados por espacios, o un rango: 5-10.", "Set apart by spaces, or a range: 5-10.")
	}
	var words []string
	for _, option := range options {
		words = append(words, c.Exact(scalar.Get(option), scalar.Dim))
	}
	return listField(c, field, words, func(text string) ([]scenario, string) { return readNumbers(c.Locale, text, scalar) }, set)
}

func sizeList(c *ui.Context, id string, p *model.Project, options []scenario, set func([]scenario)) g.Node {
	var words []string
	for _, option := range options {
		words = append(words, comparison.Sides(c.Locale, option.Sizes[0]))
	}
	section := options[0].Sizes[0].Section
	return g.Group{
		sectionList(c, id+"-section", p, section, func(s *model.Section) { set(comparison.LargerSizes(s)) }),
		listField(c, ui.Text{ID: id + "-values", Label: c.Heading(c.T("Lados b × h", "Sides b × h"), model.Size), Hint: c.T("Separados por espacios: 40x40 40x60.", "Set apart by spaces: 40x40 40x60.")},
			words, func(text string) ([]scenario, string) { return readSizes(c.Locale, text, section) }, set),
	}
}
