package concrete_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/codes/e030"
	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

// wallsThrough returns walls of the portal's concrete from corner to corner.
func wallsThrough(thickness float64, corners ...model.Point) (walls []model.Wall) {
	for i := range corners[1:] {
		walls = append(walls, model.Wall{From: corners[i], To: corners[i+1], Thickness: thickness, Material: "C"})
	}
	return walls
}

// walled is a slab of 12 × 12 m on walls alone, in storeys of 3 m. They all have two meshes of 3/8" at 20 cm, and edges.
func walled(storeys int, walls ...[]model.Wall) *model.Project {
	p := portal(storeys, model.RCWalls)
	p.Reinforcement = model.Reinforcement{}
	slab := model.Slab{Outline: model.Polygon{{0, 0}, {12, 0}, {12, 12}, {0, 12}}, Dead: 0.5 * tonf, Live: 0.2 * tonf}
	p.Plans[0] = model.Plan{Name: "P", Slabs: []model.Slab{slab}, Walls: slices.Concat(walls...)}
	return withWallSteel(p)
}

// onEachSide returns a wall in the middle of each side of that slab, the first along x.
func onEachSide(length, thickness float64) (walls []model.Wall) {
	from, to := 6-length/2, 6+length/2
	for _, ends := range [][2]model.Point{{{from, 0}, {to, 0}}, {{from, 12}, {to, 12}}, {{0, from}, {0, to}}, {{12, from}, {12, to}}} {
		walls = append(walls, wallsThrough(thickness, ends[:]...)...)
	}
	return walls
}

// withOwnPlans gives each storey a copy of its plan.
func withOwnPlans(p *model.Project) *model.Project {
	var plans []model.Plan
	for i := range p.Storeys {
		plan := *model.Clone(p.Plan(p.Storeys[i].Plan))
		plan.Name = strconv.Itoa(i)
		plans = append(plans, plan)
	}
	for i := range p.Storeys {
		p.Storeys[i].Plan = plans[i].Name
	}
	p.Plans = plans
	return p
}

// wallChecks returns those of one rule in all the piers of a storey.
func wallChecks(d *concrete.Design, storey int, rule check.Rule) (checks check.List) {
	for i, m := range d.Members {
		if m.Part == model.PartWall && m.Storey == storey {
			checks = append(checks, d.Detail(i).Checks.Of(rule)...)
		}
	}
	return checks
}

func greatest(checks check.List) (value float64) {
	for _, c := range checks {
		value = max(value, c.Result.Value)
	}
	return value
}

func TestATeeCountsItsFlangeWithOrWithoutAName(t *testing.T) {
	for _, name := range []string{"T-named", "T-unnamed"} {
		d := designed(t, fixture.Fault(name))
		expect.Relative(t, name+": c", greatest(wallChecks(d, 0, concrete.RuleNeutralAxis)), 3.31, 2e-3)
		if walls := d.Summary.Walls; walls.Members != 40 || walls.Failing != 12 || walls.Proposed > 0 || d.Passes {
			t.Errorf("%s: %+v", name, walls)
		}
	}
}

// anyWalls has a tee, a channel, an ell with a column at its tip, a comb and plain walls, of sizes that the seed decides.
func anyWalls(seed uint64) *model.Project {
	random := rand.New(rand.NewPCG(seed, 1))
	size := func(least float64) float64 { return least + 0.1*float64(random.IntN(12)) }
	thickness := 0.2 + 0.05*float64(random.IntN(3))
	side, tip := 4+size(1.8), model.Point{12 - size(2.6), 0}
	p := walled(3+random.IntN(4),
		wallsThrough(thickness, model.Point{0, 4}, model.Point{0, 8.4}), wallsThrough(thickness, model.Point{0, 6}, model.Point{size(2), 6}),
		wallsThrough(0.2, model.Point{7, side}, model.Point{7, 4}, model.Point{8.5, 4}, model.Point{8.5, side}),
		wallsThrough(thickness, tip, model.Point{12, 0}, model.Point{12, size(3.5)}),
		wallsThrough(0.2, model.Point{6, 12}, model.Point{12, 12}, model.Point{12, 12 - size(3)}),
		wallsThrough(0.2, model.Point{8, 12}, model.Point{8, 10.5}),
		wallsThrough(thickness, model.Point{0, 0}, model.Point{size(3), 0}), wallsThrough(thickness, model.Point{0, 12}, model.Point{size(2), 12}))
	p.Plans[0].Columns = []model.Column{{At: tip, Section: "C"}}
	p.Site.Zone = 2 + random.IntN(3)
	return withOwnPlans(p)
}

// slipped moves by 2.5 to 4 cm, in every storey, one end of one wall alone, or the joint of its two halves out of line.
func slipped(p *model.Project, seed uint64, atJoint bool) *model.Project {
	p, random := model.Clone(p), rand.New(rand.NewPCG(seed, 2))
	index := []int{1, 2, 7, 9}[random.IntN(4)] // each has an end on another wall
	step := model.Point{0.025 + 0.015*random.Float64(), 0}.Rotate(360 * random.Float64())
	for i := range p.Plans {
		wall := &p.Plans[i].Walls[index]
		if !atJoint {
			end := map[int]*model.Point{1: &wall.From, 2: &wall.To, 7: &wall.To, 9: &wall.From}[index]
			*end = end.Add(step)
			continue
		}
		rest := *wall
		rest.From = wall.From.Add(wall.To.Sub(wall.From).Scale(0.6)).Add(step)
		wall.To = rest.From
		p.Plans[i].Walls = append(p.Plans[i].Walls, rest)
	}
	return p
}

// wallFigure is a rule in a storey.
type wallFigure struct {
	rule   check.Rule
	storey int
}

// leeway is twice as much for the whole surface. With no beams the slab bends the walls out of their plane, by
// a moment that follows which support is nearest to each part of it, and that governs in the top storey.
func (f wallFigure) leeway() float64 {
	if f.rule == concrete.RuleInteraction {
		return 2
	}
	return 1
}

// wallFigures returns, for each storey and rule, the results of its piers in ascending order.
func wallFigures(d *concrete.Design) map[wallFigure][]float64 {
	figures := map[wallFigure][]float64{}
	for i, m := range d.Members {
		if m.Part != model.PartWall {
			continue
		}
		checks := d.Detail(i).Checks
		for _, rule := range []check.Rule{concrete.RuleInteraction, concrete.RuleFlanged, concrete.RuleWallShear, concrete.RuleNeutralAxis} {
			for _, c := range checks.Of(rule) {
				key := wallFigure{rule, m.Storey}
				figures[key] = append(figures[key], c.Result.Value)
				slices.Sort(figures[key])
			}
		}
	}
	return figures
}

func TestWallsAreDesignedAlikeHoweverTheyAreDrawn(t *testing.T) {
	expect.Slow(t)
	type redrawing struct {
		name      string
		of        func(*model.Project, uint64) *model.Project
		tolerance float64
	}
	const slight = 0.05
	redrawings := []redrawing{
		{"slipping an end", func(p *model.Project, seed uint64) *model.Project { return slipped(p, seed, false) }, slight},
		{"slipping a joint", func(p *model.Project, seed uint64) *model.Project { return slipped(p, seed, true) }, slight},
		{"cutting and naming", func(p *model.Project, seed uint64) *model.Project {
			return fixture.NamePiers.Of(fixture.CutWalls.Of(p, seed), seed)
		}, slight},
	}
	for _, r := range []fixture.Redrawing{fixture.CutWalls, fixture.NamePiers, fixture.Reverse, fixture.Mirror, fixture.Nudge} {
		redrawings = append(redrawings, redrawing{r.Name, r.Of, map[bool]float64{true: 2e-3, false: slight}[r.Exact]})
	}
	for seed := range uint64(4) {
		given, bare := anyWalls(seed), anyWalls(seed)
		bare.Reinforcement = model.Reinforcement{}
		first, proposed := designed(t, given), designed(t, bare).Summary.Walls
		want := wallFigures(first)
		for _, r := range redrawings {
			t.Run(fmt.Sprint(r.name, " ", seed), func(t *testing.T) {
				d := designed(t, r.of(given, seed))
				got := wallFigures(d)
				for key, values := range want {
					if len(got[key]) != len(values) || len(got) != len(want) {
						t.Fatalf("%v: %v, and was %v", key, got[key], values)
					}
					for i, value := range values {
						if math.Abs(got[key][i]-value) > key.leeway()*r.tolerance*slices.Max(values) {
							t.Errorf("%v: %.4g, and was %.4g", key, got[key], values)
							break
						}
					}
				}
				again := designed(t, r.of(bare, seed)).Summary.Walls
				if d.Passes != first.Passes || again.Members != proposed.Members || (again.Failing > 0) != (proposed.Failing > 0) {
					t.Errorf("it passes: %v, and did: %v. The proposal is %+v, and was %+v", d.Passes, first.Passes, again, proposed)
				}
				expect.Relative(t, "the proposal's steel", again.Steel(), proposed.Steel(), r.tolerance)
			})
		}
	}
}

func TestAProposalForWallsInPiecesIsTheSameOnceSaved(t *testing.T) {
	p := fixture.NamePiers.Of(fixture.CutWalls.Of(anyWalls(1), 1), 1)
	p.Reinforcement = model.Reinforcement{}
	mustBeSound(t, p)
}

func TestANameOnlyLabelsAPier(t *testing.T) {
	walls := slices.Concat(wallsThrough(0.2, model.Point{4, 0}, model.Point{5, 0}, model.Point{8, 0}), onEachSide(4, 0.2)[1:])
	walls[0].Pier, walls[1].Pier, walls[2].Pier, walls[3].Pier = "B", "A", "A", "A"
	var names []string
	for _, m := range designed(t, walled(1, walls)).Members {
		names = append(names, m.Place.Name)
	}
	if want := []string{"A + B", "A", "A", ""}; !slices.Equal(names, want) {
		t.Errorf("the piers are %q, want %q", names, want)
	}
}

func TestAGapOfFiveCentimetresIsAJoint(t *testing.T) {
	for gap, want := range map[float64]int{0.03: 4, 0.05: 5} {
		p := walled(1, wallsThrough(0.2, model.Point{4, 0}, model.Point{6, 0}), wallsThrough(0.2, model.Point{6 + gap, 0}, model.Point{8, 0}), onEachSide(4, 0.2)[1:])
		if got := designed(t, p).Summary.Walls.Members; got != want {
			t.Errorf("a gap of %g m gives %d piers, want %d", gap, got, want)
		}
	}
}

// A wall of 4 m is drawn as 1.6 and 2.4 m, and each piece's group lists its midpoint. Edges are 40 cm, and meshes at 20 cm.
func TestSteelSavedForEachPieceKeepsItsBars(t *testing.T) {
	const mesh, light, heavy = 2 * 0.71 * cm2, 4 * 1.99 * cm2, 4 * 5.1 * cm2
	for pier, want := range map[string]float64{"P": light + heavy + (6+10)*mesh, "": 2*light + 2*heavy + (4+8)*mesh} {
		p := walled(1, wallsThrough(0.2, model.Point{4, 0}, model.Point{5.6, 0}, model.Point{8, 0}), onEachSide(4, 0.2)[1:])
		p.Plans[0].Walls[0].Pier, p.Plans[0].Walls[1].Pier = pier, pier
		second := p.Reinforcement.Walls[0]
		second.Name, second.Members, second.Edge.Bars.Size = "Q", []model.Members{{At: []model.Point{{6.8, 0}}}}, model.Bar1
		p.Reinforcement.Walls = append(p.Reinforcement.Walls, second)
		wall := detailOf(t, designed(t, p), 0, model.PartWall, 0)
		if expect.Relative(t, "Ast", wall.Provided, want, 1e-9); !slices.Equal(wall.Groups, []string{"P", "Q"}) {
			t.Errorf("its groups are %v", wall.Groups)
		}
	}
}

// Two walls of 6 m in a building of 6 m have αc = 0.80, though pieces of under 3 m would have 0.53.
func TestAStoreysStrengthIsThatOfItsWholeWalls(t *testing.T) {
	const area = 0.8 * 600 * 20
	want := 2 * area * (0.80*math.Sqrt(210) + 2*0.71/(20*20)*4200) * tonf / 1000
	whole := walled(2, onEachSide(6, 0.2))
	for _, p := range []*model.Project{whole, fixture.CutWalls.Of(whole, 1), fixture.CutWalls.Of(whole, 2)} {
		expect.Relative(t, "Vn", first(t, analysed(t, p).Checks, e030.RuleOf(model.WeakStorey)).Input("V"), want, 1e-6)
	}
}

func TestBasementsAndCoresAreDesignedAlikeHoweverTheyAreDrawn(t *testing.T) {
	expect.Slow(t)
	for _, p := range []*model.Project{fixture.Fault("two-basements"), fixture.Building("dual-10")} {
		p.Records = nil
		want := designed(t, withOwnPlans(p)).Summary.Walls
		redrawn := p
		for _, r := range []fixture.Redrawing{fixture.CutWalls, fixture.NamePiers, fixture.Reverse, fixture.Mirror, fixture.Nudge} {
			redrawn = r.Of(redrawn, 1)
		}
		got := designed(t, redrawn).Summary.Walls
		if got.Members != want.Members || (got.Failing > 0) != (want.Failing > 0) {
			t.Errorf("%s: %+v, and was %+v", p.Name, got, want)
		}
		expect.Relative(t, p.Name+": steel", got.Steel(), want.Steel(), 0.05)
		expect.Relative(t, p.Name+": D/C", got.Ratio, want.Ratio, 0.05)
	}
}

func TestWallsCrackAlikeHoweverTheyAreDrawn(t *testing.T) {
	p := anyWalls(0)
	p.Stiffness, p.Site.Zone = model.Stiffness{Set: model.ACI318Formulas}, 1
	want := analysed(t, p).Outcome.Static.X.ModalPeriod
	for _, r := range []fixture.Redrawing{fixture.NamePiers, fixture.CutWalls} {
		expect.Relative(t, "T after "+r.Name, analysed(t, r.Of(p, 1)).Outcome.Static.X.ModalPeriod, want, 0.01)
	}
}
