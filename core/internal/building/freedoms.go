package building

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
)

// The freedoms of a joint, or of a body of the foundation, and their count.
const (
	AlongX = iota
	AlongY
	AlongZ
	AboutX
	AboutY
	AboutZ
	JointFreedoms
)

// The first freedom of each kind.
const translations, rotations = AlongX, AboutX

// floorFreedoms are those that a diaphragm takes over, in its own order.
var floorFreedoms = [3]int{AlongX, AlongY, AboutZ}

// link says how a joint's movement follows from the equations' unknowns.
type link struct {
	// freedoms is negative where the joint is fixed.
	freedoms [JointFreedoms]int
	// arm leads to the joint from the origin of its diaphragm or its body of the foundation.
	arm    model.Point
	onBody bool
}

// lever is the part that a rigid body's rotation takes in a joint's translation.
type lever struct {
	translation, rotation int
	length                float64
}

func (l *link) levers() [4]lever {
	levers := [4]lever{{AlongX, AboutZ, -l.arm[1]}, {AlongY, AboutZ, l.arm[0]}}
	if l.onBody {
		levers[2], levers[3] = lever{AlongZ, AboutX, l.arm[1]}, lever{AlongZ, AboutY, -l.arm[0]}
	}
	return levers
}

// move sets u to the joint's translations and rotations, given the unknowns.
// It applies [link.levers] without making them, since every force is read through it.
func (l *link) move(u *[JointFreedoms]float64, unknowns []float64) {
	for i := range l.freedoms {
		if u[i] = 0; l.freedoms[i] >= 0 {
			u[i] = unknowns[l.freedoms[i]]
		}
	}
	u[AlongX] -= l.arm[1] * u[AboutZ]
	u[AlongY] += l.arm[0] * u[AboutZ]
	if l.onBody {
		u[AlongZ] += l.arm[1]*u[AboutX] - l.arm[0]*u[AboutY]
	}
}

// load adds a load on the joint to those on the unknowns.
func (l *link) load(loads []float64, w Wrench) {
	var f [JointFreedoms]float64
	copy(f[translations:], w.Force[:])
	copy(f[rotations:], w.Moment[:])
	for _, lever := range l.levers() {
		f[lever.rotation] += lever.length * f[lever.translation]
	}
	for i, freedom := range l.freedoms {
		if freedom >= 0 {
			loads[freedom] += f[i]
		}
	}
}

// transform rewrites an element's matrix for the unknowns of one of its joints, whose freedoms start at first.
func (l *link) transform(k []float64, size, first int) {
	for _, lever := range l.levers() {
		if lever.length == 0 {
			continue
		}
		from, to := first+lever.translation, first+lever.rotation
		source, target := k[from*size:][:size], k[to*size:][:size]
		for j, value := range source {
			target[j] += lever.length * value
		}
		for row := 0; row < len(k); row += size {
			k[row+to] += lever.length * k[row+from]
		}
	}
}

// numberFreedoms numbers the joints' own freedoms first, then the floors', then the bodies'.
func (s *Structure) numberFreedoms(bases []Base) error {
	s.links = make([]link, len(s.Joints))
	for j, joint := range s.Joints {
		for i := range JointFreedoms {
			s.links[j].freedoms[i] = -1
			if joint.Level != 0 && (!joint.Held || !slices.Contains(floorFreedoms[:], i)) {
				s.links[j].freedoms[i] = s.inner
				s.inner++
			}
		}
	}
	firstBody := len(floorFreedoms) * len(s.Floors)
	s.kept = firstBody + JointFreedoms*len(bases)
	for j, joint := range s.Joints {
		l := &s.links[j]
		switch {
		case joint.Held:
			l.arm = joint.At.Sub(s.Origin)
			for i, freedom := range floorFreedoms {
				l.freedoms[freedom] = s.inner + len(floorFreedoms)*joint.Storey + i
			}
		case joint.Level == 0 && len(bases) > 0:
			body := bodyUnder(bases, joint.At)
			if body < 0 {
				return OffFoundation.At(model.Place{Part: model.PartFoundation, At: []model.Point{joint.At}})
			}
			l.arm, l.onBody = joint.At.Sub(bases[body].Centre), true
			for i := range l.freedoms {
				l.freedoms[i] = s.inner + firstBody + JointFreedoms*body + i
			}
		}
	}
	for i, point := range s.Floors[0].Points {
		s.Floors[0].Points[i].Base = max(0, bodyUnder(bases, point.At))
	}
	return nil
}

func bodyUnder(bases []Base, at model.Point) int {
	return slices.IndexFunc(bases, func(b Base) bool { return b.Carries(at) })
}

// mechanism names the place and the direction of a freedom that nothing resists.
func (s *Structure) mechanism(freedom int) model.Problem {
	for j := range s.links {
		i := slices.Index(s.links[j].freedoms[:], freedom)
		if i < 0 {
			continue
		}
		storey := s.Project.Storeys[s.Joints[j].Storey]
		kind := JointSlides
		if i >= rotations {
			kind = JointTurns
		}
		place := model.Place{Storey: storey.Name, Plan: storey.Plan, At: []model.Point{s.Joints[j].At}}
		return kind.At(place, model.Text([...]string{"X", "Y", "Z"}[i%rotations]))
	}
	return OffFoundation.At(model.Place{Part: model.PartFoundation})
}
