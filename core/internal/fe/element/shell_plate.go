package element

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/fe"
)

// addPlate adds the energy of a Mindlin plate. Its transverse shear γ = ∇w + β is read along the edges alone, as in
// MITC4 (Dvorkin and Bathe, 1984) and MITC3 (Lee and Bathe, 2004), so that a constant curvature brings none.
func (e *shellEnergy) addPlate() {
	bending, shear := e.section.bending, e.meanShear()
	e.addPlane(bending, e.area, e.meanStrains(tilts))
	xx, yy, xy := e.shearRigidity()
	e.addPair(shear[0], shear[1], e.area*xx, e.area*yy, e.area*xy)
	if len(e.corners) == 4 {
		e.addFlexures(bending, e.flexures(tilts))
	}

	// What the mean leaves along each edge is the shear that varies, with a weight that is exact on a parallelogram.
	// It is relaxed as the mean is (Lyly, Stenberg and Vihinen, 1993). Otherwise thin triangles
	// would lock, and in thin quadrilaterals it would carry the load in place of V.
	rigidity := (xx + yy) / 2
	if e.inWall {
		rigidity = e.section.shear
	}
	for i := range e.corners {
		varying, edge, middle := e.edgeShear(i), e.edge(i), e.middle(i)
		varying.addScaled(-edge[0], &shear[0])
		varying.addScaled(-edge[1], &shear[1])
		e.add(rigidity*2/3*middle.Dot(middle)/e.area, varying)
	}
}

// middle returns the middle of an edge.
func (s *Shell) middle(i int) planar { return s.corner(i).Add(s.corner(i + 1)).Scale(0.5) }

// edgeShear returns ∫γ·ds along an edge.
func (s *Shell) edgeShear(i int) (shear shellStrain) {
	next, half := (i+1)%len(s.corners), s.edge(i).Scale(0.5)
	shear.addDOF(i, fe.UZ, -1)
	shear.addDOF(next, fe.UZ, 1)
	tilts(&shear, i, half)
	tilts(&shear, next, half)
	return shear
}

// meanShear returns the assumed γxz and γyz at the centre. For a constant γ, ∮(γ·ds)·(−y, x) is γ times the area.
func (s *Shell) meanShear() (shear [2]shellStrain) {
	for i := range s.corners {
		along, middle := s.edgeShear(i), s.middle(i)
		shear[0].addScaled(-middle[1]/s.area, &along)
		shear[1].addScaled(middle[0]/s.area, &along)
	}
	return shear
}

// shearRigidity returns the matrix from the mean shear to its force V. That force brings a moment which varies across
// the shell, and which a constant curvature misses. A share of its flexibility, ∫x⊗x dA/(A·EI) about the centroid,
// is added to that in shear (MacNeal's residual bending flexibility, 1978). It vanishes as the mesh is refined.
func (s *Shell) shearRigidity() (xx, yy, xy float64) {
	var centroid planar
	for i, a := range s.corners {
		b := s.corner(i + 1)
		sum, weight := a.Add(b), a.Cross(b)/(2*s.area)
		centroid = centroid.Add(sum.Scale(weight / 3))
		xx += weight * (a[0]*a[0] + b[0]*b[0] + sum[0]*sum[0]) / 12
		yy += weight * (a[1]*a[1] + b[1]*b[1] + sum[1]*sum[1]) / 12
		xy += weight * (a[0]*a[1] + b[0]*b[1] + sum[0]*sum[1]) / 12
	}
	r, share := s.section.bending, s.residualShare()
	xx = share*(xx-centroid[0]*centroid[0])/r.x + 1/s.section.shear
	yy = share*(yy-centroid[1]*centroid[1])/r.y + 1/s.section.shear
	xy = share * (xy - centroid[0]*centroid[1]) / math.Sqrt(r.x*r.y)
	determinant := xx*yy - xy*xy
	return yy / determinant, xx / determinant, -xy / determinant
}

// residualShare returns how much of the residual bending flexibility is taken. All of it makes a strip of rectangles
// exact as a beam, as suits a wall, but a clamped slab of 8 × 8 of them 9% too soft. The other
// two shares were fitted to the deflections of square plates on coarse meshes.
func (s *Shell) residualShare() float64 {
	switch {
	case s.inWall:
		return 1
	case len(s.corners) == 3:
		return 1.5
	}
	return 0.1
}
