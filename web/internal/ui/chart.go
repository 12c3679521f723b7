package ui

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/format/delimited"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/stage"
)

// Saved pictures have one width, that of a page of text, whatever the screen's.
const paperWidth = 680

const (
	iconZoomIn  Icon = "M8.5 3a5.5 5.5 0 100 11 5.5 5.5 0 000-11M12.5 12.5L17 17M6 8.5h5M8.5 6v5"
	iconZoomOut Icon = "M8.5 3a5.5 5.5 0 100 11 5.5 5.5 0 000-11M12.5 12.5L17 17M6 8.5h5"
)

// Chart renders a chart as a card, with its title and buttons. Inside another card it has no frame.
func (c *Context) Chart(ch chart.Chart) g.Node {
	shown := stage.Keep[chart.Zoom](c.Stage, "zoom "+cmp.Or(ch.ZoomGroup, ch.ID))
	w := chart.NewWidget(c.Locale, ch, stage.Keep[chart.Memory](c.Stage, ch.ID), shown)
	height := cmp.Or(ch.Height, chart.DefaultHeight)
	paperHeight := height + 80
	tool := func(suffix, label, hint string, icon Icon, do func()) g.Node {
		return c.Button(Button{ID: ch.ID + "-" + suffix, Label: label, Hint: hint, Icon: icon, IconOnly: icon != "", Look: Quiet, Do: do})
	}
	label := c.Tf("Gráfico: %s. Las flechas recorren sus valores.", "Chart: %s. The arrow keys go through its values.", ch.Title)
	return h.Figure(h.ID(ch.ID+"-figure"), h.Class("card figure"), h.Style("--plot-height:"+i18n.Plain(height)+"px"),
		h.Header(h.H2(g.Text(ch.Title)), h.Div(h.Class("figure-tools"),
			g.If(ch.Zoom, g.Group{
				tool("zoom-in", c.T("Acercar", "Zoom in"), c.T("Acercar (o Ctrl + rueda); arrastre para desplazar", "Zoom in (or Ctrl + wheel); drag to pan"),
					iconZoomIn, func() { shown.Apply(2, 0.5, 0) }),
				c.Button(Button{ID: ch.ID + "-zoom-out", Label: c.T("Ver todo", "Show all"), Icon: iconZoomOut, IconOnly: true, Look: Quiet,
					Disabled: !shown.IsOn(), Do: func() { *shown = chart.Zoom{} }}),
			}),
			tool("png", "PNG", c.T("Guardar como imagen PNG", "Save as a PNG image"), "", func() {
				c.Stage.SavePNG(FileName(ch.Title, ".png"), w, paperWidth, paperHeight)
			}),
			tool("svg", "SVG", c.T("Guardar como dibujo SVG", "Save as an SVG drawing"), "", func() {
				c.Host.Download(FileName(ch.Title, ".svg"), canvas.SVGType, []byte(canvas.SVG(w, paperWidth, paperHeight)))
			}),
			tool("csv", "CSV", c.T("Guardar los datos como CSV", "Save the data as CSV"), "", func() {
				c.Host.Download(FileName(ch.Title, ".csv"), delimited.CSVType, chart.CSV(c.Locale, ch))
			}))),
		c.Canvas(ch.ID, label, w),
		g.If(ch.Caption != "", h.FigCaption(g.Text(ch.Caption))))
}
