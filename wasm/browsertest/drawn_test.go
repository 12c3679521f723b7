//go:build !js

package browsertest

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
)

func TestWallsDrawnInAScenarioLeaveTheBaseAlone(t *testing.T) {
	p := open(t)
	p.resize(1366, 768)
	p.openFile(referencePath("frame-3"))
	base := p.project()
	p.goTo("compare")
	p.click("#scenario-draw-new")
	p.waitText("#scenario-banner", "cambia solo este escenario")
	p.settle()
	plan, columns := p.surveyPlan(), base.Plans[0].Columns
	low, high := model.Polygon{columns[0].At, columns[len(columns)-1].At}.Bounds()
	for _, x := range []float64{low[0], high[0]} {
		p.click("#tool-wall")
		p.clickAt(plan.at(x, low[1]))
		p.clickAt(plan.at(x, high[1]))
		p.click("#tool-select")
	}
	p.settle()
	p.shot("drawn-editor")
	wallsOf := func(p *tab) int {
		t.Helper()
		saved := p.project()
		drawn, _ := study.InScenario(saved, "Escenario 1")
		if saved.Scenarios, saved.Sweep = nil, nil; drawn == nil || !reflect.DeepEqual(saved, base) {
			t.Fatalf("the base has changed, or the scenario is lost: %+v", saved)
		}
		return len(drawn.Plans[0].Walls)
	}
	walls := wallsOf(p)
	p.click("#undo")
	if fewer := wallsOf(p); walls < 2 || 2*fewer != walls {
		t.Errorf("%d walls were drawn, and undoing one side leaves %d", walls, fewer)
	}
	p.click("#redo")
	p.reload()
	if visitor := newProfile(t).visit(p.link()); wallsOf(p) != walls || wallsOf(visitor) != walls {
		t.Error("the reloaded page or the link lost the walls")
	}

	p.goTo("site")
	p.waitText("#scenario-banner", "cambia el proyecto base")
	p.shot("drawn-site")
	p.click("#scenario-banner-compare")
	p.click("#scenario-0-edit")
	p.fill("#scenario-name", "Sistema dual con placas")
	p.waitText("#scenario-0", fmt.Sprintf("Dibujo: %d placas agregadas", walls))
	for _, tab := range []string{"summary", "changes", "storeys", "modes"} {
		p.click("#compare-tab-" + tab)
		p.settle()
		p.shot("drawn-" + tab)
	}
	// Walls along y shorten that period most, so that mode goes behind the sway along x.
	rows := p.savedTable("#compare-periods")
	y := rows[slices.IndexFunc(rows, func(row []string) bool { return row[0] == "Traslación en Y" })]
	if change, _ := strconv.ParseFloat(y[5], 64); y[3] == "1" || change > -50 {
		t.Errorf("%q", y)
	}

	p.click("#compare-mode-sweep")
	p.click("#sweep-start-storeys")
	p.choose("#parameter-add", "scenario")
	p.choose("#parameter-add", "stiffness")
	p.waitText("#sweep-total", "20")
	p.choose("#sweep-metric", "periodY")
	p.shot("drawn-sweep")
	p.click("#sweep-tab-differences")
	p.choose("#sweep-only-2", "0")
	p.choose("#sweep-metric", "driftY")
	p.shot("drawn-differences")
	p.choose("#sweep-metric", "periodY")
	p.choose("#sweep-against", "1")
	three := p.savedTable("#sweep-differences")[3]
	frame, _ := strconv.ParseFloat(y[2], 64)
	dual, _ := strconv.ParseFloat(y[4], 64)
	if got, _ := strconv.ParseFloat(three[2], 64); three[0] != "3" || math.Abs(got-100*(frame/dual-1)) > 1e-6 {
		t.Errorf("three storeys give %q, and the comparison %q", three, y)
	}
	p.choose("#sweep-only-2", "")
	p.shot("drawn-differences-all")
	if layout := p.project().Sweep.Layout; layout == nil || *layout != (model.SweepLayout{Across: 1, Against: 1}) {
		t.Errorf("the file keeps the layout as %+v", layout)
	}
}

func TestADuplicatedPlanIsDrawnOnBeforeItIsAssigned(t *testing.T) {
	p := open(t)
	p.resize(1366, 768)
	p.openFile(referencePath("frame-3"))
	p.click("#building-tab-storeys")
	p.click("#plans-0-duplicate")
	p.click("#building-tab-plan")
	p.choose("#plan-storey", "-3")
	plan := p.surveyPlan()
	p.click("#tool-wall")
	p.clickAt(plan.at(0, 0))
	p.clickAt(plan.at(0, 4))
	p.click("#tool-select")
	p.waitText("#inspector", "Ningún piso usa esta planta")
	p.shot("drawn-spare")
	if plans := p.project().Plans; len(plans[0].Walls)+len(plans[1].Walls) > 0 || len(plans[2].Walls) != 1 {
		t.Errorf("the walls are %v, %v and %v", plans[0].Walls, plans[1].Walls, plans[2].Walls)
	}
}
