package layout

import "github.com/deriva-sismo/deriva/core/model"

// likeness is what makes members alike: their kind, and their section or their material and thickness.
type likeness struct {
	part      model.Part
	name      string
	thickness float64
}

// IsLike reports whether a member has the kind and the section of one in another plan.
func (m Member) IsLike(plan *model.Plan, twin Member, other *model.Plan) bool {
	return m.likeness(plan) == twin.likeness(other)
}

func (m Member) likeness(plan *model.Plan) likeness {
	switch m.Part {
	case model.PartColumn:
		return likeness{part: m.Part, name: plan.Columns[m.Index].Section}
	case model.PartBeam:
		return likeness{part: m.Part, name: plan.Beams[m.Index].Section}
	case model.PartBrace:
		return likeness{part: m.Part, name: plan.Braces[m.Index].Section}
	case model.PartWall:
		return likeness{m.Part, plan.Walls[m.Index].Material, plan.Walls[m.Index].Thickness}
	case model.PartInfill:
		return likeness{m.Part, plan.Infills[m.Index].Material, plan.Infills[m.Index].Thickness}
	}
	return likeness{part: m.Part}
}

// Alike returns the members of the same kind as a selected one, with the same section or thickness.
func (s Selection) Alike(plan *model.Plan) Selection {
	wanted := map[likeness]bool{}
	for _, m := range s {
		wanted[m.likeness(plan)] = true
	}
	return All(plan).Where(func(m Member) bool { return wanted[m.likeness(plan)] })
}
