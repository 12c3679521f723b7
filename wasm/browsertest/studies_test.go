//go:build !js

package browsertest

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/internal/expect"
)

// Each study here follows one of docs/tutorials.md, from "Nuevo" to the Word file.

func TestStudyOfThreeMethods(t *testing.T) {
	s := startTutorial(t)
	s.fill("#new-name", "Chota")
	s.click("#new-edition-2018", "#new-zone-2")
	s.choose("#new-soil", "S3", "#new-use", "classrooms")
	s.fill("#new-spans-x", "6x4.25", "#new-spans-y", "5.5 3 5.5", "#new-height", "3.2", "#new-first-height", "5.65")
	s.sections("70x75", "30x70")
	s.fill("#new-walls-x", "1.9", "#new-walls-y", "2.1", "#new-wall-thickness", "25", "#new-slab-depth", "20", "#new-finishes", "0.22")
	s.create()
	s.choose("#plan-storey", "4")
	s.fill("#storey-height", "5.51")
	s.click("#building-tab-storeys")
	s.fill("#rigid-zone", "0")
	s.addRecords()
	s.click("#records-tab-scale")
	s.page.settle()
	s.click("#records-scale")
	s.page.waitText("#check-e030-historyScaling summary", "Cumple")

	s.goTo("compare")
	s.click("#compare-mode-forces")
	s.choose("#compare-member", "wall-0")
	s.headline("#compare-forces-0")
	s.page.shot("methods-wall")

	s.goTo("records")
	s.click("#records-tab-history", "#records-view-reduced", "#records-quantity-shear")
	s.picture("methods", "#records-methods")
	methods := s.headline("#records-methods")
	static, spectral := methods.at("Cortante basal X", "Estático"), methods.at("Cortante basal X", "Espectral")
	expect.Relative(t, "the study's static shear", static, 466.35, 0.02)
	expect.Relative(t, "the study's spectral shear", spectral, 417.42, 0.10)
	// Scaling leaves the records at or over the spectrum.
	if history := methods.at("Cortante basal X", "T-H reducido"); history < 0.8*spectral {
		t.Errorf("the time history gives %g, and the spectrum %g", history, spectral)
	}
	s.handIn("Análisis tiempo-historia")
}

func TestStudyOfPeriods(t *testing.T) {
	s := startTutorial(t)
	s.click("#new-edition-2018", "#new-zone-3", "#new-system-rc-frame")
	s.choose("#new-soil", "S3", "#new-grade", "280")
	s.fill("#new-spans-x", "4.75 4.75 3 4.75 4.75", "#new-spans-y", "4.75 4.65 4.4 4.4 3.9", "#new-storeys", "10", "#new-height", "3")
	s.sections("90", "35x60")
	s.fill("#new-partitions", "0.2")
	s.create()

	s.goTo("compare")
	s.click("#scenario-draw-new", "#tool-wall")
	s.fill("#pen-wall-thickness", "30")
	s.drawWalls("2.5 0 A1 0 2.5", "19.5 0 F1 22 2.5", "2.5 22.1 A6 0 19.6", "19.5 22.1 F6 22 19.6")
	s.choose("#scenario", "")
	s.goTo("compare")
	s.fill("#scenario-name", "Dual")
	s.choose("#change-add", "size")
	s.fill("#change-size-0-b", "70", "#change-size-0-h", "70")

	s.click("#compare-mode-sweep", "#sweep-start-storeys")
	s.fill("#parameter-0-values", "5-10")
	s.choose("#parameter-add", "scenario", "#parameter-add", "stiffness")
	s.page.waitText("#sweep-total", "24")
	s.page.shot("periods-values")

	// The last parameter varies fastest. Cracking and a further storey can only lengthen the period, and the walls shorten it.
	rows := s.page.savedTable("#sweep-table")
	column := slices.Index(rows[0], "Primer periodo (s)")
	period := func(variant int) float64 {
		value, _ := strconv.ParseFloat(rows[1+variant][column], 64)
		return value
	}
	for frames := 0; frames < 20; frames += 4 {
		if dual := period(frames + 2); dual <= 0 || dual >= period(frames) || period(frames) >= min(period(frames+1), period(frames+4)) {
			t.Errorf("the periods are out of order in %q", rows[1+frames:6+frames])
		}
	}
	expect.Relative(t, "the study's five storeys over its ten", period(0)/period(20), 0.285/0.638, 0.05)

	s.click("#sweep-tab-differences")
	s.picture("periods", "#sweep-differences")
	s.headline("#sweep-differences")
	s.handIn("Estudio paramétrico")
}

// trujilloSpectrum is the study's, in g, for 475 years.
const trujilloSpectrum = "0 0.45;0.1 2.007;0.2 1.166;0.3 1.542;0.4 0.952;0.5 0.632;0.6 0.706;0.7 0.621;0.8 0.446;0.9 0.467;1 0.365;" +
	"1.2 0.189;1.4 0.184;1.6 0.131;2 0.113;3 0.080"

func TestStudyOfASiteSpectrum(t *testing.T) {
	s := startTutorial(t)
	s.click("#new-edition-2018", "#new-system-rc-frame")
	s.choose("#new-soil", "S3", "#new-use", "shops")
	s.fill("#new-spans-x", "4.7 2.5 2.8", "#new-spans-y", "3.7 2 3.3", "#new-storeys", "7", "#new-height", "2.7", "#new-first-height", "3.2")
	s.sections("40", "30x35")
	s.fill("#new-slab-depth", "25", "#new-live", "0.2")
	s.create()
	s.click("#tool-wall")
	s.drawWalls("B1 C1", "B4 C4", "A2 A3", "D2 D3")
	s.goTo("site")
	s.click("#site-orthogonal")

	const base, site = "Proyecto base", "Sitio"
	s.goTo("compare")
	s.click("#scenario-new")
	s.fill("#scenario-name", site)
	s.choose("#change-add", "spectrum")
	s.each(s.page.paste, []string{"#spectrum-text", strings.ReplaceAll(trujilloSpectrum, ";", "\n")})
	s.choose("#spectrum-unit", "g")
	s.click("#spectrum-use", "#compare-mode-forces")
	s.choose("#compare-member", "wall-0", "#compare-forces-columns", "scenarios", "#compare-forces-rows", "loads", "#compare-forces-force", "M3")
	s.click("#compare-forces-scaled")
	s.picture("site-spectrum", "#compare-forces-0")

	// From 0.45 to 0.7 s the site's spectrum is between 0.50 and 0.65 of the code's plateau. Gravity is the same under both.
	moments := s.headline("#compare-forces-0")
	if share := moments.at("SX", site) / moments.at("SX", base); share < 0.5 || share > 0.65 || moments.at("1.4", site) != moments.at("1.4", base) {
		t.Errorf("the wall's moments are %q", moments.rows)
	}
	s.handIn("sin escalar")
}

func TestStudyOfTheSoil(t *testing.T) {
	s := startTutorial(t)
	s.fill("#new-name", "Jaén")
	s.click("#new-edition-2018", "#new-zone-2", "#new-system-rc-frame")
	s.fill("#new-spans-x", "4.7 4.6 4.7", "#new-spans-y", "3.9 4 3.9", "#new-storeys", "8", "#new-first-height", "4.8")
	s.sections("45x50", "30x50")
	s.fill("#new-live", "0.25")
	s.create()

	s.goTo("soil")
	s.click("#soil-try-mat")
	s.page.settle()
	s.click("#soil-fitted")
	s.fill("#soil-size-x", "14.5", "#soil-size-y", "12.3", "#soil-thickness", "0.5",
		"#soil-vs", "180", "#soil-weight", "1.69", "#soil-poisson", "0.4", "#soil-embedment", "1.5")
	s.choose("#soil-model", "snip")
	s.fill("#soil-e", "1500", "#soil-b0", "1.2")
	s.click("#soil-compare", "#scenario-3-show", "#compare-mode-forces")
	s.choose("#compare-member", "column-5", "#compare-forces-columns", "scenarios", "#compare-forces-rows", "storeys")
	s.headline("#compare-forces-0")
	s.page.shot("soil-column")

	s.click("#compare-mode-scenarios")
	s.picture("soil", "#compare-figures")
	compared := s.headline("#compare-figures")
	for springs, published := range map[string]float64{"NIST": 1.083 / 1.018, "SNIP": 1.092 / 1.018} {
		growth := compared.at("Periodo X", springs) / compared.at("Periodo X", "Base empotrada")
		expect.Relative(t, "the study's growth of the period by "+springs, growth, published, 0.05)
	}
	s.handIn("Interacción suelo-estructura", "respecto de «Base empotrada»")
}

func TestStudyOfStandardsAndPushover(t *testing.T) {
	s := startTutorial(t)
	s.fill("#new-name", "Dos sótanos")
	s.click("#new-edition-2018", "#new-system-rc-walls")
	s.choose("#new-use", "offices")
	s.fill("#new-spans-x", "5x7", "#new-spans-y", "6 5.35 7.45 6.2", "#new-storeys", "6", "#new-height", "3.1", "#new-basements", "2")
	s.sections("60", "30x70")
	s.fill("#new-walls-x", "3.5", "#new-walls-y", "7.45", "#new-wall-thickness", "30", "#new-slab-depth", "25", "#new-partitions", "0.13")
	s.create()

	s.goTo("compare")
	s.click("#compare-preset-asce")
	compared := s.headline("#compare-figures")
	expect.Relative(t, "the study's weight above the ground", compared.at("Peso", "E.030"), 5157.7, 0.05)
	s.page.shot("standards-compared")

	s.goTo("pushover")
	s.click("#pushover-options-summary")
	s.fill("#pushover-drift", "2", "#pushover-count", "40")
	s.click("#pushover-options-summary", "#pushover-tab-standards")
	s.picture("pushover", "#pushover-roofs")
	// As in the study, E.030's gross sections and 0.75·R give the least.
	roofs := s.headline("#pushover-roofs")
	if roofs.at("E.030", "Centro") >= min(roofs.at("ASCE 7-16", "Centro"), roofs.at("ASCE 41", "Centro")) {
		t.Errorf("the roof moves by %q", roofs.rows)
	}
	s.handIn("ASCE 7-16 agrietada", "Análisis pushover")
}

func TestAnOpenExampleSaysWhatToLookAt(t *testing.T) {
	p := open(t)
	p.goTo("examples")
	p.click("#example-dual")
	p.waitText("#guide", "Borre las placas")
	p.goTo("forces")
	// The first frame by position is the edge of the balconies, which has no columns.
	p.waitText("#forces-elevation-title", "Eje 1")
	p.shots("example-guide")
	p.click("#guide-close")
	p.until("the guide to close", func() bool { return !p.has("#guide") })
}
