package edit

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/layout"
)

// dual returns three storeys on axes at x = 0, 5, 10, 15 and y = 0, 4, 8, with an L of walls of 1.2 m in each corner.
func dual() *model.Project {
	b := starter.Usual()
	b.Spans, b.Storeys = model.XY[[]float64]{X: []float64{5, 5, 5}, Y: []float64{4, 4}}, 3
	sizes, err := starter.FirstSizes(b)
	if err != nil {
		panic(err)
	}
	return starter.Build(b, sizes)
}

func same[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s: got %+v; want %+v", what, got, want)
	}
}

func shapes(plan *model.Plan, s layout.Selection) []model.Polygon {
	var list []model.Polygon
	for _, m := range s {
		list = append(list, m.Shape(plan))
	}
	return list
}

func at(t *testing.T, plan *model.Plan, part model.Part, shape ...model.Point) layout.Member {
	t.Helper()
	m, found := layout.Find(plan, part, shape)
	if !found {
		t.Fatalf("there is no %s at %v", part, shape)
	}
	return m
}

func TestPickingAndBoxing(t *testing.T) {
	p := dual()
	plan := &p.Plans[0]
	parts := func(s layout.Selection) (list []model.Part) {
		for _, m := range s {
			list = append(list, m.Part)
		}
		return list
	}
	same(t, "on a wall", parts(Under(p, plan, model.Point{0.6, 0.05}, 0.01)), []model.Part{model.PartWall, model.PartBeam, model.PartSlab})
	same(t, "near a beam", parts(Under(p, plan, model.Point{7, -0.3}, 0.35)), []model.Part{model.PartBeam})
	same(t, "outside", len(Under(p, plan, model.Point{7, -0.3}, 0.05)), 0)
	box := Inside(plan, model.Point{11, 5}, model.Point{4, -1})
	same(t, "a bay's columns, beams and slab", []int{len(box.Only(model.PartColumn)), len(box.Only(model.PartBeam)), len(box)}, []int{4, 4, 9})
	same(t, "alike", len(layout.Selection{{Part: model.PartWall, Index: 0}}.Alike(plan)), 8)
	layout.Delete(plan, box)
	same(t, "after deleting", len(Inside(plan, model.Point{11, 5}, model.Point{4, -1})), 0)
	same(t, "what is left", len(layout.All(plan)), len(layout.All(&p.Plans[1]))-9)
}

func TestCopiesAreWholeSeparateAndNotDoubled(t *testing.T) {
	plan := &dual().Plans[0]
	beam := at(t, plan, model.PartBeam, model.Point{10, 0}, model.Point{15, 0})
	plan.Beams[beam.Index].Pinned, plan.Beams[beam.Index].Dead = []model.End{model.To}, 7
	want := plan.Beams[beam.Index]
	want.From, want.To = model.Point{15, 0}, model.Point{20, 0}

	added := Copy(plan, Inside(plan, model.Point{9, -1}, model.Point{16, 5}), model.Point{5, 0}, 2)
	same(t, "new beams: the one between two bays is there once", len(added.Only(model.PartBeam)), 6)
	copied := &plan.Beams[at(t, plan, model.PartBeam, want.From, want.To).Index]
	same(t, "the copy", *copied, want)
	copied.Pinned[0] = model.From
	same(t, "the original's pins", plan.Beams[beam.Index].Pinned, []model.End{model.To})

	piers := map[string]int{}
	for _, wall := range plan.Walls {
		piers[wall.Pier]++
	}
	same(t, "piers", piers, map[string]int{"P1": 2, "P2": 2, "P3": 2, "P4": 2, "P2 (2)": 2, "P2 (3)": 2})
}

func TestAMirroredColumnHasTheMirroredOutline(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		shape := rapid.SampledFrom([]model.Shape{model.Rect, model.Tee, model.Ell}).Draw(t, "shape")
		d := model.Direction(rapid.IntRange(0, 1).Draw(t, "direction"))
		p := &model.Project{Sections: []model.Section{{Name: "S", Shape: shape, B: 0.9, H: 0.6, Web: 0.2, Flange: 0.3}}}
		plan := &model.Plan{Columns: []model.Column{{At: model.Point{1, 2}, Section: "S", Angle: float64(rapid.IntRange(-360, 360).Draw(t, "angle"))}}}
		column := layout.Member{Part: model.PartColumn, Index: 0}
		before := column.Outline(p, plan)
		Mirror(p, plan, layout.Selection{column}, d, 5)
		after := column.Outline(p, plan)
		for _, corner := range before {
			if corner[d] = 10 - corner[d]; !slices.ContainsFunc(after, corner.Near) {
				t.Fatalf("%v lacks %v", after, corner)
			}
		}
		if Mirror(p, plan, layout.Selection{column}, d, 5); plan.Columns[0].Section != "S" {
			t.Fatalf("mirroring twice gave section %q", plan.Columns[0].Section)
		}
	})
}

func TestAMirroredBuildingHasTheSamePeriods(t *testing.T) {
	p := dual()
	for i := range p.Plans {
		layout.Delete(&p.Plans[i], layout.Selection{{Part: model.PartWall, Index: 0}, {Part: model.PartWall, Index: 5}})
	}
	before, err := study.Analyze(p)
	if err != nil {
		t.Fatal(err)
	}
	for i := range p.Plans {
		Mirror(p, &p.Plans[i], layout.All(&p.Plans[i]), model.X, 20)
	}
	after, err := study.Analyze(p)
	if err != nil {
		t.Fatal(err)
	}
	if math.Abs(after.Modes[0].Period/before.Modes[0].Period-1) > 1e-6 || math.Abs(after.Storeys[0].CentreOfRigidity[0]+before.Storeys[0].CentreOfRigidity[0]-40) > 1e-4 {
		t.Errorf("%+v became %+v", before.Storeys[0], after.Storeys[0])
	}
}

func TestDrawingFillsOnlyWhatIsFree(t *testing.T) {
	p := &model.Project{Plans: []model.Plan{{Name: "A"}}}
	plan := &p.Plans[0]
	pen := NewPen(p, plan)
	pen.Draw(p, plan, model.PartColumn, model.Polygon{{4, 0}}, model.Polygon{{4, 0}})
	pen.Draw(p, plan, model.PartBeam, model.Polygon{{8, 0}, {6, 0}})
	drawn := pen.Draw(p, plan, model.PartBeam, model.Polygon{{0, 0}, {10, 0}}, model.Polygon{{3, 3}, {3, 3}})
	same(t, "beams", shapes(plan, drawn), []model.Polygon{{{0, 0}, {4, 0}}, {{4, 0}, {6, 0}}, {{8, 0}, {10, 0}}})
	same(t, "columns", len(plan.Columns), 1)
	same(t, "an X of braces", len(pen.Draw(p, plan, model.PartBrace, model.Polygon{{0, 0}, {4, 0}}, model.Polygon{{4, 0}, {0, 0}})), 2)

	pen.Draw(p, plan, model.PartSlab, layout.Rectangle(model.Point{}, model.Point{10, 4}), layout.Rectangle(model.Point{4, 9}, model.Point{}), layout.Rectangle(model.Point{}, model.Point{5, 0}))
	same(t, "slabs", len(plan.Slabs), 2)
	same(t, "the L's second leg", plan.Slabs[1].Outline.Area(), 20)
	same(t, "sections", Sections.Names(p), []string{"C40x40", "V30x60", "HSS 150x6"})
	same(t, "materials", Materials.Names(p), []string{"f'c 210", "A36"})
}

func TestARoofKeepsItsOwnLoads(t *testing.T) {
	p := dual()
	floor, roof := &p.Plans[0], &p.Plans[1]
	same(t, "uniform", IsUniform(p, floor), true)
	want := roof.Slabs[0]
	want.Outline = layout.Rectangle(model.Point{15, 0}, model.Point{17, 4})
	NewPen(p, floor).For(p, roof).Draw(p, roof, model.PartSlab, want.Outline)
	same(t, "the new slab", roof.Slabs[len(roof.Slabs)-1], want)
	roof.Walls[0].Thickness = 0.15
	same(t, "uniform with a thinner wall", IsUniform(p, floor), false)
	AddRooftop(p, "Tank")
	same(t, "siblings", [][]string{Siblings(p, floor.Name), Siblings(p, "Tank")}, [][]string{{starter.RoofPlan}, nil})
}

func TestSnapping(t *testing.T) {
	s := Snapper{Grid: layout.Grid{{0, 4.75}, {0, 3}}, Shapes: []model.Polygon{{{1.33, 1.5}, {3, 1.5}}}, Reach: 0.2, Step: 0.1}
	for from, want := range map[model.Point]model.Point{
		{4.7, 2.9}: {4.75, 3}, {1.4, 1.4}: {1.33, 1.5}, {3.52, 0.1}: {3.55, 0}, {2.04, 1.64}: {2, 1.5}, {0.93, 0.77}: {0.9, 0.8},
	} {
		same(t, "snapped", s.Snap(from), want)
	}
}

func TestTypedPoints(t *testing.T) {
	grid := layout.Grid{{0, 4.75}, {0, 3}}
	for _, text := range []string{"A1 b2", "a-1, B-2", "0 0; 4,75 3", "(0, 0) (4.75, 3)", "A1 4.75 3", FormatPoints(model.Polygon{{0, 0}, {4.75, 3}})} {
		points, _ := grid.ParsePoints(text)
		same(t, text, points, model.Polygon{{0, 0}, {4.75, 3}})
	}
	for text, want := range map[string]string{"A1 C1": "C1", "A3": "A3", "5,4": "5,4", "1 A1 2": "A1", "NaN 0": "NaN"} {
		_, unread := grid.ParsePoints(text)
		same(t, text, unread, want)
	}
	same(t, "axes", []string{layout.AxisName(model.X, 25), layout.AxisName(model.X, 27), layout.AxisName(model.Y, 27)}, []string{"Z", "AB", "28"})
}
