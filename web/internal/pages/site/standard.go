package site

import (
	"cmp"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/seismic"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/codeinputs"
	"github.com/deriva-sismo/deriva/web/internal/downloads"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func (v *view) standardInputs(c *ui.Context) g.Node {
	p := v.app.Project()
	return ui.Group(c.T("Norma con que se verifica", "Standard of the verdict"),
		ui.BareSegmented(c, ui.Choice[model.Standard]{ID: "site-standard", Label: c.T("Norma con que se verifica", "Standard of the verdict"), Value: cmp.Or(p.Standard, model.StandardE030),
			Options: []ui.Option[model.Standard]{ui.Opt(model.StandardE030, "E.030"), ui.Opt(model.StandardASCE7, "ASCE 7-16")},
			Set:     setter(v, func(p *model.Project) *model.Standard { return &p.Standard })}))
}

func (v *view) stiffnessCard(c *ui.Context) g.Node {
	p := v.app.Project()
	return g.If(!p.IsStoreyModel(), ui.Card(c.T("Agrietamiento", "Cracking"),
		codeinputs.Stiffness(c, "site-stiffness", p.Stiffness, setter(v, func(p *model.Project) *model.Stiffness { return &p.Stiffness }))))
}

func (v *view) spectrumButton(c *ui.Context) g.Node {
	return g.Group{v.spectrumDialog.Render(c, v.app.Project()),
		ui.Row(c.Button(ui.Button{ID: "site-own-spectrum", Label: c.T("Pegar o importar un espectro…", "Paste or import a spectrum…"), Do: func() {
			v.spectrumDialog.Open(v.app.Project().Spectrum, setter(v, func(p *model.Project) **model.Spectrum { return &p.Spectrum }))
		}}))}
}

// asce7Page takes the page's place while the project is checked against ASCE 7-16.
func (v *view) asce7Page(c *ui.Context) g.Node {
	p := v.app.Project()
	return ui.Page(g.Group{
		ui.Heading(c.T("Sitio y norma", "Site and code"),
			c.T("Cómo se aplica ASCE/SEI 7-16 al edificio. Lo que no indique se toma de sus datos para la E.030.",
				"How ASCE/SEI 7-16 applies to the building. What you leave out is taken from its data for E.030.")),
		v.siteChanges(c), asce7Parameters(c, v.app.Analysis().Project), v.matchedStudy(c),
		ui.Tiles(ui.Card("ASCE 7-16", codeinputs.ASCE7(c, "asce", p, p.ASCE7, setter(v, func(p *model.Project) **model.ASCE7 { return &p.ASCE7 })), v.reason(c)),
			ui.Stack(v.ownSpectrum(c), v.app.Analysis().Show(c, func(r *study.Result) g.Node { return c.Chart(seismic.Spectrum(c.Locale, r)) }),
				v.spectrumButton(c), downloads.Spectra(c, v.app, ui.Card), v.stiffnessCard(c))),
		v.checks(c, "asce7.spectrum", "asce7.floor", "asce7.ownSpectrum", "asce7.longPeriod", "e030.zone", "e030.edition",
			"asce7.category", "asce7.system", "asce7.pendulum", "asce7.height", "asce7.redundancy", "asce7.coefficient", "asce7.weight", "asce7.sections"),
	}, g.Group{v.standardInputs(c), v.codeInputs(c), v.zoneInputs(c), v.soilInputs(c)})
}

// matchedStudy offers E.030's site study while ASCE 7 takes that code's spectrum, and the site has a study or needs one.
func (v *view) matchedStudy(c *ui.Context) g.Node {
	p := v.app.Project()
	_, err := study.SiteOf(p)
	isMatched := p.ASCE7 == nil || p.ASCE7.SDS == 0 && p.ASCE7.Ss == 0
	if !isMatched || err == nil && p.Site.Study == nil {
		return nil
	}
	return v.siteStudy(c)
}

func asce7Parameters(c *ui.Context, p *model.Project) g.Node {
	site, err := study.ASCE7SiteOf(p)
	if err != nil {
		return ui.Note(tone.Fail, wording.Error(c.Locale, err))
	}
	var stats []table.Stat
	if site.Class != "" {
		stats = []table.Stat{{ID: "asce-class-used", Label: c.T("Clase", "Class"), Value: string(site.Class)},
			{ID: "asce-fa", Label: "Fa", Value: factor(site.Fa)}, {ID: "asce-fv", Label: "Fv", Value: factor(site.Fv)}}
	}
	corner := table.Stat{ID: "asce-ts", Label: "Ts", Value: c.WithUnit(factor(site.Ts()), model.Time)}
	if site.Excepted {
		corner.Label, corner.Value = "1.5·Ts (11.4.8)", c.WithUnit(factor(1.5*site.Ts()), model.Time)
	}
	return ui.Card("", ui.Stats(append(stats,
		table.Stat{ID: "asce-sds-used", Label: "SDS", Value: factor(site.SDS)}, table.Stat{ID: "asce-sd1-used", Label: "SD1", Value: factor(site.SD1)},
		corner, table.Stat{ID: "asce-tl-used", Label: "TL", Value: c.WithUnit(factor(site.TL), model.Time)},
		table.Stat{ID: "asce-ie", Label: "Ie", Value: factor(site.Ie)},
		table.Stat{ID: "asce-category", Label: c.T("Categoría de diseño", "Design category"), Value: string(site.Category)})...))
}
