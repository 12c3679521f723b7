package ui

import "github.com/deriva-sismo/deriva/internal/present/i18n"

// Printed is a cell as a document shows it.
type Printed struct {
	Text     string
	IsNumber bool
	Tone     Tone
}

// Printed returns the whole table with the digits that the screen gives it, headings first.
func (t Table) Printed(l i18n.Locale) [][]Printed {
	rows, printed := make([][]Cell, t.Rows), [][]Printed{make([]Printed, len(t.Columns))}
	for i := range rows {
		rows[i], printed = t.Row(i), append(printed, make([]Printed, len(t.Columns)))
	}
	for j, column := range t.Columns {
		decimals, isNumeric := column.decimalsFor(l, rows, j)
		printed[0][j] = Printed{Text: l.Heading(column.Title, column.Dim), IsNumber: isNumeric}
		for i, row := range rows {
			if j < len(row) {
				printed[i+1][j] = Printed{row[j].written(l, column, decimals), row[j].isNumber, row[j].tone}
			}
		}
	}
	return printed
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
