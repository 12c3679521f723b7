package concrete

import "github.com/deriva-sismo/deriva/core/model"

// shearYield returns the stress that shear steel may count on (11.5.2): 4200 kgf/cm² or 420 MPa, at most.
func shearYield(fy float64) float64 { return min(fy, 420e3) }

// axialFactor returns the one on Vc for a mean stress, positive in compression (11.3.1.2, 11.3.2.3).
func axialFactor(stress float64) float64 {
	if stress < 0 {
		return max(0, 1+stress/(35*kgf))
	}
	return 1 + stress/(140*kgf)
}

// web is the part of a beam or a column that takes a shear.
type web struct {
	width, depth float64
	fc, fy       float64
	// axial is the factor of the axial force on the concrete's share.
	axial float64
}

// times returns a coefficient times √f'c·bw·d.
func (w web) times(coefficient float64) float64 { return coefficient * root(w.fc) * w.width * w.depth }

// concrete returns Vc (11.3.1).
func (w web) concrete() float64 { return w.axial * w.times(0.53) }

// steel returns Vs for legs of a total area at a spacing (11.5.7.2, 11.5.7.9).
func (w web) steel(area, spacing float64) float64 {
	return min(area*shearYield(w.fy)*w.depth/spacing, w.times(2.1))
}

// widestSpacing returns that of hoops under a shear (11.5.5).
func (w web) widestSpacing(shear float64) float64 {
	if shear/phiShear-w.concrete() > w.times(1.1) {
		return min(w.depth/4, 0.30)
	}
	return min(w.depth/2, 0.60)
}

func (w web) describe(e entry) entry {
	return e.stress("root", root(w.fc)).size("bw", w.width).size("d", w.depth).force("Vc", w.concrete())
}

// checkShear checks the web's strength with some hoops.
func (w web) checkShear(s *sheet, article, where string, shear, area, spacing float64) entry {
	steel := w.steel(area, spacing)
	e := s.resists(ofSteel, RuleShear, article, shear, phiShear*(w.concrete()+steel), model.Force).where(where)
	return w.describe(e).plain("axial", w.axial).area("Av", area).stress("fy", shearYield(w.fy)).size("s", spacing).force("Vs", steel)
}

// checkSize checks that some hoops could take the shear before the web crushes.
func (w web) checkSize(s *sheet, where string, shear float64) {
	w.describe(s.atMost(ofSection, RuleShearLimit, "11.5.7.9", shear, phiShear*(w.concrete()+w.times(2.1)), model.Force).where(where))
}

// leastHoopStress returns Av,min·fy/(bw·s) (11.5.6.2).
func (w web) leastHoopStress() float64 { return max(0.2*root(w.fc), 3.5*kgf) }

// leastHoops returns Av,min at a spacing.
func (w web) leastHoops(spacing float64) float64 {
	return w.leastHoopStress() * w.width * spacing / shearYield(w.fy)
}

// checkLeastHoops applies 11.5.6 where the shear calls for it.
func (w web) checkLeastHoops(s *sheet, where string, shear, area, spacing float64) {
	if shear > phiShear*w.concrete()/2 {
		s.atLeast(ofSteel, RuleLeastHoops, "11.5.6", area, w.leastHoops(spacing), model.SectionArea).
			where(where).stress("v", w.leastHoopStress()).size("bw", w.width).size("s", spacing).stress("fy", shearYield(w.fy))
	}
}

// designShear is the shear that a beam or a column is designed for, with the figures that it is chosen from.
type designShear struct {
	// analysis is that of the combinations, and overload the same with 2.5 times the earthquake.
	analysis, overload float64
	// capacity is that of a mechanism, with these moments at the ends and this much gravity. It is zero outside chapter 21.
	capacity, gravity, length float64
	moments                   [2]float64
	// probable tells the rule of frames and dual II systems, with Mpr, from that of 21.4.3.
	probable bool
}

// The factors on the earthquake in 21.4.3 (b), and on a nominal moment for the probable one (21.5.4.1).
const overloadFactor, probableFactor = 2.5, 1.25

func (v designShear) value() float64 {
	if v.probable {
		return max(v.analysis, v.capacity)
	}
	return max(v.analysis, min(v.capacity, v.overload))
}

func (v designShear) describe(e entry) entry {
	isSeismic := v.capacity > 0
	e.force("Va", v.analysis).sayingIf(!isSeismic, byAnalysis)
	e.when(isSeismic).moment("M1", v.moments[0]).moment("M2", v.moments[1]).length("ln", v.length).force("Vcap", v.capacity).sayingIf(true, byCapacity)
	e.when(isSeismic && !v.probable).force("V25", v.overload)
	e.when(isSeismic && v.probable).force("Vpr", v.capacity)
	return e
}

// wallWeb is a straight wall under shear in its plane (11.10).
type wallWeb struct {
	length, thickness float64
	// height is the whole wall's, hm.
	height float64
	fc, fy float64
	// tension is the mean axial one, or zero.
	tension float64
}

// area returns Acw. It takes the usual effective depth of a wall, 0.8 of its length, which errs on the safe side.
func (w wallWeb) area() float64 { return 0.8 * w.length * w.thickness }

func (w wallWeb) times(coefficient float64) float64 { return coefficient * root(w.fc) * w.area() }

func (w wallWeb) aspect() float64 { return w.height / w.length }

// alpha returns αc (11.10.5).
func (w wallWeb) alpha() float64 { return 0.80 - (0.80-0.53)*clamp((w.aspect()-1.5)/0.5, 0, 1) }

func (w wallWeb) concrete() float64 { return axialFactor(-w.tension) * w.times(w.alpha()) }

// steel returns Vs for a horizontal ratio (11.10.10.1).
func (w wallWeb) steel(ratio float64) float64 { return w.area() * ratio * shearYield(w.fy) }

// nominal returns Vn (11.10.4).
func (w wallWeb) nominal(ratio float64) float64 {
	return min(w.concrete()+w.steel(ratio), w.times(2.6))
}

// checkShear checks the wall's strength with a horizontal ratio.
func (w wallWeb) checkShear(sh *sheet, article string, shear, ratio float64) entry {
	return sh.resists(ofSteel, RuleWallShear, article, shear, phiShear*w.nominal(ratio), model.Force).
		area("Acw", w.area()).length("lm", w.length).size("t", w.thickness).plain("aspect", w.aspect()).plain("alpha", w.alpha()).
		plain("axial", axialFactor(-w.tension)).stress("root", root(w.fc)).force("Vc", w.concrete()).
		plain("rho", ratio).stress("fy", shearYield(w.fy)).force("Vs", w.steel(ratio))
}

// leastRatios returns those of the web under a shear, given the horizontal one that it has (11.10.7, 11.10.10, 21.9.5.2).
func (w wallWeb) leastRatios(shear, given float64) (horizontal, vertical float64) {
	const least = 0.0025
	horizontal, vertical = 0.0020, 0.0015
	if shear > w.times(0.27) {
		required := (shear/phiShear - w.concrete()) / w.steel(1)
		horizontal, vertical = least, max(least, min(least+0.5*(2.5-w.aspect())*(given-least), required))
	}
	if w.aspect() <= 2 {
		vertical = max(vertical, given)
	}
	return horizontal, vertical
}
