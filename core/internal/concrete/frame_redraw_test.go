package concrete_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

// framed has a joist, a joist over two spans, a balcony and a short bay, beside a wall with a column at each end.
func framed() *model.Project {
	p := withBalcony(withJoist(portal(3, model.RCDual), 0.25, 0.5, model.Beam{Dead: tonf}))
	plan := &p.Plans[0]
	plan.Columns = append(plan.Columns, model.Column{At: model.Point{9.5, 0}, Section: "C"}, model.Column{At: model.Point{9.5, 6}, Section: "C"})
	for _, y := range []float64{0, 6} {
		plan.Beams = append(plan.Beams, model.Beam{From: model.Point{6, y}, To: model.Point{9.5, y}, Section: "V"})
	}
	plan.Beams = append(plan.Beams, model.Beam{From: model.Point{3, 2}, To: model.Point{9.5, 2}, Section: "J"})
	plan.Walls = []model.Wall{{From: model.Point{9.5, 0}, To: model.Point{9.5, 6}, Thickness: 0.2, Material: "C"}}
	plan.Slabs[0].Outline = model.Polygon{{0, 0}, {9.5, 0}, {9.5, 6}, {0, 6}}
	return p
}

func withProposal(p *model.Project) *model.Project {
	p.Reinforcement, p.Records = model.Reinforcement{}, nil
	return p
}

// withAddedBars leaves a section's beams with steel that is enough only where it was meant to be.
func withAddedBars(p *model.Project) *model.Project {
	steel := &p.Reinforcement.Beams[0].BeamSteel
	bars := model.Bars{Count: 2, Size: model.Bar3_4}
	steel.Top, steel.Bottom, steel.From.Top, steel.To.Top, steel.Span.Bottom = bars, bars, bars, bars, bars
	return p
}

func frameFailures(d *concrete.Design) (rules map[string]bool) {
	rules = map[string]bool{}
	for _, m := range d.Members {
		if m.Part != model.PartWall && (m.Status == check.Fail || m.Incomplete) {
			rules[fmt.Sprint(m.Storey, m.Part, m.Status)] = true
		}
	}
	return rules
}

// greatestFrameForces returns those of the beams' moments and shears, and of the columns' axial forces and moments.
func greatestFrameForces(d *concrete.Design) (forces [4]float64) {
	for i, m := range d.Members {
		if m.Storey > 0 || m.Part == model.PartWall {
			continue
		}
		detail := d.Detail(i)
		for _, o := range detail.Moments {
			forces[0] = max(forces[0], -o.Least, o.Greatest)
		}
		if m.Part == model.PartBeam {
			for _, c := range detail.Checks.Of(concrete.RuleShear) {
				forces[1] = max(forces[1], c.Input("Va"))
			}
			continue
		}
		for _, demand := range detail.Interaction.Demands {
			forces[2], forces[3] = max(forces[2], demand.P), max(forces[3], math.Abs(demand.M[0]), math.Abs(demand.M[1]))
		}
	}
	return forces
}

func TestFramesDoNotDependOnHowTheyAreDrawn(t *testing.T) {
	expect.Slow(t)
	for name, p := range map[string]*model.Project{
		"frame-3":             withProposal(fixture.Building("frame-3")),
		"joists and a wall":   withProposal(framed()),
		"joists, given steel": framed(),
		"added bars":          withAddedBars(portal(3, model.RCFrame)),
		"a school":            withProposal(fixture.Fault("columns-in-walls")),
	} {
		d := designed(t, p)
		forces := greatestFrameForces(d)
		for _, r := range []fixture.Redrawing{fixture.CutBeams, fixture.Reverse, fixture.Mirror, fixture.Nudge} {
			for seed := range uint64(pick(r.Name == fixture.Mirror.Name, 1, 4)) {
				t.Run(fmt.Sprint(name, ", ", r.Name, ", ", seed), func(t *testing.T) {
					other := designed(t, r.Of(p, seed))
					if was, is := frameFailures(d), frameFailures(other); fmt.Sprint(was) != fmt.Sprint(is) || verdictOf(d) != verdictOf(other) {
						t.Errorf("it %s with %v, and redrawn %s with %v", verdictOf(d), was, verdictOf(other), is)
					}
					slack := pick(r.Exact, 1e-3, 0.03)
					for i, force := range greatestFrameForces(other) {
						expect.Relative(t, fmt.Sprint("force ", i), force, forces[i], slack)
					}
					if r.Name != fixture.Nudge.Name { // which may tip a proposal to the next bar
						expect.Relative(t, "the beams' D/C", other.Summary.Beams.Ratio, d.Summary.Beams.Ratio, slack)
						expect.Relative(t, "the columns' D/C", other.Summary.Columns.Ratio, d.Summary.Columns.Ratio, slack)
						expect.Relative(t, "the beams' steel", other.Summary.Beams.Steel(), d.Summary.Beams.Steel(), slack)
					}
				})
			}
		}
	}
}

func pick[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}
