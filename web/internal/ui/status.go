package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// IconOf returns a tone's icon.
func IconOf(t tone.Tone) Icon {
	switch t {
	case tone.Pass:
		return IconPass
	case tone.Warn:
		return IconWarn
	case tone.Fail:
		return IconClose
	}
	return IconInfo
}

// Badge renders a short status.
func Badge(tone tone.Tone, text string) g.Node {
	return h.Span(h.Class("badge "+string(tone)), IconOf(tone).Node(), g.Text(text))
}

// Note renders a remark that stays on the page, with any buttons after it.
func Note(tone tone.Tone, text string, more ...g.Node) g.Node {
	return h.Div(h.Class("note "+string(tone)), IconOf(tone).Node(), h.Div(h.P(g.Text(text)), g.Group(more)))
}

// Problems renders each problem as a note, and folds all but the first few.
func (c *Context) Problems(id string, problems model.Problems) g.Node {
	const shown, most = 4, 200
	if len(problems) == 0 {
		return nil
	}
	notes := func(problems model.Problems) g.Node {
		return g.Map(problems, func(p model.Problem) g.Node { return Note(tone.OfProblem(p), wording.Problem(c.Locale, p)) })
	}
	if len(problems) <= shown+1 {
		return h.Div(h.ID(id), h.Class("notes"), notes(problems))
	}
	return h.Div(h.ID(id), h.Class("notes"), notes(problems[:shown]), c.Disclosure(Disclosure{
		ID:      id + "-more",
		Summary: g.Text(c.Tf("%d más", "%d more", len(problems)-shown)),
		Body:    func() g.Node { return notes(problems[shown:min(len(problems), most)]) },
	}))
}

// Progress renders the share of some work that is done, with a button to cancel it unless cancel is nil.
func (c *Context) Progress(id, label string, done float64, cancel func()) g.Node {
	return h.Div(h.Class("progress"), h.ID(id), h.Span(g.Text(label)),
		h.Progress(h.Aria("label", label), g.If(done > 0, h.Value(i18n.Plain(done)))),
		g.If(cancel != nil, c.Button(Button{ID: id + "-cancel", Label: c.T("Cancelar", "Cancel"), Do: cancel})))
}

// Stale wraps results, and fades them while they do not belong to the present inputs.
func Stale(stale bool, children ...g.Node) g.Node {
	return h.Div(h.Class("stack results"), g.If(stale, h.Aria("busy", "true")), g.Group(children))
}
