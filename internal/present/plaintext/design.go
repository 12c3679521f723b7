package plaintext

import (
	"strings"
	"text/tabwriter"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/rebar"
)

// Design returns a concrete design as plain text: its verdict, schedules and quantities, the members that fail, and its basis.
func Design(l i18n.Locale, p *model.Project, r *design.Result) string {
	b, total := rebar.Building{Project: p, Result: r}, r.Summary.Total
	var text strings.Builder
	verdict := l.T("CUMPLE E.060", "PASSES E.060")
	switch _, colour := b.Verdict(l); colour {
	case tone.Fail:
		verdict = l.T("NO CUMPLE E.060", "FAILS E.060")
	case tone.Warn:
		verdict = l.T("INCOMPLETO", "INCOMPLETE")
	}
	text.WriteString(strings.TrimSpace(p.Name+"\n"+verdict) + l.Tf(" (elementos: %d, con refuerzo propuesto: %d, con avisos: %d, fallan: %d, de sección insuficiente: %d)\n",
		" (members: %d, with proposed steel: %d, with warnings: %d, failing: %d, too small: %d)\n", total.Members, total.Proposed, total.Warned, total.Failing, total.TooSmall))
	for _, part := range []model.Part{model.PartColumn, model.PartBeam, model.PartWall} {
		writeTable(&text, l, b.Schedule(l, part))
	}
	writeTable(&text, l, b.Quantities(l))
	var failing []*design.Member
	for _, m := range b.Ranked() {
		if m.Status == study.Failed {
			failing = append(failing, m)
		}
	}
	writeTable(&text, l, rebar.Members(l, p, l.T("Elementos que no cumplen", "Members that fail"), failing))
	return text.String() + "\n" + Checks(l, r.Checks) + "\n" + strings.Join(rebar.Assumptions(l), "\n") + "\n"
}

// writeTable aligns a table in columns, unless it is empty.
func writeTable(text *strings.Builder, l i18n.Locale, t table.Table) {
	if t.Rows == 0 {
		return
	}
	text.WriteString("\n" + t.Title + "\n")
	columns := tabwriter.NewWriter(text, 0, 0, 2, ' ', 0)
	for i, row := range t.Cells(l) {
		for j, cell := range row {
			number, isNumber := model.ParseNumber(cell)
			switch column := t.Columns[j]; {
			case i == 0 || !isNumber:
			case column.Decimals > 0:
				row[j] = i18n.Fixed(number, column.Decimals)
			case column.Dim != model.Plain:
				row[j] = l.Num(l.Stored(number, column.Dim), column.Dim)
			}
		}
		_, _ = columns.Write([]byte("  " + strings.Join(row, "\t") + "\n")) // a builder never fails
	}
	_ = columns.Flush()
}
