//go:build !js

package browsertest

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
)

// wantFigure waits for an element, and wants the first number in it to be within a share of a value.
func (p *tab) wantFigure(selector string, want, share float64) {
	p.t.Helper()
	p.settle()
	p.wait(selector)
	text := p.text(selector)
	if got, ok := model.ParseNumber(strings.Fields(text)[0]); !ok || math.Abs(got/want-1) > share {
		p.t.Errorf("%s says %q, want %g", selector, text, want)
	}
}

// burstOfNoise is ten seconds of smoothed noise that swells and fades.
func burstOfNoise(random *rand.Rand, strength float64) model.Samples {
	values := make(model.Samples, 1000)
	var position, velocity float64
	for i := range values {
		velocity += random.NormFloat64() - 0.2*velocity - 0.06*position
		position += velocity
		values[i] = strength * position * math.Pow(math.Sin(math.Pi*float64(i)/1000), 2)
	}
	return values
}

func TestASiteSpectrumGoesFromRecordsAndACatalogueToAScenario(t *testing.T) {
	p := open(t)
	project, err := model.Decode(p.readFile(referencePath("frame-3")))
	if err != nil {
		t.Fatal(err)
	}
	random := rand.New(rand.NewPCG(1, 2))
	project.Site.Zone, project.Records = 4, nil
	for i, strength := range []float64{0.02, 0.05, 0.12} {
		project.Records = append(project.Records, model.Record{
			Name: fmt.Sprint("Sismo ", i+1), Dt: 0.01, X: burstOfNoise(random, strength), Y: burstOfNoise(random, strength), Channels: [3]string{"EW", "NS"},
		})
	}
	p.openProject(project)
	p.goTo("hazard")
	p.click("#hazard-type-k")
	p.fill("#hazard-k", "1,94")
	p.wantFigure("#hazard-u", 0.0187806, 1e-3)
	p.wantFigure("#hazard-pga-used", 0.45, 1e-3)
	p.waitText("#hazard-caveats", "solo 6 componentes")
	p.waitText("#hazard-caveats", "por debajo del espectro de la norma en T =")
	p.shot("hazard-history")
	p.click("#hazard-spectrum-only")
	p.until("the records leave the time history", func() bool { return !p.has("#hazard-spectrum-only") })
	p.waitText("#hazard-caveats", "solo 6 componentes")
	p.audit("site spectrum")
	p.shots("hazard-spectrum")
	if text := string(p.readFile(p.download("#hazard-export"))); !strings.HasPrefix(text, "0\t0.450000000\r\n0.02\t") {
		t.Errorf("the text for ETABS starts with %q", text[:30])
	}
	for _, tab := range []string{"regression", "curves", "building"} {
		p.click("#hazard-tab-" + tab)
		p.settle()
		p.shots("hazard-" + tab)
	}
	p.waitText("#hazard-comparison", "Deriva máxima en X")
	p.click("#hazard-keep")

	// A catalogue with b = 1, from the quantiles of its distribution.
	var catalogue strings.Builder
	for i := range 2000 {
		fmt.Fprintf(&catalogue, "%.1f\n", 4.45-math.Log10((float64(i)+0.5)/2000))
	}
	p.click("#hazard-tab-catalogue")
	p.paste("#hazard-paste", "Mw\n4.5\ncinco\n")
	p.waitText("#hazard-read", "Línea 3: «cinco» no es una magnitud")
	p.paste("#hazard-paste", catalogue.String())
	p.click("#hazard-scale-Mw")
	p.wantFigure("#hazard-b", 1, 0.01)
	p.shots("hazard-catalogue")

	p.click("#hazard-tab-building")
	p.click("#hazard-at-least")
	p.waitText("#hazard-keep", "Actualizar")
	p.click("#hazard-keep")
	p.click("#hazard-to-results")
	p.settle()
	saved := p.project()
	if len(saved.Scenarios) != 1 || saved.Scenarios[0].Spectrum.At(1.5) < 0.45*2.5*0.4/1.5 || saved.Hazard.Catalogue == nil {
		t.Errorf("saved %+v", saved.Scenarios)
	}
}

func TestASiteSpectrumReachesTheSteel(t *testing.T) {
	s := startTutorial(t)
	s.fill("#new-spans-x", "3x5", "#new-spans-y", "2x5", "#new-storeys", "3")
	s.click("#new-system-rc-frame")
	s.create()
	s.addRecords()
	p := s.page
	p.goTo("hazard")
	p.fill("#hazard-k", "2.3")
	p.click("#hazard-proportional")
	p.fill("#hazard-pga", "0.7")
	p.settle()
	p.shot("site-spectrum")
	p.click("#hazard-to-building")
	p.click("#hazard-at-least")
	p.click("#hazard-keep")
	p.settle()
	p.shot("site-building")
	p.click("#hazard-to-compare")
	p.settle()
	p.shot("site-compared")
	p.click("#compare-tab-steel")
	p.settle()
	p.shot("site-steel")

	// A spectrum that is nowhere lower asks for more steel in the same concrete.
	const base, site = "Proyecto base", "Espectro de sitio"
	steel := p.figures("#compare-quantities")
	if steel.at("Concreto", site) != steel.at("Concreto", base) || steel.at("Acero", site) <= steel.at("Acero", base) {
		t.Errorf("the quantities are %q", steel.rows)
	}
	required := p.text("#compare-required tbody tr")
	p.goTo("design")
	p.click("#design-keep")
	p.shot("site-design")
	p.wantInReport("Espectro de sitio, 475 años", "Cuadros de refuerzo", "viga B1–B2", required)
}
