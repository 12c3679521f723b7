package examples

import (
	"math"
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// opened is an example with the result of its base project, followed by those of its scenarios.
type opened struct {
	*testing.T
	project *model.Project
	results []*study.Result
}

func (o opened) claim(what string, holds bool) {
	o.Helper()
	if !holds {
		o.Errorf("it is not so that %s", what)
		for _, r := range o.results {
			o.Logf("%+v", r.Summary)
		}
	}
}

func fails(r *study.Result, rule string) bool {
	return slices.ContainsFunc(r.Checks, func(c study.Check) bool { return string(c.Rule) == rule && c.Status == "fail" })
}

// lessons holds, for each example, what its lines tell the reader to look at.
var lessons = map[string]func(opened){
	"dual": func(o opened) { o.claim("it passes", o.results[0].Summary.Passes) },
	"storeys": func(o opened) {
		s := o.results[0].Summary
		o.claim("the period is near ETABS's", math.Abs(s.Period.Y/0.621-1) < 0.01)
	},
	"methods": func(o opened) {
		r, err := study.AnalyzeWithHistory(o.project)
		if err != nil || r.History == nil {
			o.Fatal(err)
		}
		o.claim("it passes", r.Summary.Passes)
		for _, c := range r.History.Checks {
			o.claim("its time history meets "+string(c.Rule), c.Status != "fail")
		}
		for _, d := range model.Directions {
			o.claim("it is dual", *r.E030.System.In(d) == model.RCDual)
			o.claim("the spectral shear is the least", r.Spectral.In(d).BaseShear < min(r.Static.In(d).BaseShear, r.History.Reduced.In(d).BaseShear))
		}
	},
	"height": func(o opened) {
		base, taller, oblong, cracked := o.results[0].Summary, o.results[1].Summary, o.results[2].Summary, o.results[3].Summary
		o.claim("it passes", base.Passes)
		o.claim("the period grows with the storeys", math.Abs(taller.Period.X/base.Period.X/(10.0/7)-1) < 0.05)
		o.claim("oblong columns stiffen X and soften Y", oblong.Period.X < base.Period.X && oblong.Period.Y > base.Period.Y)
		o.claim("cracking takes it past the limit", cracked.Drift > cracked.DriftLimit)
	},
	"site-spectrum": func(o opened) {
		code, own := o.results[0], o.results[1]
		o.claim("it passes under the code's spectrum", code.Summary.Passes)
		o.claim("the site's gives less drift", own.Summary.Drift < 0.8*code.Summary.Drift)
		o.claim("the site's is not allowed", fails(own, "e030.ownSpectrum"))
	},
	"flexible-base": func(o opened) {
		flexible, fixed := o.results[0].Summary, o.results[1].Summary
		o.claim("the period lengthens", flexible.Period.X > 1.1*fixed.Period.X && flexible.Period.Y > 1.1*fixed.Period.Y)
		o.claim("the drift grows", flexible.Drift > 1.1*fixed.Drift)
		o.claim("the shear hardly falls", flexible.BaseShear.X > 0.95*fixed.BaseShear.X && flexible.BaseShear.Y > 0.95*fixed.BaseShear.Y)
	},
	"standards": func(o opened) {
		e030, asce := o.results[0].Summary, o.results[1].Summary
		o.claim("period and drift grow", asce.Period.X > e030.Period.X && asce.Drift > e030.Drift)
		o.claim("the limit is almost three times as high", asce.DriftLimit > 2.7*e030.DriftLimit && asce.DriftLimit < 3*e030.DriftLimit)
		o.claim("E.030 comes nearer to its limit", e030.Drift/e030.DriftLimit > asce.Drift/asce.DriftLimit)
	},
	"soft-storey": func(o opened) {
		soft, mended := o.results[0], o.results[1]
		shape := soft.Modes[0].Shape
		o.claim("most of the first mode is in the first storey", shape[0].At(model.Point{}).Length() > 0.5*shape[len(shape)-1].At(model.Point{}).Length())
		o.claim("the soft storey is extreme", soft.E030.Ia == 0.5 && fails(soft, "e030.restrictions"))
		o.claim("walls remove it", mended.Summary.Passes && !slices.ContainsFunc(mended.Checks, func(c study.Check) bool {
			return c.Rule == "e030.soft-storey" && c.Status != "pass"
		}))
	},
	"torsion": func(o opened) {
		corner, balanced := o.results[0], o.results[1]
		o.claim("the centres are far apart", corner.Storeys[0].CentreOfMass.Distance(corner.Storeys[0].CentreOfRigidity) > 5)
		o.claim("the first mode twists", corner.Modes[0].Ratio.RZ > 0.15)
		o.claim("the torsion is extreme", corner.E030.Ip == 0.6 && fails(corner, "e030.restrictions"))
		o.claim("the balanced plan passes", balanced.Summary.Passes && balanced.E030.Ip == 1)
	},
}

func TestEveryExampleOpensAnalysesAndShowsWhatItSays(t *testing.T) {
	for _, example := range All() {
		t.Run(example.ID, func(t *testing.T) {
			t.Parallel()
			built, err := example.Project(i18n.Locale{Lang: i18n.English}, func(float64) {})
			if err != nil {
				t.Fatal(err)
			}
			file, err := model.Encode(built)
			if err != nil {
				t.Fatal(err)
			}
			o := opened{T: t}
			if o.project, err = model.Decode(file); err != nil {
				t.Fatal(err)
			}
			for _, scenario := range append([]model.Scenario{{}}, o.project.Scenarios...) {
				p, problems := study.InScenario(o.project, scenario.Name)
				if p == nil {
					t.Fatal(problems)
				}
				result, err := study.Analyze(p)
				if err != nil {
					t.Fatalf("scenario %q: %v", scenario.Name, err)
				}
				o.results = append(o.results, result)
			}
			if lessons[example.ID] == nil {
				t.Fatal("nothing checks what its lines say")
			}
			lessons[example.ID](o)
		})
	}
}
