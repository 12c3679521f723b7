//go:build !js

package browsertest

import (
	"encoding/csv"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
)

// savedTable downloads a table and returns its cells.
func (p *tab) savedTable(id string) [][]string {
	p.t.Helper()
	p.settle()
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(string(p.readFile(p.download(id+"-csv"))), "\ufeff"))).ReadAll()
	if err != nil {
		p.t.Fatal(err)
	}
	return rows
}

// wantCompared checks the cells that follow a label in the table of main results.
func (p *tab) wantCompared(label string, column int, want, tolerance float64) {
	p.t.Helper()
	rows := p.savedTable("#compare-figures")
	row := rows[slices.IndexFunc(rows, func(row []string) bool { return strings.HasPrefix(row[0], label) })]
	if got, err := strconv.ParseFloat(row[column], 64); err != nil || math.Abs(got-want) > tolerance {
		p.t.Errorf("%q: want %g in column %d", row, want, column)
	}
}

func TestUsualComparisonsTakeTwoClicksAndReopenFromALink(t *testing.T) {
	p := open(t)
	p.openFile(referencePath("dual-10"))
	p.goTo("compare")
	p.shot("compare-empty")
	p.click("#compare-preset-asce")
	p.waitText("#compare-verdicts", "ASCE 7-16 agrietada")
	// Within the tolerance of the independent solver's period.
	p.wantCompared("Periodo X", 1, 0.785, 0.04*0.785)
	cracked, _ := study.InScenario(p.project(), "ASCE 7-16 agrietada")
	native, err := study.Analyze(cracked)
	if err != nil || native.ASCE7 == nil || cracked.IsGross() {
		t.Fatal("the scenario is not ASCE's on cracked sections", err)
	}
	p.wantCompared("Desplazamiento del techo X", 2, 100*native.Digest(cracked).X.Displacement, 1e-6)
	p.shots("compare-summary")
	for _, tab := range []struct{ id, table, says string }{
		{"storeys", "#compare-drift-table-Y", "Δ"}, {"modes", "#compare-mass-rz", "E.030 bruta"},
		{"standards", "#compare-parameters", "Ω0 = 2.5"},
	} {
		p.click("#compare-tab-" + tab.id)
		p.settle()
		p.waitText(tab.table, tab.says)
		p.shot("compare-" + tab.id)
	}

	p.click("#compare-preset-editions")
	p.settle()
	// Vs30 = 450 m/s in zone 4: TP is 0.6 s in 2018, and 0.5 s in 2026.
	p.waitText("#compare-parameters", "TP = 0.600 s, TL = 2.000 s TP = 0.500 s, TL = 2.250 s")
	p.click("#compare-tab-summary")
	p.wantCompared("Cortante estático X", 3, 100*(0.5/0.6-1), 1e-6)

	visitor := newProfile(t).visit(p.link())
	visitor.settle()
	if got, want := visitor.text("#compare-figures"), p.text("#compare-figures"); got != want || strings.Contains(got, "ASCE") {
		t.Errorf("the link shows\n%s\nand not\n%s", got, want)
	}
}

func TestAScenarioIsMadeAndFollowsItsBase(t *testing.T) {
	p := open(t)
	p.openFile(referencePath("frame-3"))
	p.goTo("compare")
	p.click("#scenario-new")
	p.fill("#scenario-name", "<b>Loreto|")
	p.choose("#change-add", "spectrum")
	p.paste("#spectrum-text", "T\tSa\n0\t0,1\n1\t0,1\n0,5\t0,1")
	p.choose("#spectrum-unit", "g")
	p.waitText("#spectrum-dialog", "línea 4")
	p.typeOver("#spectrum-text", "")
	p.paste("#spectrum-text", "T\tSa\n0\t0,1\n3\t0,1")
	p.typeOver("#spectrum-r", "8")
	p.shot("compare-spectrum-dialog")
	p.click("#spectrum-use")
	p.choose("#change-add", "storeys")
	p.fill("#change-storeys", "1")
	p.waitText("#compare-verdicts", "<b>Loreto|")
	p.waitText("#compare-verdicts", "bajo un espectro propio (no es el resultado de la norma)")
	p.choose("#change-add", "size")
	p.choose("#change-add", "stiffness")
	p.settle()
	p.shots("compare-editor")

	// One storey under a flat spectrum has V = Sa·U·P but for its twist, and the base's category is its own too.
	shearOverWeight := func() float64 {
		rows := p.savedTable("#compare-figures")
		value := func(label string) float64 {
			number, _ := strconv.ParseFloat(rows[slices.IndexFunc(rows, func(row []string) bool { return strings.HasPrefix(row[0], label) })][2], 64)
			return number
		}
		return value("Cortante dinámico sin escalar X") / value("Peso")
	}
	common := shearOverWeight()
	p.goTo("site")
	p.choose("#site-category", "B")
	p.goTo("compare")
	if important := shearOverWeight(); math.Abs(common/0.1-1) > 0.05 || math.Abs(important/0.13-1) > 0.05 {
		t.Errorf("V/P is %g, and %g in category B", common, important)
	}

	p.choose("#change-add", "section")
	p.click("#change-stiffness-remove")
	p.click("#scenario-copy")
	if s := p.project().Scenarios; len(s) != 2 || s[1].Name != "<b>Loreto| (2)" || s[1].Stiffness != nil || len(s[1].Sections) != 1 {
		t.Errorf("the file holds %+v", s)
	}
	p.click("#scenario-delete")
	p.click("#scenario-0-edit")
	p.click("#scenario-delete")
	p.wait("#compare-preset-editions")
}

func TestASCEOnTheSitePage(t *testing.T) {
	p := open(t)
	p.openFile(referencePath("frame-l-8"))
	p.goTo("site")
	p.click("#site-standard-asce7-16")
	p.choose("#asce-source", "mapped")
	p.fill("#asce-ss", "1,77")
	p.fill("#asce-s1", "0.6")
	p.choose("#site-stiffness", "aci318-19")
	p.waitText("#asce-sds-used", "1.18")
	p.waitText("#asce-sd1-used", "0.68")
	p.waitText("#verdict-seismic", "ASCE 7-16")
	p.settle()
	p.shots("site-asce")
	p.choose("#asce-class", "E")
	p.waitText("#verdict-cause", "estudio de sitio")
	p.click("#undo")
	// No page may take E.030's results for granted.
	for _, id := range eval[[]string](p, `Array.from(document.querySelectorAll("nav [id^=nav-]"), (e) => e.id.slice(4))`) {
		p.goTo(id)
	}
	p.goTo("results")
	p.shot("results-asce")
	p.click("#results-tab-regularity")
	p.waitText("#amplifications-table-Y", "Ax")
	p.shot("results-asce-regularity")
}

// sweepCajamarca sets up the published study's 72 variants through the page.
func sweepCajamarca(p *tab) {
	p.openFile(referencePath("cajamarca-10"))
	p.goTo("compare")
	p.click("#compare-mode-sweep")
	p.shot("sweep-empty")
	p.click("#sweep-start-storeys")
	p.fill("#parameter-0-values", "5-10")
	p.choose("#parameter-add", "size")
	p.fill("#parameter-1-values", "90x90 125x65 65x125")
	p.choose("#parameter-add", "stiffness")
	p.choose("#parameter-add", "walls")
}

func TestASweepRunsStopsResumesAndExports(t *testing.T) {
	p := open(t)
	sweepCajamarca(p)
	p.click("#sweep-progress-cancel")
	p.waitText(".comparison", "de 72 variantes")
	p.click("#sweep-resume")
	p.waitText("#sweep-total", "72")
	rows := p.savedTable("#sweep-table")
	period := slices.Index(rows[0], "Primer periodo (s)")
	// ETABS gave 0.285 s for five storeys on 90 × 90 columns, and 0.705 s for ten on 65 × 125.
	for row, want := range map[int]float64{1: 0.285, 69: 0.705} {
		if got, _ := strconv.ParseFloat(rows[row][period], 64); len(rows) != 73 || math.Abs(got/want-1) > 0.05 {
			t.Errorf("of %d rows, row %d is %q", len(rows), row, rows[row])
		}
	}
	p.shots("sweep")

	for _, i := range []int{3, 2, 1} {
		p.click(fmt.Sprintf("#parameter-%d-remove", i))
	}
	p.fill("#parameter-0-values", "2 3")
	p.choose("#parameter-add", "vs30")
	p.fill("#parameter-1-values", "150 400")
	p.choose("#parameter-add", "standard")
	p.choose("#parameter-add", "zone")
	for _, zone := range []int{0, 1, 2} {
		p.click(fmt.Sprintf("#parameter-3-%d", zone))
	}
	p.choose("#sweep-metric", "driftX")
	p.choose("#sweep-axis", "2")
	p.waitText("#sweep-total", "12")
	// Soft soil in zone 4 needs a site study under 2026.
	p.waitText("#sweep-broken", "2")
	p.waitText("#sweep-table", "Sin resultado. Sitio")
	p.shots("sweep-failures")
	if sweep := p.project().Sweep; len(sweep.Parameters) != 4 || sweep.Parameters[2].Options[2].Standard != model.StandardASCE7 {
		t.Errorf("the file holds %+v", sweep)
	}
}

// BenchmarkSweep times 72 variants from an edit to the painted table, and the longest wait for a frame meanwhile.
func BenchmarkSweep(b *testing.B) {
	p := open(b)
	sweepCajamarca(p)
	p.settle()
	var times []float64
	longestFrame := 0.0
	for b.Loop() {
		p.click("#parameter-3-remove")
		p.settle()
		measured := eval[[2]float64](p, `new Promise((done) => {
			const start = performance.now(), menu = document.querySelector("#parameter-add");
			let last = start, longest = 0;
			menu.value = "walls";
			menu.dispatchEvent(new Event("change", {bubbles: true}));
			requestAnimationFrame(function frame() {
				const now = performance.now();
				longest = Math.max(longest, now - last);
				last = now;
				if (document.querySelector("#sweep-total")?.textContent === "72") done([now - start, longest]);
				else requestAnimationFrame(frame);
			});
		})`)
		times, longestFrame = append(times, measured[0]), max(longestFrame, measured[1])
	}
	reportMedian(b, times)
	b.ReportMetric(longestFrame, "ms-longest-frame")
}
