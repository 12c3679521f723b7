package ui

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/web/host"
)

// Sheet is a list that is edited as a table, and pasted into from a spreadsheet.
// The cell of row i and column j, both from 0, has the id ID-i-j.
type Sheet[R any] struct {
	ID, Title string
	Columns   []SheetColumn[R]
	Rows      []R
	// Set receives a changed deep copy of the rows.
	Set func([]R)
	// New returns a row to add after the given ones. Without it rows are neither added nor deleted.
	New func(rows []R) R
	// Tone marks a row, as for a problem; Picked highlights it.
	Tone   func(i int) tone.Tone
	Picked func(i int) bool
}

// change returns a function that edits one row of a copy and hands that over.
func (s Sheet[R]) change(i int, edit func(*R)) {
	rows := *model.Clone(&s.Rows)
	edit(&rows[i])
	s.Set(rows)
}

// EditSheet renders a sheet.
func EditSheet[R any](c *Context, s Sheet[R]) g.Node {
	first, end, pager := c.paged(s.ID, len(s.Rows), 25)
	headings := g.Group{h.Td()}
	for _, column := range s.Columns {
		headings = append(headings, c.columnHeading(column.Title, column.Dim, column.isNumber))
	}
	var body g.Group
	for i := first; i < end; i++ {
		body = append(body, sheetRow(c, s, i))
	}
	var foot g.Node
	if s.New != nil {
		headings = append(headings, h.Td())
		foot = g.Group{
			c.Button(Button{ID: s.ID + "-add", Label: c.T("Agregar fila", "Add a row"), Icon: IconAdd, Do: func() {
				s.Set(append(*model.Clone(&s.Rows), s.New(s.Rows)))
				c.pages[s.ID] = math.MaxInt32
				c.Host.Focus(fmt.Sprintf("%s-%d-0", s.ID, len(s.Rows)))
			}}),
			h.Input(h.ID(s.ID+"-paste"), h.Class("paste"), h.Aria("label", c.T("Pegar filas nuevas", "Paste new rows")),
				h.Placeholder(c.T("Pegue aquí filas nuevas", "Paste new rows here")), h.Value(""),
				c.On(Paste, func(e host.Event) { pasteInto(c, s, len(s.Rows), 0, e.Value) })),
		}
	}
	return c.tableFrame(s.ID, s.Title, func() [][]string { return sheetCells(c, s) },
		h.Table(h.Class("sheet"), h.THead(h.Tr(headings)), h.TBody(body)), foot, pager)
}

func sheetRow[R any](c *Context, s Sheet[R], i int) g.Node {
	var tone tone.Tone
	if s.Tone != nil {
		tone = s.Tone(i)
	}
	cells := g.Group{h.Th(g.Attr("scope", "row"), g.If(tone != "", h.Span(h.Class("toned "+string(tone)), IconOf(tone).Node())), g.Text(strconv.Itoa(i+1)))}
	for j := range s.Columns {
		cells = append(cells, h.Td(sheetCell(c, s, i, j)))
	}
	if s.New != nil {
		cells = append(cells, h.Td(c.Button(Button{
			ID: fmt.Sprintf("%s-%d-delete", s.ID, i), Label: c.Tf("Eliminar la fila %d", "Delete row %d", i+1), Icon: IconDelete, IconOnly: true, Look: Quiet,
			Do: func() { s.Set(slices.Delete(*model.Clone(&s.Rows), i, i+1)) }})))
	}
	return h.Tr(g.If(s.Picked != nil && s.Picked(i), h.Aria("current", "true")), cells)
}

func sheetCell[R any](c *Context, s Sheet[R], i, j int) g.Node {
	column := s.Columns[j]
	id, text := s.ID+"-"+strconv.Itoa(i)+"-"+strconv.Itoa(j), column.show(c.Locale, &s.Rows[i])
	label := c.Tf("%s, fila %d", "%s, row %d", column.Title, i+1)
	common := g.Group{h.Aria("label", label), c.On(Paste, func(e host.Event) { pasteInto(c, s, i, j, e.Value) })}
	read := func(text string) (func(), string) {
		edit, refusal := column.read(c.Locale, text)
		return func() { s.change(i, edit) }, refusal
	}
	choose := func(text string) {
		if set, refusal := read(text); refusal == "" {
			set()
		}
	}
	switch {
	case column.read == nil:
		return h.Span(h.Class("fixed"), g.Text(text))
	case column.isFlag:
		return c.box(Checkbox{ID: id, Value: text == flagText(true), Set: func(on bool) { choose(flagText(on)) }}, common)
	case column.choices != nil:
		return dropDown(c, Choice[string]{ID: id, Value: text, Options: Names(column.choices...), Set: choose}, common)
	}
	attributes, shown := c.bind(entry{id: id, label: label, text: text, read: read, onLeave: true})
	return h.Input(attributes, common, h.Value(shown), g.If(column.isNumber, h.Class("number")))
}

func sheetCells[R any](c *Context, s Sheet[R]) [][]string {
	cells := make([][]string, len(s.Rows)+1)
	for _, column := range s.Columns {
		cells[0] = append(cells[0], c.Heading(column.Title, column.Dim))
		for i := range s.Rows {
			cells[i+1] = append(cells[i+1], column.show(c.Locale, &s.Rows[i]))
		}
	}
	return cells
}
