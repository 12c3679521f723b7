package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Group is the pages of one stage of the work. One without a title is reached from the header, not the navigation.
type Group struct {
	Title i18n.Text
	Pages []app.Page
}

func (s *Shell) navigation(c *ui.Context, current app.Page) g.Node {
	button := func(page app.Page) g.Node {
		return h.Button(h.Type("button"), h.ID("nav-"+page.ID), g.If(page.ID == current.ID, h.Aria("current", "page")),
			c.OnClick(func() { s.app.Go(page.ID) }), page.Icon.Node(), h.Span(g.Text(c.Say(page.Title))))
	}
	return h.Nav(h.ID("navigation"), h.Aria("label", c.T("Páginas", "Pages")), g.Map(s.groups, func(group Group) g.Node {
		title := c.Say(group.Title)
		return g.If(title != "", h.Div(h.Role("group"), h.Aria("label", title),
			h.Small(h.Aria("hidden", "true"), g.Text(title)), h.Div(g.Map(group.Pages, button))))
	}))
}
