package pushover

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
)

// action is a section's axial force, positive in tension, and its moments about B and H as in [building.Forces].
// The same type holds the plastic stretch and rotations that they do work on.
type action [3]float64

func (a action) dot(b action) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }

func (a action) moments() model.Point { return model.Point{a[1], a[2]} }

// surface is a convex polyhedron of the actions that a section resists.
type surface struct {
	// axials ascend. Without any, the axial force has no bearing on the moments and no limit.
	axials []float64
	sides  []side
	// least is the lowest of the sides' limits at each axial force, and scale what their directions multiply the moments by.
	least []float64
	scale model.Point
}

// side limits the moments' component along a direction, at each of the surface's axial forces.
type side struct {
	direction model.Point
	limits    []float64
}

// facet is the half-space normal·action ≤ limit, scaled so that its limit is near 1.
type facet struct {
	id     int
	normal action
	limit  float64
}

// oneSided returns the surface that limits one sense of one moment.
func oneSided(direction model.Point, moment float64) *surface {
	return &surface{sides: []side{{direction.Scale(1 / moment), []float64{1}}}}
}

// holdsWell is a quick test that an action is inside. It may err towards false.
func (s *surface) holdsWell(a action, strength float64) bool {
	if len(s.axials) == 0 {
		d := &s.sides[0].direction
		return d[0]*a[1]+d[1]*a[2] <= strength
	}
	if a[0] < s.axials[0] || a[0] > s.axials[len(s.axials)-1] {
		return false
	}
	i := s.segment(a[0])
	radius := strength * mix(s.least[i], s.least[i+1], (a[0]-s.axials[i])/(s.axials[i+1]-s.axials[i]))
	b, h := a[1]*s.scale[0], a[2]*s.scale[1]
	return radius > 0 && b*b+h*h <= radius*radius
}

// worst returns the facet that an action is furthest outside, once the moments are cut to a share of their strength.
func (s *surface) worst(a action, strength float64) (f facet, excess float64) {
	if len(s.axials) == 0 {
		d := s.sides[0].direction
		f = facet{normal: action{0, d[0], d[1]}, limit: strength}
		return f, f.normal.dot(a) - f.limit
	}
	i := s.segment(a[0])
	from, span := s.axials[i], s.axials[i+1]-s.axials[i]
	share, worst := (a[0]-from)/span, 0
	excess = math.Inf(-1)
	for k := range s.sides {
		side := &s.sides[k]
		if over := side.direction.Dot(a.moments()) - strength*(side.limits[i]+share*(side.limits[i+1]-side.limits[i])); over > excess {
			worst, excess = k, over
		}
	}
	side := &s.sides[worst]
	slope := strength * (side.limits[i+1] - side.limits[i]) / span
	f = facet{worst*len(s.axials) + i, action{-slope, side.direction[0], side.direction[1]}, strength*side.limits[i] - slope*from}
	// The moments' limits meet at the two tips, but hardening moves them, so the tips have facets of their own.
	for end, tip := range [2]float64{s.axials[0], s.axials[len(s.axials)-1]} {
		if over := a[0]/tip - 1; over > excess {
			f, excess = facet{-1 - end, action{1 / tip}, 1}, over
		}
	}
	return f, excess
}

func (s *surface) segment(axial float64) int {
	i := 0
	for i < len(s.axials)-2 && axial > s.axials[i+1] {
		i++
	}
	return i
}

// moments returns the strength about B and about H at an axial force, as the mean of both senses.
func (s *surface) moments(axial float64) (strengths [2]float64) {
	i, quarter := s.segment(axial), len(s.sides)/4
	share := (axial - s.axials[i]) / (s.axials[i+1] - s.axials[i])
	for k := range 4 {
		side := s.sides[k*quarter]
		strengths[k%2] += max(0, side.limits[i]+share*(side.limits[i+1]-side.limits[i])) / side.direction.Length() / 2
	}
	return strengths
}

// enclosing returns the surface around a cloud of actions, which holds the pure compression and the pure tension.
func enclosing(cloud []action) *surface {
	const directions = 24
	slices.SortFunc(cloud, func(a, b action) int { return int(math.Copysign(1, a[0]-b[0])) })
	crushing, tearing := cloud[0][0], cloud[len(cloud)-1][0]
	s := &surface{}
	for _, share := range []float64{1, 0.8, 0.65, 0.52, 0.42, 0.34, 0.27, 0.2, 0.14, 0.07, 0} {
		s.axials = append(s.axials, share*crushing)
	}
	s.axials = append(s.axials, tearing/2, tearing)
	var largest model.Point
	for _, a := range cloud {
		largest = model.Point{max(largest[0], math.Abs(a[1])), max(largest[1], math.Abs(a[2]))}
	}
	for k := range directions {
		unit := model.Point{1, 0}.Rotate(360 * float64(k) / directions)
		side := side{direction: model.Point{unit[0] / largest[0], unit[1] / largest[1]}}
		hull := upperHull(cloud, side.direction)
		for _, axial := range s.axials {
			next := max(1, slices.IndexFunc(hull, func(p model.Point) bool { return p[0] >= axial }))
			a, b := hull[next-1], hull[next]
			side.limits = append(side.limits, a[1]+(b[1]-a[1])*(axial-a[0])/(b[0]-a[0]))
		}
		s.sides = append(s.sides, side)
	}
	s.scale, s.least = model.Point{1 / largest[0], 1 / largest[1]}, slices.Clone(s.sides[0].limits)
	for _, side := range s.sides {
		for i, limit := range side.limits {
			s.least[i] = min(s.least[i], limit)
		}
	}
	return s
}

// upperHull returns the concave envelope of the moments along a direction, against the sorted axial forces.
func upperHull(cloud []action, direction model.Point) []model.Point {
	var hull []model.Point
	for _, a := range cloud {
		p := model.Point{a[0], direction.Dot(a.moments())}
		if n := len(hull); n > 0 && p[0]-hull[n-1][0] < 1e-9*math.Abs(cloud[0][0]) {
			p[1], hull = max(p[1], hull[n-1][1]), hull[:n-1]
		}
		for n := len(hull); n >= 2 && hull[n-1].Sub(hull[n-2]).Cross(p.Sub(hull[n-1])) >= 0; n-- {
			hull = hull[:n-1]
		}
		hull = append(hull, p)
	}
	return hull
}
