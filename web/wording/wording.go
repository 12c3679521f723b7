package wording

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// Problem returns a sentence with a problem's place, cause and cure.
func Problem(lang string, units model.Units, p model.Problem) string {
	return wording.Problem(locale(lang, units), p)
}

func locale(lang string, units model.Units) i18n.Locale {
	return i18n.Locale{Lang: i18n.ParseLang(lang), Units: units}
}
