package concrete_test

import (
	"math"
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/actions"
	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/codes/e030"
	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

// portal is a bay of 6 × 6 m on four columns of 50 × 50, whose slab spans along y, with its steel given.
func portal(storeys int, system model.System) *model.Project {
	p := model.New("portal")
	p.Site = model.Site{Zone: 4, Soil: model.S2}
	p.E030 = model.E030{Edition: model.Edition2018, Category: model.CategoryC, System: model.XY[model.System]{X: system, Y: system}, Ia: 1, Ip: 1}
	p.Materials = []model.Material{{Name: "C", Kind: model.Concrete, E: 217371 * kgf, Poisson: 0.2, Weight: 2.4 * tonf, Fc: 210 * kgf}}
	p.Sections = []model.Section{{Name: "C", Material: "C", Shape: model.Rect, B: 0.5, H: 0.5}, {Name: "V", Material: "C", Shape: model.Rect, B: 0.3, H: 0.6}}
	corners := model.Polygon{{0, 0}, {6, 0}, {6, 6}, {0, 6}}
	plan := model.Plan{Name: "P", Slabs: []model.Slab{{Outline: corners, Dead: 0.5 * tonf, Live: 0.2 * tonf, Span: model.AlongY}}}
	for i := range corners {
		from, to := corners.Edge(i)
		plan.Columns, plan.Beams = append(plan.Columns, model.Column{At: from, Section: "C"}), append(plan.Beams, model.Beam{From: from, To: to, Section: "V"})
	}
	p.Plans = []model.Plan{plan}
	for i := range storeys {
		p.Storeys = append(p.Storeys, model.Storey{Name: string(rune('1' + i)), Height: 3, Plan: "P"})
	}
	p.Reinforcement.Beams = []model.BeamGroup{{Group: model.Group{Name: "V", Section: "V"}, BeamSteel: model.BeamSteel{
		Top: model.Bars{Count: 4, Size: model.Bar1}, Bottom: model.Bars{Count: 4, Size: model.Bar3_4},
		Hoops: model.Hoops{Size: model.Bar3_8, EndSpacing: 0.1, Spacing: 0.2},
	}}}
	p.Reinforcement.Columns = []model.ColumnGroup{{Group: model.Group{Name: "C", Section: "C"}, ColumnSteel: model.ColumnSteel{
		Corner: model.Bar1, AlongB: 3, AlongH: 3, Hoops: model.Hoops{Size: model.Bar3_8, EndSpacing: 0.1, Spacing: 0.2, LegsB: 3, LegsH: 3},
	}}}
	return p
}

func detailOf(t failer, d *concrete.Design, storey int, part model.Part, index int) *concrete.Detail {
	t.Helper()
	i := slices.IndexFunc(d.Members, func(m concrete.Member) bool { return m.Storey == storey && m.Part == part && m.Indices[0] == index })
	if i < 0 {
		t.Fatalf("storey %d has no %s %d", storey, part, index)
	}
	return d.Detail(i)
}

func first(t failer, checks check.List, rule check.Rule) check.Check {
	t.Helper()
	if len(checks.Of(rule)) == 0 {
		t.Fatalf("no check of %s", rule)
	}
	return checks.Of(rule)[0]
}

// strengthsOf returns Mn in hogging and in sagging.
func strengthsOf(beam *concrete.Detail) (hogging, sagging float64) {
	return beam.Sections[0].Moment(0, model.Point{0, -1}), beam.Sections[0].Moment(0, model.Point{0, 1})
}

// The portal's beams along x carry 3 m of slab and their own weight, over 5.5 m between faces.
const simpleShear = 1.25 * (3*0.7 + 0.3*0.6*2.4) * tonf * 5.5 / 2

func TestAFramesBeamByHand(t *testing.T) {
	p := portal(3, model.RCFrame)
	beam := detailOf(t, designed(t, p), 0, model.PartBeam, 0)
	hogging, sagging := strengthsOf(beam)
	shear := first(t, beam.Checks, concrete.RuleShear)
	expect.Relative(t, "Vu", shear.Result.Value, 1.25*(hogging+sagging)/5.5+simpleShear, 1e-6)
	const d = 53.78
	expect.Relative(t, "φVn", shear.Limit, 0.85*(0.53*math.Sqrt(210)*30*d+1.42*4200*d/10)*tonf/1000, 1e-9)
	expect.Relative(t, "spacing at the ends", first(t, beam.Checks, concrete.RuleEndSpacing).Limit, d/4/100, 1e-9)
	expect.Relative(t, "1.2·Mcr", first(t, beam.Checks, concrete.RuleCracking).Limit, 1.2*2*math.Sqrt(210)*30*60*60/6*tonf/1e5, 1e-9)

	// Each of the two frames takes half the storey's shear, so the earthquake counts 1.25 times.
	a := analysed(t, p)
	solution, err := actions.Solve(&a.Subject, a.Assessment)
	if err != nil {
		t.Fatal(err)
	}
	atFace := solution.Frames([]*building.Member{a.Structure.Floors[0].Beams[0]}, [][]float64{{0.25}})[0][0]
	moment := func(c actions.Case) float64 { return atFace[c][actions.MomentB] }
	expect.Relative(t, "Mu at the face", first(t, beam.Checks, concrete.RuleFlexure).Result.Value,
		-1.25*(moment(actions.Dead)+moment(actions.Live))+1.25*moment(actions.SpectralX), 1e-9)

	// Its hoops are 21.05 × 51.05 with two hooks of 7.6 cm: 12 over each 1.2 m, 16 over the 3.1 m between, and one to close.
	expect.Relative(t, "concrete", beam.Concrete, 0.3*0.6*5.5, 1e-9)
	expect.Relative(t, "bars", beam.Longitudinal, (20.4+11.36)*cm2*6*7850, 1e-9)
	expect.Relative(t, "hoops", beam.Transverse, 41*(2*(0.2105+0.5105)+0.152)*0.71*cm2*7850, 1e-9)
}

func TestABuildingWithWallsTakesTheLesserShear(t *testing.T) {
	p := braced(3)
	p.Plans[0].Slabs[0].Dead, p.Plans[0].Slabs[0].Live = 1e-9, 0 // the walls would take a part of the slab
	p.Plans[0].Beams[0].Dead, p.Plans[0].Beams[2].Dead = 3*0.7*tonf, 3*0.7*tonf
	beam := detailOf(t, designed(t, p), 0, model.PartBeam, 0)
	hogging, sagging := strengthsOf(beam)
	shear := first(t, beam.Checks, concrete.RuleShear)
	expect.Relative(t, "capacity", shear.Input("Vcap"), (hogging+sagging)/5.5+simpleShear, 1e-6)
	expect.Relative(t, "Vu", shear.Result.Value, min(shear.Input("Vcap"), shear.Input("V25")), 1e-9)
	a := analysed(t, p)
	solution := fixture.Must(actions.Solve(&a.Subject, a.Assessment))
	atFace := solution.Frames([]*building.Member{a.Structure.Floors[0].Beams[0]}, [][]float64{{0.25}})[0][0]
	expect.Relative(t, "V25", shear.Input("V25"), simpleShear+2.5*atFace[actions.SpectralX][actions.ShearH], 1e-6)
	expect.Relative(t, "spacing at the ends", first(t, beam.Checks, concrete.RuleEndSpacing).Limit, 0.15, 1e-9)
}

func TestABeamDrawnInPiecesHasTheShearOfItsWholeBay(t *testing.T) {
	p := portal(3, model.RCFrame)
	whole := first(t, detailOf(t, designed(t, p), 0, model.PartBeam, 0).Checks, concrete.RuleShear)
	p.Plans[0].Beams[0].To = model.Point{2, 0}
	p.Plans[0].Beams = append(p.Plans[0].Beams, model.Beam{From: model.Point{6, 0}, To: model.Point{2, 0}, Section: "V"})
	d := designed(t, p)
	for _, piece := range []int{0, 4} {
		expect.Relative(t, "Vu", first(t, detailOf(t, d, 0, model.PartBeam, piece).Checks, concrete.RuleShear).Result.Value, whole.Result.Value, 1e-6)
	}
}

func TestACantileverHasNoCapacityShear(t *testing.T) {
	p := portal(1, model.RCFrame)
	p.Plans[0].Beams = append(p.Plans[0].Beams, model.Beam{From: model.Point{0, 0}, To: model.Point{-2.25, 0}, Section: "V", Live: tonf})
	beam := detailOf(t, designed(t, p), 0, model.PartBeam, 4)
	const load = (1.4*0.432 + 1.7) * tonf
	expect.Relative(t, "Mu", first(t, beam.Checks, concrete.RuleFlexure).Result.Value, load*2*2/2, 1e-6)
	expect.Relative(t, "Vu", first(t, beam.Checks, concrete.RuleShear).Result.Value, load*2, 1e-6)
}

func TestAFramesColumnAndJointByHand(t *testing.T) {
	d := designed(t, portal(4, model.RCFrame))
	column := detailOf(t, d, 0, model.PartColumn, 0)
	hogging, _ := strengthsOf(detailOf(t, d, 0, model.PartBeam, 0))

	joint := first(t, column.Checks, concrete.RuleJointShear)
	expect.Relative(t, "joint's Vu", joint.Result.Value, 1.25*4200*kgf*20.4*cm2-1.25*hogging/3, 1e-6)
	expect.Relative(t, "joint's φVn", joint.Limit, 0.85*3.2*math.Sqrt(210)*50*50*tonf/1000, 1e-9)

	confinement := first(t, column.Checks, concrete.RuleConfinement)
	expect.Relative(t, "Ash", confinement.Limit, 0.3*(2500.0/(42*42)-1)*10*41.05*210/4200*cm2, 1e-9)
	if confinement.Status != check.Fail || column.Status != check.Fail || column.TooSmall {
		t.Errorf("three legs of 3/8\" give 2.13 cm² for 2.57, which more steel would cure: %+v", column.Member)
	}

	// Every sign of the earthquake is tried: 1 + 4·8 loads at each end, whose axial forces straddle gravity's.
	axials := func(column *concrete.Detail) (least, greatest float64) {
		least = math.Inf(1)
		for _, demand := range column.Interaction.Demands {
			if demand.Combination%2 == 1 && !demand.Top { // along x
				least, greatest = min(least, demand.P), max(greatest, demand.P)
			}
		}
		return least, greatest
	}
	if len(column.Interaction.Demands) != 66 {
		t.Errorf("%d demands", len(column.Interaction.Demands))
	}
	const dead, live = 4 * (9*0.5 + 6*0.432 + 3*0.6) * tonf, 4 * 9 * 0.2 * tonf
	least, greatest := axials(column)
	expect.Relative(t, "sum of the extreme axial forces", least+greatest, 1.25*(dead+live)+0.9*dead, 1e-6)

	strengths := 0.0
	for storey := range 2 {
		c := detailOf(t, d, storey, model.PartColumn, 0)
		least, _ := axials(c)
		strengths += c.Sections[0].Moment(least, model.Point{1, 0})
	}
	expect.Relative(t, "ΣMnc/ΣMnv", first(t, column.Checks, concrete.RuleStrongColumn).Result.Value, strengths/hogging, 3e-3)

	// The base hinges at its own Mpr; the top takes no more than the beam's.
	shear := first(t, column.Checks, concrete.RuleShear)
	expect.Relative(t, "Mpr at the base", shear.Input("M1"), 1.25*column.Sections[0].Moment(greatest, model.Point{1, 0}), 3e-3)
	if top := shear.Input("M2"); top < 1.25*hogging/2 || top > 1.25*hogging {
		t.Errorf("the top takes %g of the beam's %g", top, 1.25*hogging)
	}
	expect.Relative(t, "Vu", shear.Result.Value, (shear.Input("M1")+shear.Input("M2"))/2.4, 1e-9)
}

func TestTheVerticalEarthquakeActsOnColumnsUnlessLeftOut(t *testing.T) {
	p := portal(4, model.RCFrame)
	with := detailOf(t, designed(t, p), 0, model.PartColumn, 0).Interaction.Demands[2]
	p.Reinforcement.WithoutVertical = true
	d := designed(t, p)
	without := detailOf(t, d, 0, model.PartColumn, 0).Interaction.Demands[2]
	const weight = 4 * (9*0.5 + 6*0.432 + 3*0.6 + 0.25*9*0.2) * tonf
	expect.Relative(t, "added compression", with.P-without.P, 2.0/3*0.45*1*1.05*weight, 1e-6)
	if vertical := first(t, d.Checks, concrete.RuleVertical); vertical.Status != check.Fail || d.Passes {
		t.Errorf("it may be left out: %+v", vertical)
	}
}

func TestTheVerticalEarthquakeCountsFourFifthsOfWhatIsStored(t *testing.T) {
	p := portal(4, model.RCFrame)
	for i := range p.Plans[0].Slabs {
		p.Plans[0].Slabs[i].Contents = model.Storage
	}
	with := detailOf(t, designed(t, p), 0, model.PartColumn, 0).Interaction.Demands[2]
	p.Reinforcement.WithoutVertical = true
	without := detailOf(t, designed(t, p), 0, model.PartColumn, 0).Interaction.Demands[2]
	const weight = 4 * (9*0.5 + 6*0.432 + 3*0.6 + 0.8*9*0.2) * tonf
	expect.Relative(t, "added compression", with.P-without.P, 2.0/3*0.45*1*1.05*weight, 1e-6)
}

func TestASlenderColumnByHand(t *testing.T) {
	p := portal(1, model.RCFrame)
	p.Storeys[0].Height = 5
	p.Sections = append(p.Sections, model.Section{Name: "prop", Material: "C", Shape: model.Rect, B: 0.25, H: 0.25})
	plan := &p.Plans[0]
	plan.Columns = append(plan.Columns, model.Column{At: model.Point{3, 0}, Section: "prop", Pinned: []model.End{model.From, model.To}})
	plan.Beams[0].Dead = 5 * tonf
	prop := detailOf(t, designed(t, p), 0, model.PartColumn, 4)
	expect.Relative(t, "klu/r", first(t, prop.Checks, concrete.RuleSlenderness).Result.Value, 440/(0.3*25), 1e-9)

	// Pinned at both ends, it has only the least moment, with Cm = 1. Its dead load is found from 0.9D ± E.
	gravity, sustained := prop.Interaction.Demands[0], 0.0
	for _, demand := range prop.Interaction.Demands {
		if demand.Combination == 3 && !demand.Top {
			sustained += 1.4 / 0.9 * demand.P / 8
		}
	}
	critical := math.Pi * math.Pi * 0.4 * 15000 * math.Sqrt(210) * math.Pow(25, 4) / 12 / (1 + sustained/gravity.P) / (440 * 440) * tonf / 1000
	moment := max(math.Abs(gravity.M[0]), math.Abs(prop.Interaction.Demands[1].M[0]))
	expect.Relative(t, "Mc", moment, gravity.P*(0.015+0.03*0.25)/(1-gravity.P/(0.75*critical)), 1e-6)
}

func TestSwayMagnifiesAFlexibleStorey(t *testing.T) {
	p := portal(1, model.RCFrame)
	p.Storeys[0].Height, p.Sections[0].B, p.Sections[0].H = 4, 0.3, 0.3
	a, d := analysed(t, p), designed(t, p)
	static := a.Outcome.Static.X
	// The centre's drift already has 0.75R in it.
	index := 1.25 * a.Building.Weight() * static.Storeys[0].CentreDrift / static.BaseShear
	expect.Relative(t, "Q", first(t, d.Checks, concrete.RuleSway).Result.Value, index, 1e-6)
	expect.Relative(t, "factor on the beam", first(t, detailOf(t, d, 0, model.PartBeam, 1).Checks, concrete.RuleFlexure).Input("factor"), 1.25/(1-index), 1e-3)
}

func withWalls(p *model.Project, length float64) *model.Project {
	for _, y := range []float64{0, 6} {
		p.Plans[0].Walls = append(p.Plans[0].Walls, model.Wall{From: model.Point{3 - length/2, y}, To: model.Point{3 + length/2, y}, Thickness: 0.2, Material: "C"})
	}
	return p
}

func TestADualSystemsFramesTakeAQuarterOfTheBaseShear(t *testing.T) {
	p := withWalls(portal(3, model.RCDual), 2.5)
	p.Sections[0].B, p.Sections[0].H = 0.35, 0.35
	a, d := analysed(t, p), designed(t, p)
	frames := 1 - a.Standard.(*e030.Standard).Summary().Storeys[0].Along.X.WallShare
	if systems := d.Checks.Of(concrete.RuleSystem); frames > 0.2 || systems[0].Term != "e060.dualOne" || systems[1].Term != "e060.dualTwo" {
		t.Fatalf("the frames take %g: %v", frames, systems)
	}
	expect.Relative(t, "factor", first(t, detailOf(t, d, 0, model.PartBeam, 0).Checks, concrete.RuleFlexure).Input("factor"), 0.25/frames, 1e-6)
	expect.Relative(t, "the wall's, for redundancy", first(t, detailOf(t, d, 0, model.PartWall, 0).Checks, concrete.RuleWallShear).Input("factor"), 1.25, 1e-9)
}

func TestAWallsShearAndEdgesByHand(t *testing.T) {
	p := withWalls(portal(6, model.RCWalls), 2)
	mesh := model.Spaced{Size: model.Bar3_8, Spacing: 0.2}
	p.Reinforcement.Walls = []model.WallGroup{{Group: model.Group{Name: "P"}, WallSteel: model.WallSteel{
		Layers: 2, Vertical: mesh, Horizontal: mesh, Edge: model.Edge{Length: 0.4, Bars: model.Bars{Count: 8, Size: model.Bar1}, Hoops: mesh},
	}}}
	p.Plans[0].Beams[0].Dead, p.Plans[0].Beams[2].Dead = 3*tonf, 3*tonf
	d := designed(t, p)
	wall, along := detailOf(t, d, 0, model.PartWall, 0), model.Point{0, 1}
	overstrength, heaviest := 0.0, 0.0
	for _, demand := range wall.Interaction.Demands {
		if demand.Combination%2 == 1 && !demand.Top {
			overstrength, heaviest = max(overstrength, wall.Sections[0].Moment(demand.P, along)/math.Abs(demand.M[1])), max(heaviest, demand.P)
		}
	}
	shear := first(t, wall.Checks, concrete.RuleWallShear)
	expect.Relative(t, "Vu", shear.Result.Value, shear.Input("Vua")*overstrength, 5e-3)
	if above := first(t, detailOf(t, d, 2, model.PartWall, 0).Checks, concrete.RuleWallShear); overstrength < 1.1 || above.Input("omega") != 0 {
		t.Errorf("Mn/Mua is %g at the base, and the third storey has %v", overstrength, above.Inputs)
	}

	axis := first(t, wall.Checks, concrete.RuleNeutralAxis)
	expect.Relative(t, "Pu", axis.Input("Pu"), heaviest, 1e-9)
	drift := max(0.005, analysed(t, p).Outcome.Spectral.X.Storeys[5].Displacement/18)
	expect.Relative(t, "c that calls for confinement", axis.Input("from"), 2/(600*drift), 1e-9)
	c, confined := axis.Result.Value, first(t, wall.Checks, concrete.RuleConfinedLength)
	if expect.Relative(t, "confined length", confined.Limit, max(c-0.2, c/2), 1e-6); confined.Status != check.Fail {
		t.Errorf("40 cm pass for %g m", confined.Limit)
	}
}

func TestTheWeakStoreyCheckUsesTheSteelOnceItIsGiven(t *testing.T) {
	p := portal(3, model.RCFrame)
	light := p.Reinforcement.Columns[0]
	light.Name, light.Corner, light.Members = "light", model.Bar1_2, []model.Members{{Storeys: []string{"1"}}}
	p.Reinforcement.Columns = append(p.Reinforcement.Columns, light)
	weak := first(t, analysed(t, p).Checks, e030.RuleOf(model.WeakStorey))

	const axial = 3 * (9*0.5 + 6*0.432 + 3*0.6 + 0.25*9*0.2) * tonf
	moment := concrete.ColumnSection(p, p.Section("C"), light.ColumnSteel).Moment(axial, model.Point{1, 0})
	expect.Relative(t, "first storey's strength", weak.Input("V"), 4*2*moment/2.4, 3e-3)
	if weak.Status == check.Pass || !slices.Contains(weak.Remarks, "e030.strengthDesigned") {
		t.Errorf("with a quarter of the steel: %+v", weak)
	}

	p.Reinforcement.Columns = []model.ColumnGroup{light}
	if weak = first(t, analysed(t, p).Checks, e030.RuleOf(model.WeakStorey)); !slices.Contains(weak.Remarks, "e030.strengthEstimated") {
		t.Errorf("with the steel of one storey alone: %+v", weak)
	}
}

func TestWhatCannotBeDesignedIsSaid(t *testing.T) {
	p := portal(1, model.RCFrame)
	p.Sections[1] = model.Section{Name: "V", Material: "C", Shape: model.Circle, Diameter: 0.5}
	d := designed(t, p)
	for _, kind := range []model.Kind{concrete.OddShape, concrete.IdleGroup} {
		if !d.Problems.Has(kind) || d.Summary.Beams.Members > 0 {
			t.Errorf("no %s among %v", kind, d.Problems)
		}
	}
	refusal := func(p *model.Project) model.Problems {
		a := analysed(t, p)
		_, err := concrete.New(&a.Subject, a.Assessment)
		return model.ProblemsOf(err)
	}
	p.Reinforcement.Columns[0].Corner = "#8"
	if problems := refusal(p); !problems.Has(model.UnknownChoice) || problems[0].Place.Name != "C" {
		t.Errorf("an unknown bar gives %v", problems)
	}
	p.Reinforcement, p.Materials[0].Fc = model.Reinforcement{}, 0
	if problems := refusal(p); !problems.Has(concrete.NothingToDesign) || !problems.Has(concrete.NoStrength) {
		t.Errorf("no f'c gives %v", problems)
	}
}
