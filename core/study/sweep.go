package study

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
)

// Problems of a sweep.
const (
	NoSweep        model.Kind = "sweep.none"
	EmptyParameter model.Kind = "sweep.emptyParameter" // its number, from 1
	SweepTooLarge  model.Kind = "sweep.tooLarge"       // the most variants
)

// ScenarioParameter is the name of a sweep's parameter whose options only name scenarios of the project.
const ScenarioParameter = "scenario"

const mostVariants = 2000

// Choice holds, for each parameter of a sweep, the index of one of its options.
type Choice []int

// Choices lists the variants of a project's sweep. The last parameter changes fastest.
func Choices(p *model.Project) ([]Choice, error) {
	if p.Sweep == nil || len(p.Sweep.Parameters) == 0 {
		return nil, NoSweep.At(model.Place{})
	}
	choices := []Choice{nil}
	for i, parameter := range p.Sweep.Parameters {
		if len(parameter.Options) == 0 {
			return nil, EmptyParameter.At(model.Place{}, model.Int(i+1))
		}
		if len(choices)*len(parameter.Options) > mostVariants {
			return nil, SweepTooLarge.At(model.Place{}, model.Int(mostVariants))
		}
		var longer []Choice
		for _, choice := range choices {
			for option := range parameter.Options {
				longer = append(longer, append(slices.Clip(choice), option))
			}
		}
		choices = longer
	}
	return choices, nil
}

// Variant is one row of a sweep.
type Variant struct {
	Choice Choice `json:"choice"`
	// Digest is nil if the variant could not be analysed. Problems then say why; otherwise they are warnings and notes.
	*Digest
	Problems model.Problems `json:"problems,omitempty"`
	// SoilPeriod is the site's Ts or, where it was not measured, the end of the spectrum's plateau.
	SoilPeriod float64 `json:"soilPeriod,omitempty"`
	// MainModes are the modes whose periods the Digest gives.
	MainModes model.XY[MainMode] `json:"mainModes,omitzero"`
}

// Variant analyses one of the project's [Choices].
func (s *Session) Variant(p *model.Project, choice Choice) Variant {
	var drawn, changes []model.Scenario
	for i, parameter := range p.Sweep.Parameters {
		option := parameter.Options[choice[i]]
		if parameter.Name == ScenarioParameter && option.Name != "" {
			named := p.Scenario(option.Name)
			if named == nil {
				return Variant{Choice: choice, Problems: unknownScenario(option.Name)}
			}
			option = *named
		}
		if draws(p, parameter) {
			drawn = append(drawn, option)
		} else {
			changes = append(changes, option)
		}
	}
	changed, problems := Apply(p, append(drawn, changes...)...)
	if changed == nil {
		return Variant{Choice: choice, Problems: model.ProblemsOf(problems.Err())}
	}
	r, err := s.Analyze(changed)
	if err != nil {
		return Variant{Choice: choice, Problems: model.ProblemsOf(err)}
	}
	return Variant{Choice: choice, Digest: r.Digest(changed), Problems: append(problems, r.Problems...),
		SoilPeriod: soilPeriod(changed, r), MainModes: r.MainModes()}
}

// draws reports whether any of a parameter's options is drawn. Such a parameter gives the building that the others vary.
func draws(p *model.Project, parameter model.SweepParameter) bool {
	return slices.ContainsFunc(parameter.Options, func(option model.Scenario) bool {
		if named := p.Scenario(option.Name); parameter.Name == ScenarioParameter && named != nil {
			option = *named
		}
		return option.Drawn != nil
	})
}

func soilPeriod(p *model.Project, r *Result) float64 {
	switch {
	case p.Site.Ts > 0:
		return p.Site.Ts
	case r.ASCE7 != nil:
		return r.ASCE7.Site.Ts()
	}
	return r.E030.Site.TP
}

// ResonanceBand is how near to the soil's period, as a share of it, a building's is taken to resonate.
const ResonanceBand = 0.2

// Resonates reports whether the period of either main mode is within the [ResonanceBand] of the soil's.
func (v *Variant) Resonates() bool {
	inBand := func(period float64) bool {
		return period >= (1-ResonanceBand)*v.SoilPeriod && period <= (1+ResonanceBand)*v.SoilPeriod
	}
	return v.Digest != nil && (inBand(v.X.Period) || inBand(v.Y.Period))
}
