package study

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/actions"
	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/model"
)

// MemberAbsent says that a scenario has no member where the base project has one.
const MemberAbsent model.Kind = "scenario.memberAbsent"

// Member finds a column, beam or wall by its position, which other scenarios share.
type Member struct {
	// Storey counts from the bottom, from 0.
	Storey int
	Part   model.Part
	// At is as in [model.Plan.PlaceOf].
	At []model.Point
}

// MembersOf lists the columns, walls and beams of a storey of a project that has plans.
func MembersOf(p *model.Project, storey int) (members []Member) {
	plan := p.Plan(p.Storeys[storey].Plan)
	if plan == nil {
		return nil
	}
	add := func(part model.Part, count int) {
		for i := range count {
			members = append(members, Member{storey, part, plan.PlaceOf(part, i).At})
		}
	}
	add(model.PartColumn, len(plan.Columns))
	add(model.PartWall, len(plan.Walls))
	add(model.PartBeam, len(plan.Beams))
	return members
}

// index returns the member's position in its plan's list, or -1.
func (m Member) index(p *model.Project) int {
	if m.Storey < 0 || m.Storey >= len(p.Storeys) {
		return -1
	}
	alike := slices.DeleteFunc(MembersOf(p, m.Storey), func(other Member) bool { return other.Part != m.Part })
	return slices.IndexFunc(alike, func(other Member) bool {
		return !slices.ContainsFunc(m.At, func(end model.Point) bool { return !slices.ContainsFunc(other.At, end.Near) })
	})
}

// MemberPeaks are the largest magnitudes along a member of the axial force, the shears
// along its section's B and H, the torsion, and the moments about B and H. A wall's are its pier's.
type MemberPeaks struct {
	// Earthquake holds those of each spectral design earthquake alone, and Envelope those of the standard's combinations.
	Earthquake model.XY[[6]float64]
	Envelope   [6]float64
}

// MemberPeaks analyses a project, and reads the forces in one member.
func (s *Session) MemberPeaks(p *model.Project, m Member) (*MemberPeaks, error) {
	a, err := s.pipeline.Analyze(p)
	if err != nil {
		return nil, err
	}
	index := m.index(p)
	if index < 0 {
		return nil, MemberAbsent.At(model.Place{Part: m.Part, At: m.At})
	}
	solution, err := actions.Solve(&a.Subject, a.Assessment)
	if err != nil {
		return nil, err
	}
	peaks, combinations := new(MemberPeaks), actions.Combinations(a.Assessment, actions.SpectralX)
	for _, section := range sectionsOf(solution, solution.Structure.Member(m.Storey, m.Part, index)) {
		least, greatest := actions.Envelope(combinations, &section)
		for i := range peaks.Envelope {
			peaks.Envelope[i] = max(peaks.Envelope[i], math.Abs(least[i]), math.Abs(greatest[i]))
			for _, d := range model.Directions {
				peaks.Earthquake.In(d)[i] = max(peaks.Earthquake.In(d)[i], section[actions.SpectralX.Along(d)][i])
			}
		}
	}
	return peaks, nil
}

// sectionsOf reads a pier at its two cuts, and a frame at close steps from end to end.
func sectionsOf(solution *actions.Solution, member *building.Member) []actions.Cases {
	if member.Part == model.PartWall {
		pier := slices.IndexFunc(solution.Structure.Floors[member.Storey].Piers, func(pier building.Pier) bool { return slices.Contains(pier.Walls, member) })
		return solution.Piers(member.Storey)[pier][:]
	}
	const steps = 20
	distances := make([]float64, steps+1)
	for i := range distances {
		distances[i] = member.Length * float64(i) / steps
	}
	return solution.Frames([]*building.Member{member}, [][]float64{distances})[0]
}
