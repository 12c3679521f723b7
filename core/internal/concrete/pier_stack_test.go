package concrete_test

import (
	"math"
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

// amplification returns a wall's Vu over the shear of the analysis without the redundancy rule's factor.
func amplification(shear check.Check) float64 {
	return shear.Result.Value / shear.Input("Vua") * max(1, shear.Input("factor"))
}

func isAlongX(c check.Check) bool { return math.Abs(c.Place.At[0][1]-c.Place.At[1][1]) < 0.01 }

func TestABasementTakesNoMoreThanTheWallsAboveDeliver(t *testing.T) {
	p := fixture.Fault("two-basements")
	d := designed(t, p)
	ground := wallChecks(d, p.Basements, concrete.RuleWallShear)
	for storey := range p.Basements {
		for _, shear := range wallChecks(d, storey, concrete.RuleWallShear) {
			delivered, most := 0.0, 0.0
			for _, above := range ground {
				if isAlongX(above) == isAlongX(shear) {
					delivered, most = delivered+above.Result.Value, max(most, amplification(above))
				}
			}
			if shear.Result.Value > delivered || amplification(shear) > 1.001*most || !slices.Contains(shear.Remarks, "e060.shearDelivered") {
				t.Errorf("the walls above deliver %g, at most %g times the analysis's, to %+v", delivered, most, shear)
			}
		}
	}
	axis := wallChecks(d, p.Basements, concrete.RuleNeutralAxis)[0]
	storeys := analysed(t, p).Outcome.Spectral.X.Storeys
	expect.Relative(t, "δu/hm", axis.Input("drift"), max(0.005, (storeys[7].Displacement-storeys[1].Displacement)/18.6), 1e-9)
	expect.Relative(t, "hm/lm", ground[0].Input("aspect"), 18.6/(4+0.3/2), 1e-9)
	if len(wallChecks(d, 0, concrete.RuleNeutralAxis)) > 0 {
		t.Error("the lower basement is taken to yield")
	}
}

// onBox puts six storeys of four walls of 4 m on one whose walls go all round.
func onBox(basements int) *model.Project {
	p := withOwnPlans(walled(7, onEachSide(4, 0.3)))
	p.Basements, p.Site.Zone = basements, 2
	p.Plans[0].Walls = wallsThrough(0.3, model.Point{0, 0}, model.Point{12, 0}, model.Point{12, 12}, model.Point{0, 12}, model.Point{0, 0})
	return p
}

// The four walls are alike and take all but a trifle of the shear, so the box is given their own Mn/Mua.
func TestABasementsShearGrowsAsThatOfTheWallsOnIt(t *testing.T) {
	d := designed(t, onBox(1))
	above := amplification(wallChecks(d, 1, concrete.RuleWallShear)[0])
	if above > 5 {
		t.Fatalf("Mn/Mua is %g, too near R to tell", above)
	}
	expect.Relative(t, "Vu/Vua", amplification(wallChecks(d, 0, concrete.RuleWallShear)[0]), above, 0.02)
}

func TestWallsYieldOnTopOfAPodium(t *testing.T) {
	p := onBox(0)
	d, storeys := designed(t, p), analysed(t, p).Outcome.Spectral.X.Storeys
	tower := detailOf(t, d, 1, model.PartWall, 0)
	overstrength := 0.0
	for _, demand := range tower.Interaction.Demands {
		if demand.Combination%2 == 1 && !demand.Top {
			overstrength = max(overstrength, tower.Sections[0].Moment(demand.P, model.Point{0, 1})/math.Abs(demand.M[1]))
		}
	}
	shear := first(t, tower.Checks, concrete.RuleWallShear)
	expect.Relative(t, "Mn/Mua on the podium", shear.Input("omega"), overstrength, 5e-3)
	expect.Relative(t, "hm/lm", shear.Input("aspect"), 18.0/4, 1e-9)
	for storey, want := range map[int]int{2: 4, 3: 0} { // lm is 4 m, and Mu/4Vu under 18/4
		if got := len(wallChecks(d, storey, concrete.RuleNeutralAxis)); got != want {
			t.Errorf("%d walls of storey %d are in a hinge, want %d", got, storey+1, want)
		}
	}

	// The podium takes the tower's shear as it yields, and R = 6 times its own inertia.
	podium, share := wallChecks(d, 0, concrete.RuleWallShear)[0], storeys[1].Shear/storeys[0].Shear
	want := share*amplification(shear) + (1-share)*6*max(1, podium.Input("factor"))
	expect.Relative(t, "the podium's Vu/Vua", amplification(podium), want, 0.02)
}

func TestAWallYieldsAnewAtASetback(t *testing.T) {
	p := withOwnPlans(walled(8, onEachSide(7, 0.2)))
	for i := 4; i < 8; i++ {
		p.Plans[i].Walls = onEachSide(4, 0.2)
	}
	d := designed(t, p)
	for storey, want := range []bool{true, true, true, false, true, true, false, false} {
		if shear := wallChecks(d, storey, concrete.RuleWallShear)[0]; (shear.Input("omega") > 0) != want {
			t.Errorf("storey %d: %+v", storey+1, shear)
		}
	}
	expect.Relative(t, "hm/lm", wallChecks(d, 4, concrete.RuleWallShear)[0].Input("aspect"), 12.0/4, 1e-9)
	first(t, d.Checks, concrete.RuleWallSetback)
}

func TestAWallsDisplacementIsTheWorseOfTheInfilledAndTheBareModel(t *testing.T) {
	p := fixture.Fault("infill-sway")
	p.Site, p.Reinforcement = model.Site{Zone: 4, Soil: model.S2}, model.Reinforcement{}
	p.Plans[0].Walls = slices.Concat(wallsThrough(0.2, model.Point{7, 5}, model.Point{8, 5}), wallsThrough(0.2, model.Point{7, 10}, model.Point{8, 10}))
	a := analysed(t, p)
	bare, infilled := a.WithoutInfill.Spectral.X.Storeys[4].Displacement/15, a.Outcome.Spectral.X.Storeys[4].Displacement/15
	if bare < 1.1*max(infilled, 0.005) {
		t.Fatalf("δu/hm is %g bare and %g infilled", bare, infilled)
	}
	expect.Relative(t, "δu/hm", wallChecks(designed(t, p), 0, concrete.RuleNeutralAxis)[0].Input("drift"), bare, 1e-9)
}

// Walls at 45° move along themselves under the earthquake that follows them as those of the same building, drawn square, do along x.
func TestAnObliqueWallsDisplacementIsThatOfItsOwnEarthquake(t *testing.T) {
	square := walled(9, onEachSide(3, 0.2))
	square.E030.Edition = model.Edition2026
	askew := model.Clone(square)
	for i := range askew.Plans[0].Walls {
		wall := &askew.Plans[0].Walls[i]
		wall.From, wall.To = wall.From.Rotate(45), wall.To.Rotate(45)
	}
	for i, corner := range askew.Plans[0].Slabs[0].Outline {
		askew.Plans[0].Slabs[0].Outline[i] = corner.Rotate(45)
	}
	want := wallChecks(designed(t, square), 0, concrete.RuleNeutralAxis)[0].Input("drift")
	if got := wallChecks(designed(t, askew), 0, concrete.RuleNeutralAxis)[0].Input("drift"); got < 0.99*want || want <= 0.005 {
		t.Errorf("δu/hm is %g askew and %g square", got, want)
	}
}

func TestADiscontinuedWallIsConfinedByStressAndLeavesTheDesignIncomplete(t *testing.T) {
	p := withOwnPlans(withWallSteel(withWalls(portal(4, model.RCWalls), 4)))
	p.Plans[0].Walls = nil
	d := designed(t, p)
	if transfer := first(t, d.Checks, concrete.RuleWallTransfer); !transfer.Incomplete || transfer.Place.Storey != "2" {
		t.Errorf("%+v", transfer)
	}
	wall, want := detailOf(t, d, 1, model.PartWall, 0), 0.0
	for _, demand := range wall.Interaction.Demands {
		if demand.Combination > 0 {
			want = max(want, demand.P/(0.2*4)+math.Abs(demand.M[1])/(0.2*4*4/6))
		}
	}
	stress := first(t, wall.Checks, concrete.RuleEdgeStress)
	expect.Relative(t, "P/A + M/S", stress.Result.Value, want, 1e-6)
	expect.Relative(t, "its limit", stress.Input("from"), 42*kgf, 1e-9)
}
