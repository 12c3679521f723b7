package comparison_test

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/internal/overlay"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
)

var english = i18n.Locale{Lang: i18n.English, Units: model.KNM}

// shearBuilding has equal storeys of 100 t, on soil S1 of zone 4.
func shearBuilding(storeys int, kx, ky float64) *model.Project {
	p := model.New("test")
	p.Site = model.Site{Zone: 4, Soil: model.S1}
	p.E030 = model.E030{Edition: model.Edition2018, Category: model.CategoryC, System: model.XY[model.System]{X: model.RCFrame, Y: model.RCFrame}}
	for i := range storeys {
		p.Storeys = append(p.Storeys, model.Storey{Name: strconv.Itoa(i + 1), Height: 3, Weight: 100 * model.Gravity, Stiffness: [2]float64{kx, ky}})
	}
	return p
}

// period is that of its j-th mode along a direction: ω = 2·√(k/m)·sin((2j − 1)π / (4n + 2)).
func period(storeys int, k float64, j int) float64 {
	return math.Pi / (math.Sqrt(k/100) * math.Sin(float64(2*j-1)*math.Pi/float64(4*storeys+2)))
}

func compared(projects ...*model.Project) (c comparison.Comparison) {
	for i, p := range projects {
		r := fixture.Must(study.Analyze(p))
		c.Entries = append(c.Entries, comparison.Entry{Name: strconv.Itoa(i), Result: r, Digest: r.Digest(p)})
	}
	return c
}

func swept(p *model.Project, parameters ...model.SweepParameter) comparison.Sweep {
	p.Sweep = &model.Sweep{Parameters: parameters}
	var session study.Session
	var variants []study.Variant
	for _, choice := range fixture.Must(study.Choices(p)) {
		variants = append(variants, session.Variant(p, choice))
	}
	return comparison.SweepOf(p, variants)
}

func number(cell string) float64 { return fixture.Must(strconv.ParseFloat(cell, 64)) }

func drawn(name string, p *model.Project, change func(*model.Project)) model.Scenario {
	edited := model.Clone(p)
	change(edited)
	return model.Scenario{Name: name, Drawn: overlay.Between(model.Clone(p), edited)}
}

func TestModesArePairedByShapeBetweenBuildingsOfDifferentHeights(t *testing.T) {
	rows := compared(shearBuilding(5, 1e5, 1.5e5), shearBuilding(9, 3e5, 2e5)).Modes(english)[0].Cells(english)
	for i, want := range []struct {
		label, theirs string
		j             int
		k, otherK     float64
	}{
		{"Sway along X", "2", 1, 1e5, 3e5}, {"Sway along Y", "1", 1, 1.5e5, 2e5},
		{"Sway along X (no. 2)", "4", 2, 1e5, 3e5}, {"Sway along Y (no. 2)", "3", 2, 1.5e5, 2e5},
	} {
		row := rows[i+1]
		if row[0] != want.label || row[1] != strconv.Itoa(i+1) || row[3] != want.theirs {
			t.Errorf("got %q, want %+v", row, want)
		}
		expect.Relative(t, want.label, number(row[4]), period(9, want.otherK, want.j), 1e-9)
		expect.Relative(t, "its Δ", number(row[5]), 100*(period(9, want.otherK, want.j)/period(5, want.k, want.j)-1), 1e-9)
	}
}

func TestAModeLikeNoOtherIsLeftUnpaired(t *testing.T) {
	c := compared(shearBuilding(3, 1e5, 1.5e5), shearBuilding(1, 1e5, 1.5e5))
	if paired := comparison.PairedModes(c.Entries[0].Result, c.Entries[1].Result); len(paired) != 2 {
		t.Errorf("%+v", paired)
	}
}

// Walls along y through the centre stiffen y alone, so the twist, which was the third mode, comes before it.
func TestTwistIsNotSetAgainstASway(t *testing.T) {
	frame := fixture.Building("frame-3")
	walled := model.Clone(frame)
	for i, plan := range walled.Plans {
		var centres model.Polygon
		for _, column := range plan.Columns {
			centres = append(centres, column.At)
		}
		low, high := centres.Bounds()
		x := (low[0] + high[0]) / 2
		walled.Plans[i].Walls = []model.Wall{{From: model.Point{x, low[1]}, To: model.Point{x, high[1]}, Thickness: 0.2, Material: frame.Materials[0].Name}}
	}
	c := compared(frame, walled)
	before, after := c.Entries[0].Result, c.Entries[1].Result
	twist := comparison.PairedModes(before, after)[2]
	if twist.Reference != 3 || twist.Number != 2 || before.Modes[2].Ratio.RZ < 0.6 || after.Modes[1].Ratio.RZ < 0.6 {
		t.Errorf("%+v pairs %+v with %+v", twist, before.Modes[2].Ratio, after.Modes[twist.Number-1].Ratio)
	}
}

// Four times the stiffness halves the period, at any height.
func TestDifferencesHaveStoreysDownAndScenariosAcross(t *testing.T) {
	p := shearBuilding(3, 1e5, 9e5)
	p.Scenarios = []model.Scenario{drawn("stiff", p, func(p *model.Project) { p.Storeys = shearBuilding(3, 4e5, 9e5).Storeys })}
	sweep := swept(p, model.SweepParameter{Name: "zone", Options: []model.Scenario{{Zone: 4}, {Zone: 2}}},
		model.SweepParameter{Name: study.ScenarioParameter, Options: []model.Scenario{{}, {Name: "stiff"}}},
		model.SweepParameter{Name: "storeys", Options: []model.Scenario{{Storeys: 2}, {Storeys: 4}, {Storeys: 6}}})
	m := comparison.MetricOf("periodX")
	rows := sweep.Differences(english, m).Cells(english)
	if want := []string{"Zone", "Number of storeys", "Base project (s)", "stiff (s)", "Δ (%)"}; !slices.Equal(rows[0], want) || len(rows) != 7 {
		t.Fatalf("%q", rows)
	}
	for i, row := range rows[1:] {
		expect.Relative(t, "period", number(row[2]), period(2+2*(i%3), 1e5, 1), 1e-9)
		expect.Relative(t, "Δ", number(row[4]), -50, 1e-9)
	}
	sweep.Against = 1
	ch := sweep.DifferenceChart(english, m)
	if len(ch.Series) != 2 || len(ch.Notes) > 0 {
		t.Fatalf("%+v", ch)
	}
	expect.Relative(t, "the base against the stiff one", ch.Series[1].Y[2], 1, 1e-9)

	sweep.SweepLayout = model.SweepLayout{}
	rows = sweep.Differences(english, comparison.MetricOf("staticX")).Cells(english)
	expect.Relative(t, "zone 2 against zone 4, down one list", number(rows[2][4]), 100*(0.25/0.45-1), 1e-9)
}

// The sway along y is the second mode of one storey and the fourth of three, only because more modes along x come before it.
func TestASweepDoesNotFlagAModeThatOnlyHigherOnesPass(t *testing.T) {
	sweep := swept(shearBuilding(3, 1e5, 3e6), model.SweepParameter{Name: "storeys", Options: []model.Scenario{{Storeys: 1}, {Storeys: 3}}})
	if notes := sweep.Chart(english, comparison.MetricOf("periodY")).Notes; len(notes) > 0 || sweep.Variants[1].MainModes.Y.Number != 4 {
		t.Errorf("%+v, %+v", notes, sweep.Variants[1].MainModes)
	}
}

func TestASweepFlagsAPeriodWhoseModeSwaps(t *testing.T) {
	p := shearBuilding(3, 1e5, 2e5)
	stiff := drawn("stiff", p, func(p *model.Project) { p.Storeys = shearBuilding(3, 4e5, 2e5).Storeys })
	sweep := swept(p, model.SweepParameter{Name: "kind", Options: []model.Scenario{{Name: "soft"}, stiff}})
	m := comparison.MetricOf("periodX")
	for _, rows := range [][][]string{sweep.Table(english, m).Cells(english), sweep.Differences(english, m).Cells(english)} {
		last := len(rows[0]) - 1
		if strings.Contains(rows[1][last], "mode") || !strings.Contains(rows[2][last], "the main one along X goes from 1 to 2") {
			t.Errorf("%q", rows)
		}
	}
	if notes := sweep.Chart(english, m).Notes; len(notes) != 1 || notes[0].X != 2 || notes[0].Label != "mode 2" {
		t.Errorf("%+v", notes)
	}
}

// A light storey that is tuned to the one under it splits their mode in two, each with about half the mass.
func TestAPeriodThatIsOneOfTwoIsFlagged(t *testing.T) {
	p := shearBuilding(2, 1e5, 1e5)
	p.Storeys[1].Weight, p.Storeys[1].Stiffness[model.X] = model.Gravity, 1e3
	warnings := compared(p, shearBuilding(8, 1e5, 1e5)).CoupledModes(english)
	if len(warnings) != 1 || !strings.Contains(warnings[0], "“0”: Along X, mode 1 shares the mass with mode 3") {
		t.Errorf("%q", warnings)
	}
}

func TestChartsOfChange(t *testing.T) {
	inland := shearBuilding(3, 1e5, 2e5)
	inland.Site.Zone = 2
	c := compared(shearBuilding(3, 1e5, 2e5), inland)
	bars := c.ChangeChart(english, model.X).Series[0].Y
	expect.Absolute(t, "period", bars[0], 0, 1e-12)
	profile := c.ProfileChangeChart(english, comparison.Reading{Profile: comparison.Displacements, Direction: model.Y}).Series[0].X
	for _, change := range slices.Concat(bars[1:], profile) {
		expect.Relative(t, "what goes with Z", change, 0.25/0.45-1, 1e-9)
	}
}

func TestADrawingIsDescribed(t *testing.T) {
	p := fixture.Grid(2, 2, 2)
	s := drawn("s", p, func(p *model.Project) {
		plan := &p.Plans[0]
		plan.Walls = append(plan.Walls, model.Wall{To: model.Point{2, 0}}, model.Wall{To: model.Point{0, 2}})
		plan.Columns, plan.Slabs[1].Live, p.Sections[1].H, p.Storeys[0].Height = plan.Columns[1:], 5, 0.8, 4
	})
	want := "Dibujo: 1 columna eliminada, 2 placas agregadas, 1 losa modificada, sección «V» modificada, piso «1» modificado"
	if got := comparison.Describe(i18n.Locale{Lang: i18n.Spanish}, s); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
