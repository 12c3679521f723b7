package rebar

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
)

// Cases lists every term of a column's or a pier's combinations, so that they can be added up by hand.
func Cases(l i18n.Locale, d *design.Detail) table.Table {
	var rows [][]table.Cell
	for end, cases := range d.Cases.Ends {
		where := [2]string{l.T("abajo", "bottom"), l.T("arriba", "top")}[end]
		add := func(name string, p float64, m model.Point) {
			rows = append(rows, append([]table.Cell{table.Str(name), table.Str(where)}, table.Nums(p, m[0], m[1])...))
		}
		add(l.T("CM", "D"), cases.Dead.P, cases.Dead.M)
		add(l.T("CV", "L"), cases.Live.P, cases.Live.M)
		for _, along := range model.Directions {
			quake := cases.Earthquake.In(along)
			add(l.Tf("± S%s", "± E%s", along)+raised(l, *d.Cases.AxialFactor.In(along), *d.Cases.MomentFactor.In(along)), quake.P, quake.M)
		}
		if cases.Vertical.P != 0 {
			add(l.T("± SV, sismo vertical", "± EV, vertical earthquake"), cases.Vertical.P, cases.Vertical.M)
		}
	}
	columns := titled(l.T("Caso", "Case"), l.T("Extremo", "End"))
	for i, symbol := range []string{"P", "M2", "M3"} {
		columns = append(columns, table.Column{Title: symbol, Dim: [2]model.Dimension{model.Force, model.Moment}[min(i, 1)], Decimals: 2})
	}
	return table.Table{ID: "design-cases", Columns: columns, Rows: len(rows), Row: func(i int) []table.Cell { return rows[i] },
		Title: l.T("Casos que suman las combinaciones, con P positiva en compresión", "Cases that the combinations add up, with P positive in compression")}
}

// raised says by how much the design has raised an earthquake's forces, if at all.
func raised(l i18n.Locale, axial, moment float64) string {
	switch {
	case moment == 1 && axial == 1:
		return ""
	case moment == axial:
		return l.Tf(", ya por %s", ", times %s already", i18n.Fixed(moment, 3))
	}
	return l.Tf(", ya por %s en P y %s en M", ", times %s in P and %s in M already", i18n.Fixed(axial, 3), i18n.Fixed(moment, 3))
}
