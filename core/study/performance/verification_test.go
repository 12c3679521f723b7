package performance

import (
	"encoding/json"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/testdata"
)

func TestFrameAgainstTheIndependentSolver(t *testing.T) {
	data, err := testdata.Reference.ReadFile("reference/frame-3.expected.json")
	if err != nil {
		t.Fatal(err)
	}
	var expected struct{ Pushover map[string][]Step }
	if err := json.Unmarshal(data, &expected); err != nil || len(expected.Pushover) != 2 {
		t.Fatal("no curves in the expected file", err)
	}
	p := fixture.Building("frame-3")
	p.Pushover = model.Pushover{
		Pattern: model.TriangularPattern, Drift: 0.021, OwnStiffness: true, NoGravity: true,
		Hinges: []model.Hinge{{Section: "V30x55", Moment: 12 * model.Gravity}, {Section: "C40x60", Moment: 25 * model.Gravity}},
	}
	for axis, points := range expected.Pushover {
		r := push(t, p, Sense("+"+axis))
		for _, point := range points {
			expect.Listed(t, expect.Pushover, "OpenSees").Relative("frame-3: capacity curve along "+axis+", tonf", shearAt(r, point.Roof)/model.Gravity, point.BaseShear, 0.015)
		}
	}
}

func TestPortalCollapseLoad(t *testing.T) {
	// Each portal sways with hinges at its feet, and at its knees in whichever is weaker.
	for _, c := range []struct{ beam, column, want float64 }{{80, 150, 2 * (2*150 + 2*80) / portalHeight}, {200, 150, 2 * 4 * 150 / portalHeight}, {150, 150, 2 * 4 * 150 / portalHeight}} {
		p := portals(c.beam, c.column)
		p.Pushover.NoGravity = true
		for _, sense := range []Sense{"+x", "-x"} {
			r := push(t, p, sense)
			expect.Listed(t, expect.Pushover, "Plastic theory").Relative("Portal: collapse load, kN", r.Steps[len(r.Steps)-1].BaseShear, c.want, 1e-4)
			if r.Stop != TargetReached {
				t.Errorf("stopped by %s", r.Stop)
			}
		}
	}
}

func TestPDeltaSlopeOfAMechanism(t *testing.T) {
	p := portals(80, 100)
	p.Pushover.Drift = 0.1
	r := push(t, p, "+x")
	expect.Listed(t, expect.Pushover, "Closed form").Relative("P-Δ slope of a mechanism, kN/m", (shearAt(r, 0.14)-shearAt(r, 0.08))/0.06, -portalWeight/portalHeight, 1e-3)
	expect.Relative(t, "shear", shearAt(r, 0.1), (2*(2*100+2*80)-portalWeight*0.1)/portalHeight, 1e-3)
	if r.Stop != Mechanism {
		t.Errorf("stopped by %s", r.Stop)
	}
}

func TestFirstSlopeIsTheLinearModels(t *testing.T) {
	expect.Slow(t)
	// The fibres of a wall start uncracked, and count bars that its gross section does not: so it is given few.
	for name, share := range map[string]float64{"frame-3": 1e-5, "frame-l-8": 1e-5, "frame-twisting": 1e-5, "dual-10": 0.03, "coupled-walls": 0.03} {
		p := reinforce(fixture.Building(name))
		p.Pushover = model.Pushover{NoPDelta: true, OwnStiffness: share > 0.01, Drift: 0.001, Steps: 20}
		walls := &p.Reinforcement.Walls[0]
		walls.Edge, walls.Vertical = model.Edge{}, model.Spaced{Size: model.Bar6mm, Spacing: 0.4}
		for _, sense := range []Sense{"+x", "-y"} {
			r := push(t, p, sense)
			expect.Relative(t, name+" "+string(sense), r.Steps[1].BaseShear/r.Steps[1].Roof, r.Oscillator.Stiffness, share)
		}
	}
}

func TestHalvingTheStepKeepsThePeak(t *testing.T) {
	expect.Slow(t)
	// Each is pushed past its peak, in steps of the usual size.
	for name, options := range map[string]model.Pushover{"frame-3": {Drift: 0.04, Steps: 100}, "dual-10": {Drift: 0.02, Steps: 50}} {
		p := reinforce(fixture.Building(name))
		p.Pushover = options
		coarse := push(t, p, "+x")
		p.Pushover.Steps *= 2
		expect.Relative(t, name+" peak", coarse.Fit.Peak.Shear, push(t, p, "+x").Fit.Peak.Shear, 0.01)
	}
}

// Thomsen and Wallace's wall RW2 peaked at 158 to 163 kN. Its 6.35 mm and 4.76 mm bars
// are given as 6 mm ones, at the spacings that keep their ratios.
func TestLaboratoryWall(t *testing.T) {
	const length, side = 1.219, 0.5
	p := emptyBuilding(3.66, model.Plan{
		Walls: []model.Wall{{To: model.Point{length, 0}, Thickness: 0.102, Material: "concrete"}},
		Slabs: []model.Slab{{Outline: model.Polygon{{0, -side}, {length, -side}, {length, side}, {0, side}}, Dead: 378 / length}},
	})
	p.Materials[0].E, p.Materials[0].Fc = 31000*mpa, 42.8*mpa
	web := model.Spaced{Size: model.Bar6mm, Spacing: 0.191 * 28 / 31.7}
	p.Reinforcement = model.Reinforcement{Fy: 434 * mpa, WallCover: 0.01, Walls: []model.WallGroup{{Group: model.Group{Name: "RW2"}, WallSteel: model.WallSteel{
		Layers: 2, Vertical: web, Horizontal: web,
		Edge: model.Edge{Length: 0.191, Bars: model.Bars{Count: 8, Size: model.Bar3_8}, Hoops: model.Spaced{Size: model.Bar6mm, Spacing: 0.076 * 28 / 17.8}},
	}}}}
	// The test's axial load acted along the wall, and a frame held it in its plane.
	p.Pushover.NoPDelta = true
	r := push(t, p, "+x")
	expect.Listed(t, expect.Pushover, "Thomsen and Wallace's test").Relative("Wall RW2: peak against the lower measure, kN", r.Fit.Peak.Shear, 158, 0.1)
	expect.Relative(t, "peak against the higher measure", r.Fit.Peak.Shear, 163, 0.1)
}

func BenchmarkGoalPushoverOfDual10(b *testing.B) {
	p := fixture.Building("dual-10")
	p.Pushover.Drift = 0.02
	for b.Loop() {
		r := push(b, p, "+x")
		b.ReportMetric(100*r.Steps[len(r.Steps)-1].Roof/r.Height, "%drift")
	}
}
