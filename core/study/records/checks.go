package records

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/model"
)

// E.030's rules for a time history (30 / 47, 49).
const (
	PairsRule      check.Rule = "e030.historyPairs"
	ScalingRule    check.Rule = "e030.historyScaling"
	CompatibleRule check.Rule = "e030.historyCompatible"
	DampingRule    check.Rule = "e030.historyDamping"
	DriftRule      check.Rule = "e030.historyDrift"
	MembersRule    check.Rule = "e030.historyMembers"
)

// The remarks of those rules.
const (
	NeedsPairs      check.Remark = "history.needsPairs"
	NeedsSuite      check.Remark = "history.needsSuite"
	NeedsHysteresis check.Remark = "history.needsHysteresis"
	HasSynthetic    check.Remark = "history.hasSynthetic"
	BothPeriods     check.Remark = "history.bothPeriods"
	TakesMean       check.Remark = "history.takesMean"
	TakesMaximum    check.Remark = "history.takesMaximum"
	IsLinear        check.Remark = "history.isLinear"
	SourcesUnseen   check.Remark = "history.sourcesUnseen"
)

const (
	// PairsForMean is the number of pairs from which the mean governs instead of the maximum.
	PairsForMean = 7
	// DriftAllowance multiplies the drift limit in a time history.
	DriftAllowance = 1.25
)

// leastPairs returns the number of pairs that an edition asks for.
func leastPairs(year model.Edition) int { return byEdition(year, 3, 7) }

func byEdition[T any](year model.Edition, in2018, in2026 T) T {
	if year == model.Edition2018 {
		return in2018
	}
	return in2026
}

func (s *Suite) checks(p *model.Project) check.List {
	year := p.E030.Year()
	synthetic := slices.ContainsFunc(s.Fits, func(fit Fit) bool { return p.Records[fit.Record].Synthetic })
	checks := check.List{
		s.namingRepeats(PairsRule.Of(byEdition(year, "30.1", "47.1"))).
			AtLeast(float64(s.Pairs()), float64(leastPairs(year)), model.Count).
			Saying(SourcesUnseen).SayingIf(synthetic, HasSynthetic),
		s.scalingCheck(year),
	}
	var weakest *Fit
	for i := range s.Fits {
		if fit := &s.Fits[i]; fit.Pair && fit.Compatible && (weakest == nil || fit.Least < weakest.Least) {
			weakest = fit
		}
	}
	if weakest != nil && year != model.Edition2018 {
		checks = append(checks, CompatibleRule.Of("47.6").At(placeOf(&p.Records[weakest.Record])).
			AtLeast(weakest.Least, LeastMatch, model.Share))
	}
	return checks
}

func (s *Suite) scalingCheck(year model.Edition) check.Check {
	c := ScalingRule.Of(byEdition(year, "30.1", "47.5")).With("from", s.Goal.From, model.Time).With("to", s.Goal.To, model.Time).
		With("Tx", s.Period.X, model.Time).With("Ty", s.Period.Y, model.Time).Saying(BothPeriods)
	if s.Mean == nil {
		return c.Needs(NeedsPairs)
	}
	ratios := s.ratios(s.Mean)
	lowest := floats.MinIdx(ratios)
	return c.AtLeast(ratios[lowest], 1, model.Share).With("T", s.inside.Periods[lowest], model.Time).
		With("SRSS", s.within(s.Mean)[lowest]/model.Gravity, model.InG).With("Sa", s.inside.PSA[lowest]/model.Gravity, model.InG)
}

// checks adds those of the response to the suite's.
func (r *Response) checks(p *model.Project, suite *Suite) check.List {
	year := p.E030.Year()
	checks := append(slices.Clone(suite.Checks),
		DampingRule.Of(byEdition(year, "30.2", "48.5")).AtMost(p.History.Ratio(), model.StandardDamping, model.Share))
	admissible := checks.Passes()
	for _, d := range model.Directions {
		storeys, limit := r.Elastic.In(d).Storeys, *r.DriftLimit.In(d)
		worst := r.Elastic.In(d).WorstStorey()
		c := DriftRule.Of(byEdition(year, "30.3", "49.2")).Along(d).At(model.Place{Storey: p.Storeys[worst].Name}).
			AtMost(storeys[worst].Drift, DriftAllowance*limit, model.Drift).
			With("tabulated", limit, model.Drift).With("n", float64(suite.Pairs()), model.Count).
			SayingIf(r.Mean, TakesMean).SayingIf(!r.Mean, TakesMaximum).Saying(IsLinear)
		// Records that are too few or too weak can pass any building.
		if !admissible && c.Status == check.Pass {
			c = c.Needs(NeedsSuite)
		}
		checks = append(checks, c)
	}
	return append(checks, MembersRule.Of(byEdition(year, "30.3", "49")).Needs(NeedsHysteresis))
}
