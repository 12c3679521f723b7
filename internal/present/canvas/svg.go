package canvas

import (
	"fmt"
	"html"
	"math"
	"strconv"
	"strings"
)

// SVGType is the media type of what [SVG] writes.
const SVGType = "image/svg+xml"

// arialDigit is the width of a digit, in ems, of the font that SVG files ask for.
const arialDigit = 0.556

// SVG paints a widget on white, as a file that needs no style sheet.
func SVG(w Widget, width, height float64) string {
	var out svgWriter
	out.printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%[1]s" height="%[2]s" viewBox="0 0 %[1]s %[2]s" `+
		`font-family="Arial, Helvetica, sans-serif" stroke-linejoin="round" fill-rule="evenodd">`+"\n", short(width), short(height))
	for _, entry := range onPaper(w, width, height).items {
		entry.writeSVG(&out)
	}
	out.WriteString("</svg>\n")
	return out.String()
}

func onPaper(w Widget, width, height float64) *Picture {
	p := NewPicture(width, height, Screen{})
	p.PaintOnWhite(w)
	return p
}

// PaintOnWhite paints a widget for a file.
func (p *Picture) PaintOnWhite(w Widget) {
	p.Paper = true
	p.Rect(p.Bounds(), Filled(Surface))
	w.Paint(p)
}

type svgWriter struct{ strings.Builder }

func (w *svgWriter) printf(format string, args ...any) { fmt.Fprintf(w, format, args...) }

func (w *svgWriter) paint(property string, c Color) {
	if !c.isVisible() {
		w.printf(` %s="none"`, property)
		return
	}
	w.printf(` %s="%s"`, property, c.onPaper())
	if c.opacity < 1 {
		w.printf(` %s-opacity="%s"`, property, short(c.opacity))
	}
}

func short(value float64) string {
	return strconv.FormatFloat(math.Round(value*100)/100, 'f', -1, 64)
}

func (s shape) writeSVG(w *svgWriter) {
	letters := [...]byte{verbMove: 'M', verbLine: 'L', verbCurve: 'C', verbClose: 'Z'}
	w.WriteString(`<path d="`)
	for rest := s.path; len(rest) > 0; {
		verb := int(rest[0])
		w.WriteByte(letters[verb])
		for i, coordinate := range rest[1 : 1+verbCoordinates[verb]] {
			if i > 0 {
				w.WriteByte(' ')
			}
			w.WriteString(short(float64(coordinate)))
		}
		rest = rest[1+verbCoordinates[verb]:]
	}
	w.WriteByte('"')
	w.paint("fill", s.style.Fill)
	if s.style.Stroke.isVisible() {
		w.paint("stroke", s.style.Stroke)
		w.printf(` stroke-width="%s"`, short(s.style.Width))
	}
	if s.style.Dash != (Dash{}) {
		w.printf(` stroke-dasharray="%s %s"`, short(s.style.Dash[0]), short(s.style.Dash[1]))
	}
	w.WriteString("/>\n")
}

func (l label) writeSVG(w *svgWriter) {
	// Word processors ignore dominant-baseline and paint-order, so neither is used.
	write := func(fill, rim Color) {
		anchors := [...]string{Start: "start", Centre: "middle", End: "end"}
		w.printf(`<text x="%s" y="%s" font-size="%s" text-anchor="%s"`, short(l.at.X), short(l.at.Y+0.35*l.font.Size), short(l.font.Size), anchors[l.font.Align])
		if l.font.Bold {
			w.WriteString(` font-weight="bold"`)
		}
		if l.font.Angle != 0 {
			w.printf(` transform="rotate(%s %s %s)"`, short(-l.font.Angle), short(l.at.X), short(l.at.Y))
		}
		w.paint("fill", fill)
		if rim.isVisible() {
			w.paint("stroke", rim)
			w.WriteString(` stroke-width="3"`)
		}
		w.printf(">%s</text>\n", html.EscapeString(strings.ToValidUTF8(l.text, "\ufffd")))
	}
	if l.font.Halo {
		write(Color{}, l.halo())
	}
	write(l.font.Color, Color{})
}

// A nested viewport clips without an id, so several pictures can share a document.
func (c clipStart) writeSVG(w *svgWriter) {
	w.printf(`<svg x="%[1]s" y="%[2]s" width="%[3]s" height="%[4]s" viewBox="%[1]s %[2]s %[3]s %[4]s">`+"\n",
		short(c.to.X), short(c.to.Y), short(c.to.W), short(c.to.H))
}

func (clipEnd) writeSVG(w *svgWriter) { w.WriteString("</svg>\n") }

func (follower) writeSVG(*svgWriter) {}

func (solidLayers) writeSVG(*svgWriter) {}
