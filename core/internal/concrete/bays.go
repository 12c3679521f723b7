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

// Bay is the clear length from support to support that a stretch is all or a piece of.
type Bay struct {
	// Start is where it begins along the stretch's beam, which may be before the beam does.
	Start, Length float64
	IsCantilever  bool
	// Pieces are all its stretches.
	Pieces []Stretch
}

// StationAt returns the one whose steel a beam has at a distance from its own start.
func (b Bay) StationAt(distance float64) Station { return stationAt((distance - b.Start) / b.Length) }

// Bays returns those of a storey's stretches as a design takes them, whatever they are made of.
func Bays(p *model.Project, structure *building.Structure, storey int) map[Stretch]Bay {
	d := &Design{project: p, structure: structure}
	plan := d.planOf(storey)
	var spans []*span
	for _, member := range structure.Floors[storey].Beams {
		if len(member.Clear) > 0 {
			spans = append(spans, newBeam(member, plan.Beams[member.Index], nil).spans...)
		}
	}
	d.findBays(spans, make([]*column, len(plan.Columns)))
	bays := map[Stretch]Bay{}
	for _, s := range spans {
		bay := Bay{Start: s.From - s.offset, Length: s.bayLength, IsCantilever: s.isCantilever()}
		for _, piece := range s.pieces {
			bay.Pieces = append(bay.Pieces, Stretch{piece.Member, piece.Interval})
		}
		bays[Stretch{s.Member, s.Interval}] = bay
	}
	return bays
}
