package examples

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/overlay"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/app"
)

var (
	frames     = i18n.Text{ES: "Pórticos", EN: "Frames"}
	dual       = i18n.Text{ES: "Dual", EN: "Dual"}
	square     = i18n.Text{ES: "Cuadradas", EN: "Square"}
	longAlongX = i18n.Text{ES: "Largas en X", EN: "Long in X"}
	longAlongY = i18n.Text{ES: "Largas en Y", EN: "Long in Y"}
	gross      = i18n.Text{ES: "Brutas", EN: "Gross"}
	cracked    = i18n.Text{ES: "Agrietadas", EN: "Cracked"}
)

func init() {
	add(Example{ID: "height", Rank: 20, Build: cajamarca,
		Page: "compare", View: map[app.Param]string{"compare.mode": "sweep", "compare.only2": "0"},
		Names: []i18n.Text{frames, square, longAlongX, longAlongY, gross, cracked}, Compared: []i18n.Text{frames, dual},
		Title: i18n.Text{ES: "Cajamarca: 72 periodos", EN: "Cajamarca: 72 periods"},
		Look: i18n.Text{
			ES: "Pórticos y sistema dual, de 5 a 10 pisos, con tres formas de columna, brutos y agrietados. " +
				"Con diez pisos el estudio obtuvo 0.638 y 0.588 s, y un 45 % y un 35 % más al agrietarlos. " +
				"No cumple: Deriva halla irregularidad torsional, que el estudio no considera, y fallan la deriva, vigas y placas.",
			EN: "Frames and a dual system, of 5 to 10 storeys, with three shapes of column, gross and cracked. " +
				"With ten storeys the study found 0.638 and 0.588 s, and 45% and 35% more when cracked. " +
				"It fails: Deriva finds a torsional irregularity that the study does not count, and the drift, beams and walls fail.",
		},
		Assumed: i18n.Text{
			ES: "Se supusieron la posición del ascensor y de las ocho placas, y que los muros no se agrietan. " +
				"La carga muerta y los nudos rígidos se ajustaron al peso y al periodo de los pórticos.",
			EN: "The places of the lift and of the eight walls are assumed, and the walls do not crack. " +
				"The dead load and the rigid joints are fitted to the frames' weight and period.",
		}})
}

const dualColumnSection = "Columna dual"

// cajamarca is the study's frame building, with its dual one as a scenario. Spans, sections, heights and site are published.
func cajamarca() *model.Project {
	b := block{
		site: model.Site{Zone: 3, Soil: model.S3, Location: model.Location{Department: "Cajamarca", Province: "Cajamarca", District: "Cajamarca"}},
		code: model.E030{Edition: model.Edition2018, Category: model.CategoryC}, grade: 280,
		grid:    model.Grid{X: []float64{0, 4.75, 9.5, 12.5, 17.25, 22}, Y: []float64{0, 4.75, 9.4, 13.8, 18.2, 22.1}},
		heights: storeysOf(10, 3, 3),
		floors:  []floor{{starter.TypicalPlan, 9, 598, 200}, {starter.RoofPlan, 1, 411, 100}}, span: model.TwoWay,
		column: [2]float64{0.90, 0.90}, beam: [2]float64{0.35, 0.60}, rigidZone: 1,
		walls: []model.Wall{wall(9.5, 18.2, 9.5, 20.45, 0.20), wall(9.5, 20.45, 12.5, 20.45, 0.20), wall(12.5, 20.45, 12.5, 18.2, 0.20)},
	}
	for i := range b.walls {
		b.walls[i].Pier = "Ascensor"
	}
	p := b.project()
	p.Sections = append(p.Sections, rectangle(p, dualColumnSection, [2]float64{0.70, 0.70}))

	// The dual building has 26 columns to the frames' 34, so each of its walls takes the place of one.
	for _, side := range []float64{0, 22.1} {
		b.walls = append(b.walls, wall(4.75, side, 7.25, side, 0.30), wall(14.75, side, 17.25, side, 0.30))
	}
	for _, side := range []float64{0, 22} {
		b.walls = append(b.walls, wall(side, 4.75, side, 7.25, 0.30), wall(side, 15.7, side, 18.2, 0.30))
	}
	walled := b.project()
	walled.Sections = p.Sections
	for i := range walled.Plans {
		setColumns(&walled.Plans[i], dualColumnSection)
	}
	p.Scenarios = []model.Scenario{{Name: frames.ES}, {Name: dual.ES, Drawn: overlay.Between(model.Clone(p), walled)}}
	p.Sweep, p.Report.Against = cajamarcaSweep(), frames.ES
	return p
}

func cajamarcaSweep() *model.Sweep {
	var heights []model.Scenario
	for storeys := 5; storeys <= 10; storeys++ {
		heights = append(heights, model.Scenario{Storeys: storeys})
	}
	columns := func(name i18n.Text, frameB, frameH, dualB, dualH float64) model.Scenario {
		return model.Scenario{Name: name.ES,
			Sizes: []model.SectionSize{{Section: columnSection, B: frameB, H: frameH}, {Section: dualColumnSection, B: dualB, H: dualH}}}
	}
	return &model.Sweep{Parameters: []model.SweepParameter{
		{Name: "storeys", Options: heights},
		{Name: study.ScenarioParameter, Options: []model.Scenario{{Name: frames.ES}, {Name: dual.ES}}},
		{Name: "size", Options: []model.Scenario{
			columns(square, 0.90, 0.90, 0.70, 0.70), columns(longAlongX, 1.25, 0.65, 0.90, 0.55), columns(longAlongY, 0.65, 1.25, 0.55, 0.90)}},
		{Name: "stiffness", Options: []model.Scenario{
			{Name: gross.ES, Stiffness: &model.Stiffness{}}, {Name: cracked.ES, Stiffness: &model.Stiffness{Beam: 0.35, Column: 0.70}}}},
	}}
}
