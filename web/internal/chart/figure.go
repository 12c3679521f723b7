package chart

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/internal/present/format/delimited"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/canvas"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Saved pictures have one width, that of a page of text, whatever the screen's.
const paperWidth = 680

// DefaultHeight is that of a chart which gives none.
const DefaultHeight = 300

const (
	iconZoomIn  ui.Icon = "M8.5 3a5.5 5.5 0 100 11 5.5 5.5 0 000-11M12.5 12.5L17 17M6 8.5h5M8.5 6v5"
	iconZoomOut ui.Icon = "M8.5 3a5.5 5.5 0 100 11 5.5 5.5 0 000-11M12.5 12.5L17 17M6 8.5h5"
)

// Still returns a chart without its title, for a document that captions it.
func Still(l i18n.Locale, ch Chart) canvas.Drawing {
	return func(p *canvas.Picture) {
		w := widget{locale: l, chart: ch, memory: new(memory), zoom: new(zoom)}
		w.newPlot().draw(p, p.Bounds().Inset(4))
	}
}

// Figure renders a chart as a card, with its title and buttons. Inside another card it has no frame.
func Figure(c *ui.Context, ch Chart) g.Node {
	w := &widget{locale: c.Locale, chart: ch, memory: canvas.Keep[memory](c.Stage, ch.ID),
		zoom: canvas.Keep[zoom](c.Stage, "zoom "+cmp.Or(ch.ZoomGroup, ch.ID))}
	height := cmp.Or(ch.Height, DefaultHeight)
	paperHeight := height + 80
	tool := func(suffix, label, hint string, icon ui.Icon, do func()) g.Node {
		return c.Button(ui.Button{ID: ch.ID + "-" + suffix, Label: label, Hint: hint, Icon: icon, IconOnly: icon != "", Look: ui.Quiet, Do: do})
	}
	label := c.Tf("Gráfico: %s. Las flechas recorren sus valores.", "Chart: %s. The arrow keys go through its values.", ch.Title)
	return h.Figure(h.ID(ch.ID+"-figure"), h.Class("card figure"), h.Style("--plot-height:"+i18n.Plain(height)+"px"),
		h.Header(h.H2(g.Text(ch.Title)), h.Div(h.Class("figure-tools"),
			g.If(ch.Zoom, g.Group{
				tool("zoom-in", c.T("Acercar", "Zoom in"), c.T("Acercar (o Ctrl + rueda); arrastre para desplazar", "Zoom in (or Ctrl + wheel); drag to pan"),
					iconZoomIn, func() { w.zoom.apply(2, 0.5, 0) }),
				c.Button(ui.Button{ID: ch.ID + "-zoom-out", Label: c.T("Ver todo", "Show all"), Icon: iconZoomOut, IconOnly: true, Look: ui.Quiet,
					Disabled: !w.zoom.isOn(), Do: func() { *w.zoom = zoom{} }}),
			}),
			tool("png", "PNG", c.T("Guardar como imagen PNG", "Save as a PNG image"), "", func() {
				c.Stage.SavePNG(ui.FileName(ch.Title, ".png"), w, paperWidth, paperHeight)
			}),
			tool("svg", "SVG", c.T("Guardar como dibujo SVG", "Save as an SVG drawing"), "", func() {
				c.Host.Download(ui.FileName(ch.Title, ".svg"), canvas.SVGType, []byte(canvas.SVG(w, paperWidth, paperHeight)))
			}),
			tool("csv", "CSV", c.T("Guardar los datos como CSV", "Save the data as CSV"), "", func() {
				c.Host.Download(ui.FileName(ch.Title, ".csv"), delimited.CSVType, dataFile(c.Locale, ch))
			}))),
		c.Canvas(ch.ID, label, w),
		g.If(ch.Caption != "", h.FigCaption(g.Text(ch.Caption))))
}
