package fibre

import (
	"math"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

const mpa = 1000

var upwards = model.Point{0, 1}

func box(b, h float64) []model.Polygon {
	return []model.Polygon{{{-b / 2, -h / 2}, {b / 2, -h / 2}, {b / 2, h / 2}, {-b / 2, h / 2}}}
}

func reinforced(b, h float64, bars ...concrete.Bar) *Section {
	return Of(&concrete.Section{Pieces: box(b, h), Bars: bars, Fc: 28 * mpa, Fy: 420 * mpa}, 25000*mpa)
}

func beam() *Section {
	return reinforced(0.3, 0.6, concrete.Bar{At: model.Point{0, -0.24}, Area: 10e-4})
}

func TestManderConcrete(t *testing.T) {
	plain := Unconfined(28*mpa, 25000*mpa)
	expect.Relative(t, "initial modulus", plain.Stress(1e-6)/1e-6, 25000*mpa, 1e-3)
	expect.Relative(t, "peak", plain.Stress(0.002219), 28*mpa, 1e-12)
	if plain.Stress(-1e-3) != 0 || plain.Stress(0.00501) != 0 {
		t.Error("plain concrete carries stress in tension or after spalling")
	}
	// A pressure of 0.1·f'c: −1.254 + 2.254·√1.794 − 0.2 = 1.565.
	core := plain.Confined(Hoops{[2]float64{0.01, 0.01}, 0.7, 400 * mpa})
	expect.Relative(t, "confined strength", core.Stress(core.Peak), 1.565*28*mpa, 1e-3)
	expect.Relative(t, "confined peak strain", core.Peak, 0.002219*(1+5*0.565), 1e-3)
	expect.Relative(t, "confined limit", core.Limit, 0.004+1.4*0.02*400*0.09/(1.565*28), 1e-3)
}

func TestParkSteel(t *testing.T) {
	s := Steel{420 * mpa}
	for strain, want := range map[float64]float64{0.001: 200, -0.005: -420, 0.01: 420, 0.09: 630} {
		expect.Relative(t, "stress", s.Stress(strain), want*mpa, 1e-9)
	}
	_, slope := s.limit(0.03)
	expect.Relative(t, "hardening slope", slope, (s.Stress(0.030001)-s.Stress(0.029999))/2e-6, 1e-6)
}

func TestBeamAgainstCrackedSectionTheory(t *testing.T) {
	curve, ok := beam().Bend(upwards, 0)
	if !ok {
		t.Fatal("no curve")
	}
	const d, area = 0.54, 10e-4
	n := 8 * area / (0.3 * d)
	k := math.Sqrt(2*n+n*n) - n
	expect.Listed(t, expect.Pushover, "Cracked-section theory").Relative("Beam of fibres: yield moment, kN·m", curve.FirstYield.Moment, area*420*mpa*d*(1-k/3), 0.01)
	expect.Relative(t, "yield curvature", curve.FirstYield.Curvature, 0.0021/(d*(1-k)), 0.015)
	whitney := area * 420 * mpa * (d - area*420/(0.85*28*0.3)/2)
	expect.Relative(t, "moment on the plateau", curve.first(1, 0.01).Moment, whitney, 0.01)
	if last := curve.States[len(curve.States)-1]; last.Concrete < 2*0.002219 || last.Concrete > 0.005 {
		t.Errorf("ends by %s at a strain of %g, not while the face spalls", curve.Ending, last.Concrete)
	}
}

func TestHoopsMakeAColumnDuctile(t *testing.T) {
	column := reinforced(0.5, 0.5)
	for _, y := range []float64{-0.19, 0, 0.19} {
		column.Bars = append(column.Bars, concrete.Bar{At: model.Point{0, y}, Area: 12e-4})
	}
	plain, _ := column.Bend(upwards, 2000)
	column.Confined = []Confined{{box(0.42, 0.42), column.Cover.Confined(Hoops{[2]float64{0.007, 0.007}, 0.7, 420 * mpa})}}
	confined, _ := column.Bend(upwards, 2000)
	if confined.Ductility < 3*plain.Ductility {
		t.Errorf("ductility %g with hoops and %g without", confined.Ductility, plain.Ductility)
	}
	for _, load := range []float64{12000, -3000} {
		if _, ok := column.Bend(upwards, load); ok {
			t.Errorf("carries %g kN", load)
		}
	}
}

func TestLayersOfAnEll(t *testing.T) {
	ell := []model.Polygon{{{0, 0}, {2, 0}, {2, 1}, {0, 1}}, {{0, 1}, {1, 1}, {1, 3}, {0, 3}}}
	along := model.Point{0.6, 0.8}
	low, high := extent(ell, along)
	var area, moment float64
	for _, l := range (&Section{Section: &concrete.Section{Pieces: ell}}).layers(along, low, high, 7) {
		area, moment = area+l.area, moment+l.area*l.level
	}
	expect.Relative(t, "area", area, 4, 1e-12)
	expect.Relative(t, "first moment", moment, 0.6*3+0.8*5, 1e-12)
}

func TestBandFollowsTheCurveAndUnloadsElastically(t *testing.T) {
	s := beam()
	curve, _ := s.Bend(upwards, 0)
	state := curve.first(1, 0.008)
	band := s.Band(upwards, -0.3, 0.3, 120)
	edges := [2]float64{state.Curvature*0.6 - state.Concrete, -state.Concrete}
	r, _ := band.Respond(edges)
	expect.Relative(t, "moment", 0.3*(r[0]-r[1]), state.Moment, 0.01)

	if d := band.Commit(edges); !d.Yielded || d.Released != 0 {
		t.Errorf("damage %+v", d)
	}
	back, _ := band.Respond([2]float64{edges[0] - 1e-4, edges[1] - 1e-4})
	if back[0] > r[0]-0.9*10e-4*steelModulus*1e-4*0.99 {
		t.Errorf("the bar did not unload elastically: %g to %g", r[0], back[0])
	}
}

func TestBandReleasesCrushedConcreteOnCommit(t *testing.T) {
	band := beam().Band(upwards, -0.3, 0.3, 6)
	edges := [2]float64{-0.006, -0.006}
	expect.Relative(t, "released", band.Commit(edges).Released, 0.18*28*mpa, 1e-9)
	r, _ := band.Respond(edges)
	expect.Relative(t, "what the bar still carries", r[0]+r[1], -10e-4*420*mpa, 1e-9)
}
