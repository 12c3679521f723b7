package wording

import (
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

func TestEveryASCECheckIsWordedInFull(t *testing.T) {
	for name, code := range map[string]model.ASCE7{
		"frame-l-8":        {},
		"frame-twisting":   {Ss: 1.5, S1: 0.8, Redundant: true},
		"frame-15-cracked": {Ss: 1.2, S1: 0.4, SiteClass: "D", System: model.XY[model.ASCESystem]{X: model.OrdinaryFrame}},
		"dual-10":          {SDS: 1, SD1: 0.3, ApproximatePeriod: true, E030Weight: true},
	} {
		p := fixture.Building(name)
		p.Standard, p.ASCE7 = model.StandardASCE7, &code
		requireWording(t, name, p)
	}
	p := fixture.Building("frame-3")
	p.Standard, p.ASCE7 = model.StandardASCE7, &model.ASCE7{Ss: 1, S1: 0.3, SiteClass: "B"}
	p.Site.Vs30, p.E030.UnmodelledPartitions = 300, true
	e030Variants["a mast"](p)
	requireWording(t, "a mast on softer soil", p)
}
