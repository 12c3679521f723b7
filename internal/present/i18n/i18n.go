package i18n

import (
	"fmt"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
)

// Lang is a language, by its two-letter code.
type Lang string

// The languages.
const (
	Spanish Lang = "es"
	English Lang = "en"
)

// ParseLang reads a tag such as "en-GB" or "es_PE.UTF-8". All but English is Spanish.
func ParseLang(tag string) Lang {
	if strings.HasPrefix(strings.ToLower(tag), string(English)) {
		return English
	}
	return Spanish
}

// Text is one text in both languages.
type Text struct{ ES, EN string }

// Locale is how one reader wants text and numbers.
type Locale struct {
	Lang  Lang
	Units model.Units

	building *model.Project
}

// About returns the locale for texts on one project, whose axes and piers name its members. It may be nil.
func (l Locale) About(p *model.Project) Locale {
	l.building = p
	return l
}

// Building returns the project that the texts are about, or nil.
func (l Locale) Building() *model.Project { return l.building }

// NewLocale returns the locale of a language's tag, as [ParseLang] reads it.
func NewLocale(tag string, units model.Units) Locale {
	return Locale{Lang: ParseLang(tag), Units: units}
}

// T returns the text in the reader's language.
func (l Locale) T(es, en string) string {
	if l.Lang == English {
		return en
	}
	return es
}

// Tf formats the text in the reader's language, like fmt.Sprintf.
func (l Locale) Tf(es, en string, args ...any) string { return fmt.Sprintf(l.T(es, en), args...) }

// Say returns a stored text in the reader's language.
func (l Locale) Say(t Text) string { return l.T(t.ES, t.EN) }

// List joins items as "a, b and c".
func (l Locale) List(items []string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + l.T(" y ", " and ") + items[last]
}
