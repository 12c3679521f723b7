package chart

import (
	"math"
	"slices"
	"strconv"

	"github.com/deriva-sismo/deriva/internal/present/format/delimited"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// CSV writes every point of a chart as CSV, in the reader's units. A series
// gets its own column of arguments only where they differ from the previous one's.
func CSV(l i18n.Locale, ch Chart) []byte {
	curves, _ := curvesOf(&ch, nil)
	arguments, values := newPlot(l, &ch, curves, nil).axes()
	var heading []string
	ownArguments, rows := make([]bool, len(curves)), 0
	for k := range curves {
		c := &curves[k]
		if ownArguments[k] = k == 0 || !c.sharesArguments(&curves[k-1]); ownArguments[k] {
			heading = append(heading, arguments.title())
		}
		if c.Name == "" {
			heading = append(heading, values.title())
		} else {
			heading = append(heading, c.Name+": "+values.title())
		}
		rows = max(rows, len(c.values))
	}

	// Numbers are appended directly, as a record may have millions of them.
	file := delimited.CSV([][]string{heading})
	for row := range rows {
		if ch.isProfile() {
			row = rows - 1 - row
		}
		for k := range curves {
			argument, value := math.NaN(), math.NaN()
			if row < len(curves[k].values) {
				argument, value = curves[k].argument(row), curves[k].values[row]
			}
			if ownArguments[k] {
				file = append(arguments.appendCell(file, argument), ',')
			}
			file = append(values.appendCell(file, value), ',')
		}
		file = append(file[:len(file)-1], "\r\n"...)
	}
	return file
}

func (c *curve) sharesArguments(other *curve) bool {
	return len(c.values) <= len(other.values) && c.Start == other.Start && c.Step == other.Step && slices.Equal(c.arguments, other.arguments)
}

func (s *scale) appendCell(file []byte, value float64) []byte {
	switch {
	case math.IsNaN(value) || math.IsInf(value, 0):
		return file
	case len(s.Names) > 0:
		line := delimited.CSV([][]string{{s.words(value)}})
		return append(file, line[len("\ufeff"):len(line)-len("\r\n")]...)
	}
	return strconv.AppendFloat(file, value*s.factor, 'g', 10, 64)
}
