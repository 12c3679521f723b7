package pushover

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/internal/fe/element"
	"github.com/deriva-sismo/deriva/core/model"
)

// Backbone holds the plastic rotations of ASCE 41's curve: strength drops to the share C of the
// yield moment at A, and is lost at B. IO, LS and CP are the rotations that each level accepts.
type Backbone struct {
	A  float64 `json:"a"`
	B  float64 `json:"b"`
	C  float64 `json:"c"`
	IO float64 `json:"io"`
	LS float64 `json:"ls"`
	CP float64 `json:"cp"`
}

// never stands for a rotation that is not reached.
const never = 1000.0

// leastStrength is the share of its strength that a lost hinge keeps, so that its surface still has an inside.
const leastStrength = 0.01

// demand is the largest compression, and the largest shear that goes with the moment about B, that a hinge has carried.
type demand struct{ compression, shear float64 }

// hingeRule is how a hinge behaves. Equal hinges may share one.
type hingeRule struct {
	surface *element.Surface
	// hardening is the moment gained for each radian about B and about H, and gain the share that it has added by the drop.
	hardening [2]float64
	gain      float64
	// backbones gives the curve about B and about H. It is nil for a hinge that never weakens.
	backbones func(demand) [2]Backbone
}

// rating follows a hinge along its backbone.
type rating struct {
	*hingeRule
	mark   *mark
	demand demand
}

// rate notes the state of a hinge under its committed forces, and lowers its strength.
func (r *rating) rate(h *element.Hinge, forces *fe.Basic) (weakened bool) {
	r.demand = demand{max(r.demand.compression, -h.Action(forces)[0]), max(r.demand.shear, math.Abs(h.Shears(forces)[0]))}
	if r.backbones == nil || h.Plastic == (element.Action{}) {
		return false
	}
	curves, about := r.backbones(r.demand), model.Point(h.Plastic[1:])
	// Under two moments, a limit is the ellipse through those of each axis.
	past := func(b, h float64) bool { return math.Hypot(about[0]/max(b, 1e-9), about[1]/max(h, 1e-9)) > 1 }
	main := curves[0]
	if math.Abs(about[1]) > math.Abs(about[0]) {
		main = curves[1]
	}
	state := Yielded
	for _, passed := range []bool{past(curves[0].IO, curves[1].IO), past(curves[0].LS, curves[1].LS), past(curves[0].CP, curves[1].CP)} {
		if passed {
			state++
		}
	}
	before := h.Strength
	if past(curves[0].B, curves[1].B) {
		h.Strength = leastStrength
	} else if h.Strength == 1 && past(curves[0].A, curves[1].A) {
		h.Strength = max(leastStrength, main.C/(1+r.gain))
	}
	r.mark.note(state, about.Length(), main, h.Strength < 1)
	return h.Strength < before
}
