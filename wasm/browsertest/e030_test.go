//go:build !js

package browsertest

import (
	"encoding/json"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

// referenceDrift returns the largest spectral drift that the independent solver found.
func (p *tab) referenceDrift(name string) (largest float64) {
	p.t.Helper()
	var expected struct {
		Result struct {
			Spectral map[string]struct{ Storeys []struct{ Drift float64 } }
		}
	}
	if err := json.Unmarshal(p.readFile(filepath.Join(root, "testdata", "reference", name+".expected.json")), &expected); err != nil {
		p.t.Fatal(err)
	}
	for _, direction := range expected.Result.Spectral {
		for _, storey := range direction.Storeys {
			largest = max(largest, storey.Drift)
		}
	}
	return largest
}

func (p *tab) wantDrift(want float64) {
	p.t.Helper()
	p.waitText("#verdict-drift", strconv.FormatFloat(want, 'f', 5, 64))
}

func TestAChangeOfZoneGivesTheRightDrift(t *testing.T) {
	p := open(t)
	p.openFile(referencePath("frame-l-8"))
	inZone3 := p.referenceDrift("frame-l-8")
	p.wantDrift(inZone3)

	p.goTo("site")
	p.click("#site-zone-2")
	// The zone changes Z and S alone. Vs30 = 300 m/s lies a third of the way along the ranges of S3.
	inZone2 := inZone3 * 0.25 * (1.30 + 0.10/3) / (0.35 * (1.15 + 0.05/3))
	p.wantDrift(inZone2)
	p.goTo("results")
	p.waitText("#check-e030-drift-X", "= "+strconv.FormatFloat(inZone2, 'f', 5, 64))
	p.shots("results-checks")
	p.click("#results-tab-drifts")
	p.waitText("#drifts-table-X", strconv.FormatFloat(inZone2, 'f', 5, 64))
}

func TestRemovingAWallFailsTheBuildingAndSaysWhy(t *testing.T) {
	p := open(t)
	p.openFile(referencePath("dual-10"))
	p.waitText("#verdict-drift", "0.00")
	p.clickAt(p.surveyPlan().at(0, 7.5))
	p.click("#delete")
	p.waitText("#verdict-status", "No cumple")

	p.goTo("results")
	for _, reason := range []string{"No cumple Deriva en Y", "≤ 0.007", "51, tabla 14", "Δ/h = 0.75·R", "Agregue o alargue placas"} {
		p.waitText("#check-e030-drift-Y", reason)
	}
	p.shot("results-without-a-wall")
	p.click("#undo")
	p.waitText("#check-e030-drift-Y", "Cumple Deriva en Y")
}

func TestASiteFromItsPlaceAndItsLayers(t *testing.T) {
	p := open(t)
	p.goTo("site")
	p.typeOver("#site-place", "jaen")
	p.waitText("#site-place-0", "Jaén")
	p.shot("site-search")
	p.click("#site-place-0")
	p.waitText("#site-z", "0.25")

	p.choose("#site-soil", "S3")
	p.click("#site-edition-2018")
	p.waitText("#site-profile", "S2")
	p.click("#site-confirm")
	p.click("#site-edition-2026")
	p.waitText("#site-soil-doubt", "Se tomó S3")
	p.shot("site-doubt")
	p.click("#site-confirm-S4")
	p.click("#site-zone-4")
	p.waitText("#verdict-cause", "S4")

	// A published profile, whose Vs30 is 395.4 m/s.
	p.click("#site-to-study")
	p.paste("#site-layers-paste", "3\t240\n7\t370\n20\t450")
	p.waitText("#check-e030-soil", "Vs30 = 395")
	p.waitText("#site-s", "1.077")
	p.click("#check-e030-soil-summary")
	p.shots("site-layers")

	p.choose("#site-category", "A2")
	p.waitText("#check-e030-sitePeriod", "Sin verificar")
	p.click("#site-tab-system")
	p.choose("#site-declare-mass", "irregular")
	p.waitText("#check-e030-restrictions", "no admite ninguna irregularidad")
	p.waitText("#check-e030-restrictions", "25.1, tabla 13")
	p.waitText("#verdict-status", "No cumple")
}

func TestForcesAsDiagramsAndTables(t *testing.T) {
	p := open(t)
	p.openFile(referencePath("frame-3"))
	p.goTo("forces")
	p.shots("forces-envelope")
	p.choose("#forces-load", "dead")
	p.choose("#forces-line", "1")
	p.settle()
	p.waitText("#forces-elevation-title", "Eje 2")
	// OpenSees gives 3.903 tonf·m in the middle of this frame's middle beam.
	if drawing := string(p.readFile(p.download("#forces-elevation-svg"))); !strings.Contains(drawing, ">3.90<") {
		t.Error("the elevation lacks the moment at mid-span")
	}
	p.clickAt(p.box("#forces-elevation").at(0.55, 0.63))
	p.waitText("#forces-dialog-title", "Viga B2–C2, piso 1")
	p.waitText("#forces-member-table", "3.00 Carga muerta CM")
	p.waitText("#forces-member-table", " 3.90 ")
	p.shot("forces-member")
	p.click("#forces-dialog-close")

	p.click("#forces-tab-solid")
	p.wait("#forces-scene")
	p.shots("forces-solid")
	p.click("#forces-tab-reactions")
	p.waitText("#reactions-table", " 52.96 ")
	p.click("#forces-tab-members")
	p.choose("#forces-load", "all")
	p.settle()
	p.waitText("#forces-table", "± SV")
	p.click("#forces-vertical")
	p.settle()
	const sections, readings = 3 * (12*2 + 17*3), 2 + 6 + 9
	if rows := strings.Count(string(p.readFile(p.download("#forces-table-csv"))), "\n"); rows != 1+sections*readings {
		t.Errorf("the table has %d rows", rows)
	}
}
