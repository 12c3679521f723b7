package element

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/fe"
)

// planar is a vector in a shell's plane, in its local axes.
type planar [2]float64

func (p planar) Add(q planar) planar         { return planar{p[0] + q[0], p[1] + q[1]} }
func (p planar) Sub(q planar) planar         { return planar{p[0] - q[0], p[1] - q[1]} }
func (p planar) Scale(factor float64) planar { return planar{p[0] * factor, p[1] * factor} }
func (p planar) Dot(q planar) float64        { return p[0]*q[0] + p[1]*q[1] }
func (p planar) Cross(q planar) float64      { return p[0]*q[1] - p[1]*q[0] }
func (p planar) Length() float64             { return math.Sqrt(p.Dot(p)) }

// shellStrain is a measure of a shell's deformation, as weights on the local DOFs of its corners.
type shellStrain [4 * fe.NodeDOFs]float64

func (m *shellStrain) addDOF(corner, component int, weight float64) {
	m[fe.DOF(corner, component)] += weight
}

func (m *shellStrain) addScaled(factor float64, other *shellStrain) {
	for i, weight := range other {
		m[i] += factor * weight
	}
}

// A field is a vector in a shell's plane. It adds to a strain its value at a corner, dotted with some weights.
type field func(m *shellStrain, corner int, weights planar)

// shifts is the membrane's displacement (u, v).
func shifts(m *shellStrain, corner int, weights planar) {
	m.addDOF(corner, fe.UX, weights[0])
	m.addDOF(corner, fe.UY, weights[1])
}

// tilts is the plate's β = (θy, −θx), which moves a fibre at the height z by z·β.
func tilts(m *shellStrain, corner int, weights planar) {
	m.addDOF(corner, fe.RY, weights[0])
	m.addDOF(corner, fe.RX, -weights[1])
}

// meanStrains returns the mean xx, yy and engineering xy strains of a field that is linear along each edge.
func (s *Shell) meanStrains(f field) (strains [3]shellStrain) {
	for i := range s.corners {
		g := s.gradient(i)
		f(&strains[0], i, planar{g[0], 0})
		f(&strains[1], i, planar{0, g[1]})
		f(&strains[2], i, planar{g[1], g[0]})
	}
	return strains
}

// flexure is a mode in which a quadrilateral's field bends purely along one of its two midlines.
type flexure struct {
	// axis runs along the midline, from the centre to an edge.
	axis planar
	// strain is the one along the axis, at the edge on its side.
	strain shellStrain
}

// flexures reads the two modes of pure bending from the term in ξ·η of a quadrilateral's field. The weights of
// that term are Flanagan and Belytschko's (1981), which give nothing for a linear field on any shape.
func (s *Shell) flexures(f field) [2]flexure {
	c := s.corners
	taper := c[0].Add(c[2]).Scale(0.5)
	modes := [2]flexure{{axis: c[1].Add(c[2]).Scale(0.5)}, {axis: c[2].Add(c[3]).Scale(0.5)}}
	for i, hourglass := range [4]float64{0.25, -0.25, 0.25, -0.25} {
		weight := hourglass - taper.Dot(s.gradient(i))
		for j := range modes {
			m := &modes[j]
			f(&m.strain, i, m.axis.Scale(weight/m.axis.Dot(m.axis)))
		}
	}
	return modes
}

// inGlobalAxes returns a strain as weights on the DOFs of the nodes.
func (s *Shell) inGlobalAxes(local shellStrain) (global shellStrain) {
	for i, height := range s.heights {
		from, to := local[fe.DOF(i, fe.UX):], global[fe.DOF(i, fe.UX):]
		force := s.Axes.ToGlobal(fe.Vector(from))
		moment := s.Axes.ToGlobal(fe.Vector{
			from[fe.RX] + height*from[fe.UY], from[fe.RY] - height*from[fe.UX], from[fe.RZ],
		})
		copy(to, force[:])
		copy(to[fe.RX:], moment[:])
	}
	return global
}

// shellEnergy sums a shell's stiffness matrix, strain by strain.
type shellEnergy struct {
	*Shell
	matrix []float64
}

// add adds stiffness·m·mᵀ.
func (e *shellEnergy) add(stiffness float64, m shellStrain) {
	m = e.inGlobalAxes(m)
	weights := m[:len(e.corners)*fe.NodeDOFs]
	fe.AddOuter(e.matrix, stiffness, weights, weights)
}

// addPair adds the energy of two strains under a positive definite 2×2 stiffness, by completing the square.
func (e *shellEnergy) addPair(x, y shellStrain, xx, yy, xy float64) {
	x.addScaled(xy/xx, &y)
	e.add(xx, x)
	e.add(yy-xy*xy/xx, y)
}

// addPlane adds the energy of the strains xx, yy and xy over an area.
func (e *shellEnergy) addPlane(r planeStress, area float64, strains [3]shellStrain) {
	xx, yy, xy := r.confined()
	e.addPair(strains[0], strains[1], area*xx, area*yy, area*xy)
	e.add(area*r.shear, strains[2])
}

// addFlexures gives each mode the energy of a beam. On a rectangle that is what Wilson's incompatible modes
// (1973) give, and on a parallelogram Pian and Sumihara's assumed stresses (1984): pure bending is exact.
func (e *shellEnergy) addFlexures(r planeStress, modes [2]flexure) {
	for _, m := range modes {
		e.add(e.area/3*r.along(m.axis.Scale(1/m.axis.Length())), m.strain)
	}
}
