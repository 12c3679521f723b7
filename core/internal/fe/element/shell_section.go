package element

import "math"

// ShellSection is what a shell's material and thickness give it, per unit width and in its local axes.
// A shell without bending resists no movement out of its plane, and one without a membrane none in it:
// something else must hold those DOFs.
type ShellSection struct {
	// Membrane is E·t and G·t. Bending is E·t³/12 and G·t³/12.
	Membrane, Bending PlaneStress
	// Shear is the transverse rigidity, (5/6)·G·t.
	Shear float64
	// WallPanel is for the rectangles of a wall, where a tie and not the mesh says how firmly a frame is held. Their
	// drilling rotations strain nothing but a light spring. Their varying shear is MITC4's, unrelaxed, so the V
	// of their [Resultants] falls short where they are thin: read it from the nodal forces.
	WallPanel bool
}

// NewShellSection returns an isotropic section, with one factor on its membrane and another on its bending and shear.
func NewShellSection(modulus, poisson, thickness, membrane, bending float64) ShellSection {
	isotropic := func(rigidity float64) PlaneStress {
		return PlaneStress{X: rigidity, Y: rigidity, Shear: rigidity / (2 * (1 + poisson)), Poisson: poisson}
	}
	axial := modulus * thickness
	return ShellSection{
		Membrane: isotropic(membrane * axial),
		Bending:  isotropic(bending * axial * thickness * thickness / 12),
		Shear:    5.0 / 6 * isotropic(bending*axial).Shear,
	}
}

// PlaneStress is an orthotropic law of plane stress. X and Y are the rigidities under a stress along that axis alone.
type PlaneStress struct {
	X, Y, Shear float64
	// Poisson is the geometric mean of the two ratios.
	Poisson float64
}

// confined returns the matrix from the two direct strains to their stresses.
func (r PlaneStress) confined() (xx, yy, xy float64) {
	factor := 1 / (1 - r.Poisson*r.Poisson)
	return factor * r.X, factor * r.Y, factor * r.Poisson * math.Sqrt(r.X*r.Y)
}

// along returns the rigidity under a stress along one unit vector alone.
func (r PlaneStress) along(unit planar) float64 {
	xx, yy := unit[0]*unit[0], unit[1]*unit[1]
	return 1 / (xx*xx/r.X + yy*yy/r.Y + xx*yy*(1/r.Shear-2*r.Poisson/math.Sqrt(r.X*r.Y)))
}
