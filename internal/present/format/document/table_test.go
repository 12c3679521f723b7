package document

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
)

func numbers(columns, rows int) table.Table {
	return table.Table{Title: "T", Rows: rows, Columns: slices.Repeat([]table.Column{table.Col("F", model.Force)}, columns),
		Row: func(i int) (cells []table.Cell) {
			for j := range columns {
				cells = append(cells, table.Num(float64(100000*(j+1)+i)))
			}
			return cells
		}}
}

func TestAWideTableIsSplitAndLosesNoColumn(t *testing.T) {
	l := i18n.Locale{Units: model.KNM}
	for _, count := range []int{1, 2, 9, 10, 19, 40} {
		wide := &listing{caption: caption{number: 1}, Table: numbers(count, 3)}
		var got, want []string
		for _, cell := range wide.Printed(l)[1] {
			want = append(want, cell.Text)
		}
		for n, part := range wide.parts(l) {
			total := 0.0
			for j, c := range part {
				if total += c.width; c.width < c.least {
					t.Errorf("%d columns: one of %g pt holds a number of %g", count, c.width, c.least)
				}
				if j > 0 || n == 0 {
					got = append(got, c.cells[1].Text)
				}
			}
			if math.Abs(total-textWidth) > 1e-6 || part[0].cells[1].Text != want[0] {
				t.Errorf("%d columns: part %d is %g pt wide, and starts with %s", count, n, total, part[0].cells[1].Text)
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAnExcerptSaysSoAndTheListKeepsEveryRow(t *testing.T) {
	d := &Document{Locale: i18n.Locale{Lang: i18n.English}}
	d.Excerpt(numbers(2, 30), 5)
	d.Table(numbers(2, 0))
	if page := d.HTML(); !strings.Contains(page, "first 5 rows of 30") || strings.Count(page, "<tr>") != 6 {
		t.Error(page)
	}
	if tables := d.Tables(); len(tables) != 1 || tables[0].Rows != 30 || tables[0].Title != "T" {
		t.Errorf("got %+v", tables)
	}
}
