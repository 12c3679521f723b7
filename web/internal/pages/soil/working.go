package soil

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/format/delimited"
	"github.com/deriva-sismo/deriva/internal/present/topic/soil"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func stepNode(l soil.Line) g.Node {
	return h.Div(h.Class("soil-step"),
		h.Dt(g.Text(l.Meaning)),
		h.Dd(h.Var(g.Text(l.Symbol)),
			g.If(l.Formula != "", g.Group{h.Span(g.Text(" = " + l.Formula)), h.Span(h.Class("muted"), g.Text(" = "+l.Numbers))}),
			g.Text(" = "), h.Strong(g.Text(strings.TrimSpace(l.Value+" "+l.Unit)))))
}

// working shows how the chosen body's springs were found.
func (s *screen) working(report *study.Foundation, body int) g.Node {
	if report.Soil.Model == model.Given {
		return nil
	}
	parts := soil.Calculation(s.Locale, report, body)
	copyAll := func() {
		var rows [][]string
		for _, p := range parts {
			rows = append(rows, []string{p.Title})
			for _, l := range p.Lines {
				rows = append(rows, []string{l.Meaning, l.Symbol, l.Formula, l.Numbers, l.Value, l.Unit})
			}
		}
		s.Copy(delimited.TSV(rows))
	}
	return h.Section(h.Class("card"), h.ID("soil-working"),
		h.Header(h.Class("heading"),
			h.H2(g.Text(soil.CalculationTitle(s.Locale, report, body))),
			s.Button(ui.Button{ID: "soil-working-copy", Label: s.T("Copiar", "Copy"), Icon: ui.IconCopy, Look: ui.Quiet, Do: copyAll})),
		g.If(report.Soil.Model == model.Barkan, ui.Muted(soil.Unconfirmed(s.Locale))),
		g.Map(parts, func(p soil.Part) g.Node {
			return s.Disclosure(ui.Disclosure{
				ID: "soil-working-" + p.ID, Summary: g.Text(p.Title), Open: p.ID == "common" || p.ID == "x",
				Body: func() g.Node { return h.Dl(h.Class("soil-steps"), g.Map(p.Lines, stepNode)) },
			})
		}))
}
