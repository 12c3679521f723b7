package plaintext

import (
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/verdict"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/overall"
)

// Verdict returns a building's one verdict as plain text: its parts, what decides them, and what was not checked.
func Verdict(l i18n.Locale, p *model.Project, v *verdict.Verdict) string {
	var text strings.Builder
	status, _ := overall.Status(l, v.Status)
	text.WriteString(strings.TrimSpace(p.Name+"\n"+strings.ToUpper(status)) + "\n" + overall.NotIncluded(l, v) + ".\n")
	writeTable(&text, l, overall.Parts(l, v))
	for _, part := range v.Parts {
		if len(part.Checks) > 0 {
			text.WriteString("\n" + overall.Name(l, &part) + "\n")
		}
		for _, c := range part.Checks {
			writeCheck(&text, l, c)
		}
	}
	writeTable(&text, l, overall.Members(l, p, v))
	for i, omission := range overall.Omissions(l, v) {
		if i == 0 {
			text.WriteString("\n" + l.T("Qué no se verificó", "What was not checked") + "\n")
		}
		text.WriteString("  " + omission + "\n")
	}
	return text.String()
}
