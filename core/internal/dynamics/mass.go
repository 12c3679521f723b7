package dynamics

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/deriva-sismo/deriva/core/model"
)

// massRoot is the factor S of the mass matrix M = SᵀS. It carries each floor's
// DOFs to the floor's mass, and multiplies by the root of the lumped masses.
type massRoot struct {
	roots []float64
	// swings holds what each floor's turn of one radian moves its mass by, along x and y.
	swings []model.Point
}

// lumpedMasses returns each DOF's mass, with the floors' about their own centres.
func (b *Building) lumpedMasses() []float64 {
	masses := make([]float64, 0, b.DOFs())
	for _, floor := range b.Floors {
		masses = append(masses, floor.Mass, floor.Mass, floor.PolarMass)
	}
	if b.Base != nil {
		masses = append(masses, b.Base.Masses...)
	}
	return masses
}

func (b *Building) massRoot(shift Shift) massRoot {
	s := massRoot{roots: b.lumpedMasses(), swings: b.Centres(shift)}
	for i, mass := range s.roots {
		s.roots[i] = math.Sqrt(mass)
	}
	for i, centre := range s.swings {
		s.swings[i] = swing(centre.Sub(b.Floors[i].Origin))
	}
	return s
}

// apply turns a displacement vector u into S·u, in place.
func (s massRoot) apply(u []float64) {
	for i, swing := range s.swings {
		floor := u[FloorDOFs*i:]
		floor[0] += swing[0] * floor[floorTwist]
		floor[1] += swing[1] * floor[floorTwist]
	}
	for i, root := range s.roots {
		u[i] *= root
	}
}

// weigh returns the free part of S·F·Sᵀ, whose eigenvalues are 1/ω².
func (s massRoot) weigh(flexibility *mat.Dense, free []int) *mat.SymDense {
	half := mat.DenseCopyOf(flexibility)
	for _, row := range free {
		s.apply(half.RawRowView(row))
	}
	weighed, column := mat.NewSymDense(len(free), nil), make([]float64, len(s.roots))
	for i, dof := range free {
		s.apply(mat.Col(column, dof, half))
		for j := i; j < len(free); j++ {
			weighed.SetSym(i, j, column[free[j]])
		}
	}
	return weighed
}

// unweigh finds a mode's shape S⁻¹·v and its inertia forces Sᵀ·v from its weighted shape v.
func (s massRoot) unweigh(weighted, shape, inertia []float64) {
	for i, root := range s.roots {
		if root > 0 {
			shape[i], inertia[i] = weighted[i]/root, weighted[i]*root
		}
	}
	for i, swing := range s.swings {
		movement, force := shape[FloorDOFs*i:], inertia[FloorDOFs*i:]
		movement[0] -= swing[0] * movement[floorTwist]
		movement[1] -= swing[1] * movement[floorTwist]
		force[floorTwist] += swing.Dot(model.Point{force[0], force[1]})
	}
}

// groundMovements returns S·r for a unit movement r of the ground along x, along y and about z.
func (b *Building) groundMovements(shift Shift, masses massRoot) (movements [3][]float64) {
	var moment model.Point
	total := 0.0
	for i, centre := range b.Centres(shift) {
		moment = moment.Add(centre.Scale(b.Floors[i].Mass))
		total += b.Floors[i].Mass
	}
	for i := range movements {
		movements[i] = make([]float64, b.DOFs())
	}
	move := func(first, twist int, origin model.Point) {
		turned := swing(origin.Sub(moment.Scale(1 / total)))
		movements[model.X][first], movements[model.Y][first+1] = 1, 1
		movements[AboutZ][first], movements[AboutZ][first+1], movements[AboutZ][first+twist] = turned[0], turned[1], 1
	}
	for i, floor := range b.Floors {
		move(FloorDOFs*i, floorTwist, floor.Origin)
	}
	if b.Base != nil {
		for body, centre := range b.Base.Centres {
			move(b.BodyDOF(body), bodyTwist, centre)
		}
	}
	for _, movement := range movements {
		masses.apply(movement)
	}
	return movements
}
