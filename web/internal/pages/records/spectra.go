package records

import (
	"cmp"
	"sort"
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/topic/timehistory"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

const logAxis, rotD50 = "log", "RotD50"

func (s *screen) spectraTab() (content, inputs g.Node) {
	stage := app.Choice(s.app, stageParam, "records-stage", s.T("Estado", "Stage"),
		ui.Opt(records.Final, s.T("Como entra al análisis", "As it enters the analysis")),
		ui.Opt(records.Processed, s.T("Corregido, sin escalar ni ajustar", "Processed, not scaled or matched")),
		ui.Opt(records.Original, s.T("Original", "Original")))
	ordinate := app.Choice(s.app, ordinateParam, "records-ordinate", s.T("Ordenada", "Ordinate"),
		ui.Opt(records.PSA, "PSA"), ui.Opt(records.PSV, "PSV"), ui.Opt(records.Sd, "Sd"))
	axis := app.Choice(s.app, axisParam, "records-period-axis", s.T("Eje de periodos", "Axis of periods"),
		ui.Opt("linear", s.T("Lineal, a 4 s", "Linear, to 4 s")), ui.Opt(logAxis, s.T("Logarítmico, a 10 s", "Logarithmic, to 10 s")))
	request := spectraRequest{*s.record(), stage.Value, s.app.NumberParam(dampingParam, model.StandardDamping, 0, 1)}
	content = g.Group{
		ui.Heading(s.T("Espectros de respuesta", "Response spectra"),
			s.T("Integración exacta, con el pico buscado también entre muestras. En T = 0 dan la aceleración máxima del suelo.",
				"Exact integration, with the peak sought between samples too. At T = 0 they give the ground's peak acceleration.")),
		follow(s, "records-spectra", &s.spectra, spectraJob, request, func(in spectraRequest, spectra records.Spectra) g.Node {
			return s.spectraFigures(in, spectra, ordinate.Value, axis.Value == logAxis)
		}),
	}
	return content, g.Group{
		ui.Group("", s.recordSelect(), ui.Select(s.Context, stage),
			s.Number(ui.Number{ID: "records-spectra-damping", Label: s.T("Amortiguamiento", "Damping"), Dim: model.Share, Range: ui.Between(0, 1),
				Value: request.Damping, Set: func(ratio float64) { s.app.SetNumberParam(dampingParam, ratio) }}),
			ui.Segmented(s.Context, ordinate), ui.Segmented(s.Context, axis)),
		ui.Group(s.T("Exportar para ETABS", "Export for ETABS"), s.spectrumExports(),
			ui.Muted(s.T("Periodo (s) y PSA (g), sin encabezado. En ETABS: espectro «From File», con «Period vs Value».",
				"Period (s) and PSA (g), with no header. In ETABS: a “From File” spectrum, with “Period vs Value”."))),
	}
}

// curvesOf lists the pseudo-accelerations that a record has.
func curvesOf(l i18n.Locale, r *model.Record, spectra records.Spectra) (curves []chart.Series) {
	add := func(name string, color canvas.Color, values []float64) {
		if values != nil {
			curves = append(curves, chart.Series{Name: name, X: spectra.Periods, Y: values, Color: color, Width: 1.5, Dashed: name == rotD50})
		}
	}
	for i, values := range spectra.Components {
		add(componentName(l, r, i), timehistory.ComponentColors[i], values)
	}
	add("SRSS", canvas.Series(1), spectra.SRSS)
	add(rotD50, canvas.Series(2), spectra.RotD50)
	return curves
}

func (s *screen) spectraFigures(in spectraRequest, spectra records.Spectra, ordinate records.Ordinate, isLog bool) g.Node {
	const longestLinear = 4
	y := map[records.Ordinate]chart.Axis{
		records.PSA: timehistory.InG(s.T("Seudoaceleración", "Pseudo-acceleration")),
		records.PSV: inCentimetresASecond(s.T("Seudovelocidad", "Pseudo-velocity")),
		records.Sd:  {Label: s.T("Desplazamiento", "Displacement"), Unit: "cm", Factor: centimetres},
	}[ordinate]
	title := y.Label + " · " + timehistory.Label(s.Locale, &in.Record) + " · ζ = " + s.WithUnit(s.Exact(in.Damping, model.Share), model.Share)
	curves := curvesOf(s.Locale, &in.Record, spectra)
	if site, err := study.SiteOf(s.project); err == nil && in.Damping == model.StandardDamping {
		target := chart.Series{Name: "E.030, R = 1", X: spectra.Periods, Color: canvas.Ink, Dashed: true}
		for _, period := range target.X {
			target.Y = append(target.Y, records.Goal{Site: site}.PSA(period))
		}
		curves = append(curves, target)
	}
	t := table.Table{ID: "records-spectra-table", Title: title, Rows: len(spectra.Periods), Columns: []table.Column{table.Col("T", model.Time)}}
	ch := chart.Chart{ID: "records-spectra", Title: title, Height: 400, Zoom: true, X: timehistory.PeriodAxis(s.Locale), Y: y}
	first, end := 0, sort.SearchFloat64s(spectra.Periods, longestLinear)+1
	if ch.X.Log = isLog; isLog {
		first, end = sort.SearchFloat64s(spectra.Periods, 0.01), len(spectra.Periods)
	}
	for i := range curves {
		curves[i].Y = ordinate.From(spectra.Periods, curves[i].Y)
		shown := curves[i]
		shown.X, shown.Y = shown.X[first:end], shown.Y[first:end]
		ch.Series = append(ch.Series, shown)
		t.Columns = append(t.Columns, table.Column{Title: shown.Name + " (" + cmp.Or(y.Unit, "g") + ")", Decimals: 4})
	}
	t.Row = func(i int) []table.Cell {
		row := []table.Cell{table.Num(spectra.Periods[i])}
		for _, curve := range curves {
			row = append(row, table.Num(curve.Y[i]*y.Factor))
		}
		return row
	}
	return g.Group{s.Chart(ch), s.Table(t)}
}

func (s *screen) spectrumExports() g.Node {
	live := &s.spectra
	var buttons g.Group
	for i, curve := range curvesOf(s.Locale, &live.For.Record, live.Value) {
		buttons = append(buttons, s.Button(ui.Button{ID: "records-spectrum-export-" + strconv.Itoa(i), Label: curve.Name, Icon: ui.IconDownload, Disabled: live.Stale(),
			Do: func() {
				s.Host.Download(s.fileName(&live.For.Record, curve.Name+" PSA g"), textType, records.SpectrumText(curve.X, curve.Y))
			}}))
	}
	return ui.Row(buttons)
}
