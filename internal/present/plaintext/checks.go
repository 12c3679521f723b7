package plaintext

import (
	"strings"

	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// Checks returns a verdict's checks as plain text, the failures first. A check
// that fails or warns comes with its arithmetic and with what would help.
func Checks(l i18n.Locale, checks study.Checks) string {
	var text strings.Builder
	for i, section := range wording.Sections(l, checks) {
		if i > 0 {
			text.WriteString("\n")
		}
		text.WriteString(section.Title + "\n")
		for _, index := range section.Checks {
			writeCheck(&text, l, checks[index])
		}
	}
	return text.String()
}

func writeCheck(text *strings.Builder, l i18n.Locale, c study.Check) {
	heading := wording.Heading(l, c)
	line := "  [" + heading.Status + "] " + heading.Title
	if heading.Result != "" {
		line += ": " + heading.Result
	}
	if heading.Limit != "" {
		line += l.Tf(" (límite %s)", " (limit %s)", heading.Limit)
	}
	if heading.Place != "" {
		line += ". " + heading.Place
	}
	if heading.Gist != "" {
		line += ". " + heading.Gist
	}
	text.WriteString(line + ". " + heading.Clause() + "\n")

	details := []string{heading.Missing}
	if c.Status == study.Failed || c.Status == study.Warned {
		for _, step := range wording.Working(l, c) {
			details = append(details, step.Text)
		}
	}
	for _, detail := range append(details, wording.Advice(l, c)) {
		if detail != "" {
			text.WriteString("      " + detail + "\n")
		}
	}
}
