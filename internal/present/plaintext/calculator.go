package plaintext

import (
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/rebar"
)

// Calculator returns the calculator's sections and their loads as plain text, or nothing if there are none.
func Calculator(l i18n.Locale, p *model.Project, results []design.Calculation) string {
	if len(results) == 0 {
		return ""
	}
	var text strings.Builder
	trials := rebar.Trials(p.Calculator, results)
	writeTable(&text, l, rebar.TrialTable(l, trials))
	text.WriteString(rebar.TrialScope(l) + "\n")
	for _, t := range trials {
		if writeTable(&text, l, t.Table(l)); len(t.Loads) > 0 {
			text.WriteString(t.Signs(l) + "\n")
		}
	}
	return text.String()
}
