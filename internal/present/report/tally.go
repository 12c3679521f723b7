package report

import (
	"slices"

	"github.com/deriva-sismo/deriva/internal/present/table"
)

// tally adds up an amount for each distinct row of a table, in the order in which they first come.
type tally struct {
	keys   []tallyKey
	totals map[tallyKey]float64
}

type tallyKey struct {
	name, kind string
	values     [2]float64
}

func (t *tally) add(name, kind string, first, second, amount float64) {
	key := tallyKey{name, kind, [2]float64{first, second}}
	if t.totals == nil {
		t.totals = map[tallyKey]float64{}
	}
	if _, seen := t.totals[key]; !seen {
		t.keys = append(t.keys, key)
	}
	t.totals[key] += amount
}

// rows gives each key's texts, so many of its values, and its total.
func (t *tally) rows(values int) (rows [][]table.Cell) {
	for _, key := range t.keys {
		rows = append(rows, slices.Concat(row(key.name), row(key.kind, key.values[:values]...), []table.Cell{table.Num(t.totals[key])}))
	}
	return rows
}

// merged has one row for each pair of texts, whose values are the means weighted by the amounts.
func (t *tally) merged() (merged tally) {
	var sums [3]tally
	for _, key := range t.keys {
		for i, value := range []float64{key.values[0], key.values[1], 1} {
			sums[i].add(key.name, key.kind, 0, 0, value*t.totals[key])
		}
	}
	for _, key := range sums[2].keys {
		if total := sums[2].totals[key]; total > 0 {
			merged.add(key.name, key.kind, sums[0].totals[key]/total, sums[1].totals[key]/total, total)
		}
	}
	return merged
}
