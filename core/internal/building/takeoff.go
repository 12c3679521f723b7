package building

import "github.com/deriva-sismo/deriva/core/model"

// FloorLoads is a floor's weight by where it comes from. Live is the whole live load, and Counted its share in the mass.
type FloorLoads struct {
	Slabs, Beams, Columns, Walls, Braces, Infills, LineLoads float64
	Live, Counted                                            float64
}

// TakeOff breaks down the weights of [Masses], for a building with plans.
func TakeOff(p *model.Project, shares LiveShares) []FloorLoads {
	s, floors, byPlan := newScale(p), make([]FloorLoads, len(p.Storeys)), map[*model.Plan]FloorLoads{}
	for i, storey := range p.Storeys {
		plan := p.Plan(storey.Plan)
		if _, weighed := byPlan[plan]; !weighed {
			byPlan[plan] = s.floorLoads(plan, shares)
		}
		floors[i] = byPlan[plan]
		for floor := max(0, i-1); floor <= i; floor++ {
			half := func(part model.Part) float64 { return s.uprights(plan, storey.Height, model.Point{}, part).weight / 2 }
			floors[floor].Columns += half(model.PartColumn)
			floors[floor].Walls += half(model.PartWall)
			floors[floor].Braces += half(model.PartBrace)
			floors[floor].Infills += half(model.PartInfill)
		}
	}
	return floors
}

func (s scale) floorLoads(plan *model.Plan, shares LiveShares) (f FloorLoads) {
	for _, piece := range slabPieces(plan) {
		f.Slabs += plan.Slabs[piece.slab].Dead * piece.Area()
	}
	for _, beam := range plan.Beams {
		length := beam.From.Distance(beam.To)
		f.Beams += s.perLength[beam.Section] * length
		f.LineLoads += beam.Dead * length
	}
	weight := func(shares LiveShares) float64 { return s.floor(plan, shares, model.Point{}).weight }
	dead := weight(LiveShares{})
	f.Live, f.Counted = weight(wholeLive)-dead, weight(shares)-dead
	return f
}
