package tone

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
)

// OfStatus returns the colour of an outcome.
func OfStatus(status study.Status) Tone {
	switch status {
	case study.Passed:
		return Pass
	case study.Failed:
		return Fail
	case study.Warned:
		return Warn
	}
	return Info
}

// Tone is what a colour means. It always comes with a word or an icon.
type Tone string

// The tones.
const (
	Info Tone = "info"
	Pass Tone = "pass"
	Warn Tone = "warn"
	Fail Tone = "fail"
)

// OfProblem returns the tone of a problem.
func OfProblem(p model.Problem) Tone {
	switch p.Severity {
	case model.Warning:
		return Warn
	case model.Note:
		return Info
	}
	return Fail
}

// OfVerdict returns the tone of a verdict. A pass that departs from the code only warns.
func OfVerdict(passes, departs bool) Tone {
	switch {
	case !passes:
		return Fail
	case departs:
		return Warn
	}
	return Pass
}
