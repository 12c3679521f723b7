package starter

import (
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/expect"
)

func reviewed(t *testing.T, p *model.Project) Review {
	t.Helper()
	r, err := study.Analyze(p)
	if err != nil {
		t.Fatal(err)
	}
	return ReviewOf(p, r)
}

// The published study needs 2438 cm² inside and 1600 at the edge. Its columns here are 50 and 40 cm square.
func TestADrawnBuildingHasCajamarcasFirstSizesHoweverItsBeamsAreCut(t *testing.T) {
	b := Usual()
	b.Spans, b.Storeys, b.System = model.XY[[]float64]{X: []float64{4.8, 4.8}, Y: []float64{4.9, 4.7}}, 10, model.RCFrame
	p := Build(b, sized(t, b))
	for range 2 {
		v := reviewed(t, p)
		if len(v.Columns) != 2 || len(v.Beams) == 0 || len(v.Walls) != 0 {
			t.Fatalf("%+v", v)
		}
		for _, c := range v.Columns {
			want := map[bool][3]float64{true: {23.04, 2438, 2500}, false: {11.76, 1600, 1600}}[c.Inner]
			expect.Absolute(t, "the tributary area", c.Tributary, want[0], 1e-6)
			expect.Absolute(t, "the area needed", c.Needed*1e4, want[1], 0.5)
			expect.Absolute(t, "the area drawn", c.Area*1e4, want[2], 1e-6)
		}
		longest := 0.0
		for _, beam := range v.Beams {
			longest = max(longest, beam.Needed)
		}
		expect.Absolute(t, "the beams' depth", longest, (4.9-0.4)/12, 1e-9)
		expect.Absolute(t, "the slab's depth", v.OneWay.Needed, 4.8/25, 1e-9)

		for i := range p.Plans {
			var halves []model.Beam
			for _, beam := range p.Plans[i].Beams {
				first, second := beam, beam
				first.To = beam.From.Add(beam.To).Scale(0.5)
				second.From = first.To
				halves = append(halves, first, second)
			}
			p.Plans[i].Beams = halves
		}
	}
}

func TestDrawnWallsAndTwoWaySlabsByHand(t *testing.T) {
	b := Usual()
	b.Spans, b.Storeys, b.Height = model.XY[[]float64]{X: []float64{7, 7, 7}, Y: []float64{5, 5}}, 5, 3
	b.Site.Soil, b.System, b.SolidSlabs = model.S1, model.RCWalls, true
	v := reviewed(t, Build(b, sized(t, b)))
	expect.Absolute(t, "the slab's depth", v.TwoWay.Needed, 6.75*1100/(36000+9000*6.75/4.75), 1e-9)
	expect.Absolute(t, "four walls of 3.3 m by 25 cm", v.Walls[0].Area, 3.3, 1e-9)
	expect.Relative(t, "the area at 60 tonf/m²", v.Walls[0].Needed, v.Walls[0].Shear/tonf/60, 1e-9)
}
