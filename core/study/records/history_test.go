package records

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/deriva-sismo/deriva/core/internal/actions"
	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/pipeline"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

func newSession() *Session { return On(new(pipeline.Session)) }

// repeated gives a project ever slower versions of its first record, at 1, 2, 3… times a factor.
func repeated(p *model.Project, count int, factor float64) {
	first := p.Records[0]
	p.Records = nil
	for i := range count {
		first.Scale = factor * float64(i+1)
		p.Records = append(p.Records, first)
		first.Dt *= 1.1
	}
}

func requireStatus(t *testing.T, checks check.List, rule check.Rule, want check.Status) {
	t.Helper()
	if got := checks.Of(rule)[0].Status; got != want {
		t.Errorf("%s is %s, want %s", rule, got, want)
	}
}

func TestTheMaximumGovernsUntilThereAreSevenPairs(t *testing.T) {
	p, s := fixture.Building("frame-3"), newSession()
	mean := func(values []float64) float64 { return floats.Sum(values) / 7 }
	for pairs, rule := range map[int]func([]float64) float64{3: floats.Max, 6: floats.Max, 7: mean} {
		repeated(p, pairs, 1)
		// Neither a lone component nor an excluded pair counts, however strong.
		p.Records = append(p.Records,
			model.Record{Dt: p.Records[0].Dt, X: p.Records[0].X, Scale: 50},
			model.Record{Dt: p.Records[0].Dt, X: p.Records[0].X, Y: p.Records[0].Y, Scale: 50, Excluded: true})
		r := fixture.Must(s.History(p, nil))
		var shears, drifts, moments []float64
		for i, peaks := range r.Records[:pairs] {
			shears, drifts = append(shears, peaks.X.BaseShear), append(drifts, peaks.Y.Storeys[1].Drift)
			moments = append(moments, fixture.Must(s.MemberTraces(p, Shaking{Record: i}, 0, 0)).Forces[actions.MomentB].Peak())
		}
		expect.Relative(t, "base shear", r.Elastic.X.BaseShear, rule(shears), 1e-9)
		expect.Relative(t, "drift", r.Elastic.Y.Storeys[1].Drift, rule(drifts), 1e-9)
		expect.Relative(t, "moment", fixture.Must(s.Members(p, 0, nil))[0].Peaks[actions.MomentB], rule(moments), 1e-9)
	}
}

func TestEachEditionAsksForItsNumberOfPairs(t *testing.T) {
	for _, c := range []struct {
		building string
		pairs    int
		want     check.Status
	}{{"frame-3", 2, check.Fail}, {"frame-3", 3, check.Pass}, {"frame-l-8", 6, check.Fail}, {"frame-l-8", 7, check.Pass}} {
		p := fixture.Building(c.building)
		repeated(p, c.pairs, 1)
		requireStatus(t, fixture.Must(newSession().Suite(p, nil)).Checks, PairsRule, c.want)
	}
}

func TestWeakRecordsPassNoBuildingUntilTheyAreScaled(t *testing.T) {
	p, s := fixture.Building("frame-3"), newSession()
	repeated(p, 3, 0.001)
	weak := fixture.Must(s.History(p, nil))
	requireStatus(t, weak.Checks, ScalingRule, check.Fail)
	requireStatus(t, weak.Checks, DriftRule, check.Skipped)
	if !weak.Problems.Has(FarScaled) {
		t.Error("a factor of a thousandth draws no warning")
	}

	suite := fixture.Must(s.Suite(p, nil))
	expect.Relative(t, "shortest period", suite.Goal.From, 0.2*min(suite.Period.X, suite.Period.Y), 1e-12)
	expect.Relative(t, "longest period", suite.Goal.To, 1.5*max(suite.Period.X, suite.Period.Y), 1e-12)
	for _, fit := range suite.Fits {
		p.Records[fit.Record].Scale = fit.Proposed
	}
	scaled := fixture.Must(s.History(p, nil))
	requireStatus(t, scaled.Checks, ScalingRule, check.Pass)
	expect.Relative(t, "lowest ratio", scaled.Checks.Of(ScalingRule)[0].Result.Value, 1, 1e-3)
	if !fixture.Must(s.Suite(p, nil)).Scaled() {
		t.Error("scaling again proposes other factors")
	}
	drift := scaled.Checks.Of(DriftRule)[0]
	expect.Relative(t, "limit", drift.Limit, 1.25*0.007, 1e-12)
	if drift.Status == check.Skipped {
		t.Error("the drift is still not checked")
	}
}

// oneStorey returns frame-3's site and edition, 2018, under a single oscillator.
func oneStorey(period float64) *model.Project {
	const mass = 100
	p, stiffness := fixture.Building("frame-3"), mass*4*math.Pi*math.Pi/(period*period)
	p.Plans, p.Storeys = nil, []model.Storey{{Name: "1", Height: 3, Weight: mass * model.Gravity, Stiffness: [2]float64{stiffness, stiffness}}}
	return p
}

func TestAStiffBuildingsPeakIsFoundBetweenSamples(t *testing.T) {
	// A sudden, steady acceleration peaks after half a period: here midway between two samples.
	const period, ground = 0.1, 2.0
	p := oneStorey(period)
	steady := slices.Repeat([]float64{ground}, 20)
	p.Records = []model.Record{{Dt: 0.02, X: steady, Y: steady}}
	want := 100 * ground * (1 + math.Exp(-math.Pi*0.05/math.Sqrt(1-0.05*0.05)))
	s := newSession()
	expect.Relative(t, "base shear", fixture.Must(s.History(p, nil)).Elastic.X.BaseShear, want, 0.005)
	expect.Relative(t, "traced shear", fixture.Must(s.Traces(p, Shaking{}, 0)).Storey.X.Shear.Peak(), want, 0.005)
}

func TestSyntheticPairsAreScaledNoMoreThanTheEditionAsks(t *testing.T) {
	s := newSession()
	suiteOf := func(period float64, pair model.Record) *Suite {
		p := oneStorey(period)
		p.Records = []model.Record{pair}
		return fixture.Must(s.Suite(p, nil))
	}
	pair := fixture.Must(Synthetic(oneStorey(1), 1))
	tp := suiteOf(1, pair).Goal.Site.TP
	// At 0.14·TP the ramp of 30.1.4 is 82% of the plateau, and the SRSS of two such components 116%.
	if fit := suiteOf(0.7*tp, pair).Fits[0]; fit.Proposed != 1 || fit.Least < LeastMatch {
		t.Errorf("a pair that meets 30.1.3 gets %g, and is %.2f of its own target", fit.Proposed, fit.Least)
	}
	// Further down the ramp the SRSS falls short of the plateau, and is raised until it touches.
	pair.Scale = suiteOf(0.3*tp, pair).Fits[0].Proposed
	expect.Relative(t, "lowest ratio", suiteOf(0.3*tp, pair).Checks.Of(ScalingRule)[0].Result.Value, 1, 1e-3)
}

func TestOnly2026AsksNineTenthsOfEachComponent(t *testing.T) {
	p := oneStorey(1)
	p.E030.Edition = model.Edition2026
	pair := fixture.Must(Synthetic(p, 1))
	floats.Scale(0.8, pair.X)
	p.Records = []model.Record{pair}
	fit := fixture.Must(newSession().Suite(p, nil)).Fits[0]
	expect.Relative(t, "weakest component under 2026", fit.Proposed*fit.Least, LeastMatch, 1e-3)

	p.E030.Edition = model.Edition2018
	p.Records[0] = fixture.Must(Synthetic(p, 1))
	floats.Scale(0.8, p.Records[0].X)
	if factor := fixture.Must(newSession().Suite(p, nil)).Fits[0].Proposed; factor != 1 {
		t.Errorf("under 2018 an SRSS of about 1.28 times the spectrum gets %g", factor)
	}
}

func TestTheReducedViewDividesByRAndGivesBackThreeQuarters(t *testing.T) {
	r := fixture.Must(newSession().History(fixture.Building("frame-3"), nil))
	expect.Relative(t, "shear", r.Reduced.X.BaseShear, r.Elastic.X.BaseShear/8, 1e-12)
	expect.Relative(t, "drift", r.Reduced.Y.Storeys[1].Drift, 0.75*r.Elastic.Y.Storeys[1].Drift, 1e-12)
}

func TestSwappedAxesAndEccentricityTakeTheWorstCase(t *testing.T) {
	p, s := fixture.Building("frame-3"), newSession()
	p.Records = p.Records[:1]
	plain := fixture.Must(s.History(p, nil)).Elastic
	Exchange(&p.Records[0], 0, 1)
	swapped := fixture.Must(s.History(p, nil)).Elastic
	p.History.SwapAxes = true
	expect.Relative(t, "shear", fixture.Must(s.History(p, nil)).Elastic.X.BaseShear, max(plain.X.BaseShear, swapped.X.BaseShear), 1e-12)

	p.History.Eccentricity = true
	r := fixture.Must(s.History(p, nil))
	var drifts []float64
	for _, c := range r.Cases {
		drifts = append(drifts, fixture.Must(s.Traces(p, Shaking{Case: c}, 1)).Storey.X.Drift.Peak())
	}
	expect.Relative(t, "drift", r.Elastic.X.Storeys[1].Drift, floats.Max(drifts), 1e-9)
	if len(drifts) != 10 || floats.Max(drifts) <= max(drifts[0], drifts[1]) {
		t.Errorf("eccentricity must add eight cases and some twist: %v", drifts)
	}
}

func TestMembersCarryTheStoreysShearAtEveryInstant(t *testing.T) {
	t.Run("walls on a fixed base", func(t *testing.T) { requireEquilibrium(t, fixture.Building("dual-10"), 2) })
	t.Run("columns on a mat with dashpots", func(t *testing.T) { requireEquilibrium(t, onDashpots(), 0) })
}

// onDashpots returns the building on a mat, with the published dashpots of its SNIP springs.
func onDashpots() *model.Project {
	p := fixture.Building("frame-8-mat")
	p.Records = fixture.Building("frame-3").Records[:1]
	p.Foundation.Springs.C = [6]float64{1565.7, 1565.7, 3118.9, 27873, 38709, 28190}
	floats.Scale(model.Gravity, p.Foundation.Springs.C[:])
	return p
}

func TestAFlexibleBaseTendsToItsLimits(t *testing.T) {
	p := onDashpots()
	springs := &p.Foundation.Springs
	top := func() Storey { return fixture.Must(newSession().History(p, nil)).Elastic.X.Storeys[7] }
	damped := top()
	if !(damped.DriftWithoutRocking > 0 && damped.DriftWithoutRocking < damped.Drift) {
		t.Errorf("rocking must be part of the drift: %+v", damped)
	}
	// The coupled integration and the superposition of modes meet as the dashpots vanish.
	floats.Scale(1e-9, springs.C[:])
	coupled := top()
	springs.C = [6]float64{}
	expect.Relative(t, "displacement with vanishing dashpots", coupled.Displacement, top().Displacement, 1e-6)
	expect.Relative(t, "acceleration with vanishing dashpots", coupled.Acceleration, top().Acceleration, 1e-6)
	if damped.Displacement >= coupled.Displacement {
		t.Errorf("dashpots take the roof from %g to %g", coupled.Displacement, damped.Displacement)
	}

	floats.Scale(1e5, springs.K[:])
	stiff := top()
	p.Foundation = nil
	expect.Relative(t, "displacement on a very stiff soil", stiff.Displacement, top().Displacement, 1e-4)
	expect.Relative(t, "shear on a very stiff soil", stiff.Shear, top().Shear, 1e-4)
}

func requireEquilibrium(t *testing.T, p *model.Project, storey int) {
	s := newSession()
	p.Records = p.Records[:1]
	p.Records[0].Processing.End = 4
	sub := fixture.Must(s.analyze(p))
	floor := &sub.Structure.Floors[storey]
	shear := fixture.Must(s.Traces(p, Shaking{}, storey)).Storey.X.Shear
	sum, piers := make([]float64, len(shear)), floor.Piers
	for i, section := range fixture.Must(s.Members(p, storey, nil)) {
		if section.Far || section.Place.Part == model.PartBeam {
			continue
		}
		var axes [3]float64
		if section.Place.Part == model.PartColumn {
			local := sub.Structure.Elements[sub.Structure.Member(storey, model.PartColumn, section.Place.Index).Elements[0]].Axes
			axes = [3]float64{local[0][0], local[1][0], local[2][0]}
		} else {
			local := piers[0].Axes()
			axes, piers = [3]float64{local[0][0], local[1][0], local[2][0]}, piers[1:]
		}
		forces := fixture.Must(s.MemberTraces(p, Shaking{}, storey, i)).Forces
		floats.AddScaled(sum, axes[1], forces[actions.ShearB])
		floats.AddScaled(sum, axes[2], forces[actions.ShearH])
	}
	// The members' shears are what the part below does to the part above.
	floats.Add(sum, shear)
	if unbalanced := model.Samples(sum).Peak(); unbalanced > 1e-6*shear.Peak() || shear.Peak() == 0 {
		t.Errorf("%g of a shear of %g is unbalanced", unbalanced, shear.Peak())
	}
}

func TestTheFilmMovesAsTheStoreysDo(t *testing.T) {
	p, s := fixture.Building("frame-3"), newSession()
	film, roof := fixture.Must(s.Film(p, Shaking{})), fixture.Must(s.Traces(p, Shaking{}, 2)).Storey.X.Displacement
	var reach, want float64
	for i, frame := range film.Frames {
		want = max(want, math.Abs(roof[i*int(math.Round(film.Dt/p.Records[0].Dt))]))
		for _, column := range p.Plan(p.Storeys[2].Plan).Columns {
			reach = max(reach, math.Abs(frame[2][0]-(column.At[1]-film.Origin[1])*frame[2][2]))
		}
	}
	expect.Relative(t, "roof displacement", reach, want, 1e-9)
}

func TestWhatCannotBeRunSaysWhy(t *testing.T) {
	p, s := fixture.Building("frame-3"), newSession()
	p.Records = []model.Record{{Name: "still", Dt: 0.01, X: slices.Repeat([]float64{0}, 50)}}
	if r := fixture.Must(s.History(p, nil)); !r.Problems.Has(Silent) || r.Checks.Passes() {
		t.Errorf("a record that does not move gives %v", r.Problems)
	}
	p.Records[0].Excluded = true
	if _, err := s.History(p, nil); !model.ProblemsOf(err).Has(NoRecords) {
		t.Errorf("without records: %v", err)
	}
}

// The goal is 1 s, from the project alone: seven pairs of 40 s at 200 samples a second, with their spectra.
func BenchmarkGoalSevenPairsThroughDual10(b *testing.B) {
	p := fixture.Building("dual-10")
	first := p.Records[0]
	lengthened := func(values []float64) []float64 {
		return slices.Repeat(Component{Dt: first.Dt, Values: values}.AtStep(0.005).Values, 8)[:8000]
	}
	p.Records[0] = model.Record{Dt: 0.005, X: lengthened(first.X), Y: lengthened(first.Y)}
	repeated(p, 7, 0.25)
	for b.Loop() {
		fixture.Must(newSession().History(p, nil))
	}
}
