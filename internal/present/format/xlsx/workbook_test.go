package xlsx

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"io/fs"
	"math"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/format/delimited"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
)

var inTonf = i18n.Locale{Lang: i18n.ParseLang("es"), Units: model.TonfM}

type cell struct {
	At     string `xml:"r,attr"`
	Number string `xml:"v"`
	Text   string `xml:"is>t"`
}

// part holds what the tests read of any part of a workbook.
type part struct {
	Sheets []struct {
		Name string `xml:"name,attr"`
	} `xml:"sheets>sheet"`
	Rows []struct {
		Height int    `xml:"ht,attr"`
		Cells  []cell `xml:"c"`
	} `xml:"sheetData>row"`
	Links []struct {
		To string `xml:"location,attr"`
	} `xml:"hyperlinks>hyperlink"`
	Formats []struct {
		Code string `xml:"formatCode,attr"`
	} `xml:"numFmts>numFmt"`
}

// unpack fails unless every part is well formed and has no formula.
func unpack(t *testing.T, tables ...table.Table) map[string]part {
	t.Helper()
	file := Workbook(inTonf, "Obra", tables)
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	parts := map[string]part{}
	for _, f := range archive.File {
		var p part
		data, _ := fs.ReadFile(archive, f.Name)
		if err := xml.Unmarshal(data, &p); err != nil || bytes.Contains(data, []byte("<f>")) {
			t.Fatalf("%s: %v\n%s", f.Name, err, data)
		}
		parts[f.Name] = p
	}
	return parts
}

// cells lists a sheet's, with text in quotes.
func (p part) cells() (list []string) {
	for _, row := range p.Rows {
		for _, c := range row.Cells {
			list = append(list, c.At+" "+cmp.Or(c.Number, `"`+c.Text+`"`))
		}
	}
	return list
}

func tableOf(title string, columns []table.Column, rows ...[]table.Cell) table.Table {
	return table.Table{Title: title, Columns: columns, Rows: len(rows), Row: func(i int) []table.Cell { return rows[i] }}
}

func TestNumbersAreNumbersInTheUnitsOfTheirHeadings(t *testing.T) {
	parts := unpack(t, tableOf("Cortantes", []table.Column{{Title: "Piso"}, table.Col("V", model.Force), {Title: "Otro"}},
		[]table.Cell{table.Str("2"), table.Num(-1234.56789 * model.Gravity), table.Qty(0.25, model.Size)},
		[]table.Cell{table.Str("1"), table.Num(math.NaN()), table.Worded("≥ 90 %", "≥", 0.9, model.Share)}))
	want := []string{`A1 "Cortantes"`, `A2 "Piso"`, `B2 "V (tonf)"`, `C2 "Otro"`, `A3 "2"`, `B3 -1234.56789`, `C3 25`, `A4 "1"`, `C4 90`}
	if got := parts["xl/worksheets/sheet2.xml"].cells(); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	if formats := parts["xl/styles.xml"].Formats; len(formats) != 3 || formats[2].Code != `"≥ "0.0" %"` || formats[0].Code != "0.0" || formats[1].Code != `0.0" cm"` {
		t.Errorf("formats %v", formats)
	}
}

func TestNamesStayText(t *testing.T) {
	for name, want := range map[string]struct{ inWorkbook, inCSV string }{
		"=1+1": {"=1+1", "'=1+1"}, "@SUM(A1)": {"@SUM(A1)", "'@SUM(A1)"}, "\t+A1": {"\t+A1", "'\t+A1"}, "-1 sótano": {"-1 sótano", "'-1 sótano"},
		"<f>&</f>": {"<f>&</f>", "<f>&</f>"}, "a\x01b": {"a b", "a\x01b"}, "_x0041_": {"_x005F_x0041_", "_x0041_"},
	} {
		table := tableOf(name, []table.Column{{Title: name}}, []table.Cell{table.Str(name)})
		quoted := ` "` + want.inWorkbook + `"`
		if got := unpack(t, table)["xl/worksheets/sheet2.xml"].cells(); !slices.Equal(got, []string{"A1" + quoted, "A2" + quoted, "A3" + quoted}) {
			t.Errorf("%q is %q in the workbook", name, got)
		}
		if got := string(delimited.CSV(table.Cells(inTonf))); got != "\ufeff"+strings.Repeat(want.inCSV+"\r\n", 2) {
			t.Errorf("%q is %q in CSV", name, got)
		}
	}
}

func TestSheetsHaveNamesThatExcelTakes(t *testing.T) {
	var tables []table.Table
	for _, title := range []string{"", "Derivas", "Derivas", `'a/b\c?d*[e]:'`, strings.Repeat("🏢", 40), "Desplazamientos y derivas de cada piso, sismo en X"} {
		tables = append(tables, tableOf(title, make([]table.Column, 28), slices.Repeat([]table.Cell{table.Num(1)}, 28)))
	}
	parts, seen := unpack(t, tables...), map[string]bool{}
	for i, sheet := range parts["xl/workbook.xml"].Sheets {
		if name := sheet.Name; name == "" || seen[name] || len(utf16.Encode([]rune(name))) > 31 || strings.ContainsAny(name, `\/?*[]:'`) {
			t.Errorf("a sheet is named %q", name)
		}
		if seen[sheet.Name] = true; i > 0 && parts["xl/worksheets/sheet1.xml"].Links[i-1].To != "'"+sheet.Name+"'!A1" {
			t.Errorf("the contents do not lead to %q", sheet.Name)
		}
	}
	if len(seen) != 7 || !seen["6 Desplazamientos y …sismo en X"] || !slices.Contains(parts["xl/worksheets/sheet2.xml"].cells(), "AB3 1") {
		t.Errorf("sheets %v", seen)
	}
}

func TestALongTextIsCutToWhatExcelHolds(t *testing.T) {
	sheet := unpack(t, tableOf("Notas", make([]table.Column, 1), []table.Cell{table.Str(strings.Repeat("🏠", 20_000))}))["xl/worksheets/sheet2.xml"]
	text := sheet.Rows[2].Cells[0].Text
	if units := len(utf16.Encode([]rune(text))); units != 32767 || !strings.HasSuffix(text, "🏠…") || sheet.Rows[2].Height != 409 {
		t.Errorf("%d units, in a row of %d points", units, sheet.Rows[2].Height)
	}
}
