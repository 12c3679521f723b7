//go:build !js

package browsertest

import "testing"

func TestSoilGoesFromTheReportToTheComparisonInOneClick(t *testing.T) {
	p := open(t)
	p.openFile(referencePath("frame-8-mat"))
	p.goTo("soil")
	p.choose("#soil-model", "snip")
	p.fill("#soil-e", "1500")
	p.fill("#soil-b0", "1,2")
	p.fill("#soil-pressure", "0.96")
	// The published sliding spring of this mat.
	p.waitText("#soil-coefficients", "277 93")
	p.shots("soil-mat")

	p.click("#soil-compare")
	p.waitText("#compare-verdicts", "Barkan")
	// The independent solver's period on those springs, in SNIP's column.
	p.wantCompared("Periodo X", 4, 1.129083, 0.001)
	p.shots("soil-comparison")

	p.goTo("soil")
	p.fill("#soil-size-x", "5")
	p.waitText("#analysis-failure", "platea")
	p.click("#soil-kind-footings")
	p.waitText("#soil-footings", "Zapata")
	p.shots("soil-footings")
}
