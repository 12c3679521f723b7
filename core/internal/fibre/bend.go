package fibre

import (
	"math"

	"github.com/deriva-sismo/deriva/core/model"
)

// Ending says what ends a moment-curvature curve.
type Ending string

// The endings.
const (
	Crushing Ending = "crushing" // of the core, or of the whole face where there is none
	Rupture  Ending = "rupture"  // of a bar
	Decline  Ending = "decline"  // the moment has fallen by a fifth, or the axial load is no longer carried
)

// State is a section at one curvature.
type State struct {
	Curvature float64 `json:"curvature"`
	Moment    float64 `json:"moment" unit:"force"`
	// Concrete is the compression of the outermost concrete, and Steel the tension of the outermost bar.
	Concrete float64 `json:"concrete"`
	Steel    float64 `json:"steel"`
}

// Bending is a moment-curvature curve under a constant axial load.
type Bending struct {
	States []State `json:"states"`
	// FirstYield is where a bar yields or the concrete reaches 0.002. Nominal is where the
	// concrete reaches 0.004 or a bar 0.015. Either is the last state, if that comes sooner.
	FirstYield State `json:"firstYield"`
	Nominal    State `json:"nominal"`
	// YieldCurvature is where the line through FirstYield reaches the nominal moment.
	YieldCurvature float64 `json:"yieldCurvature"`
	Ductility      float64 `json:"ductility"`
	Ending         Ending  `json:"ending"`
}

// bender is a section cut for one direction of bending.
type bender struct {
	*Section
	along       model.Point
	layers      []layer
	top, depth  float64
	compression float64
}

// Bend traces the curve that compresses the side of the section towards a unit vector, with the neutral
// axis square to it. It returns false if the section cannot carry the axial load, positive in compression.
func (s *Section) Bend(along model.Point, compression float64) (Bending, bool) {
	const slices, growth = 120, 1.06
	low, high := extent(s.Pieces, along)
	b := &bender{s, along, s.layers(along, low, high, slices), high, high - low, compression}
	start, carried := b.balance(0, -RuptureStrain)
	if !carried || len(s.Bars) == 0 {
		return Bending{}, false
	}
	if math.Abs(start.Moment) < 1e-6*b.depth*max(1, math.Abs(compression)) {
		start.Moment = 0 // round-off in a symmetric section
	}
	curve := Bending{States: []State{start}}
	last, peak, yield := start, start.Moment, s.Rebar.YieldStrain()
	for curve.Ending == "" {
		curvature := max(growth*last.Curvature, last.Curvature+2e-4/b.depth)
		next, ending := b.advance(last, curvature, peak)
		if curve.Ending = ending; ending != "" {
			next = b.lastSound(last, curvature, peak, RuptureStrain)
		} else if last.Steel < yield && next.Steel > yield {
			curve.States = append(curve.States, b.lastSound(last, curvature, peak, yield))
		}
		curve.States, last, peak = append(curve.States, next), next, max(peak, next.Moment)
	}
	curve.idealise(yield)
	return curve, curve.FirstYield.Moment > start.Moment
}

// forces returns the compression and the moment, given the compressive strain at the top.
func (b *bender) forces(curvature, top float64) (compression, moment float64) {
	add := func(level, force float64) { compression, moment = compression+force, moment+force*level }
	for _, l := range b.layers {
		add(l.level, l.area*b.law(l.region).Stress(top-curvature*(b.top-l.level)))
	}
	for _, bar := range b.Bars {
		level := bar.At.Dot(b.along)
		add(level, bar.Area*b.Rebar.Stress(max(-RuptureStrain, top-curvature*(b.top-level))))
	}
	return compression, moment
}

// balance finds the first strain at the top, from a given one up, that carries the axial load.
func (b *bender) balance(curvature, from float64) (State, bool) {
	excess := func(top float64) float64 {
		compression, _ := b.forces(curvature, top)
		return compression - b.compression
	}
	low, high := from, from
	for excess(high) < 0 {
		if low, high = high, high+max(1e-4, math.Abs(high)/20); high > RuptureStrain {
			return State{}, false
		}
	}
	if low == high {
		return State{}, false
	}
	for high-low > 1e-11 {
		if middle := (low + high) / 2; excess(middle) < 0 {
			low = middle
		} else {
			high = middle
		}
	}
	state := State{Curvature: curvature, Concrete: high, Steel: math.Inf(-1)}
	_, state.Moment = b.forces(curvature, high)
	for _, bar := range b.Bars {
		state.Steel = max(state.Steel, curvature*(b.top-bar.At.Dot(b.along))-high)
	}
	return state, true
}

func (b *bender) advance(last State, curvature, peak float64) (State, Ending) {
	next, carried := b.balance(curvature, last.Concrete-math.Abs(last.Concrete)/4-1e-4)
	switch {
	case !carried || peak > 0 && next.Moment < 0.8*peak:
		return next, Decline
	case next.Steel > RuptureStrain:
		return next, Rupture
	case b.crushed(next):
		return next, Crushing
	}
	return next, ""
}

// crushed judges the cores in the compressed half of the section, or without any its face.
func (b *bender) crushed(s State) bool {
	cored := false
	for _, core := range b.Confined {
		if _, edge := extent(core.Pieces, b.along); b.top-edge < b.depth/2 {
			if cored = true; s.Concrete-s.Curvature*(b.top-edge) > core.Concrete.Limit {
				return true
			}
		}
	}
	return !cored && s.Concrete > b.Cover.Limit
}

// lastSound bisects between a state and a curvature at which the curve has ended, or the steel has passed a strain.
func (b *bender) lastSound(last State, ended, peak, steel float64) State {
	for range 12 {
		middle := (last.Curvature + ended) / 2
		if next, ending := b.advance(last, middle, peak); ending == "" && next.Steel <= steel {
			last = next
		} else {
			ended = middle
		}
	}
	return last
}

func (c *Bending) idealise(yieldStrain float64) {
	c.FirstYield, c.Nominal = c.first(0.002, yieldStrain), c.first(0.004, 0.015)
	if c.FirstYield.Moment > 0 && c.FirstYield.Curvature > 0 {
		c.YieldCurvature = c.FirstYield.Curvature * max(1, c.Nominal.Moment/c.FirstYield.Moment)
		c.Ductility = max(1, c.States[len(c.States)-1].Curvature/c.YieldCurvature)
	}
}

// first interpolates the state at which the concrete or the steel first reaches a strain.
func (c *Bending) first(concrete, steel float64) State {
	reach := func(s State) float64 { return max(s.Concrete/concrete, s.Steel/steel) }
	for i, to := range c.States[1:] {
		if from := c.States[i]; reach(to) >= 1 {
			t := max(0, (1-reach(from))/(reach(to)-reach(from)))
			mix := func(a, b float64) float64 { return a + t*(b-a) }
			return State{mix(from.Curvature, to.Curvature), mix(from.Moment, to.Moment), mix(from.Concrete, to.Concrete), mix(from.Steel, to.Steel)}
		}
	}
	return c.States[len(c.States)-1]
}
