package wording

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/plaintext"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	released "github.com/deriva-sismo/deriva/web/internal/comparison"
)

// Problem returns a sentence with a problem's place, cause and cure.
func Problem(lang string, units model.Units, p model.Problem) string {
	return wording.Problem(i18n.NewLocale(lang, units), p)
}

// Summary returns a project's verdict and main figures as plain text, in the project's units.
func Summary(lang string, p *model.Project, r *study.Result) string {
	return plaintext.Summary(i18n.NewLocale(lang, p.Units).About(p), p, r)
}

// Checks returns a verdict's checks as plain text, the failures first. A check
// that fails or warns comes with its arithmetic and with what would help.
func Checks(lang string, units model.Units, checks study.Checks) string {
	return plaintext.Checks(i18n.NewLocale(lang, units), checks)
}

// Design returns a concrete design as plain text: its verdict, schedules and quantities, the members that fail, and its basis.
func Design(lang string, p *model.Project, r *design.Result) string {
	return plaintext.Design(i18n.NewLocale(lang, p.Units).About(p), p, r)
}

// Compared is an analysed scenario. The base project's has no name.
type Compared = released.Entry

// ComparisonCSV returns the verdicts and the main results of some scenarios, with
// their differences from the one at an index, if that is not negative. The steel of those that have it follows.
func ComparisonCSV(lang string, units model.Units, entries []Compared, reference int) string {
	converted := make([]comparison.Entry, len(entries))
	for i, entry := range entries {
		converted[i] = comparison.Entry(entry)
	}
	return plaintext.ComparisonCSV(i18n.NewLocale(lang, units), converted, reference)
}

// SweepCSV returns a row for each variant of a project's sweep.
func SweepCSV(lang string, p *model.Project, variants []study.Variant) string {
	return plaintext.SweepCSV(i18n.NewLocale(lang, p.Units), p, variants)
}

// SweepOptions names the option that a variant takes of each parameter.
func SweepOptions(lang string, p *model.Project, choice study.Choice) (labels []string) {
	return plaintext.SweepOptions(i18n.NewLocale(lang, p.Units), p, choice)
}
