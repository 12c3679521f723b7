package examples

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/app"
)

var (
	fixedBase = i18n.Text{ES: "Base empotrada", EN: "Fixed base"}
	nist      = i18n.Text{ES: "NIST", EN: "NIST"}
	snip      = i18n.Text{ES: "SNIP", EN: "SNIP"}
)

func init() {
	add(Example{ID: "flexible-base", Rank: 40, Build: jaen,
		Page: "compare", View: map[app.Param]string{"compare.tab": "changes"},
		Names: []i18n.Text{fixedBase}, Compared: []i18n.Text{fixedBase, nist, snip},
		Title: i18n.Text{ES: "Jaén: base empotrada, NIST y SNIP", EN: "Jaén: a fixed base, NIST and SNIP"},
		Look: i18n.Text{
			ES: "Ocho pisos aporticados sobre una platea. Con los resortes el periodo crece (6 a 7 % en el estudio), el cortante baja y la deriva sube. " +
				"No cumple: aquí la deriva excede el límite aun con base empotrada, donde el estudio obtuvo 0.0069.",
			EN: "Eight storeys of frames on a mat. On springs the period grows (by 6 to 7% in the study), the shear falls and the drift rises. " +
				"It fails: here the drift exceeds the limit even on a fixed base, where the study found 0.0069.",
		},
		Assumed: i18n.Text{
			ES: "Se supusieron los ejes, las columnas y la carga muerta, ajustados al peso y a los periodos publicados con base empotrada. " +
				"Los resortes de NIST usan el módulo G reducido por el sismo, y los del estudio, G sin reducir.",
			EN: "The axes, columns and dead load are assumed, and fitted to the published weight and periods on a fixed base. " +
				"NIST's springs take the modulus G as the earthquake reduces it, where the study's took it whole.",
		}})
}

// jaen has the published heights, concrete, beams, live loads, mat, soil and site.
func jaen() *model.Project {
	const tonf, lowestColumn = model.Gravity, "Columna del primer piso"
	p := block{
		site: model.Site{Zone: 2, Soil: model.S2, Location: model.Location{Department: "Cajamarca", Province: "Jaén", District: "Jaén"}},
		code: model.E030{Edition: model.Edition2018, Category: model.CategoryC}, grade: 210,
		grid:    model.Grid{X: []float64{0, 4.7, 9.3, 14}, Y: []float64{0, 3.9, 7.9, 11.8}},
		heights: storeysOf(8, 4.8, 2.8),
		floors:  []floor{{"Primer piso", 1, 410, 500}, {"Comercio", 2, 450, 500}, {"Vivienda", 4, 450, 250}, {starter.RoofPlan, 1, 330, 100}},
		span:    model.AlongX, column: [2]float64{0.35, 0.40}, beam: [2]float64{0.30, 0.50}, rigidZone: 0.5,
	}.project()
	p.Sections = append(p.Sections, rectangle(p, lowestColumn, [2]float64{0.60, 0.55}))
	setColumns(&p.Plans[0], lowestColumn)
	p.Foundation = &model.Foundation{Kind: model.Mat, Size: [2]float64{14.5, 12.3}, Thickness: 0.5, Material: p.Materials[0].Name, Embedment: 1.5,
		Springs: model.Springs{Model: model.NIST, Vs: 180, Weight: 1.69 * tonf, Poisson: 0.4, E: 1500 * tonf, B0: 1.2}}
	p.Scenarios = []model.Scenario{
		{Name: fixedBase.ES, FixedBase: true}, {Name: nist.ES, SpringModel: model.NIST}, {Name: snip.ES, SpringModel: model.SNIP}}
	p.Report.Against = fixedBase.ES
	p.Chosen = []model.ChosenMember{{Storey: "1", Part: model.PartColumn, At: []model.Point{{4.7, 3.9}}}}
	p.ForceComparison = model.ForceComparison{Columns: model.ByScenario, Rows: model.ByStorey, Unscaled: true}
	return p
}
