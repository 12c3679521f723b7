package memberforces

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/forces"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Read returns members' forces as they are shown, with P positive in compression. An earthquake's magnitude stays
// positive, so that a combination adds up from the cases that are shown.
func Read(session *study.Session, p *model.Project, q forces.Query, progress func(float64)) (*forces.Members, error) {
	members, err := session.Forces().Members(p, q, progress)
	if err != nil {
		return nil, err
	}
	for _, span := range members.Spans {
		for i := range span.Effects[forces.Axial] {
			effects := &span.Effects[forces.Axial][i]
			for c := range effects {
				if !forces.Case(c).IsMagnitude() {
					effects[c] = 0 - effects[c] // never −0
				}
			}
		}
	}
	return members, nil
}

// Convention states the axes and the signs that a member's forces have everywhere.
func Convention(l i18n.Locale) string {
	return l.T("P es positiva en compresión. V2 y M3 actúan en el plano del peralte h (en una placa, su longitud); V3 y M2, en el del ancho b. En una viga, M3 positivo tracciona abajo.",
		"P is positive in compression. V2 and M3 act in the plane of the depth h (a wall's length); V3 and M2 in that of the width b. In a beam, a positive M3 is sagging.")
}

// ScaleLabel names the switch for the factor that brings spectral forces up to the minimum base shear.
func ScaleLabel(l i18n.Locale) string {
	return l.T("Escalar al cortante mínimo", "Scale to the minimum shear")
}

// NotForDesign marks forces that go without that factor.
func NotForDesign(l i18n.Locale) string {
	return l.T("sin escalar: no usar para diseñar", "unscaled: not for design")
}

// ScaleFactors gives that factor along each direction, as a range if it differs with the position of the masses.
func ScaleFactors(rules *forces.Rules) string {
	return "X " + scaleAlong(rules, model.X) + ", Y " + scaleAlong(rules, model.Y)
}

func scaleAlong(rules *forces.Rules, d model.Direction) string {
	least, greatest := i18n.Fixed(rules.LeastScale[d], 3), i18n.Fixed(rules.Scale[d], 3)
	if least == greatest {
		return greatest
	}
	return least + "–" + greatest
}

// ScaleNote says what the factors are, and whether the forces have them.
func ScaleNote(l i18n.Locale, factors string, unscaled bool) string {
	if unscaled {
		return l.Tf("Fuerzas %s. Factor de escala no aplicado: %s.", "Forces %s. Scale factor left out: %s.", NotForDesign(l), factors)
	}
	return l.Tf("Factor de escala aplicado al sismo dinámico: %s.", "Scale factor applied to the spectral earthquake: %s.", factors)
}

// VerticalFormula gives the vertical earthquake in terms of the gravity loads.
func VerticalFormula(l i18n.Locale, vertical forces.Combination) string {
	return l.Tf("SV = %s·(CM + %s·CV)", "EV = %s·(D + %s·L)", i18n.Fixed(vertical.Dead, 3), i18n.Fixed(vertical.Live/vertical.Dead, 2))
}
