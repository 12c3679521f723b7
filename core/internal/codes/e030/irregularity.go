package e030

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/model"
)

const (
	lowersR           check.Remark = "e030.lowersR"
	wasDeclared       check.Remark = "e030.wasDeclared"
	declaredMilder    check.Remark = "e030.declaredMilder"
	nothingToCompare  check.Remark = "e030.nothingToCompare"
	exemptRooftop     check.Remark = "e030.exemptRooftop"
	measuredOnOwnAxes check.Remark = "e030.measuredOnOwnAxes"
)

// penalty is a row of T8 and T9 / T11 and T12.
type penalty struct {
	inPlan             bool
	irregular, extreme float64
}

var penalties = map[model.Irregularity]penalty{
	model.SoftStorey:         {false, 0.75, 0.50},
	model.WeakStorey:         {false, 0.75, 0.50},
	model.UnevenMass:         {false, 0.90, 0.90},
	model.VerticalGeometry:   {false, 0.90, 0.90},
	model.Discontinuity:      {false, 0.80, 0.60},
	model.Torsion:            {true, 0.75, 0.60},
	model.ReentrantCorners:   {true, 0.90, 0.90},
	model.DiaphragmOpenings:  {true, 0.85, 0.85},
	model.NonParallelSystems: {true, 0.90, 0.90},
}

func (p penalty) factor(grade model.Grade) float64 {
	switch grade {
	case model.Extreme:
		return p.extreme
	case model.Irregular:
		return p.irregular
	}
	return 1
}

// severity orders the grades; one that is unknown comes first.
func severity(grade model.Grade) int {
	return slices.Index([]model.Grade{model.Regular, model.Irregular, model.Extreme}, grade)
}

// threshold is where a measure turns irregular, and extreme if it has such a form.
type threshold struct {
	irregular, extreme float64
	// falling says that it is small values that are irregular.
	falling bool
	// inclusive says that a value on the threshold is irregular.
	inclusive bool
	dimension model.Dimension
}

func (t threshold) isPast(value, limit float64) bool {
	switch {
	case t.falling:
		return check.Below(value, limit)
	case t.inclusive:
		return !check.Below(value, limit)
	}
	return check.Exceeds(value, limit)
}

func (t threshold) grade(value float64) Ratio {
	switch {
	case t.extreme != 0 && t.isPast(value, t.extreme):
		return Ratio{value, model.Extreme}
	case t.isPast(value, t.irregular):
		return Ratio{value, model.Irregular}
	}
	return Ratio{value, model.Regular}
}

// search keeps the worst of the places where one irregularity was measured.
type search struct {
	kind model.Irregularity
	// start is the check before any measure.
	start check.Check
	check check.Check
	grade model.Grade
	// given is the grade of the user's own measures, where it is milder than the model's.
	given model.Grade
	// usage is how near the worst measure is to its threshold, which is 1.
	usage float64
}

// search starts to look for an irregularity. If nothing is measured, there is none.
func (e edition) search(kind model.Irregularity) *search {
	article := by(e, "20, T8", "24, T11")
	if penalties[kind].inPlan {
		article = by(e, "20, T9", "24, T12")
	}
	start := RuleOf(kind).Of(article)
	return &search{kind: kind, start: start, check: start.As(check.Pass).Saying(nothingToCompare), grade: model.Regular, usage: -1}
}

// lacking ends a search that the project has no data for.
func (s *search) lacking(missing check.Remark) *search {
	s.check, s.grade = s.start.Needs(missing), ""
	return s
}

// measure grades a value. If it is the worst so far, describe adds its place and its inputs to the check.
func (s *search) measure(value float64, t threshold, describe func(check.Check) check.Check) Ratio {
	ratio, usage := t.grade(value), value/t.irregular
	if t.falling {
		usage = t.irregular / max(value, 1e-12)
	}
	if severity(ratio.Grade) < severity(s.grade) || ratio.Grade == s.grade && usage <= s.usage+1e-9 {
		return ratio
	}
	c := s.start.AtMost(value, t.irregular, t.dimension)
	if t.falling {
		c = s.start.AtLeast(value, t.irregular, t.dimension)
	}
	if t.extreme != 0 {
		c = c.With("extreme", t.extreme, t.dimension)
	}
	s.check, s.grade, s.usage = describe(c.PassIf(ratio.Grade == model.Regular)), ratio.Grade, usage
	return ratio
}

// conclude applies the user's declaration, and words the outcome.
func (a *assessment) conclude(s *search) (Finding, check.Check) {
	finding, c := Finding{Kind: s.kind, Detected: s.grade, Grade: s.grade}, s.check
	if i := slices.IndexFunc(a.code.Irregularities, func(d model.Declaration) bool { return d.Kind == s.kind }); i >= 0 {
		finding.Grade = a.code.Irregularities[i].Grade
		if s.grade == "" {
			c = s.start
		}
		c = c.Saying(wasDeclared)
	} else if s.given != "" {
		finding.Grade = s.given
	}
	p := penalties[s.kind]
	finding.Factor = p.factor(finding.Grade)
	if finding.Factor < 1 {
		symbol := "Ia"
		if p.inPlan {
			symbol = "Ip"
		}
		c = c.As(check.Warning).WithTerm("symbol", symbol).With("factor", finding.Factor, model.Plain).Saying(lowersR)
	}
	if severity(finding.Grade) < severity(s.grade) {
		c = a.contradicted(c.WithTerm("detected", string(s.grade)).Saying(declaredMilder))
	}
	return finding, c.Finds(string(finding.Grade))
}

// factorsOf returns Ia and Ip: each the least one, whatever its direction (20 / 24).
func factorsOf(findings []Finding, grade func(Finding) model.Grade) (ia, ip float64) {
	ia, ip = 1, 1
	for _, finding := range findings {
		if p := penalties[finding.Kind]; p.inPlan {
			ip = min(ip, p.factor(grade(finding)))
		} else {
			ia = min(ia, p.factor(grade(finding)))
		}
	}
	return ia, ip
}
