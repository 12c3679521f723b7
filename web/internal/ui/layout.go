package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/web/host"
)

// Page lays out a page's content beside its inputs, which may be nil. On a phone the inputs follow the title.
func Page(content, inputs g.Node) g.Node {
	return h.Div(h.Class("page"),
		g.If(inputs != nil, h.Aside(h.Class("inputs"), inputs)),
		h.Div(h.Class("content stack"), content))
}

// Heading renders a page's title, a sentence on what it is for, and any buttons.
func Heading(title, purpose string, actions ...g.Node) g.Node {
	return h.Header(h.Class("heading"), h.Div(h.H1(g.Text(title)), g.If(purpose != "", h.P(g.Text(purpose)))), Row(actions...))
}

// Card renders a titled box of the content.
func Card(title string, children ...g.Node) g.Node {
	return h.Section(h.Class("card stack"), g.If(title != "", h.H2(g.Text(title))), g.Group(children))
}

// Group renders a titled part of the inputs.
func Group(title string, children ...g.Node) g.Node {
	return h.Section(h.Class("group"), g.If(title != "", h.H2(g.Text(title))), g.Group(children))
}

// Stack puts its children one under another.
func Stack(children ...g.Node) g.Node { return h.Div(h.Class("stack"), g.Group(children)) }

// Row puts buttons or small controls side by side, wrapping.
func Row(children ...g.Node) g.Node { return h.Div(h.Class("row"), g.Group(children)) }

// Fields puts fields in as many equal columns as fit.
func Fields(children ...g.Node) g.Node { return h.Div(h.Class("fields"), g.Group(children)) }

// Tiles puts cards or charts in as many equal columns as fit.
func Tiles(children ...g.Node) g.Node { return h.Div(h.Class("tiles"), g.Group(children)) }

// Muted renders a secondary paragraph.
func Muted(text string) g.Node { return h.P(h.Class("muted"), g.Text(text)) }

// Formula renders one line of arithmetic.
func Formula(text string) g.Node { return h.P(h.Class("formula"), g.Text(text)) }

// Stats renders key figures side by side.
func Stats(stats ...table.Stat) g.Node {
	return h.Dl(h.Class("stats"), g.Map(stats, func(s table.Stat) g.Node {
		return h.Div(h.Dt(g.Text(s.Label)), h.Dd(g.If(s.ID != "", h.ID(s.ID)), g.Text(s.Value)))
	}))
}

// Empty says why there is nothing to show, and offers the next step.
func Empty(title, text string, actions ...g.Node) g.Node {
	return h.Div(h.Class("empty"), h.H2(g.Text(title)), h.P(g.Text(text)), Row(actions...))
}

// Canvas renders a drawing. The label describes it for those who cannot see it.
func (c *Context) Canvas(id, label string, w canvas.Widget) g.Node {
	c.Stage.Mount(id, w)
	return h.Canvas(h.ID(id), g.Attr("data-widget"), h.Class("widget"), h.TabIndex("0"), h.Role("img"), h.Aria("label", label))
}

// Disclosure is a summary that opens to show more. The summary's id is ID-summary.
type Disclosure struct {
	ID      string
	Summary g.Node
	// Body is rendered only while the disclosure is open.
	Body func() g.Node
	// Open is the state before the user first changes it.
	Open bool
}

// Disclosure renders a disclosure.
func (c *Context) Disclosure(d Disclosure) g.Node {
	open, wasToggled := c.toggled[d.ID]
	if !wasToggled {
		open = d.Open
	}
	return h.Details(h.ID(d.ID), h.Class("disclosure"), g.If(open, g.Attr("open")),
		h.Summary(h.ID(d.ID+"-summary"), c.OnClick(func() { c.Disclose(d.ID, !open) }), d.Summary),
		g.Iff(open, func() g.Node { return Stack(d.Body()) }))
}

// Disclose opens or closes a disclosure.
func (c *Context) Disclose(id string, open bool) { c.toggled[id] = open }

// Dialog is a modal window. It is open for as long as it is rendered.
type Dialog struct {
	ID, Title string
	Wide      bool
	Close     func()
	Body      g.Node
	// Actions are the buttons at its foot.
	Actions []g.Node
}

// Dialog renders a dialog. Its close button's id is ID-close.
func (c *Context) Dialog(d Dialog) g.Node {
	return h.Dialog(h.ID(d.ID), g.If(d.Wide, h.Class("wide")), h.Aria("labelledby", d.ID+"-title"),
		c.On(Escape, func(host.Event) { d.Close() }),
		h.Header(h.H2(h.ID(d.ID+"-title"), g.Text(d.Title)),
			c.Button(Button{ID: d.ID + "-close", Label: c.T("Cerrar", "Close"), Icon: IconClose, IconOnly: true, Look: Quiet, Do: d.Close})),
		Stack(d.Body),
		g.If(len(d.Actions) > 0, h.Footer(d.Actions...)))
}
