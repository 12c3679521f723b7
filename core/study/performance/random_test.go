package performance

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/capacity"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/expect"
)

var buildings = flag.Int("buildings", 3, "how many random buildings to push")

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

// randomBuilding returns frames for an even seed and a dual building for an odd one. Half take the design's steel.
func randomBuilding(t *testing.T, seed uint64) *model.Project {
	r := rand.New(rand.NewPCG(seed, 41))
	b := starter.Usual()
	b.System, b.Storeys = model.RCFrame, 2+r.IntN(7)
	if seed%2 == 1 {
		b.System, b.Storeys = model.RCDual, 3+r.IntN(8)
	}
	b.Height, b.FirstHeight = pick(r, 2.6, 2.8, 3.2), pick(r, 0, 0, 3.6, 4.5)
	b.Grade, b.SolidSlabs, b.Use = pick(r, 210, 280, 350), r.IntN(2) == 0, pick(r, starter.Housing, starter.Offices, starter.Shops)
	for _, d := range model.Directions {
		spans := make([]float64, 2+r.IntN(3))
		for i := range spans {
			spans[i] = 3 + 0.25*float64(r.IntN(15))
		}
		*b.Spans.In(d) = spans
	}
	if r.IntN(3) == 0 {
		b.Omitted = []starter.Bay{{len(b.Spans.X) - 1, len(b.Spans.Y) - 1}}
	}
	sizes, err := starter.FirstSizes(b)
	if err != nil {
		t.Fatal(err)
	}
	sizes.Inner.Side += pick(r, 0.05, 0.1, 0.2)
	sizes.Edge.Side += pick(r, 0.05, 0.1, 0.2)
	p := starter.Build(b, sizes)
	p.RigidZone = pick(r, 0, 0.5, 1)
	p.Pushover.Pattern = pick(r, model.ModalPattern, model.TriangularPattern, model.UniformPattern)
	if r.IntN(2) == 0 {
		reinforceAtRandom(r, p)
	}
	return p
}

// reinforceAtRandom ranges from ductile details to those of old buildings.
func reinforceAtRandom(r *rand.Rand, p *model.Project) {
	steel := &reinforce(p).Reinforcement
	hoops := func(legs int) model.Hoops {
		spacing := pick(r, 0.075, 0.1, 0.1, 0.25)
		return model.Hoops{Size: pick(r, model.Bar8mm, model.Bar3_8), EndSpacing: spacing, Spacing: max(spacing, 0.2), LegsB: legs, LegsH: legs}
	}
	for i := range steel.Columns {
		steel.Columns[i].ColumnSteel = model.ColumnSteel{
			Corner: pick(r, model.Bar5_8, model.Bar3_4, model.Bar1), AlongB: 3 + r.IntN(2), AlongH: 3 + r.IntN(2), Hoops: hoops(2 + r.IntN(2)),
		}
	}
	for i := range steel.Beams {
		size := pick(r, model.Bar5_8, model.Bar3_4, model.Bar1)
		added := model.AddedBars{Top: model.Bars{Count: 1 + r.IntN(2), Size: size}}
		steel.Beams[i].BeamSteel = model.BeamSteel{
			Top: model.Bars{Count: 2, Size: size}, Bottom: model.Bars{Count: 2 + r.IntN(2), Size: size}, From: added, To: added, Hoops: hoops(2),
		}
	}
	edge := &steel.Walls[0].Edge
	edge.Length, edge.Bars = pick(r, 0.3, 0.45, 0.6), model.Bars{Count: pick(r, 4, 6, 8), Size: pick(r, model.Bar1_2, model.Bar3_4, model.Bar1)}
	edge.Hoops.Spacing = pick(r, 0.075, 0.15, 0.25)
}

func TestRandomBuildingsEndForAPhysicalReason(t *testing.T) {
	expect.Slow(t)
	for seed := range uint64(*buildings) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			p := randomBuilding(t, seed)
			for _, sense := range [2][]Sense{{"+x", "-y"}, {"-x", "+y"}}[seed/2%2] {
				r := push(t, p, sense)
				last, whole := r.Steps[len(r.Steps)-1], capacity.Curve(r.Points()).Fit()
				t.Logf("%d storeys %s: %s at %.2f%% after %d steps, with %.2f of a peak of %.2f of the weight; ductility %.1f",
					len(p.Storeys), sense, r.Stop, 100*last.Roof/r.Height, len(r.Steps), last.BaseShear/whole.Peak.Shear, whole.Peak.Shear/r.Oscillator.Weight, whole.Ductility)
				if len(r.Hinges) == 0 {
					t.Error("nothing yielded")
				}
			}
		})
	}
}
