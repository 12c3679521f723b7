package concrete

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/plane"
)

// limb is one wall of a pier, in the pier's axes.
type limb struct {
	// from and to reach the far face of a wall that they meet at an angle.
	from, to  model.Point
	thickness float64
	// carriesOn marks an end where another wall goes straight on, and joined one where any other is met.
	carriesOn, joined [2]bool
}

func (l *limb) length() float64 { return l.from.Distance(l.to) }

func (l *limb) axis() model.Point { return l.to.Sub(l.from).Scale(1 / l.length()) }

// at returns the point at a distance from the limb's start and to the left of its centre line.
func (l *limb) at(along, across float64) model.Point {
	axis := l.axis()
	return l.from.Add(axis.Scale(along)).Add(model.Point{-axis[1], axis[0]}.Scale(across))
}

func (l *limb) rectangle(from, to, half float64) model.Polygon {
	return model.Polygon{l.at(from, -half), l.at(to, -half), l.at(to, half), l.at(from, half)}
}

// pierShape is a pier's concrete.
type pierShape struct {
	limbs  []limb
	pieces []model.Polygon
	// fc is the least among its walls.
	fc float64
	// The piers of one shape share these.
	sweeps sweeps
	cages  []*pierCage
}

// inPier returns a point of the plan in a pier's axes.
func inPier(pier *building.Pier, at model.Point) model.Point {
	at = at.Sub(pier.Centre)
	return model.Point{at.Cross(pier.Axis), at.Dot(pier.Axis)}
}

func shapeOf(p *model.Project, pier *building.Pier) *pierShape {
	plan := p.Plan(p.Storeys[pier.Walls[0].Storey].Plan)
	shape := &pierShape{fc: math.Inf(1)}
	var drawn []limb
	for _, member := range pier.Walls {
		wall := plan.Walls[member.Index]
		drawn = append(drawn, limb{from: inPier(pier, member.From), to: inPier(pier, member.To), thickness: wall.Thickness})
		shape.fc = min(shape.fc, p.Material(wall.Material).Fc)
	}
	var outlines []model.Polygon
	for i := range drawn {
		l := joinedLimb(drawn, i)
		outline := l.rectangle(0, l.length(), l.thickness/2)
		shape.limbs = append(shape.limbs, l)
		shape.pieces = append(shape.pieces, outline.Without(outlines...)...)
		outlines = append(outlines, outline)
	}
	return shape
}

// straight is the sine of the angle under which two walls are in line.
const straight = 0.1

// joinedLimb returns one of the drawn walls with its ends fitted to the others.
func joinedLimb(drawn []limb, i int) limb {
	l := drawn[i]
	var beyond [2]float64
	for end, at := range [2]model.Point{l.from, l.to} {
		for j, other := range drawn {
			if j == i || plane.ToSegment(at, other.from, other.to) > 2*model.Tolerance {
				continue
			}
			l.joined[end] = true
			if sine := math.Abs(l.axis().Cross(other.axis())); sine < straight {
				l.carriesOn[end] = true
			} else {
				beyond[end] = max(beyond[end], other.thickness/2*sine*sine)
			}
		}
		if l.carriesOn[end] {
			beyond[end] = 0
		}
	}
	l.from, l.to = l.at(-beyond[0], 0), l.at(l.length()+beyond[1], 0)
	return l
}

// PierSection lays out the steel of a pier, given that of each of its walls. The section is
// about the pier's centre, with y along its axis: a point (x, y) lies in plan at
// Centre + x·(Axis[1], −Axis[0]) + y·Axis. Where walls meet, the bars laid first stay.
func PierSection(p *model.Project, pier *building.Pier, steel []model.WallSteel) *Section {
	return shapeOf(p, pier).reinforced(&p.Reinforcement, steel)
}

func (shape *pierShape) reinforced(r *model.Reinforcement, steel []model.WallSteel) *Section {
	section := &Section{Pieces: shape.pieces, Fc: shape.fc, Fy: r.Yield()}
	for i := range shape.limbs {
		bars, cores := shape.limbs[i].edges(steel[i], r.WebCover())
		section.addClear(bars)
		section.Cores = append(section.Cores, cores...)
	}
	for i := range shape.limbs {
		section.addClear(shape.limbs[i].web(steel[i], r.WebCover()))
	}
	return section
}

// addClear adds the bars that leave room to those already there.
func (s *Section) addClear(bars []Bar) {
	earlier := s.Bars
	for _, bar := range bars {
		if !bar.crowds(earlier) {
			s.Bars = append(s.Bars, bar)
		}
	}
}

func (b *Bar) crowds(others []Bar) bool {
	const roomy = 0.1 // for the thickest bars
	for i := range others {
		if x, y := others[i].At[0]-b.At[0], others[i].At[1]-b.At[1]; x*x+y*y < roomy*roomy {
			if thickest := max(b.Diameter, others[i].Diameter); math.Sqrt(x*x+y*y) < thickest+columnGap(thickest) {
				return true
			}
		}
	}
	return false
}

// columnGap returns the least clear distance between the bars of a compression member (7.6.3).
func columnGap(diameter float64) float64 { return max(0.04, 1.5*diameter) }

// edgeLength returns the length of the limb's edge at one end.
func (l *limb) edgeLength(steel model.WallSteel, end int) float64 {
	if l.carriesOn[end] || steel.Edge.Bars.Count == 0 {
		return 0
	}
	return min(steel.Edge.Length, l.longestEdge())
}

// longestEdge returns half the limb, or all of it if only one of its ends has an edge.
func (l *limb) longestEdge() float64 {
	if l.carriesOn[0] || l.carriesOn[1] {
		return l.length()
	}
	return l.length() / 2
}

// edgeRows returns the sides of a wall that its edge has bars on: in a single mesh without hoops, they stand in line.
func edgeRows(steel model.WallSteel) []float64 {
	if steel.Layers == 1 && steel.Edge.Hoops.Size == "" {
		return []float64{0}
	}
	return []float64{-1, 1}
}

func (l *limb) edges(steel model.WallSteel, cover float64) (bars []Bar, cores []Core) {
	edge := steel.Edge
	hoop := edge.Hoops.Size.Diameter()
	toBars := cover + max(hoop, steel.Horizontal.Size.Diameter()) + edge.Bars.Size.Diameter()/2
	for end := range 2 {
		length := l.edgeLength(steel, end)
		if length == 0 {
			continue
		}
		fromEnd := func(distance float64) float64 {
			if end == 1 {
				return l.length() - distance
			}
			return distance
		}
		pairs := spread(toBars, length-toBars, edge.Bars.Count/len(edgeRows(steel)))
		for _, along := range pairs {
			for _, side := range edgeRows(steel) {
				bars = append(bars, barOf(edge.Bars.Size, l.at(fromEnd(along), side*(l.thickness/2-toBars))))
			}
		}
		if hoop == 0 {
			continue
		}
		toHoop := toBars - edge.Bars.Size.Diameter()/2 - hoop/2
		half, near, far := l.thickness/2-toHoop, fromEnd(toHoop), fromEnd(length-toHoop)
		legs := edgeLegs(pairs)
		core := Core{
			Outline: l.rectangle(min(near, far), max(near, far), half), Sides: [2]float64{2 * half, length - 2*toHoop},
			Legs: [2]int{legs, 2}, Size: edge.Hoops.Size, Spacing: edge.Hoops.Spacing,
		}
		for _, i := range heldBars(len(pairs), legs)[1 : legs-1] {
			core.Ties = append(core.Ties, [2]model.Point{l.at(fromEnd(pairs[i]), -half), l.at(fromEnd(pairs[i]), half)})
		}
		cores = append(cores, core)
	}
	return bars, cores
}

// edgeLegs returns the legs across an edge that leave no loose bar more than 150 mm from a held one (7.10.5.3).
func edgeLegs(pairs []float64) int {
	if len(pairs) > 2 && pairs[1]-pairs[0] <= looseBarReach {
		return len(pairs)/2 + 1
	}
	return max(2, len(pairs))
}

const looseBarReach = 0.15

// web returns the vertical bars between the edges, centred, at their spacing.
func (l *limb) web(steel model.WallSteel, cover float64) (bars []Bar) {
	size, spacing := steel.Vertical.Size, steel.Vertical.Spacing
	toBars := cover + steel.Horizontal.Size.Diameter() + size.Diameter()/2
	from, to := l.edgeLength(steel, 0), l.length()-l.edgeLength(steel, 1)
	count := int(math.Round((to - from) / spacing))
	reach := min(float64(count-1)*spacing, to-from-2*toBars) / 2
	sides := []float64{0}
	if steel.Layers > 1 {
		sides = []float64{-1, 1}
	}
	for _, along := range spread((from+to)/2-reach, (from+to)/2+reach, count) {
		for _, side := range sides {
			bars = append(bars, barOf(size, l.at(along, side*(l.thickness/2-toBars))))
		}
	}
	return bars
}
