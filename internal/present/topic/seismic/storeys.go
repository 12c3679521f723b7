package seismic

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
)

// byStorey returns a table with a row for each storey, top first, after a column of their names.
func byStorey(l i18n.Locale, r *study.Result, id, title string, columns []table.Column, cells func(storey int) []table.Cell) table.Table {
	return table.Table{ID: id, Title: title, Rows: len(r.Storeys), Columns: append([]table.Column{{Title: l.T("Piso", "Storey")}}, columns...),
		Row: func(row int) []table.Cell {
			storey := len(r.Storeys) - 1 - row
			return append([]table.Cell{table.Str(r.Storeys[storey].Name)}, cells(storey)...)
		}}
}

// profile returns an empty chart with the storeys up its side.
func profile(l i18n.Locale, r *study.Result, id, title string, x chart.Axis) chart.Chart {
	ch := chart.Chart{ID: id, Title: title, X: x, Y: chart.Axis{Label: l.T("Piso", "Storey")}, Height: min(520, 280+8*float64(len(r.Storeys)))}
	for _, floor := range r.Storeys {
		ch.Storeys = append(ch.Storeys, floor.Name)
	}
	return ch
}

// WholeWeight adds up the seismic weight and what goes into the ground without passing through the base shear.
func WholeWeight(l i18n.Locale, r *study.Result) table.Table {
	rows := [][]table.Cell{named(l.T("Pisos sobre el terreno: peso sísmico", "Floors above ground: the seismic weight"), r.Weight)}
	if r.BasementWeight > 0 {
		rows = append(rows, named(l.T("Techos de los sótanos, al nivel del terreno o debajo", "Floors over the basements, at or below ground level"), r.BasementWeight))
	}
	if r.GroundWeight > 0 {
		rows = append(rows, named(l.T("Directo al terreno: mitad inferior de las columnas y muros más bajos",
			"Straight into the ground: lower half of the lowest columns and walls"), r.GroundWeight))
	}
	rows = append(rows, named(l.T("Total: carga muerta y parte de la viva", "Total: the dead load and a share of the live"), r.Weight+r.BasementWeight+r.GroundWeight))
	return table.Table{ID: "whole-weight-table", Title: l.T("Peso que llega al terreno", "Weight that goes into the ground"),
		Columns: []table.Column{{Title: l.T("Parte", "Part")}, table.Col(l.T("Peso", "Weight"), model.Force)},
		Rows:    len(rows), Row: func(i int) []table.Cell { return rows[i] }}
}

// Weights lists each floor's weight, and its centres of mass and of rigidity.
func Weights(l i18n.Locale, r *study.Result) table.Table {
	columns := []table.Column{table.Col(l.T("Altura", "Height"), model.Length), table.Col(l.T("Nivel", "Level"), model.Length),
		table.Col(l.T("Peso", "Weight"), model.Force), table.Col(l.T("Masa", "Mass"), model.Mass)}
	if r.Storeys[0].PolarMass > 0 {
		columns = append(columns, table.Col(l.T("Masa polar", "Polar mass"), model.PolarMass))
		for _, title := range []string{l.T("CM x", "CM x"), l.T("CM y", "CM y"), l.T("CR x", "CR x"), l.T("CR y", "CR y"), "ex", "ey"} {
			columns = append(columns, table.Column{Title: title, Dim: model.Length, Decimals: 3})
		}
	}
	return byStorey(l, r, "weights-table", l.T("Pesos y centros", "Weights and centres"), columns, func(i int) []table.Cell {
		f := r.Storeys[i]
		mass, rigidity := f.CentreOfMass, f.CentreOfRigidity
		return table.Nums(f.Height, f.Level, f.Weight, f.Weight/model.Gravity, f.PolarMass,
			mass[model.X], mass[model.Y], rigidity[model.X], rigidity[model.Y], mass[model.X]-rigidity[model.X], mass[model.Y]-rigidity[model.Y])[:len(columns)]
	})
}
