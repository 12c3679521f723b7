package concrete

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/model"
)

// assembly is the piers of a critical section that are joined, whatever their names, with the columns that
// stand in them. Each is designed for its own forces, but they yield as one, so Mn/Mua is that of them all.
type assembly struct {
	building.Pier
	piers   []*pier
	columns []*column
	factors [2]float64
	// demands are those at its foot.
	demands []Demand

	// concrete and overstrengths are worked out when first asked for, and the latter again after any change of steel.
	concrete      []model.Polygon
	overstrengths *[2]float64
}

// assemble gives each critical pier its assembly and its hinge. The piers must be stacked.
func (d *Design) assemble() {
	for _, piers := range sortInto(d.piers, func(p *pier) int { return p.storey }) {
		isCritical := func(p *pier) bool { return p.critical == p }
		if !slices.ContainsFunc(piers, isCritical) {
			continue
		}
		var assemblies []*assembly
		for _, joined := range clusters(len(piers), func(i, j int) bool { return piers[i].touches(piers[j]) }) {
			if some := chosen(piers, joined); slices.ContainsFunc(some, isCritical) {
				assemblies = append(assemblies, newAssembly(d.planOf(piers[0].storey), some))
			}
		}
		d.loadAssemblies(piers[0].storey, assemblies)
	}
}

func (p *pier) touches(other *pier) bool {
	return slices.ContainsFunc(p.Walls, func(a *building.Member) bool {
		return slices.ContainsFunc(other.Walls, func(b *building.Member) bool { return touch(a, b) })
	})
}

func newAssembly(plan *model.Plan, piers []*pier) *assembly {
	a := &assembly{piers: piers}
	var walls []*building.Member
	for _, p := range piers {
		p.assembly, walls = a, append(walls, p.Walls...)
		a.factors = [2]float64{max(a.factors[0], p.factors[0]), max(a.factors[1], p.factors[1])}
		for _, c := range p.boundaries {
			if !slices.Contains(a.columns, c) {
				a.columns = append(a.columns, c)
			}
		}
	}
	a.Pier = piers[0].Part(plan, walls)
	for _, c := range a.columns {
		a.Walls = append(a.Walls, c.Member)
	}
	return a
}

func (d *Design) loadAssemblies(storey int, assemblies []*assembly) {
	cases := d.solution.Measure(storey, func(state building.State, values []float64) []float64 {
		for _, a := range assemblies {
			f := state.PierForces(&a.Pier, building.Bottom)
			values = append(values, -f.Axial, f.MomentH, f.MomentB)
		}
		return values
	})
	for i, a := range assemblies {
		read := func(j int) effect { return d.shaken(effectOf(&cases, 3*i+j, a.factors)) }
		moments := [2]effect{read(1), read(2)}
		a.demands = slices.DeleteFunc(demandsOf([2]effect{building.Bottom: read(0)}, [2][2]effect{building.Bottom: moments}, [2]float64{1, 1}, nil),
			func(demand Demand) bool { return demand.Top || combinations[demand.Combination].Seismic == 0 })
		a.findHinges(moments)
	}
}

// findHinges takes each pier's in the plane of its longest wall, whose length is that of the whole line of walls.
func (a *assembly) findHinges(moments [2]effect) {
	var runs []*run
	for _, p := range a.piers {
		runs = append(runs, p.runs...)
	}
	lines := map[*run]float64{}
	for _, line := range clusters(len(runs), func(i, j int) bool { return runs[i].goesOnAs(runs[j]) }) {
		length := 0.0
		for _, i := range line {
			length += runs[i].length
		}
		for _, i := range line {
			lines[runs[i]] = length
		}
	}
	for _, p := range a.piers {
		longest, shear := p.longestRun(), 0.0
		along := longest.inPlan()
		for _, r := range runs {
			shear += r.shear.magnitude(1) * math.Abs(r.inPlan().Dot(along))
		}
		moment := moments[0].magnitude(1)*math.Abs(along.Cross(a.Axis)) + moments[1].magnitude(1)*math.Abs(along.Dot(a.Axis))
		p.hinge = max(lines[longest], moment/(4*max(shear, model.Tolerance)))
	}
}

// goesOnAs reports whether two runs make one straight wall.
func (r *run) goesOnAs(other *run) bool {
	return math.Abs(r.inPlan().Cross(other.inPlan())) < straight &&
		(isOn(r.from, other.from, other.to, model.Snap) || isOn(r.to, other.from, other.to, model.Snap))
}

// overstrength returns Mn/Mua under the earthquake along a direction, before R limits it (21.9.5.3).
// Its piers and columns must have their steel.
func (a *assembly) overstrength(along model.Direction) float64 {
	if a.overstrengths != nil {
		return a.overstrengths[along]
	}
	var strength func(axial float64, toward model.Point) float64
	if len(a.piers)+len(a.columns) == 1 {
		strength = a.piers[0].cage.surface(0).utmost
	} else {
		strength = a.section().Moment
	}
	a.overstrengths = new([2]float64)
	for _, demand := range a.demands {
		if moment := demand.M.Length(); moment > 0 {
			ratio := &a.overstrengths[directionOf(combinations[demand.Combination])]
			*ratio = max(*ratio, strength(demand.P, demand.M.Scale(1/moment))/moment)
		}
	}
	return a.overstrengths[along]
}

// section holds every bar of the piers and the columns, in the strongest concrete of the piers.
func (a *assembly) section() *Section {
	whole, isCast := &Section{Fy: a.piers[0].cage.Fy}, a.concrete != nil
	// add takes a section whose origin and x axis lie so in plan.
	add := func(s *Section, origin, x model.Point) {
		local := func(at model.Point) model.Point {
			return inPier(&a.Pier, origin.Add(x.Scale(at[0])).Add(model.Point{-x[1], x[0]}.Scale(at[1])))
		}
		for _, bar := range s.Bars {
			bar.At = local(bar.At)
			whole.Bars = append(whole.Bars, bar)
		}
		if isCast {
			return
		}
		earlier := a.concrete
		for _, piece := range s.Pieces {
			placed := make(model.Polygon, len(piece))
			for i, corner := range piece {
				placed[i] = local(corner)
			}
			a.concrete = append(a.concrete, placed.Without(earlier...)...)
		}
	}
	for _, p := range a.piers {
		add(p.cage.Section, p.Centre, model.Point{p.Axis[1], -p.Axis[0]})
		whole.Fc = max(whole.Fc, p.cage.Fc)
	}
	for _, c := range a.columns {
		add(c.cage.Section, c.From, c.inPlan(0))
	}
	whole.Pieces = a.concrete
	return whole
}
