package examples

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/app"
)

var siteSpectrum = i18n.Text{ES: "Espectro del sitio", EN: "Site spectrum"}

func init() {
	add(Example{ID: "site-spectrum", Rank: 30, Build: trujillo, Names: []i18n.Text{siteSpectrum},
		Page: "compare", View: map[app.Param]string{"compare.mode": "forces"},
		Title: i18n.Text{ES: "Trujillo: dos espectros", EN: "Trujillo: two spectra"},
		Look: i18n.Text{
			ES: "Siete pisos de comercio y vivienda. Sin escalar al cortante mínimo, el momento de una placa baja cerca de 40 % con el espectro del sitio; " +
				"en el estudio, 50 %. No cumple: la deriva excede el límite, fallan elementos, y la E.030 no admite un espectro menor que el suyo.",
			EN: "Seven storeys of shops and flats. Unscaled to the minimum shear, a wall's moment falls by about 40% under the site's spectrum; " +
				"in the study, by 50%. It fails: the drift exceeds the limit, members fail, and E.030 allows no spectrum under its own.",
		},
		Assumed: i18n.Text{
			ES: "El espectro es la tabla publicada para 475 años, sin los registros. Se supusieron casi todas las luces, el espesor de las placas y las sobrecargas. " +
				"Las fuerzas superan a las publicadas: aquí cuenta todo el peso sísmico, y R es 6 (muros) y no 8.",
			EN: "The spectrum is the published table for 475 years, without the records. Most spans, the walls' thickness and the live loads are assumed. " +
				"The forces exceed the published ones: here the whole seismic weight counts, and R is 6 (walls), not 8.",
		}})
}

// trujillo has the published footprint, heights, sections, lengths of wall, dead loads and site, and no stair head.
func trujillo() *model.Project {
	p := block{
		site: model.Site{Zone: 4, Soil: model.S3, Location: model.Location{Department: "La Libertad", Province: "Trujillo", District: "Florencia de Mora"}},
		code: model.E030{Edition: model.Edition2018, Category: model.CategoryB, Orthogonal: true}, grade: 210,
		grid:    model.Grid{X: []float64{0, 4.7, 7.2, 10}, Y: []float64{0, 3.7, 5.7, 9}},
		heights: storeysOf(7, 3.2, 2.7),
		floors:  []floor{{"Comercio", 2, 550, 500}, {"Vivienda", 4, 550, 200}, {starter.RoofPlan, 1, 450, 100}}, span: model.AlongY,
		column: [2]float64{0.40, 0.40}, beam: [2]float64{0.30, 0.35}, rigidZone: 0.5,
		walls: []model.Wall{wall(4.7, 0, 7.2, 0, 0.25), wall(0, 3.7, 0, 5.7, 0.25), wall(4.7, 9, 7.2, 9, 0.25), wall(10, 3.7, 10, 5.7, 0.25)},
	}.project()
	// These are elastic, so that the analysis gives them the same U and R as the code's.
	p.Scenarios = []model.Scenario{{Name: siteSpectrum.ES, Spectrum: &model.Spectrum{Name: siteSpectrum.ES,
		Periods: []float64{0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.25, 2.5, 2.75, 3},
		Sa: []float64{0.45, 2.0072, 1.1658, 1.5420, 0.9522, 0.6320, 0.7060, 0.6205, 0.4461, 0.4671,
			0.3646, 0.1894, 0.1836, 0.1310, 0.1125, 0.1132, 0.1152, 0.1024, 0.1126, 0.0799}}}}
	p.Chosen = []model.ChosenMember{p.Choose(0, model.PartWall, 0), {Storey: "1", Part: model.PartColumn, At: []model.Point{{7.2, 3.7}}}}
	p.ForceComparison = model.ForceComparison{Columns: model.ByScenario, Rows: model.ByLoad, Force: "M3", Station: model.From, Unscaled: true}
	return p
}
