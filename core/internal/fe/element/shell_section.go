package element

import "math"

// shearFactor is Reissner's, on the transverse shear of a homogeneous plate.
const shearFactor = 5.0 / 6

// ShellSection is what a shell's material and thickness give it, per unit width and in its local axes.
// A shell without bending resists no movement out of its plane, and one without a membrane none in it:
// something else must hold those DOFs.
type ShellSection struct {
	// membrane is E·t and G·t. bending is E·t³/12 and G·t³/12.
	membrane, bending planeStress
	// shear is the transverse rigidity, shearFactor·G·t.
	shear float64
}

// NewShellSection returns an isotropic section, with one factor on its membrane and another on its bending and shear.
func NewShellSection(modulus, poisson, thickness, membrane, bending float64) ShellSection {
	isotropic := func(rigidity float64) planeStress {
		return planeStress{x: rigidity, y: rigidity, shear: rigidity / (2 * (1 + poisson)), poisson: poisson}
	}
	axial := modulus * thickness
	return ShellSection{
		membrane: isotropic(membrane * axial),
		bending:  isotropic(bending * axial * thickness * thickness / 12),
		shear:    shearFactor * isotropic(bending*axial).shear,
	}
}

// planeStress is an orthotropic law, in which x and y are the rigidities under a stress along that axis alone.
type planeStress struct {
	x, y, shear float64
	// poisson is the geometric mean of the two Poisson ratios.
	poisson float64
}

// confined returns the matrix from the two direct strains to their stresses.
func (r planeStress) confined() (xx, yy, xy float64) {
	factor := 1 / (1 - r.poisson*r.poisson)
	return factor * r.x, factor * r.y, factor * r.poisson * math.Sqrt(r.x*r.y)
}

// along returns the rigidity under a stress along one unit vector alone.
func (r planeStress) along(unit planar) float64 {
	xx, yy := unit[0]*unit[0], unit[1]*unit[1]
	return 1 / (xx*xx/r.x + yy*yy/r.y + xx*yy*(1/r.shear-2*r.poisson/math.Sqrt(r.x*r.y)))
}
