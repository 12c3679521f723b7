//go:build !js

package browsertest

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp/kb"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
)

func TestAnLShapedDualBuildingFromNothing(t *testing.T) {
	p := open(t)
	p.goTo("new")
	p.click("#new-start-grid")
	p.fill("#new-spans-x", "3x5")
	p.fill("#new-spans-y", "4,5 4.5 4")
	p.fill("#new-storeys", "3")
	p.click("#new-create")
	p.waitText("#inspector", "La planta está vacía")
	empty, plan := p.project(), p.surveyPlan()
	p.shots("building-empty")

	for _, tool := range []string{"column", "beam", "slab"} {
		p.click("#tool-" + tool)
		p.drag(plan.at(0.1, -0.1), plan.at(15.1, 4.6))
		p.drag(plan.at(0.1, -0.1), plan.at(5.1, 13.1))
	}
	p.press("p")
	p.drag(plan.at(0, 13), plan.at(1.2, 13))
	p.clickAt(plan.at(15, 0))
	p.clickAt(plan.at(15, 1.2))
	p.press(kb.Escape)
	p.fill("#plan-points", "A1 1,2 0")
	p.fill("#plan-points", "A1 0 1.2")
	p.hover(plan.at(5, 9))
	p.shot("building-drawing")

	p.click("#tool-select")
	p.clickAt(plan.at(10, 0))
	p.fill("#member-column-section-b", "55")
	p.fill("#member-column-section-h", "55")
	p.clickAt(plan.at(7.5, 0))
	p.fill("#member-beam-section-h", "60")
	p.settle()
	p.shots("building-l")

	built, verdict := p.project(), p.text("#verdict")
	for i := range built.Plans {
		p.wantCensus(&built.Plans[i], "12 columns, 16 beams, 4 walls, 2 slabs")
	}
	result, err := study.Analyze(built)
	if err != nil {
		t.Fatal(err)
	}
	if got := result.E030.Detected.System; got.X != model.RCDual || got.Y != model.RCDual || !strings.Contains(verdict, "Cumple") {
		t.Errorf("the system is %v, and the verdict %q", got, verdict)
	}
	if floor, roof := built.Plans[0].Slabs[0], built.Plans[1].Slabs[0]; floor.Roof || !roof.Roof || roof.Live >= floor.Live {
		t.Errorf("the floor is %+v and the roof %+v", floor, roof)
	}

	const edits = 13
	p.click("#plan")
	p.press(strings.Repeat("z", edits), kb.ModifierCtrl)
	if !p.has("#undo:disabled") || !reflect.DeepEqual(p.project(), empty) {
		t.Error("undoing every edit did not lead back to the empty grid")
	}
	p.press(strings.Repeat("y", edits), kb.ModifierCtrl)
	p.reload()
	if !reflect.DeepEqual(p.project(), built) {
		t.Error("another building came back after reloading")
	}
	visitor := newProfile(t).visit(p.link())
	if got := visitor.text("#verdict"); got != verdict || !reflect.DeepEqual(visitor.project(), built) {
		t.Errorf("the link gives %q, and the author has %q", got, verdict)
	}
}

func TestNewGivesASoundBuildingAndShowsItsArithmetic(t *testing.T) {
	p := open(t)
	p.goTo("new")
	p.settle()
	p.audit("new")
	p.typeOver("#new-spans-x", "4.8 cuatro")
	p.waitText("#new-spans-x-hint", "«cuatro»")
	p.fill("#new-spans-x", "3x4.8")
	p.fill("#new-spans-y", "4.9 4.7")
	p.fill("#new-storeys", "10")
	// The published first sizes of the building in Cajamarca.
	p.waitText("#new-sizes", "= 2438 cm²")
	p.waitText("#new-sizes", "= 1600 cm²")
	p.fill("#new-storeys", "4")
	p.typeOver("#new-place", "chota")
	p.click("#new-place-0")
	p.click("#new-bay-2-1")
	p.settle()
	p.waitText("#new-verdict", "Cumple")
	p.shots("new")
	p.click("#new-create")
	p.wait("#plan")
	p.waitText("#verdict-status", "Cumple")
	if made := p.project(); len(made.Storeys) != 4 || len(made.Plans[0].Slabs) != 5 || made.Site.Zone != 2 {
		t.Errorf("made %d storeys with %s in zone %d", len(made.Storeys), census(&made.Plans[0]), made.Site.Zone)
	}

	p.goTo("examples")
	p.audit("examples")
	p.shots("examples")
	p.click("#example-storeys")
	p.waitText("#verdict", "0.618")
}

func TestSelectMoveCopyMirrorAndDelete(t *testing.T) {
	p := open(t)
	p.shots("building")
	first, plan := p.project(), p.surveyPlan()
	centres := p.text("#plan-centres")

	for _, wall := range [][2]float64{{18, 0}, {19, 1}, {19, 12.5}, {18, 13.5}} {
		p.clickAt(plan.at(wall[0], wall[1]), kb.ModifierShift)
	}
	p.waitText("#inspector", "4 placas")
	p.fill("#member-wall-thickness", "40")
	p.settle()
	p.shots("building-walls")
	if p.text("#plan-centres") == centres {
		t.Error("thicker walls on one side left the centres where they were")
	}
	p.click("#delete")
	p.drag(plan.at(-0.8, -0.8), plan.at(2.5, 14.2))
	p.click("#selected-wall-summary")
	p.click("#only-wall")
	p.click("#arrange-summary")
	p.click("#mirror-copy")
	for i, got := range p.project().Plans {
		for _, want := range first.Plans[i].Walls {
			if !slices.ContainsFunc(got.Walls, func(w model.Wall) bool {
				return w.From == want.From && w.To == want.To && w.Thickness == want.Thickness
			}) {
				t.Errorf("plan %s lacks the mirrored wall %v", got.Name, want)
			}
		}
	}

	// A column moved into a bay, on the top storey alone, stands on nothing.
	p.choose("#plan-storey", "5")
	p.choose("#plan-scope", "false")
	p.drag(plan.at(5, 5), plan.at(2.5, 2.5))
	p.waitText("#building-problems", "columna en (2.5, 2.5): no se apoya en nada")
	p.choose("#plan-storey", "0")
	p.click("#problem-1")
	p.waitText("#member-x", "2.5")
	p.shots("building-problem")
	p.fill("#step-x", "2,5")
	p.fill("#step-y", "2.5")
	p.click("#move")
	p.waitText("#verdict-status", "Cumple")

	// Axis C is dragged by its letter, which stands above the balcony.
	letter := plan.at(9.5, 15)
	letter.Y -= 45
	p.drag(letter, point{letter.X + plan.scale, letter.Y})
	p.waitText("#axis-at", "10.5")
	moved := p.project()
	if !slices.ContainsFunc(moved.Plans[0].Columns, func(c model.Column) bool { return c.At == model.Point{10.5, 5} }) || moved.Validate().Err() != nil {
		t.Errorf("the columns did not follow their axis: %v", moved.Plans[0].Columns)
	}
	p.click("#undo")
	p.waitText("#axis-at", "9.5")

	p.choose("#building-scene-only", "3")
	p.painted()
	p.clickAt(p.box("#building-scene").at(0.5, 0.5))
	p.wait("#delete")
	if storey := p.text("#plan-storey"); storey != "2" {
		t.Errorf("a member of the third storey, picked in 3D, led to the storey of index %s", storey)
	}
}

func TestThePlanIsEditedByKeyboardAlone(t *testing.T) {
	p := open(t)
	p.openFile(referencePath("frame-3"))
	before := p.project().Plans[0]
	p.click("#tool-select")
	p.press(kb.ArrowRight + kb.Enter)
	p.waitText("#inspector", "Columna A1")
	p.press(kb.ArrowRight, kb.ModifierShift)
	p.waitText("#member-x", "0.1")
	p.press(kb.Delete + "c" + kb.Enter + "p" + kb.Enter + kb.ArrowRight + kb.ArrowRight + kb.Enter + kb.Escape)
	after := p.project().Plans[0]
	if len(after.Columns) != len(before.Columns) || after.Columns[len(after.Columns)-1].At != (model.Point{}) || len(after.Walls) != 1 {
		t.Errorf("the plan has %s: %v", census(&after), after.Columns)
	}
}

func TestThePlanIsEditedByTouch(t *testing.T) {
	p := open(t)
	p.resize(phoneWidth, phoneHeight)
	call(p, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{Enabled: true})
	plan := p.surveyPlan()
	p.touch("touchStart", plan.at(5.3, 5.2))
	p.touch("touchEnd")
	p.waitText("#inspector", "Columna B2")
	p.planReadout()
	p.touch("touchStart", plan.at(5, 5))
	for _, y := range []float64{4, 3, 2.5} {
		p.touch("touchMove", plan.at(5, y))
	}
	p.touch("touchEnd")
	p.waitText("#member-y", "2.5")

	// What was typed goes to the column that it was typed for, not to the one tapped next.
	p.typeOver("#member-y", "3")
	plan = p.surveyPlan()
	p.touch("touchStart", plan.at(14, 5))
	p.touch("touchEnd")
	p.waitText("#inspector", "Columna D2")
	p.planReadout()

	p.touch("touchStart", plan.at(8, 7), plan.at(12, 7))
	p.touch("touchMove", plan.at(7, 7), plan.at(13, 7))
	p.touch("touchMove", plan.at(6, 7), plan.at(14, 7))
	p.touch("touchEnd")
	if zoomed := p.surveyPlan(); math.Abs(zoomed.scale/plan.scale-2) > 0.05 {
		t.Errorf("fingers spread twice as far zoomed by %.2f", zoomed.scale/plan.scale)
	}
	if columns := p.project().Plans[0].Columns; columns[4].At != (model.Point{5, 3}) || columns[6].At != (model.Point{14, 5}) {
		t.Errorf("the columns are at %v", columns)
	}
}

func TestTypingKeepsFocusAndDigitsWhileResultsUpdate(t *testing.T) {
	p := open(t)
	p.clickAt(p.surveyPlan().at(2.5, 2))
	p.shots("building-slab")
	p.typeOver("#member-slab-live", "")
	const text = "0,2050"
	for i := range text {
		p.press(text[i : i+1])
		if i%2 == 1 {
			p.settle()
		}
		if got, focus := p.text("#member-slab-live"), eval[string](p, "document.activeElement.id"); got != text[:i+1] || focus != "member-slab-live" {
			t.Fatalf("after typing %q the field holds %q and the focus is on %q", text[:i+1], got, focus)
		}
	}
	p.press(kb.Enter)
	if plans := p.project().Plans; math.Abs(plans[0].Slabs[0].Live/model.Gravity-0.205) > 1e-12 || math.Abs(plans[1].Slabs[0].Live/model.Gravity-0.1) > 1e-12 {
		t.Errorf("the floor carries %g and the roof %g kN/m²", plans[0].Slabs[0].Live, plans[1].Slabs[0].Live)
	}
}

func TestTablesCataloguesAndStoreys(t *testing.T) {
	p := open(t)
	p.click("#building-tab-tables")
	p.click("#table-brace")
	p.paste("#braces-paste", "X1\tY1\tX2\tY2\n5\t0\t9,5\t0\n14\t0\t9,5\t0\n")
	p.click("#table-infill")
	p.paste("#infills-paste", "5\t13.5\t9.5\t13.5\t23")
	p.click("#table-column")
	p.paste("#columns-0-0", "5\t0\tC99")
	p.waitText("#notices", "No se pegó nada")

	p.click("#building-tab-sections")
	p.choose("#section-shape", "ell")
	p.fill("#section-b", "70")
	p.click("#section-modifiers-summary")
	p.fill("#modifier-ib", "0,7")
	p.click("#section-delete")
	p.waitText("#notices", "«C70x55» está en uso")
	p.shots("building-sections")
	p.click("#building-tab-materials")
	p.fill("#material-fc", "210")
	p.waitText("#material-e", "217371")
	p.click("#building-tab-storeys")
	p.fill("#storey-count", "8")
	p.fill("#basements", "1")
	p.fill("#rigid-zone", "0,75")
	p.click("#add-rooftop")
	for _, drawn := range [][2]string{{"column", "B2 C2 B3 C3"}, {"beam", "B2 C2 C3 B3 B2"}, {"slab", "B2 C3"}} {
		p.click("#tool-" + drawn[0])
		p.fill("#plan-points", drawn[1])
	}
	p.settle()

	got := p.project()
	p.wantCensus(got.Plan("Típica"), "16 columns, 41 beams, 8 walls, 16 slabs, 1 openings, 2 braces, 1 infills")
	p.wantCensus(got.Plan("Caseta"), "4 columns, 4 beams, 1 slabs")
	if _, err := study.Analyze(got); err != nil || len(got.Storeys) != 9 || got.Storeys[7].Plan != "Azotea" || got.Basements != 1 || got.RigidZone != 0.75 ||
		got.Sections[0].Material != "f'c 210" || got.Material(got.Plans[0].Infills[0].Material).Kind != model.Masonry {
		t.Errorf("%v: %+v, %+v", err, got.Storeys, got.Materials)
	}
	if m := got.Sections[0].Modifiers; m == nil || m.IB != 0.7 || m.IH != 1 {
		t.Errorf("the section's modifiers are %+v", m)
	}
	p.choose("#plan-storey", "1")
	p.click("#tool-select")
	p.click("#panes-plan")
	p.shot("building-plan-alone")

	plan := p.surveyPlan()
	p.clickAt(plan.at(5, 5))
	p.choose("#member-column-pinned", "both")
	p.clickAt(plan.at(18, 13.5))
	p.fill("#member-wall-stiffness", "0,5")
	typical := p.project().Plan("Típica")
	if !slices.ContainsFunc(typical.Columns, func(c model.Column) bool { return c.At == model.Point{5, 5} && len(c.Pinned) == 2 }) ||
		!slices.ContainsFunc(typical.Walls, func(w model.Wall) bool { return w.Stiffness == 0.5 }) {
		t.Errorf("the pins or the stiffness were not kept: %+v, %+v", typical.Columns, typical.Walls)
	}
}

// The study's ten storeys give T = 0.6185 s along y.
func TestTheCajamarcaStoreyModelIsPastedFromETABS(t *testing.T) {
	p := open(t)
	p.goTo("new")
	p.click("#new-start-storeys")
	p.fill("#new-height", "3")
	p.click("#new-create")
	p.waitText("#verdict-status", "Sin resultado")
	weights, stiffnesses := "Piso\tPeso (tonf)\n", "TABLE: Story Stiffness\nStory\tOutput Case\tStiff X\tStiff Y\n\t\ttonf/cm\ttonf/cm\n"
	names := strings.Fields("Story10 Story9 Story8 Story7 Story6 Story5 Story4 Story3 Story2 Story1")
	for i, k := range strings.Fields("1270.812 2002.606 2237.030 2331.964 2385.485 2438.499 2520.718 2690.488 3176.048 6158.668") {
		weights += names[i] + "\t" + []string{"449.774", "657.681"}[min(i, 1)] + "\n"
		stiffnesses += names[i] + "\tSX\t" + k + "\t0\n" + names[i] + "\tSY\t0\t" + k + "\n"
	}
	p.paste("#storey-table", weights)
	p.click("#storey-table-apply")
	p.paste("#storey-table", stiffnesses)
	p.waitText("#storey-table-found", "en tonf/cm")
	p.shots("storey-model-paste")
	p.click("#storey-table-apply")
	p.waitText("#verdict", "0.618")
	p.audit("storey model")
	p.shots("storey-model")
	result, err := study.Analyze(p.project())
	if err != nil || math.Abs(result.Summary.Period.Y-0.6185) > 5e-5 {
		t.Errorf("%v, %+v", err, result)
	}
}
