package examples

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/hazard"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func init() {
	add(Example{ID: "site-spectrum", Rank: 30, Page: "hazard", Build: coastalFrames, Finish: addSiteSpectrum,
		Scenarios: []i18n.Text{{ES: "Espectro del sitio", EN: "Site spectrum"}},
		Title:     i18n.Text{ES: "Espectro de la norma y espectro del sitio", EN: "Code spectrum against site spectrum"},
		Look: i18n.Text{
			ES: "Registros sintéticos, ricos en periodos cortos, hacen de registros del lugar. Su espectro queda bajo el de la E.030 en el periodo " +
				"del edificio. En Comparar da menos deriva, pero no cumple: la norma no admite un espectro menor que el suyo.",
			EN: "Synthetic records, rich in short periods, stand in for the site's own. Their spectrum lies below E.030's at the building's period " +
				"and, under Compare, gives less drift. But it fails: the code allows no spectrum lower than its own.",
		}})
}

func coastalFrames() *model.Project {
	return block{
		site: model.Site{Zone: 4, Soil: model.S1}, category: model.CategoryC, use: starter.Offices,
		grid:    model.Grid{X: []float64{0, 5.5, 11, 16.5}, Y: []float64{0, 5, 10, 15}},
		heights: storeysOf(6, 3.2, 3), column: [2]float64{0.60, 0.60}, beam: [2]float64{0.30, 0.60},
	}.project()
}

// addSiteSpectrum simulates records on ground stiffer than the code assumes, and makes their spectrum a scenario.
func addSiteSpectrum(p *model.Project, progress func(float64)) error {
	corners := []float64{0.2, 0.25, 0.3}
	for i, corner := range corners {
		ground := *p
		ground.Site.Study = &model.SiteStudy{S: 1, TP: corner, TL: 2}
		record, err := records.Synthetic(&ground, i+1)
		if err != nil {
			return err
		}
		record.Excluded = true // they give a spectrum, and are not scaled for a time history
		p.Records = append(p.Records, record)
		progress(float64(i+1) / float64(len(corners)))
	}
	// The records are equally strong, so they cannot give the regression its slope.
	p.Hazard = &model.Hazard{K: 1.94, Proportional: true}
	own, err := hazard.Of(p)
	if err != nil {
		return err
	}
	p.Scenarios = []model.Scenario{{Name: "Espectro del sitio", Spectrum: own.Table("Espectro del sitio")}}
	return nil
}
