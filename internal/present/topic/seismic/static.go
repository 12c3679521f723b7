package seismic

import (
	"math"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
)

// StaticTable shares the static base shear along one direction among the floors above the ground, top first.
func StaticTable(l i18n.Locale, r *study.Result, d model.Direction) table.Table {
	static := r.Static.In(d)
	var floors []study.Floor
	sum := 0.0
	for i := len(r.Storeys) - 1; i >= 0 && r.Storeys[i].Level > model.Tolerance; i-- {
		floors = append(floors, r.Storeys[i])
		sum += r.Storeys[i].Weight * math.Pow(r.Storeys[i].Level, static.K)
	}
	var rows [][]table.Cell
	base, shear := static.Coefficient*r.Weight, 0.0
	for _, floor := range floors {
		raised := math.Pow(floor.Level, static.K)
		share := floor.Weight * raised / sum
		shear += share * base
		rows = append(rows, named(floor.Name, floor.Weight, floor.Level, raised, l.Shown(floor.Weight, model.Force)*raised, share, share*base, shear))
	}
	rows = append(rows, []table.Cell{table.Str("Σ"), table.Num(r.Weight), {}, {}, table.Num(l.Shown(sum, model.Force)), table.Num(1), table.Num(base), {}})
	force := func(title string) table.Column { return table.Column{Title: title, Dim: model.Force, Decimals: 2} }
	return table.Table{ID: "static-table-" + d.String(), Title: l.Tf("Método estático en %s", "Static method along %s", d),
		Columns: []table.Column{
			{Title: l.T("Piso", "Storey")}, force("Pi"), table.Col("hi", model.Length), {Title: "hi^k", Decimals: 3},
			{Title: "Pi·hi^k", Decimals: 2}, {Title: "αi", Decimals: 4}, force("Fi"), force("Vi"),
		},
		Rows: len(rows), Row: func(i int) []table.Cell { return rows[i] }}
}

// StaticWorking gives the arithmetic behind [StaticTable].
func StaticWorking(l i18n.Locale, r *study.Result, d model.Direction) string {
	static := r.Static.In(d)
	return l.Tf("En %s: T = %s; k = %s; V = %s × %s = %s; αi = Pi·hi^k / Σ Pj·hj^k; Fi = αi·V",
		"Along %s: T = %s; k = %s; V = %s × %s = %s; αi = Pi·hi^k / Σ Pj·hj^k; Fi = αi·V",
		d, l.Qty(static.Period, model.Time), i18n.Fixed(static.K, 3), i18n.Fixed(static.Coefficient, 5),
		l.Qty(r.Weight, model.Force), l.Qty(static.Coefficient*r.Weight, model.Force))
}
