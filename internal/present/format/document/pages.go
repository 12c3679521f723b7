package document

import (
	"strings"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
)

// The contents need each heading's page, which no browser tells. So the document is measured as document.css sets it,
// and the HTML asks for a new page wherever one is full. Lengths are in points.
const (
	pageHeight = 728.5 // 257 mm
	// pageSlack and lineSlack keep a browser from filling a page, or a line, sooner than was measured.
	pageSlack, lineSlack = 14, 1.02
	millimetre           = 72 / 25.4
	textLeading          = 1.3
)

// strip is a part of a block that no page break cuts.
type strip struct {
	// before and after are margins, of which the greater stands between two strips.
	before, height, after float64
	// repeated is what comes above it when it starts a page: a table's headings.
	repeated float64
	// keepsNext holds it on one page with the next.
	keepsNext, newPage bool
}

// placed is a strip's page, from 1, and whether it is the first on it.
type placed struct {
	page   int
	starts bool
}

// pagination places each strip of each block.
type pagination map[block][]placed

func (d *Document) paginate() pagination {
	var strips []strip
	var owners []block
	for i, b := range d.blocks {
		// A check of one line does not hold on to the next check.
		if i > 0 && hasStyle(b, subtopic) && hasStyle(d.blocks[i-1], Lead) {
			strips[len(strips)-1].keepsNext = false
		}
		for _, s := range b.strips(d) {
			strips, owners = append(strips, s), append(owners, b)
		}
	}
	const room = pageHeight - pageSlack
	pages, page, used, margin := pagination{}, 1, 0.0, 0.0
	for i, s := range strips {
		needed := max(margin, s.before) + s.height
		if i == 0 || !strips[i-1].keepsNext {
			if together := keptHeight(strips[i:]); together < room {
				needed = max(margin, s.before) + together
			}
		}
		starts := i > 0 && (s.newPage || used+needed > room)
		if starts {
			page, used, margin = page+1, s.repeated, 0
		}
		pages[owners[i]] = append(pages[owners[i]], placed{page, starts})
		used, margin = used+max(margin, s.before)+s.height, s.after
		for ; used > pageHeight; used -= pageHeight { // a text longer than a page runs on
			page++
		}
	}
	return pages
}

func hasStyle(b block, style Style) bool {
	p, isText := b.(*paragraph)
	return isText && p.style == style
}

// keptHeight is that of the first strip and those that it holds on to.
func keptHeight(strips []strip) float64 {
	height := strips[0].height
	for i := 1; i < len(strips) && strips[i-1].keepsNext && !strips[i].newPage; i++ {
		height += max(strips[i-1].after, strips[i].before) + strips[i].height
	}
	return height
}

// lineCount wraps a text to a width.
func lineCount(text string, font canvas.Font, width float64) float64 {
	count, space := 0.0, canvas.PaperWidth(" ", font)
	for line := range strings.SplitSeq(text, "\n") {
		used := -space
		for word := range strings.SplitSeq(line, " ") {
			length := lineSlack * canvas.PaperWidth(word, font)
			if used > 0 && used+space+length > width {
				count, used = count+1, -space
			}
			for used += space + length; used > width && width > 0; used -= width {
				count++
			}
		}
		count++
	}
	return count
}

// setting is how document.css sets a style.
type setting struct {
	size, before, after float64
	// inset narrows its lines, and padding adds to its height.
	inset, padding  float64
	bold, keepsNext bool
}

var settings = map[Style]setting{
	Title:     {size: 26, after: 8, padding: 36, bold: true},
	Subtitle:  {size: 14, after: 10},
	Body:      {size: 10, after: 5},
	Lead:      {size: 10, after: 3, bold: true, keepsNext: true},
	Remark:    {size: 9, after: 5},
	Formula:   {size: 9.5, after: 3, inset: 6*millimetre + 7.5},
	Bullet:    {size: 10, after: 3, inset: 6 * millimetre},
	Verdict:   {size: 13, before: 6, after: 8, inset: 14, padding: 14, bold: true},
	Signature: {size: 10, before: 64, inset: textWidth / 2, padding: 5},
	contents:  {size: 15, before: 20, after: 8, bold: true, keepsNext: true},
	chapter:   {size: 15, before: 20, after: 8, inset: 13 * millimetre, bold: true, keepsNext: true},
	section:   {size: 11.5, before: 12, after: 5, inset: 13 * millimetre, bold: true, keepsNext: true},
	subtopic:  {size: 10, before: 9, after: 2, bold: true, keepsNext: true},
	"TOC1":    {size: 10, before: 4, inset: 21 * millimetre, bold: true},
	"TOC2":    {size: 9, inset: 27 * millimetre},
}

func (s setting) strip(text string) strip {
	lines := lineCount(text, canvas.Font{Size: s.size, Bold: s.bold}, textWidth-s.inset)
	return strip{before: s.before, height: s.padding + lines*s.size*textLeading, after: s.after, keepsNext: s.keepsNext}
}

func (p *paragraph) strips(*Document) []strip {
	s := settings[p.style].strip(p.text)
	s.keepsNext, s.newPage = s.keepsNext || p.introduces, p.newPage
	return []strip{s}
}

func (index) strips(d *Document) (strips []strip) {
	for _, p := range d.headings() {
		strips = append(strips, settings[p.entryStyle()].strip(p.text))
	}
	return strips
}

func (c caption) height() float64 {
	if c.number == 0 {
		return 0
	}
	return setting{size: 9, padding: 6}.strip(c.label + " 000. " + c.text).height
}

func (f *figure) strips(*Document) []strip {
	return []strip{{before: 8, height: f.height*textWidth/Width + f.caption.height(), after: 10}}
}

// strips are the rows of each part. The first carries the caption.
func (t *listing) strips(d *Document) (strips []strip) {
	for _, columns := range t.parts(d.Locale) {
		rows := make([]strip, len(columns[0].cells))
		last := len(rows) - 1
		for i := range rows {
			rows[i] = strip{height: t.rowHeight(columns, i), keepsNext: i < last && (i < 2 || i == last-1 || t.Rows <= shortTable)}
			if i > 0 && t.number > 0 {
				rows[i].repeated = rows[0].height
			}
		}
		rows[0].before, rows[0].height, rows[last].after = 6, rows[0].height+t.height(), 10
		strips = append(strips, rows...)
	}
	return strips
}

func (t *listing) rowHeight(columns []column, row int) float64 {
	const leading, padding, margins, factsFont = 1.2, 4.75, 8, 9.5
	size, lines := tableFont, 1.0
	if t.number == 0 {
		size = factsFont
	}
	for _, c := range columns {
		cell := c.cells[row]
		font := canvas.Font{Size: size, Bold: cell.Tone != "" || row == 0 && t.number > 0}
		lines = max(lines, lineCount(cell.Text, font, c.width-margins))
	}
	return lines*size*leading + padding
}
