package pushover

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/fe/element"
)

// frame is a hinged frame whose hinges are rated and weakened, and whose shear is checked, at each commit.
type frame struct {
	*element.HingedFrame
	// ratings follow the frame's hinges.
	ratings []rating
	checks  []shearCheck
}

// shearCheck compares the shears at a station with their strengths, which depend on the compression.
type shearCheck struct {
	element.Station
	strengths func(compression float64) [2]float64
	mark      *shearMark
}

// addHinge takes a nil mark for a hinge that never weakens.
func (f *frame) addHinge(at element.Station, rule *hingeRule, mark *mark) {
	f.Hinges = append(f.Hinges, element.Hinge{Station: at, Surface: rule.surface, Hardening: rule.hardening, Strength: 1})
	f.ratings = append(f.ratings, rating{hingeRule: rule, mark: mark})
}

func (f *frame) Commit() (weakened bool) {
	f.HingedFrame.Commit()
	q := f.Forces()
	for i := range f.ratings {
		weakened = f.ratings[i].rate(&f.Hinges[i], q) || weakened
	}
	for i := range f.checks {
		c := &f.checks[i]
		shears, strengths := c.Shears(q), c.strengths(-c.Action(q)[0])
		for axis, strength := range strengths {
			c.mark.note(math.Abs(shears[axis]), strength)
		}
	}
	return weakened
}
