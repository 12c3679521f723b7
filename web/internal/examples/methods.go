package examples

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/app"
)

func init() {
	add(Example{ID: "methods", Rank: 10, Page: "records", View: map[app.Param]string{"records.tab": "history", "records.view": "reduced", "records.quantity": "shear"},
		Build: universityBlock, Finish: addSyntheticPairs,
		Title: i18n.Text{ES: "Tres métodos en un pabellón universitario", EN: "Three methods on a university block"},
		Look: i18n.Text{
			ES: "Cinco pisos de aulas, sistema dual, con la E.030-2018 y tres pares de acelerogramas sintéticos. El cortante espectral es el menor: " +
				"el estático mueve toda la masa como un solo modo, y el tiempo-historia, dividido entre R, toma el peor de tres sismos.",
			EN: "Five storeys of classrooms, a dual system, under E.030-2018 with three pairs of synthetic accelerograms. The spectral shear is the least: " +
				"the static method moves all the mass as one mode, and the time history, divided by R, takes the worst of three earthquakes.",
		}})
}

func universityBlock() *model.Project {
	p := block{
		site: model.Site{Zone: 2, Soil: model.S2}, category: model.CategoryA2, use: starter.Classrooms,
		grid:    model.Grid{X: []float64{0, 4.5, 9, 13.5, 18, 22.5, 27}, Y: []float64{0, 6, 9, 15}},
		heights: storeysOf(5, 4, 3.4), column: [2]float64{0.55, 0.55}, beam: [2]float64{0.30, 0.70},
		walls: []model.Wall{
			wall(0, 6, 0, 9, 0.30), wall(27, 6, 27, 9, 0.30),
			wall(0, 0, 2, 0, 0.25), wall(25, 0, 27, 0, 0.25), wall(0, 15, 2, 15, 0.25), wall(25, 15, 27, 15, 0.25),
		},
	}.project()
	// This edition asks for three pairs of records.
	p.E030.Edition = model.Edition2018
	return p
}

func addSyntheticPairs(p *model.Project, progress func(float64)) error {
	const pairs = 3
	for seed := 1; seed <= pairs; seed++ {
		record, err := records.Synthetic(p, seed)
		if err != nil {
			return err
		}
		p.Records = append(p.Records, record)
		progress(float64(seed) / pairs)
	}
	suite, err := new(study.Session).Records().Suite(p, nil)
	if err != nil {
		return err
	}
	for _, fit := range suite.Fits {
		p.Records[fit.Record].Scale = fit.Proposed
	}
	return nil
}
