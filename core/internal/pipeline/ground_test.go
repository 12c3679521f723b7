package pipeline

import (
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/soil"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

// wantOnGround requires exactly the given rules to keep a small frame from passing on a foundation.
func wantOnGround(t *testing.T, site model.Site, f model.Foundation, want ...check.Rule) {
	t.Helper()
	p := fixture.Building("frame-3")
	f.Thickness, f.Material = 0.6, p.Materials[0].Name
	p.Site, p.E030.Edition, p.Foundation = site, model.Edition2026, &f
	var got []check.Rule
	for _, c := range fixture.Must(new(Session).Analyze(p)).Checks {
		if slices.Contains([]check.Rule{ruleSprings, ruleVelocity, ruleBearing}, c.Rule) && (c.Incomplete || c.Status == check.Fail) {
			got = append(got, c.Rule)
		}
	}
	if !slices.Equal(got, want) {
		t.Errorf("%s on %s, %+v: got %v, want %v", f.Kind, site.Soil, f.Springs, got, want)
	}
}

var firmSite = model.Site{Zone: 4, Soil: model.S1}

func TestSpringsThatIsolateTheBuildingLeaveItIncomplete(t *testing.T) {
	for _, springs := range []model.Springs{
		{Model: model.Given, K: [6]float64{3e4, 3e4, 1e7, 1e9, 1e9, 1e9}},
		{Model: model.Given, K: [6]float64{1e7, 1e7, 2e3, 1e5, 1e5, 1e9}},
		{Model: model.SNIP, E: 1500, B0: 1.2},
		{Model: model.Barkan, C0: 300, Poisson: 0.3},
		{Model: model.NIST, Vs: 600, G: 2000, Poisson: 0.3},
	} {
		wantOnGround(t, firmSite, model.Foundation{Kind: model.Mat, Springs: springs}, ruleSprings)
	}
	footings := model.Foundation{Kind: model.Footings, AllowablePressure: 300, Springs: model.Springs{Model: model.Given}}
	footings.Springs.K = [6]float64{2500, 2500, 1e6, 1e6, 1e6, 1e6}
	wantOnGround(t, firmSite, footings, ruleSprings)
	footings.Springs.K = [6]float64{1e6, 1e6, 1e6, 1, 1, 1} // pinned
	wantOnGround(t, firmSite, footings)
}

func TestTypicalSoilsSuitTheirProfilesUnderEveryModel(t *testing.T) {
	for profile, i := range map[model.Soil]int{model.S0: 5, model.S1: 5, model.S2: 4, model.S3: 3, model.S4: 1} {
		typical := soil.Typicals()[i]
		for _, typical.Springs.Model = range []model.SpringModel{model.NIST, model.SNIP, model.Barkan} {
			site := model.Site{Zone: 3, Soil: profile}
			wantOnGround(t, site, model.Foundation{Kind: model.Mat, Springs: typical.Springs})
			wantOnGround(t, site, model.Foundation{Kind: model.Footings, AllowablePressure: typical.AllowablePressure, Springs: typical.Springs})
		}
	}
}

func TestASlowFoundationPutsALabelInDoubtUntilTheSiteIsMeasured(t *testing.T) {
	mat := model.Foundation{Kind: model.Mat, Springs: model.Springs{Model: model.NIST, Vs: 250, Weight: 18, Poisson: 0.35}}
	wantOnGround(t, firmSite, mat, ruleVelocity)
	wantOnGround(t, model.Site{Zone: 4, Soil: model.S1, Vs30: 560}, mat)
	wantOnGround(t, model.Site{Zone: 4, Soil: model.S3}, mat)
}

func TestABaseOverItsAllowablePressureFails(t *testing.T) {
	// The mat alone weighs 14 kPa.
	wantOnGround(t, firmSite, model.Foundation{Kind: model.Mat, AllowablePressure: 14,
		Springs: model.Springs{Model: model.NIST, Vs: 600, Weight: 20, Poisson: 0.3}}, ruleBearing)
}
