package document

import (
	"strings"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

// A table's measures, in points.
const (
	textWidth   = 481.9 // 170 mm
	tableFont   = 8.5
	cellMargins = 10
	// longestWord is the width past which a word is broken.
	longestWord = 110
)

// shortTable is the number of rows up to which a table stays on one page.
const shortTable = 16

type listing struct {
	caption
	table.Table
	// laid holds its parts, once they have been found.
	laid [][]column
}

// Facts appends a table of names and values, without a caption or headings. An empty value is left out.
func (d *Document) Facts(pairs ...string) {
	var rows [][]table.Cell
	for i := 0; i < len(pairs); i += 2 {
		if pairs[i+1] != "" {
			rows = append(rows, []table.Cell{table.Str(pairs[i]), table.Str(pairs[i+1])})
		}
	}
	if len(rows) > 0 {
		d.blocks = append(d.blocks, &listing{Table: table.Table{Columns: make([]table.Column, 2), Rows: len(rows), Row: func(i int) []table.Cell { return rows[i] }}})
	}
}

// column is one of a table's, as it is printed. Its first cell is its heading, if the table has any.
type column struct {
	cells []table.Printed
	// least is the width that breaks no word, and width the one that it gets.
	least, width float64
}

// toneMarks say what a colour does, where a cell has only a number.
var toneMarks = map[tone.Tone]string{tone.Warn: "▲\u00a0", tone.Fail: "✗\u00a0"}

func (t *listing) parts(l i18n.Locale) [][]column {
	if t.laid == nil {
		t.laid = t.layOut(l)
	}
	return t.laid
}

// layOut cuts a table that is too wide for the page into several, which repeat its first column.
func (t *listing) layOut(l i18n.Locale) (parts [][]column) {
	rows := t.Printed(l)
	if t.number == 0 {
		rows = rows[1:]
	}
	columns, total := make([]column, len(t.Columns)), 0.0
	for j := range columns {
		c := &columns[j]
		for i, row := range rows {
			cell, isHeading := row[j], i == 0 && t.number > 0
			if cell.IsNumber {
				cell.Text = toneMarks[cell.Tone] + cell.Text
			}
			font := canvas.Font{Size: tableFont, Bold: isHeading || cell.Tone != ""}
			for word := range strings.SplitSeq(cell.Text, " ") {
				c.least = max(c.least, cellMargins+min(longestWord, canvas.PaperWidth(word, font)))
			}
			if !isHeading {
				c.width = max(c.width, cellMargins+min(textWidth, canvas.PaperWidth(cell.Text, font)))
			}
			c.cells = append(c.cells, cell)
		}
		// Sentences are not squeezed to a word on each line.
		c.least = max(c.least, min(longestWord, c.width/2))
		c.width = max(c.width, c.least)
		total += c.least
	}
	first, room := columns[0], textWidth-columns[0].least
	// Parts are made about equally wide.
	fair := (total - first.least) / float64(int((total-first.least)/room)+1)
	part, used := []column{first}, 0.0
	for _, c := range columns[1:] {
		if len(part) > 1 && (used+c.least > room || used >= fair) {
			parts, part, used = append(parts, fitted(part)), []column{first}, 0
		}
		part, used = append(part, c), used+c.least
	}
	return append(parts, fitted(part))
}

// fitted makes columns fill the page's width.
func fitted(columns []column) []column {
	var least, wanted float64
	for _, c := range columns {
		least, wanted = least+c.least, wanted+c.width
	}
	for i := range columns {
		if c := &columns[i]; wanted > textWidth {
			c.width = c.least + (c.width-c.least)*(textWidth-least)/(wanted-least)
		} else {
			c.width += (textWidth - wanted) / float64(len(columns))
		}
	}
	return columns
}

// continued is the caption of a table's later parts.
func (t *listing) continued(l i18n.Locale) string {
	return l.Tf("%s %d (continuación)", "%s %d (continued)", t.label, t.number)
}
