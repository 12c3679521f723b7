package layout

import "github.com/deriva-sismo/deriva/core/model"

// Makeup is what makes members alike: their kind, and their section or their material and thickness.
type Makeup struct {
	Part              model.Part
	Section, Material string
	Thickness         float64
}

// IsLike reports whether a member has the kind and the section of one in another plan.
func (m Member) IsLike(plan *model.Plan, twin Member, other *model.Plan) bool {
	return m.Makeup(plan) == twin.Makeup(other)
}

// Makeup returns the member's. A slab's and an opening's have only their kind.
func (m Member) Makeup(plan *model.Plan) Makeup {
	switch m.Part {
	case model.PartColumn:
		return Makeup{Part: m.Part, Section: plan.Columns[m.Index].Section}
	case model.PartBeam:
		return Makeup{Part: m.Part, Section: plan.Beams[m.Index].Section}
	case model.PartBrace:
		return Makeup{Part: m.Part, Section: plan.Braces[m.Index].Section}
	case model.PartWall:
		return Makeup{Part: m.Part, Material: plan.Walls[m.Index].Material, Thickness: plan.Walls[m.Index].Thickness}
	case model.PartInfill:
		return Makeup{Part: m.Part, Material: plan.Infills[m.Index].Material, Thickness: plan.Infills[m.Index].Thickness}
	}
	return Makeup{Part: m.Part}
}

// Alike returns the members of the same kind as a selected one, with the same section or thickness.
func (s Selection) Alike(plan *model.Plan) Selection {
	wanted := map[Makeup]bool{}
	for _, m := range s {
		wanted[m.Makeup(plan)] = true
	}
	return All(plan).Where(func(m Member) bool { return wanted[m.Makeup(plan)] })
}
