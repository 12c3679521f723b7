package edit_test

import (
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/internal/layout"
	"github.com/deriva-sismo/deriva/web/internal/edit"
)

// withScenario is a frame of four storeys and two bays of 5 m each way, with a scenario "s".
func withScenario(s model.Scenario) *model.Project {
	p := fixture.Grid(4, 2, 2)
	p.Plans[0].Walls, p.Grid = nil, model.Grid{X: []float64{0, 5, 10}, Y: []float64{0, 5, 10}}
	s.Name, p.E030.System = "s", model.XY[model.System]{}
	p.Scenarios = []model.Scenario{s}
	return p
}

type fataler interface{ Fatal(...any) }

func drawIn(t fataler, p *model.Project, change func(*model.Project)) {
	if err := edit.InScenario(p, "s", change); err != nil {
		t.Fatal(err)
	}
}

func seen(t fataler, p *model.Project) (*model.Project, model.Problems) {
	shown, problems := study.InScenario(p, "s")
	if shown == nil {
		t.Fatal(problems)
	}
	return shown, problems
}

func addWall(p *model.Project) {
	p.Plans[0].Walls = append(p.Plans[0].Walls, model.Wall{To: model.Point{2, 0}, Thickness: 0.2, Material: p.Materials[0].Name})
}

// anyEdit is one of the editor's, at random.
func anyEdit(t *rapid.T) func(*model.Project) {
	n := rapid.IntRange(0, 99).Draw(t, "n")
	plan := func(p *model.Project) *model.Plan { return &p.Plans[n%len(p.Plans)] }
	some := func(p *model.Project) layout.Selection {
		return layout.All(plan(p)).Where(func(m layout.Member) bool { return (m.Index+n)%(2+n%5) == 0 })
	}
	edits := []func(*model.Project){
		addWall,
		func(p *model.Project) { layout.Delete(plan(p), some(p)) },
		func(p *model.Project) { edit.Move(plan(p), some(p), model.Point{float64(n%3) * 2.5, 5}) },
		func(p *model.Project) { edit.Copy(plan(p), some(p), model.Point{5, 0}, 1) },
		func(p *model.Project) { edit.MoveAxis(p, model.X, 1, 3+float64(n%4)) },
		func(p *model.Project) { edit.SetStoreyCount(p, 1+n%7) },
		func(p *model.Project) { edit.SetBasements(p, n%len(p.Storeys)%2) },
		func(p *model.Project) { edit.AddRooftop(p, "tank") },
		func(p *model.Project) { edit.GiveOwnPlan(p, n%len(p.Storeys), "own") },
		func(p *model.Project) { p.Storeys[n%len(p.Storeys)].Height += 0.5 },
		func(p *model.Project) { edit.ChangeSection(p, n%2, func(s *model.Section) { s.H += 0.1 }) },
		func(p *model.Project) { edit.Sections.Add(p, p.Sections[0]) },
		func(p *model.Project) { edit.Sections.Rename(p, 0, edit.FreeName("X", edit.Sections.Names(p))) },
		func(p *model.Project) { edit.Plans.Rename(p, 0, edit.FreeName("X", edit.Plans.Names(p))) },
		func(p *model.Project) { edit.Materials.Rename(p, 0, edit.FreeName("X", edit.Materials.Names(p))) },
		func(p *model.Project) { plan(p).Tied, p.RigidZone = !plan(p).Tied, float64(n%2) },
		func(p *model.Project) { p.Stiffness.Beam, p.IgnoreInfill = 0.5, true },
	}
	return edits[rapid.IntRange(0, len(edits)-1).Draw(t, "edit")]
}

func TestAScenarioKeepsExactlyWhatIsDrawnAndTheBaseNothing(t *testing.T) {
	starts := []model.Scenario{{}, {Storeys: 6, StoreyHeight: 2.8}, {Sizes: []model.SectionSize{{Section: "C", B: 0.5, H: 0.6}}, WithoutWalls: true}}
	rapid.Check(t, func(t *rapid.T) {
		p := withScenario(rapid.SampledFrom(starts).Draw(t, "start"))
		base := model.Clone(p)
		for range rapid.IntRange(1, 8).Draw(t, "edits") {
			change := anyEdit(t)
			want, _ := seen(t, p)
			change(want)
			drawIn(t, p, change)
			got, _ := seen(t, fixture.Must(model.Decode(fixture.Must(model.Encode(p)))))
			if got, want := fixture.Must(model.Encode(got)), fixture.Must(model.Encode(want)); !slices.Equal(got, want) {
				t.Fatalf("got\n%s\nwant\n%s", got, want)
			}
		}
		if base.Scenarios = p.Scenarios; !reflect.DeepEqual(p, base) {
			t.Fatal("the base has changed")
		}
	})
}

func TestAnEditThatIsTakenBackLeavesNoDrawing(t *testing.T) {
	p := withScenario(model.Scenario{})
	drawIn(t, p, func(p *model.Project) { addWall(p); edit.SetStoreyCount(p, 6) })
	if s := p.Scenarios[0]; s.Storeys != 6 || len(s.Drawn.Storeys) > 0 {
		t.Errorf("six storeys are kept as %d and %v", s.Storeys, s.Drawn.Storeys)
	}
	drawIn(t, p, func(p *model.Project) { p.Plans[0].Walls = nil; edit.SetStoreyCount(p, 4) })
	if !reflect.DeepEqual(p.Scenarios[0], model.Scenario{Name: "s"}) {
		t.Errorf("%+v", p.Scenarios[0])
	}
}

func TestTheBaseReachesAScenarioWhereItDidNotDraw(t *testing.T) {
	p := withScenario(model.Scenario{})
	drawIn(t, p, func(p *model.Project) {
		addWall(p)
		p.Plans[0].Slabs[0].Live, p.Plans[0].Columns[0].Angle, p.Storeys[3].Height = 4, 45, 4
		edit.Sections.Rename(p, 0, "big")
		p.Sections[0].B = 1.2
	})
	p.Plans[0].Slabs[0].Dead, p.Plans[0].Slabs[0].Live, p.Storeys[0].Height, p.Sections[0].H = 7, 3, 5, 0.3
	p.Plans[0].Columns = append(p.Plans[0].Columns, model.Column{At: model.Point{2.5, 10}, Section: "C"})
	edit.Materials.Rename(p, 0, "f'c 280")
	edit.Plans.Rename(p, 0, "typical")
	edit.Sections.Rename(p, 0, "C1")
	edit.SetStoreyCount(p, 6)
	edit.MoveAxis(p, model.X, 0, -1)

	s, problems := seen(t, p)
	plan := s.Plan("typical")
	for what, pair := range map[string][2]any{
		"problems": {len(problems), 0},
		"slab":     {[2]float64{plan.Slabs[0].Dead, plan.Slabs[0].Live}, [2]float64{7, 4}},
		"wall":     {plan.Walls, []model.Wall{{From: model.Point{-1, 0}, To: model.Point{1, 0}, Thickness: 0.2, Material: "f'c 280"}}},
		"columns": {[]model.Column{plan.Columns[0], plan.Columns[len(plan.Columns)-1]},
			[]model.Column{{At: model.Point{-1, 0}, Section: "big", Angle: 45}, {At: model.Point{2.5, 10}, Section: "big"}}},
		"section":    {s.Sections[0], model.Section{Name: "big", Material: "f'c 280", Shape: model.Rect, B: 1.2, H: 0.9}},
		"elevations": {s.Elevations(), []float64{5, 8, 11, 14, 17, 21}},
	} {
		if !reflect.DeepEqual(pair[0], pair[1]) {
			t.Errorf("%s: got %v, want %v", what, pair[0], pair[1])
		}
	}
}

func TestWhereBothDrawTheScenarioWinsAndALostMemberIsNamed(t *testing.T) {
	p := withScenario(model.Scenario{})
	drawIn(t, p, func(p *model.Project) { addWall(p); p.Plans[0].Columns[4].Angle = 30 })
	addWall(p)
	p.Plans[0].Walls[0].Thickness = 0.4
	p.Plans[0].Columns = slices.Delete(p.Plans[0].Columns, 4, 5)
	s, problems := seen(t, p)
	if plan := s.Plans[0]; len(plan.Walls) != 1 || plan.Walls[0].Thickness != 0.2 || len(plan.Columns) != 9 {
		t.Errorf("walls %v, and %d columns", plan.Walls, len(plan.Columns))
	}
	if len(problems) != 1 || problems[0].Severity != model.Warning || !slices.Equal(problems[0].Place.At, []model.Point{{5, 5}}) {
		t.Errorf("%+v", problems)
	}
}

func TestAScenarioThatCannotBeAppliedIsNotDrawnOn(t *testing.T) {
	p := withScenario(model.Scenario{Sections: []model.Swap{{From: "C", To: "gone"}}})
	before := model.Clone(p)
	if err := edit.InScenario(p, "s", addWall); !model.ProblemsOf(err).Has(study.MissingPart) || !reflect.DeepEqual(p, before) {
		t.Errorf("%v, %+v", err, p.Scenarios)
	}
}
