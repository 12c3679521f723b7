package checklist

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// All renders every check under its topic, those that fail first.
func All(c *ui.Context, checks study.Checks) g.Node {
	ids := rowIDs(checks)
	return g.Map(wording.Sections(c.Locale, checks), func(section wording.Section) g.Node {
		return box(c, section.Title, g.Map(section.Checks, func(i int) g.Node { return row(c, ids[i], checks[i]) }))
	})
}

// Of renders the checks of some rules under a title, or nothing if there are none.
func Of(c *ui.Context, title string, checks study.Checks, rules ...study.Rule) g.Node {
	var rows g.Group
	for i, id := range rowIDs(checks) {
		if slices.Contains(rules, checks[i].Rule) {
			rows = append(rows, row(c, id, checks[i]))
		}
	}
	return g.If(len(rows) > 0, box(c, title, rows))
}

// Apart renders checks under a title, with ids of their own, beside a page that may list them too.
func Apart(c *ui.Context, id, title string, checks study.Checks) g.Node {
	var rows g.Group
	for i, own := range rowIDs(checks) {
		rows = append(rows, row(c, id+"-"+own, checks[i]))
	}
	return g.If(len(rows) > 0, box(c, title, rows))
}

// rowIDs names each row by its rule and direction, as check-e030-drift-X, so that it stays open across edits.
func rowIDs(checks study.Checks) []string {
	ids, seen := make([]string, len(checks)), map[string]int{}
	for i, check := range checks {
		id := strings.TrimSuffix("check-"+strings.ReplaceAll(string(check.Rule), ".", "-")+"-"+check.Direction, "-")
		if seen[id]++; seen[id] > 1 {
			id += "-" + strconv.Itoa(seen[id])
		}
		ids[i] = id
	}
	return ids
}

func box(c *ui.Context, title string, rows g.Node) g.Node {
	label := func(class, text string) g.Node { return h.Span(h.Class(class), h.Aria("hidden", "true"), g.Text(text)) }
	return h.Section(h.Class("checks"),
		h.Header(h.H2(g.Text(title)), label("value", c.T("Valor", "Value")), label("limit", c.T("Límite", "Limit")), label("article", c.T("Artículo", "Article"))),
		rows)
}

func row(c *ui.Context, id string, check study.Check) g.Node {
	heading := wording.Heading(c.Locale, check)
	cell := func(class string, content ...g.Node) g.Node { return h.Span(h.Class(class), g.Group(content)) }
	detail := strings.Join(slices.DeleteFunc([]string{heading.Place, heading.Gist, heading.Missing}, func(text string) bool { return text == "" }), " · ")
	return c.Disclosure(ui.Disclosure{
		ID: id, Open: check.Status == study.Failed,
		Summary: g.Group{
			cell("outcome "+string(check.Status)+"-outcome", ui.Badge(tone.OfStatus(check.Status), heading.Status)),
			cell("name", g.Text(heading.Title), g.If(detail != "", h.Small(g.Text(detail)))),
			cell("value", g.Text(heading.Result)), cell("limit", g.Text(heading.Limit)), cell("article", g.Text(heading.Clause())),
		},
		Body: func() g.Node { return working(c, check) },
	})
}

func working(c *ui.Context, check study.Check) g.Node {
	var body g.Group
	lines := wording.Working(c.Locale, check)
	for i := 0; i < len(lines); i++ {
		text := lines[i].Text
		if !lines[i].IsFormula {
			body = append(body, h.P(g.Text(text)))
			continue
		}
		for ; i+1 < len(lines) && lines[i+1].IsFormula; i++ {
			text += "\n" + lines[i+1].Text
		}
		body = append(body, ui.Formula(text))
	}
	if advice := wording.Advice(c.Locale, check); advice != "" {
		body = append(body, ui.Note(tone.Info, advice))
	}
	return body
}
