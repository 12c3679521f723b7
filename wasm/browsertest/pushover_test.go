//go:build !js

package browsertest

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/performance"
)

func TestPushoverFromTheClickToThePerformancePoint(t *testing.T) {
	p := open(t)
	p.goTo("pushover")
	p.shots("pushover-empty")
	p.click("#pushover-run")
	p.until("the curve to grow", func() bool {
		return p.has("#pushover-curve") && !strings.Contains(eval[string](p, `document.querySelector("#pushover-progress")?.innerText ?? "paso 0"`), "paso 0")
	})
	p.shot("pushover-growing")
	p.waitText("#page-pushover", "El punto de desempeño está en")
	p.shots("pushover")

	want, err := performance.Run(p.project(), "+x", nil)
	if err != nil {
		t.Fatal(err)
	}
	shown := strings.Fields(p.text("#pushover-roofs tbody tr:last-child td:nth-child(3)"))[0]
	if roof, _ := model.ParseNumber(shown); roof < 99*want.Under(performance.Design).Performance.Roof || roof > 101*want.Under(performance.Design).Performance.Roof {
		t.Errorf("the page shows %s cm, and the engine finds %g m", shown, want.Under(performance.Design).Performance.Roof)
	}
	for _, standard := range []string{"E.030", "ASCE 7-16", "ASCE 41-17", "FEMA 440"} {
		p.waitText("#pushover-roofs", standard)
	}

	p.click("#pushover-tab-hinges")
	p.click("#pushover-step")
	p.press(kb.Home)
	p.waitText("#page-pushover", "han fluido en el paso 0")
	p.press(kb.End)
	p.waitText("#pushover-hinges", "perdió resistencia")
	p.shots("pushover-hinges")

	p.click("#pushover-options-summary")
	p.choose("#pushover-pattern", "uniform")
	p.waitText("#page-pushover", "El proyecto cambió")
	p.shots("pushover-options")
	p.click("#pushover-run")
	p.click("#pushover-progress-cancel")
	p.waitText("#page-pushover", "Aún no se ha empujado en +X")
}

func TestMomentCurvatureAndOwnHinges(t *testing.T) {
	p := open(t)
	p.openFile(referencePath("frame-3"))
	p.goTo("pushover")
	p.click("#pushover-tab-bending")
	p.waitText("#bend-points", "M3")
	p.shots("pushover-bending")
	p.fill("#bend-axial", "5000")
	p.waitText("#page-pushover", "no resiste una carga axial")
	p.choose("#bend-part", "beam")
	p.waitText("#bend-points", "Negativo")

	p.click("#pushover-tab-own")
	p.click("#own-hinges-add")
	p.fill("#own-hinges-0-1", "25")
	p.click("#own-hinges-add")
	p.fill("#own-hinges-1-1", "12")
	p.shots("pushover-own")
	p.click("#pushover-tab-performance")
	p.click("#pushover-options-summary")
	p.choose("#pushover-pattern", "triangular")
	p.click("#pushover-gravity")
	p.click("#pushover-run")
	// The independent solver's plateau is 134.3 tonf.
	p.waitText("#pushover-peak", "134.3 tonf")
}
