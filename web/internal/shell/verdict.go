package shell

import (
	"fmt"
	"math"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// verdict renders the strip that every page has: whether the building passes, and its main figures.
func (s *Shell) verdict(c *ui.Context, an app.Analysis) g.Node {
	var content g.Node
	switch {
	case an.Failed:
		cause := wording.Problem(c.Locale, an.Problems[0])
		if more := len(an.Problems) - 1; more > 0 {
			cause += c.Tf(" (Y %d más.)", " (And %d more.)", more)
		}
		content = g.Group{s.status(c, tone.Warn, c.T("Sin resultado", "No result"), ""), h.P(h.Class("cause"), h.ID("verdict-cause"), g.Text(cause))}
	case an.Result == nil:
		content = s.status(c, tone.Info, c.T("Analizando…", "Analysing…"), "")
	default:
		content = g.Group{s.outcome(c, an), figures(c, an.Result.Summary)}
	}
	return h.Section(h.ID("verdict"), h.Aria("label", c.T("Veredicto", "Verdict")), g.If(an.Running, h.Aria("busy", "true")), content)
}

func (s *Shell) status(c *ui.Context, tone tone.Tone, text, detail string) g.Node {
	return h.Button(h.Type("button"), h.ID("verdict-status"), h.Class("status "+string(tone)), h.Aria("live", "polite"),
		h.Title(c.T("Ver las verificaciones", "See the checks")), c.OnClick(func() { s.app.Go(ResultsPage) }),
		ui.IconOf(tone).Node(), h.Span(g.Text(text+" "), h.Small(g.Text(detail))))
}

func (s *Shell) outcome(c *ui.Context, an app.Analysis) g.Node {
	summary := an.Result.Summary
	var details []string
	count := func(n int, one, many string) {
		if n == 1 {
			details = append(details, "1 "+one)
		} else if n > 1 {
			details = append(details, fmt.Sprint(n, " ", many))
		}
	}
	warnings := summary.Warnings
	for _, p := range an.Problems {
		if p.Severity == model.Warning {
			warnings++
		}
	}
	count(summary.Failed, c.T("falla", "failure"), c.T("fallas", "failures"))
	count(warnings, c.T("aviso", "warning"), c.T("avisos", "warnings"))
	count(summary.Unchecked, c.T("sin verificar", "not checked"), c.T("sin verificar", "not checked"))

	text, caveat := wording.Verdict(c.Locale, summary)
	if caveat != "" {
		details = append(details, caveat)
	}
	return s.status(c, tone.OfVerdict(summary.Passes, summary.Departs()), text, strings.Join(append([]string{""}, details...), " · "))
}

func figures(c *ui.Context, summary study.Summary) g.Node {
	var items g.Group
	pair := func(symbol, title string, values model.XY[float64], dim model.Dimension) {
		for _, d := range model.Directions {
			axis := strings.ToLower(d.String())
			items = append(items, h.Div(h.Title(title+" "+d.String()), h.Dt(h.Class(axis), g.Text(symbol+axis)),
				h.Dd(h.ID("verdict-"+symbol+axis), g.Text(c.Qty(*values.In(d), dim)))))
		}
	}
	pair("T", c.T("Periodo del modo principal en", "Period of the main mode along"), summary.Period, model.Time)
	pair("V", c.T("Cortante basal de diseño en", "Design base shear along"), summary.BaseShear, model.Force)

	t, share := tone.Pass, summary.Drift/summary.DriftLimit
	if share > 1 {
		t = tone.Fail
	}
	return h.Dl(h.Class("figures"), items, h.Div(h.Class(string(t)),
		h.Title(c.Tf("Deriva máxima y su límite: %s, en %s", "Largest drift and its limit: %s, along %s",
			wording.Storey(c.Locale, summary.DriftStorey), strings.ToUpper(summary.DriftDirection))),
		h.Dt(g.Text(c.T("Deriva", "Drift"))),
		h.Dd(h.ID("verdict-drift"), g.Text(c.Num(summary.Drift, model.Drift))),
		h.Dd(h.Class("muted"), g.Text("/ "+c.Exact(math.Round(1e5*summary.DriftLimit)/1e5, model.Drift))),
		h.Dd(h.Class("gauge"), h.Aria("hidden", "true"), h.Span(h.Style(fmt.Sprintf("width:%.0f%%", min(100, 80*share)))))))
}
