package concrete

import (
	"math"

	"github.com/deriva-sismo/deriva/core/model"
)

func (s *span) checkHoops(sh *sheet) {
	const widestLegs = 0.30 // 21.5.3.3
	c, hoops := s.cage, s.steel.Hoops
	depth := c.web().depth
	if len(s.shears[endZones]) > 0 {
		limit, limits := s.checkZone(sh, endZones, "e060.atEnds", hoops.EndSpacing)
		confined := math.Inf(1)
		switch {
		case s.ductile:
			confined = min(depth/4, 8*c.thinnest, 24*hoops.Size.Diameter(), 0.30)
		case s.seismic:
			confined = min(max(depth/4, 0.15), 10*c.thinnest, 24*hoops.Size.Diameter(), 0.30)
		}
		if confined <= limit {
			limit, limits = confined, pick(s.ductile, spacingRule{"21.5.3.2", "e060.beamEndsTwo"}, spacingRule{"21.4.4.4", "e060.beamEndsOne"})
		}
		sh.atMost(ofSteel, RuleEndSpacing, limits.article, hoops.EndSpacing, limit, model.Size).
			term("limits", limits.term).size("d", depth).size("db", c.thinnest).length("Lo", s.confinedLength())
	}
	if len(s.shears[middleZone]) > 0 {
		limit, limits := s.checkZone(sh, middleZone, "e060.between", hoops.Spacing)
		sh.atMost(ofSteel, RuleSpacing, limits.article, hoops.Spacing, limit, model.Size).
			term("limits", limits.term).size("d", depth).size("db", c.thinnest)
	}
	sh.hoopSize(s.article("7.10.5.1", "21.4.4.4", "21.5.3.2"), hoops.Size, c.thickest, pick(s.ductile, model.Bar3_8, model.Bar8mm))
	if s.ductile {
		needed := 1 + math.Ceil(c.sections[AtFrom].Cores[0].Sides[0]/widestLegs)
		sh.atLeast(ofSteel, RuleLegs, "21.5.3.3", float64(beamLegs(s.steel)), needed, model.Count).where("e060.alongH").term("limits", "e060.beamLegs")
	}
}

// spacingRule is the article that limits a spacing, and the term that says how.
type spacingRule struct{ article, term string }

// checkZone checks the strength of a zone's hoops, and returns the widest spacing that its forces allow.
func (s *span) checkZone(sh *sheet, z zone, where string, spacing float64) (widest float64, by spacingRule) {
	w, v, hoop := s.web(), s.designShear(z), s.steel.Hoops.Size
	area := float64(beamLegs(s.steel)) * hoop.Area()
	forShear := area - s.checkTorsionHoops(sh, where, spacing)
	v.describe(w.checkShear(sh, s.article("11.5", "21.4.3", "21.5.4"), where, v.value(), forShear, spacing)).
		when(v.capacity > 0).force("Vg", v.gravity).sayingIf(true, beamMoments)
	w.checkLeastHoops(sh, where, pick(s.beside.torque > 0, math.Inf(1), v.value()), area, spacing) // 11.6.5.2 asks for the same

	widest, by = w.widestSpacing(v.value()), spacingRule{s.article("11.5.5", "21.4.4.5", "21.5.3.4"), "e060.shearSpacing"}
	limit := func(applies bool, spacing float64, rule spacingRule) {
		if applies && spacing < widest {
			widest, by = spacing, rule
		}
	}
	limit(s.beside.torque > 0, s.cage.widestTorsionHoops(), spacingRule{"11.6.6", "e060.torsionSpacing"})
	limit(s.deep, min(w.depth/5, 0.30, area/(0.0025*w.width)), spacingRule{"11.8.8", "e060.deepSpacing"})
	limit(s.needsCompressionSteel(), min(16*s.cage.thinnest, 48*hoop.Diameter(), w.width), spacingRule{"7.11.1", "e060.tieSpacing"})
	if s.deep {
		s.checkDeepShear(sh, w, forShear/spacing)
	}
	return widest, by
}

// needsCompressionSteel reports whether some moment is more than tension steel alone may take.
func (s *span) needsCompressionSteel() bool {
	for _, at := range allStations {
		for _, f := range bothFaces {
			if singly, _ := s.cage.singlyReinforced(s.cage.faces[at][f].depth); s.moments[at][f].value > phiBending*singly {
				return true
			}
		}
	}
	return false
}

// checkDeepShear applies 11.8.6 to gravity, which bears on the beam's top. The earthquake comes in through its ends,
// and is left to the rules of slender beams (11.8.10).
func (s *span) checkDeepShear(sh *sheet, w web, hoopsPerLength float64) {
	shear, side := 0.0, s.steel.Side
	for _, r := range s.forces.shears {
		gravity, _ := r.under(combinations[0])
		shear = max(shear, math.Abs(gravity))
	}
	slenderness, sidesPerHeight := s.bayLength/w.depth, 0.0
	if side.Count > 0 {
		sidesPerHeight = 2 * side.Size.Area() / s.cage.sideSpacing
	}
	steel := (hoopsPerLength*(1+slenderness) + sidesPerHeight*(11-slenderness)) / 12 * shearYield(w.fy) * w.depth
	e := sh.resists(ofSteel, RuleDeepShear, "11.8.6", shear, phiShear*min(w.concrete()+steel, w.times(2.6)), model.Force)
	w.describe(e).plain("ratio", slenderness).force("Vs", steel)
}
