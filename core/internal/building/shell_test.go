package building

import (
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

var skewPlate = Plate{
	Along: point{0.6, 0.8}, Width: 1.3, Height: 0.7, Thickness: 0.2, Cracking: 1,
	Material: &model.Material{E: modulus, Poisson: 0.2},
}

// energyOf returns twice a panel's strain energy under a field given at (s, z) from its centre.
func energyOf(p *Plate, field func(s, z float64) Wrench) float64 {
	var u []float64
	for corner := range mean {
		w := field(2*rightwards[corner]*p.Width, 2*upwards[corner]*p.Height)
		u = append(append(u, w.Force[:]...), w.Moment[:]...)
	}
	k, twice := p.stiffness(), 0.0
	for i := range u {
		for j := range u {
			twice += u[i] * k[i*len(u)+j] * u[j]
		}
	}
	return twice
}

func TestAPanelMovesFreelyAsARigidBody(t *testing.T) {
	for _, axis := range []Vector{{1, 0, 0}, {0, 1, 0}, up} {
		near(t, "translation", energyOf(&skewPlate, func(_, _ float64) Wrench { return Wrench{Force: axis} }), 0, 1e-5)
		near(t, "rotation", energyOf(&skewPlate, func(s, z float64) Wrench {
			return Wrench{axis.Cross(level(skewPlate.Along).Scale(s).Add(up.Scale(z))), axis}
		}), 0, 1e-5)
	}
}

func TestAPanelPassesThePatchTests(t *testing.T) {
	p := &skewPlate
	along, volume := level(p.Along), p.Width*p.Height*p.Thickness
	normal := along.Cross(up)
	planeStress := func(ss, zz, sz float64) float64 {
		return modulus/(1-0.04)*(ss*ss+zz*zz+2*0.2*ss*zz) + modulus/2.4*sz*sz
	}
	const ss, zz, sz = 1e-3, -2e-3, 1.5e-3
	near(t, "constant strain", energyOf(p, func(s, z float64) Wrench {
		return Wrench{Force: along.Scale(ss*s + sz/2*z).Add(up.Scale(zz*z + sz/2*s))}
	}), volume*planeStress(ss, zz, sz), 1e-9)
	near(t, "constant curvature", energyOf(p, func(s, z float64) Wrench {
		deflection, slopeS, slopeZ := (ss*s*s+zz*z*z+sz*s*z)/2, ss*s+sz/2*z, zz*z+sz/2*s
		return Wrench{normal.Scale(deflection), along.Scale(slopeZ).Add(up.Scale(-slopeS))}
	}), volume*p.Thickness*p.Thickness/12*planeStress(ss, zz, sz), 1e-9)
}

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
