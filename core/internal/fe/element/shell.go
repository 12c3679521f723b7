package element

import (
	"errors"
	"math"

	"github.com/deriva-sismo/deriva/core/internal/fe"
)

// Shapes that a [Shell] cannot take.
var (
	ErrDegenerate = errors.New("element: a shell must be a triangle or a convex quadrilateral, and not a sliver")
	ErrWarped     = errors.New("element: a shell's corners are too far from one plane")
)

const (
	// leastCorner bounds the cross product of the two edges at a corner, over the square of the longest edge.
	leastCorner = 1e-6
	// mostWarp bounds a corner's distance from the mean plane, over the shell's width. A square then folds by 16°.
	mostWarp = 0.05
)

// Shell is a flat triangle or quadrilateral with six DOFs at each corner: a membrane with drilling rotations,
// and a Mindlin plate. It does not depend on where it is, so equal shells can share one.
//
// Its energy is that of its mean strains, which follow from the movement of its edges alone, plus that of higher
// modes, which vanish under any constant strain (Bergan and Nygård's free formulation, 1984). Both shapes move
// their edges alike, so any mesh of them passes the patch tests.
type Shell struct {
	// Axes are the local x, y and z. The corners run anticlockwise about z. Local x is level and y runs up
	// the slope; on a level shell, x is the global one.
	Axes fe.Axes

	section ShellSection
	corners []planar   // on the mean plane, from their mean
	heights [4]float64 // of the nodes above that plane, to which rigid arms join them
	area    float64
	inWall  bool // as a [WallPanel]
}

// NewShell returns the shell with three or four corners, given in order round it.
func NewShell(corners []fe.Vector, section ShellSection) (*Shell, error) {
	n := len(corners)
	if n != 3 && n != 4 {
		return nil, ErrDegenerate
	}
	normal := corners[2].Sub(corners[0]).Cross(corners[n-1].Sub(corners[1]))
	s := &Shell{Axes: shellAxes(normal.Unit()), section: section, area: normal.Length() / 2}
	var mean fe.Vector
	for _, corner := range corners {
		mean = mean.Add(corner.Sub(corners[0]).Scale(1 / float64(n)))
	}
	for i, corner := range corners {
		at := s.Axes.ToLocal(corner.Sub(corners[0]).Sub(mean))
		s.corners, s.heights[i] = append(s.corners, planar{at[0], at[1]}), at[2]
	}
	longest := 0.0
	for i := range n {
		longest = max(longest, s.edge(i).Length())
	}
	for i := range n {
		if !(s.edge(i).Cross(s.edge(i+1)) > leastCorner*longest*longest) { // written so that NaN fails too
			return nil, ErrDegenerate
		}
	}
	if math.Abs(s.heights[0]) > mostWarp*s.area/longest {
		return nil, ErrWarped
	}
	return s, nil
}

func shellAxes(normal fe.Vector) fe.Axes {
	const level = 1e-3 // the slope below which a shell is taken as level
	x := fe.Up.Cross(normal)
	if x.Length() < level {
		x = fe.Global[0].Sub(normal.Scale(normal[0]))
	}
	x = x.Unit()
	return fe.Axes{x, normal.Cross(x), normal}
}

// Stiffness implements [fe.Element].
func (s *Shell) Stiffness() []float64 {
	e := &shellEnergy{s, newMatrix(len(s.corners))}
	if s.section.membrane.x > 0 {
		e.addMembrane()
	}
	if s.section.bending.x > 0 {
		e.addPlate()
	}
	return e.matrix
}

// Areas returns ∫Nᵢ dA for each corner's linear or bilinear shape function. Times a pressure along local z, or any
// other uniform load, they are its consistent nodal forces. Times a mass per area, they are the lumped masses.
func (s *Shell) Areas() []float64 {
	areas := make([]float64, len(s.corners))
	for i := range areas {
		areas[i] = (s.area + s.edge(i+len(areas)-1).Cross(s.edge(i))/2) / 6
	}
	return areas
}

// Resultants are a shell's forces and moments per unit length, in its local axes.
type Resultants struct {
	// N is ∫σ dz and M is ∫σ·z dz, for xx, yy and xy. A positive moment stretches the face on the side of +z.
	N, M [3]float64
	// V is ∫τ dz, for xz and yz, so that Vx = ∂Mxx/∂x + ∂Mxy/∂y.
	V [2]float64
}

// Resultants returns the means over the shell, which are most accurate at its centre,
// given the movement of each corner in global axes.
func (s *Shell) Resultants(movements ...[fe.NodeDOFs]float64) Resultants {
	read := func(measure shellStrain) (value float64) {
		measure = s.inGlobalAxes(measure)
		for i, movement := range movements {
			for component, u := range movement {
				value += measure[fe.DOF(i, component)] * u
			}
		}
		return value
	}
	stresses := func(r planeStress, strains [3]shellStrain) [3]float64 {
		xx, yy, xy := r.confined()
		x, y := read(strains[0]), read(strains[1])
		return [3]float64{xx*x + xy*y, xy*x + yy*y, r.shear * read(strains[2])}
	}
	r := Resultants{N: stresses(s.section.membrane, s.membraneStrains())}
	if s.section.bending.x > 0 {
		xx, yy, xy := s.shearRigidity()
		shear := s.meanShear()
		x, y := read(shear[0]), read(shear[1])
		r.M, r.V = stresses(s.section.bending, s.meanStrains(tilts)), [2]float64{xx*x + xy*y, xy*x + yy*y}
	}
	return r
}

// corner returns a corner's place, counting round and round.
func (s *Shell) corner(i int) planar { return s.corners[i%len(s.corners)] }

// edge returns the vector from a corner to the next.
func (s *Shell) edge(i int) planar { return s.corner(i + 1).Sub(s.corner(i)) }

// gradient returns the mean gradient of a corner's shape function, which is ∮Nᵢ·n ds over the area.
func (s *Shell) gradient(i int) planar {
	return outward(s.corner(i + 1).Sub(s.corner(i + len(s.corners) - 1))).Scale(0.5 / s.area)
}

// outward returns an edge's outer normal, as long as the edge.
func outward(edge planar) planar { return planar{edge[1], -edge[0]} }
