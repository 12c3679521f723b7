package report

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/internal/present/topic/rebar"
)

// shortestWorked is the clear span under which a beam is a stub, whose working shows little of the building's.
const shortestWorked = 1.5

// gravest returns the index of the worst member among those that are wanted, or -1.
func gravest(members []design.Member, wanted func(*design.Member) bool) int {
	worst := -1
	for i := range members {
		if wanted(&members[i]) && (worst < 0 || rebar.Graver(&members[i], &members[worst]) < 0) {
			worst = i
		}
	}
	return worst
}

// chosenMembers returns the indices of those that a project chose, a beam by its worst span, and the ones with no design.
func chosenMembers(p *model.Project, members []design.Member) (indices []int, undesigned []model.ChosenMember) {
	for _, chosen := range p.Chosen {
		storey, index, found := p.Find(chosen)
		worst := gravest(members, func(m *design.Member) bool {
			return found && m.Storey == storey && m.Part == chosen.Part && slices.Contains(m.Indices, index)
		})
		if worst < 0 {
			undesigned = append(undesigned, chosen)
		} else if !slices.Contains(indices, worst) {
			indices = append(indices, worst)
		}
	}
	return indices, undesigned
}

// mostStressed returns the index of the worst member of each kind. A stub comes only where all beams are stubs.
func mostStressed(members []design.Member) (indices []int) {
	for _, part := range designedParts {
		worst := gravest(members, func(m *design.Member) bool {
			return m.Part == part && (part != model.PartBeam || m.Length >= shortestWorked)
		})
		if worst < 0 {
			worst = gravest(members, func(m *design.Member) bool { return m.Part == part })
		}
		if worst >= 0 {
			indices = append(indices, worst)
		}
	}
	return indices
}
