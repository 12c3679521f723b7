package element

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/deriva-sismo/deriva/core/internal/fe"
)

// testColumn has a hinge at each end whose surface is a spindle: |M| ≤ 300·(1 − ((N + 2000)/3000)²).
func testColumn() *HingedFrame {
	var cloud []Action
	for i := range 61 {
		for angle := 0.0; angle < 360; angle += 15 {
			x := float64(i)/30 - 1
			sin, cos := math.Sincos(angle * math.Pi / 180)
			cloud = append(cloud, Action{3000*x - 2000, 300 * (1 - x*x) * cos, 300 * (1 - x*x) * sin})
		}
	}
	surface := Enclosing(cloud)
	const bend = 2e4
	f := &HingedFrame{Torque: 50, stiffness: fe.BasicMatrix{
		{2e6}, {0, 1e4}, {0, 0, 2 * bend, bend}, {0, 0, bend, 2 * bend}, {4: 2 * bend, 5: bend}, {4: bend, 5: 2 * bend},
	}}
	for end := range 2 {
		f.Hinges = append(f.Hinges, Hinge{
			Station: Station{Position: float64(end), Length: 3}, Surface: surface, Hardening: [2]float64{500, 500}, Strength: 1,
		})
	}
	return f
}

func TestSurfaceFollowsItsCloud(t *testing.T) {
	for axial, want := range map[float64]float64{-2100: 300 * (1 - 0.1*0.1/9), 0: 300 * 5 / 9.0, 1000: 0} {
		for _, got := range testColumn().Hinges[0].Surface.Moments(axial) {
			if math.Abs(got-want) > 0.3 {
				t.Errorf("moment at %g = %g, want %g", axial, got, want)
			}
		}
	}
}

func TestQuickTestAdmitsNothingOutsideTheSurface(t *testing.T) {
	s := testColumn().Hinges[0].Surface
	if !s.holdsWell(Action{-2000, 150, 150}, 1) {
		t.Error("an action well inside is not admitted")
	}
	rapid.Check(t, func(t *rapid.T) {
		a := Action{float64(rapid.IntRange(-5500, 1500).Draw(t, "N")), float64(rapid.IntRange(-320, 320).Draw(t, "Mb")), float64(rapid.IntRange(-320, 320).Draw(t, "Mh"))}
		strength := rapid.SampledFrom([]float64{1, 0.2}).Draw(t, "strength")
		if _, excess := s.worst(a, strength); s.holdsWell(a, strength) && excess > 1e-9 {
			t.Fatalf("outside by %g", excess)
		}
	})
}

// Convergence rests on these two properties of a frame.
func TestFrameStaysOnItsSurfacesAndIsMonotone(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := testColumn()
		respond := func() (deformations, forces fe.Basic) {
			for i := range deformations {
				deformations[i] = float64(rapid.IntRange(-500, 500).Draw(t, "deformation")) / 1e4
			}
			deformations[Stretch] /= 5
			f.Respond(&deformations, &forces)
			for i := range f.Hinges {
				if _, excess := f.Hinges[i].Surface.worst(f.Hinges[i].relative(&forces), 1); !(excess < 1e-6) {
					t.Fatalf("hinge %d is outside its surface by %g", i, excess)
				}
			}
			return deformations, forces
		}
		respond()
		f.Commit()
		v, q := respond()
		w, r := respond()
		v.Add(-1, &w)
		q.Add(-1, &r)
		if work := v.Dot(&q); work < -1e-6 {
			t.Fatalf("the forces fall as the deformations grow: %g", work)
		}
	})
}

func TestHingeUnloadsElastically(t *testing.T) {
	f := &HingedFrame{Torque: math.Inf(1), stiffness: fe.BasicMatrix{StartAboutB: {StartAboutB: 1e4}}}
	f.Hinges = []Hinge{{Station: Station{Length: 1}, Surface: OneSided([2]float64{1, 0}, 100), Strength: 1}}
	for _, step := range [][2]float64{{0.005, 50}, {0.03, 100}, {0.026, 60}, {0.05, 100}} {
		var forces fe.Basic
		f.Respond(&fe.Basic{StartAboutB: step[0]}, &forces)
		if f.Commit(); math.Abs(forces[StartAboutB]-step[1]) > 1e-4 {
			t.Errorf("moment at %g = %g, want %g", step[0], forces[StartAboutB], step[1])
		}
	}
}
