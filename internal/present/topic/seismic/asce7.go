package seismic

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
)

// Amplifications lists, along one direction, each storey's torsion and stability. The result must be ASCE 7's.
func Amplifications(l i18n.Locale, r *study.Result, d model.Direction) table.Table {
	columns := []table.Column{table.Col(l.T("Carga P", "Load P"), model.Force), {Title: "θ", Decimals: 4}, {Title: l.T("Factor P-Δ", "P-Δ factor"), Decimals: 3}}
	if r.Storeys[0].PolarMass > 0 {
		columns = append(columns, table.Column{Title: l.T("Δmáx / Δprom", "Δmax / Δavg"), Decimals: 3}, table.Column{Title: l.T("δmáx / δprom", "δmax / δavg"), Decimals: 3}, table.Column{Title: "Ax", Decimals: 3})
	}
	return byStorey(l, r, "amplifications-table-"+d.String(), l.Tf("Estabilidad y torsión en %s", "Stability and torsion along %s", d), columns, func(i int) []table.Cell {
		s := (*r.ASCE7.Storeys.In(d))[i]
		return table.Nums(s.Load, s.Theta, s.SecondOrder, s.TorsionRatio, s.DisplacementRatio, s.Ax)[:len(columns)]
	})
}
