package building

import (
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

func walled(storeys int, walls ...model.Wall) *model.Project {
	for i := range walls {
		walls[i].Thickness, walls[i].Material, walls[i].Pier = 0.25, "c", "pier"
	}
	plans := make([]model.Plan, storeys)
	for i := range plans {
		plans[i] = model.Plan{Tied: true, Walls: walls}
	}
	return stacked(plans...)
}

func TestASlenderWallBendsAsABeam(t *testing.T) {
	const storeys, tall = 8, 8 * height
	for _, cracking := range []float64{1, 0.35} {
		p := walled(storeys, model.Wall{To: point{3, 0}})
		p.Stiffness.Wall = cracking
		s := built(t, p)
		u, state := pushed(t, s, 3*(storeys-1), 100)
		bending, shear := 100*tall*tall*tall/(3*modulus*cracking*0.25*27/12), 100*tall/(modulus/2.4*0.75*5/6)
		expect.Listed(t, expect.Mechanics, "Beam theory").Relative("Slender wall of shells: deflection, m", u[3*(storeys-1)], bending+shear, 0.01)

		forces := state.PierForces(&s.Floors[0].Piers[0], Bottom)
		near(t, "moment", forces.MomentB, 100*tall, 1e-6)
		near(t, "shear", forces.ShearH, -100, 1e-6)
		near(t, "moment under the first floor", state.PierForces(&s.Floors[0].Piers[0], Top).MomentB, 100*(tall-height), 1e-6)
	}
}

func TestJoinedWallsActAsOneSection(t *testing.T) {
	const storeys, tall = 20, 20 * height
	box := rectangle(0, 0, 3, 3)
	var walls []model.Wall
	for i := range box {
		from, to := box.Edge(i)
		walls = append(walls, model.Wall{From: from, To: to})
	}
	u, _ := pushed(t, built(t, walled(storeys, walls...)), 3*(storeys-1), 100)
	inertia := 2*0.25*27/12 + 2*(0.75*1.5*1.5+3*0.25*0.25*0.25/12)
	expect.Listed(t, expect.Mechanics, "Beam theory").Relative("Tube of four walls: deflection, m", u[3*(storeys-1)], 100*tall*tall*tall/(3*modulus*inertia)+100*tall/(modulus/2.4*1.5), 0.015)
}

func TestWallsOfOtherLengthsAreJoinedBetweenStoreys(t *testing.T) {
	whole := walled(4, model.Wall{To: point{4, 0}})
	cut := walled(4, model.Wall{To: point{4, 0}})
	cut.Plans[2].Walls = walled(1, model.Wall{To: point{1.7, 0}}, model.Wall{From: point{4, 0}, To: point{1.7, 0}}).Plans[0].Walls
	want, _ := pushed(t, built(t, whole), 9, 100)
	got, _ := pushed(t, built(t, cut), 9, 100)
	near(t, "deflection", got[9], want[9], 0.005)
}

// A storey between two very stiff ones bends in double curvature, which few rows of panels follow worst.
func TestShortJoinedWallsSwayAsABeam(t *testing.T) {
	const length, flange, thickness = 0.6, 0.4, 0.25
	web := thickness * length * length * length / 12
	for name, c := range map[string]struct {
		walls   []model.Wall
		inertia float64
	}{
		"whole":     {[]model.Wall{{To: point{length, 0}}}, web},
		"in halves": {[]model.Wall{{To: point{length / 2, 0}}, {From: point{length / 2, 0}, To: point{length, 0}}}, web},
		"flanged": {
			[]model.Wall{{To: point{length, 0}}, {From: point{0, -flange / 2}, To: point{0, flange / 2}}, {From: point{length, -flange / 2}, To: point{length, flange / 2}}},
			web + 2*flange*thickness*(length*length/4+thickness*thickness/12),
		},
	} {
		p := walled(3, c.walls...)
		p.Materials[0].Poisson = 0
		p.Materials = append(p.Materials, model.Material{Name: "rigid", E: 1e5 * modulus})
		// A stiff wall above spans to a far column, and so keeps the top from turning.
		p.Sections[0].Material, p.Sections[0].B, p.Sections[0].H = "rigid", 0.01, 0.01
		p.Plans[0].Columns = []model.Column{{At: point{-60, 0}, Section: "column", Pinned: []model.End{model.From, model.To}}}
		for storey := 1; storey < 3; storey++ {
			p.Plans[storey].Walls = append(slices.Clone(c.walls), model.Wall{To: point{-60, 0}, Thickness: thickness})
			for i := range p.Plans[storey].Walls {
				p.Plans[storey].Walls[i].Material = "rigid"
			}
		}
		u, _ := pushed(t, built(t, p), 0, 100)
		near(t, name, u[0], 100*(height*height*height/(12*modulus*c.inertia)+height/(modulus/2*length*thickness)), 0.03)
	}
}
