package table

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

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

// Printed is a cell as a page or a document shows it.
type Printed struct {
	Text             string
	IsNumber, IsName bool
	Tone             tone.Tone
}

// Part returns the headings and the rows from first up to end. A column's numbers all get the same decimals.
func (t Table) Part(l i18n.Locale, first, end int) (headings []Printed, rows [][]Printed) {
	var cells [][]Cell
	for i := first; i < end; i++ {
		row := t.Row(i)
		cells, rows = append(cells, row), append(rows, make([]Printed, min(len(row), len(t.Columns))))
	}
	for j, column := range t.Columns {
		decimals, isNumeric := column.decimalsFor(l, cells, j)
		headings = append(headings, Printed{Text: l.Heading(column.Title, column.Dim), IsNumber: isNumeric})
		for i, row := range cells {
			if j < len(row) {
				rows[i][j] = Printed{row[j].written(l, column, decimals), row[j].isNumber, row[j].isName, row[j].tone}
			}
		}
	}
	return headings, rows
}

// Printed returns the whole table, headings first. Every row has a cell in each column.
func (t Table) Printed(l i18n.Locale) [][]Printed {
	headings, rows := t.Part(l, 0, t.Rows)
	for i, row := range rows {
		rows[i] = append(row, make([]Printed, len(headings)-len(row))...)
	}
	return append([][]Printed{headings}, rows...)
}

// decimalsFor returns the one count of decimals that all the numbers of the j-th column get.
func (column Column) decimalsFor(l i18n.Locale, rows [][]Cell, j int) (decimals int, isNumeric bool) {
	typical, isNumeric := typicalValue(rows, j)
	if column.Decimals > 0 {
		return column.Decimals, isNumeric
	}
	return l.Decimals(typical, column.Dim), isNumeric
}

func (cell Cell) written(l i18n.Locale, column Column, decimals int) string {
	switch {
	case cell.dim != nil:
		return l.Num(cell.value, *cell.dim)
	case cell.isNumber:
		return i18n.Fixed(l.Shown(cell.value, column.Dim), decimals)
	}
	return cell.text
}
