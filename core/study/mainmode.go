package study

import (
	"math"

	"github.com/deriva-sismo/deriva/core/model"
)

// MainMode says which mode moves the most mass along a direction, and so gives that direction's period.
type MainMode struct {
	// Number counts from 1, longest period first.
	Number int `json:"number"`
	// Rival, if not zero, is the number of a mode that shares that mass. A small change
	// to the building may make it the main one, and the direction's period then jumps to RivalPeriod.
	Rival       int     `json:"rival,omitempty"`
	RivalPeriod float64 `json:"rivalPeriod,omitempty"`
}

// MainModes returns those of both directions.
func (r *Result) MainModes() (modes model.XY[MainMode]) {
	for _, d := range model.Directions {
		*modes.In(d) = mainMode(r.Modes, r.Static.In(d).Mode, d)
	}
	return modes
}

func mainMode(modes []Mode, main int, d model.Direction) MainMode {
	mass := func(i int) float64 { return [2]float64{modes[i].Ratio.X, modes[i].Ratio.Y}[d] }
	found, heaviest := MainMode{Number: main + 1}, 0.0
	for i, mode := range modes {
		ratio, least := mode.Period/modes[main].Period, 0.25
		if ratio < 0.5 {
			// A plain cantilever's second mode has 0.31 of the mass of its first, and is no rival.
			least = 0.5
		}
		// Between modes of one period there is nowhere to jump.
		if math.Abs(ratio-1) > 0.01 && mass(i) > max(heaviest, least*mass(main)) {
			found.Rival, found.RivalPeriod, heaviest = i+1, mode.Period, mass(i)
		}
	}
	return found
}
