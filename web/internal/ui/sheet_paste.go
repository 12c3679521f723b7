package ui

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/format/delimited"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

// pasteInto fills a sheet from one cell on. It takes all the cells or none.
func pasteInto[R any](c *Context, s Sheet[R], row, column int, text string) {
	c.DropDraft()
	cells := delimited.Grid(text)
	// Among whole rows an empty one is a gap. In a column it is an empty cell, and the next must not move up.
	if row == len(s.Rows) || column == 0 && slices.ContainsFunc(cells, func(line []string) bool { return len(line) > 1 }) {
		cells = slices.DeleteFunc(cells, delimited.IsEmpty)
	}
	headings := countHeadings(s.Columns[column:], cells)
	hasTotal := len(cells) > headings+1 && slices.Contains([]string{"total", "totales", "suma", "sum"}, strings.ToLower(cells[len(cells)-1][0]))
	if hasTotal {
		cells = cells[:len(cells)-1]
	}
	rows, refusal := pasted(c, s, row, column, cells, headings)
	if refusal != "" {
		c.Notify(tone.Fail, c.Tf("No se pegó nada. %s", "Nothing was pasted. %s", refusal))
		return
	}
	s.Set(rows)
	summary := c.Tf("Filas pegadas: %d.", "Rows pasted: %d.", len(cells)-headings)
	if headings > 0 {
		summary += c.Tf(" Filas de títulos omitidas: %d.", " Heading rows left out: %d.", headings)
	}
	if hasTotal {
		summary += c.T(" Se omitió la fila del total.", " The row of totals was left out.")
	}
	c.Notify(tone.Info, summary)
}

// countHeadings counts the leading rows that have words, and no number, where numbers belong.
func countHeadings[R any](columns []SheetColumn[R], cells [][]string) int {
	isHeading := func(row []string) bool {
		hasWords := strings.EqualFold(row[0], columns[0].Title) || len(cells[len(cells)-1]) > 1 && row[0] != "" && delimited.IsEmpty(row[1:])
		for j, cell := range row[:min(len(row), len(columns))] {
			if _, isNumber := model.ParseNumber(cell); columns[j].isNumber && isNumber {
				return false
			}
			hasWords = hasWords || columns[j].isNumber && cell != ""
		}
		return hasWords
	}
	count := max(0, slices.IndexFunc(cells, func(row []string) bool { return !isHeading(row) && !delimited.IsEmpty(row) }))
	for count > 0 && delimited.IsEmpty(cells[count-1]) {
		count--
	}
	return count
}

func pasted[R any](c *Context, s Sheet[R], row, column int, cells [][]string, headings int) (rows []R, refusal string) {
	if cell, found := delimited.Ambiguous(cells); found {
		return nil, c.Tf("«%s» puede llevar separador de miles o decimal. Quite los separadores de miles en la hoja de cálculo.",
			"“%s” may have a thousands mark or a decimal one. Remove the thousands marks in the spreadsheet.", cell)
	}
	if refusal := cmp.Or(checkOrder(c, s.Columns, column, cells[:headings]), checkUnits(c, s.Columns[column:], cells[:headings])); refusal != "" {
		return nil, refusal
	}
	rows = *model.Clone(&s.Rows)
	for i, line := range cells[headings:] {
		if row+i == len(rows) {
			if s.New == nil {
				return nil, c.Tf("Hay más filas que las %d de la tabla.", "There are more rows than the table's %d.", len(rows))
			}
			rows = append(rows, s.New(rows))
		}
		for j, cell := range line {
			if column+j >= len(s.Columns) || headings == 0 && s.Columns[column+j].isResult {
				if cell == "" {
					continue
				}
				return nil, c.Tf("La fila pegada %d tiene más columnas que la tabla.", "Pasted row %d has more columns than the table.", headings+i+1)
			}
			target := s.Columns[column+j]
			if target.read == nil {
				continue
			}
			edit, refusal := target.read(c.Locale, cell)
			if refusal != "" {
				return nil, c.Tf("Fila pegada %d, %s, «%s»: %s", "Pasted row %d, %s, “%s”: %s", headings+i+1, target.Title, cell, refusal)
			}
			edit(&rows[row+i])
		}
	}
	return rows, ""
}

// checkOrder refuses the heading of one column over another, since cells are taken by their place.
func checkOrder[R any](c *Context, columns []SheetColumn[R], first int, headings [][]string) string {
	for _, row := range headings {
		for j, cell := range row[:min(len(row), len(columns)-first)] {
			isNamed := func(column SheetColumn[R]) bool {
				return strings.EqualFold(cell, column.Title) || strings.EqualFold(cell, c.Heading(column.Title, column.Dim))
			}
			if target := columns[first+j]; cell != "" && !isNamed(target) && slices.ContainsFunc(columns, isNamed) {
				return c.Tf("«%s» caería en la columna %s. Ordene las columnas como en la tabla.",
					"“%s” would land in the column %s. Put the columns in the table's order.", cell, target.Title)
			}
		}
	}
	return ""
}

// checkUnits refuses a heading such as "Weight (kN)" over a column that is in tonf.
func checkUnits[R any](c *Context, columns []SheetColumn[R], headings [][]string) string {
	plain := strings.NewReplacer("²", "2", "³", "3", "·", "-", "^", "", " ", "")
	for _, row := range headings {
		for j, cell := range row[:min(len(row), len(columns))] {
			want := c.Unit(columns[j].Dim)
			open := strings.LastIndexAny(cell, "([")
			if want == "" || open < 0 {
				continue
			}
			if given := strings.Trim(cell[open:], "()[]"); !strings.EqualFold(plain.Replace(given), plain.Replace(want)) {
				return c.Tf("El título «%s» indica otra unidad: %s va en %s. Convierta los valores o cambie las unidades.",
					"The heading “%s” gives another unit: %s is in %s. Convert the values or switch the units.", cell, columns[j].Title, want)
			}
		}
	}
	return ""
}
