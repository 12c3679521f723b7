package building

// Basic returns a bar's six deformations, as weights on the freedoms of its two joints, and its stiffness on
// them. They are its stretch, its twist, and the rotations of its start and its end about B and then about H.
func (b *Bar) Basic() (deformations [basicModes][]float64, stiffness [basicModes][basicModes]float64) {
	for i, v := range b.deformations() {
		deformations[i] = v
	}
	return deformations, b.basicStiffness()
}

// Held returns the forces that the case's loads cause at a distance along an element whose joints do not move.
func (c *LoadCase) Held(m *Mesh, element int, at float64) Forces {
	f := sectionForces(&m.Elements[element].Axes, c.equivalent[element][0].Scale(-1))
	State{structure: &Structure{Mesh: m}, loads: c}.carry(&f, element, at)
	return f
}

// BodyUnder returns the body of the foundation that carries a joint, or -1.
func (s *Structure) BodyUnder(joint int) int {
	if !s.links[joint].onBody {
		return -1
	}
	return (s.links[joint].freedoms[0] - s.inner - len(floorFreedoms)*len(s.Floors)) / JointFreedoms
}
