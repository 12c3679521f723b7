package document

import (
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/internal/present/table"
)

func rowsOf(title string, count int) table.Table {
	return table.Table{Title: title, Columns: make([]table.Column, 2), Rows: count, Row: func(int) []table.Cell { return table.Nums(1, 2) }}
}

// A page holds about 45 rows, so 100 of them run from the third page into the fifth.
func TestTheContentsGiveThePagesThatAreAskedFor(t *testing.T) {
	d := new(Document)
	d.Add(Title, "Cover")
	d.Contents()
	d.Chapter("First")
	d.Table(rowsOf("Long", 100))
	d.Section("After")
	d.Chapter("Second")
	page := d.HTML()
	for _, entry := range []string{"First <i></i> 3<", "After <i></i> 5<", "Second <i></i> 5<"} {
		if !strings.Contains(page, entry) {
			t.Errorf("the contents lack %q", entry)
		}
	}
	if turns := strings.Count(page, "turn"); turns != 4 {
		t.Errorf("five pages have %d turns", turns)
	}
}

func TestATablesPlaceIsItsNumber(t *testing.T) {
	d := new(Document)
	d.Table(rowsOf("One", 1), rowsOf("Empty", 0))
	d.Data(rowsOf("Unprinted", 1))
	d.Table(rowsOf("Two", 1))
	if tables := d.Tables(); len(tables) != 3 || tables[1].Title != "Two" || !strings.Contains(d.HTML(), "Tabla 2.</b> Two") {
		t.Errorf("the second table is %q", tables[1].Title)
	}
}
