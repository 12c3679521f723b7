package element

import (
	"math"
	"slices"
)

// Surface is a convex polyhedron of the actions that a section resists.
type Surface struct {
	// axials ascend. Without any, the axial force has no bearing on the moments and no limit.
	axials []float64
	sides  []surfaceSide
	// least is the lowest of the sides' limits at each axial force, and scale what their directions multiply the moments by.
	least []float64
	scale pair
}

// pair is a point or a direction in a plane, most often that of the two moments.
type pair [2]float64

// of returns an action's moments along the direction.
func (p pair) of(a Action) float64 { return p[0]*a[1] + p[1]*a[2] }

func turnsLeft(a, b, c pair) bool { return (b[0]-a[0])*(c[1]-b[1]) >= (b[1]-a[1])*(c[0]-b[0]) }

// surfaceSide limits the moments' component along a direction, at each of the surface's axial forces.
type surfaceSide struct {
	direction pair
	limits    []float64
}

// facet is the half-space normal·action ≤ limit, scaled so that its limit is near 1.
type facet struct {
	id     int
	normal Action
	limit  float64
}

// OneSided returns the surface that limits the moments about B and H along one direction alone.
func OneSided(direction [2]float64, moment float64) *Surface {
	return &Surface{sides: []surfaceSide{{pair{direction[0] / moment, direction[1] / moment}, []float64{1}}}}
}

// holdsWell is a quick test that an action is inside. It may err towards false.
func (s *Surface) holdsWell(a Action, strength float64) bool {
	if len(s.axials) == 0 {
		d := &s.sides[0].direction
		return d[0]*a[1]+d[1]*a[2] <= strength
	}
	if a[0] < s.axials[0] || a[0] > s.axials[len(s.axials)-1] {
		return false
	}
	i := s.segment(a[0])
	radius := strength * (s.least[i] + (a[0]-s.axials[i])/(s.axials[i+1]-s.axials[i])*(s.least[i+1]-s.least[i]))
	b, h := a[1]*s.scale[0], a[2]*s.scale[1]
	return radius > 0 && b*b+h*h <= radius*radius
}

// worst returns the facet that an action is furthest outside, once the moments are cut to a share of their strength.
func (s *Surface) worst(a Action, strength float64) (f facet, excess float64) {
	if len(s.axials) == 0 {
		d := s.sides[0].direction
		f = facet{normal: Action{0, d[0], d[1]}, limit: strength}
		return f, f.normal.dot(a) - f.limit
	}
	i := s.segment(a[0])
	from, span := s.axials[i], s.axials[i+1]-s.axials[i]
	share, worst := (a[0]-from)/span, 0
	excess = math.Inf(-1)
	for k := range s.sides {
		side := &s.sides[k]
		if over := side.direction.of(a) - strength*(side.limits[i]+share*(side.limits[i+1]-side.limits[i])); over > excess {
			worst, excess = k, over
		}
	}
	side := &s.sides[worst]
	slope := strength * (side.limits[i+1] - side.limits[i]) / span
	f = facet{worst*len(s.axials) + i, Action{-slope, side.direction[0], side.direction[1]}, strength*side.limits[i] - slope*from}
	// The moments' limits meet at the two tips, but hardening moves them, so the tips have facets of their own.
	for end, tip := range [2]float64{s.axials[0], s.axials[len(s.axials)-1]} {
		if over := a[0]/tip - 1; over > excess {
			f, excess = facet{-1 - end, Action{1 / tip}, 1}, over
		}
	}
	return f, excess
}

func (s *Surface) segment(axial float64) int {
	i := 0
	for i < len(s.axials)-2 && axial > s.axials[i+1] {
		i++
	}
	return i
}

// Moments returns the strength about B and about H at an axial force, as the mean of both senses.
func (s *Surface) Moments(axial float64) (strengths [2]float64) {
	i, quarter := s.segment(axial), len(s.sides)/4
	share := (axial - s.axials[i]) / (s.axials[i+1] - s.axials[i])
	for k := range 4 {
		side := s.sides[k*quarter]
		strengths[k%2] += max(0, side.limits[i]+share*(side.limits[i+1]-side.limits[i])) / math.Hypot(side.direction[0], side.direction[1]) / 2
	}
	return strengths
}

// Enclosing returns the surface around a cloud of actions, which holds the pure compression and the pure tension.
func Enclosing(cloud []Action) *Surface {
	const directions = 24
	slices.SortFunc(cloud, func(a, b Action) int { return int(math.Copysign(1, a[0]-b[0])) })
	crushing, tearing := cloud[0][0], cloud[len(cloud)-1][0]
	s := &Surface{}
	for _, share := range []float64{1, 0.8, 0.65, 0.52, 0.42, 0.34, 0.27, 0.2, 0.14, 0.07, 0} {
		s.axials = append(s.axials, share*crushing)
	}
	s.axials = append(s.axials, tearing/2, tearing)
	var largest pair
	for _, a := range cloud {
		largest = pair{max(largest[0], math.Abs(a[1])), max(largest[1], math.Abs(a[2]))}
	}
	for k := range directions {
		sin, cos := math.Sincos(2 * math.Pi * float64(k) / directions)
		side := surfaceSide{direction: pair{cos / largest[0], sin / largest[1]}}
		hull := upperHull(cloud, side.direction)
		for _, axial := range s.axials {
			next := max(1, slices.IndexFunc(hull, func(p pair) bool { return p[0] >= axial }))
			a, b := hull[next-1], hull[next]
			side.limits = append(side.limits, a[1]+(b[1]-a[1])*(axial-a[0])/(b[0]-a[0]))
		}
		s.sides = append(s.sides, side)
	}
	s.scale, s.least = pair{1 / largest[0], 1 / largest[1]}, slices.Clone(s.sides[0].limits)
	for _, side := range s.sides {
		for i, limit := range side.limits {
			s.least[i] = min(s.least[i], limit)
		}
	}
	return s
}

// upperHull returns the concave envelope of the moments along a direction, against the sorted axial forces.
func upperHull(cloud []Action, direction pair) []pair {
	var hull []pair
	for _, a := range cloud {
		p := pair{a[0], direction.of(a)}
		if n := len(hull); n > 0 && p[0]-hull[n-1][0] < 1e-9*math.Abs(cloud[0][0]) {
			p[1], hull = max(p[1], hull[n-1][1]), hull[:n-1]
		}
		for n := len(hull); n >= 2 && turnsLeft(hull[n-2], hull[n-1], p); n-- {
			hull = hull[:n-1]
		}
		hull = append(hull, p)
	}
	return hull
}
