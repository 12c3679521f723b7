package asce7

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/model"
)

// family is a group of T12.2-1. They sort by rising R, for the same detailing.
type family int

const (
	bearingWalls family = iota
	frameWalls          // walls in a frame that carries the gravity load
	dual
	frames
)

// system is a row of T12.2-1.
type system struct {
	r, omega0, cd float64
	// upTo is the last design category that allows it.
	upTo   DesignCategory
	family family
}

var systems = map[model.ASCESystem]system{
	model.SpecialFrame:         {r: 8, omega0: 3, cd: 5.5, upTo: "F", family: frames},
	model.IntermediateFrame:    {r: 5, omega0: 3, cd: 4.5, upTo: "C", family: frames},
	model.OrdinaryFrame:        {r: 3, omega0: 3, cd: 2.5, upTo: "B", family: frames},
	model.SpecialWalls:         {r: 6, omega0: 2.5, cd: 5, upTo: "F", family: frameWalls},
	model.OrdinaryWalls:        {r: 5, omega0: 2.5, cd: 4.5, upTo: "C", family: frameWalls},
	model.SpecialBearingWalls:  {r: 5, omega0: 2.5, cd: 5, upTo: "F", family: bearingWalls},
	model.OrdinaryBearingWalls: {r: 4, omega0: 2.5, cd: 4, upTo: "C", family: bearingWalls},
	model.DualSpecialWalls:     {r: 7, omega0: 2.5, cd: 5.5, upTo: "F", family: dual},
	model.DualOrdinaryWalls:    {r: 6, omega0: 2.5, cd: 5, upTo: "C", family: dual},
}

// Reduction returns a system's R.
func Reduction(name model.ASCESystem) float64 { return systems[name].r }

// counterparts are the systems that stand for E.030's concrete ones.
var counterparts = map[model.System]model.ASCESystem{
	model.RCFrame: model.SpecialFrame, model.RCDual: model.DualSpecialWalls,
	model.RCWalls: model.SpecialWalls, model.RCLimitedWalls: model.OrdinaryBearingWalls,
}

// Bound names the equation that sets the seismic response coefficient.
type Bound string

// The equations of 12.8.1.1.
const (
	Plateau    Bound = "12.8-2"
	Descending Bound = "12.8-3"
	PastTL     Bound = "12.8-4"
	Floor      Bound = "12.8-5"
	NearFault  Bound = "12.8-6"
)

// Factors are the numbers of one direction.
type Factors struct {
	System model.ASCESystem `json:"system"`
	R      float64          `json:"r"`
	Omega0 float64          `json:"omega0"`
	Cd     float64          `json:"cd"`
	// Period is the one that Cs is found at: the modal one up to Cu·Ta, or Ta.
	Ta      float64 `json:"ta"`
	Cu      float64 `json:"cu"`
	Period  float64 `json:"period"`
	Cs      float64 `json:"cs"`
	Governs Bound   `json:"governs"`
}

// approximatePeriod returns Ta (12.8.2.1).
func approximatePeriod(height float64, bareFrames bool) float64 {
	if bareFrames {
		return 0.0466 * math.Pow(height, 0.9)
	}
	return 0.0488 * math.Pow(height, 0.75)
}

// factors sizes the lateral forces (12.8.1, 12.8.2).
func (s Site) factors(name model.ASCESystem, ta, modalPeriod float64, approximate bool) Factors {
	row := systems[name]
	f := Factors{System: name, R: row.r, Omega0: row.omega0, Cd: row.cd, Ta: ta}
	f.Cu = lookUp([]float64{0.1, 0.15, 0.2, 0.3}, []float64{1.7, 1.6, 1.5, 1.4}, s.SD1)
	if f.Period = min(modalPeriod, f.Cu*f.Ta); approximate {
		f.Period = f.Ta
	}
	f.Cs, f.Governs = s.coefficient(f.Period, f.R)
	return f
}

// staticSpectrum is Cs·R/Ie before the floors.
func (s Site) staticSpectrum(t float64) (float64, Bound) {
	descending := s.descending(t)
	switch {
	case !check.Below(descending, s.SDS):
		return s.SDS, Plateau
	case t <= s.TL:
		return descending, Descending
	}
	return descending, PastTL
}

// coefficient returns Cs and what governs it.
func (s Site) coefficient(t, r float64) (float64, Bound) {
	acceleration, bound := s.staticSpectrum(t)
	cs := acceleration * s.Ie / r
	if floor := s.floor(); floor > cs {
		cs, bound = floor, Floor
	}
	if floor := s.nearFaultFloor(r); floor > cs {
		cs, bound = floor, NearFault
	}
	return cs, bound
}

func (s Site) floor() float64 { return max(0.044*s.SDS*s.Ie, 0.01) }

func (s Site) nearFaultFloor(r float64) float64 {
	if s.S1 < 0.6 {
		return 0
	}
	return 0.5 * s.S1 * s.Ie / r
}

// driftCoefficient leaves out equation 12.8-5, as 12.8.6.1 allows.
func (s Site) driftCoefficient(t, r float64) float64 {
	acceleration, _ := s.staticSpectrum(t)
	return max(acceleration*s.Ie/r, s.nearFaultFloor(r))
}

// heightExponent is k of 12.8.3.
func heightExponent(t float64) float64 { return min(2, max(1, 0.75+0.5*t)) }

// torsionalAmplification is Ax of 12.8.4.3, given δmax over δavg.
func torsionalAmplification(ratio float64) float64 { return min(3, max(1, ratio*ratio/1.44)) }

// stabilityLimit is θmax of 12.8.7, with β = 1.
func stabilityLimit(cd float64) float64 { return min(0.5/cd, 0.25) }

// secondOrderFrom is the stability coefficient above which P-Δ counts.
const secondOrderFrom = 0.10

// secondOrder is the factor 1/(1 − θ) of 12.8.7. It stops growing at twice the
// highest limit on θ, where the storey has long been reported as unstable.
func secondOrder(theta float64) float64 {
	if !check.Exceeds(theta, secondOrderFrom) {
		return 1
	}
	return 1 / (1 - min(theta, 0.5))
}
