package e030_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/codes/e030"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

func TestARegularBuildingPasses(t *testing.T) {
	for _, year := range editions {
		p := repeated(withWalls(10, 0.25, "concrete"), 4)
		p.E030.Edition, p.E030.Detached = year, true
		everySlab(p, func(s *model.Slab) { s.Live = 2 })
		v := assess(t, p)
		if !v.Checks.Passes() || v.Checks.Count(check.Skipped) > 0 || !v.Regular() || v.System.X != model.RCWalls || v.Factors.Y.R != 6 {
			t.Errorf("%s: %+v", year, v.Checks)
		}
	}
}

// The published study of a university block in Chota.
func TestChotaForcesAndSystem(t *testing.T) {
	p := storeyModel([]float64{553.204, 517.943, 502.960, 511.108, 402.001}, times(1e6, 5))
	for i, height := range []float64{5.65, 3.2, 3.2, 3.2, 5.51} {
		p.Storeys[i].Height, p.Storeys[i].Weight = height, p.Storeys[i].Weight*tonf
	}
	p.Site = model.Site{Zone: 2, Soil: model.S3}
	p.E030 = model.E030{Edition: model.Edition2018, Category: model.CategoryA2, System: model.XY[model.System]{X: model.RCDual, Y: model.RCDual}}
	factor := math.Pow(assess(t, p).Periods.X.Modal/0.498, 2)
	for i := range p.Storeys {
		p.Storeys[i].Stiffness[model.X] *= factor
	}
	static := assess(t, p).Outcome.Static.X
	expect.Absolute(t, "V", static.BaseShear/tonf, 466.35, 0.005)
	for i, want := range []float64{48.734, 71.470, 94.497, 121.528, 130.122} {
		// The study shares out V as it prints it.
		expect.Absolute(t, "F", static.Storeys[i].Force/static.BaseShear*466.35, want, 0.001)
	}
	for share, want := range map[float64]model.System{0.20: model.RCFrame, 0.21: model.RCDual, 0.6979: model.RCDual, 0.70: model.RCWalls, 0.7969: model.RCWalls} {
		if got := e030.ConcreteSystem(share); got != want {
			t.Errorf("walls that take %g make %s, want %s", share, got, want)
		}
	}
}

// The published study of ten storeys in Cajamarca, with ETABS's shear in the place of ours.
func TestCajamarcaScale(t *testing.T) {
	p := storeyModel(append(times(657.681*tonf, 9), 449.774*tonf), times(3e6, 10))
	p.Site, p.E030.Edition = model.Site{Zone: 3, Soil: model.S3}, model.Edition2018
	c := assess(t, p).check(e030.RuleMinimumShear)
	expect.Absolute(t, "scale", c.Limit/tonf/618.982, 1.080, 5e-4)
}

func TestTheWallsShareSetsTheSystemAndR(t *testing.T) {
	for want, plan := range map[model.System]model.Plan{
		model.RCFrame:        square(),
		model.RCDual:         withWalls(2, 0.25, "concrete"),
		model.RCWalls:        withWalls(10, 0.25, "concrete"),
		model.RCLimitedWalls: withWalls(20, 0.10, "concrete"),
		model.MasonryWalls:   withWalls(20, 0.23, "brick"),
	} {
		v := assess(t, repeated(plan, 3))
		if v.System.X != want || v.System.Y != want || v.Factors.X.R != e030.BasicReduction(model.Edition2026, want) {
			t.Errorf("want %s, got %+v with R = %g", want, v.Assumptions, v.Factors.X.R)
		}
		expect.Absolute(t, "static shear", v.Outcome.Static.X.BaseShear, 0.45*v.Outcome.Static.X.C/v.Factors.X.R*3*8*400, 1e-6)
	}
}

func TestAnIrregularSchoolInZone4IsRefused(t *testing.T) {
	for year, article := range map[model.Edition]string{model.Edition2018: "21.1, T10", model.Edition2026: "25.1, T13"} {
		p := repeated(withWalls(10, 0.25, "concrete"), 3)
		p.E030.Edition, p.E030.Category = year, model.CategoryA2
		if v := assess(t, p); !v.Checks.Passes() {
			t.Errorf("the regular school fails: %+v", v.Checks)
		}
		p.Plans[0].Slabs[0].Dead *= 1.6
		v := assess(t, p)
		if c := v.check(e030.RuleRestrictions); c.Status != check.Fail || c.Article != article || v.Checks.Count(check.Fail) != 1 {
			t.Errorf("%s: %+v", year, c)
		}
		// Typing the factors away does not lift the ban. Declaring the building regular does only with a reason, and warns.
		p.E030.Ia = 1
		v = assess(t, p)
		v.wantStatus(e030.RuleRestrictions, check.Fail)
		v.wantRemark(e030.RuleReduction, "e030.factorsMilder")
		expect.Absolute(t, "R", v.Factors.X.R, 6, 0)
		p.E030.Ia, p.E030.Irregularities = 0, []model.Declaration{{Kind: model.UnevenMass, Grade: model.Regular}}
		p.E030.Reason = "The load is that of a temporary store."
		v = assess(t, p)
		v.wantStatus(e030.RuleRestrictions, check.Warning)
		v.wantRemark(e030.RuleOf(model.UnevenMass), "e030.declaredMilder")
	}
}

func TestRestrictionsByCategoryAndZone(t *testing.T) {
	// For zones 1 to 4, the worst grade that is allowed: 0 regular, 1 irregular, 2 extreme.
	table := map[model.Category][4]int{model.CategoryA1: {1, 0, 0, 0}, model.CategoryA2: {1, 0, 0, 0}, model.CategoryB: {2, 1, 1, 1}, model.CategoryC: {2, 1, 1, 1}}
	refused := func(category model.Category, zone, storeys int, softness float64) bool {
		p := storeyModel(times(1000, storeys), times(1e6, storeys))
		p.Storeys[0].Stiffness[model.Y] *= softness
		p.E030.Category, p.Site.Zone = category, zone
		return assess(t, p).check(e030.RuleRestrictions).Status == check.Fail
	}
	for category, allowed := range table {
		for zone := 1; zone <= 4; zone++ {
			for grade, softness := range []float64{1, 0.65, 0.5} {
				if got := refused(category, zone, 3, softness); got != (grade > allowed[zone-1]) {
					t.Errorf("category %s, zone %d, grade %d: refused is %v", category, zone, grade, got)
				}
			}
		}
	}
	if refused(model.CategoryC, 2, 2, 0.5) {
		t.Error("a common building of two storeys in zone 2 may be extremely irregular")
	}
}

func TestAllowedSystems(t *testing.T) {
	for _, c := range []struct {
		category model.Category
		zone     int
		system   model.System
		want     check.Status
	}{
		{model.CategoryA1, 3, model.RCWalls, check.Fail}, {model.CategoryA1, 2, model.RCWalls, check.Pass}, {model.CategoryA1, 1, model.RCFrame, check.Fail},
		{model.CategoryA2, 2, model.RCFrame, check.Fail}, {model.CategoryA2, 1, model.RCFrame, check.Pass}, {model.CategoryA2, 4, model.MasonryWalls, check.Pass},
		{model.CategoryA2, 4, model.SteelOCBF, check.Fail}, {model.CategoryB, 4, model.RCFrame, check.Pass}, {model.CategoryB, 2, model.SteelOMF, check.Fail},
		{model.CategoryB, 3, model.RCLimitedWalls, check.Fail}, {model.CategoryC, 4, model.SteelOMF, check.Pass},
	} {
		p := storeyModel(times(1000, 2), times(1e6, 2))
		p.E030.Category, p.Site.Zone, p.E030.System = c.category, c.zone, model.XY[model.System]{X: model.RCDual, Y: c.system}
		if got := assess(t, p).check(e030.RuleAllowedSystem).Status; got != c.want {
			t.Errorf("%+v is %s", c, got)
		}
	}
	school := repeated(square(), 2)
	school.E030.Category, school.E030.System = model.CategoryA2, model.XY[model.System]{X: model.RCDual, Y: model.RCDual}
	assess(t, school).wantRemark(e030.RuleAllowedSystem, "e030.modelShowsSystem")
}

func TestLimitsOnLimitedDuctilityWalls(t *testing.T) {
	p := repeated(withWalls(20, 0.12, "concrete"), 6)
	v := assess(t, p)
	v.wantStatus(e030.RuleThinStoreys, check.Fail)
	v.wantStatus(e030.RuleThinThickness, check.Pass)
	v.wantStatus(e030.RuleThinDensity, check.Fail)
	expect.Absolute(t, "density", v.check(e030.RuleThinDensity).Result.Value, 80*0.12/400, 1e-9)
	expect.Absolute(t, "drift limit", v.check(e030.RuleDrift).Limit, 0.004, 0)
	p.E030.Edition = model.Edition2018
	assess(t, p).wantStatus(e030.RuleThinStoreys, check.Pass)
}

func TestWhereTheStaticMethodIsAllowed(t *testing.T) {
	for _, c := range []struct {
		zone, storeys int
		system        model.System
		ip            float64
		want          string
	}{
		{4, 10, model.RCFrame, 1, "allowed"}, {4, 11, model.RCFrame, 1, "not-allowed"}, {1, 20, model.RCFrame, 0.9, "allowed"},
		{2, 5, model.RCWalls, 0.9, "allowed"}, {2, 6, model.RCWalls, 0.9, "not-allowed"}, {2, 5, model.RCDual, 0.9, "not-allowed"},
	} {
		p := storeyModel(times(1000, c.storeys), times(1e6, c.storeys))
		p.Site.Zone, p.E030.Ip, p.E030.System = c.zone, c.ip, model.XY[model.System]{X: c.system, Y: c.system}
		if got := assess(t, p).check(e030.RuleStaticMethod).Term; got != c.want {
			t.Errorf("%+v is %s", c, got)
		}
	}
}

// oscillator is one storey of 1000 kN with a given period.
func oscillator(period float64) *model.Project {
	omega := 2 * math.Pi / period
	return storeyModel([]float64{1000}, []float64{1000 / model.Gravity * omega * omega})
}

func TestThePeriodThreeWays(t *testing.T) {
	for method, want := range map[model.PeriodMethod]float64{model.ModalPeriod: 0.85 * 0.8, model.RayleighPeriod: 0.85 * 0.8, model.HeightPeriod: 3.0 / 35} {
		p := oscillator(0.8)
		p.E030.Period, p.E030.UnmodelledPartitions = method, true
		v := assess(t, p)
		expect.Absolute(t, fmt.Sprint(method, ": T"), v.Outcome.Static.X.Period, want, 1e-9)
		expect.Absolute(t, "V", v.Outcome.Static.X.BaseShear, 450*min(2.5, 1/want)/8, 1e-6)
		// The spectral shear keeps the true period, and is brought up to 80% of the static one.
		expect.Absolute(t, "design shear", v.check(e030.RuleMinimumShear).Result.Value, max(450*1.25/8, 0.8*v.Outcome.Static.X.BaseShear), 1e-6)
	}
	// Under forces of 1 and 2, two equal storeys move 3/k and 5/k: T = 2π·√(m·34/(13k)).
	v := assess(t, storeyModel(times(model.Gravity, 2), times(610, 2)))
	expect.Absolute(t, "Rayleigh", v.Periods.X.Rayleigh, 2*math.Pi*math.Sqrt(34.0/13/610), 1e-9)
}

func TestDriftOnEitherSideOfItsLimit(t *testing.T) {
	for usage, want := range map[float64]check.Status{0.99: check.Pass, 1.01: check.Fail} {
		// On the plateau, Δ = 0.75 · 2.5·Z·U·S · P/K.
		v := assess(t, storeyModel([]float64{1000}, []float64{0.75 * 2.5 * 450 / (usage * 0.007 * storeyHeight)}))
		expect.Absolute(t, "drift", v.check(e030.RuleDrift).Result.Value, usage*0.007, 1e-12)
		v.wantStatus(e030.RuleDrift, want)
	}
}

func TestBasementsAreLeftOutOfTheWeightAndTheHeight(t *testing.T) {
	p := storeyModel([]float64{5000, 1000, 1000}, []float64{1e9, 1e6, 1e6})
	p.Basements = 1
	v := assess(t, p)
	expect.Absolute(t, "hn", v.Height, 6, 0)
	c := v.check(e030.RuleMinimumShear)
	expect.Absolute(t, "P", c.Input("P"), 2000, 1e-9)
	for i, want := range []float64{0, 1.0 / 3, 2.0 / 3} {
		expect.Absolute(t, "F", v.Outcome.Static.X.Storeys[i].Force, want*2000*0.45*2.5/8, 1e-9)
	}
	if c.Place.Storey != "2" || v.Ia != 1 {
		t.Errorf("the shear is read in storey %s, and Ia = %g", c.Place.Storey, v.Ia)
	}
}

func TestEachLiveLoadCountsByItsShare(t *testing.T) {
	for _, c := range []struct {
		category model.Category
		slab     model.Slab
		share    float64
	}{
		{model.CategoryC, model.Slab{}, 0.25}, {model.CategoryB, model.Slab{}, 0.5}, {model.CategoryB, model.Slab{Roof: true}, 0.25},
		{model.CategoryC, model.Slab{Contents: model.Storage}, 0.8}, {model.CategoryC, model.Slab{Contents: model.Tank}, 1},
	} {
		p := building(square())
		c.slab.Outline, c.slab.Dead, c.slab.Live = box(0, 0, 20, 20), 8, 4
		p.Plans[0].Slabs[0], p.E030.Category = c.slab, c.category
		expect.Absolute(t, "P", assess(t, p).Building.Weight(), 400*(8+4*c.share), 1e-6)
	}
}

func TestRedundancyAndOverturning(t *testing.T) {
	for rows, want := range map[int]check.Status{3: check.Warning, 4: check.Pass} {
		p := withRigidBeams(building(grid([]float64{0, 6}, []float64{0, 4, 8, 12}[:rows])), slender("column", 0.5, 0.5))
		p.Plans[0].Slabs[0].Dead, p.E030.Edition = 40, model.Edition2018
		v := assess(t, p)
		v.wantStatus(e030.RuleRedundancy, want)
		expect.Absolute(t, "share", v.check(e030.RuleRedundancy).Result.Value, 1/float64(rows), 1e-3)
		shear := v.Outcome.Spectral.X.BaseShear * v.Outcome.Spectral.X.Scale
		expect.Absolute(t, "safety", v.check(e030.RuleOverturning).Result.Value, v.Building.Weight()*3.25/(shear*storeyHeight), 1e-6)
	}
}

func TestSeparation(t *testing.T) {
	// The tower is 30 m high and so stiff that s governs: 0.006·h in 2018, and 0.02·Z·S·h in 2026.
	for year, joint := range map[model.Edition]float64{model.Edition2018: 0.18, model.Edition2026: 0.27} {
		p := storeyModel(times(1000, 10), times(1e8, 10))
		p.E030.Edition = year
		assess(t, p).wantStatus(e030.RuleSetback, check.Skipped)
		p.E030.Neighbours = []model.Neighbour{{Along: "x", Setback: joint/2 + 0.001, Height: 15, Displacement: 0.01}}
		v := assess(t, p)
		expect.Absolute(t, "setback", v.check(e030.RuleSetback).Limit, joint/2, 1e-12)
		v.wantStatus(e030.RuleSetback, check.Pass)
		// The neighbour left no joint, so its half falls to this building too.
		expect.Absolute(t, "gap", v.check(e030.RuleGap).Limit, joint/2+joint/4, 1e-12)
		v.wantStatus(e030.RuleGap, check.Fail)
	}
	p := oscillator(1)
	p.E030.Neighbours = []model.Neighbour{{Along: "x", Setback: 0.06, Height: 3, NeighbourSetback: 0.05, Displacement: 0.09}}
	v, sway := assess(t, p), 0.75*0.45*model.Gravity/(4*math.Pi*math.Pi)
	expect.Absolute(t, "setback", v.check(e030.RuleSetback).Limit, 2*sway/3, 1e-9)
	expect.Absolute(t, "gap", v.check(e030.RuleGap).Limit, 2*(sway+0.09)/3, 1e-9)
}

func TestVerticalAndNonStructuralForces(t *testing.T) {
	p := oscillator(0.3)
	p.E030.NonStructural = []model.Attachment{
		{Kind: model.Rooftop, Storey: "1", Weight: 10}, {Kind: model.RigidEquipment, Storey: "1", Weight: 10}, {Kind: model.Fence, Weight: 10},
	}
	v := assess(t, p)
	expect.Absolute(t, "vertical", v.check(e030.RuleVertical).Result.Value, 0.3, 1e-12)
	// The floor's acceleration is 0.45·2.5/8; the least force is 0.5·Z·U·S·Pe.
	for i, want := range []float64{3 * 10 * 0.140625, 2.25, 2.25} {
		expect.Absolute(t, "F", v.Checks.Of(e030.RuleNonStructural)[i].Result.Value, want, 1e-9)
	}
}

func TestUnder2026AFrameMustPassWithoutItsInfill(t *testing.T) {
	plan := square()
	for _, wall := range withWalls(10, 0.23, "brick").Walls {
		middle := wall.From.Add(wall.To).Scale(0.5)
		for _, end := range []model.Point{wall.From, wall.To} {
			plan.Infills = append(plan.Infills, model.Infill{From: middle, To: end, Thickness: 0.23, Material: "brick"})
		}
	}
	p := repeated(plan, 4)
	p.Sections[0] = rect("column", 0.35, 0.35)
	drifts := assess(t, p).Checks.Of(e030.RuleDrift)
	if len(drifts) != 4 {
		t.Fatalf("%d checks of the drift", len(drifts))
	}
	for _, c := range drifts {
		if (c.Status == check.Fail) != c.WithoutInfill {
			t.Errorf("%+v", c)
		}
	}
	if p.E030.Edition = model.Edition2018; !assess(t, p).Checks.Passes() {
		t.Error("2018 asks only for the frame with its infill")
	}
}

func TestSectionsCrackedByTheirOwnModifiersAreWarnedOf(t *testing.T) {
	p, cracked := repeated(square(), 2), model.Unmodified()
	cracked.IB, p.Sections[1].Modifiers = 0.35, &cracked
	assess(t, p).wantStatus(e030.RuleSections, check.Warning)
}
