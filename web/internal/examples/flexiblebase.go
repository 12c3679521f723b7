package examples

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func init() {
	add(Example{ID: "flexible-base", Rank: 40, Page: "soil", Build: buildingOnAMat,
		Scenarios: []i18n.Text{{ES: "Base empotrada", EN: "Fixed base"}},
		Title:     i18n.Text{ES: "Base empotrada y base flexible", EN: "Fixed against flexible base"},
		Look: i18n.Text{
			ES: "Ocho pisos con placas sobre una platea, en suelo blando. La platea se desliza y se balancea: el periodo se alarga y la deriva crece " +
				"frente a la base empotrada, pero el cortante casi no baja, porque el edificio sigue en la meseta del espectro.",
			EN: "Eight storeys with walls on a mat, on soft soil. The mat slides and rocks: the period lengthens and the drift grows " +
				"beyond the fixed base's, but the shear hardly falls, as the building stays on the spectrum's plateau.",
		}})
}

func buildingOnAMat() *model.Project {
	p := block{
		site: model.Site{Zone: 2, Soil: model.S3, Vs30: 220}, category: model.CategoryC, use: starter.Housing,
		grid:    model.Grid{X: []float64{0, 5, 9, 14}, Y: []float64{0, 4, 8, 12}},
		heights: storeysOf(8, 3.2, 2.8), column: [2]float64{0.50, 0.50}, beam: [2]float64{0.30, 0.55},
		walls: []model.Wall{wall(0, 4, 0, 8, 0.25), wall(14, 4, 14, 8, 0.25), wall(5, 0, 9, 0, 0.25), wall(5, 12, 9, 12, 0.25)},
	}.project()
	p.Foundation = &model.Foundation{Kind: model.Mat, Size: [2]float64{15.5, 13.5}, Thickness: 0.7, Material: p.Materials[0].Name, Embedment: 0.7,
		Springs: model.Springs{Model: model.NIST, Vs: 220, Weight: 1.75 * model.Gravity, Poisson: 0.4}}
	p.Scenarios = []model.Scenario{{Name: "Base empotrada", FixedBase: true}}
	return p
}
