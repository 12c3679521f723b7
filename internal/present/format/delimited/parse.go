package delimited

import (
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
)

// Parse is [Grid] without the empty rows.
func Parse(text string) [][]string { return slices.DeleteFunc(Grid(text), IsEmpty) }

// IsEmpty reports whether a row has nothing in any cell.
func IsEmpty(row []string) bool { return strings.Join(row, "") == "" }

// Grid reads pasted cells and trims them. It keeps the empty rows, but for those at the end.
func Grid(text string) [][]string {
	text = strings.TrimRight(model.DecodeText([]byte(text)), " \n")
	rows := split(text, separatorOf(text))
	for len(rows) > 0 && IsEmpty(rows[len(rows)-1]) {
		rows = rows[:len(rows)-1]
	}
	return rows
}

// separatorOf takes commas only where they cannot be the marks of one column of numbers.
func separatorOf(text string) string {
	for _, separator := range []string{"\t", ";"} {
		if strings.Contains(text, separator) {
			return separator
		}
	}
	lines := strings.Split(text, "\n")
	if slices.ContainsFunc(lines, func(line string) bool { return strings.Contains(line, ",") && isNumber(line) }) ||
		!slices.ContainsFunc(split(text, ","), func(row []string) bool { return slices.ContainsFunc(row[1:], isNumber) }) {
		return "\t"
	}
	return ","
}

func isNumber(text string) bool {
	_, ok := model.ParseNumber(text)
	return ok
}

// split does the work of package csv, which drops empty lines, and reads on into the next rows after a stray quote.
func split(text, separator string) (rows [][]string) {
	var row []string
	for text += "\n"; text != ""; text = text[1:] {
		var cell string
		cell, text = cutCell(text, separator+"\n")
		cell = strings.TrimSpace(cell)
		if bare, guarded := strings.CutPrefix(cell, "'"); guarded && startsFormula(bare) {
			cell = bare
		}
		if row = append(row, cell); text[0] == '\n' {
			rows, row = append(rows, row), nil
		}
	}
	return rows
}

// cutCell reads up to one of the ends. Quotes that do not enclose the whole cell, as in RFC 4180, are part of it.
func cutCell(text, ends string) (cell, rest string) {
	for i := 1; text[0] == '"' && i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if i++; strings.IndexByte(ends, text[i]) >= 0 {
			return strings.ReplaceAll(text[1:i-1], `""`, `"`), text[i:]
		} else if text[i] != '"' {
			break
		}
	}
	end := strings.IndexAny(text, ends)
	return text[:end], text[end:]
}

// Ambiguous returns a number such as "1,234" whose mark may group thousands,
// because other numbers among the cells use that mark so, or the other as decimal.
func Ambiguous(rows [][]string) (cell string, found bool) {
	var doubtful []string
	decimalMarks := ""
	for _, cell := range slices.Concat(rows...) {
		at := strings.LastIndexAny(cell, ".,")
		if !isNumber(cell) || at < 0 {
			continue
		}
		whole := strings.TrimLeft(cell[:at], "+-−")
		switch {
		case strings.IndexByte(whole, cell[at]) >= 0:
			decimalMarks += strings.Trim(".,", cell[at:at+1])
		case len(cell)-at == 4 && len(whole) >= 1 && len(whole) <= 3 && whole[0] != '0':
			doubtful = append(doubtful, cell)
		default:
			decimalMarks += cell[at : at+1]
		}
	}
	for _, cell := range doubtful {
		mark := cell[len(cell)-4 : len(cell)-3]
		if strings.Trim(decimalMarks, mark) != "" {
			return cell, true
		}
	}
	return "", false
}
