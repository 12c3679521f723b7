package element

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/internal/expect"
)

const shellModulus, shellPoisson, shellThickness = 1e6, 0.25, 0.01

var (
	plainSection = whole(shellModulus, shellPoisson, shellThickness)
	// slope holds the local axes of a shell that lies in no plane of the global ones.
	slope = fe.Axes{{0.6, 0.8, 0}, {-0.8 * 0.28, 0.6 * 0.28, 0.96}, {0.8 * 0.96, -0.6 * 0.96, 0.28}}

	shellShapes = map[string][]fe.Vector{
		"triangle":      {{0, 0}, {0.9, 0.2}, {0.2, 0.5}},
		"quadrilateral": {{0, 0}, {0.9, 0.1}, {0.7, 0.6}, {0.1, 0.4}},
		"warped":        {{0, 0}, {0.9, 0.1}, {0.7, 0.6, 0.06}, {0.1, 0.4}},
	}
)

func onSlope(points ...fe.Vector) (placed []fe.Vector) {
	for _, p := range points {
		placed = append(placed, slope.ToGlobal(p).Add(fe.Vector{30, -20, 10}))
	}
	return placed
}

// motion gives a point's translation and rotation in the axes of the slope.
type motion func(x, y float64) (translation, rotation fe.Vector)

func (f motion) global(at fe.Vector) [fe.NodeDOFs]float64 {
	translation, rotation := f(at[0], at[1])
	return fe.Wrench{Force: slope.ToGlobal(translation), Moment: slope.ToGlobal(rotation)}.Components()
}

// expectPatch moves the four outer nodes of MacNeal and Harder's patch, and checks that the
// inner ones follow the same field and that every shell has the same resultants.
func expectPatch(t *testing.T, section ShellSection, exact motion, want Resultants) {
	points := []fe.Vector{{0, 0}, {0.24, 0}, {0.24, 0.12}, {0, 0.12}, {0.04, 0.02}, {0.18, 0.03}, {0.16, 0.08}, {0.08, 0.08}}
	for _, c := range shellCuts {
		m := newShellMesh(t, section, c)
		m.Nodes = onSlope(points...)
		m.addCell(4, 5, 6, 7)
		var moved []float64
		for i := range 4 {
			m.addCell(i, (i+1)%4, 4+(i+1)%4, 4+i)
			m.Retain(i, fe.AllComponents...)
			movement := exact.global(points[i])
			moved = append(moved, movement[:]...)
		}
		condensed := m.condense()
		s := shellSolution{condensed.Numbering, condensed.Expand([][]float64{moved})[0]}
		for node, at := range points {
			got, want := s.at(node), exact.global(at)
			expect.Absolute(t, "movement, "+string(c), floats.Distance(got[:], want[:], 2), 0, 1e-10)
		}
		for _, placed := range m.Elements {
			got := s.resultants(placed)
			expect.Absolute(t, "N, "+string(c), floats.Distance(got.N[:], want.N[:], 2), 0, 1e-8)
			expect.Absolute(t, "M, "+string(c), floats.Distance(got.M[:], want.M[:], 2), 0, 1e-11)
			expect.Absolute(t, "V, "+string(c), floats.Distance(got.V[:], want.V[:], 2), 0, 1e-8)
		}
	}
}

func hooke(rigidity, xx, yy, xy float64) [3]float64 {
	const nu = shellPoisson
	rigidity *= shellModulus / (1 - nu*nu)
	return [3]float64{rigidity * (xx + nu*yy), rigidity * (yy + nu*xx), rigidity * (1 - nu) / 2 * xy}
}

func TestTheMembranePatch(t *testing.T) {
	expectPatch(t, NewShellSection(shellModulus, shellPoisson, shellThickness, 0.5, 1), func(x, y float64) (u, turn fe.Vector) {
		return fe.Vector{1e-3*x + 2e-3*y, 5e-4*x - 3e-3*y}, fe.Vector{0, 0, (5e-4 - 2e-3) / 2}
	}, Resultants{N: hooke(0.5*shellThickness, 1e-3, -3e-3, 2.5e-3)})
}

func TestTheBendingPatch(t *testing.T) {
	const xx, yy, xy = 1e-3, -2e-3, 3e-3
	expectPatch(t, NewShellSection(shellModulus, shellPoisson, shellThickness, 1, 0.25), func(x, y float64) (u, turn fe.Vector) {
		return fe.Vector{0, 0, -(xx*x*x + yy*y*y + xy*x*y) / 2}, fe.Vector{-(yy*y + xy*x/2), xx*x + xy*y/2}
	}, Resultants{M: hooke(0.25*shellThickness*shellThickness*shellThickness/12, xx, yy, xy)})
}

// A constant shear with no curvature is the limit of a plate that cannot bend. Its moments are not defined.
func TestTheShearPatch(t *testing.T) {
	section := plainSection
	section.bending = whole(1e9*shellModulus, shellPoisson, 1).bending
	rigidity := 5.0 / 6 * shellModulus / 2.5 * shellThickness
	for _, c := range shellCuts {
		m := newShellMesh(t, section, c).fill(3, 3, func(a, b float64) fe.Vector { return fe.Vector{a + a*(1-a)*b, b * (1 + a*(1-b)*a)} })
		for node := range m.Nodes {
			m.Fix(node, fe.UX, fe.UY, fe.RX, fe.RY, fe.RZ)
		}
		m.fixWhere(0, 0, fe.UZ)
		end := m.grid[3]
		for j := range end[1:] {
			half := fe.Wrench{Force: fe.Up.Scale((m.Nodes[end[j+1]][1] - m.Nodes[end[j]][1]) / 2)}
			m.load(end[j], half)
			m.load(end[j+1], half)
		}
		s := m.solve()
		for node, at := range m.Nodes {
			expect.Relative(t, "deflection, "+string(c), s.at(node)[fe.UZ], at[0]/rigidity, 1e-9)
		}
		for _, placed := range m.Elements {
			v := s.resultants(placed).V
			expect.Absolute(t, "V, "+string(c), math.Hypot(v[0]-1, v[1]), 0, 1e-9)
		}
	}
}

func TestPureBendingInThePlaneIsExactOnRectangles(t *testing.T) {
	for _, length := range []float64{0.1, 1, 20} {
		for _, c := range []cut{quadrilaterals, triangles} {
			m := newShellMesh(t, plainSection, c).fill(1, 1, func(a, b float64) fe.Vector { return fe.Vector{length * (a - 0.5), b - 0.5} })
			twice := 0.0
			for _, placed := range m.Elements {
				var u []float64
				for _, node := range placed.Nodes {
					x, y := m.Nodes[node][0], m.Nodes[node][1]
					u = append(u, -x*y, (x*x+shellPoisson*y*y)/2, 0, 0, 0, x)
				}
				twice += twiceTheEnergy(placed.Element, u)
			}
			expect.Relative(t, fmt.Sprint(c, ", length ", length), twice, shellModulus*shellThickness/12*length, 1e-9)
		}
	}
}

func twiceTheEnergy(e fe.Element, u []float64) float64 {
	v := mat.NewVecDense(len(u), u)
	return mat.Inner(v, mat.NewDense(len(u), len(u), e.Stiffness()), v)
}

func TestAShellHasExactlySixRigidBodyModes(t *testing.T) {
	for name, shape := range shellShapes {
		for _, section := range []ShellSection{plainSection, whole(shellModulus, shellPoisson, 2)} {
			corners := onSlope(shape...)
			k := mat.NewSymDense(fe.NodeDOFs*len(corners), shellOf(t, section, corners...).Stiffness())
			var eigen mat.EigenSym
			if !eigen.Factorize(k, false) {
				t.Fatal(name, ": no eigenvalues")
			}
			values := eigen.Values(nil)
			if largest := floats.Max(values); !(values[6] > 1e-8*largest) {
				t.Errorf("%s: the seventh eigenvalue is %g of the largest", name, values[6]/largest)
			}
			for component := range fe.NodeDOFs {
				var u []float64
				unit := fe.Global.Unit(component)
				for _, corner := range corners {
					moved := fe.Wrench{Force: unit.Force.Add(unit.Moment.Cross(corner)), Moment: unit.Moment}.Components()
					u = append(u, moved[:]...)
				}
				var forces mat.VecDense
				forces.MulVec(k, mat.NewVecDense(len(u), u))
				expect.Absolute(t, name+": forces of a rigid motion", forces.Norm(2), 0, 1e-12*floats.Max(values))
			}
		}
	}
}

func TestAShellDependsNeitherOnItsNumberingNorOnItsOrientation(t *testing.T) {
	// energy takes the corners in an order, and turns both them and an irregular field into some axes.
	energy := func(shape []fe.Vector, order []int, axes fe.Axes) float64 {
		var corners []fe.Vector
		var u []float64
		for _, i := range order {
			at := float64(i + 1)
			moved := fe.Wrench{
				Force:  axes.ToGlobal(fe.Vector{math.Sin(at), math.Sin(2 * at), math.Sin(3 * at)}),
				Moment: axes.ToGlobal(fe.Vector{math.Sin(4 * at), math.Sin(5 * at), math.Sin(6 * at)}),
			}.Components()
			corners, u = append(corners, axes.ToGlobal(shape[i])), append(u, moved[:]...)
		}
		return twiceTheEnergy(shellOf(t, whole(shellModulus, shellPoisson, 0.3), corners...), u)
	}
	for name, shape := range shellShapes {
		order := []int{0, 1, 2, 3}[:len(shape)]
		want := energy(shape, order, fe.Global)
		for range 2 {
			for range order {
				order = append(order[1:], order[0])
				for _, axes := range []fe.Axes{fe.Global, slope, {slope[1], slope[2], slope[0]}, {{0.6, 0.8}, {-0.8, 0.6}, fe.Up}} {
					expect.Relative(t, fmt.Sprint(name, order), energy(shape, order, axes), want, 1e-11)
				}
			}
			slices.Reverse(order)
		}
	}
}

func TestAShellWithoutBendingResistsNothingOutOfItsPlane(t *testing.T) {
	for _, name := range []string{"triangle", "quadrilateral"} {
		s := shellOf(t, NewShellSection(shellModulus, shellPoisson, shellThickness, 1, 0), shellShapes[name]...)
		size := fe.NodeDOFs * len(shellShapes[name])
		k := s.Stiffness()
		for row := range size {
			inPlane := slices.Contains([]int{fe.UX, fe.UY, fe.RZ}, row%fe.NodeDOFs)
			if norm := floats.Norm(k[row*size:][:size], 1); inPlane && !(norm > 0) || !inPlane && norm != 0 {
				t.Errorf("%s: row %d has the norm %g", name, row, norm)
			}
		}
		r := s.Resultants([fe.NodeDOFs]float64{1, 1, 1, 1, 1, 1})
		if r.M != [3]float64{} || r.V != [2]float64{} {
			t.Errorf("%s: got %+v", name, r)
		}
	}
}

func TestTheCornersAreasKeepTheTotalAndTheCentroid(t *testing.T) {
	// A 2 × 2 square, and beside it a triangle of base 3.
	corners := []fe.Vector{{0, 0}, {5, 0}, {2, 2}, {0, 2}}
	var total float64
	var moment fe.Vector
	for i, area := range shellOf(t, plainSection, onSlope(corners...)...).Areas() {
		total, moment = total+area, moment.Add(corners[i].Scale(area))
	}
	expect.Relative(t, "area", total, 4+3, 1e-12)
	expect.Relative(t, "∫x dA", moment[0], 4*1+3*3, 1e-12)
	expect.Relative(t, "∫y dA", moment[1], 4*1+3*2.0/3, 1e-12)
	for _, area := range shellOf(t, plainSection, corners[1:]...).Areas() {
		expect.Relative(t, "a third of a triangle", area, 2.0/3, 1e-12)
	}
}

func TestUnusableShapesAreRefused(t *testing.T) {
	for name, c := range map[string]struct {
		corners []fe.Vector
		want    error
	}{
		"two corners":          {[]fe.Vector{{0, 0}, {1, 0}}, ErrDegenerate},
		"five corners":         {[]fe.Vector{{0, 0}, {1, 0}, {2, 1}, {1, 2}, {0, 1}}, ErrDegenerate},
		"a line":               {[]fe.Vector{{0, 0}, {1, 1, 1}, {3, 3, 3}}, ErrDegenerate},
		"a sliver":             {[]fe.Vector{{0, 0}, {1, 0}, {0.5, 1e-8}}, ErrDegenerate},
		"a repeated corner":    {[]fe.Vector{{0, 0}, {1, 0}, {1, 1}, {1, 1}}, ErrDegenerate},
		"a straight corner":    {[]fe.Vector{{0, 0}, {1, 0}, {2, 0}, {1, 1}}, ErrDegenerate},
		"a re-entrant one":     {[]fe.Vector{{0, 0}, {2, 0}, {0.5, 0.5}, {0, 2}}, ErrDegenerate},
		"crossed edges":        {[]fe.Vector{{0, 0}, {2, 0}, {0, 1}, {1, 1}}, ErrDegenerate},
		"not a number":         {[]fe.Vector{{0, 0}, {1, 0}, {0, math.NaN()}}, ErrDegenerate},
		"infinite":             {[]fe.Vector{{0, 0}, {1, 0}, {0, math.Inf(1)}}, ErrDegenerate},
		"badly warped":         {[]fe.Vector{{0, 0}, {1, 0}, {1, 1, 0.3}, {0, 1}}, ErrWarped},
		"long and thin":        {[]fe.Vector{{0, 0}, {10, 0}, {10, 0.01}, {0, 0.01}}, nil},
		"a strip, on its side": {[]fe.Vector{{0, 0}, {10, 0}, {10, 0.1, 0.3}, {0, 0.1}}, ErrWarped},
	} {
		if _, err := NewShell(c.corners, plainSection); !errors.Is(err, c.want) {
			t.Errorf("%s: got the error %v, want %v", name, err, c.want)
		}
	}
}
