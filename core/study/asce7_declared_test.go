package study_test

import (
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/codes/asce7"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

// bearingOf says what a rule's checks mean for the verdict.
func bearingOf(r *study.Result, rule study.Rule) string {
	switch checks := r.Checks.Of(rule); {
	case !checks.Passes():
		return "fail"
	case slices.ContainsFunc(checks, func(c study.Check) bool { return c.Incomplete }):
		return "incomplete"
	}
	return "pass"
}

func TestWallsThatCarryTheFloorsAreBearingWalls(t *testing.T) {
	for _, underE030 := range []model.System{"", model.RCWalls, model.RCDual} {
		p := fixture.Fault("asce-bearing-walls")
		p.E030.System.X = underE030
		r := analysed(t, p)
		expect.Relative(t, "R along x", r.ASCE7.Factors.X.R, 5, 0)
		expect.Relative(t, "R along y", r.ASCE7.Factors.Y.R, 5, 0)
		wantStatus(t, r, asce7.RuleSystem, study.Passed)
	}
}

func TestTheFlagOfASiteStudyGivesItsFloor(t *testing.T) {
	r := analysed(t, fixture.Fault("asce-sitestudy"))
	expect.Relative(t, "SD1 = 0.8·⅔·2.5·0.6", r.ASCE7.Site.SD1, 0.80, 1e-12)
	expect.Relative(t, "SDS", r.ASCE7.Site.SDS, 1, 1e-12)
	if got := bearingOf(r, asce7.RuleFloor); got != "incomplete" {
		t.Errorf("a study without its values is %s", got)
	}
}

func TestASCEDeclarationsMilderThanTheProjectShows(t *testing.T) {
	const walls, frames = "asce-bearing-walls", "asce-sitestudy"
	given := func(sds, sd1 float64, class model.SiteClass, studied bool) func(*model.Project) {
		return func(p *model.Project) {
			p.ASCE7 = &model.ASCE7{SDS: sds, SD1: sd1, Ss: 1.5, S1: 0.6, SiteClass: class, SiteStudy: studied}
		}
	}
	system := func(system model.ASCESystem, reason string) func(*model.Project) {
		return func(p *model.Project) { p.ASCE7.System.X, p.E030.Reason = system, reason }
	}
	flat := func(sa float64) func(*model.Project) {
		return func(p *model.Project) { p.Spectrum = &model.Spectrum{Periods: []float64{0, 10}, Sa: []float64{sa, sa}} }
	}
	for name, c := range map[string]struct {
		building string
		change   func(*model.Project)
		rule     study.Rule
		want     string
	}{
		"a building frame":       {walls, system(model.SpecialWalls, ""), asce7.RuleSystem, "fail"},
		"a dual system":          {walls, system(model.DualSpecialWalls, " "), asce7.RuleSystem, "fail"},
		"frames, with a reason":  {walls, system(model.SpecialFrame, "A reason."), asce7.RuleSystem, "incomplete"},
		"a harsher system":       {frames, system(model.SpecialBearingWalls, ""), asce7.RuleSystem, "pass"},
		"frames under E.030":     {walls, func(p *model.Project) { p.E030.System.X = model.RCFrame }, asce7.RuleSystem, "fail"},
		"a study at its floor":   {frames, given(0.80, 0.80, "D", true), asce7.RuleFloor, "pass"},
		"a study with a low SD1": {frames, given(1, 0.68, "D", true), asce7.RuleFloor, "fail"},
		"a study with a low SDS": {frames, given(0.78, 0.9, "D", true), asce7.RuleFloor, "fail"},
		"the tables' SD1, typed": {frames, given(1, 0.68, "D", false), asce7.RuleFloor, "fail"},
		"class C as tabulated":   {frames, given(1.2, 0.56, "C", false), asce7.RuleFloor, "pass"},
		"class C, 10% lower":     {frames, given(1.08, 0.56, "C", false), asce7.RuleFloor, "fail"},
		"the same, by a study":   {frames, given(1.08, 0.56, "C", true), asce7.RuleFloor, "pass"},
		"no Ss or S1":            {frames, func(p *model.Project) { p.ASCE7 = &model.ASCE7{SDS: 1, SD1: 1} }, asce7.RuleFloor, "incomplete"},
		"class C on 250 m/s":     {walls, func(p *model.Project) { p.Site.Vs30 = 250 }, asce7.RuleSpectrum, "fail"},
		"class C on 400 m/s":     {walls, func(p *model.Project) { p.Site.Vs30 = 400 }, asce7.RuleSpectrum, "pass"},
		"a hospital of risk II":  {walls, func(p *model.Project) { p.E030.Category, p.ASCE7.Risk = model.CategoryA1, "II" }, asce7.RuleCategory, "fail"},
		"a school of risk III":   {walls, func(p *model.Project) { p.E030.Category, p.ASCE7.Risk = model.CategoryA2, "III" }, asce7.RuleCategory, "pass"},
		"a low table":            {walls, flat(0.3), asce7.RuleOwnSpectrum, "fail"},
		"a table at SDS":         {walls, flat(1.2), asce7.RuleOwnSpectrum, "pass"},
		"a short TL, stiff":      {walls, func(p *model.Project) { p.ASCE7.TL = 1 }, asce7.RuleLongPeriod, "pass"},
		"a short TL, flexible":   {frames, func(p *model.Project) { p.ASCE7.TL, p.Materials[0].E = 1, 1e7 }, asce7.RuleLongPeriod, "fail"},
		"gross sections":         {frames, func(*model.Project) {}, asce7.RuleSections, "incomplete"},
		"redundant, long walls":  {walls, func(p *model.Project) { p.ASCE7.Redundant = true }, asce7.RuleRedundancy, "incomplete"},
		"redundant, two slender walls each way": {walls, func(p *model.Project) {
			p.ASCE7.Redundant = true
			for i := range p.Plans[0].Walls {
				wall := &p.Plans[0].Walls[i]
				middle, half := wall.From.Add(wall.To).Scale(0.5), wall.To.Sub(wall.From).Scale(0.1)
				wall.From, wall.To = middle.Sub(half), middle.Add(half)
			}
		}, asce7.RuleRedundancy, "fail"},
	} {
		p := fixture.Fault(c.building)
		c.change(p)
		if got := bearingOf(analysed(t, p), c.rule); got != c.want {
			t.Errorf("%s: %s is %s, want %s", name, c.rule, got, c.want)
		}
	}
}
