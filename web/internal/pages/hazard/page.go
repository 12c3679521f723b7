package hazard

import (
	"cmp"
	"reflect"
	"slices"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/hazard"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/sitehazard"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Page is "Espectro local".
var Page = app.Page{
	ID: "hazard", Title: i18n.Text{ES: "Espectro local", EN: "Site spectrum"}, Icon: "M3 3v14h14M3 13c2 0 2-8 4-8s2.5 8.5 10 9.5",
	New: func(a *app.App) app.View { return &view{app: a} },
}

const (
	tabParam    app.Param = "hazard.tab"
	periodParam app.Param = "hazard.period"
)

const catalogueTab = "catalogue"

var observeJob = job.Define("hazard.observe", hazard.Observe)

type view struct {
	app          *app.App
	observations job.Live[[]model.Record, []hazard.Observation]
	comparison   job.Live[comparisonInput, comparison]
	reading      reading
}

func (v *view) Render(c *ui.Context) g.Node {
	tabs := ui.Choice[string]{
		ID: "hazard-tab", Label: c.T("Partes de la página", "Parts of the page"), Value: "spectrum", Set: v.showTab,
		Options: []ui.Option[string]{
			ui.Opt("spectrum", c.T("Espectros", "Spectra")), ui.Opt("building", c.T("En el edificio", "On the building")),
			ui.Opt("regression", c.T("Regresión", "Regression")), ui.Opt("curves", c.T("Curvas de peligro", "Hazard curves")),
			ui.Opt(catalogueTab, c.T("Catálogo sísmico", "Earthquake catalogue")),
		},
	}
	var content g.Node
	if render, known := map[string]func(*ui.Context, *hazard.Study) g.Node{
		"building": v.buildingTab, "regression": v.regressionTab, "curves": v.curvesTab,
	}[v.app.Param(tabParam)]; known {
		tabs.Value, content = v.app.Param(tabParam), v.withStudy(c, render)
	} else if v.app.Param(tabParam) == catalogueTab {
		tabs.Value, content = catalogueTab, v.catalogueTab(c)
	} else {
		content = v.withStudy(c, v.spectrumTab)
	}
	return ui.Page(g.Group{
		ui.Heading(c.T("Espectro local", "Site spectrum"),
			c.T("Un espectro de peligro uniforme a partir de los registros del proyecto, junto al de la norma.",
				"A uniform hazard spectrum from the project's records, beside the code's.")),
		v.historyNote(c), ui.Tabs(c, tabs), content,
	}, v.inputs(c))
}

func (v *view) showTab(id string) { v.app.SetParam(tabParam, id) }

func (v *view) hazard() *model.Hazard { return cmp.Or(v.app.Project().Hazard, &model.Hazard{}) }

func (v *view) edit(change func(*model.Hazard)) {
	v.app.Edit(func(p *model.Project) {
		p.Hazard = cmp.Or(p.Hazard, &model.Hazard{})
		if change(p.Hazard); reflect.ValueOf(*p.Hazard).IsZero() {
			p.Hazard = nil
		}
	})
}

// withStudy renders what depends on the spectrum, or else why there is none and the next step.
func (v *view) withStudy(c *ui.Context, render func(*ui.Context, *hazard.Study) g.Node) g.Node {
	p := v.app.Project()
	if len(p.Records) == 0 {
		return ui.Empty(c.T("Faltan registros", "Records are needed"),
			c.T("El espectro se ajusta a acelerogramas medidos en el sitio o cerca de él. Abra al menos dos pares, y mejor si son de distinta intensidad.",
				"The spectrum is fitted to accelerograms measured at the site or near it. Open at least two pairs, best if they differ in strength."),
			c.Button(ui.Button{ID: "hazard-to-records", Label: c.T("Ir a Registros", "Go to Records"), Look: ui.Primary, Do: func() { v.app.Go("records") }}))
	}
	v.observations.Follow(v.app.Jobs, observeJob, p.Records)
	switch {
	case len(v.observations.Problems) > 0 && !v.observations.Running():
		return c.Problems("hazard-failure", v.observations.Problems)
	case !v.observations.Ready:
		return c.Progress("hazard-progress", c.T("Calculando los espectros de los registros…", "Finding the records' spectra…"), v.observations.Progress(), nil)
	}
	s, err := hazard.From(p, v.observations.Value)
	if err != nil {
		return v.failure(c, err)
	}
	return ui.Stale(v.observations.Stale(), render(c, s))
}

func (v *view) failure(c *ui.Context, err error) g.Node {
	problems, text := model.ProblemsOf(err), wording.Error(c.Locale, err)
	switch {
	case problems.Has(hazard.NeedsK):
		return ui.Empty(c.T("Falta k", "k is needed"), text,
			c.Button(ui.Button{ID: "hazard-type-k", Label: c.T("Escribir k", "Type k"), Look: ui.Primary, Do: func() { c.Host.Focus("hazard-k") }}),
			c.Button(ui.Button{ID: "hazard-to-catalogue", Label: c.T("Ajustarlo con un catálogo", "Fit it to a catalogue"), Do: func() { v.showTab(catalogueTab) }}))
	case problems.Has(hazard.AlikeRecords), problems.Has(hazard.NoTrend):
		return ui.Note(tone.Fail, text, c.Button(ui.Button{ID: "hazard-fix-b", Label: c.T("Fijar b = 1", "Fix b = 1"), Do: func() {
			v.edit(func(h *model.Hazard) { h.Proportional = true })
		}}))
	}
	return c.Problems("hazard-failure", problems)
}

func (v *view) inputs(c *ui.Context) g.Node {
	h := v.hazard()
	k := ui.Number{
		ID: "hazard-k", Label: c.T("Parámetro k de la fuente", "The source's parameter k"), Value: h.K, Optional: true, Range: ui.Between(model.LeastK, model.GreatestK),
		Hint: c.T("Suele estar cerca de 2.3. No cambia el espectro de 475 años, solo los demás.", "Usually near 2.3. It does not change the spectrum of 475 years, only the others."),
		Set:  func(k float64) { v.edit(func(h *model.Hazard) { h.K = k }) },
	}
	if h.Catalogue != nil {
		k.Value, k.Disabled, k.Hint = 0, true, c.T("Sale del catálogo. Quítelo para escribir otro.", "It comes from the catalogue. Remove that to type another.")
		if recurrence, err := hazard.FitCatalogue(h); err == nil {
			k.Placeholder = i18n.Fixed(recurrence.K(), 3)
		}
	}
	return g.Group{
		ui.Group(c.T("Peligro sísmico", "Seismic hazard"), c.Number(k),
			c.Number(ui.Number{
				ID: "hazard-pga", Label: c.T("PGA a 475 años", "PGA at 475 years"), Dim: model.InG, Value: h.PGA, Optional: true,
				Range: ui.Between(model.LeastPGA, model.GreatestPGA), Placeholder: c.T("Z de la zona", "The zone's Z"),
				Set: func(pga float64) { v.edit(func(h *model.Hazard) { h.PGA = pga }) },
			}),
			c.Number(ui.Number{
				ID: "hazard-years", Label: c.T("Periodo de retorno", "Return period"), Unit: c.T("años", "years"), Value: h.Years(),
				Range: ui.Between(model.LeastReturnPeriod, model.GreatestReturnPeriod), Set: v.setYears, Hint: chanceIn50Years(c.Locale, h.Years()),
			}),
			ui.BareSelect(c, ui.Choice[float64]{
				ID: "hazard-level", Label: c.T("Nivel de Vision 2000", "Vision 2000 level"), Value: h.Years(), Options: levelOptions(c.Locale), Set: v.setYears,
			})),
		v.recordInputs(c),
	}
}

func (v *view) setYears(years float64) { v.edit(func(h *model.Hazard) { h.ReturnPeriod = years }) }

func (v *view) recordInputs(c *ui.Context) g.Node {
	records, h := v.app.Project().Records, v.hazard()
	if len(records) == 0 {
		return nil
	}
	var boxes g.Group
	for i, r := range records {
		box := ui.Checkbox{ID: "hazard-record-" + i18n.Plain(float64(i)), Label: cmp.Or(r.Name, c.T("Sin nombre", "Unnamed")), Value: !slices.Contains(h.Omitted, r.Name)}
		box.Set = func(used bool) {
			v.edit(func(h *model.Hazard) {
				if h.Omitted = slices.DeleteFunc(h.Omitted, func(name string) bool { return name == r.Name }); !used {
					h.Omitted = append(h.Omitted, r.Name)
				}
			})
		}
		if r.Synthetic {
			box.Hint = c.T("Sintético", "Synthetic")
		}
		boxes = append(boxes, c.Checkbox(box))
	}
	return g.Group{
		ui.Group(c.T("Registros", "Records"), boxes,
			ui.Muted(c.T("Se usan procesados, sin escalar ni ajustar al espectro.", "They are used processed, neither scaled nor matched."))),
		ui.Group(c.T("Regresión PGA = a·Saᵇ", "Regression PGA = a·Saᵇ"), c.Checkbox(ui.Checkbox{
			ID: "hazard-proportional", Label: c.T("Fijar b = 1", "Fix b = 1"), Value: h.Proportional,
			Hint: c.T("Da la forma media de los registros. Sirve cuando son pocos o de intensidad parecida.",
				"Gives the records' mean shape. Of use when they are few or alike in strength."),
			Set: func(on bool) { v.edit(func(h *model.Hazard) { h.Proportional = on }) },
		})),
	}
}

func levelOptions(l i18n.Locale) (options []ui.Option[float64]) {
	for _, level := range sitehazard.Levels(l) {
		options = append(options, ui.Opt(level.Years, level.Label))
	}
	return options
}
