//go:build !js

package browsertest

import (
	"path/filepath"
	"testing"

	"github.com/deriva-sismo/deriva/internal/fixture"
)

// The reference frame is given Ip = 1, and twists enough for 0.75.
func TestAMilderFactorFailsUntilItHasAReason(t *testing.T) {
	p := open(t)
	project := fixture.Building("frame-3")
	project.Records, project.Site.Zone = nil, 2
	p.openProject(project)
	p.goTo("site")
	p.click("#site-tab-system")
	p.waitText("#check-e030-reduction-X", "sin justificación")
	p.waitText("#verdict-status", "No cumple")
	p.shot("site-milder-factor")
	p.typeOver("#site-reason", "Ver <b>anexo</b> 3")
	p.waitText("#check-e030-reduction-X", "«Ver <b>anexo</b> 3»")
	p.waitText("#verdict-status", "Incompleto")
	p.shot("site-reason")
}

func TestTheScalesAndTheWeightIntoTheGroundAreShown(t *testing.T) {
	p := open(t)
	p.openFile(filepath.Join(root, "testdata", "faults", "narrow-lot.deriva.json"))
	p.goTo("results")
	p.click("#check-e030-minimumShear-X-summary")
	p.waitText("#check-e030-minimumShear-X", "Con −e")
	p.shot("results-minimum-shear")
	p.click("#results-tab-shears")
	p.waitText("#scales-table", "−e, hacia −Y")
	p.waitText("#scales-table", "160.7")
	p.shots("results-scales")
	p.click("#results-tab-weights")
	p.waitText("#whole-weight-table", "Directo al terreno")
	p.shot("results-weights")
}
