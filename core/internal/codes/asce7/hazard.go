package asce7

import (
	"cmp"

	"github.com/deriva-sismo/deriva/core/model"
)

// studyFloor is the share of the standard's spectrum that a site study may not go under (21.3, 21.4).
const studyFloor = 0.80

// hazard is a site's mapped accelerations, zero when unknown, with its class and that class's coefficients.
type hazard struct {
	ss, s1    float64
	class     model.SiteClass
	byDefault bool
	// fa and fv are zero where the tables give none.
	fa, fv float64
}

// hazardOf follows 11.4.3 and 11.4.4.
func hazardOf(code model.ASCE7, soil model.Site) hazard {
	h := hazard{ss: code.Ss, s1: code.S1, class: cmp.Or(code.SiteClass, measuredClass(soil))}
	if h.class == "" {
		h.class, h.byDefault = "D", true
	}
	h.fa, h.fv = lookUp(shortColumns, shortRows[h.class], h.ss), lookUp(longColumns, longRows[h.class], h.s1)
	switch {
	case h.byDefault:
		h.fa = max(h.fa, 1.2)
	case h.class <= "B" && velocityOf(soil) == 0:
		h.fa, h.fv = 1, 1 // hard rock too is known only by its velocity (20.3.5)
	}
	return h
}

// needsStudy follows 11.4.8.
func (h hazard) needsStudy() bool { return h.fa == 0 || h.fv == 0 || h.class == "D" && h.s1 >= 0.2 }

// floorCoefficients are the Fa and Fv of the spectrum that bounds a site study (21.3). Class F takes those of E.
func (h hazard) floorCoefficients() (fa, fv float64) {
	switch {
	case h.class >= "E":
		fa, fv = lookUp(shortColumns[:4], []float64{2.4, 1.7, 1.3, 1.0}, h.ss), 4.0
		if h.s1 <= 0.1 {
			fv = 4.2
		}
		return fa, fv
	case h.class == "D" && h.s1 >= 0.2:
		return h.fa, 2.5
	case h.class == "D":
		return h.fa, 2.4
	}
	return h.fa, h.fv
}

// leastSpectrum returns the lowest SDS and SD1 that the standard allows: those of
// the tables or, for a site study, 80% of 21.3's. One is zero if its Ss or S1 is.
func (h hazard) leastSpectrum(studied bool) (sds, sd1 float64) {
	fa, fv, share := h.fa, h.fv, 1.0
	if studied {
		fa, fv = h.floorCoefficients()
		share = studyFloor
	}
	return share * 2 * fa * h.ss / 3, share * 2 * fv * h.s1 / 3
}
