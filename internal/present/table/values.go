package table

import (
	"math"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Value is a cell for a workbook, which tells numbers from text that looks like one.
type Value struct {
	// Text is a number's too, in the reader's units and with all its digits.
	Text     string
	IsNumber bool
	// Decimals are those that the page shows. Sign goes before the number, and Unit is set where the heading does not give it.
	Decimals   int
	Sign, Unit string
}

// figure is the number that a text stands for.
type figure struct {
	sign  string
	value float64
	dim   model.Dimension
}

// Worded returns a cell that shows a text, and in a workbook is the number in it, after a sign such as ≤.
func Worded(text, sign string, value float64, d model.Dimension) Cell {
	return Cell{text: text, figure: &figure{sign, value, d}}
}

// Values returns the whole table, without its headings.
func (t Table) Values(l i18n.Locale) [][]Value {
	rows, values := make([][]Cell, t.Rows), make([][]Value, t.Rows)
	for i := range rows {
		rows[i], values[i] = t.Row(i), make([]Value, len(t.Columns))
	}
	for j, column := range t.Columns {
		decimals, _ := column.decimalsFor(l, rows, j)
		for i, row := range rows {
			if j < len(row) {
				values[i][j] = row[j].stored(l, column, decimals)
			}
		}
	}
	return values
}

func (cell Cell) stored(l i18n.Locale, column Column, decimals int) Value {
	f := cell.figure
	if cell.isNumber {
		f = &figure{value: cell.value, dim: cell.dimension(column)}
	}
	if f == nil || math.IsNaN(f.value) || math.IsInf(f.value, 0) {
		return Value{Text: cell.text}
	}
	v := Value{Text: i18n.Plain(l.Shown(f.value, f.dim)), IsNumber: true, Decimals: decimals, Sign: f.sign}
	if cell.dim != nil || cell.figure != nil {
		v.Decimals = l.Decimals(f.value, f.dim)
	}
	if f.dim != column.Dim {
		v.Unit = l.Unit(f.dim)
	}
	return v
}
