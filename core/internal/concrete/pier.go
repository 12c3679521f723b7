package concrete

import (
	"fmt"
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/model"
)

// pier is the walls of a storey that are joined and share a name, or one wall that has none.
type pier struct {
	building.Pier
	design *Design
	storey int
	slots  []slot
	shape  *pierShape
	runs   []*run
	// below and above go on with its longest wall. critical is the one at ground level, or the lowest above it.
	below, above, critical *pier
	// height is the whole wall's, hm, and level that of this storey's foot over the critical section.
	height, level float64
	// drift holds δu/hm along each direction.
	drift   [2]float64
	factors [2]float64
	axial   effect
	demands []Demand
	// boundaries are the columns that stand in its walls.
	boundaries []*column
	// A critical pier has an assembly, and a hinge: the greater of the wall's length and Mu/4Vu.
	assembly *assembly
	hinge    float64

	steel []model.WallSteel
	cage  *pierCage
	// ends are worked out from the cage when first asked for.
	ends []crushedEnd
}

// run is a straight wall of a pier, which may be drawn in several pieces.
type run struct {
	limbs []int
	// axis is in the pier's own axes; from and to are the ends in plan.
	axis         model.Point
	from, to     model.Point
	length       float64
	factors      [2]float64
	shear, axial effect
}

func (r *run) inPlan() model.Point { return r.to.Sub(r.from).Scale(1 / r.to.Distance(r.from)) }

func (r *run) place() model.Place {
	return model.Place{Part: model.PartWall, At: []model.Point{r.from, r.to}}
}

func touch(a, b *building.Member) bool {
	_, cross := model.Crossing(a.From, a.To, b.From, b.To)
	return cross || isOn(a.From, b.From, b.To, model.Snap) || isOn(a.To, b.From, b.To, model.Snap) ||
		isOn(b.From, a.From, a.To, model.Snap) || isOn(b.To, a.From, a.To, model.Snap)
}

// clusters returns the sets of indices, each in order, that a relation links.
func clusters(count int, linked func(i, j int) bool) (sets [][]int) {
	taken := make([]bool, count)
	for first := range count {
		if taken[first] {
			continue
		}
		set := []int{first}
		for next := 0; next < len(set); next++ {
			for other := first + 1; other < count; other++ {
				if !taken[other] && linked(set[next], other) {
					taken[other], set = true, append(set, other)
				}
			}
		}
		slices.Sort(set)
		sets = append(sets, set)
	}
	return sets
}

func chosen[T any](list []T, indices []int) []T {
	some := make([]T, len(indices))
	for i, index := range indices {
		some[i] = list[index]
	}
	return some
}

// partsOf splits a pier into its concrete walls that are joined, since plane sections hold in no more than that.
func partsOf(p *model.Project, whole *building.Pier, isWanted func(*building.Member) bool) (parts []building.Pier) {
	walls := slices.DeleteFunc(slices.Clone(whole.Walls), func(wall *building.Member) bool { return !isWanted(wall) })
	for _, joined := range clusters(len(walls), func(i, j int) bool { return touch(walls[i], walls[j]) }) {
		parts = append(parts, whole.Part(p.Plan(p.Storeys[walls[0].Storey].Plan), chosen(walls, joined)))
	}
	return parts
}

func (d *Design) readPiers(storey int, columns []*column, below []*pier) (piers []*pier) {
	plan := d.planOf(storey)
	isConcrete := func(wall *building.Member) bool {
		return d.isUsable(d.project.Material(plan.Walls[wall.Index].Material))
	}
	for i := range d.structure.Floors[storey].Piers {
		for _, part := range partsOf(d.project, &d.structure.Floors[storey].Piers[i], isConcrete) {
			p := &pier{Pier: part, design: d, storey: storey, shape: d.sharedShape(shapeOf(d.project, &part))}
			for _, wall := range part.Walls {
				drawn := plan.Walls[wall.Index]
				p.slots = append(p.slots, slot{Member: wall, at: drawn.From.Add(drawn.To).Scale(0.5)})
			}
			for _, c := range columns {
				if c != nil && c.InWall && slices.ContainsFunc(part.Walls, func(wall *building.Member) bool { return touch(c.Member, wall) }) {
					p.boundaries = append(p.boundaries, c)
				}
			}
			p.findRuns()
			piers = append(piers, p)
		}
	}
	for _, p := range piers {
		for _, other := range below {
			if p.covers(other) && other.above == nil {
				other.above = p
			}
			if other.covers(p) && p.below == nil {
				p.below = other
			}
		}
	}
	d.loadPiers(storey, piers)
	d.piers = append(d.piers, piers...)
	return piers
}

// sharedShape returns one value for all equal shapes, so that they share their cages.
func (d *Design) sharedShape(shape *pierShape) *pierShape {
	key := fmt.Sprint(shape.limbs, shape.fc)
	if d.shapes[key] == nil {
		d.shapes[key] = shape
	}
	return d.shapes[key]
}

func (p *pier) findRuns() {
	limbs := p.shape.limbs
	isStraight := func(i, j int) bool {
		return math.Abs(limbs[i].axis().Cross(limbs[j].axis())) < straight && touch(p.Walls[i], p.Walls[j])
	}
	for _, pieces := range clusters(len(limbs), isStraight) {
		first := p.Walls[pieces[0]]
		r, along := &run{limbs: pieces, axis: limbs[pieces[0]].axis(), from: first.From, to: first.To}, first.To.Sub(first.From)
		for _, i := range pieces {
			r.length += limbs[i].length()
			for _, end := range [2]model.Point{p.Walls[i].From, p.Walls[i].To} {
				r.from = pick(end.Dot(along) < r.from.Dot(along), end, r.from)
				r.to = pick(end.Dot(along) > r.to.Dot(along), end, r.to)
			}
		}
		p.runs = append(p.runs, r)
	}
}

func (p *pier) longestRun() *run {
	return slices.MaxFunc(p.runs, func(a, b *run) int { return int(math.Round((a.length - b.length) / model.Tolerance)) })
}

// covers reports whether the pier has a wall under or over the middle of another's longest.
func (p *pier) covers(other *pier) bool {
	r := other.longestRun()
	middle := r.from.Add(r.to).Scale(0.5)
	return slices.ContainsFunc(p.runs, func(own *run) bool {
		return isOn(middle, own.from, own.to, p.shape.limbs[own.limbs[0]].thickness/2) && math.Abs(own.inPlan().Dot(r.inPlan())) > inLine
	})
}

func (d *Design) loadPiers(storey int, piers []*pier) {
	cases := d.solution.Measure(storey, func(state building.State, values []float64) []float64 {
		for _, p := range piers {
			for _, cut := range [2]building.Cut{building.Bottom, building.Top} {
				f := state.PierForces(&p.Pier, cut)
				values = append(values, -f.Axial, f.MomentH, f.MomentB)
			}
			for _, r := range p.runs {
				force := state.Support(building.Bottom, r.from, chosen(p.Walls, r.limbs)...).Force
				values = append(values, model.Point{force[0], force[1]}.Dot(r.inPlan()), force[2])
			}
		}
		return values
	})
	read := 0
	next := func(factors [2]float64) effect {
		read++
		return effectOf(&cases, read-1, factors)
	}
	for _, p := range piers {
		for _, r := range p.runs {
			r.factors = d.raised(storey, false, r.from, r.to)
			p.factors = [2]float64{max(p.factors[0], r.factors[0]), max(p.factors[1], r.factors[1])}
		}
		var axial [2]effect
		var moments [2][2]effect
		for end := range 2 {
			axial[end], moments[end] = d.shaken(next(p.factors)), [2]effect{d.shaken(next(p.factors)), d.shaken(next(p.factors))}
		}
		p.axial, p.demands = axial[building.Bottom], demandsOf(axial, moments, [2]float64{1, 1}, nil)
		for _, r := range p.runs {
			r.shear, r.axial = next(r.factors), d.shaken(next(r.factors))
		}
	}
}

// stack finds where each pier lies in its whole wall. Every storey must have been read.
func (d *Design) stack() {
	const leastDrift = 0.005 // 21.9.7.4
	ground := d.project.Basements
	foot := func(p *pier) float64 {
		return d.structure.Floors[p.storey].Elevation - d.structure.Floors[p.storey].Height
	}
	for _, p := range d.piers {
		highest := p
		for p.critical = p; p.critical.storey > ground && p.critical.below != nil; {
			p.critical = p.critical.below
		}
		for ; highest.above != nil; highest = highest.above {
			if highest.storey < ground {
				p.critical = highest.above
			}
		}
		p.height, p.level = d.structure.Floors[highest.storey].Elevation-foot(p.critical), foot(p)-foot(p.critical)
		for _, along := range model.Directions {
			p.drift[along] = max(leastDrift, d.assessment.Outcome.Spectral.In(along).Storeys[highest.storey].Displacement/p.height)
		}
	}
}

// reachesBase reports whether the wall goes down to ground level, as 21.9.7.4 requires.
func (p *pier) reachesBase() bool { return p.critical.storey <= p.design.project.Basements }

// mayYield reports whether the storey is within the height over which 21.9.5.3 amplifies the shear.
func (p *pier) mayYield() bool { return p.level < p.critical.hinge || p.storey < p.critical.storey+2 }

// flangeReach returns how far a flange counts from the face of its web (21.9.6.3).
func (p *pier) flangeReach() float64 { return 0.1 * p.height }
