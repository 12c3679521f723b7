package site

import (
	"cmp"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/seismic"
	"github.com/deriva-sismo/deriva/web/internal/downloads"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func (v *view) spectrumTab(c *ui.Context) g.Node {
	return g.Group{
		v.ownSpectrum(c),
		v.app.Analysis().Show(c, func(r *study.Result) g.Node {
			spectrum := seismic.Spectrum(c.Locale, r)
			spectrum.Height = 380
			return c.Chart(spectrum)
		}),
		v.spectrumButton(c), downloads.Spectra(c, v.app, ui.Card),
		v.checks(c, "e030.zone", "e030.soil", "e030.layers", "e030.edition", "e030.sitePeriod", "e030.siteStudy",
			"e030.ownSpectrum", "e030.allowedSystem", "e030.restrictions"),
	}
}

func (v *view) ownSpectrum(c *ui.Context) g.Node {
	table := v.app.Project().Spectrum
	if table == nil {
		return nil
	}
	return ui.Note(tone.Warn, c.Tf("El análisis espectral usa una tabla propia (%s) en lugar del espectro de la norma.",
		"The spectral analysis uses a table of its own (%s) in place of the code's spectrum.", cmp.Or(table.Name, c.T("sin nombre", "unnamed"))),
		c.Button(ui.Button{ID: "site-code-spectrum", Label: c.T("Volver al de la norma", "Go back to the code's"), Do: func() {
			v.app.Edit(func(p *model.Project) { p.Spectrum = nil })
		}}))
}
