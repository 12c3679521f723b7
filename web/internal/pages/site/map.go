package site

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/topic/zonemap"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func (v *view) mapTab(c *ui.Context) g.Node {
	p := v.app.Analysis().Project
	m := zonemap.Of(c.Locale, p.Site, p.E030.Edition)
	return ui.Card(m.Title(), h.Div(h.Class("site-map"), c.Canvas("site-map", m.Title(), canvas.Drawing(m.Draw))), ui.Muted(m.Note()))
}
