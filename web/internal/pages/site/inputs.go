package site

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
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
		v.askSoil(c),
		choice(v, c, ui.Choice[model.Category]{ID: "site-category", Label: c.T("Categoría", "Category"), Hint: c.Say(categoryUses[code.Category]),
			Options: []ui.Option[model.Category]{
				ui.Opt(model.CategoryA1, c.T("A1 · esencial, salud", "A1 · essential, health")),
				ui.Opt(model.CategoryA2, c.T("A2 · esencial", "A2 · essential")),
				ui.Opt(model.CategoryB, c.T("B · importante", "B · important")),
				ui.Opt(model.CategoryC, c.T("C · común", "C · common")),
			}}, func(p *model.Project) *model.Category { return &p.E030.Category }))
}

// soilDoubt is a label of one edition that fits several profiles of the other.
type soilDoubt struct {
	label      model.Soil
	from       model.Edition
	candidates []model.Soil
}

func (v *view) changeEdition(to model.Edition) {
	doubt := soilDoubt{label: v.app.Project().Site.Soil, from: v.app.Project().E030.Year()}
	if doubt.from == to {
		return
	}
	unconfirmed := v.pendingDoubt()
	v.app.Edit(func(p *model.Project) {
		doubt.candidates = study.ChangeEdition(p, to)
		// Going there and back must not move the soil.
		if unconfirmed != nil {
			p.Site.Soil, doubt.candidates = unconfirmed.label, nil
		}
	})
	v.doubt = &doubt
}

// pendingDoubt returns the doubt while the project still holds the guess that it is about.
func (v *view) pendingDoubt() *soilDoubt {
	p, d := v.app.Project(), v.doubt
	if d == nil || len(d.candidates) == 0 || d.from == p.E030.Year() || p.Site.Soil != d.candidates[0] {
		return nil
	}
	return d
}

func (v *view) askSoil(c *ui.Context) g.Node {
	doubt := v.pendingDoubt()
	if doubt == nil {
		return nil
	}
	return h.Div(h.ID("site-soil-doubt"), ui.Note(tone.Warn, c.Tf(
		"Los perfiles cambian de nombre entre ediciones: el %s de %s abarca varios de esta. Se tomó %s. Confirme uno, o escriba Vs30.",
		"Profiles are named differently in each edition: %s of %s spans several of this one. %s was taken. Confirm one, or type Vs30.",
		doubt.label, doubt.from, doubt.candidates[0]),
		g.Map(doubt.candidates, func(soil model.Soil) g.Node {
			return c.Button(ui.Button{ID: "site-confirm-" + string(soil), Label: wording.Soil(c.Locale, v.app.Project().E030.Year(), soil), Do: func() {
				v.app.Edit(func(p *model.Project) { p.Site.Soil = soil })
				v.doubt = nil
			}})
		})))
}

func (v *view) zoneInputs(c *ui.Context) g.Node {
	p := v.app.Project()
	zones := ui.Choice[int]{ID: "site-zone", Label: c.T("Zona sísmica", "Seismic zone"), Value: p.Site.Zone, Hint: wording.Location(p.Site.Location),
		Set: func(zone int) {
			if zone != p.Site.Zone {
				v.app.Edit(func(p *model.Project) { p.Site.Zone, p.Site.Location = zone, model.Location{} })
			}
		}}
	for zone := 1; zone <= 4; zone++ {
		zones.Options = append(zones.Options, ui.Opt(zone, strconv.Itoa(zone)))
	}
	return ui.Group(c.T("Ubicación", "Location"),
		zoning.Finder(c, "site-place", &v.query, p.E030.Year(), func(area study.Area) {
			v.app.Edit(func(p *model.Project) { p.Site.Zone, p.Site.Location = area.Zone, area.Location })
		}),
		ui.Segmented(c, zones))
}

func isMeasured(site model.Site) bool {
	return site.Vs30 > 0 || slices.ContainsFunc(site.Layers, func(l model.SoilLayer) bool { return l.Vs > 0 || l.N60 > 0 || l.Su > 0 })
}

func (v *view) soilInputs(c *ui.Context) g.Node {
	p := v.app.Project()
	soils := ui.Choice[model.Soil]{ID: "site-soil", Label: c.T("Perfil", "Profile")}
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
		choice(v, c, soils, func(p *model.Project) *model.Soil { return &p.Site.Soil }),
		c.Number(ui.Number{ID: "site-vs30", Label: c.T("Vs30, si se midió", "Vs30, if measured"), Dim: model.Velocity, Range: velocities,
			Optional: true, OnLeave: true, Value: p.Site.Vs30,
			Hint: c.T("Con ella, o con los estratos, el perfil se clasifica solo.", "With it, or with the layers, the profile is classified for you."),
			Set:  func(vs float64) { v.measure(func(site *model.Site) { site.Vs30 = vs }) }}),
		g.If(p.E030.Year() == model.Edition2026 && p.Site.Zone == 4 && p.E030.Category != model.CategoryC,
			v.number(c, ui.Number{ID: "site-ts", Label: c.T("Periodo del terreno Ts", "Ground period Ts"), Dim: model.Time, Range: ui.Between(0.01, 20), Optional: true,
				Hint: c.T("Por H/V. Se exige a las categorías A y B en zona 4.", "From H/V. Required of categories A and B in zone 4.")},
				func(p *model.Project) *float64 { return &p.Site.Ts })))
}

var velocities = ui.Between(20, 5000)

// measure edits the measurements. The first of them takes the label's place, unless
// that is the exceptional one, which no velocity shows; with the last, a label returns.
func (v *view) measure(change func(*model.Site)) {
	v.app.Edit(func(p *model.Project) {
		before, _ := study.SiteOf(p) // a site without a spectrum has no profile to return to
		wasMeasured, soils := isMeasured(p.Site), study.Soils(p.E030.Year())
		change(&p.Site)
		if !isMeasured(p.Site) {
			p.Site.Soil = cmp.Or(p.Site.Soil, before.Classification.Soil)
		} else if !wasMeasured && p.Site.Soil != soils[len(soils)-1] {
			p.Site.Soil = ""
		}
	})
}
