package pushover

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/model"
)

// bay is what the pieces of a beam between two supports have in common.
type bay struct {
	shear *shearMark
	// isMixed says that its pieces differ in section or in steel.
	isMixed bool
	// hasMiddle says that one of them has taken the hinge at midspan.
	hasMiddle bool
}

// span is one clear stretch of a beam as it was drawn. Its distances are from that beam's start.
type span struct {
	*chain
	*bay
	building.Interval
	place concrete.Bay
}

// critical is a section where a frame may yield, on the side of a joint that lean points to.
type critical struct{ at, lean float64 }

// addBeams adds those of a storey. Their hinges are placed along each bay, whatever pieces it was drawn in.
func (b *builder) addBeams(storey int) {
	places, bays := concrete.Bays(b.Project, b.Structure, storey), map[concrete.Stretch]*bay{}
	for _, member := range b.mesh.Floors[storey].Beams {
		c := b.addChain(member)
		for _, stretch := range member.Clear {
			own := concrete.Stretch{Beam: member, Interval: stretch}
			if bays[own] == nil {
				shared := &bay{shear: c.shearMarkOf(stretch)}
				for _, piece := range places[own].Pieces {
					bays[piece], shared.isMixed = shared, shared.isMixed || !b.areAlike(member, piece.Beam)
				}
			}
			(&span{c, bays[own], stretch, places[own]}).reinforce()
		}
	}
}

// areAlike reports whether two beams of a storey have one section and one steel, whichever way they point.
func (b *builder) areAlike(first, second *building.Member) bool {
	storey, plan := b.planOf(first)
	one, other := plan.Beams[first.Index], plan.Beams[second.Index]
	if first == second || one.Section != other.Section {
		return first == second
	}
	steel, otherSteel := b.Steel.OfBeam(storey, one), b.Steel.OfBeam(storey, other)
	if steel == nil || otherSteel == nil {
		return steel == otherSteel
	}
	turned := steel.BeamSteel
	turned.From, turned.To = turned.To, turned.From
	return otherSteel.BeamSteel == steel.BeamSteel || otherSteel.BeamSteel == turned
}

func (s *span) holds(at float64) bool {
	return at >= s.From-model.Tolerance && at <= s.To+model.Tolerance
}

// toFace returns the distance to the nearer end of the bay.
func (s *span) toFace(at float64) float64 {
	return min(at-s.place.Start, s.place.Start+s.place.Length-at)
}

// criticals returns the span's faces, and both sides of each joint where another member meets it or its strength changes.
func (s *span) criticals() (faces, joints []critical) {
	isFace := func(at float64) bool { return s.toFace(at) < model.Tolerance }
	for end, at := range [2]float64{s.From, s.To} {
		if isFace(at) {
			faces = append(faces, critical{at, inwards(end)})
		}
	}
	for i, index := range s.member.Elements {
		e := &s.mesh.Elements[index]
		for end, at := range [2]float64{e.Start, e.Start + e.Length} {
			isCut := i == end*(len(s.member.Elements)-1)
			if s.holds(at) && !isFace(at) && (s.framesAt[e.Joints[end]] > 2 || isCut && s.isMixed) {
				joints = append(joints, critical{at, inwards(end)})
			}
		}
	}
	return faces, joints
}

// reinforce gives the span its share of the bay's hinges and checks of shear.
func (s *span) reinforce() {
	storey, plan := s.planOf(s.member)
	beam, half := plan.Beams[s.member.Index], s.place.Length/2
	faces, joints := s.criticals()
	middle := s.place.Start + half
	takesMiddle := s.holds(middle) && !s.hasMiddle
	if takesMiddle {
		s.hasMiddle, s.shear.Spot = true, s.spotOf(s.member, middle/s.member.Length)
	}
	if given := s.givenFor(beam.Section); given != nil {
		s.addGiven(given, s.shear, slices.Concat(faces, joints)...)
		return
	}
	group := s.Steel.OfBeam(storey, beam)
	if group == nil {
		s.report(NeedsHinges.At(s.mesh.PlaceOf(s.member), model.Text(beam.Section)))
		return
	}
	sectionAt := func(at float64) *beamSection {
		return s.beamSection(beam.Section, group.BeamSteel, s.place.StationAt(at))
	}
	centre := sectionAt(middle)
	s.limitTorque(centre.torque)
	if takesMiddle && !slices.ContainsFunc(joints, func(c critical) bool { return math.Abs(c.at-middle) < model.Snap }) {
		s.addHinges(middle, 1, centre.rules[0])
	}
	for _, c := range slices.Concat(faces, joints) {
		s.addHinges(c.at, c.lean, sectionAt(c.at).rules[:]...)
	}

	// The close hoops end two depths from the face (E.060 21.4.4.4, 21.5.3.1).
	confined := 2 * centre.height
	check := func(at, lean float64, section *beamSection) {
		if s.holds(at) {
			s.addCheck(at, lean, s.shear, section.shearStrengths)
		}
	}
	for end, face := range [2]float64{s.place.Start, s.place.Start + s.place.Length} {
		section, lean := sectionAt(face), inwards(end)
		check(face+lean*min(section.depth, half), lean, section)
		if confined < half {
			check(face+lean*confined, lean, centre)
		}
	}
	for _, c := range joints {
		if s.toFace(c.at) >= confined {
			check(c.at, c.lean, centre)
		}
	}
}
