package building

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/model"
)

// carried returns the load on each beam of the first floor.
func carried(t *testing.T, plan model.Plan) []float64 {
	t.Helper()
	s := built(t, stacked(plan))
	dead := s.Loads()[0]
	loads := make([]float64, len(plan.Beams))
	for i, beam := range s.Floors[0].Beams {
		for _, element := range beam.Elements {
			for _, strip := range dead.Strips[element] {
				strip.integrate(func(_, weight float64) { loads[i] += weight })
			}
		}
	}
	return loads
}

func TestSlabsLoadTheBeamsAroundThem(t *testing.T) {
	for span, want := range map[model.Span][]float64{
		model.TwoWay: {80, 40, 80, 40},
		model.AlongX: {0, 120, 0, 120},
		model.AlongY: {120, 0, 120, 0},
	} {
		plan := bay(rectangle(0, 0, 6, 4))
		plan.Slabs[0].Span = span
		for i, got := range carried(t, plan) {
			near(t, string(span), got, want[i], 1e-9)
		}
		// A slab that stops short of its beams is handed out piece by piece, to the same ones.
		plan.Slabs[0].Outline, plan.Tied = rectangle(0.03, 0.03, 5.97, 3.97), true
		for i, got := range carried(t, plan) {
			near(t, string(span)+", inset", got, want[i]*5.94*3.94/24, 0.02)
		}
	}
}

func TestASecondaryBeamTakesItsStrip(t *testing.T) {
	plan := bay(rectangle(0, 0, 6, 4))
	plan.Slabs[0].Span = model.AlongX
	plan.Beams = append(plan.Beams, model.Beam{From: point{2, 0}, To: point{2, 4}, Section: "beam", Pinned: []model.End{model.From, model.To}})
	near(t, "load", carried(t, plan)[4], 10*3*4, 1e-9)

	s := built(t, stacked(plan))
	shears := underDead(t, s).Forces(s.Floors[0].Beams[0], 1.99, 2)
	near(t, "step in the main beam's shear", shears[0].ShearH-shears[1].ShearH, 60, 1e-6)
}

func TestACantileverSlabBringsItsMoment(t *testing.T) {
	plan := bay(rectangle(0, 0, 6, 4))
	plan.Slabs = append(plan.Slabs, model.Slab{Outline: rectangle(6, 0, 7.5, 4), Dead: 10})
	sum := resultant(underDead(t, built(t, stacked(plan))))
	near(t, "force", sum.Force[fe.UZ], 300, 1e-9)
	near(t, "moment", -sum.Moment[fe.UY], 300*3.75, 1e-9)
}

func TestAFlatSlabLoadsItsNearestColumns(t *testing.T) {
	plan := bay(rectangle(0, 0, 6, 4))
	plan.Beams = nil
	for _, load := range underDead(t, built(t, stacked(plan))).Axials(0) {
		near(t, "load", load, 60, 1e-9)
	}
}

func TestNoLoadIsEverLost(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		length := func(name string, least, most int) float64 {
			return float64(rapid.IntRange(least, most).Draw(r, name)) / 10
		}
		a, b, notch := length("a", 40, 90), length("b", 40, 90), length("notch", 10, 30)
		outline := model.Polygon{{0, 0}, {a, length("skew", -10, 10)}, {a, b - notch}, {a - notch, b - notch}, {a - notch, b}, {0, b}}
		plan := bay(outline)
		plan.Slabs[0].Live = 2
		plan.Slabs[0].Span = rapid.SampledFrom([]model.Span{model.TwoWay, model.AlongX, model.AlongY}).Draw(r, "span")
		plan.Slabs = append(plan.Slabs, model.Slab{Outline: rectangle(-length("balcony", 1, 20), 1, 0, 3), Dead: 5, Live: 4})
		plan.Openings = []model.Opening{{Outline: rectangle(1, 1.5, 2, 1.5+length("opening", 1, 10))}}
		plan.Beams[0].Section, plan.Beams[1].Dead, plan.Beams[2].Live, plan.Columns[1].Section = "heavy", 3, 1, "heavy"
		plan.Walls = []model.Wall{{From: point{0, b}, To: point{0, b - length("wall", 5, 30)}, Thickness: 0.2, Material: "heavy"}}
		plan.Braces = []model.Brace{{From: outline[4], To: outline[5], Section: "heavy", Fixed: rapid.Bool().Draw(r, "fixed")}}
		upper := plan
		upper.Infills = []model.Infill{{From: outline[1], To: outline[2], Thickness: 0.13, Material: "heavy"}}
		p := stacked(plan, upper)
		p.RigidZone = length("zone", 0, 10)

		dead, live, err := built(t, p).Gravity(nil)
		if err != nil {
			r.Fatal(err)
		}
		wantDead, wantLive := TotalLoad(p)
		near(t, "dead", resultant(dead).Force[fe.UZ], wantDead, 1e-7)
		near(t, "live", resultant(live).Force[fe.UZ], wantLive, 1e-7)
		near(t, "sideways", resultant(dead).Force[fe.UX], 0, 1e-3)
	})
}

func TestMassesOfABay(t *testing.T) {
	plan := bay(rectangle(1000, 2000, 1006, 2004))
	plan.Slabs[0].Live, plan.Slabs[0].Contents = 5, model.Storage
	for i := range plan.Columns {
		plan.Columns[i].Section = "heavy"
	}
	masses, err := Masses(stacked(plan, plan), LiveShares{Floor: 0.25, Storage: 0.8})
	if err != nil {
		t.Fatal(err)
	}
	const slab, columns = 14 * 24.0, 4 * 0.15 * 24 * height
	near(t, "first floor", masses[0].Mass*model.Gravity, slab+columns, 1e-12)
	near(t, "roof", masses[1].Mass*model.Gravity, slab+columns/2, 1e-12)
	near(t, "polar", masses[0].Polar*model.Gravity, slab*(36+16)/12+columns*13, 1e-12)
	near(t, "centre", masses[0].Centre[0], 1003, 1e-12)
}
