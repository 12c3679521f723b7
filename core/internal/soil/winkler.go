package soil

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/model"
)

// SNIP's and Barkan's models both multiply a coefficient of subgrade reaction
// by the area of the base, or by one of its moments of inertia.

// largestArea, in m², is the area past which SNIP's coefficient stops falling.
const largestArea = 200

// baseShape writes down the base's sides, and returns for each freedom the area or inertia that resists it.
func (w *worksheet) baseShape(body *Body) [fe.NodeDOFs]float64 {
	x, y := w.datum("Lx", body.Size[model.X], model.Length), w.datum("Ly", body.Size[model.Y], model.Length)
	area := w.common("A", "{Lx}·{Ly}", x*y, model.Area)
	return [fe.NodeDOFs]float64{
		area, area, area,
		w.step(fe.RX, "I", "{Lx}·{Ly}³/12", x*y*y*y/12, model.Inertia),
		w.step(fe.RY, "I", "{Ly}·{Lx}³/12", y*x*x*x/12, model.Inertia),
		w.step(fe.RZ, "I", "{A}·({Lx}² + {Ly}²)/12", area*(x*x+y*y)/12, model.Inertia),
	}
}

// pressure writes down the mean static pressure: the given one, or that of the loads.
func (w *worksheet) pressure(body *Body, soil model.Springs) float64 {
	if soil.Pressure > 0 {
		return w.datum("p", soil.Pressure, model.Pressure)
	}
	// A footing that gravity lifts still has its own weight.
	load := w.datum("P", max(0, body.Load)+body.Weight, model.Force)
	return w.common("p", "{P}/{A}", load/body.Area(), model.Pressure)
}

// snip follows SNIP 2.02.05-87, with the damping of transient vibration.
func (w *worksheet) snip(body *Body, soil model.Springs) {
	shape := w.baseShape(body)
	e, b0 := w.datum("E", soil.E, model.Pressure), w.datum("b₀", soil.B0, model.Plain)
	pressure := w.pressure(body, soil)
	unit := w.datum("p₁", model.Gravity, model.Pressure) // the formula wants p in tonf/m²
	cz := w.common("Cz", "{b₀}·{E}·(1 + √(10/min({A}, 200)))", b0*e*(1+math.Sqrt(10/min(body.Area(), largestArea))), model.UnitWeight)
	vertical := w.common("βz", "2·√({E}·{p₁}/({Cz}·{p}))", 2*math.Sqrt(e*unit/(cz*pressure)), model.Plain)

	rules := [fe.NodeDOFs]struct {
		stiffness, damping float64
		spring, ratio      string
	}{
		{0.7, 0.6, "0.7·{Cz}·{A}", "0.6·{βz}"},
		{0.7, 0.6, "0.7·{Cz}·{A}", "0.6·{βz}"},
		{1, 1, "{Cz}·{A}", "{βz}"},
		{2, 0.5, "2·{Cz}·{I}", "0.5·{βz}"},
		{2, 0.5, "2·{Cz}·{I}", "0.5·{βz}"},
		{1, 0.3, "{Cz}·{I}", "0.3·{βz}"},
	}
	for i, rule := range rules {
		k := w.spring(i, rule.spring, rule.stiffness*cz*shape[i])
		ratio := w.step(i, "β", rule.ratio, rule.damping*vertical, model.Plain)
		mass := w.step(i, "M", "", body.Masses[i], byMotion(i, model.Mass, model.PolarMass))
		w.dashpot(i, "2·{β}·√({k}·{M})", 2*ratio*math.Sqrt(k*mass))
	}
}

// barkan follows Barkan and Savinov, who give no dashpots and no spring for
// twisting. That one is found here from their coefficient of shear.
func (w *worksheet) barkan(body *Body, soil model.Springs) {
	shape := w.baseShape(body)
	x, y := body.Size[model.X], body.Size[model.Y]
	c0, poisson := w.datum("C₀", soil.C0, model.UnitWeight), w.datum("ν", soil.Poisson, model.Plain)
	pressure := w.pressure(body, soil)
	reference := w.datum("p₀", 2*model.Gravity, model.Pressure) // 0.2 kgf/cm²
	d0 := w.common("D₀", "{C₀}·(1 − {ν})/(1 − 0.5·{ν})", c0*(1-poisson)/(1-0.5*poisson), model.UnitWeight)

	shear := "{D₀}·(1 + 2·({Lx} + {Ly})/{A})·√({p}/{p₀})"
	rules := [fe.NodeDOFs]struct {
		base, sides float64
		formula     string
	}{
		{d0, x + y, shear},
		{d0, x + y, shear},
		{c0, x + y, "{C₀}·(1 + 2·({Lx} + {Ly})/{A})·√({p}/{p₀})"},
		{c0, y + 3*x, "{C₀}·(1 + 2·({Ly} + 3·{Lx})/{A})·√({p}/{p₀})"},
		{c0, x + 3*y, "{C₀}·(1 + 2·({Lx} + 3·{Ly})/{A})·√({p}/{p₀})"},
		{d0, x + y, shear},
	}
	for i, rule := range rules {
		coefficient := rule.base * (1 + 2*rule.sides/body.Area()) * math.Sqrt(pressure/reference)
		w.step(i, "C", rule.formula, coefficient, model.UnitWeight)
		w.spring(i, byMotion(i, "{C}·{A}", "{C}·{I}"), coefficient*shape[i])
	}
}
