package newproject

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/ui"
	"github.com/deriva-sismo/deriva/web/internal/zoning"
)

func (v *view) site(c *ui.Context) g.Node {
	b := &v.brief
	soils := ui.Choice[model.Soil]{ID: "new-soil", Label: c.T("Suelo", "Soil"), Value: b.Site.Soil,
		Set: func(soil model.Soil) { b.Site.Soil = soil }}
	for _, soil := range study.Soils(b.Edition) {
		soils.Options = append(soils.Options, ui.Opt(soil, wording.Soil(c.Locale, b.Edition, soil)))
	}
	return h.Div(h.ID("new-site"),
		zoning.Inputs(c, "new", &v.place, b.Edition, b.Site, func(zone int, place model.Location) { b.Site.Zone, b.Site.Location = zone, place }),
		ui.Segmented(c, ui.Choice[model.Edition]{ID: "new-edition", Label: c.T("Norma E.030", "Code E.030"), Value: b.Edition,
			Options: ui.Names(model.Edition2026, model.Edition2018), Set: v.changeEdition}),
		ui.Select(c, soils),
		g.If(v.asksPeriod(), zoning.Period(c, "new", v.period, func(ts float64) { v.period = ts })))
}

// changeEdition keeps the soil's label where the edition has it, and gives a place the zone that the edition lists.
func (v *view) changeEdition(to model.Edition) {
	b := &v.brief
	p := &model.Project{Site: b.Site, E030: model.E030{Edition: b.Edition}}
	study.ChangeEdition(p, to)
	b.Edition, b.Site.Zone = to, p.Site.Zone
	if !slices.Contains(study.Soils(to), b.Site.Soil) {
		b.Site.Soil = p.Site.Soil
	}
}

func (v *view) asksPeriod() bool {
	return zoning.AsksPeriod(v.brief.Edition, v.brief.Site.Zone, v.brief.Use.Occupancy().Category)
}

// completeSite gives the brief the period and the study that were typed, if its site asks for them.
// It returns the study's fields where the tables give no spectrum, and whether the site has one.
func (v *view) completeSite(c *ui.Context) (studyCard g.Node, ready bool) {
	site := &v.brief.Site
	site.Ts, site.Study = 0, nil
	if v.asksPeriod() {
		site.Ts = v.period
	}
	whyNeeded := v.siteError()
	if whyNeeded == nil {
		return nil, true
	}
	site.Study = model.Clone(&v.study)
	err := v.siteError()
	isTyped := min(v.study.S, v.study.TP, v.study.TL) > 0
	return h.Div(h.ID("new-study"), ui.Card(c.T("Estudio de sitio", "Site study"),
		ui.Note(tone.Warn, wording.Error(c.Locale, whyNeeded)),
		zoning.Study(c, "new", v.study, func(typed model.SiteStudy) { v.study = typed }),
		g.If(isTyped && err != nil, c.Problems("new-study-problems", model.ProblemsOf(err))),
		g.If(!isTyped, ui.Muted(c.T("Si aún no tiene el estudio, empiece con otro suelo y cámbielo después en Sitio y norma.",
			"If you do not have the study yet, start with another soil and change it later under Site and code."))))), err == nil
}

func (v *view) siteError() error {
	b := v.brief
	_, err := study.SiteOf(&model.Project{Site: b.Site, E030: model.E030{Edition: b.Edition, Category: b.Use.Occupancy().Category}})
	return err
}
