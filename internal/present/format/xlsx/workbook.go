package xlsx

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/deriva-sismo/deriva/internal/present/format/ooxml"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
)

const (
	schemas       = "http://schemas.openxmlformats.org/"
	spreadsheet   = ` xmlns="` + schemas + `spreadsheetml/2006/main"`
	relationships = schemas + "officeDocument/2006/relationships"
	typePrefix    = "application/vnd.openxmlformats-officedocument.spreadsheetml."
	// MediaType is that of what [Workbook] writes.
	MediaType = typePrefix + "sheet"
)

// The styles of cells, in the order of [workbook.styles]. One for each format of numbers follows.
const (
	textStyle = iota + 1
	titleStyle
	headingStyle
	linkStyle
	firstNumberStyle
)

// firstRow is where a sheet's data starts, under its title and its headings.
const firstRow = 3

// Excel's limits: it takes a file with a longer cell for a damaged one.
const (
	longestCell = 32767 // UTF-16 units
	tallestRow  = 409   // points
)

type workbook struct {
	i18n.Locale
	formats []string
}

// Workbook returns an XLSX file with a sheet for each table, after one that lists them.
// It holds no formula: text is stored as text, whatever it looks like.
func Workbook(l i18n.Locale, title string, tables []table.Table) []byte {
	w, names, links := &workbook{Locale: l}, []string{l.T("Índice", "Contents")}, ""
	for i, table := range tables {
		names = append(names, sheetName(i+1, table.Title))
		links += fmt.Sprintf(`<hyperlink ref="B%d" location="'%s'!A1"/>`, firstRow+i, ooxml.Escape(names[i+1]))
	}
	if links != "" {
		links = "<hyperlinks>" + links + "</hyperlinks>"
	}
	contents := table.Table{Title: title, Rows: len(tables), Columns: []table.Column{{Title: l.T("Hoja", "Sheet")}, {Title: l.T("Tabla", "Table")}},
		Row: func(i int) []table.Cell {
			return []table.Cell{table.Str(strconv.Itoa(i + 1)), table.Str(tables[i].Title)}
		}}

	var parts []ooxml.Part
	var types, sheets, related string
	declare := func(name, kind string) {
		types += `<Override PartName="/xl/` + name + `" ContentType="` + typePrefix + kind + `+xml"/>`
	}
	add := func(id, name, kind, root string) {
		declare(name, kind)
		related += relationship(id, kind, name)
		parts = append(parts, ooxml.XML("xl/"+name, root))
	}
	for i, table := range append([]table.Table{contents}, tables...) {
		id := "sheet" + strconv.Itoa(i+1)
		add(id, "worksheets/"+id+".xml", "worksheet", w.sheet(table, links))
		sheets += fmt.Sprintf(`<sheet name="%s" sheetId="%d" r:id="%s"/>`, ooxml.Escape(names[i]), i+1, id)
		links = ""
	}
	add("styles", "styles.xml", "styles", w.styles())
	declare("workbook.xml", "sheet.main")
	const rels = `<Relationships xmlns="` + schemas + `package/2006/relationships">`
	return ooxml.Zip(append([]ooxml.Part{
		ooxml.XML("[Content_Types].xml", `<Types xmlns="`+schemas+`package/2006/content-types"><Default Extension="rels" `+
			`ContentType="application/vnd.openxmlformats-package.relationships+xml"/>`+types+`</Types>`),
		ooxml.XML("_rels/.rels", rels+relationship("book", "officeDocument", "xl/workbook.xml")+`</Relationships>`),
		ooxml.XML("xl/_rels/workbook.xml.rels", rels+related+`</Relationships>`),
		ooxml.XML("xl/workbook.xml", `<workbook`+spreadsheet+` xmlns:r="`+relationships+`"><bookViews><workbookView/></bookViews><sheets>`+sheets+`</sheets></workbook>`),
	}, parts...)...)
}

func relationship(id, kind, target string) string {
	return `<Relationship Id="` + id + `" Type="` + relationships + "/" + kind + `" Target="` + target + `"/>`
}

// sheetName is one that Excel takes: unique, of 31 UTF-16 units at most, and without the signs of a reference.
func sheetName(number int, title string) string {
	const longest = 31
	words := strings.FieldsFunc(title, func(r rune) bool { return r <= ' ' || r > 0xFFFD || strings.ContainsRune(`\/?*[]:'`, r) })
	name := []rune(strconv.Itoa(number) + " " + strings.Join(words, " "))
	if len(name) > longest {
		// Titles that begin alike differ at their end, as in their direction.
		const tail = 10
		name = slices.Replace(name, longest-tail-1, len(name)-tail, '…')
	}
	return strings.TrimSpace(string(name))
}

// sheet writes a table under its title, with the headings frozen. Links, if any, are those of its second column.
func (w *workbook) sheet(t table.Table, links string) string {
	const narrowest, widest = 11, 80
	var data []byte
	widths, row := make([]int, max(1, len(t.Columns))), 0
	write := func(style int, values ...table.Value) {
		row++
		lines := 1
		if style == headingStyle {
			lines = 2
		}
		for _, v := range values {
			lines = max(lines, 1+utf8.RuneCountInString(v.Text)/widest)
		}
		data = fmt.Appendf(data, `<row r="%d" ht="%d" customHeight="1">`, row, min(tallestRow, 15*lines))
		for j, v := range values {
			width, style := utf8.RuneCountInString(v.Text), style
			switch style {
			case titleStyle:
				width = 0
			case headingStyle: // it has two lines
				width = min(width, width/2+6)
			case textStyle:
				if links != "" && j == 1 {
					style = linkStyle
				}
			}
			if v.IsNumber {
				whole, _, _ := strings.Cut(v.Text, ".")
				width = len(whole) + 2 + v.Decimals + len(v.Sign) + len(v.Unit)
				data = fmt.Appendf(data, `<c r="%s%d" s="%d"><v>%s</v></c>`, columnName(j), row, w.numberStyle(v), v.Text)
			} else if v.Text != "" {
				// Excel would read _x0041_ as a character's code.
				data = fmt.Appendf(data, `<c r="%s%d" s="%d" t="inlineStr"><is><t xml:space="preserve">%s</t></is></c>`,
					columnName(j), row, style, strings.ReplaceAll(ooxml.Escape(fitCell(v.Text)), "_x", "_x005F_x"))
			}
			widths[j] = max(widths[j], width+2)
		}
		data = append(data, "</row>"...)
	}
	var headings []table.Value
	for _, column := range t.Columns {
		headings = append(headings, table.Value{Text: w.Heading(column.Title, column.Dim)})
	}
	write(titleStyle, table.Value{Text: t.Title})
	write(headingStyle, headings...)
	for _, values := range t.Values(w.Locale) {
		write(textStyle, values...)
	}
	columns := ""
	for j, width := range widths {
		columns += fmt.Sprintf(`<col min="%d" max="%[1]d" width="%d" customWidth="1"/>`, j+1, min(widest, max(narrowest, width)))
	}
	return `<worksheet` + spreadsheet + `><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>` +
		`<sheetViews><sheetView workbookViewId="0"><pane ySplit="2" topLeftCell="A3" activePane="bottomLeft" state="frozen"/>` +
		`</sheetView></sheetViews><cols>` + columns + `</cols><sheetData>` + string(data) + `</sheetData>` + links +
		`<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/></worksheet>`
}

func fitCell(text string) string {
	units := 0
	for i, r := range text {
		if units += utf16.RuneLen(r); units >= longestCell {
			return text[:i] + "…"
		}
	}
	return text
}

func columnName(index int) string {
	if index < 0 {
		return ""
	}
	return columnName(index/26-1) + string(rune('A'+index%26))
}

// numberStyle shows a number as the page does, with the unit that its heading may lack.
func (w *workbook) numberStyle(v table.Value) int {
	format := strings.TrimSuffix("0."+strings.Repeat("0", v.Decimals), ".")
	if v.Sign != "" {
		format = `"` + v.Sign + ` "` + format
	}
	if v.Unit != "" {
		format += `" ` + v.Unit + `"`
	}
	if !slices.Contains(w.formats, format) {
		w.formats = append(w.formats, format)
	}
	return firstNumberStyle + slices.Index(w.formats, format)
}

// styles gives text the format 49, under which it stays text when it is edited.
func (w *workbook) styles() string {
	const firstOwnFormat = 164
	var formats, numbers string
	for i, format := range w.formats {
		formats += fmt.Sprintf(`<numFmt numFmtId="%d" formatCode="%s"/>`, firstOwnFormat+i, ooxml.Escape(format))
		numbers += fmt.Sprintf(`<xf numFmtId="%d" fontId="0" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="right" vertical="top" indent="1"/></xf>`, firstOwnFormat+i)
	}
	if formats != "" {
		formats = "<numFmts>" + formats + "</numFmts>"
	}
	const face, text = `<sz val="11"/><name val="Calibri"/></font>`, `<xf numFmtId="49" applyNumberFormat="1" applyFont="1" applyAlignment="1" `
	return `<styleSheet` + spreadsheet + `>` + formats + `<fonts><font>` + face + `<font><b/>` + face + `<font><u/>` + face + `</fonts>` +
		`<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>` +
		`<fill><patternFill patternType="solid"><fgColor rgb="FFE8ECF1"/></patternFill></fill></fills><borders><border/></borders>` +
		`<cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/>` + text + `fontId="0"><alignment vertical="top" wrapText="1"/></xf>` + text + `fontId="1"/>` +
		text + `fontId="1" fillId="2" applyFill="1"><alignment horizontal="center" vertical="center" wrapText="1"/></xf>` + text + `fontId="2"/>` +
		numbers + `</cellXfs></styleSheet>`
}
