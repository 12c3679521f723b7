package delimited

import (
	"encoding/csv"
	"strings"
)

// Text guards a user's text, so that a spreadsheet does not run it as a formula.
func Text(text string) string {
	if !isNumber(text) && startsFormula(text) {
		return "'" + text
	}
	return text
}

func startsFormula(text string) bool {
	return strings.IndexAny(strings.TrimSpace(text), "=+-@") == 0
}

// TSV writes rows for the clipboard.
func TSV(rows [][]string) string { return write(rows, '\t') }

// CSV writes rows as a file. The byte-order mark makes Excel read it as UTF-8.
// Where Excel separates by semicolons, one within a text starts a cell, which is guarded too.
func CSV(rows [][]string) []byte {
	return []byte("\ufeff" + strings.NewReplacer(";=", ";'=", ";+", ";'+", ";-", ";'-", ";@", ";'@").Replace(write(rows, ',')))
}

// CSVType is the media type of what [CSV] writes.
const CSVType = "text/csv;charset=utf-8"

func write(rows [][]string, separator rune) string {
	var out strings.Builder
	w := csv.NewWriter(&out)
	w.Comma, w.UseCRLF = separator, true
	for _, row := range rows {
		guarded := make([]string, len(row))
		for i, cell := range row {
			guarded[i] = Text(cell)
		}
		_ = w.Write(guarded) // a strings.Builder never fails
	}
	w.Flush()
	return out.String()
}
