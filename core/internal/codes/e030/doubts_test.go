package e030_test

import (
	"math"
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/codes/e030"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

func smallFrame() model.Plan { return grid([]float64{0, 5, 10, 15}, []float64{0, 5, 10}) }

// wantDoubt requires a rule to leave the verdict incomplete with a remark or, given none, to leave it alone.
func (v verdict) wantDoubt(name string, rule check.Rule, remark check.Remark) {
	v.t.Helper()
	checks := v.Checks.Of(rule)
	says := slices.ContainsFunc(checks, func(c check.Check) bool { return c.Incomplete && slices.Contains(c.Remarks, remark) })
	if remark == "" && outcomeOf(checks) != green || remark != "" && !says {
		v.t.Errorf("%s: want %q, got %+v", name, remark, checks)
	}
}

func TestALandingHidesNoSoftStorey(t *testing.T) {
	whole := repeated(smallFrame(), 3)
	whole.Storeys[0].Height = 2 * storeyHeight
	want := assess(t, whole).Storeys[0].Along.X.StiffnessToNext.Value

	empty, landing := model.Plan{Columns: smallFrame().Columns, Tied: true}, grid([]float64{0, 5}, []float64{0, 5})
	landing.Columns = smallFrame().Columns
	for name, level := range map[string]model.Plan{"an empty level": empty, "a landing": landing} {
		p := building(level, smallFrame(), smallFrame(), smallFrame())
		p.Materials[0].Weight = 1e-3 // a level must weigh something
		v := assess(t, p)
		if got := v.finding(model.SoftStorey).Grade; got != model.Extreme {
			t.Errorf("%s: the ground storey is %s", name, got)
		}
		v.wantStatus(e030.RuleRestrictions, check.Fail)
		if level.Tied { // the same structure as the one drawn whole
			expect.Relative(t, "stiffness over the next storey's", v.Storeys[0].Along.X.StiffnessToNext.Value, want, 0.02)
		}
	}
}

func TestALandingMakesNoSoftStoreyOfTheOneBelow(t *testing.T) {
	landing := grid([]float64{0, 5}, []float64{0, 5})
	landing.Columns = square().Columns
	p := building(square(), landing, square(), square())
	p.Storeys[1].Height, p.Storeys[2].Height = storeyHeight/2, storeyHeight/2
	if got := assess(t, p).finding(model.SoftStorey).Grade; got != model.Regular {
		t.Errorf("three equal storeys are %s", got)
	}
}

func TestAFloorThatCannotBeRigidIsNotGreen(t *testing.T) {
	joined := func(a, b model.Plan, tied bool) model.Plan {
		columns := slices.DeleteFunc(b.Columns, func(c model.Column) bool { return c.At == a.Columns[len(a.Columns)-1].At })
		return model.Plan{
			Columns: slices.Concat(a.Columns, columns), Beams: slices.Concat(a.Beams, b.Beams),
			Slabs: slices.Concat(a.Slabs, b.Slabs), Tied: tied,
		}
	}
	tied, stray, necked := smallFrame(), smallFrame(), square()
	tied.Tied, stray.Tied = true, true
	stray.Columns = append(stray.Columns, model.Column{At: model.Point{18, 5}, Section: "column"})
	necked.Openings = []model.Opening{{Outline: box(8, 2, 12, 18)}}
	long := grid([]float64{0, 5, 10, 15, 20, 25, 30, 35, 40}, []float64{0, 5})
	endWalls := long
	for _, x := range []float64{0, 40} {
		endWalls.Walls = append(endWalls.Walls, model.Wall{From: model.Point{x, 0}, To: model.Point{x, 5}, Thickness: 0.3, Material: "concrete"})
	}
	for name, c := range map[string]struct {
		plan model.Plan
		want check.Remark
	}{
		"one slab, tied":            {tied, ""},
		"blocks 2 m apart":          {joined(smallFrame(), grid([]float64{17, 22}, []float64{0, 5, 10}), true), "e030.needsOneSlab"},
		"blocks on one corner":      {joined(smallFrame(), grid([]float64{15, 20}, []float64{10, 15}), false), "e030.needsSharedSide"},
		"a column nothing holds":    {stray, "e030.needsHeldMembers"},
		"a neck of a fifth":         {necked, "e030.needsWiderNeck"},
		"a long floor on frames":    {long, ""},
		"a long floor on end walls": {endWalls, "e030.needsShorterSpan"},
	} {
		assess(t, repeated(c.plan, 2)).wantDoubt(name, e030.RuleRigidFloor, c.want)
	}
	// The end walls take nearly all the shear, so the floor spans from one to the other.
	expect.Relative(t, "span", assess(t, repeated(endWalls, 2)).check(e030.RuleRigidFloor).Input("L"), 40, 0.05)
}

func infilled(thickness float64, material string) model.Plan {
	plan := smallFrame()
	for _, y := range []float64{0, 10} {
		plan.Infills = append(plan.Infills, model.Infill{From: model.Point{5, y}, To: model.Point{10, y}, Thickness: thickness, Material: material})
	}
	return plan
}

func TestInfillThatResistsIsPartOfTheSystem(t *testing.T) {
	for _, edition := range editions {
		with := func(thickness float64, material string) verdict {
			p := repeated(infilled(thickness, material), 3)
			p.E030.Edition = edition
			everySlab(p, func(s *model.Slab) { s.Dead = 20 }) // at R = 3, a base shear of 3400 kN on two struts of 690
			return assess(t, p)
		}
		concrete := with(0.23, "concrete")
		concrete.wantDoubt("concrete", e030.RulePanels, "e030.needsPanelAsWall")
		if f := concrete.Factors; f.X.R0 > 7 || f.Y.R0 != 8 {
			t.Errorf("concrete panels along x give %+v", f)
		}
		with(0.23, "brick").wantDoubt("brick", e030.RulePanels, "e030.needsPanelStrength")
		with(0.02, "brick").wantDoubt("a sliver", e030.RulePanels, "")
	}
}

func TestPanelsThatStayWholePassIn2026(t *testing.T) {
	p := repeated(infilled(0.23, "brick"), 1)
	p.Site.Zone = 1
	v := assess(t, p)
	v.wantStatus(e030.RulePanels, check.Pass)
	// Sliding governs: Rs = fs·t·D / (1 − 0.4·h/L), with fs = 4 kgf/cm².
	expect.Relative(t, "strength", v.check(e030.RulePanels).Limit, 40*tonf*0.23*math.Hypot(5, 3)/(1-0.4*3/5), 1e-9)
	p.E030.Edition = model.Edition2018
	assess(t, p).wantDoubt("2018", e030.RulePanels, "e030.needsPanelStrength")
}

func TestADriftThatPassesThanksToInfillIsNotShownIn2018(t *testing.T) {
	p := repeated(infilled(0.03, "brick"), 3)
	p.E030.Edition, p.Site.Soil = model.Edition2018, model.S3
	// On the plateau drifts go with the mass, so this puts the drift at 99% of its limit.
	drift := assess(t, p).check(e030.RuleDrift)
	everySlab(p, func(s *model.Slab) { s.Dead *= 0.99 * drift.Limit / drift.Result.Value })
	v := assess(t, p)
	v.wantStatus(e030.RuleDrift, check.Pass)
	v.wantDoubt("with the panels", e030.RulePanels, "e030.needsBareDrift")
	p.IgnoreInfill = true
	assess(t, p).wantStatus(e030.RuleDrift, check.Fail)
}

func TestAPanelUpToASillLeavesShortColumns(t *testing.T) {
	sill := infilled(0.13, "brick")
	sill.Slabs, sill.Tied = nil, true
	p := building(sill, smallFrame())
	p.Materials[0].Weight, p.Storeys[0].Height, p.Storeys[1].Height = 24, 2, 1
	assess(t, p).wantDoubt("a high window", e030.RulePanels, "e030.needsShortColumns")
}

func TestARoofTankTakesThreeTimesTheRoofsAcceleration(t *testing.T) {
	head := grid([]float64{5, 10}, []float64{0, 5})
	p := building(smallFrame(), smallFrame(), smallFrame(), head)
	p.Storeys[3].Rooftop = true
	assess(t, p).wantDoubt("a stair head", e030.RuleRoofTank, "")

	p.Plans[3].Slabs[0].Live, p.Plans[3].Slabs[0].Contents = 8, model.Tank
	for _, isMarked := range []bool{true, false} {
		p.Storeys[3].Rooftop = isMarked
		v := assess(t, p)
		v.wantDoubt("a tank", e030.RuleRoofTank, "e030.needsTankForce")
		expect.Relative(t, "F", v.check(e030.RuleRoofTank).Input("F"), 3*v.Storeys[2].Acceleration*25*(8+8), 1e-9)
	}
}
