package main

import (
	"encoding/csv"
	"encoding/json"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
)

// withVariants is a building with scenarios and a sweep. On soil S1, zone 2 has 0.25/0.45 of the forces of zone 4.
func withVariants(t *testing.T) string {
	return building(t, "frame-3", func(p *model.Project) {
		p.Site = model.Site{Zone: 4, Soil: model.S1}
		p.Scenarios = []model.Scenario{{Name: "=inland", Zone: 2}, {Name: "swamp", Soil: model.S4}}
		p.Sweep = &model.Sweep{Parameters: []model.SweepParameter{
			{Name: "zone", Options: []model.Scenario{{Zone: 4}, {Zone: 2}}}, {Name: "soil", Options: []model.Scenario{{Soil: model.S1}, {Soil: model.S4}}}}}
	})
}

func rowsOf(t *testing.T, o outcome) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(o.out, "\ufeff"))).ReadAll()
	if err != nil || len(rows) == 0 {
		t.Fatalf("%v: %+v", err, o)
	}
	return rows
}

func wantNumber(t *testing.T, cell string, want float64) {
	t.Helper()
	if got, err := strconv.ParseFloat(cell, 64); err != nil || math.Abs(got/want-1) > 1e-9 {
		t.Errorf("got %q, want %g", cell, want)
	}
}

func TestCompareWritesDifferences(t *testing.T) {
	o := deriva(withVariants(t), "compare", "-", "", "=inland")
	rows := rowsOf(t, o)
	if !slices.Equal(rows[0], []string{"Result", "Base project", "'=inland", "Δ (%)"}) || o.status != ran {
		t.Errorf("status %d, headings %q", o.status, rows[0])
	}
	shear := rows[slices.IndexFunc(rows, func(row []string) bool { return row[0] == "Static shear X (tonf)" })]
	wantNumber(t, shear[3], 100*(0.25/0.45-1))

	var scenarios []struct {
		X           struct{ StaticShear float64 }
		Differences struct{ X struct{ Drift float64 } }
		Problems    []struct{ Kind string }
	}
	o = deriva(withVariants(t), "compare", "--format", "json", "-")
	if err := json.Unmarshal([]byte(o.out), &scenarios); err != nil || len(scenarios) != 3 {
		t.Fatal(err, o)
	}
	wantNumber(t, shear[1], scenarios[0].X.StaticShear)
	wantNumber(t, shear[3], 100*scenarios[1].Differences.X.Drift)
	if mustHold(t, o.errs, "swamp", "S4"); o.status != failed || len(scenarios[2].Problems) == 0 {
		t.Errorf("a scenario with no result gave status %d", o.status)
	}
}

func TestSweepWritesARowForEveryVariant(t *testing.T) {
	rows := rowsOf(t, deriva(withVariants(t), "sweep", "-"))
	drift := slices.Index(rows[0], "Largest drift X")
	if len(rows) != 5 || rows[3][0] != "2" || rows[3][1] != "S1" {
		t.Fatalf("%q", rows)
	}
	coast, _ := strconv.ParseFloat(rows[1][drift], 64)
	wantNumber(t, rows[3][drift], coast*0.25/0.45)
	mustHold(t, rows[2][2], "No result", "S4")

	var variants []struct {
		Options []string
		X       struct{ Drift float64 }
	}
	if err := json.Unmarshal([]byte(deriva(withVariants(t), "sweep", "-", "--format=json").out), &variants); err != nil || !slices.Equal(variants[2].Options, rows[3][:2]) {
		t.Fatal(err, variants)
	}
	wantNumber(t, rows[3][drift], variants[2].X.Drift)
	mustHold(t, deriva(building(t, "frame-3", nil), "sweep", "-").errs, "no sweep")
}

func TestSweepWritesDifferences(t *testing.T) {
	file := building(t, "frame-3", func(p *model.Project) {
		p.Site = model.Site{Zone: 4, Soil: model.S1}
		p.Sweep = &model.Sweep{Parameters: []model.SweepParameter{
			{Name: "zone", Options: []model.Scenario{{Zone: 4}, {Zone: 2}}}, {Name: "storeys", Options: []model.Scenario{{Storeys: 2}, {Storeys: 3}}}}}
	})
	rows := rowsOf(t, deriva(file, "sweep", "--differences", "driftX", "-"))
	if !slices.Equal(rows[0], []string{"Number of storeys", "4", "2", "Δ (%)"}) || len(rows) != 3 {
		t.Fatalf("%q", rows)
	}
	wantNumber(t, rows[2][3], 100*(0.25/0.45-1))

	var variants []struct {
		Differences *struct{ X struct{ Drift float64 } }
	}
	if err := json.Unmarshal([]byte(deriva(file, "sweep", "-", "--format=json").out), &variants); err != nil || variants[1].Differences != nil {
		t.Fatal(err, variants)
	}
	wantNumber(t, rows[2][3], 100*variants[3].Differences.X.Drift)
	mustHold(t, deriva(file, "sweep", "--differences", "height", "-").errs, "height", "periodX")
}

func TestCompareWritesPairedModes(t *testing.T) {
	rows := rowsOf(t, deriva(withVariants(t), "compare", "--modes", "-", "", "=inland"))
	if twist := rows[3]; twist[0] != "Twist" || twist[3] != "3" || twist[5] != "0" {
		t.Errorf("%q", rows)
	}
}
