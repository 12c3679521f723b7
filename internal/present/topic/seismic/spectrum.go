package seismic

import (
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
)

var colours = [2]canvas.Color{model.X: canvas.X, model.Y: canvas.Y}

// Spectrum plots the design spectra, with the building's main periods on them.
func Spectrum(l i18n.Locale, r *study.Result) chart.Chart {
	curve := &r.Spectrum
	ch := chart.Chart{
		ID: "spectrum-chart", Title: l.T("Espectro de diseño", "Design spectrum"),
		X: chart.Axis{Label: l.T("Periodo T", "Period T"), Dim: model.Time}, Y: chart.Axis{Label: "Sa", Dim: model.InG},
	}
	if r.E030 != nil && !r.Summary.Tabulated {
		ch.Caption = l.T("Sa = Z·U·C·S / R. Las líneas verticales son los periodos de los modos principales.",
			"Sa = Z·U·C·S / R. The vertical lines are the periods of the main modes.")
	}
	for _, d := range model.Directions {
		period := *r.Summary.Period.In(d)
		ch.Series = append(ch.Series, chart.Series{Name: l.Tf("Sismo en %s", "Earthquake along %s", d), X: curve.Periods, Y: *curve.Design.In(d),
			Color: colours[d], Dashed: d == model.Y})
		ch.Rules = append(ch.Rules, chart.Rule{On: chart.OnX, At: period, Label: "T" + strings.ToLower(d.String()), Color: colours[d]})
	}
	return ch
}

// SpectrumTable lists the spectra at round periods, closer together where they change fast.
func SpectrumTable(l i18n.Locale, r *study.Result) table.Table {
	const fine, coarse, fineUntil = 2, 10, 20
	curve := &r.Spectrum
	var rows []int
	for i := range curve.Periods {
		if i%coarse == 0 || i < fineUntil && i%fine == 0 || i < 5*fineUntil && i%(coarse/2) == 0 {
			rows = append(rows, i)
		}
	}
	t := table.Table{ID: "spectrum-table", Title: l.T("Espectro", "Spectrum"), Rows: len(rows),
		Columns: []table.Column{
			{Title: "T", Dim: model.Time, Decimals: 2}, {Title: l.T("Sa de la norma con R = 1", "The code's Sa with R = 1"), Dim: model.InG, Decimals: 4},
			{Title: l.T("Sa de diseño en X", "Design Sa along X"), Dim: model.InG, Decimals: 4}, {Title: l.T("Sa de diseño en Y", "Design Sa along Y"), Dim: model.InG, Decimals: 4},
		},
		Row: func(row int) []table.Cell {
			i := rows[row]
			cells := table.Nums(curve.Periods[i], curve.Elastic[i], curve.Design.X[i], curve.Design.Y[i])
			if r.E030 != nil {
				cells = append(cells, table.Num(r.E030.Site.Vertical(curve.Periods[i])))
			}
			return cells
		}}
	if r.E030 != nil {
		t.Columns = append(t.Columns, table.Column{Title: l.T("Sa vertical con R = 1", "Vertical Sa with R = 1"), Dim: model.InG, Decimals: 4})
	}
	return t
}

// Periods sets E.030's three estimates of the period side by side.
func Periods(l i18n.Locale, s *study.E030Summary) table.Table {
	return table.Table{ID: "periods-table", Title: l.T("Periodo fundamental", "Fundamental period"), Rows: 2,
		Columns: []table.Column{
			{Title: l.T("Dirección", "Direction")}, table.Col("hn", model.Length), table.Col("CT", model.Count), table.Col("hn / CT", model.Time),
			table.Col(l.T("Rayleigh", "Rayleigh"), model.Time), table.Col(l.T("Modal", "Modal"), model.Time), table.Col(l.T("Usado en el estático", "Used in the static analysis"), model.Time),
		},
		Row: func(i int) []table.Cell {
			d := model.Directions[i]
			p := s.Periods.In(d)
			return named(d.String(), s.Height, p.CT, p.Height, p.Rayleigh, p.Modal, p.Used)
		}}
}

// named returns a row of numbers after its name.
func named(name string, values ...float64) []table.Cell {
	return slices.Insert(table.Nums(values...), 0, table.Str(name))
}
