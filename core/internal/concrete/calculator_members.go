package concrete

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/actions"
	"github.com/deriva-sismo/deriva/core/model"
)

// Copy is a section of a member as the calculator takes it. It and its loads have no names, but terms that say what each is.
type Copy struct {
	Section model.TrialSection
	// Station is empty but in a beam. Loads holds the terms of each load.
	Station string
	Loads   [][]string
}

func (c *Copy) add(load model.TrialLoad, terms ...string) {
	c.Section.Loads, c.Loads = append(c.Section.Loads, load), append(c.Loads, terms)
}

// designShearTerm names the load with the shear that chapter 21 designs a member for, and its least axial force.
const designShearTerm = "e060.designShear"

// CopiesOf returns a column's or a pier's section, or those of a span's stations, with their steel and their demands.
func CopiesOf(d *Design, member int) []Copy { return d.checkers[member].copies(d) }

func (d *Design) frameCopy(s *model.Section) Copy {
	r := &d.project.Reinforcement
	return Copy{Section: model.TrialSection{Shape: s.Shape, B: s.B, H: s.H, Diameter: s.Diameter, Web: s.Web, Flange: s.Flange,
		Fc: d.project.Material(s.Material).Fc, Fy: r.Yield(), Cover: r.FrameCover()}}
}

// addDemands adds each with the shears, along B and along H, of its combination.
func (c *Copy) addDemands(demands []Demand, shears func(actions.Combination) [2]float64) {
	for _, demand := range demands {
		v := shears(combinations[demand.Combination])
		c.add(model.TrialLoad{P: demand.P, M2: demand.M[0], M3: demand.M[1], V2: v[1], V3: v[0]}, demand.Term(), pick(demand.Top, "e060.atTop", "e060.atBottom"))
	}
}

func (e effect) magnitudeUnder(c actions.Combination) float64 {
	gravity, quake := e.under(c)
	return math.Abs(gravity) + quake
}

func (c *column) copies(d *Design) []Copy {
	own, steel := d.frameCopy(c.section), c.steel
	if c.clear() <= 2*c.confinedLength() {
		steel.Hoops.Spacing = steel.Hoops.EndSpacing
	}
	spacing := c.cage.widestSpacing(steel.Hoops)
	steel.Hoops.Spacing, steel.Hoops.EndSpacing = spacing, spacing
	own.Section.Column = &steel
	own.addDemands(c.demands, func(under actions.Combination) [2]float64 {
		return [2]float64{c.shears[0].magnitudeUnder(under), c.shears[1].magnitudeUnder(under)}
	})
	least, _ := c.axial.extremes(1)
	own.add(model.TrialLoad{P: least, V2: c.designShear(1).value(), V3: c.designShear(0).value()}, designShearTerm)
	return []Copy{own}
}

func (s *span) copies(d *Design) (copies []Copy) {
	for _, at := range allStations {
		if s.overlap(s.reach(at)) == 0 {
			continue
		}
		own, steel := d.frameCopy(s.section), s.steel
		steel.From, steel.Span, steel.To = model.AddedBars{}, *at.Added(&s.steel), model.AddedBars{}
		z, spacing := pick(at == AtSpan, middleZone, endZones), pick(at == AtSpan, steel.Hoops.Spacing, steel.Hoops.EndSpacing)
		steel.Hoops.Spacing, steel.Hoops.EndSpacing = spacing, spacing
		own.Station, own.Section.Beam = stationTerms[at], &steel
		for _, f := range bothFaces {
			if demand := s.moments[at][f]; demand.value > 0 {
				own.add(model.TrialLoad{M3: pick(f == top, -demand.value, demand.value)}, combinationTerm(demand.combination, demand.effect.vertical > 0))
			}
		}
		if len(s.shears[z]) > 0 {
			own.add(model.TrialLoad{V2: s.designShear(z).value()}, designShearTerm)
		}
		copies = append(copies, own)
	}
	return copies
}

func (p *pier) copies(d *Design) []Copy {
	r := &d.project.Reinforcement
	own := Copy{Section: model.TrialSection{Fc: p.shape.fc, Fy: r.Yield(), Cover: r.WebCover()}}
	for i, pieces := range p.limbs {
		line := axisThrough(pieces)
		own.Section.Walls = append(own.Section.Walls, model.TrialWall{
			From: inPier(&p.Pier, line.from), To: inPier(&p.Pier, line.to), Thickness: p.shape.limbs[i].thickness, WallSteel: p.steel[i]})
	}
	shears := func(of func(*run) float64) (sum [2]float64) {
		for _, r := range p.runs {
			axis := p.turned(r.axis())
			along := nearestDirection(axis)
			sum[along] += of(r) * math.Abs(axis[along])
		}
		return sum
	}
	own.addDemands(p.demands, func(under actions.Combination) [2]float64 {
		return shears(func(r *run) float64 { return r.shear.magnitudeUnder(under) })
	})
	amplified := shears(func(r *run) float64 {
		_, shear := p.wallShear(r)
		return shear.value
	})
	least := math.Inf(1)
	for _, demand := range p.demands {
		if !demand.Top {
			least = min(least, demand.P)
		}
	}
	own.add(model.TrialLoad{P: least, V2: amplified[1], V3: amplified[0]}, designShearTerm)
	for _, r := range p.runs {
		own.Section.WallHeight = max(own.Section.WallHeight, r.height)
	}
	return []Copy{own}
}
