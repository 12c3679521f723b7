package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/format/delimited"
	"github.com/deriva-sismo/deriva/internal/present/table"
)

// Table renders a table with its title and its buttons to copy and save.
func (c *Context) Table(t table.Table) g.Node {
	first, end, pager := c.paged(t.ID, t.Rows, 50)
	printed, rows := t.Part(c.Locale, first, end)
	var headings, body g.Group
	for j, column := range t.Columns {
		headings = append(headings, c.columnHeading(column.Title, column.Dim, printed[j].IsNumber))
	}
	for i, row := range rows {
		cells := make(g.Group, len(row))
		for j, cell := range row {
			content := cellContent(cell)
			if j == 0 && t.Pick != nil {
				content = h.Button(h.Type("button"), h.Class("link"), content)
			}
			cells[j] = h.Td(g.If(cell.IsNumber, h.Class("number")), content)
		}
		body = append(body, h.Tr(g.If(t.Picked != nil && t.Picked(first+i), h.Aria("current", "true")),
			g.Iff(t.Pick != nil, func() g.Node { return c.OnClick(func() { t.Pick(first + i) }) }), cells))
	}
	return c.tableFrame(t.ID, t.Title, func() [][]string { return t.Cells(c.Locale) },
		h.Table(h.THead(h.Tr(headings)), h.TBody(body)), pager)
}

func (c *Context) columnHeading(title string, d model.Dimension, isNumeric bool) g.Node {
	return h.Th(g.Attr("scope", "col"), g.If(isNumeric, h.Class("number")), g.Text(title),
		g.If(c.Unit(d) != "", h.Span(h.Class("unit"), g.Text(" ("+c.Unit(d)+")"))))
}

func cellContent(cell table.Printed) g.Node {
	content := g.Text(cell.Text)
	if cell.IsName {
		content = h.Span(h.Class("long-name"), content)
	}
	if cell.Tone != "" {
		return h.Span(h.Class("toned "+string(cell.Tone)), IconOf(cell.Tone).Node(), content)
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
