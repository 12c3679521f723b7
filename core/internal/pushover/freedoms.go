package pushover

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/internal/dynamics"
	"github.com/deriva-sismo/deriva/core/model"
)

// measure is a quantity that is linear in the unknowns. Its terms may repeat a freedom.
type measure = dynamics.Gauge

func unknown(freedom int) measure { return measure{{Freedom: freedom, Weight: 1}} }

// freedoms numbers the unknowns: those of the linear model's floors and bodies last, as it orders them.
// A joint part of the way up a wall only moves vertically, and each row of a wall slides as one.
type freedoms struct {
	inner, kept int
	joints      [][building.JointFreedoms]measure
	// slides holds, for each wall, the freedom of the lowest level between its rows. The others follow it.
	slides map[*building.Member]int
}

func numberFreedoms(s *building.Structure, b *dynamics.Building) *freedoms {
	f := &freedoms{kept: b.Freedoms(), joints: make([][building.JointFreedoms]measure, len(s.Joints)), slides: map[*building.Member]int{}}
	for j, joint := range s.Joints {
		for i := range building.JointFreedoms {
			free := joint.Level > 0 && (!joint.Held || i >= building.AlongZ && i <= building.AboutY)
			if free || joint.Level == building.Between && i == building.AlongZ {
				f.joints[j][i] = unknown(f.inner)
				f.inner++
			}
		}
	}
	for _, floor := range s.Floors {
		for _, member := range floor.Verticals {
			if member.Part == model.PartWall {
				f.slides[member] = f.inner
				f.inner += rowsOf(s.Mesh, member) - 1
			}
		}
	}
	for j, joint := range s.Joints {
		own := &f.joints[j]
		if body := s.BodyUnder(j); body >= 0 {
			for i := range own {
				own[i] = unknown(f.inner + b.BodyFreedom(body) + i)
			}
			arm := joint.At.Sub(b.Base.Centres[body])
			own[building.AlongZ] = own[building.AlongZ].Plus(arm[1], own[building.AboutX]).Plus(-arm[0], own[building.AboutY])
			swing(own, arm)
		} else if joint.Held {
			first := f.inner + dynamics.FloorFreedoms*joint.Storey
			own[building.AlongX], own[building.AlongY], own[building.AboutZ] = unknown(first), unknown(first+1), unknown(first+dynamics.AboutZ)
			swing(own, joint.At.Sub(s.Origin))
		}
	}
	return f
}

// swing adds what a rigid body's turn about the vertical moves a joint by.
func swing(joint *[building.JointFreedoms]measure, arm model.Point) {
	joint[building.AlongX] = joint[building.AlongX].Plus(-arm[1], joint[building.AboutZ])
	joint[building.AlongY] = joint[building.AlongY].Plus(arm[0], joint[building.AboutZ])
}

// rowsOf counts a wall's rows of panels. Its panels are listed upwards, one stack after another.
func rowsOf(m *building.Mesh, wall *building.Member) int {
	return 1 + slices.IndexFunc(wall.Panels, func(panel int) bool { return m.Joints[m.Panels[panel].Joints[3]].Level != building.Between })
}

// sway returns a joint's movement along a direction in plan.
func (f *freedoms) sway(joint int, along model.Point) measure {
	return f.joints[joint][building.AlongX].Times(along[0]).Plus(along[1], f.joints[joint][building.AlongY])
}

// weigh returns the sum of some joints' movements, with six weights for each joint.
func (f *freedoms) weigh(joints []int, weights []float64) measure {
	var sum measure
	for i, weight := range weights {
		for _, term := range f.joints[joints[i/building.JointFreedoms]][i%building.JointFreedoms] {
			sum = append(sum, dynamics.Term{Freedom: term.Freedom, Weight: weight * term.Weight})
		}
	}
	return sum
}

// tidy merges a measure's repeated freedoms, and drops those that cancel, as a diaphragm's do along a beam.
func tidy(m measure) measure {
	const roundOff = 1e-11
	var merged measure
	for _, term := range m {
		if i := slices.IndexFunc(merged, func(t dynamics.Term) bool { return t.Freedom == term.Freedom }); i >= 0 {
			merged[i].Weight += term.Weight
		} else {
			merged = append(merged, term)
		}
	}
	return slices.DeleteFunc(merged, func(t dynamics.Term) bool { return math.Abs(t.Weight) < roundOff })
}
