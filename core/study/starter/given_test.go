package starter

import (
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/verdict"
	"github.com/deriva-sismo/deriva/internal/expect"
)

func TestWhatIsGivenIsBuiltAsItIs(t *testing.T) {
	b, none, live := Usual(), 0.0, 3.0
	b.Storeys = 12
	b.Given = Given{
		Inner: [2]float64{0.25, 0.6}, Edge: [2]float64{0.35, 0.25}, Beams: model.XY[[2]float64]{X: [2]float64{0.2, 0.3}, Y: [2]float64{0.25, 0.75}},
		WallLength: model.XY[float64]{X: 4.55, Y: 0.9}, WallThickness: 0.15, SlabSpan: model.AlongX, SlabDepth: 0.17, Partitions: &none, Live: &live,
	}
	first, last := refined(t, b)
	if first.MeetsDrift() || last.Sizes != first.Sizes {
		t.Fatalf("a building with a drift of %g went from %+v to %+v", first.Result.Summary.Drift, first.Sizes, last.Sizes)
	}
	p := Build(b, last.Sizes)
	var names []string
	for _, section := range p.Sections {
		names = append(names, section.Name)
	}
	if want := []string{"C35x25", "C25x60", "V20x30", "V25x75"}; !slices.Equal(names, want) {
		t.Errorf("the sections are %v, not %v", names, want)
	}
	for _, wall := range p.Plans[0].Walls {
		if length := Tidy(wall.From.Distance(wall.To)); wall.Thickness != 0.15 || length != 4.55 && length != 0.9 {
			t.Errorf("%+v", wall)
		}
	}
	slab := p.Plans[0].Slabs[0]
	expect.Absolute(t, "ribs of 17 cm and finishes, in kgf/m²", slab.Dead/kgfPerM2, 280+100, 1e-9)
	if slab.Live != live || slab.Span != model.AlongX {
		t.Errorf("%+v", slab)
	}
}

func TestOnlyWhatIsNotGivenIsResized(t *testing.T) {
	b := Usual()
	b.System, b.Given.Edge = model.RCFrame, [2]float64{0.4, 0.45}
	first, last := refined(t, b)
	if last.Sizes.Edge.Sides() != b.Given.Edge || last.Sizes.Inner.Side <= first.Sizes.Inner.Side || !last.MeetsDrift() {
		t.Errorf("%+v with %+v", last.Result.Summary, last.Sizes)
	}
}

func TestWhatCannotBeBuiltAsGivenIsRefused(t *testing.T) {
	for kind, given := range map[model.Kind]Given{
		WallsTooLong: {WallLength: model.XY[float64]{Y: 6.3}}, UnlistedRibs: {SlabDepth: 0.22}, model.NotPositive: {Edge: [2]float64{0.3, 0}},
	} {
		b := Usual()
		b.Given = given
		if _, err := FirstSizes(b); !model.ProblemsOf(err).Has(kind) {
			t.Errorf("%+v gave %v", given, err)
		}
	}
}

func TestBasementsAreWalledAllRoundAndLeaveTheSystemToTheStoreysAbove(t *testing.T) {
	for _, omitted := range [][]Bay{nil, {{2, 2}, {3, 2}}} {
		b := Usual()
		b.Storeys, b.Basements, b.BasementHeight, b.Omitted = 3, 2, 3.2, omitted
		_, last := refined(t, b)
		p := Build(b, last.Sizes)
		if lowest := p.Storeys[0]; len(p.Storeys) != 5 || p.Basements != 2 || lowest.Name != "-2" || lowest.Height != 3.2 {
			t.Fatalf("%d basements among %+v", p.Basements, p.Storeys)
		}
		length := 0.0
		for _, wall := range p.Plan(p.Storeys[1].Plan).Walls {
			length += wall.From.Distance(wall.To)
		}
		expect.Absolute(t, "the retaining walls' length", length, 2*(20+12.5), 1e-9)
		if !last.Result.Summary.Passes || last.System(model.X) != model.RCDual || last.WallShare(model.X) >= 0.7 {
			t.Errorf("%+v as %s, with %g in its walls", last.Result.Summary, last.System(model.X), last.WallShare(model.X))
		}
	}
}

func TestTheUsualBuildingPassesTheWholeVerdict(t *testing.T) {
	_, last := refined(t, Usual())
	whole, err := verdict.Of(new(study.Session), Build(Usual(), last.Sizes))
	if err != nil {
		t.Fatal(err)
	}
	if whole.Status != verdict.Pass {
		t.Errorf("it is %s with %+v", whole.Status, last.Sizes)
	}
}
