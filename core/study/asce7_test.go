package study_test

import (
	"math"
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/codes/asce7"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

func underASCE(p *model.Project, code model.ASCE7) *model.Project {
	p.Standard, p.ASCE7 = model.StandardASCE7, &code
	return p
}

func bothWays(system model.ASCESystem) model.XY[model.ASCESystem] {
	return model.XY[model.ASCESystem]{X: system, Y: system}
}

func wantStatus(t *testing.T, r *study.Result, rule study.Rule, want study.Status) {
	t.Helper()
	if checks := r.Checks.Of(rule); len(checks) == 0 || checks[0].Status != want {
		t.Errorf("%s: got %+v, want %s", rule, checks, want)
	}
}

// The published building has two basements, 18.6 m above them and P = 5157.7 tonf.
func TestASCEBaseShearOfThePublishedBuilding(t *testing.T) {
	p := storeyModel(slices.Repeat([]float64{5157.7 * tonf / 6}, 8), slices.Repeat([]float64{4e6}, 8))
	p = applied(t, p, model.Scenario{StoreyHeight: 3.1})
	p.Basements = 2
	r := analysed(t, underASCE(p, model.ASCE7{Ss: 1.77, S1: 0.6, SiteClass: "D", System: bothWays(model.SpecialBearingWalls), ApproximatePeriod: true}))
	expect.Listed(t, expect.Standards, "Published study with two basements").Relative("ASCE 7-16: static base shear, tonf", r.Static.X.BaseShear/tonf, 1217.2, 5e-5)
	expect.Relative(t, "ρ", r.ASCE7.Rho, 1.3, 0)
	least := r.ASCE7.Combinations[3]
	if expect.Relative(t, "0.9 − 0.2·SDS", least.Dead, 0.664, 1e-9); least.Live != 0 || least.Seismic != 1.3 {
		t.Errorf("the combination with least gravity is %+v", least)
	}
}

// Under its weight P, a storey's stiffness is k − P/h.
func TestPDeltaMatchesTheClosedForm(t *testing.T) {
	const weight, height, sds = 1000.0, 3.0, 0.2
	code := model.ASCE7{SDS: sds, SD1: 0.4, System: bothWays(model.OrdinaryFrame)}
	for _, c := range []struct {
		theta, geometric float64
		status           study.Status
	}{{0.09, 0, study.Passed}, {0.15, weight / height, study.Passed}, {0.21, weight / height, study.Failed}} {
		k := weight / height / c.theta
		r := analysed(t, underASCE(storeyModel([]float64{weight}, []float64{k}), code))
		expect.Relative(t, "θ", r.ASCE7.Storeys.X[0].Theta, c.theta, 1e-9)
		want := 2.5 * (sds / 3 * weight) / (k - c.geometric)
		expect.Listed(t, expect.Standards, "Closed form").Relative("ASCE 7-16: displacement of one storey with P-Δ, m", r.Static.X.Storeys[0].Displacement, want, 1e-9)
		expect.Relative(t, "spectral drift", r.Spectral.X.Storeys[0].Drift, want/height, 1e-9)
		wantStatus(t, r, asce7.RuleStability, c.status)
	}
}

// fourPosts has no beams, so its columns are equal cantilevers; the slab reaches past them along y.
func fourPosts(overhang float64) *model.Project {
	p := gridFrame(1, []float64{0, 6}, []float64{0, 6})
	p.Sections[0] = model.Section{Name: "column", Material: "concrete", Shape: model.General, Area: 0.25, IB: 0.01, IH: 0.01, J: 1e-12}
	p.Plans[0].Beams, p.Plans[0].Slabs[0].Outline = nil, model.Polygon{{0, -overhang}, {6, -overhang}, {6, 6 + overhang}, {0, 6 + overhang}}
	return p
}

// With four equal springs at ±3 m, an eccentricity e makes the edges' ratio 1 + e·3/18.
func TestTorsionAndAxMatchTheClosedForm(t *testing.T) {
	for _, c := range []struct {
		ratio float64
		types []string
	}{{1.19, []string{}}, {1.24, []string{"H1a"}}, {1.41, []string{"H1b"}}} {
		eccentricity := 6 * (c.ratio - 1)
		p := fourPosts((eccentricity/0.05 - 6) / 2)
		r := analysed(t, underASCE(p, model.ASCE7{SDS: 1, SD1: 0.6, Redundant: true}))
		storey, response, ax := r.ASCE7.Storeys.X[0], r.Static.X.Storeys[0], math.Max(1, c.ratio*c.ratio/1.44)
		expect.Listed(t, expect.Standards, "Closed form").Relative("ASCE 7-16: torsion ratio of a floor on four posts", storey.TorsionRatio, c.ratio, 1e-6)
		expect.Relative(t, "Ax", storey.Ax, ax, 1e-6)
		if !slices.Equal(r.ASCE7.Irregularities, c.types) {
			t.Errorf("ratio %g: types %v", c.ratio, r.ASCE7.Irregularities)
		}
		atEdge, limit := 1+ax*eccentricity/6, 0.02
		if len(c.types) == 0 {
			atEdge = 1
		}
		if c.ratio > 1.4 {
			limit /= 1.3
		}
		expect.Relative(t, "drift over the centre's", response.Drift/response.CentreDrift, atEdge, 1e-6)
		expect.Relative(t, "limit", r.Static.X.DriftLimit, limit, 1e-12)
	}
}

func TestDriftsAreScaledOnlyNearAFault(t *testing.T) {
	for s1, scaled := range map[float64]bool{0.59: false, 0.9: true} {
		p := storeyModel(slices.Repeat([]float64{1000}, 30), slices.Repeat([]float64{4e5}, 30))
		r := analysed(t, underASCE(p, model.ASCE7{SDS: 1, SD1: 0.5, S1: s1}))
		x, want := r.Spectral.X, 1.0
		if scaled {
			want = 0.5 * s1 / 8 * 30000 / x.LeastShear
		}
		expect.Relative(t, "scale on drifts", x.DriftScale, want, 1e-9)
		expect.Relative(t, "spectral design shear", x.Scale*x.BaseShear, r.Static.X.BaseShear, 1e-9)
	}
}

func TestASCELimitsOnSystemsAndIrregularities(t *testing.T) {
	stack := func(storeys int, first float64, code model.ASCE7) *study.Result {
		stiffnesses := slices.Repeat([]float64{4e6}, storeys)
		stiffnesses[0] *= first
		code.SDS, code.SD1 = 1, 0.6
		return analysed(t, underASCE(storeyModel(slices.Repeat([]float64{1000}, storeys), stiffnesses), code))
	}
	wantStatus(t, stack(3, 1, model.ASCE7{System: bothWays(model.IntermediateFrame)}), asce7.RuleSystem, study.Failed)
	wantStatus(t, stack(16, 1, model.ASCE7{System: bothWays(model.SpecialWalls)}), asce7.RuleHeight, study.Passed)
	wantStatus(t, stack(17, 1, model.ASCE7{System: bothWays(model.SpecialWalls)}), asce7.RuleHeight, study.Failed)
	wantStatus(t, stack(3, 0.71, model.ASCE7{}), asce7.RuleSoftStorey, study.Passed)
	wantStatus(t, stack(3, 0.69, model.ASCE7{}), asce7.RuleSoftStorey, study.Warned)
	wantStatus(t, stack(3, 0.59, model.ASCE7{}), asce7.RuleRestrictions, study.Passed)
	wantStatus(t, stack(3, 0.61, model.ASCE7{S1: 0.8}), asce7.RuleRestrictions, study.Passed)
	wantStatus(t, stack(3, 0.59, model.ASCE7{S1: 0.8}), asce7.RuleRestrictions, study.Failed)
}

func TestASCEFindsTheSystemAndTheShapeFromTheModel(t *testing.T) {
	for name, want := range map[string]model.ASCESystem{"frame-l-8": model.SpecialFrame, "dual-10": model.SpecialWalls} {
		p := fixture.Building(name)
		p.E030.System = model.XY[model.System]{}
		r := analysed(t, underASCE(p, model.ASCE7{}))
		if got := r.ASCE7.Factors.X.System; got != want || slices.Contains(r.ASCE7.Irregularities, "H2") != (name == "frame-l-8") {
			t.Errorf("%s: %s, with %v", name, got, r.ASCE7.Irregularities)
		}
	}
	p := gridFrame(2, []float64{0, 5}, []float64{0, 5})
	p.E030.System, p.Materials[0].Kind = model.XY[model.System]{}, model.Timber
	if _, err := study.Analyze(underASCE(p, model.ASCE7{})); !model.ProblemsOf(err).Has(asce7.NotConcrete) {
		t.Errorf("a timber frame gave %v", err)
	}
}

func TestOnlyBareFramesTakeThePeriodOfFrames(t *testing.T) {
	frames, others := 0.0466*math.Pow(9, 0.9), 0.0488*math.Pow(9, 0.75)
	for name, c := range map[string]struct {
		change func(*model.Project)
		x, y   float64
		status study.Status
	}{
		"bare": {func(*model.Project) {}, frames, frames, study.Passed},
		"a short wall along x": {func(p *model.Project) {
			p.Plans[0].Walls = []model.Wall{{From: model.Point{2, 5}, To: model.Point{2.8, 5}, Thickness: 0.15, Material: "concrete"}}
		}, others, frames, study.Warned},
		"infill along x": {func(p *model.Project) {
			p.Materials = append(p.Materials, model.Material{Name: "brick", Kind: model.Masonry, E: 3.2e6, Poisson: 0.25, Fc: 6400})
			p.Plans[0].Infills = []model.Infill{{From: model.Point{0, 5}, To: model.Point{5, 5}, Thickness: 0.1, Material: "brick"}}
		}, others, frames, study.Passed},
		"partitions left out": {func(p *model.Project) { p.E030.UnmodelledPartitions = true }, others, others, study.Passed},
	} {
		p := gridFrame(3, []float64{0, 5, 10}, []float64{0, 5, 10})
		c.change(p)
		r := analysed(t, underASCE(p, model.ASCE7{System: bothWays(model.SpecialFrame)}))
		expect.Relative(t, name+": Ta along x", r.ASCE7.Factors.X.Ta, c.x, 1e-12)
		expect.Relative(t, name+": Ta along y", r.ASCE7.Factors.Y.Ta, c.y, 1e-12)
		wantStatus(t, r, asce7.RuleSystem, c.status)
	}
}

func TestASCEDoesNotCoverPendulums(t *testing.T) {
	p := underASCE(fourPosts(0), model.ASCE7{})
	r := analysed(t, p)
	if wantStatus(t, r, asce7.RulePendulum, study.Warned); !r.Problems.Has(asce7.LooksLikePendulum) {
		t.Errorf("cantilever columns gave %v", r.Problems)
	}
	p.E030.System.Y = model.InvertedPendulum
	if _, err := study.Analyze(p); !model.ProblemsOf(err).Has(asce7.IsPendulum) {
		t.Errorf("a declared pendulum gave %v", err)
	}
}

// Two floors of 25 m² with 2 kN/m² of live load, of which E.030 counts a quarter.
func TestASCEWeightLeavesTheLiveLoadOut(t *testing.T) {
	weight := func(code model.ASCE7) float64 {
		return analysed(t, underASCE(gridFrame(2, []float64{0, 5}, []float64{0, 5}), code)).Weight
	}
	expect.Relative(t, "live load in the weight", weight(model.ASCE7{E030Weight: true})-weight(model.ASCE7{}), 25, 1e-9)
}
