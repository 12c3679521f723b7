//go:build !js

package browsertest

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

// flatSpectrum is the same elastic Sa at every period.
func flatSpectrum(sa float64) *model.Spectrum {
	return &model.Spectrum{Periods: []float64{0, 10}, Sa: []float64{sa, sa}, U: 1, R: 1}
}

func TestChosenMembersAreComparedAndReachTheReport(t *testing.T) {
	project := fixture.Building("frame-3")
	project.Spectrum = flatSpectrum(0.4)
	project.Scenarios = []model.Scenario{{Name: "La mitad", Spectrum: flatSpectrum(0.2)}}
	p := open(t)
	p.resize(1366, 768)
	p.openProject(project)
	p.goTo("compare")
	p.click("#compare-mode-forces")
	p.shot("forces-none-chosen")
	p.choose("#compare-member", "column-4")
	p.waitText("#compare-forces-0", "Columna B2, piso 1")
	p.choose("#compare-member", "beam-0")
	p.waitText("#compare-forces-0", "Viga")
	p.settle()
	p.waitText("#compare-forces-0", "Tiempo-historia ÷ R")
	p.fits("forces-by-method")
	p.click("#compare-pick")
	p.wait("#compare-picker-scene")
	p.shot("forces-picker")
	p.click("#compare-picker-done")

	wantChanges := func(want float64) {
		t.Helper()
		p.settle()
		for _, row := range p.savedTable("#compare-forces-0")[1:] {
			if got, err := strconv.ParseFloat(row[len(row)-1], 64); err != nil || math.Abs(got-want) > 1e-6 {
				t.Errorf("%v does not change by %g%%", row, want)
			}
		}
	}
	// Both spectra are under the minimum shear, so scaling hides that one is half the other.
	p.choose("#compare-forces-columns", "scenarios")
	p.waitText("#compare-forces-scale", "La mitad")
	wantChanges(0)
	p.click("#compare-forces-scaled")
	p.waitText("#compare-forces-scale", "no usar para diseñar")
	wantChanges(-50)
	p.choose("#compare-forces-rows", "loads")
	p.waitText("#compare-forces-0", "U2: 1.25 CM + 1.25 CV + SX + SV")
	p.fits("forces-by-load")
	p.choose("#compare-forces-rows", "storeys")
	p.wait("#compare-forces-0-change-P")
	wantChanges(-50)
	p.fits("forces-by-storey")
	p.wantInReport("Comparación de fuerzas", "Columna B2 · Sismo, el mayor de SX y SY · Modal espectral · sin escalar: no usar para diseñar")

	p.goTo("forces")
	p.click("#forces-scaled")
	p.waitText("#forces-elevation-title", "sin escalar")
	p.fits("forces-unscaled")
}

func TestALinkToOneMemberStillComparesIt(t *testing.T) {
	project := fixture.Building("dual-10")
	project.Scenarios = []model.Scenario{{Name: "Zona 2", Zone: 2}}
	p := open(t)
	p.openProject(project)
	p.goTo("compare")
	visitor := newProfile(t).visit(p.link() + "&compare.tab=member&compare.storey=2&compare.member=1")
	visitor.resize(1366, 768)
	visitor.waitText("#compare-forces-0", "Zona 2")
	if chosen := visitor.text("#compare-chosen"); !strings.Contains(chosen, "Columna") || !strings.Contains(chosen, "piso 3") {
		t.Errorf("the link chooses %q", chosen)
	}
	visitor.goTo("forces")
	visitor.waitText("#forces-elevation-title", "Eje")
	visitor.shot("forces-tall")
	visitor.click("#forces-tab-solid")
	visitor.wait("#forces-scene")
	visitor.shot("forces-tall-solid")
}
