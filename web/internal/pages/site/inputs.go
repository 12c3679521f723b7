package site

import (
	"slices"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/ui"
	"github.com/deriva-sismo/deriva/web/internal/zoning"
)

var categoryUses = map[model.Category]i18n.Text{
	model.CategoryA1: {ES: "Establecimientos de salud del segundo y tercer nivel.", EN: "Second- and third-level health facilities."},
	model.CategoryA2: {ES: "Colegios, universidades, bomberos, policía y otros que no deben parar tras un sismo.",
		EN: "Schools, universities, fire and police stations, and others that must work after an earthquake."},
	model.CategoryB: {ES: "Donde se reúne mucha gente o se guarda patrimonio: cines, centros comerciales, museos.",
		EN: "Where crowds gather or valuables are kept: cinemas, shopping centres, museums."},
	model.CategoryC: {ES: "Viviendas, oficinas, hoteles, restaurantes y depósitos.", EN: "Housing, offices, hotels, restaurants and warehouses."},
}

func (v *view) codeInputs(c *ui.Context) g.Node {
	code := v.app.Project().E030
	hint := c.T("Vigente desde mayo de 2026.", "In force since May 2026.")
	if code.Year() == model.Edition2018 {
		hint = c.T("Para proyectos ya iniciados y estudios anteriores.", "For projects already under way, and earlier studies.")
	}
	return ui.Group(c.T("Norma E.030", "Code E.030"),
		ui.Segmented(c, ui.Choice[model.Edition]{ID: "site-edition", Label: c.T("Edición", "Edition"), Hint: hint, Value: code.Year(),
			Options: ui.Names(model.Edition2026, model.Edition2018), Set: v.changeEdition}),
		g.If(code.Year() == model.Edition2018, v.checkbox(c, ui.Checkbox{ID: "site-orthogonal",
			Label: c.T("100 % + 30 % del sismo perpendicular", "100 % + 30 % of the perpendicular earthquake")},
			func(p *model.Project) *bool { return &p.E030.Orthogonal })),
		choice(v, c, ui.Choice[model.Category]{ID: "site-category", Label: c.T("Categoría", "Category"), Hint: c.Say(categoryUses[code.Category]),
			Options: []ui.Option[model.Category]{
				ui.Opt(model.CategoryA1, c.T("A1 · esencial, salud", "A1 · essential, health")),
				ui.Opt(model.CategoryA2, c.T("A2 · esencial", "A2 · essential")),
				ui.Opt(model.CategoryB, c.T("B · importante", "B · important")),
				ui.Opt(model.CategoryC, c.T("C · común", "C · common")),
			}}, func(p *model.Project) *model.Category { return &p.E030.Category }))
}

func (v *view) zoneInputs(c *ui.Context) g.Node {
	p := v.app.Project()
	return ui.Group(c.T("Ubicación", "Location"),
		zoning.Inputs(c, "site", &v.query, p.E030.Year(), p.Site, func(zone int, place model.Location) {
			v.app.Edit(func(p *model.Project) { p.Site.Zone, p.Site.Location = zone, place })
		}))
}

func isMeasured(site model.Site) bool {
	return site.Vs30 > 0 || slices.ContainsFunc(site.Layers, func(l model.SoilLayer) bool { return l.Vs > 0 || l.N60 > 0 || l.Su > 0 })
}

func (v *view) soilInputs(c *ui.Context) g.Node {
	p := v.app.Project()
	soils := ui.Choice[model.Soil]{ID: "site-soil", Label: c.T("Perfil", "Profile"), Value: p.Site.Soil, Set: v.confirmSoil}
	if isMeasured(p.Site) {
		soils.Options = append(soils.Options, ui.Opt(model.Soil(""), c.T("Según las mediciones", "From the measurements")))
		if p.Site.Soil != "" {
			soils.Hint = c.T("Cuenta el más blando entre este y el medido.", "The softer of this one and the measured one counts.")
		}
	}
	for _, soil := range study.Soils(p.E030.Year()) {
		soils.Options = append(soils.Options, ui.Opt(soil, wording.Soil(c.Locale, p.E030.Year(), soil)))
	}
	return ui.Group(c.T("Suelo", "Soil"),
		ui.Select(c, soils),
		c.Number(ui.Number{ID: "site-vs30", Label: c.T("Vs30, si se midió", "Vs30, if measured"), Dim: model.Velocity, Range: velocities,
			Optional: true, OnLeave: true, Value: p.Site.Vs30,
			Hint: c.T("Con ella, o con los estratos, el perfil se clasifica solo.", "With it, or with the layers, the profile is classified for you."),
			Set:  func(vs float64) { v.measure(func(site *model.Site) { site.Vs30 = vs }) }}),
		g.If(zoning.AsksPeriod(p.E030.Year(), p.Site.Zone, p.E030.Category),
			zoning.Period(c, "site", p.Site.Ts, setter(v, func(p *model.Project) *float64 { return &p.Site.Ts }))))
}

var velocities = ui.Between(20, 5000)
