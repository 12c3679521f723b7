package concrete

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/internal/codes"
	"github.com/deriva-sismo/deriva/core/model"
)

// memberStrength is a nominal shear strength along a direction in plan, and another across it.
type memberStrength struct {
	axis          model.Point
	along, across float64
	known         bool
}

// ShearStrengths returns nil unless the project gives the steel of every concrete column and wall. A wall has its Vn.
// A column has the lesser of that and the shear that makes both its ends yield, under the dead load and a quarter of the live.
func ShearStrengths(subject *codes.Subject) codes.ShearStrength {
	p := subject.Project
	if p.IsStoreyModel() || !isFullyReinforced(p) {
		return nil
	}
	dead, live, err := subject.Gravity()
	if err != nil {
		return nil
	}
	d := &Design{project: p, columnCages: map[columnKey]*columnCage{}, columnSweeps: map[*model.Section]*sweeps{}}
	strengths, height := make([][]memberStrength, len(p.Storeys)), p.Elevations()[len(p.Storeys)-1]
	if p.Basements > 0 {
		height -= p.Elevations()[p.Basements-1]
	}
	wholeLengths := map[*model.Plan][]float64{}
	for storey, floor := range subject.Structure.Floors {
		plan, name := d.planOf(storey), p.Storeys[storey].Name
		if wholeLengths[plan] == nil {
			wholeLengths[plan] = straightLengths(p, floor.Verticals)
		}
		deadLoads, liveLoads := dead.Axials(storey), live.Axials(storey)
		strengths[storey] = make([]memberStrength, len(floor.Verticals))
		for i, member := range floor.Verticals {
			switch {
			case member.Part == model.PartColumn && takesSteel(p, p.Section(plan.Columns[member.Index].Section)):
				drawn := plan.Columns[member.Index]
				strengths[storey][i] = d.columnStrength(member, drawn, p.Reinforcement.OfColumn(name, drawn).ColumnSteel, deadLoads[i]+liveLoads[i]/4)
			case member.Part == model.PartWall && isKnownConcrete(p.Material(plan.Walls[member.Index].Material)):
				drawn := plan.Walls[member.Index]
				steel := p.Reinforcement.OfWall(name, drawn).WallSteel
				web := wallWeb{
					length: wholeLengths[plan][i], thickness: drawn.Thickness, height: height,
					fc: p.Material(drawn.Material).Fc, fy: p.Reinforcement.Yield(),
				}
				strengths[storey][i] = memberStrength{
					axis: member.To.Sub(member.From).Scale(1 / member.Length), known: true,
					along: web.nominal(meshRatio(steel.Horizontal, steel.Layers, drawn.Thickness)) * member.Length / web.length,
				}
			}
		}
	}
	return func(storey, vertical int, direction model.Point) (float64, bool) {
		if vertical >= len(strengths[storey]) { // an infill panel that the model leaves out
			return 0, false
		}
		s := strengths[storey][vertical]
		cosine := s.axis.Dot(direction)
		return s.along*cosine*cosine + s.across*(1-cosine*cosine), s.known
	}
}

// straightLengths returns, for each of a storey's verticals that is a concrete wall, the length of the straight wall that it is part of.
func straightLengths(p *model.Project, verticals []*building.Member) []float64 {
	var pieces []*piece
	for _, member := range verticals {
		plan := p.Plan(p.Storeys[member.Storey].Plan)
		if member.Part == model.PartWall && isKnownConcrete(p.Material(plan.Walls[member.Index].Material)) {
			pieces = append(pieces, pieceOf(p, member))
		}
	}
	lengths := make([]float64, len(verticals))
	for _, wall := range straightWalls(pieces) {
		for _, own := range wall.pieces {
			lengths[slices.Index(verticals, own.member)] = wall.length()
		}
	}
	return lengths
}

func isKnownConcrete(m *model.Material) bool { return IsConcrete(m) && m.Fc >= weakestConcrete }

func takesSteel(p *model.Project, s *model.Section) bool {
	return s.Shape != model.General && isKnownConcrete(p.Material(s.Material))
}

func isFullyReinforced(p *model.Project) bool {
	r := &p.Reinforcement
	return len(r.Columns)+len(r.Walls) > 0 && p.ValidateReinforcement().Err() == nil && every(p.Storeys, func(storey model.Storey) bool {
		plan := p.Plan(storey.Plan)
		return every(plan.Columns, func(c model.Column) bool {
			return !takesSteel(p, p.Section(c.Section)) || r.OfColumn(storey.Name, c) != nil
		}) &&
			every(plan.Walls, func(w model.Wall) bool {
				return !isKnownConcrete(p.Material(w.Material)) || r.OfWall(storey.Name, w) != nil
			})
	})
}

func (d *Design) columnStrength(member *building.Member, drawn model.Column, steel model.ColumnSteel, axial float64) memberStrength {
	cage, fixedEnds := d.columnCage(d.project.Section(drawn.Section), steel), float64(max(0, 2-len(drawn.Pinned)))
	spacing := pick(cage.Spiral, steel.Hoops.EndSpacing, max(steel.Hoops.Spacing, steel.Hoops.EndSpacing))
	var strengths [2]float64
	for axis := range strengths {
		w, bending := cage.web(axis, axial), math.Inf(1)
		if !d.isWallsEdge(member, unit(axis).Rotate(drawn.Angle)) {
			moment := (cage.surface(0).utmost(axial, unit(axis)) + cage.surface(0).utmost(axial, unit(axis).Scale(-1))) / 2
			bending = fixedEnds * moment / (member.Clear[0].To - member.Clear[0].From)
		}
		strengths[axis] = min(bending, w.concrete()+w.steel(cage.shearArea(axis, steel.Hoops), spacing))
	}
	return memberStrength{unit(0).Rotate(drawn.Angle), strengths[0], strengths[1], true}
}
