package timehistory

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
)

// HistoryMethod says how the time history is run, and what it is good for.
func HistoryMethod(l i18n.Locale) string {
	return l.T("Superposición de todos los modos, con las dos componentes a la vez. Este análisis es lineal y la E.030 pide un modelo histerético: complementa al espectral, no lo reemplaza.",
		"Superposition of every mode, with both components at once. This analysis is linear and E.030 asks for a hysteretic model: it complements the spectral one, and does not replace it.")
}

// IsUnscaled reports whether the records fall short of the design spectrum.
func IsUnscaled(r *records.Response) bool {
	return slices.ContainsFunc(r.Checks.Of(records.ScalingRule), func(c study.Check) bool { return c.Status == study.Failed })
}

// UnscaledWarning is what to say of a response that [IsUnscaled].
func UnscaledWarning(l i18n.Locale) string {
	return l.T("Los registros no alcanzan el espectro de diseño: estos resultados no sirven para verificar.",
		"The records fall short of the design spectrum: these results cannot be used for the check.")
}

// governing names the rule that turns the records' peaks into one value.
func governing(l i18n.Locale, r *records.Response) string {
	if r.Mean {
		return l.T("Promedio", "Mean")
	}
	return l.T("Máximo", "Maximum")
}

func profileChart(l i18n.Locale, p *model.Project, q Quantity, d model.Direction, view string) chart.Chart {
	return chart.Chart{ID: "records-profile-" + d.String(), Title: l.Tf("%s en %s, %s", "%s along %s, %s", l.Say(q.Title), d.String(), view),
		Height: 330, X: q.PeakAxis(l), Y: chart.Axis{Label: l.T("Piso", "Storey")}, Storeys: StoreyNames(p)}
}

func (q Quantity) series(name string, peaks *records.Peaks, color canvas.Color, width float64) chart.Series {
	series := chart.Series{Name: name, X: q.profile(peaks), Color: color, Width: width, FromBase: q.ID == Displacement.ID, AtFoot: q.ID == Overturning.ID}
	if q.ID == Shear.ID {
		series.Mark = chart.Steps
	}
	return series
}

// ElasticChart plots each record's peaks over the height, and those that govern.
func ElasticChart(l i18n.Locale, p *model.Project, r *records.Response, q Quantity, d model.Direction) chart.Chart {
	ch := profileChart(l, p, q, d, l.T("sin reducir", "unreduced"))
	for i := range r.Records {
		if record := &r.Records[i]; record.Counted {
			ch.Series = append(ch.Series, q.series(l.T("Cada registro", "Each record"), record.In(d), canvas.Edge.Faded(0.6), 1))
		}
	}
	ch.Series = append(ch.Series, q.series(governing(l, r), r.Elastic.In(d), ComponentColors[d], 2.5))
	if q.ID == Drift.ID {
		limit := *r.DriftLimit.In(d)
		ch.Rules = []chart.Rule{{At: records.DriftAllowance * limit, Label: "1.25 × " + i18n.Plain(limit), Color: canvas.Fail}}
	}
	return ch
}

// ReducedChart plots the three methods over the height, the time history reduced as the others are.
func ReducedChart(l i18n.Locale, p *model.Project, r *records.Response, q Quantity, d model.Direction) chart.Chart {
	ch := profileChart(l, p, q, d, l.T("vista reducida", "reduced view"))
	static := q.series(l.T("Estático", "Static"), r.Static.In(d), canvas.Muted, 1.5)
	static.Dashed = true
	ch.Series = []chart.Series{static, q.series(l.T("Espectral", "Spectral"), r.Spectral.In(d), canvas.Series(1), 1.5),
		q.series(l.T("Tiempo-historia reducido", "Reduced time history"), r.Reduced.In(d), ComponentColors[d], 2.5)}
	return ch
}

func methodColumns(l i18n.Locale, first string, d model.Dimension) []table.Column {
	return []table.Column{{Title: first},
		table.Col(l.T("Estático", "Static"), d), table.Col(l.T("Espectral", "Spectral"), d), table.Col(l.T("T-H reducido", "Reduced T-H"), d),
		table.Col(l.T("Espectral vs. estático", "Spectral vs. static"), model.Share), table.Col(l.T("T-H vs. estático", "T-H vs. static"), model.Share),
		table.Col(l.T("T-H vs. espectral", "T-H vs. spectral"), model.Share), table.Col(l.T("T-H sin reducir", "Unreduced T-H"), d)}
}

// methodRow gives one value by each method, and their differences.
func methodRow(title string, r *records.Response, d model.Direction, dim model.Dimension, value func(*records.Peaks) float64) []table.Cell {
	static, spectral, reduced := value(r.Static.In(d)), value(r.Spectral.In(d)), value(r.Reduced.In(d))
	difference := func(value, base float64) table.Cell {
		if base == 0 {
			return table.Cell{}
		}
		return table.Num(value/base - 1)
	}
	return []table.Cell{table.Str(title), table.Qty(static, dim), table.Qty(spectral, dim), table.Qty(reduced, dim),
		difference(spectral, static), difference(reduced, static), difference(reduced, spectral), table.Qty(value(r.Elastic.In(d)), dim)}
}

// headline is a figure that sums up the response along one direction.
type headline struct {
	title i18n.Text
	dim   model.Dimension
	value func(*records.Peaks) float64
}

var headlines = []headline{
	{i18n.Text{ES: "Cortante basal", EN: "Base shear"}, model.Force, func(p *records.Peaks) float64 { return p.BaseShear }},
	{i18n.Text{ES: "Despl. del techo", EN: "Roof displ."}, model.Size, func(p *records.Peaks) float64 { return p.Storeys[len(p.Storeys)-1].Displacement }},
	{i18n.Text{ES: "Deriva máxima", EN: "Largest drift"}, model.Drift, func(p *records.Peaks) float64 { return floats.Max(Drift.profile(p)) }},
}

// MethodsTable sets the static, spectral and time-history procedures side by side.
func MethodsTable(l i18n.Locale, r *records.Response) table.Table {
	return table.Table{ID: "records-methods", Title: l.T("Estático, espectral y tiempo-historia (T-H)", "Static, spectral and time history (T-H)"),
		Columns: methodColumns(l, l.T("Respuesta", "Response"), model.Plain), Rows: 2 * len(headlines),
		Row: func(i int) []table.Cell {
			line, d := headlines[i/2], model.Directions[i%2]
			return methodRow(l.Heading(l.Say(line.title)+" "+d.String(), line.dim), r, d, line.dim, line.value)
		}}
}

// MethodsNote says how the values of [MethodsTable] were made comparable.
func MethodsNote(l i18n.Locale, r *records.Response) string {
	both := func(v model.XY[float64]) string {
		if x, y := i18n.Significant(v.X, 3), i18n.Significant(v.Y, 3); x != y {
			return l.Tf("%s en X, %s en Y", "%s along X, %s along Y", x, y)
		}
		return i18n.Significant(v.X, 3)
	}
	return l.Tf("La vista reducida divide el tiempo-historia entre R (%s) y multiplica desplazamientos y derivas por 0.75·R o 0.85·R (%s), como en los otros métodos. Sirve para comparar: la norma no la pide, y la verificación usa los valores sin reducir. El cortante espectral va sin escalar al mínimo. El estático y el espectral llevan excentricidad accidental; el tiempo-historia, solo si se pide.",
		"The reduced view divides the time history by R (%s) and multiplies displacements and drifts by 0.75·R or 0.85·R (%s), as the other methods do. It is for comparison: the code does not ask for it, and the check takes the unreduced values. The spectral shear is before its scaling to the minimum. The static and spectral methods include accidental eccentricity; the time history, only if asked.",
		both(r.R), both(r.Inelastic))
}

// StoreysTable is [MethodsTable] for one quantity, storey by storey.
func StoreysTable(l i18n.Locale, p *model.Project, r *records.Response, q Quantity, d model.Direction) table.Table {
	return table.Table{ID: "records-storeys-" + d.String(), Title: l.Tf("%s en %s, por piso", "%s along %s, by storey", l.Say(q.Title), d.String()),
		Columns: methodColumns(l, l.T("Piso", "Storey"), q.Dim), Rows: len(p.Storeys),
		Row: func(i int) []table.Cell {
			storey := len(p.Storeys) - 1 - i
			return methodRow(p.Storeys[storey].Name, r, d, q.Dim, func(peaks *records.Peaks) float64 { return q.peak(&peaks.Storeys[storey]) })
		}}
}

// PeaksTable lists each record's elastic peaks, and last those that govern.
func PeaksTable(l i18n.Locale, p *model.Project, r *records.Response) table.Table {
	columns := []table.Column{{Title: l.T("Registro", "Record")}, {Title: l.T("Factor", "Factor"), Decimals: 3}}
	for _, line := range headlines {
		for _, d := range model.Directions {
			columns = append(columns, table.Col(l.Say(line.title)+" "+d.String(), line.dim))
		}
	}
	return table.Table{ID: "records-peaks", Title: l.T("Máximos de cada registro, sin reducir", "Each record's peaks, unreduced"), Columns: columns, Rows: len(r.Records) + 1,
		Row: func(i int) []table.Cell {
			row, peaks := []table.Cell{table.Str(l.Tf("%s, piso a piso", "%s, storey by storey", governing(l, r))), {}}, &r.Elastic
			if i < len(r.Records) {
				record := &r.Records[i]
				name := Label(l, &p.Records[record.Record])
				if !record.Counted {
					name += l.T(" (sin par: no cuenta)", " (unpaired: not counted)")
				}
				row, peaks = []table.Cell{table.Str(name), table.Num(record.Scale)}, &record.XY
			}
			for _, line := range headlines {
				row = append(row, table.Num(line.value(&peaks.X)), table.Num(line.value(&peaks.Y)))
			}
			return row
		}}
}
