package element

import "github.com/deriva-sismo/deriva/core/internal/fe"

// addMembrane adds the energy of the displacements in the plane and of the drilling rotations.
func (e *shellEnergy) addMembrane() {
	e.addPlane(e.section.membrane, e.area, e.membraneStrains())
	if len(e.corners) == 3 {
		e.addTriangleModes()
		return
	}
	modes := e.flexures(shifts)
	e.addFlexures(e.section.membrane, modes)
	e.addDrilling(modes)
}

// membraneStrains returns the mean strains. An edge of length L bulges outwards in a parabola, by α·L·(θⱼ − θᵢ)/8
// at its middle (Allman, 1984), with the α = 3/2 of Felippa's optimal triangle. So the consistent load of
// a normal traction p on an edge includes the moments ∓p·L²/8 at its start and its end.
func (s *Shell) membraneStrains() [3]shellStrain {
	strains := s.meanStrains(shifts)
	if s.inWall {
		return strains
	}
	for i := range s.corners {
		n := outward(s.edge(i))
		for component, weight := range [3]float64{n[0] * n[0], n[1] * n[1], 2 * n[0] * n[1]} {
			strains[component].addDOF(i, fe.RZ, -weight/(8*s.area))
			strains[component].addDOF((i+1)%len(s.corners), fe.RZ, weight/(8*s.area))
		}
	}
	return strains
}

// slip returns a corner's drilling rotation less the membrane's mean rotation, ω = (∂v/∂x − ∂u/∂y)/2.
func (s *Shell) slip(corner int) (slip shellStrain) {
	for i := range s.corners {
		shifts(&slip, i, outward(s.gradient(i)).Scale(0.5))
	}
	slip.addDOF(corner, fe.RZ, 1)
	return slip
}

// addDrilling makes each corner of a quadrilateral turn with the membrane, by the penalty of Hughes and
// Brezzi (1989), G·t·∫(θ − ω)² dA, taken at the corners. Here ω includes the flexures', so pure bending stays exact.
func (e *shellEnergy) addDrilling(modes [2]flexure) {
	const light = 1e-4 // a wall's spring at each corner, over G·t·A
	r := e.section.membrane
	stiffness := r.x / (2 * (1 + r.poisson)) * e.area // with the material's own G, which a wall's shear falls short of
	for i, corner := range e.corners {
		slip := e.slip(i)
		if e.inWall {
			e.add(light*stiffness, slip)
			continue
		}
		slip.addScaled(4*modes[0].axis.Dot(corner)/e.area, &modes[0].strain)
		slip.addScaled(-4*modes[1].axis.Dot(corner)/e.area, &modes[1].strain)
		e.add(stiffness/4, slip)
	}
}

// addTriangleModes adds the higher modes of the optimal ANDES triangle (Felippa, "A study of optimal membrane
// triangles with drilling freedoms", 2003). The strain along each edge varies linearly with the corners' slips, by
// weights that make a rectangle of two triangles exact in pure bending, whatever its proportions.
func (e *shellEnergy) addTriangleModes() {
	// At corner 0, for each edge and each corner's slip. The other corners' follow by turning the numbers round.
	weights := [3][3]float64{{1, 2, 1}, {0, 1, -1}, {-1, -1, -2}}
	slips := [3]shellStrain{e.slip(0), e.slip(1), e.slip(2)}
	r := e.section.membrane
	scale := max((1-4*r.poisson*r.poisson)/2, 0.01)
	for middle := range 3 { // of each edge, which integrates a quadratic exactly
		var strains [3]shellStrain
		for edge := range 3 {
			var stretch shellStrain
			for _, corner := range [2]int{middle, (middle + 1) % 3} {
				for j := range slips {
					stretch.addScaled(weights[(edge+3-corner)%3][(j+3-corner)%3]*e.area/3, &slips[j])
				}
			}
			// The strain −∇Nᵢ⊗∇Nⱼ stretches the edge from i to j by 1/L², and no other edge.
			a, b := e.gradient(edge), e.gradient(edge+1)
			for component, weight := range [3]float64{a[0] * b[0], a[1] * b[1], a[0]*b[1] + a[1]*b[0]} {
				strains[component].addScaled(-weight, &stretch)
			}
		}
		e.addPlane(r, 0.75*scale*e.area, strains)
	}
}
