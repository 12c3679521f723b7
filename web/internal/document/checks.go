package document

import (
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/checklist"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Joined puts a separator between the texts that are not empty.
func Joined(separator string, texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), separator)
}

// Checks appends each check with its outcome, its article and its arithmetic.
func (d *Document) Checks(checks ...study.Check) {
	for _, c := range checks {
		heading := wording.Heading(d.Locale, c)
		d.Topic(heading.Title + " · Art.\u00a0" + heading.Article)
		if heading.Limit != "" {
			heading.Result += d.Tf(" (límite %s)", " (limit %s)", heading.Limit)
		}
		d.Toned(Lead, checklist.Tone(c.Status), Joined(" · ", heading.Status, heading.Result, heading.Place, heading.Gist, heading.Missing))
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
func (d *Document) CheckTable(title string, checks study.Checks) ui.Table {
	return ui.Table{Title: title, Rows: len(checks),
		Columns: []ui.Column{{Title: d.T("Verificación", "Check")}, {Title: d.T("Artículo", "Article")},
			{Title: d.T("Valor", "Value")}, {Title: d.T("Límite", "Limit")}, {Title: d.T("Estado", "Status")}},
		Row: func(i int) []ui.Cell {
			c := checks[i]
			h := wording.Heading(d.Locale, c)
			result, limit := ui.Str(h.Result), ui.Str(h.Limit)
			if c.Result != nil {
				result = ui.Worded(h.Result, "", c.Result.Value, c.Result.Dimension)
			}
			if sign, _, bounded := strings.Cut(h.Limit, "\u00a0"); bounded {
				limit = ui.Worded(h.Limit, sign, c.Limit, c.Result.Dimension)
			}
			return []ui.Cell{ui.Str(h.Title), ui.Str(h.Article), result, limit, ui.Str(h.Status).Toned(checklist.Tone(c.Status))}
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
			d.Toned(Bullet, ui.ToneOf(p), d.T("Aviso. ", "Warning. ")+text)
		}
	}
}
