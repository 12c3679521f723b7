package element

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/fe"
)

// WallPanel is an upright rectangle of a wall. Its four nodes go along the bottom and back along the top.
//
// In its plane it is the element with incompatible modes of Wilson, Taylor, Doherty and Ghaboussi (1973), which is
// exact in pure bending. Out of it, it is a Mindlin plate with the assumed shear strains of MITC4 (Bathe and Dvorkin,
// 1985). Both take the residual bending flexibility of MacNeal (A simple quadrilateral shell element, 1978).
// On a rectangle the energy splits into separate modes, so nothing is integrated numerically.
type WallPanel struct {
	// Along is the unit vector of its bottom side.
	Along                    fe.Vector
	Width, Height, Thickness float64
	E, Poisson               float64
	// Cracking scales the vertical and the out-of-plane stiffness.
	Cracking float64
	// Depth, if not zero, is the length of a plain wall that bends as the one that the panel is part of.
	Depth float64
}

// A panelMode weighs a panel's four corners.
type panelMode [4]float64

var (
	uniformMode    = panelMode{0.25, 0.25, 0.25, 0.25}
	rightwardsMode = panelMode{-0.25, 0.25, 0.25, -0.25}
	upwardsMode    = panelMode{-0.25, -0.25, 0.25, 0.25}
	hourglassMode  = panelMode{0.25, -0.25, 0.25, -0.25}
)

// panelTerm is a panel's translations (fe.UX) or rotations (fe.RX) along a direction, summed with a mode and a weight.
type panelTerm struct {
	mode      panelMode
	first     int
	direction fe.Vector
	weight    float64
}

func panelStrain(terms ...panelTerm) fe.Strain {
	s := fe.NewStrain(len(panelMode{}))
	for _, t := range terms {
		for corner, share := range t.mode {
			s.Add(corner, t.first, t.direction, t.weight*share)
		}
	}
	return s
}

// Stiffness implements [fe.Element].
func (p *WallPanel) Stiffness() []float64 {
	k := newMatrix(len(panelMode{}))
	p.addMembrane(k)
	p.addBending(k)
	return k
}

func (p *WallPanel) shearModulus() float64 { return p.E / (2 * (1 + p.Poisson)) }

// shearRigidity returns G·t in the panel's plane, softened by the bending that a constant curvature misses.
func (p *WallPanel) shearRigidity() float64 {
	flexibility := 1 / p.shearModulus()
	if p.Depth > 0 {
		flexibility += p.Height * p.Height / (p.E * p.Cracking * p.Depth * p.Depth)
	}
	return p.Thickness / flexibility
}

// addPlane adds the energy of a field of plane stress: the membrane's displacements, or the plate's rotations.
// The field has the components x and y, with the moduli ex and ey, and g in shear.
func (p *WallPanel) addPlane(k []float64, first int, x, y fe.Vector, ex, ey, g float64) {
	area, perWidth, perHeight := p.Width*p.Height, 2/p.Width, 2/p.Height
	add := func(stiffness float64, terms ...panelTerm) fe.Strain {
		strain := panelStrain(terms...)
		fe.AddOuter(k, stiffness, strain, strain)
		return strain
	}
	confined := area / (1 - p.Poisson*p.Poisson)
	stretchX := add(confined*ex, panelTerm{rightwardsMode, first, x, perWidth})
	stretchY := add(confined*ey, panelTerm{upwardsMode, first, y, perHeight})
	coupling := confined * p.Poisson * math.Sqrt(ex*ey)
	fe.AddOuter(k, coupling, stretchX, stretchY)
	fe.AddOuter(k, coupling, stretchY, stretchX)

	add(area*g, panelTerm{upwardsMode, first, x, perHeight}, panelTerm{rightwardsMode, first, y, perWidth})
	add(area*ex/3, panelTerm{hourglassMode, first, x, perWidth})
	add(area*ey/3, panelTerm{hourglassMode, first, y, perHeight})
}

func (p *WallPanel) addMembrane(k []float64) {
	membrane := p.E * p.Thickness
	p.addPlane(k, fe.UX, p.Along, fe.Up, membrane, membrane*p.Cracking, p.shearRigidity())

	// A light spring makes each corner turn with the panel. It is too light to hold a frame.
	const drilling = 1e-4
	for corner := range uniformMode {
		slip := panelStrain(
			panelTerm{rightwardsMode, fe.UX, fe.Up, -1 / p.Width}, panelTerm{upwardsMode, fe.UX, p.Along, 1 / p.Height})
		slip.Add(corner, fe.RX, p.Along.Cross(fe.Up), 1)
		fe.AddOuter(k, drilling*p.shearModulus()*p.Thickness*p.Width*p.Height, slip, slip)
	}
}

func (p *WallPanel) addBending(k []float64) {
	const shearFactor = 5.0 / 6
	g, t := p.shearModulus(), p.Thickness
	normal, area, inertia := p.Along.Cross(fe.Up), p.Width*p.Height, p.Cracking*t*t*t/12
	rigidity := p.E * inertia
	tiltAcross, tiltUp := fe.Up, p.Along.Scale(-1)
	p.addPlane(k, fe.RX, tiltAcross, tiltUp, rigidity, rigidity, g*inertia)

	transverse := func(slope, other panelMode, tilt fe.Vector, length float64) {
		uniform := panelStrain(panelTerm{slope, fe.UX, normal, 2 / length}, panelTerm{uniformMode, fe.RX, tilt, 1})
		// The residual flexibility makes a strip of panels exact for a linear moment.
		fe.AddOuter(k, area/(1/(shearFactor*g*t)+length*length/(12*rigidity)), uniform, uniform)
		varying := panelStrain(panelTerm{hourglassMode, fe.UX, normal, 2 / length}, panelTerm{other, fe.RX, tilt, 1})
		fe.AddOuter(k, area*shearFactor*g*t/3, varying, varying)
	}
	transverse(rightwardsMode, upwardsMode, tiltAcross, p.Width)
	transverse(upwardsMode, rightwardsMode, tiltUp, p.Height)
}
