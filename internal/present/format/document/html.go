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
}

func (w *htmlWriter) printf(format string, args ...any) { fmt.Fprintf(w, format, args...) }

// HTML returns the document as one element, for a page that has document.css.
func (d *Document) HTML() string {
	w := &htmlWriter{Document: d}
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
	tag, class, number := "p", string(p.style)+" "+string(p.tone), ""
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

func (index) writeHTML(w *htmlWriter) {
	for _, p := range w.headings() {
		w.printf(`<p class="TOC%d"><span>%s</span> %s</p>`, p.level(), p.number, html.EscapeString(p.text))
	}
}

func (p *paragraph) level() int { return 1 + strings.Count(p.number, ".") }

func (c caption) html() string {
	return fmt.Sprintf("<b>%s %d.</b> %s", c.label, c.number, html.EscapeString(c.text))
}

func (f *figure) writeHTML(w *htmlWriter) {
	w.WriteString("<figure><div>")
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
		class := "long"
		if t.number == 0 {
			class = "facts"
		} else if t.Rows <= shortTable {
			class = "short"
		}
		if w.printf(`<table class="%s">`, class); n > 0 {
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
