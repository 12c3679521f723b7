package ui

import (
	"math"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/format/delimited"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Table is a table of results. It is shown a page at a time, and copied or saved whole.
type Table struct {
	ID, Title string
	Columns   []Column
	Rows      int
	// Row returns the cells of a row. It is called only for the rows that are needed.
	Row func(i int) []Cell
	// Pick makes rows choosable by their first cell, and Picked says which are chosen.
	Pick   func(i int)
	Picked func(i int) bool
}

// Column is a column of a [Table]. Its heading gets the dimension's unit.
type Column struct {
	Title string
	Dim   model.Dimension
	// Decimals above zero replaces the count that suits the dimension.
	Decimals int
}

// Col returns a column.
func Col(title string, d model.Dimension) Column { return Column{Title: title, Dim: d} }

// Cell is a number or a text in a [Table]. The zero Cell is empty.
type Cell struct {
	text     string
	value    float64
	isNumber bool
	dim      *model.Dimension
	tone     Tone
	node     g.Node
	figure   *figure
}

// Num returns a cell with a number in kN, m and s.
func Num(value float64) Cell { return Cell{value: value, isNumber: true} }

// Qty returns a number with a dimension of its own, for a column that mixes them.
func Qty(value float64, d model.Dimension) Cell { return Cell{value: value, isNumber: true, dim: &d} }

// Str returns a cell with a text.
func Str(text string) Cell { return Cell{text: text} }

// Custom returns a cell that shows a node, and is copied as a text.
func Custom(node g.Node, text string) Cell { return Cell{node: node, text: text} }

// Toned marks the cell with a tone and its icon.
func (cell Cell) Toned(tone Tone) Cell {
	cell.tone = tone
	return cell
}

// Cells returns the whole table as a spreadsheet should get it, headings first.
func (t Table) Cells(l i18n.Locale) [][]string {
	rows := make([][]string, 1, t.Rows+1)
	for _, column := range t.Columns {
		rows[0] = append(rows[0], l.Heading(column.Title, column.Dim))
	}
	for i := range t.Rows {
		var row []string
		for j, cell := range t.Row(i) {
			if cell.isNumber && !math.IsNaN(cell.value) && !math.IsInf(cell.value, 0) {
				cell.text = i18n.Plain(l.Shown(cell.value, cell.dimension(t.Columns[j])))
			}
			row = append(row, cell.text)
		}
		rows = append(rows, row)
	}
	return rows
}

func (cell Cell) dimension(column Column) model.Dimension {
	if cell.dim != nil {
		return *cell.dim
	}
	return column.Dim
}

// Table renders a table with its title and its buttons to copy and save.
func (c *Context) Table(t Table) g.Node {
	first, end, pager := c.paged(t.ID, t.Rows, 50)
	rows := make([][]Cell, end-first)
	for i := range rows {
		rows[i] = t.Row(first + i)
	}
	var headings, body g.Group
	decimals := make([]int, len(t.Columns))
	for j, column := range t.Columns {
		var isNumeric bool
		decimals[j], isNumeric = column.decimalsFor(c.Locale, rows, j)
		headings = append(headings, c.columnHeading(column.Title, column.Dim, isNumeric))
	}
	for i, row := range rows {
		cells := make(g.Group, len(row))
		for j, cell := range row {
			content := c.cellContent(cell, t.Columns[j], decimals[j])
			if j == 0 && t.Pick != nil {
				content = h.Button(h.Type("button"), h.Class("link"), content)
			}
			cells[j] = h.Td(g.If(cell.isNumber, h.Class("number")), content)
		}
		body = append(body, h.Tr(g.If(t.Picked != nil && t.Picked(first+i), h.Aria("current", "true")),
			g.Iff(t.Pick != nil, func() g.Node { return c.OnClick(func() { t.Pick(first + i) }) }), cells))
	}
	return c.tableFrame(t.ID, t.Title, func() [][]string { return t.Cells(c.Locale) },
		h.Table(h.THead(h.Tr(headings)), h.TBody(body)), pager)
}

// typicalValue returns the median size of a column's numbers, so that all get the same decimals.
func typicalValue(rows [][]Cell, column int) (value float64, isNumeric bool) {
	var sizes []float64
	for _, row := range rows {
		if column < len(row) && row[column].isNumber {
			sizes = append(sizes, math.Abs(row[column].value))
		}
	}
	if len(sizes) == 0 {
		return 0, false
	}
	slices.Sort(sizes)
	return sizes[len(sizes)/2], true
}

func (c *Context) columnHeading(title string, d model.Dimension, isNumeric bool) g.Node {
	return h.Th(g.Attr("scope", "col"), g.If(isNumeric, h.Class("number")), g.Text(title),
		g.If(c.Unit(d) != "", h.Span(h.Class("unit"), g.Text(" ("+c.Unit(d)+")"))))
}

func (c *Context) cellContent(cell Cell, column Column, decimals int) g.Node {
	content := cell.node
	if content == nil {
		content = g.Text(cell.written(c.Locale, column, decimals))
	}
	if cell.tone != "" {
		return h.Span(h.Class("toned "+string(cell.tone)), cell.tone.Icon().Node(), content)
	}
	return content
}

// tableFrame surrounds a table with its title, its buttons and what goes under it.
func (c *Context) tableFrame(id, title string, cells func() [][]string, table g.Node, foot ...g.Node) g.Node {
	return h.Section(h.Class("table"), h.ID(id),
		h.Header(h.H3(h.ID(id+"-title"), g.Text(title)),
			c.Button(Button{ID: id + "-copy", Label: c.T("Copiar", "Copy"), Icon: IconCopy, Look: Quiet,
				Hint: c.T("Copiar para una hoja de cálculo", "Copy for a spreadsheet"),
				Do:   func() { c.Copy(delimited.TSV(cells())) }}),
			c.Button(Button{ID: id + "-csv", Label: c.T("CSV", "CSV"), Icon: IconDownload, Look: Quiet,
				Do: func() { c.Host.Download(FileName(title, ".csv"), delimited.CSVType, delimited.CSV(cells())) }})),
		h.Div(h.Class("scroll"), h.TabIndex("0"), h.Role("group"), h.Aria("labelledby", id+"-title"), table),
		h.Footer(foot...))
}

// paged returns the rows on a table's current page, and the buttons that turn it.
func (c *Context) paged(id string, rows, perPage int) (first, end int, pager g.Node) {
	page := max(0, min(c.pages[id], (rows-1)/perPage))
	first, end = page*perPage, min(rows, (page+1)*perPage)
	if rows <= perPage {
		return first, end, nil
	}
	return first, end, h.Div(h.Class("pager"),
		c.Button(Button{ID: id + "-previous", Label: c.T("Filas anteriores", "Previous rows"), Icon: IconPrevious, IconOnly: true, Look: Quiet,
			Disabled: page == 0, Do: func() { c.pages[id] = page - 1 }}),
		g.Text(c.Tf("%d–%d de %d", "%d–%d of %d", first+1, end, rows)),
		c.Button(Button{ID: id + "-next", Label: c.T("Filas siguientes", "Next rows"), Icon: IconNext, IconOnly: true, Look: Quiet,
			Disabled: end == rows, Do: func() { c.pages[id] = page + 1 }}))
}
