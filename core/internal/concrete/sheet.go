package concrete

import (
	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/model"
)

// sheet takes a member's checks and keeps their verdict. Only if asked to does it keep the
// checks too, so that the proposal can try thousands of cages by the very rules that judge them.
type sheet struct {
	keeps  bool
	checks check.List

	// ratio is the greatest demand over capacity, which governs gives.
	ratio   float64
	governs check.Rule
	// failed and warned are the first rules that do so. tooSmall says that no steel would cure a failure.
	failed, warned check.Rule
	tooSmall       bool
	// incomplete is the first rule that leaves the member so.
	incomplete check.Rule
}

// passes runs some checks and reports whether none fails.
func passes(checks func(*sheet)) bool {
	var s sheet
	checks(&s)
	return s.failed == ""
}

// stake is what it means not to meet a limit.
type stake int

const (
	ofSteel   stake = iota // a failure that other steel may cure
	ofSection              // a failure that calls for another section
	ofAdvice               // a warning
	ofScope                // beyond the limit the member needs a design that is not made here, and is incomplete
)

// entry is a check on a sheet, for adding its working. It does nothing where checks are not kept.
type entry struct{ *check.Check }

func (s *sheet) record(c check.Check, k stake) entry {
	if k == ofAdvice {
		c = c.OrWarn()
	}
	if k == ofScope && c.Status == check.Fail {
		c = c.As(check.Skipped).LeavesIncomplete()
	}
	if c.Incomplete && s.incomplete == "" {
		s.incomplete = c.Rule
	}
	switch {
	case c.Status == check.Fail && s.failed == "":
		s.failed = c.Rule
	case c.Status == check.Warning && s.warned == "":
		s.warned = c.Rule
	}
	s.tooSmall = s.tooSmall || c.Status == check.Fail && k == ofSection
	if !s.keeps {
		return entry{}
	}
	s.checks = append(s.checks, c)
	return entry{&s.checks[len(s.checks)-1]}
}

func (s *sheet) atMost(k stake, rule check.Rule, article string, value, limit float64, d model.Dimension) entry {
	if !s.keeps && !check.Exceeds(value, limit) {
		return entry{}
	}
	return s.record(rule.Of(article).AtMost(value, limit, d), k)
}

func (s *sheet) atLeast(k stake, rule check.Rule, article string, value, limit float64, d model.Dimension) entry {
	if !s.keeps && !check.Below(value, limit) {
		return entry{}
	}
	return s.record(rule.Of(article).AtLeast(value, limit, d), k)
}

// resists checks a demand against a design strength.
func (s *sheet) resists(k stake, rule check.Rule, article string, demand, strength float64, d model.Dimension) entry {
	ratio := float64(greatestRatio)
	if demand < greatestRatio*strength {
		ratio = demand / strength
	}
	if ratio > s.ratio {
		s.ratio, s.governs = ratio, rule
	}
	return s.atMost(k, rule, article, demand, strength, d)
}

// notes gives a figure that has no limit.
func (s *sheet) notes(rule check.Rule, article string, value float64, d model.Dimension) entry {
	if !s.keeps {
		return entry{}
	}
	return s.record(rule.Of(article).Gives(value, d), ofAdvice)
}

// needs says what a check lacks, if it could not be made.
func (e entry) needs(missing check.Remark) {
	e.sayingIf(e.Check != nil && e.Status == check.Skipped, missing)
}

func (e entry) with(symbol string, value float64, d model.Dimension) entry {
	if e.Check != nil {
		*e.Check = e.With(symbol, value, d)
	}
	return e
}

func (e entry) force(symbol string, value float64) entry  { return e.with(symbol, value, model.Force) }
func (e entry) moment(symbol string, value float64) entry { return e.with(symbol, value, model.Moment) }
func (e entry) stress(symbol string, value float64) entry { return e.with(symbol, value, model.Stress) }
func (e entry) size(symbol string, value float64) entry   { return e.with(symbol, value, model.Size) }
func (e entry) length(symbol string, value float64) entry { return e.with(symbol, value, model.Length) }
func (e entry) plain(symbol string, value float64) entry  { return e.with(symbol, value, model.Plain) }
func (e entry) area(symbol string, value float64) entry {
	return e.with(symbol, value, model.SectionArea)
}

func (e entry) term(symbol, term string) entry {
	if e.Check != nil {
		*e.Check = e.WithTerm(symbol, term)
	}
	return e
}

// where names the part of the member that a check is about.
func (e entry) where(term string) entry { return e.term("where", term) }

func (e entry) at(place model.Place) entry {
	if e.Check != nil {
		e.Place = place
	}
	return e
}

func (e entry) sayingIf(holds bool, remark check.Remark) entry {
	if e.Check != nil {
		*e.Check = e.SayingIf(holds, remark)
	}
	return e
}

// when returns the entry if a condition holds, and otherwise one that does nothing.
func (e entry) when(holds bool) entry {
	if holds {
		return e
	}
	return entry{}
}

// fit checks the clear distance between bars.
func (s *sheet) fit(article string, clearance, least float64) {
	s.atLeast(ofSteel, RuleFit, article, max(0, clearance), least, model.Size)
}

// hoopSize checks a hoop against the thickest bar that it holds (7.10.5.1, 21.4.4.4, 21.5.3.2).
func (s *sheet) hoopSize(article string, hoop model.BarSize, bar float64, least model.BarSize) entry {
	switch {
	case bar > model.Bar1.Diameter():
		least = model.Bar1_2
	case bar > model.Bar5_8.Diameter():
		least = model.Bar3_8
	}
	return s.atLeast(ofSteel, RuleHoopSize, article, hoop.Diameter(), least.Diameter(), model.Size).size("db", bar)
}
