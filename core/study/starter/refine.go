package starter

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
)

// Trial is a building with one set of sizes, and its analysis.
type Trial struct {
	Sizes  Sizes
	Result *study.Result
	// Basements is the number of the result's storeys that are below ground.
	Basements int
}

const (
	mostTrials    = 12
	largestColumn = 1.20
	deepestBeam   = 0.90
	headroom      = 2.10 // under a beam
)

// Try analyses the building of a brief with some sizes.
func Try(b Brief, s Sizes) (Trial, error) {
	result, err := study.Analyze(Build(b, s))
	return Trial{s, result, b.Basements}, err
}

// Refine resizes a trial's members, step by step, until the building meets the drift
// limit as the system that the brief asks for. The rules of thumb know nothing of drift,
// which governs most buildings. If that is out of reach, it returns the first trial that
// met the limit, as that system if any did; if none met it, the last.
func Refine(b Brief, trial Trial, progress func(float64)) (Trial, error) {
	var stiffEnough *Trial
	for round := 1; ; round++ {
		if b.isMetBy(trial) {
			return trial, nil
		}
		if met := trial; trial.MeetsDrift() && (stiffEnough == nil || trial.isA(b.System) && !stiffEnough.isA(b.System)) {
			stiffEnough = &met
		}
		next := b.resized(trial)
		if round == mostTrials || next == trial.Sizes {
			break
		}
		progress(float64(round) / mostTrials)
		var err error
		if trial, err = Try(b, next); err != nil {
			return Trial{}, err
		}
	}
	if stiffEnough != nil {
		return *stiffEnough, nil
	}
	return trial, nil
}

// MeetsDrift reports whether the drift is within its limit.
func (t Trial) MeetsDrift() bool { return t.Result.Summary.Drift <= t.Result.Summary.DriftLimit }

// System returns the structural system that the analysis found along a direction.
func (t Trial) System(d model.Direction) model.System { return *t.Result.E030.Detected.System.In(d) }

// WallShare returns the share of the base shear that the walls take along a direction.
func (t Trial) WallShare(d model.Direction) float64 {
	return t.Result.E030.Storeys[t.Basements].Along.In(d).WallShare
}

func (t Trial) isA(system model.System) bool {
	return t.System(model.X) == system && t.System(model.Y) == system
}

func (b Brief) isMetBy(t Trial) bool {
	return t.MeetsDrift() && b.isSystemOf(t, model.X) && b.isSystemOf(t, model.Y)
}

func (b Brief) isSystemOf(t Trial, d model.Direction) bool {
	return t.System(d) == b.System && (b.System != model.RCDual || t.WallShare(d) <= dualShare)
}

func (b Brief) resized(t Trial) Sizes {
	// A dual system's walls give way to the frames only while the drift has room to spare.
	const roomToSpare = 0.75
	s, columnGrowth := t.Sizes, 0.0
	for _, d := range model.Directions {
		spectral := t.Result.Spectral.In(d)
		excess := spectral.Storeys[spectral.WorstStorey()].Drift / spectral.DriftLimit
		if excess <= 1 && b.isSystemOf(t, d) {
			continue
		}
		// Drift falls about as the square of the sizes, since a stiffer building also draws more force.
		growth := min(1.5, math.Pow(max(1, excess), 0.4))
		wantsWalls := b.System == model.RCWalls || b.System == model.RCDual && t.WallShare(d) < dualShare
		if wantsWalls && b.enlarge(s.Walls.In(d), d, max(1.15, growth)) {
			continue
		}
		if walls := s.Walls.In(d); b.System == model.RCDual && t.WallShare(d) > dualShare && excess < roomToSpare {
			if *b.Given.WallLength.In(d) == 0 && walls.reduce(b.footprint().corners(d)) {
				continue
			}
		}
		beam, deepest := s.Beams.In(d), min(deepestBeam, b.Height-headroom)
		if b.System != model.RCWalls {
			deepest = min(deepest, deepestDuctile(b.footprint().longestSpan(d)-s.Edge.Sides()[d]))
		}
		beam.setDepth(grown(beam.Depth, growth, deepest))
		columnGrowth = max(columnGrowth, growth)
	}
	if columnGrowth > 0 {
		// The inner columns follow those at the edge, or grow in their stead.
		leading := &s.Edge
		if b.Given.Edge[0] > 0 {
			leading = &s.Inner
		}
		leading.Side = grown(leading.Side, columnGrowth, largestColumn)
		s.Inner.Side = max(s.Inner.Side, leading.Side)
	}
	b.Given.imposeOn(&s)
	return s
}

// enlarge lengthens the walls or, where the façades have no more room, thickens them.
func (b Brief) enlarge(w *WallSize, d model.Direction, growth float64) bool {
	before, room := *w, b.footprint().longestWall(d)
	if w.Length < room && *b.Given.WallLength.In(d) == 0 {
		w.Length = min(room, roundUp(w.Length*growth, wallStep))
	} else if b.Given.WallThickness == 0 {
		w.Thickness = grown(w.Thickness, growth, thickestWall)
	}
	return *w != before
}

// reduce shortens the walls or, once they are shortest, leaves every other corner without one.
// It reports whether it did the second, which is step enough.
func (w *WallSize) reduce(corners []corner) bool {
	if w.Length > shortestWall || w.Alternate {
		w.Length = max(min(w.Length, shortestWall), roundUp(0.8*w.Length, wallStep))
		return false
	}
	w.Alternate, w.Count = true, len(slices.DeleteFunc(corners, func(c corner) bool { return !c.leads }))
	return true
}

// grown returns a size at least one step larger, unless that passes the limit.
func grown(size, growth, limit float64) float64 {
	return max(size, min(roundDown(limit, sizeStep), roundUp(max(size+sizeStep, size*growth-sizeStep/2), sizeStep)))
}
