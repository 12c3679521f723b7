package concrete

import (
	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/model"
)

// JoinedPier is walls that meet, as a design takes them: however they were cut, named or directed.
type JoinedPier struct {
	building.Pier
	// Runs are its straight walls, longest first.
	Runs []Run
}

// Run is a straight wall, with its pieces in order from one end to the other.
type Run struct {
	From, To model.Point
	Pieces   []*building.Member
}

// JoinedPiers returns those that some walls of one storey make.
func JoinedPiers(p *model.Project, walls []*building.Member) (piers []JoinedPier) {
	pieces := make([]*piece, len(walls))
	for i, wall := range walls {
		pieces[i] = pieceOf(p, wall)
	}
	for _, joined := range clusters(len(pieces), func(i, j int) bool { return pieces[i].meets(pieces[j]) }) {
		var pier JoinedPier
		pier.Pier = pier.Part(p.Plan(p.Storeys[walls[0].Storey].Plan), chosen(walls, joined))
		for _, wall := range straightWalls(chosen(pieces, joined)) {
			run := Run{From: wall.from, To: wall.to}
			for _, own := range wall.pieces {
				run.Pieces = append(run.Pieces, own.member)
			}
			pier.Runs = append(pier.Runs, run)
		}
		piers = append(piers, pier)
	}
	return piers
}
