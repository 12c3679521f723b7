package soil

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
)

// PeriodsTable sets the main modes beside those on a fixed base, and says which damping the analysis uses.
func PeriodsTable(l i18n.Locale, report *study.Foundation) (t table.Table, use string) {
	use = l.T("El análisis espectral usa 5 %, no este amortiguamiento.", "The spectral analysis uses 5%, not this damping.")
	if report.AddedDamping {
		use = l.T("El análisis espectral usa este amortiguamiento, hasta 20 %.", "The spectral analysis uses this damping, up to 20%.")
	}
	return table.Table{
		ID: "soil-periods", Title: l.T("Modos principales", "Main modes"), Rows: len(model.Directions),
		Columns: []table.Column{
			{}, table.Col(l.T("T fija", "T fixed"), model.Time), table.Col(l.T("T flexible", "T flexible"), model.Time),
			table.Col(l.T("Aumento", "Rise"), model.Share), table.Col(l.T("Amort.", "Damping"), model.Share),
		},
		Row: func(i int) []table.Cell {
			d := model.Directions[i]
			fixed, flexible := *report.FixedPeriod.In(d), *report.Period.In(d)
			return []table.Cell{table.Str(d.String()), table.Num(fixed), table.Num(flexible), table.Num(flexible/fixed - 1), table.Num(*report.Damping.In(d))}
		},
	}, use
}

// DriftChart plots the spectral drifts with and without the rocking of the base.
func DriftChart(l i18n.Locale, result *study.Result) chart.Chart {
	profile := chart.Chart{
		ID: "soil-drift-chart", Title: l.T("Deriva con y sin cabeceo", "Drift with and without rocking"),
		X: chart.Axis{Label: l.T("Deriva inelástica", "Inelastic drift"), Dim: model.Drift},
		Caption: l.T("La norma se verifica con la deriva total. El cabeceo inclina el edificio sin deformarlo.",
			"The code is checked on the total drift. Rocking tilts the building without straining it."),
	}
	for _, storey := range result.Storeys {
		profile.Storeys = append(profile.Storeys, storey.Name)
	}
	for d, color := range []canvas.Color{model.X: canvas.X, model.Y: canvas.Y} {
		direction := model.Direction(d)
		response := result.Spectral.In(direction)
		total := chart.Series{Name: l.Tf("%s total", "%s total", direction), Color: color, Mark: chart.LineDots}
		net := chart.Series{Name: l.Tf("%s sin cabeceo", "%s without rocking", direction), Color: color, Dashed: true}
		for _, storey := range response.Storeys {
			total.X, net.X = append(total.X, storey.Drift), append(net.X, storey.DriftWithoutRocking)
		}
		profile.Series = append(profile.Series, total, net)
		if len(profile.Rules) == 0 || profile.Rules[0].At != response.DriftLimit {
			profile.Rules = append(profile.Rules, chart.Rule{On: chart.OnX, At: response.DriftLimit, Label: l.T("Límite", "Limit"), Color: canvas.Fail})
		}
	}
	return profile
}
