package ui

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/web/host"
)

// Look is how much a button stands out.
type Look string

// The looks. A view has one primary button at most.
const (
	Normal  Look = ""
	Primary Look = "primary"
	Quiet   Look = "quiet"
)

// Button is an action.
type Button struct {
	ID, Label string
	Icon      Icon
	// IconOnly keeps the label for the tooltip and for screen readers.
	IconOnly bool
	// Hint is the tooltip.
	Hint string
	Look Look
	// Toggle makes it a button that stays pressed while Pressed is set.
	Toggle, Pressed bool
	Disabled        bool
	Do              func()
}

// Button renders a button.
func (c *Context) Button(b Button) g.Node {
	class := "button " + string(b.Look)
	if b.IconOnly {
		class += " icon-only"
		if b.Hint == "" {
			b.Hint = b.Label
		}
	}
	return h.Button(h.Type("button"), g.If(b.ID != "", h.ID(b.ID)), h.Class(class), g.If(b.Hint != "", h.Title(b.Hint)),
		g.If(b.Toggle, h.Aria("pressed", strconv.FormatBool(b.Pressed))), g.If(b.Disabled, h.Disabled()), c.OnClick(b.Do),
		b.Icon.Node(), h.Span(g.Text(b.Label)))
}

// Files is a way to hand files to the page.
type Files struct {
	ID, Label string
	// Hint is shown inside a drop zone.
	Hint string
	// Accept lists the suffixes to offer, as ".csv,.txt"; all when empty.
	Accept   string
	Multiple bool
	Look     Look
	// Take receives the files that could be read.
	Take func([]host.File)
}

// FileButton renders a button that opens the file chooser. The id is the input's.
func (c *Context) FileButton(f Files) g.Node {
	return h.Label(h.Class("button "+string(f.Look)), h.Title(f.Label), IconOpen.Node(), h.Span(g.Text(f.Label)),
		h.Input(h.ID(f.ID), h.Type("file"), h.Class("unseen"), g.If(f.Accept != "", h.Accept(f.Accept)), g.If(f.Multiple, h.Multiple()),
			c.OnFiles(Change, f.Take)))
}

// DropZone renders an area to drop files on, with a file button.
func (c *Context) DropZone(f Files) g.Node {
	return h.Div(h.Class("drop-zone"), h.ID(f.ID+"-zone"), c.OnFiles(Drop, f.Take), c.FileButton(f), h.P(g.Text(f.Hint)))
}

// OnFiles is [Context.On] for files. It reports those that could not be read.
func (c *Context) OnFiles(event EventType, take func([]host.File)) g.Node {
	return c.On(event, func(e host.Event) {
		var readable []host.File
		for _, file := range e.Files {
			if file.Data == nil {
				c.Notify(tone.Fail, c.Tf("No se pudo leer «%s»: es una carpeta, está en uso o pasa de %d MB.",
					"Could not read “%s”: it is a folder, is in use, or is over %d MB.", file.Name, host.MaxFileSize>>20))
				continue
			}
			readable = append(readable, file)
		}
		if len(readable) > 0 {
			take(readable)
		}
	})
}

// Copy writes to the clipboard and says whether that worked.
func (c *Context) Copy(text string) {
	c.Host.CopyText(text, func(err error) {
		if err != nil {
			c.Notify(tone.Fail, c.T("El navegador no permitió copiar.", "The browser did not allow copying."))
			return
		}
		c.Notify(tone.Info, c.T("Copiado al portapapeles.", "Copied to the clipboard."))
	})
}
