package concrete_test

import (
	"math"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

func slendernessOf(t *testing.T, d *concrete.Design, column int) check.List {
	t.Helper()
	return detailOf(t, d, 0, model.PartColumn, column).Checks.Of(concrete.RuleSlenderness)
}

// A portal that sways buckles at x = π/k, with x·tan x = 6/ψ on pinned bases and −x/tan x = 6/ψ on fixed ones.
func TestAStoreyThatSwaysTakesItsOwnK(t *testing.T) {
	const psi = 0.70 * 0.3 * 0.027 / 5.5 / (0.35 * 0.3 * 0.216 / 6)
	for _, isPinned := range []bool{true, false} {
		p := portal(1, model.RCFrame)
		p.Storeys[0].Height, p.Sections[0].B, p.Sections[0].H = 5.5, 0.3, 0.3
		for i := range p.Plans[0].Columns {
			if isPinned {
				p.Plans[0].Columns[i].Pinned = []model.End{model.From}
			}
		}
		slender := slendernessOf(t, designed(t, p), 0)[0]
		x := math.Pi / slender.Input("k")
		root := -x / math.Tan(x)
		if isPinned {
			root = x * math.Tan(x)
		}
		expect.Relative(t, "6/ψ", root, 6/psi, 1e-6)
		expect.Relative(t, "k·lu/r", slender.Result.Value, math.Pi/x*4.9/0.09, 1e-9)
		if (slender.Status == check.Fail) != isPinned {
			t.Errorf("pinned %t: %+v", isPinned, slender)
		}
	}
	expect.Relative(t, "k between walls", slendernessOf(t, designed(t, braced(1)), 0)[0].Input("k"), 1, 0)
}

func TestAStoreyThatSwaysIsStableUnderGravity(t *testing.T) {
	p := portal(1, model.RCFrame)
	p.Storeys[0].Height, p.Sections[0].B, p.Sections[0].H = 4, 0.3, 0.3
	p.Plans[0].Slabs[0].Live = 6 * tonf
	const dead, live = (36*0.5 + 24*0.432 + 4*2*0.216) * tonf, 36 * 6 * tonf
	index := first(t, designed(t, p).Checks, concrete.RuleGravitySway)
	stiffness := analysed(t, p).Outcome.Static.X.Storeys[0].Stiffness
	expect.Relative(t, "Q", index.Result.Value, (1.4*dead+1.7*live)*0.75*8/(stiffness*4), 1e-6)
	if index.Status != check.Fail {
		t.Errorf("%+v", index)
	}
}

// withPorch carries the roof of three storeys out to a column and a wall that stand clear of the floors below.
func withPorch(change func(lower *model.Plan)) *model.Project {
	p := braced(3)
	lower, tip := &p.Plans[0], model.Point{-3, 0}
	lower.Columns = append(lower.Columns, model.Column{At: tip, Section: "C"})
	lower.Walls = append(lower.Walls, model.Wall{From: model.Point{-3, 4}, To: model.Point{-3, 6}, Thickness: 0.25, Material: "C"})
	roof := *model.Clone(lower)
	roof.Name, p.Storeys[2].Plan = "roof", "roof"
	roof.Slabs = append(roof.Slabs, model.Slab{Outline: model.Polygon{tip, {0, 0}, {0, 6}, {-3, 6}}, Dead: 0.3 * tonf})
	roof.Beams = append(roof.Beams, model.Beam{From: tip, To: model.Point{0, 0}, Section: "V"})
	change(lower)
	p.Plans = append(p.Plans, roof)
	return p
}

func TestOnlyWhatHoldsAMemberShortensIt(t *testing.T) {
	for name, change := range map[string]func(*model.Plan){
		"nothing": func(*model.Plan) {},
		"a tie":   func(plan *model.Plan) { plan.Tied = true },
		"stubs": func(plan *model.Plan) {
			for _, from := range []model.Point{{-3, 0}, {-3, 5}} {
				plan.Beams = append(plan.Beams, model.Beam{From: from, To: from.Add(model.Point{-1, 0}), Section: "V"})
			}
		},
	} {
		d := designed(t, withPorch(change))
		slender := slendernessOf(t, d, 4)
		expect.Relative(t, name+": lu under the beam", slender[0].Input("lu"), 9-0.6, 1e-9)
		expect.Relative(t, name+": lu across it", slender[1].Input("lu"), 9, 1e-9)
		thickness := first(t, detailOf(t, d, 0, model.PartWall, 4).Checks, concrete.RuleThickness)
		expect.Relative(t, name+": least thickness", thickness.Limit, 9.0/25, 1e-9)
	}
	p := braced(2)
	p.Plans[0].Tied = true
	if got := verdictOf(designed(t, p)); got != verdictOf(designed(t, braced(2))) {
		t.Errorf("with a tie that holds nothing more, the building %s", got)
	}
}

func TestAFrameThatStandsApartSwaysInABracedStorey(t *testing.T) {
	p := braced(1)
	plan, from, to := &p.Plans[0], model.Point{0, -3}, model.Point{6, -3}
	plan.Columns = append(plan.Columns, model.Column{At: from, Section: "C"}, model.Column{At: to, Section: "C"})
	plan.Beams = append(plan.Beams, model.Beam{From: from, To: to, Section: "V"})
	slender := slendernessOf(t, designed(t, p), 4)
	const psi = 0.70 * 0.5 * 0.125 / 3 / (0.35 * 0.3 * 0.216 / 6)
	x := math.Pi / slender[0].Input("k")
	expect.Relative(t, "6/ψ in its plane", -x/math.Tan(x), 6/psi, 1e-6)
	expect.Relative(t, "k across it", slender[1].Input("k"), 2, 1e-6)
}
