package building

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
)

// LooseJoint is the end of a column or a wall that its floor's diaphragm does not hold.
type LooseJoint struct {
	At model.Point
	// Weights gives its movement along x and y from the freedoms of [Structure.Stiffness].
	Weights [2][]float64
}

func (s *Structure) looseJoints() [][]LooseJoint {
	isControl := func(storey int, at model.Point) bool {
		return storey < len(s.Floors) && slices.ContainsFunc(s.Floors[storey].Points, func(p ControlPoint) bool { return p.At == at })
	}
	var joints []int
	var found []LooseJoint
	for i, j := range s.Joints {
		if j.Level > 0 && !j.Held && (isControl(j.Storey, j.At) || isControl(j.Storey+1, j.At)) {
			joints = append(joints, i)
			found = append(found, LooseJoint{j.At, [2][]float64{make([]float64, s.kept), make([]float64, s.kept)}})
		}
	}
	// A batch at a time bounds the memory.
	const batch = 32
	for first := 0; first < s.kept && len(joints) > 0; first += batch {
		units := make([][]float64, min(batch, s.kept-first))
		for i := range units {
			units[i] = make([]float64, s.kept)
			units[i][first+i] = 1
		}
		for i, unknowns := range s.factor.Expand(units) {
			for k, joint := range joints {
				var u [JointFreedoms]float64
				s.links[joint].move(&u, unknowns)
				found[k].Weights[AlongX][first+i], found[k].Weights[AlongY][first+i] = u[AlongX], u[AlongY]
			}
		}
	}
	byFloor := make([][]LooseJoint, len(s.Floors))
	for k, joint := range joints {
		byFloor[s.Joints[joint].Storey] = append(byFloor[s.Joints[joint].Storey], found[k])
	}
	return byFloor
}
