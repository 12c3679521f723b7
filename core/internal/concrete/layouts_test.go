package concrete_test

import (
	"math"
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/actions"
	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

// A beam of two equal spans on rigid supports has 5wL/8 beside the middle one, and only 3wL/8 at its ends.
func TestABeamThatCrossesAGirderIsCheckedThere(t *testing.T) {
	p := portal(1, model.RCFrame)
	p.Materials = append(p.Materials, model.Material{Name: "rigid", Kind: model.Steel, E: 1e12, Poisson: 0.3})
	p.Sections[0].Material, p.Sections[1].Material = "rigid", "rigid"
	p.Sections = append(p.Sections, model.Section{Name: "joist", Material: "C", Shape: model.Rect, B: 0.25, H: 0.25})
	plan := &p.Plans[0]
	plan.Slabs[0].Dead, plan.Slabs[0].Live = 1e-6, 0
	plan.Beams = append(plan.Beams,
		model.Beam{From: model.Point{3, 0}, To: model.Point{3, 6}, Section: "V"},
		model.Beam{From: model.Point{0, 3}, To: model.Point{6, 3}, Section: "joist", Live: tonf, Pinned: []model.End{model.From, model.To}})
	p.Reinforcement = model.Reinforcement{}
	joist := detailOf(t, designed(t, p), 0, model.PartBeam, 5)
	const want = (1.4*0.15 + 1.7) * tonf * 5 * 3 / 8
	expect.Relative(t, "Vu between the ends", joist.Checks.Of(concrete.RuleShear)[1].Result.Value, want, 5e-3)
	expect.Relative(t, "Vu on the section", first(t, joist.Checks, concrete.RuleShearLimit).Result.Value, want, 5e-3)
}

// withBalcony hangs a pinned edge beam on two cantilevers of 1.25 m. Their own weights give each a shear of balconyShear.
func withBalcony(p *model.Project) *model.Project {
	p.Plans[0].Beams = append(p.Plans[0].Beams,
		model.Beam{From: model.Point{0, 0}, To: model.Point{-1.5, 0}, Section: "V"},
		model.Beam{From: model.Point{0, 6}, To: model.Point{-1.5, 6}, Section: "V"},
		model.Beam{From: model.Point{-1.5, 0}, To: model.Point{-1.5, 6}, Section: "V", Pinned: []model.End{model.From, model.To}})
	return p
}

const balconyShear = 0.432 * tonf * (1.25 + 3)

// portalVertical is the vertical earthquake, ⅔·Z·U·S.
const portalVertical = 2.0 / 3 * 0.45 * 1.05

func TestAnEdgeBeamDoesNotHoldUpItsCantilevers(t *testing.T) {
	p := withBalcony(portal(1, model.RCFrame))
	plan := &p.Plans[0]
	cantilever := detailOf(t, designed(t, p), 0, model.PartBeam, 4)
	expect.Relative(t, "Vu", first(t, cantilever.Checks, concrete.RuleShear).Result.Value, (1.25+portalVertical)*balconyShear, 1e-6)
	if cantilever.Status == check.Fail {
		t.Errorf("it fails by %s", cantilever.Governs)
	}

	// On columns of its own, the same beam is a support.
	plan.Beams[6].From, plan.Beams[6].To = model.Point{-1.5, -2}, model.Point{-1.5, 8}
	plan.Columns = append(plan.Columns, model.Column{At: plan.Beams[6].From, Section: "C"}, model.Column{At: plan.Beams[6].To, Section: "C"})
	if shear := first(t, detailOf(t, designed(t, p), 0, model.PartBeam, 4).Checks, concrete.RuleShear); shear.Input("Vcap") == 0 {
		t.Error("a beam from a column to a girder has no capacity shear")
	}
}

func TestABeamBetweenBoundaryColumnsCouplesTheirWalls(t *testing.T) {
	p := portal(3, model.RCWalls)
	plan := &p.Plans[0]
	for _, ends := range [][2]model.Point{{{0, 0}, {2.25, 0}}, {{6, 0}, {3.75, 0}}} {
		plan.Walls = append(plan.Walls, model.Wall{From: ends[0], To: ends[1], Thickness: 0.2, Material: "C"})
		plan.Columns = append(plan.Columns, model.Column{At: ends[1], Section: "C"})
	}
	beam := detailOf(t, designed(t, p), 0, model.PartBeam, 0)
	hogging, sagging := strengthsOf(beam)
	expect.Relative(t, "Vu over a clear metre", first(t, beam.Checks, concrete.RuleShear).Result.Value, 1.25*(hogging+sagging)+simpleShear/5.5, 1e-6)
	if diagonals := first(t, beam.Checks, concrete.RuleDiagonals); diagonals.Status != check.Fail {
		t.Errorf("it needs no diagonal bars: %+v", diagonals)
	}
}

func TestAFlatBeamDoesNotConfineAJoint(t *testing.T) {
	for depth, gamma := range map[float64]float64{0.2: 3.2, 0.5: 4.0} {
		p := portal(2, model.RCFrame)
		p.Sections = append(p.Sections, model.Section{Name: "wide", Material: "C", Shape: model.Rect, B: 0.5, H: depth})
		p.Plans[0].Beams[3] = model.Beam{From: model.Point{0, 6}, To: model.Point{0, -2}, Section: "wide"}
		joint := first(t, detailOf(t, designed(t, p), 0, model.PartColumn, 0).Checks, concrete.RuleJointShear)
		expect.Relative(t, "γ", joint.Input("gamma"), gamma, 0)
	}
}

func withWallSteel(p *model.Project) *model.Project {
	mesh := model.Spaced{Size: model.Bar3_8, Spacing: 0.2}
	p.Reinforcement.Walls = []model.WallGroup{{Group: model.Group{Name: "P"}, WallSteel: model.WallSteel{
		Layers: 2, Vertical: mesh, Horizontal: mesh, Edge: model.Edge{Length: 0.4, Bars: model.Bars{Count: 4, Size: model.Bar5_8}, Hoops: mesh},
	}}}
	return p
}

func TestSlidingCountsOnlyTheDistributedSteel(t *testing.T) {
	wall := detailOf(t, designed(t, withWallSteel(withWalls(portal(3, model.RCWalls), 2))), 0, model.PartWall, 0)
	expect.Relative(t, "Av", first(t, wall.Checks, concrete.RuleSliding).Input("Av"), 2*0.71*cm2*2/0.2, 1e-9)
}

// The shear that makes a wall's base yield follows from its strength, whichever storeys the redundancy rule raises.
func TestAWallsCapacityShearIsTheSameShareOfEveryStoreys(t *testing.T) {
	p := fixture.Building("dual-10")
	a, d := analysed(t, p), designed(t, p)
	solution, err := actions.Solve(&a.Subject, a.Assessment)
	if err != nil {
		t.Fatal(err)
	}
	var shares, factors [2]float64
	for storey := range shares {
		web := a.Structure.Member(storey, model.PartWall, 1)
		analysis := solution.Measure(storey, func(state building.State, values []float64) []float64 {
			return append(values, state.Support(building.Bottom, web.From, web).Force[0])
		})[actions.SpectralX][0]
		shear := detailOf(t, d, storey, model.PartWall, 0).Checks.Of(concrete.RuleWallShear)[2] // after its two sides, which are longer
		shares[storey], factors[storey] = shear.Result.Value/analysis, shear.Input("factor")
	}
	if factors != [2]float64{0, 1.25} {
		t.Errorf("the core takes 30%% of the shear along x in the second storey alone, but has the factors %v", factors)
	}
	expect.Relative(t, "Vu over the analysis's", shares[1], shares[0], 2e-3)
}

func TestAWallsBoundaryColumnsCountInItsOverstrength(t *testing.T) {
	p := withWallSteel(portal(10, model.RCWalls))
	plan := &p.Plans[0]
	for _, y := range []float64{0, 6} {
		plan.Walls = append(plan.Walls, model.Wall{From: model.Point{0, y}, To: model.Point{6, y}, Thickness: 0.2, Material: "C"})
	}
	p.Reinforcement.Columns[0].AlongB, p.Reinforcement.Columns[0].AlongH = 5, 5
	a, d := analysed(t, p), designed(t, p)
	solution, err := actions.Solve(&a.Subject, a.Assessment)
	if err != nil {
		t.Fatal(err)
	}
	members := []*building.Member{a.Structure.Member(0, model.PartWall, 0), a.Structure.Member(0, model.PartColumn, 0), a.Structure.Member(0, model.PartColumn, 1)}
	cases := solution.Measure(0, func(state building.State, values []float64) []float64 {
		w := state.Support(building.Bottom, model.Point{3, 0}, members...)
		return append(values, w.Force[2], w.Moment[1])
	})
	dead, live := cases[actions.Dead][0], cases[actions.Live][0]
	axial, moment := 1.25*(dead+live)+portalVertical*(dead+live/4), 1.25*cases[actions.SpectralX][1]

	// By hand, with all the steel yielding: the bars of one column pull and those of the other push, 6 m apart. The block
	// takes the load and the wall's own bars, on a column of 50 × 50 and on as much of the web as it needs.
	wall := detailOf(t, d, 0, model.PartWall, 0)
	const fy, stress = 4200 * kgf, 0.85 * 210 * kgf
	var strength float64
	for reach := 0.0; strength == 0; reach += 0.001 {
		column, web, edge := stress*(0.25-16*5.1*cm2), stress*0.2*reach, 2.75-reach
		sum, about := column+web, 3*column+web*(edge+reach/2)+16*5.1*cm2*fy*6
		for _, bar := range wall.Sections[0].Bars {
			force := math.Copysign(bar.Area*fy, bar.At[1]-edge)
			sum, about = sum+force, about+force*bar.At[1]
		}
		if sum >= axial {
			strength = about
		}
	}
	shear := first(t, wall.Checks, concrete.RuleWallShear)
	expect.Relative(t, "Mn/Mua", shear.Input("omega"), strength/moment, 0.03)
	if !slices.Contains(shear.Remarks, "e060.shearAmplified") {
		t.Errorf("remarks: %v", shear.Remarks)
	}
}

func TestJoinedWallsCountInEachOthersOverstrengthWithoutAName(t *testing.T) {
	p := withWallSteel(portal(6, model.RCWalls))
	wall := func(from, to model.Point) model.Wall {
		return model.Wall{From: from, To: to, Thickness: 0.2, Material: "C"}
	}
	for _, y := range []float64{1.5, 4.5} { // two I's, 4 m deep
		p.Plans[0].Walls = append(p.Plans[0].Walls, wall(model.Point{1, y}, model.Point{5, y}),
			wall(model.Point{1, y - 1}, model.Point{1, y + 1}), wall(model.Point{5, y - 1}, model.Point{5, y + 1}))
	}
	flanges := p.Reinforcement.Walls[0] // with most of the steel
	flanges.Name, flanges.Members = "F", []model.Members{{At: []model.Point{{1, 1.5}, {5, 1.5}, {1, 4.5}, {5, 4.5}}}}
	flanges.Edge.Length, flanges.Edge.Bars = 0.8, model.Bars{Count: 16, Size: model.Bar1}
	p.Reinforcement.Walls = append(p.Reinforcement.Walls, flanges)
	a, d := analysed(t, p), designed(t, p)
	solution, err := actions.Solve(&a.Subject, a.Assessment)
	if err != nil {
		t.Fatal(err)
	}
	cases := solution.Measure(0, func(state building.State, values []float64) []float64 {
		w := state.Support(building.Bottom, model.Point{3, 1.5}, a.Structure.Floors[0].Verticals[4:7]...)
		return append(values, w.Force[2], w.Moment[1])
	})
	dead, live := cases[actions.Dead][0], cases[actions.Live][0]
	axial, moment := 1.25*(dead+live)+portalVertical*(dead+live/4), 1.25*cases[actions.SpectralX][1]

	// By hand, about the crushed flange, which holds the block: the load is 2 m away, and every bar yields.
	web, strength := detailOf(t, d, 0, model.PartWall, 0), 2*axial
	for _, bar := range web.Sections[0].Bars {
		strength += 4200 * kgf * bar.Area * (2 - bar.At[1])
	}
	expect.Relative(t, "Mn/Mua", first(t, web.Checks, concrete.RuleWallShear).Input("omega"), strength/moment, 0.03)
}

func TestAWallDrawnInPiecesYieldsOverItsWholeLength(t *testing.T) {
	p := withWallSteel(portal(4, model.RCWalls))
	for _, y := range []float64{2, 4} {
		for _, x := range []float64{-0.5, 3} {
			p.Plans[0].Walls = append(p.Plans[0].Walls, model.Wall{From: model.Point{x, y}, To: model.Point{x + 3.5, y}, Thickness: 0.2, Material: "C"})
		}
	}
	d := designed(t, p)
	for storey, want := range []bool{true, true, true, false} { // their feet are at 0, 3, 6 and 9 m, and lm is 7 m
		shear := first(t, detailOf(t, d, storey, model.PartWall, 0).Checks, concrete.RuleWallShear)
		if slices.Contains(shear.Remarks, "e060.shearAmplified") != want {
			t.Errorf("storey %d: %v", storey+1, shear.Remarks)
		}
	}
}

// Four equal walls take a quarter of the shear each, and giving two of them one name does not bring them under the redundancy rule.
func TestAPiersNameDoesNotRaiseItsColumns(t *testing.T) {
	seismicAxial := func(pier string) float64 {
		p := withWallSteel(portal(2, model.RCWalls))
		p.Reinforcement.WithoutVertical = true
		plan := &p.Plans[0]
		for i, y := range []float64{0, 6, 2, 4} {
			wall := model.Wall{From: model.Point{0, y}, To: model.Point{6, y}, Thickness: 0.2, Material: "C", Pier: pier}
			if i >= 2 {
				wall.Pier = ""
				plan.Columns = append(plan.Columns, model.Column{At: wall.From, Section: "C"}, model.Column{At: wall.To, Section: "C"})
			}
			plan.Walls = append(plan.Walls, wall)
		}
		least, greatest := math.Inf(1), math.Inf(-1)
		for _, demand := range detailOf(t, designed(t, p), 0, model.PartColumn, 0).Interaction.Demands {
			if demand.Combination == 1 && !demand.Top {
				least, greatest = min(least, demand.P), max(greatest, demand.P)
			}
		}
		return (greatest - least) / 2
	}
	expect.Relative(t, "the earthquake's axial force", seismicAxial("P"), seismicAxial(""), 1e-9)
}
