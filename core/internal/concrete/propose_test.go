package concrete_test

import (
	"encoding/json"
	"flag"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

// ofSize are the rules that steel cannot meet, and ofStrength those that it may not be enough for.
var (
	ofSize = []check.Rule{
		concrete.RuleShearLimit, concrete.RuleWallShearLimit, concrete.RuleJointShear, concrete.RuleLeastSide, concrete.RuleShortSpan,
		concrete.RuleDiagonals, concrete.RuleSlenderness, concrete.RuleBuckling, concrete.RuleTorsionLimit, concrete.RuleWideBeam, concrete.RuleThickness,
		concrete.RuleWallBuckling, concrete.RuleShearAcross,
	}
	ofStrength = []check.Rule{concrete.RuleFlexure, concrete.RuleDeflection, concrete.RuleInteraction, concrete.RuleFlanged, concrete.RuleOutOfPlane}
)

// mustFit fails on a bar that is out of the concrete, short of its cover or too near another.
func mustFit(t failer, detail *concrete.Detail, r *model.Reinforcement) {
	t.Helper()
	cover := r.FrameCover()
	if detail.Part == model.PartWall {
		cover = r.WebCover()
	}
	for _, s := range detail.Sections {
		for i, bar := range s.Bars {
			for angle := 0.0; angle < 360; angle += 90 {
				skin := bar.At.Add(model.Point{bar.Diameter/2 + cover, 0}.Rotate(angle))
				if !slices.ContainsFunc(s.Pieces, func(piece model.Polygon) bool { return piece.Contains(skin) }) {
					t.Fatalf("%+v: the bar at %v lacks its cover", detail.Member, bar.At)
				}
			}
			for _, other := range s.Bars[:i] {
				if gap := bar.At.Distance(other.At) - (bar.Diameter+other.Diameter)/2; gap < 0.025-1e-9 {
					t.Fatalf("%+v: bars %g apart", detail.Member, gap)
				}
			}
		}
		if s.Steel() > 0.06*s.Area() {
			t.Fatalf("%+v: a ratio of %g", detail.Member, s.Steel()/s.Area())
		}
	}
}

// isFull reports whether a member has over 1 % of steel or, in a beam whose joints allow only thin bars, two layers on each face.
func isFull(detail *concrete.Detail) bool {
	s, levels := detail.Sections[0], map[float64]bool{}
	for _, bar := range s.Bars {
		levels[bar.At[1]] = true
	}
	return detail.Provided > 0.01*s.Area() || detail.Part == model.PartBeam && len(levels) == 4
}

func reopened(t failer, p *model.Project) *model.Project {
	t.Helper()
	data, err := model.Encode(p)
	if err != nil {
		t.Fatal(err)
	}
	opened, err := model.Decode(data)
	if err != nil {
		t.Fatal(err)
	}
	return opened
}

// mustBeSound checks a proposal: it fits, it fails only where the section is too small, and it is the same once saved.
func mustBeSound(t failer, p *model.Project) *concrete.Design {
	t.Helper()
	p = reopened(t, p)
	d, drawn := designed(t, p), map[string]bool{}
	for i, m := range d.Members {
		if m.Status != check.Fail && drawn[m.Groups[0]] {
			continue
		}
		drawn[m.Groups[0]] = true
		detail := d.Detail(i)
		mustFit(t, detail, &d.Reinforcement)
		if _, err := json.Marshal(detail); err != nil {
			t.Fatalf("%+v: %v", m, err)
		}
		failed := slices.DeleteFunc(detail.Checks, func(c check.Check) bool { return c.Status != check.Fail })
		isExcused := slices.ContainsFunc(failed, func(c check.Check) bool {
			return slices.Contains(ofSize, c.Rule) || slices.Contains(ofStrength, c.Rule) && isFull(detail)
		})
		if m.TooSmall != (len(failed) > 0) || m.TooSmall && !isExcused {
			t.Fatalf("%+v fails %+v", m, failed)
		}
	}

	saved := *p
	saved.Reinforcement = d.Reinforcement
	again := designed(t, reopened(t, &saved))
	if again.Summary.Total.Proposed > 0 || again.Problems.Has(concrete.IdleGroup) {
		t.Fatalf("the saved groups miss %d members: %v", again.Summary.Total.Proposed, again.Problems)
	}
	for i, m := range again.Members {
		if was := d.Members[i]; m.Status != was.Status || !reflect.DeepEqual(m.Groups, was.Groups) {
			t.Fatalf("%+v was %+v", m, was)
		}
		expect.Relative(t, "ratio once saved", m.Ratio, d.Members[i].Ratio, 1e-3)
	}
	return d
}

func TestTheReferenceBuildingsGetAFewGroups(t *testing.T) {
	for _, name := range []string{"frame-3", "dual-10", "coupled-walls"} {
		d := mustBeSound(t, fixture.Building(name))
		if r := d.Reinforcement; len(r.Beams) > 10 || len(r.Columns) > 4 || len(r.Walls) > 16 {
			t.Errorf("%s has %d groups of beams, %d of columns and %d of walls", name, len(r.Beams), len(r.Columns), len(r.Walls))
		}
		if total := d.Summary.Total; name == "frame-3" && (!d.Passes || total.Longitudinal > 1.5*total.RequiredSteel) {
			t.Errorf("%s: %+v", name, total)
		}
	}
}

func anyBuilding(t *rapid.T) *model.Project {
	steps := func(name string, least, greatest int, step float64) float64 {
		return float64(rapid.IntRange(least, greatest).Draw(t, name)) * step
	}
	system := rapid.SampledFrom([]model.System{model.RCFrame, model.RCDual, model.RCWalls}).Draw(t, "system")
	p := portal(rapid.IntRange(1, 5).Draw(t, "storeys"), system)
	p.Reinforcement, p.Site.Zone, p.Materials[0].Fc = model.Reinforcement{}, rapid.IntRange(1, 4).Draw(t, "zone"), steps("fc", 3, 5, 70*kgf)
	p.Sections[0] = model.Section{
		Name: "C", Material: "C", Shape: rapid.SampledFrom([]model.Shape{model.Rect, model.Circle, model.Tee, model.Ell}).Draw(t, "shape"),
		B: steps("b", 6, 18, 0.05), H: steps("h", 6, 18, 0.05), Diameter: steps("diameter", 7, 16, 0.05), Web: 0.3, Flange: 0.3,
	}
	if c := &p.Sections[0]; c.Shape == model.Tee || c.Shape == model.Ell {
		c.B, c.H = c.B+0.3, c.H+0.2
	}
	p.Sections[1].B, p.Sections[1].H = steps("width", 5, 10, 0.05), steps("depth", 7, 16, 0.05)

	x, y := steps("x", 7, 14, 0.5), steps("y", 7, 14, 0.5)
	plan := model.Plan{Name: "P", Slabs: []model.Slab{{Outline: model.Polygon{{0, 0}, {2 * x, 0}, {2 * x, y}, {0, y}}, Dead: steps("dead", 4, 9, 0.1*tonf), Live: 0.25 * tonf}}}
	for i := range 6 {
		at := model.Point{float64(i/2) * x, float64(i%2) * y}
		plan.Columns = append(plan.Columns, model.Column{At: at, Section: "C", Angle: steps("angle", 0, 3, 90)})
		if i%2 == 0 {
			plan.Beams = append(plan.Beams, model.Beam{From: at, To: model.Point{at[0], y}, Section: "V"})
		}
	}
	plan.Beams = append(plan.Beams, model.Beam{To: model.Point{2 * x, 0}, Section: "V"}, model.Beam{From: model.Point{0, y}, To: model.Point{2 * x, y}, Section: "V"})
	if system != model.RCFrame { // a straight wall, an ell or a channel
		corners := []model.Point{{1, 1}, {1, y - 1}, {x - 1, y - 1}, {x - 1, 1}}
		thickness, pier := steps("thickness", 3, 6, 0.05), rapid.SampledFrom([]string{"P", ""}).Draw(t, "pier")
		for i := range rapid.IntRange(1, 3).Draw(t, "walls") {
			plan.Walls = append(plan.Walls, model.Wall{From: corners[i], To: corners[i+1], Thickness: thickness, Material: "C", Pier: pier})
		}
	}
	p.Plans[0] = plan
	return p
}

func TestWhateverIsProposedPassesAndFits(t *testing.T) {
	if checks := flag.Lookup("rapid.checks"); checks.Value.String() == checks.DefValue {
		_ = checks.Value.Set("25") // a building takes a tenth of a second
		defer func() { _ = checks.Value.Set(checks.DefValue) }()
	}
	rapid.Check(t, func(t *rapid.T) { mustBeSound(t, anyBuilding(t)) })
}

func TestASectionTooSmallSaysSoAndGetsNoImpossibleSteel(t *testing.T) {
	p := portal(6, model.RCWalls)
	p.Reinforcement = model.Reinforcement{}
	p.Sections[0].B, p.Sections[0].H, p.Sections[1].B, p.Sections[1].H = 0.25, 0.25, 0.2, 0.3
	d := mustBeSound(t, p)
	for _, part := range []model.Part{model.PartColumn, model.PartBeam} {
		if m := detailOf(t, d, 0, part, 0); !m.TooSmall || m.Ratio <= 1 || d.Passes {
			t.Errorf("%+v", m.Member)
		}
	}
}

func TestASectionWithNoRoomForBarsGetsNone(t *testing.T) {
	p := portal(1, model.RCWalls)
	p.Reinforcement, p.Sections[0].B = model.Reinforcement{}, 0.15
	d := mustBeSound(t, p)
	if room := first(t, d.Checks, concrete.RuleRoom); room.Status != check.Fail || room.Place.Name != "C" || d.Passes || len(d.Reinforcement.Columns) > 0 {
		t.Errorf("%+v, with %+v", room, d.Reinforcement.Columns)
	}
}

func TestGivenSteelIsKeptAndTheRestProposed(t *testing.T) {
	p := portal(2, model.RCFrame)
	p.Reinforcement.Columns = nil
	p.Reinforcement.Beams[0].Name, p.Reinforcement.Beams[0].Members = "V-1", []model.Members{{Storeys: []string{"2"}}}
	d := designed(t, p)
	if beams := d.Reinforcement.Beams; !reflect.DeepEqual(beams[0], p.Reinforcement.Beams[0]) || beams[1].Name != "V-2" || d.Summary.Total.Proposed != 12 {
		t.Errorf("%d proposed: %+v", d.Summary.Total.Proposed, beams)
	}
}
