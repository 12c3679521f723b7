package document

import (
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// Joined puts a separator between the texts that are not empty.
func Joined(separator string, texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), separator)
}

// Checks appends each check with its outcome, its article and its arithmetic.
func (d *Document) Checks(checks ...study.Check) {
	for _, c := range checks {
		heading := wording.Heading(d.Locale, c)
		d.Topic(heading.Title + " · " + heading.Clause())
		if heading.Limit != "" {
			heading.Result += d.Tf(" (límite %s)", " (limit %s)", heading.Limit)
		}
		d.Toned(Lead, tone.OfStatus(c.Status), Joined(" · ", heading.Status, heading.Result, heading.Place, heading.Gist, heading.Missing))
		for _, line := range wording.Working(d.Locale, c) {
			if line.IsFormula {
				d.Add(Formula, line.Text)
			} else {
				d.Add(Body, line.Text)
			}
		}
		d.Add(Remark, wording.Advice(d.Locale, c))
	}
}

// CheckTable lists checks a line each.
func (d *Document) CheckTable(title string, checks study.Checks) table.Table {
	return table.Table{Title: title, Rows: len(checks),
		Columns: []table.Column{{Title: d.T("Verificación", "Check")}, {Title: d.T("Artículo", "Article")},
			{Title: d.T("Valor", "Value")}, {Title: d.T("Límite", "Limit")}, {Title: d.T("Estado", "Status")}},
		Row: func(i int) []table.Cell {
			c := checks[i]
			h := wording.Heading(d.Locale, c)
			result, limit := table.Str(h.Result), table.Str(h.Limit)
			if c.Result != nil {
				result = table.Worded(h.Result, "", c.Result.Value, c.Result.Dimension)
			}
			if sign, _, bounded := strings.Cut(h.Limit, "\u00a0"); bounded {
				limit = table.Worded(h.Limit, sign, c.Limit, c.Result.Dimension)
			}
			return []table.Cell{table.Str(h.Title), table.Str(h.Article), result, limit, table.Str(h.Status).Toned(tone.OfStatus(c.Status))}
		}}
}

// Problems appends a list of warnings and notes, each once in a chapter. A chapter must have begun.
func (d *Document) Problems(problems model.Problems) {
	for _, p := range problems {
		switch text := wording.Problem(d.Locale, p); {
		case d.said[text]:
		case p.Severity == model.Note:
			d.said[text] = true
			d.Add(Bullet, text)
		default:
			d.said[text] = true
			d.Toned(Bullet, tone.OfProblem(p), d.T("Aviso. ", "Warning. ")+text)
		}
	}
}
