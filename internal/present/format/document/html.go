package document

import (
	_ "embed"
	"encoding/base64"
	"fmt"
	"html"
	"strings"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
)

//go:embed document.css
var styleSheet string

type htmlWriter struct {
	strings.Builder
	*Document
	pages pagination
}

// turn returns the class that starts a page on paper, if a block's strip does.
func (w *htmlWriter) turn(b block, strip int) string {
	if w.pages[b][strip].starts {
		return " turn"
	}
	return ""
}

func (w *htmlWriter) printf(format string, args ...any) { fmt.Fprintf(w, format, args...) }

// HTML returns the document as one element, for a page that has document.css.
func (d *Document) HTML() string {
	w := &htmlWriter{Document: d, pages: d.paginate()}
	w.printf(`<article class="document" lang="%s">`, d.Lang)
	for _, b := range d.blocks {
		b.writeHTML(w)
	}
	return w.String() + "</article>"
}

// Page returns the document as a file that needs no other.
func (d *Document) Page() string {
	return fmt.Sprintf("<!doctype html>\n<html lang=\"%s\"><meta charset=\"utf-8\"><title>%s</title><style>%s</style>\n%s</html>\n",
		d.Lang, html.EscapeString(d.Name), styleSheet, d.HTML())
}

func (p *paragraph) writeHTML(w *htmlWriter) {
	tag, class, number := "p", string(p.style)+" "+string(p.tone)+w.turn(p, 0), ""
	switch p.style {
	case Title, chapter, contents:
		tag = "h2"
	case section:
		tag = "h3"
	case subtopic:
		tag = "h4"
	}
	if p.newPage {
		class += " new-page"
	} else if p.introduces {
		class += " introduces"
	}
	if p.number != "" {
		number = "<span>" + p.number + "</span> "
	}
	w.printf(`<%s class="%s">%s%s</%[1]s>`, tag, class, number, html.EscapeString(p.text))
}

func (x index) writeHTML(w *htmlWriter) {
	for i, p := range w.headings() {
		w.printf(`<p class="%s%s"><span>%s</span> %s <i></i> %d</p>`, p.entryStyle(), w.turn(x, i), p.number, html.EscapeString(p.text), w.pages[p][0].page)
	}
}

// entryStyle is that of a heading's line in the contents.
func (p *paragraph) entryStyle() Style {
	return Style(fmt.Sprint("TOC", 1+strings.Count(p.number, ".")))
}

func (c caption) html() string {
	return fmt.Sprintf("<b>%s %d.</b> %s", c.label, c.number, html.EscapeString(c.text))
}

func (f *figure) writeHTML(w *htmlWriter) {
	w.printf(`<figure class="%s"><div>`, w.turn(f, 0))
	for _, panel := range f.panels {
		w.printf(`<img alt="%s" width="%.0f" height="%.0f" src="data:%s;base64,%s">`, html.EscapeString(f.text), f.panelWidth(), f.height,
			canvas.SVGType, base64.StdEncoding.EncodeToString([]byte(canvas.SVG(panel, f.panelWidth(), f.height))))
	}
	if w.WriteString("</div>"); f.number > 0 {
		w.printf("<figcaption>%s</figcaption>", f.html())
	}
	w.WriteString("</figure>")
}

func (t *listing) writeHTML(w *htmlWriter) {
	for n, columns := range t.parts(w.Locale) {
		class, first := "long", n*len(columns[0].cells)
		if t.number == 0 {
			class = "facts"
		} else if t.Rows <= shortTable {
			class = "short"
		}
		if w.printf(`<table class="%s%s">`, class, w.turn(t, first)); n > 0 {
			w.printf("<caption>%s</caption>", t.continued(w.Locale))
		} else if t.number > 0 {
			w.printf("<caption>%s</caption>", t.html())
		}
		for _, c := range columns {
			w.printf(`<col style="width:%.2f%%">`, 100*c.width/textWidth)
		}
		for i := range columns[0].cells {
			start, tag, end := "<tr>", "td", "</tr>"
			if i == 0 && t.number > 0 {
				start, tag, end = "<thead><tr>", "th", "</tr></thead>"
			} else if i > 0 && w.turn(t, first+i) != "" {
				start = `<tr class="turn">`
			}
			w.WriteString(start)
			for _, c := range columns {
				cell := c.cells[i]
				class := string(cell.Tone)
				if cell.IsNumber {
					class += " number"
				}
				w.printf(`<%s class="%s">%s</%[1]s>`, tag, class, html.EscapeString(cell.Text))
			}
			w.WriteString(end)
		}
		w.WriteString("</table>")
	}
}
