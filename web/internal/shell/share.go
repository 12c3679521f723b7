package shell

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// safeLinkLength is what mail and messaging programs are known to pass whole.
const safeLinkLength = 2000

type shareDialog struct {
	shell *Shell
	link  app.Link
	err   error
	// copied is the outcome of the last attempt to copy.
	copied g.Node
}

func (s *Shell) showShareDialog() {
	d := &shareDialog{shell: s}
	d.link, d.err = s.app.Link()
	s.dialog = d.render
}

func (d *shareDialog) render(c *ui.Context) g.Node {
	return c.Dialog(ui.Dialog{ID: "share-dialog", Title: c.T("Compartir", "Share"), Close: d.shell.closeDialog, Body: g.Group{
		h.H3(g.Text(c.T("Como enlace", "As a link"))),
		d.linkPart(c),
		h.H3(g.Text(c.T("Como página web", "As a web page"))),
		ui.Muted(c.T("Un solo archivo HTML con Deriva y el proyecto entero, registros incluidos. Se abre con doble clic, sin conexión.",
			"One HTML file with Deriva and the whole project, records included. It opens with a double click, offline.")),
		ui.Row(c.Button(ui.Button{ID: "save-page", Label: c.T("Guardar como página web", "Save as a web page"), Icon: ui.IconDownload, Do: func() {
			d.shell.closeDialog()
			d.shell.app.SavePage()
		}})),
	}})
}

func (d *shareDialog) linkPart(c *ui.Context) g.Node {
	if d.err != nil {
		return ui.Note(tone.Fail, wording.Error(c.Locale, d.err))
	}
	link := d.link
	isLocal := strings.HasPrefix(link.URL, "file:") || strings.Contains(link.URL, "//127.0.0.1") || strings.Contains(link.URL, "//localhost")
	return g.Group{
		ui.Muted(c.T("El proyecto viaja dentro del enlace, sin pasar por ningún servidor, y se abre en esta misma página y escenario.",
			"The project travels inside the link, through no server, and opens on this same page and scenario.")),
		h.Textarea(h.ID("share-link"), h.ReadOnly(), h.Rows("3"), h.Aria("label", c.T("Enlace", "Link")), g.Text(link.URL)),
		ui.Row(c.Button(ui.Button{ID: "copy-link", Label: c.T("Copiar el enlace", "Copy the link"), Icon: ui.IconCopy, Look: ui.Primary, Do: func() { d.copy(c) }}),
			ui.Muted(c.Tf("%d caracteres", "%d characters", len(link.URL))), h.Span(h.Role("status"), d.copied)),
		g.If(link.Records+link.Measurements > 0, h.Div(h.ID("left-out"), ui.Note(tone.Warn, c.Tf(
			"No caben en un enlace y quedan fuera: registros, %d; mediciones, %d. Para enviarlos, guarde el proyecto como página web o como archivo.",
			"Too large for a link, and left out: records, %d; measurements, %d. To send them, save the project as a web page or as a file.",
			link.Records, link.Measurements)))),
		g.If(len(link.URL) > safeLinkLength, ui.Note(tone.Info, c.T(
			"Algunos programas de mensajería cortan los enlaces largos. Si pasa, Deriva lo dice al abrirlo.",
			"Some messaging programs cut long links. If that happens, Deriva says so on opening it."))),
		g.If(isLocal, ui.Note(tone.Info, c.T(
			"Este Deriva está en su equipo. Quien reciba el enlace debe pegar lo que va desde el # al final de la dirección de su propio Deriva.",
			"This Deriva is on your machine. Whoever gets the link must paste everything from the # at the end of their own Deriva's address."))),
	}
}

func (d *shareDialog) copy(c *ui.Context) {
	c.Host.CopyText(d.link.URL, func(err error) {
		d.copied = ui.Badge(tone.Pass, c.T("Copiado", "Copied"))
		if err != nil {
			d.copied = ui.Badge(tone.Warn, c.T("Selecciónelo y cópielo a mano", "Select it and copy it by hand"))
		}
		d.shell.app.Refresh()
	})
}
