//go:build !js

package browsertest

import (
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

func TestAnExistingBuildingIsTypedIntoNew(t *testing.T) {
	p := open(t)
	p.goTo("new")
	p.waitText("#new-verdict", "Cumple")
	p.click("#new-edition-2018")
	p.choose("#new-use", "classrooms")
	p.fill("#new-spans-x", "2x4")
	p.fill("#new-spans-y", "4x5")
	p.fill("#new-storeys", "3")
	p.typeOver("#new-edge-columns", "30x6")
	p.waitText("#new-edge-columns-hint", "Debe estar entre")
	p.fill("#new-edge-columns", "30x60")
	p.fill("#new-walls-x", "4.5")
	p.waitText("#new-problems", "caben dos de 4")
	p.fill("#new-walls-x", "1.55")
	p.fill("#new-slab-depth", "25")
	p.fill("#new-partitions", "0")
	p.fits("new-existing")
	p.click("#new-create")
	p.wait("#plan")
	p.fits("building-narrow")
	made := p.project()
	if made.E030.Edition != model.Edition2018 || made.Section("C30x60") == nil || made.Plans[0].Walls[0].To != (model.Point{1.55, 0}) {
		t.Errorf("made %+v with %+v and %+v", made.E030, made.Sections, made.Plans[0].Walls[0])
	}
	expect.Absolute(t, "ribs of 25 cm and finishes", made.Plans[0].Slabs[0].Dead/model.Gravity, 0.35+0.1, 1e-9)

	// The slab and its way reach the roof; the loads do not, and the page says so.
	p.click("#tool-select")
	p.press("a", kb.ModifierCtrl)
	p.click("#selected-slab-summary")
	p.click("#selected-beam-summary")
	p.waitText("#member-slab-use", "classrooms")
	p.waitText("#reach", "no cambian en 3")
	p.choose("#member-slab-deck", "1")
	p.choose("#member-slab-span", "y")
	p.fill("#member-beam-dead", "0.5")
	plans := p.project().Plans
	expect.Absolute(t, "the roof's ribs of 20 cm and finishes", plans[1].Slabs[0].Dead/model.Gravity, 0.3+0.1, 1e-9)
	if plans[1].Slabs[0].Span != model.AlongY || plans[0].Beams[0].Dead == 0 || plans[1].Beams[0].Dead != 0 {
		t.Errorf("the roof has %+v and %+v, over %+v", plans[1].Slabs[0], plans[1].Beams[0], plans[0].Beams[0])
	}
}
