package chart

import (
	"slices"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
)

type legendEntry struct {
	curve  curve
	hidden bool
	box    canvas.Rect
}

func legendOf(curves []curve, hidden map[string]bool) []legendEntry {
	var entries []legendEntry
	for _, c := range curves {
		if c.Name != "" && !slices.ContainsFunc(entries, func(e legendEntry) bool { return e.curve.Name == c.Name }) {
			entries = append(entries, legendEntry{curve: c, hidden: hidden[c.Name]})
		}
	}
	return entries
}

// drawLegend flows the entries along the top of a box, and returns the height that they take.
func (plot *Plot) drawLegend(p *canvas.Picture, box canvas.Rect) float64 {
	const rowHeight, swatch, gap, margin = 19, 24, 14, 4
	x, y, height := box.X+margin, box.Y, 0.0
	// Where full names would take over the plot, they are cut to share the rows.
	rows := max(1, int(box.H/3/rowHeight))
	widest, total := box.W-swatch-2*margin, 0.0
	for _, entry := range plot.legend {
		total += swatch + gap + p.TextWidth(entry.curve.Name, canvas.Font{})
	}
	if total > 0.8*float64(rows)*box.W {
		widest = max(30, (box.W-margin)/float64((len(plot.legend)+rows-1)/rows)-swatch-gap)
	}
	for i := range plot.legend {
		entry := &plot.legend[i]
		if entry.hidden && p.Paper {
			continue
		}
		font, sample := canvas.Font{}, entry.curve
		if entry.hidden {
			font.Color, sample.Color = canvas.Muted.Faded(0.7), canvas.Line
		}
		name := p.Shorten(sample.Name, font, widest)
		width := swatch + p.TextWidth(name, font)
		if x+width > box.Right() && x > box.X+margin {
			x, y = box.X+margin, y+rowHeight
		}
		entry.box = canvas.Box(x, y, width, rowHeight)
		sample.drawSwatch(p, canvas.Pt(x+9, y+rowHeight/2))
		p.Text(canvas.Pt(x+swatch, y+rowHeight/2), name, font)
		x, height = x+width+gap, y+rowHeight-box.Y
	}
	return height
}

func (c *curve) drawSwatch(p *canvas.Picture, centre canvas.Point) {
	switch c.Mark {
	case Bars:
		p.RoundRect(canvas.Box(centre.X-6, centre.Y-5, 12, 10), 2, canvas.Filled(c.Color))
	case Dots:
		p.Circle(centre, 3.5, canvas.Filled(c.Color))
	default:
		style := c.stroke()
		style.Width = max(style.Width, 1.6)
		if c.Dashed {
			style.Dash = canvas.Dash{4, 3}
		}
		p.Line(centre.Sub(canvas.Pt(9, 0)), centre.Add(canvas.Pt(9, 0)), style)
		if c.Mark == LineDots {
			p.Circle(centre, dotRadius, canvas.Filled(c.Color))
		}
	}
}

// legendAt returns the name of the entry under a point, or "".
func (plot *Plot) legendAt(at canvas.Point) string {
	for _, entry := range plot.legend {
		if entry.box.Contains(at) && len(plot.legend) > 1 {
			return entry.curve.Name
		}
	}
	return ""
}
