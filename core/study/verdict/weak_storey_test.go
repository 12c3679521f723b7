package verdict_test

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/core/study/verdict"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

// squareFrames draws three bays by two, of 5 m, with square columns.
func squareFrames(zone int, side float64, heights ...float64) *model.Project {
	p, concrete := model.New(""), starter.Concrete(280)
	p.Site = model.Site{Zone: zone, Soil: model.S1}
	p.E030 = model.E030{Edition: model.Edition2026, Category: model.CategoryC}
	column, beam := starter.Rectangle("C", concrete.Name, side, side), starter.Rectangle("V", concrete.Name, 0.3, 0.6)
	p.Materials, p.Sections = []model.Material{concrete}, []model.Section{column, beam}
	plan := model.Plan{Name: "P", Slabs: []model.Slab{{Outline: model.Polygon{{0, 0}, {15, 0}, {15, 10}, {0, 10}}, Dead: 5, Live: 2}}}
	for _, x := range []float64{0, 5, 10, 15} {
		for _, y := range []float64{0, 5, 10} {
			at := model.Point{x, y}
			plan.Columns = append(plan.Columns, model.Column{At: at, Section: column.Name})
			for _, from := range []model.Point{{x - 5, y}, {x, y - 5}} {
				if min(from[0], from[1]) >= 0 {
					plan.Beams = append(plan.Beams, model.Beam{From: from, To: at, Section: beam.Name})
				}
			}
		}
	}
	p.Plans = []model.Plan{plan}
	for i, height := range heights {
		p.Storeys = append(p.Storeys, model.Storey{Name: strconv.Itoa(i + 1), Height: height, Plan: plan.Name})
	}
	return p
}

// giveColumns types the steel of a storey's columns: all of them, or those at some places.
func giveColumns(p *model.Project, storey string, size model.BarSize, perFace int, at ...model.Point) {
	p.Reinforcement.Columns = append(p.Reinforcement.Columns, model.ColumnGroup{
		Group: model.Group{Name: "C" + storey, Section: p.Sections[0].Name, Members: []model.Members{{Storeys: []string{storey}, At: at}}},
		ColumnSteel: model.ColumnSteel{
			Corner: size, AlongB: perFace, AlongH: perFace,
			Hoops: model.Hoops{Size: model.Bar1_2, EndSpacing: 0.1, Spacing: 0.1, LegsB: 4, LegsH: 4},
		},
	})
}

func designOf(p *model.Project) *design.Design {
	return fixture.Must(new(study.Session).Design(p, design.AsGiven))
}

func withProposalSaved(p *model.Project) *model.Project {
	saved := model.Clone(p)
	saved.Reinforcement = designOf(p).Reinforcement
	return saved
}

// weakStoreyOf returns the design's check, which must give what the analysis gives once the proposal is saved.
func weakStoreyOf(t *testing.T, p *model.Project) study.Check {
	t.Helper()
	own := designOf(p).Checks.Of("e060.weakStorey")
	if len(own) != 1 {
		t.Fatalf("the design has %d checks of the weak storey", len(own))
	}
	saved := fixture.Must(new(study.Session).Analyze(withProposalSaved(p))).Checks.Of("e030.weak-storey")[0]
	expect.Relative(t, "ratio of strengths", own[0].Result.Value, saved.Result.Value, 1e-9)
	return own[0]
}

func TestTypedSteelShowsAWeakStoreyThoughSomeIsMissing(t *testing.T) {
	var allButOne []model.Point
	for _, c := range squareFrames(4, 0.55).Plans[0].Columns[1:] {
		allButOne = append(allButOne, c.At)
	}
	for _, top := range [][]model.Point{nil, allButOne} {
		p := squareFrames(4, 0.55, 3, 3, 3)
		giveColumns(p, "1", model.Bar3_4, 4)
		giveColumns(p, "2", model.Bar1, 6) // three times the steel
		if top != nil {
			giveColumns(p, "3", model.Bar3_4, 4, top...)
		}
		c := weakStoreyOf(t, p)
		if c.Status != study.Failed || c.Result.Value >= 0.65 || judge(t, p).Status != verdict.Fail {
			t.Errorf("with %d top columns typed: %+v", len(top), c)
		}
	}
}

func TestTheProposalStrengthensATallFirstStorey(t *testing.T) {
	for _, first := range []float64{3.6, 4.2} {
		p := squareFrames(3, 0.6, first, 2.7, 2.7)
		c := weakStoreyOf(t, p)
		if c.Result.Value < 0.65 || c.Incomplete || !slices.Contains(c.Remarks, "e060.weakAvoided") {
			t.Errorf("%g m: %+v", first, c)
		}
		before, after := judge(t, p), judge(t, withProposalSaved(p))
		if before.Status != verdict.Pass || after.Status != verdict.Pass {
			t.Errorf("%g m: %s, and %s once saved", first, before.Status, after.Status)
		}
		if was, is := before.analysis.E030.Assumptions, after.analysis.E030.Assumptions; was != is {
			t.Errorf("%g m: saving took the analysis from %+v to %+v", first, was, is)
		}
	}
}

// With the same bars all the way up, the ratio is near that of the clear heights, 2.1/3.0, and a little more for the axial force.
func TestAWeakStoreyThatIsAllowedMustBeInTheAnalysis(t *testing.T) {
	p := squareFrames(3, 0.6, 3.6, 2.7, 2.7)
	giveColumns(p, "1", model.Bar3_4, 5)
	giveColumns(p, "2", model.Bar3_4, 5)
	if c := weakStoreyOf(t, p); !c.Incomplete || c.Status == study.Failed || judge(t, p).Status == verdict.Pass {
		t.Errorf("undeclared: %+v", c)
	}
	p.E030.Irregularities = []model.Declaration{{Kind: model.WeakStorey, Grade: model.Irregular}}
	if c := weakStoreyOf(t, p); c.Incomplete || c.Status != study.Warned {
		t.Errorf("declared: %+v", c)
	}
	p.E030.Irregularities = nil
	for _, storey := range p.Storeys {
		p.E030.Strengths = append(p.E030.Strengths, model.StoreyStrength{Storey: storey.Name, Shear: [2]float64{4000, 4000}})
	}
	if c := weakStoreyOf(t, p); !c.Incomplete {
		t.Errorf("hidden by typed strengths: %+v", c)
	}
}

func TestALevelThatHoldsNoColumnDoesNotShortenThem(t *testing.T) {
	whole, cut := squareFrames(3, 0.6, 4, 3), squareFrames(3, 0.6, 2, 2, 3)
	plan := cut.Plans[0]
	landing := model.Slab{Outline: model.Polygon{{0, 0}, {2, 0}, {2, 2}, {0, 2}}, Dead: 5}
	cut.Plans = append(cut.Plans, model.Plan{Name: "L", Columns: plan.Columns, Slabs: []model.Slab{landing}})
	cut.Storeys[0].Plan = "L"
	var strengths []float64
	for _, p := range []*model.Project{whole, cut} {
		for _, storey := range p.Storeys {
			giveColumns(p, storey.Name, model.Bar3_4, 5)
		}
		strengths = append(strengths, fixture.Must(new(study.Session).Analyze(p)).Checks.Of("e030.weak-storey")[0].Input("V"))
	}
	// The landing holds one column of twelve, whose clear height above it is 1.4 m and not 3.4 m.
	if ratio := strengths[1] / strengths[0]; ratio < 0.98 || ratio > (11+3.4/1.4)/12 {
		t.Errorf("the strength went from %g to %g", strengths[0], strengths[1])
	}
}

func TestSavingTheProposalKeepsAPass(t *testing.T) {
	expect.Slow(t)
	passing := 0
	for seed := range 3 * *buildings {
		p, random := anyBuilding(seed), rand.New(rand.NewPCG(seed, 2))
		for i := range p.Storeys {
			p.Storeys[i].Height = []float64{2.6, 2.8, 3, 3.6, 4.2}[random.IntN(5)]
		}
		if judge(t, p).Status != verdict.Pass {
			continue
		}
		passing++
		for _, part := range judge(t, withProposalSaved(p)).Parts {
			if part.Status != verdict.Pass {
				t.Errorf("seed %d: once saved, %s is %s %v", seed, part.Subject, part.Status, causes(part))
			}
		}
	}
	t.Logf("%d buildings passed", passing)
	if passing == 0 {
		t.Error("no building passed, so none was saved")
	}
}
