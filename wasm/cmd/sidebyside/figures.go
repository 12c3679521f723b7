package main

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"
)

// The sides of the comparison.
const (
	released = iota
	present
)

// figure is one measure of one benchmark, with each side's value in every turn.
type figure struct {
	name, unit string
	values     [2][]float64
}

type figures []figure

// read takes the figures that a turn at a benchmark printed.
func (f *figures) read(side int, benchmark, output string) {
	for line := range strings.Lines(output) {
		words := strings.Fields(line)
		if len(words) < 4 {
			continue
		}
		name, isResult := strings.CutPrefix(words[0], "Benchmark")
		if !isResult && words[0] != "peak" {
			continue
		}
		if !isResult {
			name = benchmark + ", peak memory"
		}
		// Values and units come in pairs, after a name and a count.
		for i := 2; i+1 < len(words); i += 2 {
			value, err := strconv.ParseFloat(words[i], 64)
			if err == nil {
				f.add(side, name, words[i+1], value)
			}
		}
	}
}

func (f *figures) add(side int, name, unit string, value float64) {
	if unit == "ns/op" {
		unit, value = "ms", value/1e6
	}
	i := slices.IndexFunc(*f, func(other figure) bool { return other.name == name && other.unit == unit })
	if i < 0 {
		i, *f = len(*f), append(*f, figure{name: name, unit: unit})
	}
	(*f)[i].values[side] = append((*f)[i].values[side], value)
}

// write prints each side's median with its range, and the ratio of the medians.
func (f figures) write(out io.Writer) error {
	columns := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(columns, "Benchmark\tUnit\tRelease\tPresent\tPresent / release")
	for _, row := range f {
		cells, medians, ratio := [2]string{"none", "none"}, [2]float64{}, ""
		for side, values := range row.values {
			if n := len(values); n > 0 {
				slices.Sort(values)
				medians[side] = (values[(n-1)/2] + values[n/2]) / 2
				cells[side] = fmt.Sprintf("%.4g (%.4g to %.4g)", medians[side], values[0], values[n-1])
			}
		}
		if medians[released] > 0 && medians[present] > 0 {
			ratio = fmt.Sprintf("%.2f", medians[present]/medians[released])
		}
		fmt.Fprintf(columns, "%s\t%s\t%s\t%s\t%s\n", row.name, row.unit, cells[released], cells[present], ratio)
	}
	return columns.Flush()
}
