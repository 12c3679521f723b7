package study

import (
	"cmp"
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
)

// MainMode says which mode moves the most mass along a direction, and so gives that direction's period.
type MainMode struct {
	// Number counts from 1, longest period first.
	Number int `json:"number"`
	// Order is its place among the main modes along x, along y and in twist, and any longer mode along its own direction.
	// Unlike Number, it stays as it is when a higher mode of another direction passes it.
	Order int `json:"order"`
	// Rival, if not zero, is the number of a mode that shares that mass. A small change
	// to the building may make it the main one, and the direction's period then jumps to RivalPeriod.
	Rival       int     `json:"rival,omitempty"`
	RivalPeriod float64 `json:"rivalPeriod,omitempty"`
}

// MainModes returns those of both directions.
func (r *Result) MainModes() (modes model.XY[MainMode]) {
	twist := slices.MaxFunc(r.Modes, func(a, b Mode) int { return cmp.Compare(a.Ratio.RZ, b.Ratio.RZ) }).Ratio.RZ
	for _, d := range model.Directions {
		main := r.Static.In(d).Mode
		found := MainMode{Number: main + 1, Order: 1}
		for i, mode := range r.Modes[:main] {
			isOwn := mode.Ratio.along(d) > mode.Ratio.along(d.Across())+mode.Ratio.RZ
			if isOwn || i == r.Static.In(d.Across()).Mode || twist > 0 && mode.Ratio.RZ == twist {
				found.Order++
			}
		}
		found.Rival, found.RivalPeriod = rivalOf(r.Modes, main, d)
		*modes.In(d) = found
	}
	return modes
}

func (m MassRatio) along(d model.Direction) float64 { return [2]float64{m.X, m.Y}[d] }

func rivalOf(modes []Mode, main int, d model.Direction) (number int, period float64) {
	mass := func(i int) float64 { return modes[i].Ratio.along(d) }
	heaviest := 0.0
	for i, mode := range modes {
		ratio, least := mode.Period/modes[main].Period, 0.25
		if ratio < 0.5 {
			// A plain cantilever's second mode has 0.31 of the mass of its first, and is no rival.
			least = 0.5
		}
		// Between modes of one period there is nowhere to jump.
		if math.Abs(ratio-1) > 0.01 && mass(i) > max(heaviest, least*mass(main)) {
			number, period, heaviest = i+1, mode.Period, mass(i)
		}
	}
	return number, period
}
