package verdict_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/core/study/verdict"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

var buildings = flag.Uint64("buildings", 8, "how many random buildings are redrawn")

// anyBuilding draws two to five storeys of frames, with walls that may stand alone, meet at corners or hold columns.
func anyBuilding(seed uint64) *model.Project {
	random := rand.New(rand.NewPCG(seed, 1))
	oneOf := func(values ...float64) float64 { return values[random.IntN(len(values))] }
	axes := func() []float64 {
		positions := []float64{0}
		for i := range 2 + random.IntN(2) {
			positions = append(positions, positions[i]+oneOf(3.5, 4.2, 5, 5.6))
		}
		return positions
	}
	p, concrete := model.New(""), starter.Concrete(280)
	p.Site = model.Site{Zone: 2 + random.IntN(3), Soil: model.S1}
	p.E030 = model.E030{Edition: []model.Edition{model.Edition2018, model.Edition2026}[random.IntN(2)], Category: model.CategoryC}
	p.RigidZone, p.Materials = oneOf(0, 0.5), []model.Material{concrete}
	column := starter.Rectangle("C", concrete.Name, oneOf(0.4, 0.5, 0.6), oneOf(0.5, 0.6))
	beam := starter.Rectangle("V", concrete.Name, 0.3, oneOf(0.5, 0.6))
	p.Sections = []model.Section{column, beam}

	plan, xs, ys, wallShare := model.Plan{Name: "P"}, axes(), axes(), oneOf(0, 0.15, 0.3)
	span := func(from, to model.Point) {
		if random.Float64() < wallShare {
			end := to
			if random.IntN(2) == 0 {
				end = from.Add(to.Sub(from).Scale(0.35))
			}
			plan.Walls = append(plan.Walls, model.Wall{From: from, To: end, Thickness: 0.25, Material: concrete.Name, Pier: "M" + strconv.Itoa(len(plan.Walls))})
			from = end
		}
		if from != to {
			plan.Beams = append(plan.Beams, model.Beam{From: from, To: to, Section: beam.Name})
		}
	}
	for i, x := range xs {
		for j, y := range ys {
			at := model.Point{x, y}
			plan.Columns = append(plan.Columns, model.Column{At: at, Section: column.Name})
			if i > 0 {
				span(model.Point{xs[i-1], y}, at)
			}
			if j > 0 {
				span(model.Point{x, ys[j-1]}, at)
			}
			if i > 0 && j > 0 {
				plan.Slabs = append(plan.Slabs, model.Slab{Outline: model.Polygon{{xs[i-1], ys[j-1]}, {x, ys[j-1]}, at, {xs[i-1], y}}, Dead: 5, Live: 2})
			}
		}
	}
	p.Plans = []model.Plan{plan}
	for i := range 2 + random.IntN(4) {
		p.Storeys = append(p.Storeys, model.Storey{Name: strconv.Itoa(i + 1), Height: 3, Plan: plan.Name})
	}
	return p
}

// judged is all that is compared of a building.
type judged struct {
	*verdict.Verdict
	analysis *study.Result
	totals   design.Totals
}

func judge(t *testing.T, p *model.Project) judged {
	t.Helper()
	var session study.Session
	v, err := verdict.Of(&session, p)
	if err != nil {
		t.Fatal(err)
	}
	return judged{v, fixture.Must(session.Analyze(p)), fixture.Must(session.Design(p, design.AsGiven)).Summary.Total}
}

// hangsByAThread reports whether a part fails by no more than a redrawing may move a force.
func hangsByAThread(part verdict.Part) bool {
	const margin = 0.05
	return part.Status == verdict.Fail &&
		!slices.ContainsFunc(part.Checks, func(c study.Check) bool { return c.Result == nil || math.Abs(c.Result.Value/c.Limit-1) > margin }) &&
		!slices.ContainsFunc(part.Members, func(m design.Member) bool { return m.Ratio <= 1 || m.Ratio > 1+margin })
}

func causes(part verdict.Part) (rules []string) {
	for _, c := range part.Checks {
		rules = append(rules, string(c.Rule))
	}
	for _, m := range part.Members {
		rules = append(rules, fmt.Sprintf("%s %s %.2f", m.Part, m.Governs, m.Ratio))
	}
	return slices.Compact(rules)
}

func TestRedrawingABuildingKeepsItsVerdict(t *testing.T) {
	expect.Slow(t)
	for seed := range *buildings {
		p := anyBuilding(seed)
		before := judge(t, p)
		for _, redrawing := range fixture.Redrawings {
			t.Run(fmt.Sprint(seed, " ", redrawing.Name), func(t *testing.T) {
				compare(t, before, judge(t, redrawing.Of(p, seed)), redrawing.Exact)
			})
		}
	}
}

func compare(t *testing.T, before, after judged, isExact bool) {
	for i, was := range before.Parts {
		is := after.Parts[i]
		if is.Status != was.Status && (isExact || !hangsByAThread(was) && !hangsByAThread(is)) {
			t.Errorf("%s went from %s %v to %s %v", was.Subject, was.Status, causes(was), is.Status, causes(is))
		}
	}
	if was, is := before.analysis.E030.Detected, after.analysis.E030.Detected; was != is {
		t.Errorf("the systems and irregularities went from %+v to %+v", was, is)
	}
	// A finer mesh is a little more flexible, and steel goes up by whole bars.
	forces, steel := 0.03, 0.08
	if isExact {
		forces, steel = 1e-6, 0.01
	}
	for _, d := range model.Directions {
		expect.Relative(t, "design shear", *after.analysis.Summary.BaseShear.In(d), *before.analysis.Summary.BaseShear.In(d), forces)
	}
	expect.Relative(t, "drift", after.analysis.Summary.Drift, before.analysis.Summary.Drift, 2*forces)
	expect.Relative(t, "required steel", after.totals.RequiredSteel, before.totals.RequiredSteel, steel)
}
