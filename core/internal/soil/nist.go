package soil

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/model"
)

// term is a value with its formula.
type term struct {
	formula string
	value   float64
}

// impedance is one row of NIST GCR 12-917-21's tables 2-2a, 2-2b and 2-3a.
type impedance struct {
	static    term // K at the surface, over G·B or G·B³
	embedment term // η
	frequency term // α
	radiation term // β′, times that K
}

// impedances returns Pais and Kausel's solution for a rectangle whose long side
// is along x: r = L/B, d = embedment/B and a = ω·B/Vs.
func impedances(r, d, a, poisson, psi float64) [fe.NodeDOFs]impedance {
	pow, a2 := math.Pow, a*a
	sliding := term{"1 + (0.33 + 1.34/(1 + {r}))·{d}^0.8", 1 + (0.33+1.34/(1+r))*pow(d, 0.8)}
	return [fe.NodeDOFs]impedance{
		fe.UX: {
			term{"(6.8·{r}^0.65 + 2.4)/(2 − {ν})", (6.8*pow(r, 0.65) + 2.4) / (2 - poisson)},
			sliding, term{"1", 1}, term{"4·{r}", 4 * r},
		},
		fe.UY: {
			term{"(6.8·{r}^0.65 + 0.8·{r} + 1.6)/(2 − {ν})", (6.8*pow(r, 0.65) + 0.8*r + 1.6) / (2 - poisson)},
			sliding, term{"1", 1}, term{"4·{r}", 4 * r},
		},
		fe.UZ: {
			term{"(3.1·{r}^0.75 + 1.6)/(1 − {ν})", (3.1*pow(r, 0.75) + 1.6) / (1 - poisson)},
			term{"1 + (0.25 + 0.25/{r})·{d}^0.8", 1 + (0.25+0.25/r)*pow(d, 0.8)},
			term{"1 − (0.4 + 0.2/{r})·{a}²/(10/(1 + 3·({r} − 1)) + {a}²)", 1 - (0.4+0.2/r)*a2/(10/(1+3*(r-1))+a2)},
			term{"4·{ψ}·{r}", 4 * psi * r},
		},
		fe.RX: {
			term{"(3.2·{r} + 0.8)/(1 − {ν})", (3.2*r + 0.8) / (1 - poisson)},
			term{"1 + {d} + 1.6·{d}²/(0.35 + {r})", 1 + d + 1.6*d*d/(0.35+r)},
			term{"1 − (0.55 + 0.01·√({r} − 1))·{a}²/(2.4 − 0.4/{r}³ + {a}²)", 1 - (0.55+0.01*math.Sqrt(r-1))*a2/(2.4-0.4/pow(r, 3)+a2)},
			term{"(4·{ψ}/3)·{r}·{a}²/(2.2 − 0.4/{r}³ + {a}²)", 4 * psi / 3 * r * a2 / (2.2 - 0.4/pow(r, 3) + a2)},
		},
		fe.RY: {
			term{"(3.73·{r}^2.4 + 0.27)/(1 − {ν})", (3.73*pow(r, 2.4) + 0.27) / (1 - poisson)},
			term{"1 + {d} + 1.6·{d}²/(0.35 + {r}^4)", 1 + d + 1.6*d*d/(0.35+pow(r, 4))},
			term{"1 − 0.55·{a}²/(0.6 + 1.4/{r}³ + {a}²)", 1 - 0.55*a2/(0.6+1.4/pow(r, 3)+a2)},
			term{"(4·{ψ}/3)·{r}³·{a}²/(1.8/(1 + 1.75·({r} − 1)) + {a}²)", 4 * psi / 3 * pow(r, 3) * a2 / (1.8/(1+1.75*(r-1)) + a2)},
		},
		fe.RZ: {
			term{"(4.25·{r}^2.45 + 4.06)", 4.25*pow(r, 2.45) + 4.06},
			term{"1 + (1.3 + 1.32/{r})·{d}^0.9", 1 + (1.3+1.32/r)*pow(d, 0.9)},
			term{"1 − (0.33 − 0.03·√({r} − 1))·{a}²/(0.8/(1 + 0.33·({r} − 1)) + {a}²)", 1 - (0.33-0.03*math.Sqrt(r-1))*a2/(0.8/(1+0.33*(r-1))+a2)},
			term{"(4/3)·({r}³ + {r})·{a}²/(1.4/(1 + 3·({r} − 1)^0.7) + {a}²)", 4.0 / 3 * (pow(r, 3) + r) * a2 / (1.4/(1+3*pow(r-1, 0.7)) + a2)},
		},
	}
}

// nist follows NIST GCR 12-917-21. Radiation is that of a base at the surface.
func (w *worksheet) nist(body *Body, report *Report) {
	soil := report.Soil
	x, y := w.datum("Lx", body.Size[model.X], model.Length), w.datum("Ly", body.Size[model.Y], model.Length)
	depth := w.datum("D", report.Embedment, model.Length)
	poisson := w.datum("ν", soil.Poisson, model.Plain)
	hysteretic := w.datum("βs", soil.Damping, model.Plain)
	modulus, velocity := w.strainedSoil(soil)
	omega := w.common("ω", "2·π/{T}", 2*math.Pi/w.datum("T", soil.Period, model.Time), model.Plain)
	half := w.common("B", "min({Lx}, {Ly})/2", min(x, y)/2, model.Length)
	r := w.common("r", "max({Lx}, {Ly})/(2·{B})", max(x, y)/(2*half), model.Plain)
	d := w.common("d", "{D}/{B}", depth/half, model.Plain)
	a := w.common("a", "{ω}·{B}/{Vs}", omega*half/velocity, model.Plain)
	// At ν = 0.5 the root is infinite, and the limit of 2.5 holds.
	psi := w.common("ψ", "min(2.5, √(2·(1 − {ν})/(1 − 2·{ν})))", min(2.5, math.Sqrt(2*(1-poisson)/(1-2*poisson))), model.Plain)

	rows := impedances(r, d, a, poisson, psi)
	if y > x {
		rows[fe.UX], rows[fe.UY] = rows[fe.UY], rows[fe.UX]
		rows[fe.RX], rows[fe.RY] = rows[fe.RY], rows[fe.RX]
	}
	for i, row := range rows {
		scale := byMotion(i, term{"{G}·{B}", modulus * half}, term{"{G}·{B}³", modulus * half * half * half})
		static := w.step(i, "K", scale.formula+"·"+row.static.formula, scale.value*row.static.value, byMotion(i, model.Spring, model.RotarySpring))
		eta := w.step(i, "η", row.embedment.formula, row.embedment.value, model.Plain)
		alpha := w.step(i, "α", row.frequency.formula, row.frequency.value, model.Plain)
		k := w.spring(i, "{K}·{η}·{α}", static*eta*alpha)
		radiation := w.step(i, "β", row.radiation.formula+"·"+scale.formula+"/{K}·{a}/(2·{α})",
			row.radiation.value/row.static.value*a/(2*alpha), model.Plain)
		w.dashpot(i, "2·{k}·({βs} + {β})/{ω}", 2*k*(hysteretic+radiation)/omega)
	}
}

// strainedSoil writes down the shear modulus and the velocity that the soil has under the earthquake.
func (w *worksheet) strainedSoil(soil model.Springs) (modulus, velocity float64) {
	if soil.G > 0 {
		return w.datum("G", soil.G, model.Pressure), w.datum("Vs", soil.Vs, model.Velocity)
	}
	measured, weight := w.datum("Vs₀", soil.Vs, model.Velocity), w.datum("γ", soil.Weight, model.UnitWeight)
	reduction, gravity := w.datum("G/G₀", soil.Reduction, model.Plain), w.datum("g", model.Gravity, model.Acceleration)
	velocity = w.common("Vs", "{Vs₀}·√({G/G₀})", measured*math.Sqrt(reduction), model.Velocity)
	return w.common("G", "{γ}/{g}·{Vs}²", weight/gravity*velocity*velocity, model.Pressure), velocity
}

// modulusReduction returns G/G₀ by table 2-1, and the site class of a velocity.
// The shaking is SDS/2.5, in g. Class E has no value past 0.4.
func modulusReduction(velocity, shaking float64) (reduction float64, class string, ok bool) {
	var weak, moderate, strong float64 // at 0.1, 0.4 and 0.8
	switch {
	case velocity > 1500:
		class, weak, moderate, strong = "A", 1, 1, 1
	case velocity > 760:
		class, weak, moderate, strong = "B", 1, 0.95, 0.90
	case velocity > 360:
		class, weak, moderate, strong = "C", 0.95, 0.75, 0.60
	case velocity >= 180:
		class, weak, moderate, strong = "D", 0.90, 0.50, 0.10
	default:
		class, weak, moderate = "E", 0.60, 0.05
	}
	if shaking <= 0.4+1e-9 {
		return weak + (moderate-weak)*max(0, shaking-0.1)/0.3, class, true
	}
	return moderate + (strong-moderate)*min(1, (shaking-0.4)/0.4), class, strong > 0
}
