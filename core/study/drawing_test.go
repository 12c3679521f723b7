package study_test

import (
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/expect"
)

// dual draws a wall of 2.5 × 0.2 m on each side of a 5 m square.
func dual() model.Scenario {
	plan := model.DrawnPlan{Was: "typical", Now: "typical"}
	for _, ends := range [][2]model.Point{{{0, 0}, {2.5, 0}}, {{5, 0}, {5, 2.5}}, {{5, 5}, {2.5, 5}}, {{0, 5}, {0, 2.5}}} {
		plan.Walls = append(plan.Walls, model.Redrawn[model.Wall]{Now: &model.Wall{From: ends[0], To: ends[1], Thickness: 0.2, Material: "concrete"}})
	}
	return model.Scenario{Name: "dual", Drawn: &model.Drawing{Plans: []model.DrawnPlan{plan}}}
}

func TestDrawnWallsChangeTheSystemUnlessItIsAMatterOfDetailing(t *testing.T) {
	for declared, want := range map[model.System]model.System{model.RCFrame: "", model.RCLimitedWalls: model.RCLimitedWalls} {
		p := gridFrame(2, []float64{0, 5}, []float64{0, 5})
		p.E030.System.X, p.E030.Strengths = declared, []model.StoreyStrength{{Storey: "1", Shear: [2]float64{1, 1}}}
		if got := applied(t, p, dual()).E030; got.System.X != want || got.Strengths != nil {
			t.Errorf("declared as %s: %+v", declared, got)
		}
	}
}

// Whatever the order of the parameters, the others vary the drawn building. On the plateau, V/P = Z·U·2.5·S/R,
// where R is 8 for the frame and 6 for the walls.
func TestASweepVariesADrawnScenario(t *testing.T) {
	p := gridFrame(2, []float64{0, 5}, []float64{0, 5})
	s, column := dual(), p.Sections[0]
	wide := column
	wide.Name, wide.B = "wide", 0.8
	s.Drawn.Sections = []model.Redrawn[model.Section]{{Was: &column, Now: &wide}}
	p.Scenarios = []model.Scenario{s}
	p.Sweep = &model.Sweep{Parameters: []model.SweepParameter{
		{Name: "storeys", Options: []model.Scenario{{Storeys: 3}}},
		{Name: "size", Options: []model.Scenario{{Sizes: []model.SectionSize{{Section: "column", B: 0.4, H: 0.4}}}}},
		{Name: study.ScenarioParameter, Options: []model.Scenario{{}, {Name: "dual"}}}}}
	variants := swept(t, p)
	for i, r := range []float64{8, 6} {
		expect.Relative(t, "V/P", variants[i].X.StaticShear/variants[i].Weight, 0.35*2.5*1.2/r, 1e-12)
	}

	drawn := gridFrame(3, []float64{0, 5}, []float64{0, 5})
	drawn.Sections[0].B, drawn.Sections[0].H, drawn.E030.System = 0.4, 0.4, model.XY[model.System]{}
	for _, wall := range s.Drawn.Plans[0].Walls {
		drawn.Plans[0].Walls = append(drawn.Plans[0].Walls, *wall.Now)
	}
	expect.Relative(t, "period", variants[1].LongestPeriod, analysed(t, drawn).Modes[0].Period, 1e-12)
}
