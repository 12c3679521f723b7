package e030

import (
	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/codes/regularity"
	"github.com/deriva-sismo/deriva/core/model"
)

// LooksLikePendulum warns of an inverted pendulum that was analysed as another system. It quotes the direction and R0.
const LooksLikePendulum model.Kind = "e030.looksLikePendulum"

const (
	onCantilevers     check.Remark = "e030.onCantilevers"
	topHeavy          check.Remark = "e030.topHeavy"
	pendulumNotIn2018 check.Remark = "e030.pendulumNotIn2018"
)

// WarnOfPendulum makes a warning of a check, with the signs that a building shows. It reports whether it shows any.
func WarnOfPendulum(c check.Check, p regularity.Pendulum) (check.Check, bool) {
	if p.StandsOnCantilevers() {
		c = c.With("bending", p.Cantilevered, model.Share).Saying(onCantilevers)
	}
	if p.IsTopHeavy() {
		c = c.With("top", p.TopWeight, model.Share).With("height", p.Height, model.Length).With("width", p.Width, model.Length).Saying(topHeavy)
	}
	return c.As(check.Warning), p.StandsOnCantilevers() || p.IsTopHeavy()
}

// pendulum looks for an inverted pendulum (note to T7 / 22.3). The code does not define one, so it only warns.
func (a *assessment) pendulum(d model.Direction) (check.Check, bool) {
	if !a.layout.HasPlans() {
		return check.Check{}, false
	}
	c := a.onOwnAxes(a.edition.start(RulePendulum)).Along(d).With("R0", a.factors(d).R0, model.Plain).SayingIf(a.edition.is2018(), pendulumNotIn2018)
	return WarnOfPendulum(c, a.layout.Pendulum(a.shears[d], a.subject.Masses))
}

// undeclaredPendulums returns the warnings of the directions that take another system's R0, on which no pass can rest.
func (a *assessment) undeclaredPendulums() (checks check.List) {
	for _, d := range model.Directions {
		if c, found := a.pendulum(d); found && *a.assumed.System.In(d) != model.InvertedPendulum {
			checks = append(checks, c.LeavesIncomplete())
		}
	}
	return checks
}

// pendulumProblems repeats those warnings where they are seen without opening the checks.
func pendulumProblems(checks check.List) (problems model.Problems) {
	for _, c := range checks.Of(RulePendulum) {
		if !c.WithoutInfill {
			problems = append(problems, LooksLikePendulum.At(model.Place{}, model.Text(c.Direction), model.Number(c.Input("R0"), model.Plain)).With(model.Warning))
		}
	}
	return problems
}
