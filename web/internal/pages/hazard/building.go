package hazard

import (
	"reflect"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/hazard"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/sitehazard"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/checklist"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/pages/compare"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

type comparisonInput struct {
	Project *model.Project
	Table   *model.Spectrum
}

// comparison is the building under the code's spectrum, and under the site's.
type comparison struct{ Code, Site *study.Result }

var compareJob = job.Define("hazard.compare", func(in comparisonInput, _ func(float64)) (out comparison, err error) {
	under := func(table *model.Spectrum) (*study.Result, error) {
		p := *in.Project
		p.Spectrum = table
		return app.WorkerSession.Analyze(&p)
	}
	if out.Code, err = under(nil); err == nil {
		out.Site, err = under(in.Table)
	}
	return out, err
})

func scenarioName(l i18n.Locale, s *hazard.Study) string {
	return l.Tf("Espectro de sitio, %s", "Site spectrum, %s", sitehazard.Years(l, s.Years))
}

func (v *view) buildingTab(c *ui.Context, s *hazard.Study) g.Node {
	table := s.Table(scenarioName(c.Locale, s))
	v.comparison.Follow(v.app.Jobs, compareJob, comparisonInput{app.WithoutSamples(v.app.Project()), table})
	results := c.Progress("hazard-comparing", c.T("Analizando…", "Analysing…"), 0, nil)
	if len(v.comparison.Problems) > 0 {
		results = c.Problems("hazard-comparison-failure", v.comparison.Problems)
	} else if both := v.comparison.Value; v.comparison.Ready {
		results = ui.Stale(v.comparison.Stale(), c.Table(comparisonTable(c.Locale, both)),
			ui.Tiles(c.Chart(designChart(c.Locale, both, model.X)), c.Chart(designChart(c.Locale, both, model.Y))),
			checklist.Of(c, c.T("Verificación", "Check"), both.Site.Checks, "e030.ownSpectrum"))
	}
	return g.Group{
		ui.Card("", ui.Muted(c.T(
			"El análisis espectral usa U·Sa/R, con el U y el R del edificio. El análisis estático, y con él el cortante mínimo, siguen siendo los de la norma.",
			"The spectral analysis uses U·Sa/R, with the building's own U and R. The static analysis, and with it the minimum base shear, stay the code's.")),
			g.If(s.Site.U > 1 && s.Years > model.DesignReturnPeriod, ui.Note(tone.Info, c.T(
				"U ya equivale a un periodo de retorno más largo: con más de 475 años, la importancia se cuenta dos veces.",
				"U already stands for a longer return period: beyond 475 years, importance is counted twice."))),
			c.Checkbox(ui.Checkbox{
				ID: "hazard-at-least", Label: c.T("Subirlo hasta el de la norma donde quede por debajo", "Raise it to the code's wherever it is lower"),
				Value: v.hazard().AtLeastCode, Set: func(on bool) { v.edit(func(h *model.Hazard) { h.AtLeastCode = on }) },
			}),
			v.scenarioActions(c, table)),
		results, v.caveats(c, s),
	}
}

// scenarioActions keeps the spectrum as a scenario, which holds a copy of it and so can fall behind.
func (v *view) scenarioActions(c *ui.Context, table *model.Spectrum) g.Node {
	keep := ui.Button{
		ID: "hazard-keep", Label: c.T("Guardar como escenario", "Keep as a scenario"), Look: ui.Primary, Disabled: table.Validate() != nil,
		Do: func() {
			v.app.Edit(func(p *model.Project) {
				if p.Scenario(table.Name) == nil {
					p.Scenarios = append(p.Scenarios, model.Scenario{Name: table.Name})
				}
				scenario := p.Scenario(table.Name)
				scenario.Spectrum, scenario.CodeSpectrum = table, false
			})
		},
	}
	switch kept := v.app.Project().Scenario(table.Name); {
	case kept == nil:
		return ui.Row(c.Button(keep))
	case !reflect.DeepEqual(kept.Spectrum, table):
		keep.Label = c.T("Actualizar el escenario", "Update the scenario")
		return ui.Note(tone.Warn, c.Tf("El escenario «%s» guarda un espectro anterior a estos datos.",
			"The scenario “%s” holds a spectrum from before these inputs.", table.Name), c.Button(keep))
	}
	return ui.Note(tone.Pass, c.Tf("Guardado como el escenario «%s».", "Kept as the scenario “%s”.", table.Name), ui.Row(
		c.Button(ui.Button{ID: "hazard-to-results", Label: c.T("Ver sus resultados", "See its results"), Do: func() {
			v.app.SetScenario(table.Name)
			v.app.Go("results")
		}}),
		c.Button(ui.Button{ID: "hazard-to-compare", Label: c.T("Ir a Comparar", "Go to Compare"), Do: func() {
			compare.Show(v.app, model.Scenario{}, *v.app.Project().Scenario(table.Name))
		}})))
}

func comparisonTable(l i18n.Locale, both comparison) table.Table {
	type figure struct {
		name      string
		dimension model.Dimension
		of        func(*study.Result) float64
	}
	var figures []figure
	for _, d := range model.Directions {
		figures = append(figures,
			figure{l.Tf("Cortante basal espectral en %s", "Spectral base shear along %s", d), model.Force, func(r *study.Result) float64 { return r.Spectral.In(d).BaseShear }},
			figure{l.Tf("Cortante de diseño en %s, con el mínimo", "Design shear along %s, with the minimum", d), model.Force, func(r *study.Result) float64 { return *r.Summary.BaseShear.In(d) }},
			figure{l.Tf("Deriva máxima en %s", "Largest drift along %s", d), model.Drift, func(r *study.Result) (drift float64) {
				for _, storey := range r.Spectral.In(d).Storeys {
					drift = max(drift, storey.Drift)
				}
				return drift
			}})
	}
	return table.Table{
		ID: "hazard-comparison", Title: l.T("El edificio con cada espectro", "The building under each spectrum"), Rows: len(figures),
		Columns: []table.Column{{Title: l.T("Resultado", "Result")}, {Title: both.Code.Summary.Title}, {Title: l.T("Sitio", "Site")}, table.Col(l.T("Diferencia", "Difference"), model.Share)},
		Row: func(i int) []table.Cell {
			f := figures[i]
			code, site := f.of(both.Code), f.of(both.Site)
			return []table.Cell{table.Str(l.Heading(f.name, f.dimension)), table.Qty(code, f.dimension), table.Qty(site, f.dimension), table.Num(site/code - 1)}
		},
	}
}

func designChart(l i18n.Locale, both comparison, d model.Direction) chart.Chart {
	return chart.Chart{
		ID: "hazard-design-" + d.String(), Title: l.Tf("Espectro de diseño en %s", "Design spectrum along %s", d),
		X: sitehazard.PeriodAxis(l), Y: chart.Axis{Label: "U·Sa/R", Dim: model.InG},
		Series: []chart.Series{
			{Name: l.T("Sitio", "Site"), X: both.Site.Spectrum.Periods, Y: *both.Site.Spectrum.Design.In(d), Color: canvas.Accent},
			{Name: both.Code.Summary.Title, X: both.Code.Spectrum.Periods, Y: *both.Code.Spectrum.Design.In(d), Color: canvas.Ink, Dashed: true},
		},
		Rules: []chart.Rule{{On: chart.OnX, At: *both.Code.Summary.Period.In(d), Label: l.T("Modo principal", "Main mode")}},
	}
}
