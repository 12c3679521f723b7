package building

import (
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

func lone(section model.Section, angle float64) *model.Project {
	p := stacked(model.Plan{Tied: true, Columns: []model.Column{{Section: "own", Angle: angle}}})
	section.Name, section.Material = "own", "c"
	p.Sections = append(p.Sections, section)
	return p
}

func TestCantileverWallAsAFrameMember(t *testing.T) {
	s := built(t, lone(model.Section{Shape: model.Rect, B: 3, H: 0.25}, 0))
	u, state := pushed(t, s, fe.UX, 1000)
	expect.Listed(t, expect.Mechanics, "Closed form").Relative("Cantilever: P·h³/3EI + P·h/GAs, m", u[fe.UX], 1.1008e-3, 1e-6)

	forces := state.Forces(s.Floors[0].Verticals[0], 0, height)
	near(t, "moment at the base", forces[0].MomentH, 1000*height, 1e-9)
	near(t, "moment at the top", forces[1].MomentH, 0, 1e-6)
	near(t, "shear", forces[0].ShearB, -1000, 1e-9)
	near(t, "share of the storey's shear", state.Shears(0)[0][0], 1000, 1e-9)
}

func TestAnEllColumnBendsAskew(t *testing.T) {
	ell := model.Section{Shape: model.Ell, B: 0.6, H: 0.6, Web: 0.25, Flange: 0.25}
	u, _ := pushed(t, built(t, lone(ell, 0)), fe.UX, 100)
	c := ell.Properties()
	near(t, "sideways movement", u[fe.UY], -100*height*height*height/(3*modulus)*c.Product/(c.IB*c.IH-c.Product*c.Product), 1e-9)
}

func TestAPortalOnPins(t *testing.T) {
	pinned := []model.End{model.From}
	p := stacked(model.Plan{
		Tied:    true,
		Columns: []model.Column{{Section: "slender", Pinned: pinned}, {At: point{6, 0}, Section: "slender", Pinned: pinned}},
		Beams:   []model.Beam{{To: point{6, 0}, Section: "slender"}},
	})
	p.Sections = []model.Section{{
		Name: "slender", Material: "c", Shape: model.General, Area: 100, IB: 2e-3, IH: 2e-3, J: 1e-3,
		Modifiers: &model.Modifiers{Area: 1, ShearB: 1, ShearH: 1, J: 1, IB: 0.5, IH: 0.5},
	}}
	flexibility := height * height * (2*height + 6) / (12 * modulus * 1e-3)
	near(t, "12EI/h²(2h+L)", built(t, p).Stiffness.At(fe.UX, fe.UX), 1/flexibility, 1e-5)
}

func TestBeamsUnderALineLoad(t *testing.T) {
	const span, load = 6.0, 12.0
	for name, c := range map[string]struct {
		pinned             []model.End
		start, middle, end float64
	}{
		"fixed":   {nil, -1.0 / 12, 1.0 / 24, -1.0 / 12},
		"pinned":  {[]model.End{model.From, model.To}, 0, 1.0 / 8, 0},
		"propped": {[]model.End{model.From}, 0, 1.0 / 16, -1.0 / 8},
	} {
		p := stacked(model.Plan{
			Tied:    true,
			Columns: []model.Column{{Section: "rigid"}, {At: point{span, 0}, Section: "rigid"}},
			Beams:   []model.Beam{{To: point{span, 0}, Section: "slender", Dead: load, Pinned: c.pinned}},
		})
		p.Sections = []model.Section{
			{Name: "rigid", Material: "c", Shape: model.General, Area: 100, IB: 1000, IH: 1000, J: 1000},
			{Name: "slender", Material: "c", Shape: model.General, Area: 0.1, IB: 1e-4, IH: 1e-4, J: 1e-4},
		}
		s := built(t, p)
		forces := underDead(t, s).Forces(s.Floors[0].Beams[0], 0, span/2, span)
		for i, want := range []float64{c.start, c.middle, c.end} {
			near(t, name, forces[i].MomentB, want*load*span*span, 1e-5)
		}
	}
}

// hinged is a bay whose sway moves no joint vertically.
func hinged() model.Plan {
	plan := bay(rectangle(0, 0, 4, 4))
	for i := range plan.Beams {
		plan.Beams[i].Pinned = []model.End{model.From, model.To}
	}
	return plan
}

func TestAPinnedBraceTakesItsAxialShare(t *testing.T) {
	plan := hinged()
	bare := built(t, stacked(plan))
	plan.Braces = []model.Brace{{From: point{0, 0}, To: point{4, 0}, Section: "thin"}}
	p := stacked(plan)
	p.Sections = append(p.Sections, model.Section{Name: "thin", Material: "c", Shape: model.Rect, B: 0.005, H: 0.005})
	// The brace is so thin that the joint it meets hardly moves vertically.
	added := built(t, p).Stiffness.At(fe.UX, fe.UX) - bare.Stiffness.At(fe.UX, fe.UX)
	near(t, "E·A·cos²θ/L", added, modulus*25e-6*0.64/5, 0.001)
}

func TestInfillIsAStrutThatCarriesNoWeight(t *testing.T) {
	plan := hinged()
	bare := built(t, stacked(plan))
	plan.Infills = []model.Infill{{From: point{0, 0}, To: point{4, 0}, Thickness: 0.1, Material: "soft"}}
	p := stacked(plan)
	p.Materials = append(p.Materials, model.Material{Name: "soft", E: 1e4, Poisson: 0.25})
	s := built(t, p)
	near(t, "E·t·(D/4)·cos²θ/D", s.Stiffness.At(fe.UX, fe.UX)-bare.Stiffness.At(fe.UX, fe.UX), 1e4*0.1/4*0.64, 0.001)
	near(t, "load on the infill", underDead(t, s).Axials(0)[4], 0, 0)

	p.IgnoreInfill = true
	near(t, "stiffness without it", built(t, p).Stiffness.At(fe.UX, fe.UX), bare.Stiffness.At(fe.UX, fe.UX), 1e-9)
}

func TestOneLongBeamActsAsItsSpans(t *testing.T) {
	spans := bay(model.Polygon{{0, 0}, {4, 0}, {9, 0}, {9, 5}, {0, 5}})
	whole := spans
	whole.Beams = append([]model.Beam{{To: point{9, 0}, Section: "beam"}}, spans.Beams[2:]...)
	a, b := stacked(spans), stacked(whole)
	a.RigidZone, b.RigidZone = 0.5, 0.5
	s := built(t, b)
	near(t, "stiffness", s.Stiffness.At(fe.UX, fe.UX), built(t, a).Stiffness.At(fe.UX, fe.UX), 1e-9)

	faces := s.Floors[0].Beams[0].Clear
	if len(faces) != 2 {
		t.Fatalf("clear spans = %v, want two", faces)
	}
	near(t, "face of the middle column", faces[1].From, 4.2, 1e-9)
}

func TestARigidBaseStrainsNothing(t *testing.T) {
	plan := bay(rectangle(0, 0, 4, 5))
	plan.Walls = []model.Wall{{From: point{0, 0}, To: point{2, 1}, Thickness: 0.2, Material: "c"}}
	centre := point{1, 2}
	s := built(t, stacked(plan, plan), Base{centre, func(point) bool { return true }})
	slide, turn := fe.Vector{0.1, -0.2, 0.3}, fe.Vector{0.01, 0.02, -0.03}
	var u []float64
	for _, floor := range s.Floors {
		moved := slide.Add(turn.Cross(Horizontal(s.Origin.Sub(centre)).Add(fe.Up.Scale(floor.Elevation))))
		u = append(u, moved[0], moved[1], turn[2])
	}
	u = append(append(u, slide[:]...), turn[:]...)
	for i := range u {
		force := 0.0
		for j := range u {
			force += s.Stiffness.At(i, j) * u[j]
		}
		near(t, "force", force, 0, 0.1)
	}
}

func TestADoubleHeightColumnMovesOnItsOwn(t *testing.T) {
	mezzanine, roof := bay(rectangle(0, 0, 4, 4)), bay(rectangle(0, 0, 4, 4))
	tall := model.Column{At: point{9, 2}, Section: "slender"}
	mezzanine.Columns = append(mezzanine.Columns, tall)
	tall.Pinned = []model.End{model.To}
	roof.Columns, roof.Tied = append(roof.Columns, tall), true
	p := stacked(mezzanine, roof)
	p.Sections = append(p.Sections, model.Section{Name: "slender", Material: "c", Shape: model.General, Area: 0.1, IB: 1e-3, IH: 1e-3, J: 1e-3})
	loose := built(t, p).Loose
	if len(loose[0]) != 1 || len(loose[1]) != 0 {
		t.Fatalf("loose joints = %v, want one on the mezzanine", loose)
	}
	sway := loose[0][tall.At][model.X]
	near(t, "share of the mezzanine's sway", sway.Read([]float64{1, 0, 0, 0, 0, 0}), 0, 1e-9)
	near(t, "a cantilever's deflection at mid-height", sway.Read([]float64{0, 0, 0, 1, 0, 0}), 5.0/16, 1e-9)
}
