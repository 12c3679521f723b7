package e030_test

import (
	"math"
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/codes/e030"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

func TestThinWallsGiveTheirR0ToAnySystem(t *testing.T) {
	p := fixture.Fault("thin-walls-dual")
	v := assess(t, p)
	if v.Factors.X.R0 != 3.5 || v.Factors.Y.R0 != 3.5 || v.Factors.X.DriftLimit != 0.004 {
		t.Errorf("factors %+v, want R0 = 3.5 and a limit of 0.004", v.Factors)
	}
	v.wantStatus(e030.RuleThinStoreys, check.Fail)

	// Thick walls take most of the shear, and thin ones the rest; or the walls are thin only above ground level.
	mixed, tapered := ordinary(), ordinary()
	for i := range mixed.Plans {
		mixed.Plans[i].Walls[0].Thickness = 0.12
	}
	everyWall(tapered, func(w *model.Wall) { w.Thickness = 0.12 })
	tapered.Plans[0].Walls = ordinary().Plans[0].Walls
	if v := assess(t, mixed); v.Factors.X.R0 != 3.5 || v.Factors.Y.R0 != 6 {
		t.Errorf("one thin wall along x gives %+v", v.Factors)
	}
	if v := assess(t, tapered); v.Factors.X.R0 != 3.5 {
		t.Errorf("thin upper walls give %+v", v.Factors)
	}
}

func TestADentIsNoIrregularity(t *testing.T) {
	dented, control := assess(t, fixture.Fault("dent-10cm")), assess(t, fixture.Fault("dent-control"))
	if !dented.Regular() {
		t.Errorf("a dent of 10 cm gives %+v", dented.Findings)
	}
	expect.Relative(t, "design shear", dented.Outcome.Spectral.X.DesignShear, 311, 0.01)
	expect.Relative(t, "the dented frame's share", dented.check(e030.RuleRedundancy).Result.Value, control.check(e030.RuleRedundancy).Result.Value, 0.01)
}

func TestSkewEdgesMakeNoNarrowSection(t *testing.T) {
	for name, c := range map[string]struct {
		outline model.Polygon
		// net is the least slab on a cut through a recess, over the plan's 20 m.
		net, corner float64
	}{
		"a dent of 40 cm":         {model.Polygon{{0, 0}, {10, 0.4}, {20, 0}, {20, 20}, {0, 20}}, 1, 0},
		"a skew front, rounded":   {model.Polygon{{0, 0}, {10, 0.77}, {20, 1.5}, {20, 20}, {0, 20}}, 1, 0},
		"a dented diagonal":       {model.Polygon{{0, 0}, {20, 0}, {9.7, 9.7}, {0, 20}}, 1, 0},
		"an L":                    {model.Polygon{{0, 0}, {20, 0}, {20, 17}, {17, 17}, {17, 20}, {0, 20}}, 0.85, 0.15},
		"an L with a slipped tip": {model.Polygon{{0, 0}, {20, 0}, {20, 10}, {19.96, 17}, {17, 17}, {17, 20}, {0, 20}}, 0.85, 0.15},
		"an L with a skew wing":   {model.Polygon{{0, 0}, {20, 0}, {20, 12}, {12, 12}, {12, 20}, {0, 18.5}}, 0.6, 0.4},
		"a U with uneven prongs":  {model.Polygon{{0, 0}, {20, 0}, {20, 20}, {13, 20}, {13, 17}, {7, 17}, {7, 19.7}, {0, 19.7}}, 0.7, 0.15},
	} {
		plan := square()
		plan.Slabs[0].Outline, plan.Tied = c.outline, true
		m := assess(t, building(plan)).Storeys[0]
		if math.Abs(m.NetSection.Value-c.net) > 0.005 || math.Abs(m.Corner.Value-c.corner) > 0.005 {
			t.Errorf("%s: net section %.3f and corner %.3f, want %.3f and %.3f", name, m.NetSection.Value, m.Corner.Value, c.net, c.corner)
		}
	}
}

func TestRetainingWallsAreOutsideTheRedundancyRule(t *testing.T) {
	v := assess(t, fixture.Fault("two-basements"))
	for _, d := range model.Directions {
		c := v.Checks.Of(e030.RuleRedundancy)[d]
		if c.Place.Storey == "-1" || c.Place.Storey == "-2" || len(v.Heavy[d][0])+len(v.Heavy[d][1]) > 0 {
			t.Errorf("along %s, a basement comes under the rule: %+v", d, c)
		}
	}
	// Along y there are four lines of walls, and two of frames.
	if c := v.Checks.Of(e030.RuleRedundancy)[model.Y]; c.Status != check.Pass {
		t.Errorf("along y: %+v", c)
	}
}

// The lift's two walls along x take under 30% each, and over half together.
func TestACoreIsOneElementWhateverItsName(t *testing.T) {
	v := assess(t, fixture.DropPiers.Of(fixture.Fault("narrow-lot"), 0))
	if c := v.check(e030.RuleRedundancy); c.Place.Part != "core" || c.Result.Value < 0.5 {
		t.Errorf("the heaviest element is %+v", c)
	}
}

func TestTorsionPrintsTheDriftThatMadeItCount(t *testing.T) {
	c := assess(t, fixture.Fault("narrow-lot")).check(e030.RuleOf(model.Torsion))
	if c.Term != string(model.Irregular) || c.Input("half") != 0.0035 || c.Input("drift") <= 0.0035 {
		t.Errorf("torsion: %+v", c)
	}
	expect.Relative(t, "ratio", c.Input("edge")/c.Input("middle"), c.Result.Value, 1e-9)
}

// The lift's corner is outside the slabs, and this seed moves it 13 mm beyond the rest of its side.
func TestTorsionIsReadAtJointsThatTheFloorHolds(t *testing.T) {
	p := fixture.Fault("narrow-lot")
	drawn, moved := assess(t, p).Storeys[0].Along.Y, assess(t, fixture.Nudge.Of(p, 10)).Storeys[0].Along.Y
	expect.Relative(t, "the basement's ratio", moved.StaticTorsion.Value, drawn.StaticTorsion.Value, 0.03)
}

// Every check with a limit has the status that its printed figure gives, unless the check names what else decided.
func TestTheFigurePrintedIsTheOneThatDecided(t *testing.T) {
	for _, p := range drawnBuildings() {
		for _, c := range assess(t, p).Checks {
			if c.Bound == "" || c.Status == check.Skipped || slices.Contains(c.Remarks, "e030.torsionByMode") {
				continue
			}
			within := c.Bound == check.AtMost && !check.Exceeds(c.Result.Value, c.Limit) || c.Bound == check.AtLeast && !check.Below(c.Result.Value, c.Limit)
			if within != (c.Status == check.Pass) {
				t.Errorf("%s: %+v", p.Name, c)
			}
		}
	}
}

// A slender block drawn at 30° has the arm and the moment of the same block drawn square.
func TestOverturningFollowsTheBuildingsOwnAxes(t *testing.T) {
	p := repeated(grid([]float64{0, 4}, []float64{0, 5, 10, 15}), 6)
	want := assess(t, p).check(e030.RuleOverturning).Result.Value
	for _, plan := range p.Plans {
		for i, c := range plan.Columns {
			plan.Columns[i].At, plan.Columns[i].Angle = c.At.Rotate(30), 30
		}
		for i, b := range plan.Beams {
			plan.Beams[i].From, plan.Beams[i].To = b.From.Rotate(30), b.To.Rotate(30)
		}
		for i, corner := range plan.Slabs[0].Outline {
			plan.Slabs[0].Outline[i] = corner.Rotate(30)
		}
	}
	expect.Relative(t, "safety factor", assess(t, p).check(e030.RuleOverturning).Result.Value, want, 1e-4)
}
