package comparison

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/topic/soil"
)

// Springs sets the springs and dashpots of the entries on a flexible base side by side. Without any, it has no rows.
func (c Comparison) Springs(l i18n.Locale) table.Table {
	flexible := Comparison{Reference: -1, Entries: slices.DeleteFunc(slices.Clone(c.Entries), func(e Entry) bool { return e.Result.Foundation == nil })}
	if len(flexible.Entries) == 0 {
		return table.Table{}
	}
	var springs, dashpots []row
	for i, motion := range soil.Freedoms {
		of := func(symbol string, dim model.Dimension, value func(*study.FoundationBody) float64) row {
			return row{l.Heading(l.Say(motion.Name)+", "+symbol+motion.Subscript, dim), dim, func(e Entry) float64 {
				return value(&e.Result.Foundation.Bodies[soil.MostLoaded(e.Result.Foundation)])
			}}
		}
		springs = append(springs, of("k", motion.Spring, func(b *study.FoundationBody) float64 { return b.Springs[i] }))
		dashpots = append(dashpots, of("c", motion.Dashpot, func(b *study.FoundationBody) float64 { return b.Dashpots[i] }))
	}
	title := l.T("Resortes k y amortiguadores c del suelo", "The soil's springs k and dashpots c")
	if slices.ContainsFunc(flexible.Entries, func(e Entry) bool { return len(e.Result.Foundation.Bodies) > 1 }) {
		title += l.T(", en la zapata más cargada", ", at the most loaded footing")
	}
	t := flexible.table(l, "compare-springs", title, l.T("Movimiento", "Motion"), append(springs, dashpots...))
	for i, e := range flexible.Entries {
		if name := l.Say(soil.ModelNames[e.Result.Foundation.Soil.Model]); name != e.Name {
			t.Columns[i+1].Title += " (" + name + ")"
		}
	}
	return t
}
