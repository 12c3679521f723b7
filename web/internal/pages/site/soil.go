package site

import (
	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/web/internal/ui"
	"github.com/deriva-sismo/deriva/web/internal/zoning"
)

func (v *view) soilTab(c *ui.Context) g.Node {
	type layer = model.SoilLayer
	return g.Group{
		ui.Muted(c.T("Desde el nivel de cimentación hasta 30 m de profundidad. Basta Vs en todos los estratos, o N60 en los granulares y Su en los cohesivos.",
			"From the foundation level down to 30 m. Give Vs in every layer, or N60 in the granular ones and Su in the cohesive ones.")),
		ui.EditSheet(c, ui.Sheet[layer]{
			ID: "site-layers", Title: c.T("Estratos", "Layers"), Rows: v.app.Project().Site.Layers,
			Columns: []ui.SheetColumn[layer]{
				ui.NumberColumn(c.T("Espesor", "Thickness"), model.Length, ui.Positive, func(l *layer) *float64 { return &l.Thickness }),
				ui.OptionalColumn("Vs", model.Velocity, velocities, func(l *layer) *float64 { return &l.Vs }),
				ui.OptionalColumn("N60", model.Plain, ui.Between(0.1, 500), func(l *layer) *float64 { return &l.N60 }),
				// The code and soil reports give it in kPa, whatever the project's units.
				ui.OptionalColumn("Su (kPa)", model.Plain, ui.Between(1, 1e5), func(l *layer) *float64 { return &l.Su }),
			},
			Set: func(layers []layer) { v.measure(func(site *model.Site) { site.Layers = layers }) },
			New: func([]layer) layer { return layer{Thickness: 5} },
		}),
		v.siteStudy(c),
		v.checks(c, "e030.zone", "e030.soil", "e030.layers", "e030.edition", "e030.sitePeriod", "e030.siteStudy"),
	}
}

func (v *view) siteStudy(c *ui.Context) g.Node {
	given := v.app.Project().Site.Study
	return ui.Card(c.T("Estudio de sitio", "Site study"),
		c.Checkbox(ui.Checkbox{ID: "site-study", Label: c.T("Un estudio de sitio fija S, TP y TL", "A site study sets S, TP and TL"), Value: given != nil,
			Hint: c.T("La norma lo exige en el perfil excepcional y, desde 2026, en el S4 de la zona 4. Sus valores no pueden ser menores que los de las tablas.",
				"The code requires it on the exceptional profile and, since 2026, on S4 in zone 4. Its values may not be lower than the tables'."),
			Set: v.setStudy}),
		g.Iff(given != nil, func() g.Node {
			return zoning.Study(c, "site", *given, func(typed model.SiteStudy) {
				v.app.Edit(func(p *model.Project) { p.Site.Study = &typed })
			})
		}))
}

// setStudy starts a study from the tables' values. Where they have none it starts
// empty, so that there is no verdict until the study's own are typed.
func (v *view) setStudy(on bool) {
	v.app.Edit(func(p *model.Project) {
		if p.Site.Study = nil; on {
			site, _ := study.SiteOf(p)
			p.Site.Study = &model.SiteStudy{S: site.S, TP: site.TP, TL: site.TL}
		}
	})
}
