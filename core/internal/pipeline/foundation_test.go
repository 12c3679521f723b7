package pipeline

import (
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/deriva-sismo/deriva/core/internal/dynamics"
	"github.com/deriva-sismo/deriva/core/internal/soil"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

func TestModesOnManyFootingsSatisfyTheWholeEquations(t *testing.T) {
	p := fixture.Building("frame-l-8")
	p.Foundation = &model.Foundation{
		Kind: model.Footings, Thickness: 0.6, Material: p.Materials[0].Name, AllowablePressure: 600,
		Springs: model.Springs{Model: model.SNIP, E: 3e4, B0: 1.2},
	}
	a, err := new(Session).Analyze(p)
	if err != nil {
		t.Fatal(err)
	}
	modes, err := a.Building.Modes(dynamics.Shift{})
	if err != nil || len(modes.Omega) >= a.Building.DOFs() {
		t.Fatal("the footings' DOFs were not reduced", err)
	}
	for mode, omega := range modes.Omega[:12] {
		var forces mat.VecDense
		forces.MulVec(a.Building.SupportedStiffness(), modes.Shapes.RowView(mode))
		size := forces.Norm(2)
		floats.AddScaled(forces.RawVector().Data, -omega*omega, modes.Inertia.RawRowView(mode))
		if residual := forces.Norm(2) / size; residual > 1e-4 {
			t.Errorf("mode %d leaves %.2g of K·φ unbalanced", mode+1, residual)
		}
	}
}

func TestAFoundationIsLaidOutAgainOnlyWhenItsLoadsOrItsKeysChange(t *testing.T) {
	p, s := fixture.Building("frame-3"), new(Session)
	p.Foundation = &model.Foundation{
		Kind: model.Footings, Thickness: 0.6, Material: p.Materials[0].Name, AllowablePressure: 300,
		Springs: model.Springs{Model: model.SNIP, E: 3e4, B0: 1.2},
	}
	layout := func() *soil.Layout {
		fixture.Must(s.Analyze(p))
		return s.layouts.fresh[0].value
	}
	first := layout()
	if p.E030.Category = model.CategoryB; layout() != first {
		t.Error("a change of category laid it out again")
	}
	p.Foundation.AllowablePressure = 150
	wider := layout()
	if wider.Bodies[0].Area() <= first.Bodies[0].Area() {
		t.Error("a weaker soil left the footings as they were")
	}
	for i := range p.Plans[0].Slabs {
		p.Plans[0].Slabs[i].Live += 5
	}
	if layout().Bodies[0].Load <= wider.Bodies[0].Load {
		t.Error("more live load did not reach the footings")
	}
}
