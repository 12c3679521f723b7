package building

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/model"
)

// Tie makes a joint turn, in a wall's plane, with the wall's section between two joints of the same level.
// A shell alone would let it turn almost freely, and a lintel would act as if pinned.
type Tie struct {
	Joint int
	Chord [2]int
	// Stiffness is the moment that turns the joint one radian from the chord.
	Stiffness float64
}

// wallEdge leads from a joint to the next one along a wall's top or bottom.
type wallEdge struct {
	to    int
	along model.Point
	// membrane is the wall's modulus times its thickness.
	membrane float64
}

type wallEdges map[int][]wallEdge

func (m *mesher) tieFramesToWalls() {
	edges := wallEdges{}
	for _, panel := range m.Panels {
		for _, side := range [][2]int{{panel.Joints[0], panel.Joints[1]}, {panel.Joints[3], panel.Joints[2]}} {
			if m.Joints[side[0]].Level > 0 {
				membrane := panel.Material.E * panel.Thickness
				edges[side[0]] = append(edges[side[0]], wallEdge{side[1], panel.Along, membrane})
				edges[side[1]] = append(edges[side[1]], wallEdge{side[0], panel.Along.Scale(-1), membrane})
			}
		}
	}
	if len(edges) == 0 {
		return
	}
	for joint, depth := range m.framedDepths(edges) {
		if depth > 0 {
			m.tieJoint(edges, joint, depth)
		}
	}
}

// framedDepths returns, for each joint, the depth of the deepest frame that brings it a moment from outside the walls.
func (m *mesher) framedDepths(edges wallEdges) []float64 {
	depths := make([]float64, len(m.Joints))
	for _, floor := range m.Floors {
		for _, member := range slices.Concat(floor.Beams, floor.Verticals) {
			for _, index := range member.Elements {
				e := &m.Elements[index]
				onWall := slices.ContainsFunc(edges[e.Joints[0]], func(edge wallEdge) bool { return edge.to == e.Joints[1] })
				if onWall || member.InWall || e.Truss {
					continue
				}
				inertia := e.Section.IB
				if member.Part == model.PartColumn {
					inertia = max(inertia, e.Section.IH)
				}
				for end, joint := range e.Joints {
					if !e.Pinned[end] {
						depths[joint] = max(depths[joint], math.Sqrt(12*inertia/e.Section.Area))
					}
				}
			}
		}
	}
	return depths
}

// sameLine is the cosine above which two stretches of wall are taken as one.
const sameLine = 0.98

// tieJoint adds a tie for each line of wall through a joint. Its stiffness is that of
// a half-plane under a rigid footprint as deep as the frame: π·E·t·d²/16.
func (m *mesher) tieJoint(edges wallEdges, joint int, depth float64) {
	var lines []wallEdge
	for _, edge := range edges[joint] {
		if i := slices.IndexFunc(lines, func(l wallEdge) bool { return math.Abs(l.along.Dot(edge.along)) > sameLine }); i >= 0 {
			lines[i].membrane = max(lines[i].membrane, edge.membrane)
		} else {
			lines = append(lines, edge)
		}
	}
	// The chord is long enough for the mesh to add little flexibility of its own.
	span := max(3*depth, 1.5*widestPanel)
	for _, l := range lines {
		chord := [2]int{m.walk(edges, joint, l.along.Scale(-1), span), m.walk(edges, joint, l.along, span)}
		m.Ties = append(m.Ties, Tie{joint, chord, math.Pi / 16 * l.membrane * depth * depth})
	}
}

// walk follows walls from a joint in one direction, until it has gone a distance or they end.
func (m *mesher) walk(edges wallEdges, from int, along model.Point, distance float64) int {
	at := from
	for m.Joints[at].At.Distance(m.Joints[from].At) < distance {
		next := slices.IndexFunc(edges[at], func(edge wallEdge) bool { return edge.along.Dot(along) > sameLine })
		if next < 0 {
			break
		}
		at = edges[at][next].to
	}
	return at
}

// TurnFromChord reads a joint's rotation, in an upright plane, from the line between two joints of its level.
func (m *Mesh) TurnFromChord(joint, from, to int) fe.Gauge {
	chord := Horizontal(m.Joints[to].At.Sub(m.Joints[from].At))
	rise := fe.Gauge{{DOF: fe.DOF(to, fe.UZ), Weight: 1}, {DOF: fe.DOF(from, fe.UZ), Weight: -1}}
	return fe.Along(joint, fe.Wrench{Moment: chord.Unit().Cross(fe.Up)}).Plus(-1/chord.Length(), rise)
}
