package concrete

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
)

// beamCage is a beam's steel, laid out and with its strengths.
type beamCage struct {
	sections [3]*Section
	faces    [3][2]beamFace
	// width is the web's, and cracking holds Mcr with each face in tension (10.5.1).
	width, fc, fy float64
	cracking      [2]float64
	// clearance is the least between two bars, and layers the most on a face.
	clearance          float64
	layers             int
	thinnest, thickest float64
}

// beamFace is a section with one face in tension.
type beamFace struct {
	// area is the steel on that face, and depth that of its centroid.
	area, depth float64
	// moment is the nominal one, c the depth of its neutral axis, and deepestC the most that is allowed.
	moment, c, deepestC float64
}

type beamKey struct {
	section *model.Section
	steel   model.BeamSteel
}

func (d *Design) beamCage(section *model.Section, steel model.BeamSteel) *beamCage {
	key := beamKey{section, steel}
	key.steel.Hoops = model.Hoops{Size: steel.Hoops.Size}
	if d.beamCages[key] == nil {
		d.beamCages[key] = newBeamCage(d.project, section, key.steel)
	}
	return d.beamCages[key]
}

func newBeamCage(p *model.Project, section *model.Section, steel model.BeamSteel) *beamCage {
	_, web := legsOf(section)
	c := &beamCage{width: web.sides()[0], clearance: math.Inf(1), thinnest: math.Inf(1)}
	for _, at := range allStations {
		s := BeamSection(p, section, steel, at)
		c.sections[at], c.fc, c.fy = s, s.Fc, s.Fy
		c.clearance, c.thinnest, c.thickest = min(c.clearance, s.clearance()), min(c.thinnest, s.thinnestBar()), max(c.thickest, s.thickestBar())
		onTop := steel.Top.Count + at.Added(&steel).Top.Count
		for f, bars := range [2][]Bar{top: s.Bars[:onTop], bottom: s.Bars[onTop:]} {
			b := s.bent(model.Point{0, pick(face(f) == top, -1.0, 1)})
			c.faces[at][f] = faceOf(b, bars, section.Shape == model.Rect)
			c.cracking[f] = 2 * root(s.Fc) * section.Properties().IB / (b.depth - b.top)
			c.layers = max(c.layers, layersOf(bars))
		}
	}
	return c
}

func faceOf(b bending, bars []Bar, isRectangle bool) (f beamFace) {
	for _, bar := range bars {
		f.area += bar.Area
		f.depth += bar.Area * (b.top - bar.At.Dot(b.toward))
	}
	f.depth = max(f.depth/f.area, model.Tolerance)
	f.c, f.moment = b.under(0)
	const leastStrain = 0.004 // 10.3.5
	f.deepestC = max(b.deepestBar, model.Tolerance) * crushingStrain / (crushingStrain + leastStrain)
	if isRectangle { // 10.3.4 comes to this, with or without steel in compression
		f.deepestC = max(f.deepestC, 0.75*b.balancedDepth())
	}
	return f
}

func layersOf(bars []Bar) int {
	layers := 1
	for i, bar := range bars[1:] {
		if math.Abs(bar.At[1]-bars[i].At[1]) > layerGap {
			layers++
		}
	}
	return layers
}

// leastSteel returns As,min for a depth (10.5.2).
func (c *beamCage) leastSteel(depth float64) float64 {
	return 0.7 * root(c.fc) * c.width * depth / c.fy
}

// requiredSteel returns the tension steel for a design moment, on a rectangle as wide as the web.
// Past 0.75 of the balanced steel, a couple with bars in compression takes the rest.
func (c *beamCage) requiredSteel(moment, depth, height float64) float64 {
	perDepth, wanted := blockStress*c.fc*c.width, moment/phiBending
	block := 0.75 * blockShare(c.fc) * depth * crushingStrain / (crushingStrain + c.fy/steelModulus)
	if singly := perDepth * block * (depth - block/2); wanted > singly {
		return (perDepth*block + (wanted-singly)/max(2*depth-height, depth/2)) / c.fy
	}
	return perDepth * (depth - math.Sqrt(depth*depth-2*wanted/perDepth)) / c.fy
}

// required returns the steel that a face of the span needs, the least included.
func (s *span) required(cage *beamCage, at Station, f face) float64 {
	depth := cage.faces[at][f].depth
	return max(cage.requiredSteel(s.moments[at][f].value, depth, s.section.H), cage.leastSteel(depth))
}

const mostBeamRatio = 0.025 // 21.5.2.1

var (
	stationTerms = [3]string{"e060.atFrom", "e060.atSpan", "e060.atTo"}
	faceTerms    = [2]string{"e060.top", "e060.bottom"}
)

// check returns the most steel that any face needs.
func (s *span) check(sh *sheet) (required float64) {
	s.checkFlexure(sh)
	s.checkHoops(sh)
	s.checkBars(sh)
	s.checkSize(sh)
	for _, at := range allStations {
		required = max(required, s.required(s.cage, at, top), s.required(s.cage, at, bottom))
	}
	return required
}

func (s *span) checkFlexure(sh *sheet) {
	for _, at := range allStations {
		for _, f := range bothFaces {
			demand, has := s.moments[at][f], s.cage.faces[at][f]
			if demand.value < 1e-3*has.moment {
				continue
			}
			c, required := combinations[demand.combination], s.cage.requiredSteel(demand.value, has.depth, s.section.H)
			k := pick(required > mostBeamRatio*s.cage.width*has.depth, ofSection, ofSteel)
			e := sh.resists(k, RuleFlexure, "10.2", demand.value, phiBending*has.moment, model.Moment).
				where(stationTerms[at]).term("face", faceTerms[f]).term("combination", combinationTerms[demand.combination]).
				moment("MD", demand.effect.dead).moment("ML", demand.effect.live).
				area("As", has.area).area("As'", s.cage.faces[at][1-f].area).size("d", has.depth).size("c", has.c).
				moment("Mn", has.moment).area("required", required)
			e.when(c.Seismic != 0).moment("ME", demand.effect.quake[directionOf(c)]).raisedBy(s.factors[directionOf(c)])
		}
	}
}

// raisedBy says that the earthquake's forces include a factor, if they do.
func (e entry) raisedBy(factor float64) entry {
	e.when(factor > 1).plain("factor", factor).sayingIf(true, forcesRaised)
	return e
}

// worstFace returns the station and the face where a measure is greatest.
func (c *beamCage) worstFace(measure func(beamFace, face) float64) (worst Station, worstFace face) {
	for _, at := range allStations {
		for _, f := range bothFaces {
			if measure(c.faces[at][f], f) > measure(c.faces[worst][worstFace], worstFace) {
				worst, worstFace = at, f
			}
		}
	}
	return worst, worstFace
}

// faceShare returns the least sagging strength at a joint, over the hogging one (21.4.4.3, 21.5.2.2).
func faceShare(ductile bool) float64 { return pick(ductile, 1.0/2, 1.0/3) }

// spanShare is the least strength anywhere, over the greatest at a joint; crackingMargin is φMn over Mcr.
const spanShare, crackingMargin = 0.25, 1.2

func (s *span) checkBars(sh *sheet) {
	c := s.cage
	sh.fit("7.6", c.clearance, layerGap)
	for f, running := range [2]model.Bars{top: s.steel.Top, bottom: s.steel.Bottom} {
		depth := c.faces[AtSpan][f].depth
		sh.atLeast(ofSteel, RuleLeastSteel, s.article("10.5.2", "21.4.4.1", "21.5.2.1"), running.Area(), c.leastSteel(depth), model.SectionArea).
			term("face", faceTerms[f]).stress("root", root(c.fc)).size("bw", c.width).size("d", depth).stress("fy", c.fy)
	}
	at, f := c.worstFace(func(has beamFace, f face) float64 { return c.cracking[f] / has.moment })
	sh.atLeast(ofSteel, RuleCracking, "10.5.1", phiBending*c.faces[at][f].moment, crackingMargin*c.cracking[f], model.Moment).
		where(stationTerms[at]).term("face", faceTerms[f]).moment("Mcr", c.cracking[f])
	at, f = c.worstFace(func(has beamFace, _ face) float64 { return has.c / has.deepestC })
	sh.atMost(ofSteel, RuleDuctility, "10.3.4, 10.3.5", c.faces[at][f].c, c.faces[at][f].deepestC, model.Size).
		where(stationTerms[at]).term("face", faceTerms[f])
	if s.ductile {
		at, f = c.worstFace(func(has beamFace, _ face) float64 { return has.area / has.depth })
		has := c.faces[at][f]
		sh.atMost(ofSteel, RuleMostSteel, "21.5.2.1", has.area/(c.width*has.depth), mostBeamRatio, model.Plain).
			where(stationTerms[at]).term("face", faceTerms[f]).area("As", has.area).size("bw", c.width).size("d", has.depth)
	}
	if s.seismic {
		s.checkStrengthsAlong(sh)
	}
	if depth := s.jointDepth(); depth > 0 {
		sh.atMost(ofSteel, RuleBarInJoint, "21.7.2.4", c.thickest, depth/jointDiameters, model.Size).size("h", depth)
	}
}

const jointDiameters = 20 // 21.7.2.4

// jointDepth returns the least depth of a ductile joint that the span's bars go through, or zero.
func (s *span) jointDepth() (depth float64) {
	for i := range s.ends {
		end := &s.ends[i]
		if !s.ductile || end.joint == nil || !slices.ContainsFunc(end.joint.beams, func(other *spanEnd) bool { return other.outward().Dot(end.outward()) < -inLine }) {
			continue
		}
		column := end.joint.below
		through := plainSection(column.project, column.section).bent(end.outward().Rotate(-column.angle)).depth
		depth = pick(depth == 0, through, min(depth, through))
	}
	return depth
}

func (s *span) article(gravity, intermediate, ductile string) string {
	return pick(s.ductile, ductile, pick(s.seismic, intermediate, gravity))
}

func (s *span) checkStrengthsAlong(sh *sheet) {
	article, greatest := s.article("", "21.4.4.3", "21.5.2.2"), 0.0
	for i := range s.ends {
		end := &s.ends[i]
		if !end.isFixed() {
			continue
		}
		sh.atLeast(ofSteel, RuleFaceMoments, article, end.strength(bottom), faceShare(s.ductile)*end.strength(top), model.Moment).
			where(stationTerms[end.at]).moment("Mn", end.strength(top)).plain("share", 1/faceShare(s.ductile))
		greatest = max(greatest, end.strength(top), end.strength(bottom))
	}
	if greatest > 0 {
		at, f := s.cage.worstFace(func(has beamFace, _ face) float64 { return -has.moment })
		sh.atLeast(ofSteel, RuleSpanMoments, article, s.cage.faces[at][f].moment, spanShare*greatest, model.Moment).
			where(stationTerms[at]).term("face", faceTerms[f]).moment("Mn", greatest)
	}
}

// web returns the beam's, with the least of its depths.
func (c *beamCage) web() web {
	at, f := c.worstFace(func(has beamFace, _ face) float64 { return -has.depth })
	return web{width: c.width, depth: c.faces[at][f].depth, fc: c.fc, fy: c.fy, axial: 1}
}

func (s *span) checkHoops(sh *sheet) {
	const widestLegs = 0.30 // 21.5.3.3
	w, hoops := s.cage.web(), s.steel.Hoops
	legs := hoops.Legs()[1]
	area, article := float64(legs)*hoops.Size.Area(), s.article("11.5", "21.4.3", "21.5.4")
	checkZone := func(where string, v designShear, spacing float64) {
		v.describe(w.checkShear(sh, article, where, v.value(), area, spacing)).when(v.capacity > 0).force("Vg", v.gravity).sayingIf(true, beamMoments)
	}
	atEnds := s.designShear(endZones)
	checkZone("e060.atEnds", atEnds, hoops.EndSpacing)
	limit := w.widestSpacing(atEnds.value())
	switch {
	case s.ductile:
		limit = min(limit, w.depth/4, 8*s.cage.thinnest, 24*hoops.Size.Diameter(), 0.30)
	case s.seismic:
		limit = min(limit, max(w.depth/4, 0.15), 10*s.cage.thinnest, 24*hoops.Size.Diameter(), 0.30)
	}
	sh.atMost(ofSteel, RuleEndSpacing, s.article("11.5.5", "21.4.4.4", "21.5.3.2"), hoops.EndSpacing, limit, model.Size).
		term("limits", s.article("e060.shearSpacing", "e060.beamEndsOne", "e060.beamEndsTwo")).
		size("d", w.depth).size("db", s.cage.thinnest).length("Lo", s.confinedLength())
	w.checkLeastHoops(sh, "e060.atEnds", atEnds.value(), area, hoops.EndSpacing)
	if s.length() > 2*s.confinedLength() {
		between := s.designShear(middleZone)
		checkZone("e060.between", between, hoops.Spacing)
		sh.atMost(ofSteel, RuleSpacing, s.article("11.5.5", "21.4.4.5", "21.5.3.4"), hoops.Spacing, w.widestSpacing(between.value()), model.Size).
			term("limits", "e060.shearSpacing").size("d", w.depth).size("db", s.cage.thinnest)
		w.checkLeastHoops(sh, "e060.between", between.value(), area, hoops.Spacing)
	}
	sh.hoopSize(s.article("7.10.5.1", "21.4.4.4", "21.5.3.2"), hoops.Size, s.cage.thickest, pick(s.ductile, model.Bar3_8, model.Bar8mm))
	if s.ductile {
		needed := 1 + math.Ceil(s.cage.sections[AtFrom].Cores[0].Sides[0]/widestLegs)
		sh.atLeast(ofSteel, RuleLegs, "21.5.3.3", float64(legs), needed, model.Count).where("e060.alongH").term("limits", "e060.beamLegs")
	}
}

// checkSize makes the checks that hoops cannot cure.
func (s *span) checkSize(sh *sheet) {
	w, height, shear := s.cage.web(), s.section.H, s.designShear(endZones).value()
	between := s.designShear(middleZone).value()
	w.checkSize(sh, pick(between > shear, "e060.between", "e060.atEnds"), max(shear, between))
	if s.ductile {
		sh.atLeast(ofSection, RuleLeastSide, pick(s.coupling, "21.9.9.1", "21.5.1.3"), w.width, max(0.25, height/4), model.Size).size("h", height)
	}
	switch {
	case s.coupling && s.bayLength < 2*height:
		sh.atMost(ofSection, RuleDiagonals, "21.9.9.3", shear, 1.04*root(w.fc)*w.width*height, model.Force).
			stress("root", root(w.fc)).size("bw", w.width).size("h", height).length("ln", s.bayLength)
	case s.coupling:
	case s.ductile:
		sh.atLeast(ofSection, RuleShortSpan, "21.5.1.2", s.bayLength, 4*height, model.Length).size("h", height)
	case s.bayLength < 4*height && !s.isCantilever():
		sh.atLeast(ofScope, RuleDeepBeam, "10.7, 11.8", s.bayLength, 4*height, model.Length).size("h", height).needs(needsWebSteel)
	}
	area, perimeter := s.section.Properties().Area, 2*(s.section.B+height)
	sh.atMost(ofAdvice, RuleTorsion, "11.6.1", s.torsion, phiShear*0.27*root(w.fc)*area*area/perimeter, model.Moment).
		stress("root", root(w.fc)).area("Acp", area).size("pcp", perimeter)
}
