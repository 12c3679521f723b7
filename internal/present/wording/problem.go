package wording

import (
	"strconv"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// causes words each kind of problem: its cause, then its cure. {0}, {1}… stand
// for its arguments. The place is put in front, so a text starts in lower case.
type causes map[model.Kind]i18n.Text

var allCauses = causes{}

// explain adds one area's causes. Each area's file calls it from init.
func explain(area causes) {
	for kind, text := range area {
		allCauses[kind] = text
	}
}

// Problem returns a sentence with the place, the cause and the cure.
func Problem(l i18n.Locale, p model.Problem) string {
	text, known := allCauses[p.Kind]
	if !known {
		return p.Error()
	}
	sentence := Fill(l, text, namedArgs(l, p)...)
	if place := Place(l, p.Place); place != "" {
		sentence = place + ": " + sentence
	}
	return Capitalise(sentence)
}

// Error words every problem that an error holds, in one paragraph.
func Error(l i18n.Locale, err error) string {
	var sentences []string
	for _, p := range model.ProblemsOf(err) {
		sentences = append(sentences, Problem(l, p))
	}
	return strings.Join(sentences, " ")
}

// Fill puts arguments in the place of {0}, {1}…, numbers with their units.
func Fill(l i18n.Locale, text i18n.Text, args ...model.Arg) string {
	pairs := make([]string, 0, 2*len(args))
	for i, arg := range args {
		value := arg.Text
		if arg.IsNumber {
			value = l.Qty(arg.Number, arg.Dimension)
		}
		pairs = append(pairs, "{"+strconv.Itoa(i)+"}", value)
	}
	return strings.NewReplacer(pairs...).Replace(l.Say(text))
}

// Capitalise makes the first letter a capital.
func Capitalise(text string) string {
	for i := range text {
		if i > 0 {
			return strings.ToUpper(text[:i]) + text[i:]
		}
	}
	return strings.ToUpper(text)
}
