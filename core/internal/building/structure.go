package building

import (
	"errors"
	"sync"

	"gonum.org/v1/gonum/mat"

	"github.com/deriva-sismo/deriva/core/internal/sparse"
	"github.com/deriva-sismo/deriva/core/model"
)

// Base is a rigid body of the foundation, at z = 0.
type Base struct {
	Centre model.Point
	// Carries reports whether a point of the base stands on the body.
	Carries func(model.Point) bool
}

// Structure is a mesh whose stiffness has been factorised. The mesh of a storey
// model has only its floors. It is safe for concurrent use.
type Structure struct {
	*Mesh
	// Stiffness has three freedoms for each floor, bottom first (x, y and the turn
	// about z, at the origin), then six for each body. The soil's springs are not in it.
	Stiffness *mat.SymDense
	// Loose holds, for each floor, the ends of columns and walls that its diaphragm does not hold.
	Loose [][]LooseJoint

	links         []link
	inner, kept   int
	factor        *sparse.Factor
	barMatrices   map[*Bar][]float64
	plateMatrices map[*Plate][]float64
	loads         func() [2]*LoadCase
}

// Build assembles and condenses a project's structure, on the bodies of a
// foundation or, without any, on a fixed base. The project must not change afterwards.
func Build(p *model.Project, bases []Base) (*Structure, error) { return BuildCracked(p, bases, nil) }

// BuildCracked is [Build] with a factor of stiffness for each member.
func BuildCracked(p *model.Project, bases []Base, cracking Cracking) (*Structure, error) {
	if p.IsStoreyModel() {
		return storeyModel(p, bases), nil
	}
	mesh, err := NewMesh(p, cracking)
	if err != nil {
		return nil, err
	}
	s, err := assemble(mesh, bases, map[Plate][]float64{})
	if err != nil {
		return nil, err
	}
	s.Stiffness, s.Loose = s.factor.Condensed(), s.looseJoints()
	return s, nil
}

// assemble factorises a mesh. It takes the panels' matrices from those that are known, and adds the rest to them.
func assemble(mesh *Mesh, bases []Base, known map[Plate][]float64) (s *Structure, err error) {
	s = &Structure{Mesh: mesh, barMatrices: map[*Bar][]float64{}, plateMatrices: map[*Plate][]float64{}}
	s.loads = sync.OnceValue(func() [2]*LoadCase {
		dead, live := mesh.Loads()
		return [2]*LoadCase{dead, live}
	})
	if err := s.numberFreedoms(bases); err != nil {
		return nil, err
	}
	for _, e := range s.Elements {
		if s.barMatrices[e.Bar] == nil {
			s.barMatrices[e.Bar] = e.stiffness()
		}
	}
	for _, panel := range s.Panels {
		if s.plateMatrices[panel.Plate] == nil {
			if known[*panel.Plate] == nil {
				known[*panel.Plate] = panel.stiffness()
			}
			s.plateMatrices[panel.Plate] = known[*panel.Plate]
		}
	}
	s.factor, err = s.factorise(!mesh.Project.IgnoreInfill)
	return s, err
}

// assembler adds elements to the equations.
type assembler struct {
	*Structure
	matrix   *sparse.Matrix
	freedoms []int
	block    []float64
}

func (a *assembler) add(joints []int, k []float64) {
	a.freedoms, a.block = a.freedoms[:0], append(a.block[:0], k...)
	for i, joint := range joints {
		a.freedoms = append(a.freedoms, a.links[joint].freedoms[:]...)
		a.links[joint].transform(a.block, JointFreedoms*len(joints), JointFreedoms*i)
	}
	a.matrix.Add(a.freedoms, a.block)
}

// addHeldBeam adds a beam that a diaphragm holds at both ends, and so only bends vertically and twists.
func (a *assembler) addHeldBeam(joints [2]int, k []float64) {
	a.freedoms = a.freedoms[:0]
	for _, joint := range joints {
		own := &a.links[joint].freedoms
		a.freedoms = append(a.freedoms, -1, -1, own[AlongZ], own[AboutX], own[AboutY], -1)
	}
	a.matrix.Add(a.freedoms, k)
}

func (s *Structure) factorise(struts bool) (*sparse.Factor, error) {
	a := &assembler{Structure: s, matrix: sparse.NewMatrix(s.inner, s.kept)}
	for i := range s.Elements {
		e := &s.Elements[i]
		switch from, to := &s.Joints[e.Joints[0]], &s.Joints[e.Joints[1]]; {
		case e.Strut && !struts:
		case from.Held && to.Held && from.Level == to.Level:
			a.addHeldBeam(e.Joints, s.barMatrices[e.Bar])
		default:
			a.add(e.Joints[:], s.barMatrices[e.Bar])
		}
	}
	for i := range s.Panels {
		a.add(s.Panels[i].Joints[:], s.plateMatrices[s.Panels[i].Plate])
	}
	for _, tie := range s.Ties {
		a.add([]int{tie.Joint, tie.Chord[0], tie.Chord[1]}, tie.stiffness(s.Joints))
	}
	a.holdIdleRotations()
	factor, err := a.matrix.Factor()
	return factor, s.explain(err)
}

func (s *Structure) explain(err error) error {
	if pivot, ok := errors.AsType[*sparse.PivotError](err); ok {
		return s.mechanism(pivot.Freedom)
	} else if errors.Is(err, sparse.ErrTooLarge) {
		return TooLarge.At(model.Place{})
	}
	return err
}

// holdIdleRotations gives a spring to the rotations that no element feels, at a
// joint of pins alone. They move nothing, so they are no mechanism.
func (a *assembler) holdIdleRotations() {
	stiff, felt := make([]bool, len(a.Joints)), map[int][]Vector{}
	for _, panel := range a.Panels {
		for _, joint := range panel.Joints {
			stiff[joint] = true
		}
	}
	for _, e := range a.Elements {
		for end, joint := range e.Joints {
			switch {
			case e.Pinned[end] && e.Column:
				felt[joint] = append(felt[joint], e.Axes[0])
			case e.Pinned[end]:
				felt[joint] = append(felt[joint], e.Axes[0], e.Axes[2])
			case !e.Truss:
				stiff[joint] = true
			}
		}
	}
	for joint := range a.Joints {
		if stiff[joint] || a.Joints[joint].Level == 0 {
			continue
		}
		if a.Joints[joint].Held {
			felt[joint] = append(felt[joint], up)
		}
		k := make([]float64, JointFreedoms*JointFreedoms)
		for _, axis := range squareTo(felt[joint]) {
			turn := make(strain, JointFreedoms)
			turn.add(0, rotations, axis, 1)
			addEnergy(k, 1, turn, turn)
		}
		a.add([]int{joint}, k)
	}
}

// squareTo returns unit vectors that span what the given ones do not.
func squareTo(given []Vector) []Vector {
	var basis []Vector
	extend := func(vectors []Vector, least float64) {
		for _, v := range vectors {
			for _, b := range basis {
				v = v.Add(b.Scale(-b.Dot(v)))
			}
			if v.Length() > least {
				basis = append(basis, v.unit())
			}
		}
	}
	extend(given, 1e-4)
	spanned := len(basis)
	extend([]Vector{{1, 0, 0}, {0, 1, 0}, up}, 0.5)
	return basis[spanned:]
}

// Deform returns the state for each set of displacements of the floors and bodies, with no load elsewhere.
func (s *Structure) Deform(displacements [][]float64) []State {
	states := make([]State, len(displacements))
	if s.factor != nil {
		displacements = s.factor.Expand(displacements)
	}
	for i := range states {
		states[i] = State{structure: s, unknowns: displacements[i], struts: !s.Project.IgnoreInfill}
	}
	return states
}

// Gravity returns the states under the dead and the live load. Springs, which
// may be nil, holds the stiffness to the ground of each freedom of Stiffness.
func (s *Structure) Gravity(springs []float64) (dead, live State, err error) {
	if s.factor == nil {
		return State{structure: s}, State{structure: s}, nil
	}
	factor := s.factor
	if s.hasStruts() {
		if factor, err = s.factorise(false); err != nil {
			return dead, live, err
		}
	}
	solver, err := factor.Solver(springs)
	if err != nil {
		return dead, live, s.explain(err)
	}
	cases := s.loads()
	u := solver.Solve([][]float64{s.loadVector(cases[0]), s.loadVector(cases[1])})
	return State{structure: s, unknowns: u[0], loads: cases[0]}, State{structure: s, unknowns: u[1], loads: cases[1]}, nil
}

func (s *Structure) hasStruts() bool {
	for bar := range s.barMatrices {
		if bar.Strut {
			return !s.Project.IgnoreInfill
		}
	}
	return false
}

func (s *Structure) loadVector(c *LoadCase) []float64 {
	loads := make([]float64, s.inner+s.kept)
	for joint, load := range c.OnJoints(s.Mesh) {
		s.links[joint].load(loads, load)
	}
	return loads
}
