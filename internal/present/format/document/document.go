package document

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

// Style is how a paragraph is set: a class in HTML, and a style's id in Word.
type Style string

// The styles.
const (
	Title     Style = "Title"
	Subtitle  Style = "Subtitle"
	Body      Style = "BodyText"
	Lead      Style = "Lead" // a line that stays with what follows
	Remark    Style = "Remark"
	Formula   Style = "Formula"
	Bullet    Style = "ListBullet"
	Verdict   Style = "Verdict"
	Signature Style = "Signature"

	chapter  Style = "Heading1"
	section  Style = "Heading2"
	subtopic Style = "Heading3"
	contents Style = "TOCHeading"
)

// Width is that of the text on an A4 page, in pixels of a figure.
const Width = 680

// Document is a sequence of blocks, worded for one reader. Build it with its methods, in order.
type Document struct {
	i18n.Locale
	// Name is the file's title. Footer is written on every page after the cover.
	Name, Author, Footer string

	blocks                       []block
	printed, unprinted           []table.Table
	chapters, sections, pictured int
	// said holds the problems that the present chapter has listed.
	said map[string]bool
}

// block can be laid on pages, and written in both forms.
type block interface {
	strips(*Document) []strip
	writeHTML(*htmlWriter)
	writeWord(*wordWriter)
}

type paragraph struct {
	style Style
	// number is a heading's.
	number, text string
	tone         tone.Tone
	newPage      bool
	// introduces keeps a heading's first paragraph, and so the heading, with what follows.
	introduces bool
}

// caption is the numbered title of a table or a figure.
type caption struct {
	label  string
	number int
	text   string
}

type figure struct {
	caption
	height float64
	// panels share the page's width.
	panels []canvas.Widget
}

func (f *figure) panelWidth() float64 { return Width / float64(len(f.panels)) }

// index lists the headings of the whole document.
type index struct{}

// Add appends a paragraph for each text that is not empty.
func (d *Document) Add(style Style, texts ...string) {
	for _, text := range texts {
		d.Toned(style, "", text)
	}
}

// Toned appends a paragraph in a tone's colour, unless it is empty.
func (d *Document) Toned(style Style, tone tone.Tone, text string) {
	p := &paragraph{style: style, text: strings.TrimSpace(text), tone: tone}
	if len(d.blocks) > 0 {
		last, isText := d.blocks[len(d.blocks)-1].(*paragraph)
		p.introduces = isText && last.number != ""
	}
	if p.text != "" {
		d.blocks = append(d.blocks, p)
	}
}

// Contents ends the cover, and lists the headings on a page of their own.
func (d *Document) Contents() {
	d.blocks = append(d.blocks, &paragraph{style: contents, text: d.T("Contenido", "Contents"), newPage: true}, index{})
}

// Chapter starts one. The first begins a page.
func (d *Document) Chapter(title string) {
	d.chapters, d.sections, d.said = d.chapters+1, 0, map[string]bool{}
	d.blocks = append(d.blocks, &paragraph{style: chapter, number: fmt.Sprint(d.chapters), text: title, newPage: d.chapters == 1})
}

// Section starts one within the chapter.
func (d *Document) Section(title string) {
	d.sections++
	d.blocks = append(d.blocks, &paragraph{style: section, number: fmt.Sprintf("%d.%d", d.chapters, d.sections), text: title})
}

// Topic starts an unnumbered part of a section.
func (d *Document) Topic(title string) { d.Add(subtopic, title) }

func (d *Document) headings() (list []*paragraph) {
	for _, b := range d.blocks {
		if p, ok := b.(*paragraph); ok && p.number != "" {
			list = append(list, p)
		}
	}
	return list
}

// Table appends tables, each with its number. One without rows is left out.
func (d *Document) Table(tables ...table.Table) {
	for _, t := range tables {
		d.Excerpt(t, t.Rows)
	}
}

// Excerpt appends the first rows of a table, and says so if there are more. [Document.Tables] has them all.
func (d *Document) Excerpt(t table.Table, rows int) {
	if t.Rows == 0 {
		return
	}
	d.printed = append(d.printed, t)
	if rows < t.Rows {
		t.Title += d.Tf(" (primeras %d filas de %d)", " (first %d rows of %d)", rows, t.Rows)
		t.Rows = rows
	}
	d.blocks = append(d.blocks, &listing{caption: caption{d.T("Tabla", "Table"), len(d.printed), t.Title}, Table: t})
}

// Data adds tables to [Document.Tables] alone: they are for a spreadsheet, and too long for paper.
func (d *Document) Data(tables ...table.Table) { d.unprinted = append(d.unprinted, tables...) }

// Tables returns every table, whole. The numbered ones come first, so that each one's place is its number.
func (d *Document) Tables() []table.Table { return slices.Concat(d.printed, d.unprinted) }

// Figure appends drawings side by side, under one number. Without a title it has no caption.
func (d *Document) Figure(title string, height float64, panels ...canvas.Widget) {
	f := &figure{height: height, panels: panels}
	if title != "" {
		d.pictured++
		f.caption = caption{d.T("Figura", "Figure"), d.pictured, title}
	}
	d.blocks = append(d.blocks, f)
}

// Chart appends a chart.
func (d *Document) Chart(ch chart.Chart) {
	d.Figure(ch.Title, cmp.Or(ch.Height, chart.DefaultHeight), chart.Still(d.Locale, ch))
	d.Add(Remark, ch.Caption)
}

// Charts appends two, side by side.
func (d *Document) Charts(left, right chart.Chart) {
	d.Figure(d.Pair(left.Title, right.Title), cmp.Or(left.Height, chart.DefaultHeight), chart.Still(d.Locale, left), chart.Still(d.Locale, right))
	d.Add(Remark, cmp.Or(left.Caption, right.Caption))
}

// Pair titles a figure of two panels.
func (d *Document) Pair(left, right string) string {
	return d.Tf("%s (izquierda). %s (derecha)", "%s (left). %s (right)", left, right)
}
