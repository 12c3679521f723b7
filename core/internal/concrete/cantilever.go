package concrete

import (
	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/model"
)

// Stretch is one of a beam's clear spans.
type Stretch struct {
	Beam *building.Member
	building.Interval
}

// Cantilevers returns the spans of a storey that a design takes as cantilevers, whatever they are made of.
func Cantilevers(p *model.Project, structure *building.Structure, storey int) map[Stretch]bool {
	d := &Design{project: p, structure: structure}
	plan := d.planOf(storey)
	var spans []*span
	for _, member := range structure.Floors[storey].Beams {
		if len(member.Clear) > 0 {
			spans = append(spans, newBeam(member, plan.Beams[member.Index], nil).spans...)
		}
	}
	d.findBays(spans, make([]*column, len(plan.Columns)))
	found := map[Stretch]bool{}
	for _, s := range spans {
		if s.isCantilever() {
			found[Stretch{s.Member, s.Interval}] = true
		}
	}
	return found
}
