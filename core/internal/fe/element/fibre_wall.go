package element

import "github.com/deriva-sismo/deriva/core/internal/fe"

// Fibres is a slice of a section, whose strain is linear between its two edges. Tension is positive.
type Fibres interface {
	// Respond returns the forces on the edges, and their slopes against the edges' strains:
	// the first diagonal entry, the coupling and the second diagonal entry.
	Respond(strains [2]float64) (forces [2]float64, stiffness [3]float64)
	// Commit is as in [fe.Inelastic].
	Commit(strains [2]float64) (weakened bool)
}

// FibreWall is an upright rectangle of a wall that yields in its plane: vertical fibres on an elastic
// spring in shear. It is the multiple-vertical-line element of Vulcano, Bertero and Colotti (1988).
//
// Its first four nodes are the corners, in the order of a [WallPanel]'s, of which it feels only UZ. Two more
// follow, whose UX is the movement along the wall of its bottom and of its top. Its deformations are
// the stretch of its two upright edges, and the slip of its top.
type FibreWall struct {
	fibres              Fibres
	width, height, kink float64
	shear               float64
	elastic, stiffness  [3]float64
	strains, forces     [2]float64
	slip                float64
}

// NewFibreWall returns the element with the size and the shear stiffness of a panel. The fibres
// carry the moment at the level where it kinks, a share of its height.
// Without a width it is a bar of fibres, and needs only its corners.
func NewFibreWall(p *WallPanel, fibres Fibres, kink float64) *FibreWall {
	w := &FibreWall{fibres: fibres, width: p.Width, height: p.Height, kink: kink}
	if p.Width > 0 {
		w.shear = p.shearRigidity() * p.Width / p.Height
	}
	_, w.elastic = fibres.Respond([2]float64{})
	return w
}

// Deformations implements [fe.Inelastic].
func (w *FibreWall) Deformations() []fe.Strain {
	const nodes, bottom, top = 6, 4, 5
	left, right, slip := fe.NewStrain(nodes), fe.NewStrain(nodes), fe.NewStrain(nodes)
	left[fe.DOF(0, fe.UZ)], left[fe.DOF(3, fe.UZ)] = -1, 1
	right[fe.DOF(1, fe.UZ)], right[fe.DOF(2, fe.UZ)] = -1, 1
	if w.width > 0 {
		slip[fe.DOF(bottom, fe.UX)], slip[fe.DOF(top, fe.UX)] = -1, 1
		for corner, tilt := range [4]float64{-w.kink, w.kink, 1 - w.kink, w.kink - 1} {
			slip[fe.DOF(corner, fe.UZ)] = tilt * w.height / w.width
		}
	}
	return []fe.Strain{left, right, slip}
}

// Respond implements [fe.Inelastic].
func (w *FibreWall) Respond(v, q *fe.Basic) {
	w.strains, w.slip = [2]float64{v[0] / w.height, v[1] / w.height}, v[2]
	w.forces, w.stiffness = w.fibres.Respond(w.strains)
	q[0], q[1], q[2] = w.forces[0], w.forces[1], w.Shear()
}

// Tension returns the axial force at the last response.
func (w *FibreWall) Tension() float64 { return w.forces[0] + w.forces[1] }

// Shear returns the one at the last response.
func (w *FibreWall) Shear() float64 { return w.shear * w.slip }

// Tangent implements [fe.Inelastic].
func (w *FibreWall) Tangent(k *fe.BasicMatrix, share float64) {
	entry := func(i int) float64 { return (w.stiffness[i] + share*w.elastic[i]) / w.height }
	k[0][0], k[0][1], k[1][0], k[1][1], k[2][2] = entry(0), entry(1), entry(1), entry(2), w.shear
}

// IsElastic implements [fe.Inelastic].
func (*FibreWall) IsElastic() bool { return false }

// Commit implements [fe.Inelastic].
func (w *FibreWall) Commit() bool { return w.fibres.Commit(w.strains) }
