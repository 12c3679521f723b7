package starter

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
)

// Review sets the rules of thumb beside the concrete members of a building that is already drawn. It checks nothing.
type Review struct {
	// Live is the live load that covers most of the floors, and PerArea the service load that goes with it.
	Live, PerArea float64
	// OneWay and TwoWay are the panels that need most depth. They have no Deck, and no Span if there is no such panel.
	OneWay, TwoWay SlabSize
	Beams          []ReviewedBeam
	Columns        []ReviewedColumn
	// Walls are those of the first storey above the ground, along each direction where the system has any.
	Walls []ReviewedWalls
}

// ReviewedBeam is a section at its longest clear span. Width and Depth are the section's.
type ReviewedBeam struct {
	Section string
	BeamSize
}

// ReviewedColumn is the most loaded column of a section, among the inner ones or among the rest.
// It needs Load/(Stress·Fc), and has Area.
type ReviewedColumn struct {
	Section string
	Inner   bool
	// Tributary is the mean over the Floors that it carries.
	Floors                                    int
	Tributary, Load, Stress, Fc, Needed, Area float64
}

// ReviewedWalls need the area that takes Share of the static base Shear at [WallStress], and have Area.
type ReviewedWalls struct {
	Along                      model.Direction
	Shear, Share, Needed, Area float64
}

// ReviewOf works the rules out with the spans, tributary areas and strengths of a project that gave a result.
func ReviewOf(p *model.Project, r *study.Result) Review {
	if p.IsStoreyModel() {
		return Review{}
	}
	review := Review{Live: commonestLive(p)}
	review.PerArea = weightUnder(max(review.Live, Housing.Occupancy().Live))
	areas := map[*model.Plan][]float64{}
	for _, storey := range p.Storeys {
		if plan := p.Plan(storey.Plan); areas[plan] == nil {
			areas[plan] = tributaryAreas(plan)
			review.addSlabs(plan)
			review.addBeams(p, plan)
		}
	}
	review.addColumns(p, areas)
	review.addWalls(p, r)
	return review
}

func isConcrete(p *model.Project, material string) bool {
	return p.Material(material).Kind == model.Concrete
}

// commonestLive takes the roofs only where there is no other floor.
func commonestLive(p *model.Project) (live float64) {
	for _, roof := range []bool{false, true} {
		covered := map[float64]float64{}
		for _, storey := range p.Storeys {
			for _, slab := range p.Plan(storey.Plan).Slabs {
				if slab.Roof != roof {
					continue
				}
				covered[slab.Live] += slab.Outline.Area()
				if covered[slab.Live] >= covered[live] {
					live = slab.Live
				}
			}
		}
		if len(covered) > 0 {
			break
		}
	}
	return live
}

func (v *Review) addSlabs(plan *model.Plan) {
	for _, panel := range panelsOf(plan) {
		x, y := panel.spans[model.X], panel.spans[model.Y]
		if panel.way == model.AlongX || panel.way == model.AlongY {
			along := model.X
			if panel.way == model.AlongY {
				along = model.Y
			}
			if span := panel.spans[along]; span > v.OneWay.Span {
				v.OneWay = SlabSize{Along: along, Span: span, Needed: span / ribbedDivisor}
			}
		} else if size := twoWaySlab(x, y); min(x, y) > narrowestBeam && size.Needed > v.TwoWay.Needed {
			v.TwoWay = size
		}
	}
}

func (v *Review) addBeams(p *model.Project, plan *model.Plan) {
	for _, beam := range plan.Beams {
		section := p.Section(beam.Section)
		if !isConcrete(p, section.Material) || section.H == 0 {
			continue
		}
		size := BeamSize{ClearSpan: clearSpanOf(p, plan, beam), Divisor: beamDivisor(v.Live), Width: section.B, Depth: section.H}
		size.Needed = size.ClearSpan / size.Divisor
		i := slices.IndexFunc(v.Beams, func(b ReviewedBeam) bool { return b.Section == section.Name })
		if i < 0 && size.ClearSpan > 0 {
			v.Beams = append(v.Beams, ReviewedBeam{section.Name, size})
		} else if i >= 0 && size.ClearSpan > v.Beams[i].ClearSpan {
			v.Beams[i].BeamSize = size
		}
	}
}

// addColumns comes down the building, and passes what each column carries to the one under it.
func (v *Review) addColumns(p *model.Project, areas map[*model.Plan][]float64) {
	type carried struct {
		at     model.Point
		area   float64
		floors int
	}
	var above []carried
	for _, storey := range slices.Backward(p.Storeys) {
		plan := p.Plan(storey.Plan)
		var here []carried
		for i, column := range plan.Columns {
			c := carried{column.At, areas[plan][i], 1}
			if j := slices.IndexFunc(above, func(o carried) bool { return o.at.Distance(c.at) < narrowestBeam }); j >= 0 {
				c.area, c.floors = c.area+above[j].area, above[j].floors+1
			}
			here = append(here, c)
			if section := p.Section(column.Section); c.area > 0 && isConcrete(p, section.Material) {
				v.keepColumn(ReviewedColumn{
					Section: section.Name, Inner: isInner(plan, column.At), Floors: c.floors, Tributary: c.area / float64(c.floors),
					Load: c.area * v.PerArea, Fc: p.Material(section.Material).Fc, Area: section.Properties().Area,
				})
			}
		}
		above = here
	}
}

func (v *Review) keepColumn(c ReviewedColumn) {
	if c.Fc == 0 {
		return
	}
	c.Stress = edgeStress
	if c.Inner {
		c.Stress = innerStress
	}
	c.Needed = c.Load / (c.Stress * c.Fc)
	i := slices.IndexFunc(v.Columns, func(o ReviewedColumn) bool { return o.Section == c.Section && o.Inner == c.Inner })
	if i < 0 {
		v.Columns = append(v.Columns, c)
	} else if c.Needed > v.Columns[i].Needed {
		v.Columns[i] = c
	}
}

func (v *Review) addWalls(p *model.Project, r *study.Result) {
	for _, d := range model.Directions {
		walls := ReviewedWalls{Along: d, Shear: r.Static.In(d).Coefficient * r.Weight, Share: 1}
		for _, wall := range p.Plan(p.Storeys[p.Basements].Plan).Walls {
			if run := wall.To.Sub(wall.From); isConcrete(p, wall.Material) {
				walls.Area += wall.Thickness * run[d] * run[d] / run.Length()
			}
		}
		if r.E030 != nil {
			switch r.E030.Factors.In(d).System {
			case model.RCDual:
				walls.Share = dualWallShare
			case model.RCFrame:
				continue
			}
		}
		walls.Needed = walls.Share * walls.Shear / WallStress
		if walls.Area > model.Tolerance {
			v.Walls = append(v.Walls, walls)
		}
	}
}
