package study_test

import (
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/forces"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

func TestEachDirectionHasOneDesignShear(t *testing.T) {
	for _, p := range []*model.Project{fixture.Fault("narrow-lot"), fixture.Fault("two-basements"), fixture.Fault("asce-sitestudy"), fixture.Building("frame-twisting")} {
		r := analysed(t, p)
		checks := append(r.Checks.Of("e030.minimumShear"), r.Checks.Of("asce7.minimumShear")...)
		for _, d := range model.Directions {
			spectral := r.Spectral.In(d)
			first, second := spectral.Positions[0], spectral.Positions[1]
			for where, shear := range map[string]float64{
				"summary": *r.Summary.BaseShear.In(d), "digest": r.Digest(p).In(d).DesignShear, "check": checks[d].Result.Value,
				"first storey": spectral.Storeys[p.Basements].DesignShear, "positions": max(first.DesignShear, second.DesignShear),
			} {
				if shear != spectral.DesignShear {
					t.Errorf("%s, along %s: %g in the %s, and %g for design", p.Name, d, shear, where, spectral.DesignShear)
				}
			}
			if spectral.Scale != max(first.Scale, second.Scale) || first.Eccentricity != -second.Eccentricity {
				t.Errorf("%s, along %s: scale %g of %+v", p.Name, d, spectral.Scale, spectral.Positions)
			}
		}
	}
}

// Both positions fall short of 0.9 · 0.45 · 2.5 / 4.5 · 714.2 = 160.7 tonf, by different amounts.
func TestEachPositionOfTheMassesTakesItsOwnScale(t *testing.T) {
	x := analysed(t, fixture.Fault("narrow-lot")).Spectral.X
	for _, position := range x.Positions {
		expect.Relative(t, "the main earthquake, scaled", position.Scale*position.Shear, 160.7*tonf, 1e-4)
	}
	if x.Positions[0].Scale == x.Positions[1].Scale {
		t.Errorf("one scale for both: %+v", x.Positions)
	}
}

func TestTheReactionsAddUpToTheDesignShearWithItsThirtyPercent(t *testing.T) {
	p, session := fixture.Building("frame-twisting"), new(study.Session)
	base, want := fixture.Must(session.Forces().Base(p)), analysed(t, p).Summary.BaseShear
	for _, d := range model.Directions {
		expect.Relative(t, "total reaction", base.Total.Effects[d][forces.SpectralX.Along(d)], *want.In(d), 1e-6)
	}
}

func TestTheSummarysDriftIsTheOneThatGoverns(t *testing.T) {
	for rule, p := range map[study.Rule]*model.Project{"e030.turnedDrift": fixture.Building("frame-3"), "e030.drift": fixture.Fault("infill-sway")} {
		r := analysed(t, p)
		checks := r.Checks.Of(rule)
		if governing := checks[len(checks)-1]; r.Summary.Drift <= r.Digest(p).X.Drift || r.Summary.Drift <= r.Digest(p).Y.Drift {
			t.Errorf("%s: the summary has %g, and %s %g", p.Name, r.Summary.Drift, rule, governing.Result.Value)
		} else {
			expect.Relative(t, "drift", r.Summary.Drift, governing.Result.Value, 1e-6)
		}
	}
}

// Half of four columns of 0.4 m by 0.4 m by 3 m, at 24 kN/m³, stands straight on the ground.
func TestTheWeightsAddUpToTheWholeLoad(t *testing.T) {
	p := fixture.Fault("control")
	r := analysed(t, p)
	expect.Relative(t, "P", r.Weight, 639.6, 1e-9)
	expect.Relative(t, "into the ground", r.GroundWeight, 4*0.16*1.5*24, 1e-9)
	p.Basements = 1
	r = analysed(t, p)
	expect.Relative(t, "the floor at ground level", r.BasementWeight, 20*5.5+18*0.15*24+4*0.16*3*24, 1e-9)
	expect.Relative(t, "D + 0.25·L", r.Weight+r.BasementWeight+r.GroundWeight, 662.64, 1e-9)
}
