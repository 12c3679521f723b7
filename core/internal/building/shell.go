package building

import "math"

// A pattern weighs a panel's four corners.
type pattern [4]float64

var (
	mean       = pattern{0.25, 0.25, 0.25, 0.25}
	rightwards = pattern{-0.25, 0.25, 0.25, -0.25}
	upwards    = pattern{-0.25, -0.25, 0.25, 0.25}
	hourglass  = pattern{0.25, -0.25, 0.25, -0.25}
)

// term is a panel's translations or rotations along a direction, summed with a pattern and a weight.
type term struct {
	pattern   pattern
	kind      int
	direction Vector
	weight    float64
}

func panelStrain(terms ...term) strain {
	s := make(strain, len(mean)*JointFreedoms)
	for _, t := range terms {
		for corner, share := range t.pattern {
			s.add(corner, t.kind, t.direction, t.weight*share)
		}
	}
	return s
}

// stiffness returns the panel's matrix on the freedoms of its four joints, in global axes.
// On a rectangle the energy splits into separate modes, so nothing is integrated numerically.
func (p *Plate) stiffness() []float64 {
	size := len(mean) * JointFreedoms
	k := make([]float64, size*size)
	p.addMembrane(k)
	p.addBending(k)
	return k
}

// addPlane adds the energy of a field of plane stress: the membrane's
// displacements, or the plate's rotations. It is Wilson's element with its
// incompatible modes condensed, and is exact in pure bending.
func (p *Plate) addPlane(k []float64, kind int, across, upright Vector, modulusAcross, modulusUp, modulusShear float64) {
	area, perWidth, perHeight, poisson := p.Width*p.Height, 2/p.Width, 2/p.Height, p.Material.Poisson
	stretchAcross := panelStrain(term{rightwards, kind, across, perWidth})
	stretchUp := panelStrain(term{upwards, kind, upright, perHeight})
	confined := area / (1 - poisson*poisson)
	addCoupled(k, stretchAcross, stretchUp, confined*modulusAcross, confined*modulusUp, confined*poisson*math.Sqrt(modulusAcross*modulusUp))

	shear := panelStrain(term{upwards, kind, across, perHeight}, term{rightwards, kind, upright, perWidth})
	addEnergy(k, area*modulusShear, shear, shear)

	bendAcross, bendUp := panelStrain(term{hourglass, kind, across, perWidth}), panelStrain(term{hourglass, kind, upright, perHeight})
	addCoupled(k, bendAcross, bendUp, area*modulusAcross/3, area*modulusUp/3, 0)
}

func (p *Plate) addMembrane(k []float64) {
	along, e, g, t := level(p.Along), p.Material.E, shearModulus(p.Material), p.Thickness
	give := 1 / g
	if p.Depth > 0 {
		// The bending that a constant curvature misses over the panel's height, as shear (MacNeal's residual flexibility).
		give += p.Height * p.Height / (e * p.Cracking * p.Depth * p.Depth)
	}
	p.addPlane(k, translations, along, up, e*t, e*t*p.Cracking, t/give)

	// A light spring makes each corner turn with the panel. Frames are held by a [Tie] instead.
	const drilling = 1e-4
	for corner := range mean {
		slip := panelStrain(term{rightwards, translations, up, -1 / p.Width}, term{upwards, translations, along, 1 / p.Height})
		slip.add(corner, rotations, along.Cross(up), 1)
		addEnergy(k, drilling*g*t*p.Width*p.Height, slip, slip)
	}
}

// addBending adds a Mindlin plate with the assumed shear strains of MITC4.
func (p *Plate) addBending(k []float64) {
	const shearFactor = 5.0 / 6
	along, g, t := level(p.Along), shearModulus(p.Material), p.Thickness
	normal, area, inertia := along.Cross(up), p.Width*p.Height, p.Cracking*t*t*t/12
	rigidity := p.Material.E * inertia
	tiltAcross, tiltUp := up, along.Scale(-1)
	p.addPlane(k, rotations, tiltAcross, tiltUp, rigidity, rigidity, g*inertia)

	transverse := func(slope, other pattern, tilt Vector, length float64) {
		uniform := panelStrain(term{slope, translations, normal, 2 / length}, term{mean, rotations, tilt, 1})
		// The residual flexibility makes a strip of panels exact for a linear moment.
		addEnergy(k, area/(1/(shearFactor*g*t)+length*length/(12*rigidity)), uniform, uniform)
		varying := panelStrain(term{hourglass, translations, normal, 2 / length}, term{other, rotations, tilt, 1})
		addEnergy(k, area*shearFactor*g*t/3, varying, varying)
	}
	transverse(rightwards, upwards, tiltAcross, p.Width)
	transverse(upwards, rightwards, tiltUp, p.Height)
}
