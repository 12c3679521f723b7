package table

import (
	"math"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

// Nums returns a cell for each value.
func Nums(values ...float64) []Cell {
	cells := make([]Cell, len(values))
	for i, value := range values {
		cells[i] = Num(value)
	}
	return cells
}

// Stat is a figure with its name.
type Stat struct{ ID, Label, Value string }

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
	tone     tone.Tone
	isName   bool
	figure   *figure
}

// Num returns a cell with a number in kN, m and s.
func Num(value float64) Cell { return Cell{value: value, isNumber: true} }

// Qty returns a number with a dimension of its own, for a column that mixes them.
func Qty(value float64, d model.Dimension) Cell { return Cell{value: value, isNumber: true, dim: &d} }

// Str returns a cell with a text.
func Str(text string) Cell { return Cell{text: text} }

// Name returns a cell with a name, such as a file's, which the screen may break anywhere.
func Name(text string) Cell { return Cell{text: text, isName: true} }

// Toned marks the cell with a tone and its icon.
func (cell Cell) Toned(tone tone.Tone) Cell {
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
