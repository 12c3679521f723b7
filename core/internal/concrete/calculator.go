package concrete

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/model"
)

// ruleSectionLoad is RuleInteraction for one given load.
const ruleSectionLoad check.Rule = "e060.sectionLoad"

const inSection = "e060.inSection"

// Calculation checks a section of the calculator under any load, with the strengths that members are designed by.
type Calculation struct {
	*Section
	// Checks are those of the bars, whatever the load.
	Checks check.List

	surface *surface
	// beam is nil in any other section.
	beam       *beamCage
	checkShear func(*sheet, model.TrialLoad)
}

// Calculate lays a section out, and finds its strength.
func Calculate(t *model.TrialSection) (*Calculation, error) {
	if err := t.Validate().Err(); err != nil {
		return nil, err
	}
	// The layouts take their materials from a project.
	p := &model.Project{Materials: []model.Material{{Fc: t.Fc}}, Reinforcement: model.Reinforcement{Fy: t.Fy, Cover: t.Cover, WallCover: t.Cover}}
	c, sh := new(Calculation), &sheet{keeps: true}
	switch section := t.Section(); t.Part() {
	case model.PartColumn:
		c.asColumn(sh, newColumnCage(p, &section, *t.Column, new(sweeps)), t.Column.Hoops)
	case model.PartBeam:
		c.asBeam(sh, newBeamCage(p, &section, *t.Beam), *t.Beam)
	default:
		if err := c.asPier(sh, &p.Reinforcement, t); err != nil {
			return nil, err
		}
	}
	c.Checks = sh.checks
	return c, nil
}

func (c *Calculation) asColumn(sh *sheet, cage *columnCage, hoops model.Hoops) {
	c.Section, c.surface = cage.Section, cage.surface(0)
	cage.checkBars(sh, "10.9.1")
	c.checkShear = func(sh *sheet, load model.TrialLoad) {
		for axis, shear := range shearsOf(load) {
			cage.web(axis, load.P).checkHoops(sh, axisTerms[axis], shear, cage.shearArea(axis, hoops), cage.widestSpacing(hoops))
		}
	}
}

func (c *Calculation) asBeam(sh *sheet, cage *beamCage, steel model.BeamSteel) {
	c.Section, c.beam = cage.sections[AtSpan], cage
	c.surface = newPlaneSurface(c.Section, unit(1))
	sh.fit("7.6", c.clearance(), layerGap)
	area, spacing := float64(beamLegs(steel))*steel.Hoops.Size.Area(), max(steel.Hoops.Spacing, steel.Hoops.EndSpacing)
	c.checkShear = func(sh *sheet, load model.TrialLoad) {
		w := cage.web()
		w.axial = axialFactor(load.P / c.Area())
		w.checkHoops(sh, axisTerms[1], math.Abs(load.V2), area, spacing)
	}
}

// shearsOf returns the magnitudes along B and along H.
func shearsOf(load model.TrialLoad) [2]float64 {
	return [2]float64{math.Abs(load.V3), math.Abs(load.V2)}
}

// checkHoops makes the checks of 11.5 under a shear, if there is one.
func (w web) checkHoops(sh *sheet, where string, shear, area, spacing float64) {
	if shear == 0 {
		return
	}
	w.checkShear(sh, "11.3, 11.5", where, shear, area, spacing)
	w.checkLeastHoops(sh, where, shear, area, spacing)
	if shear > phiShear*w.concrete()/2 {
		sh.atMost(ofSteel, RuleSpacing, "11.5.5", spacing, w.widestSpacing(shear), model.Size).
			term("limits", "e060.shearSpacing").size("d", w.depth)
	}
}

// Check returns a load's demand over capacity in bending with its axial force, and in shear, with the working.
func (c *Calculation) Check(load model.TrialLoad) (bending, shear float64, checks check.List) {
	bent, sheared := sheet{keeps: true}, sheet{keeps: true}
	switch own := (Load{load.P, model.Point{load.M2, load.M3}}); {
	case own == Load{}:
	case c.beam != nil && own.P == 0:
		f := tensionFace(load)
		c.beam.checkFace(&bent, ofSteel, AtSpan, f, math.Abs(load.M3)).where(inSection)
	default:
		ratio := c.surface.ratio(own)
		describeLoad(bent.resists(ofSteel, ruleSectionLoad, "10.2, 10.3", ratio, 1, model.Plain), own, ratio).
			force("Po", c.squash()).force("cap", c.surface.cap).area("Ast", c.Steel())
	}
	if c.beam != nil && load.M3 != 0 && load.P < 0.1*c.Fc*c.Area() { // 10.3.4 and 10.3.5 hold under a light axial force
		f := tensionFace(load)
		c.beam.checkDuctility(&bent, AtSpan, f).where(inSection)
	}
	c.checkShear(&sheared, load)
	return bent.ratio, sheared.ratio, append(bent.checks, sheared.checks...)
}

func tensionFace(load model.TrialLoad) face { return pick[face](load.M3 < 0, top, bottom) }

// Curve returns the closed one of (φMn, φPn) for bending along B or along H. A beam has only the second.
func (c *Calculation) Curve(axis int) model.Polygon {
	if c.beam == nil {
		return c.surface.curve(unit(axis), reduced)
	}
	if axis == 0 {
		return nil
	}
	return c.surface.curve(unit(1), reduced)
}
