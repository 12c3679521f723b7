package model_test

import (
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

func wantOnlyWarning(t *testing.T, p *model.Project, want model.Kind, what any) {
	t.Helper()
	problems := p.Validate()
	if want == "" && len(problems) > 0 || want != "" && (len(problems) != 1 || problems[0].Kind != want || problems[0].Severity != model.Warning) {
		t.Errorf("%+v: %v, want %q", what, problems, want)
	}
}

// slips are the factors of a mass for a weight or tonf for kN, of kN for tonf, and of kgf for tonf.
var slips = []float64{1 / model.Gravity, model.Gravity, 1000}

func TestMaterialsTypedInOtherUnitsAreRemarked(t *testing.T) {
	p := fixture.Fault("mass-typed-as-weight")
	wantOnlyWarning(t, p, "material.unusualWeight", "0.245 tonf/m³")
	for _, right := range []model.Material{
		{Kind: model.Concrete, E: 2.1e7, Weight: 23.5, Fc: 20600},
		{Kind: model.Masonry, E: 3.2e6, Weight: 17.7, Fc: 6400},
		{Kind: model.Steel, E: 2e8, Weight: 77, Fc: 250000},
		{Kind: model.Timber, E: 1e7, Weight: 7, Fc: 11000},
	} {
		right.Name = p.Materials[0].Name
		p.Materials[0] = right
		wantOnlyWarning(t, p, "", right)
		for _, slip := range slips[:2] {
			p.Materials[0] = right
			p.Materials[0].Weight *= slip
			wantOnlyWarning(t, p, "material.unusualWeight", p.Materials[0])
			p.Materials[0] = right
			p.Materials[0].Fc *= slip
			wantOnlyWarning(t, p, "material.unusualStrength", p.Materials[0])
		}
	}
}

func TestLoadsTypedInOtherUnitsAreRemarked(t *testing.T) {
	p := fixture.Fault("mass-typed-as-weight")
	p.Materials[0].Weight = 23.5
	slab := &p.Plans[0].Slabs[0]
	slab.Dead, slab.Live = 0.3, 0.3
	wantOnlyWarning(t, p, "", "a light roof")
	slab.Roof = false
	for _, slip := range slips {
		slab.Dead, slab.Live = 5*slip, 2
		wantOnlyWarning(t, p, "load.unusualDead", slab)
		slab.Dead, slab.Live = 5, 2*slip
		wantOnlyWarning(t, p, "load.unusualLive", slab)
	}
	slab.Live, slab.Contents = 30, model.Tank
	wantOnlyWarning(t, p, "", "3 m of water")
	p.Plans[0].Beams[0].Dead = 3000
	wantOnlyWarning(t, p, "load.unusualDead", "300 kgf/m typed as tonf/m")
}

// One storey of 3 m with T = 2π·√(m/k) = 0.04 s.
func TestStoreyWeightsTypedInOtherUnitsAreRemarked(t *testing.T) {
	p := model.New("")
	p.Site, p.E030.Category = model.AssumedSite(), model.CategoryC
	for slip, want := range map[float64]model.Kind{1: "", slips[0]: "storey.unusualPeriod", slips[2]: "storey.unusualPeriod"} {
		p.Storeys = []model.Storey{{Name: "1", Height: 3, Weight: 1000 * slip, Stiffness: [2]float64{2.5e6, 2.5e6}}}
		wantOnlyWarning(t, p, want, p.Storeys)
	}
}
