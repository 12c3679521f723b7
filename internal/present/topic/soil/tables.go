package soil

import (
	"strconv"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

// SpringsTable lists one body's springs, dashpots and masses.
func SpringsTable(l i18n.Locale, report *study.Foundation, body int) (t table.Table, units string) {
	b := report.Bodies[body]
	return table.Table{
			ID: "soil-coefficients", Title: l.T("Resortes y amortiguadores", "Springs and dashpots") + whichBody(l, report, body),
			Columns: []table.Column{{Title: l.T("Movimiento", "Motion")}, {Title: l.T("Resorte k", "Spring k")}, {Title: l.T("Amortiguador c", "Dashpot c")}, {Title: l.T("Masa", "Mass")}},
			Rows:    len(Freedoms),
			Row: func(i int) []table.Cell {
				motion := Freedoms[i]
				return []table.Cell{
					table.Str(l.Say(motion.Name)), table.Qty(b.Springs[i], motion.Spring), table.Qty(b.Dashpots[i], motion.Dashpot), table.Qty(b.Masses[i], motion.mass),
				}
			},
		},
		l.Tf("Traslaciones en %s, %s y %s; giros en %s, %s y %s. Actúan en x = %s, y = %s, z = 0.",
			"Translations in %s, %s and %s; rotations in %s, %s and %s. They act at x = %s, y = %s, z = 0.",
			l.Unit(model.Spring), l.Unit(model.Dashpot), l.Unit(model.Mass),
			l.Unit(model.RotarySpring), l.Unit(model.RotaryDashpot), l.Unit(model.PolarMass),
			l.Qty(b.Centre[0], model.Length), l.Qty(b.Centre[1], model.Length))
}

// FootingsTable lists every footing with all its numbers, for another program.
func FootingsTable(l i18n.Locale, report *study.Foundation, chosen int) table.Table {
	columns := []table.Column{
		{Title: l.T("Zapata", "Footing")}, table.Col("x", model.Length), table.Col("y", model.Length), table.Col("Lx", model.Length), table.Col("Ly", model.Length),
		table.Col(l.T("Carga", "Load"), model.Force), table.Col(l.T("Presión", "Pressure"), model.Stress),
	}
	for _, motion := range Freedoms {
		columns = append(columns, table.Col("k"+motion.Subscript, motion.Spring))
	}
	for _, motion := range Freedoms {
		columns = append(columns, table.Col("c"+motion.Subscript, motion.Dashpot))
	}
	return table.Table{
		ID: "soil-footings", Title: l.T("Todas las zapatas", "All the footings"), Columns: columns, Rows: len(report.Bodies),
		Picked: func(i int) bool { return i == chosen },
		Row: func(i int) []table.Cell {
			b := &report.Bodies[i]
			cells := []table.Cell{table.Str(strconv.Itoa(i + 1))}
			for _, values := range [][]float64{b.Centre[:], b.Size[:], {b.Load, b.Pressure()}, b.Springs[:], b.Dashpots[:]} {
				for _, value := range values {
					cells = append(cells, table.Num(value))
				}
			}
			return cells
		},
	}
}

// DriftTable lists the spectral drifts with and without the rocking of the base, top storey first.
func DriftTable(l i18n.Locale, result *study.Result) table.Table {
	columns := []table.Column{{Title: l.T("Piso", "Storey")}}
	for _, d := range model.Directions {
		columns = append(columns, table.Col(l.Tf("%s total", "%s total", d), model.Drift), table.Col(l.Tf("%s sin cabeceo", "%s without rocking", d), model.Drift))
	}
	return table.Table{
		ID: "soil-drifts", Title: l.T("Deriva inelástica, análisis espectral", "Inelastic drift, spectral analysis"), Columns: columns, Rows: len(result.Storeys),
		Row: func(row int) []table.Cell {
			i := len(result.Storeys) - 1 - row
			cells := []table.Cell{table.Str(result.Storeys[i].Name)}
			for _, d := range model.Directions {
				response := result.Spectral.In(d)
				total := table.Num(response.Storeys[i].Drift)
				if response.Storeys[i].Drift > response.DriftLimit {
					total = total.Toned(tone.Fail)
				}
				cells = append(cells, total, table.Num(response.Storeys[i].DriftWithoutRocking))
			}
			return cells
		},
	}
}
