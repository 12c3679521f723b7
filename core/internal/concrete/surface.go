package concrete

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/plane"
)

// surface is a section's strength under an axial force and two moments. It is held as
// meridians, one for each angle of the neutral axis, and is linear between their points.
type surface struct {
	meridians []meridian
	// phi is that of compression, and cap the greatest design force, φPn,max.
	phi, cap float64
	// knees are the least and the greatest of the meridians'.
	knees [2]float64
	// plane is set where there are only two meridians, and any moment across them is ignored.
	plane model.Point
}

// A convex section has half as many meridians: the surface of any other has dents, which need more.
const meridianCount = 96

func newSurface(s *Section) *surface { return surfaceThrough(s, sweepsAround(s)) }

func sweepsAround(s *Section) []sweep {
	width, depth := s.bent(model.Point{1, 0}).depth, s.bent(model.Point{0, 1}).depth
	normals := make([]model.Point, pick(s.isConvex(), meridianCount/2, meridianCount))
	for i := range normals {
		// Even steps on the section squeezed into a square, so that a thin wall is sampled as well as a column.
		n := model.Point{1, 0}.Rotate(360 * float64(i) / float64(len(normals)))
		n = model.Point{n[0] / width, n[1] / depth}
		normals[i] = n.Scale(1 / n.Length())
	}
	return sweepsAlong(s, normals...)
}

// newPlaneSurface returns the strength of a section that is kept from bending out of one plane.
func newPlaneSurface(s *Section, along model.Point) *surface {
	f := surfaceThrough(s, sweepsAlong(s, along, along.Scale(-1)))
	f.plane = along
	return f
}

func surfaceThrough(s *Section, sweeps []sweep) *surface {
	f := &surface{meridians: make([]meridian, len(sweeps)), phi: phiTied, cap: 0.80 * phiTied * s.squash()}
	if s.Spiral {
		f.phi, f.cap = phiSpiral, 0.85*phiSpiral*s.squash()
	}
	light := 0.1 * s.Fc * s.Area()
	f.knees[0] = light
	for i := range sweeps {
		m := &f.meridians[i]
		m.knee = min(light, f.phi*sweeps[i].trace(s, m).P)
		f.knees = [2]float64{min(f.knees[0], m.knee), max(f.knees[1], m.knee)}
	}
	return f
}

// phiAt returns the factor on a meridian's strength at a design force.
func (f *surface) phiAt(m *meridian, axial float64) float64 {
	switch {
	case axial <= 0:
		return phiBending
	case axial >= m.knee:
		return f.phi
	}
	return phiBending - (phiBending-f.phi)*axial/m.knee
}

// level says which strength is meant.
type level bool

const nominal, reduced level = false, true

// contour appends the moments that the section bears under an axial force. There is none beyond its reach.
func (f *surface) contour(to model.Polygon, axial float64, l level) model.Polygon {
	return f.sparseContour(to, axial, l, 1)
}

// sparseContour takes only one meridian in every so many.
func (f *surface) sparseContour(to model.Polygon, axial float64, l level, stride int) model.Polygon {
	if l == reduced && axial > f.cap {
		return nil
	}
	low := sweepDepths / 2 // neighbours reach a force at much the same point, so each search starts from the last
	knee, phi, force := math.Inf(1), 1.0, axial
	for i := 0; i < len(f.meridians); i += stride {
		m := &f.meridians[i]
		if l == reduced && m.knee != knee { // most share theirs
			knee, phi = m.knee, f.phiAt(m, axial)
			force = axial / phi
		}
		if force < m.points[0].P || force >= m.points[sweepDepths].P {
			return nil
		}
		for m.points[low].P > force {
			low--
		}
		for m.points[low+1].P <= force {
			low++
		}
		a, b := &m.points[low], &m.points[low+1]
		share := (force - a.P) / (b.P - a.P)
		to = append(to, model.Point{phi * (a.M[0] + share*(b.M[0]-a.M[0])), phi * (a.M[1] + share*(b.M[1]-a.M[1]))})
	}
	return to
}

// cut returns the least and the greatest moment along a unit vector, with none across it, under an axial force.
func (f *surface) cut(axial float64, along model.Point, l level) (least, greatest float64, exists bool) {
	var buffer [meridianCount]model.Point
	contour := f.contour(buffer[:0], axial, l)
	if f.plane == along && contour != nil {
		return contour[1].Dot(along), contour[0].Dot(along), true
	}
	least, greatest = math.Inf(1), math.Inf(-1)
	for i := range contour {
		a, b := contour.Edge(i)
		if crossing, crosses := plane.Hit(model.Point{}, along, a, b); crosses {
			least, greatest = min(least, crossing), max(greatest, crossing)
		}
	}
	return least, greatest, least <= greatest
}

// utmost returns the greatest nominal moment along a unit vector, whatever goes with it across.
func (f *surface) utmost(axial float64, along model.Point) (moment float64) {
	var buffer [meridianCount]model.Point
	for _, m := range f.contour(buffer[:0], axial, nominal) {
		if own := m[0]*along[0] + m[1]*along[1]; own > moment {
			moment = own
		}
	}
	return moment
}

// holds reports whether a load is within the design strength.
func (f *surface) holds(load Load) bool {
	var buffer [meridianCount]model.Point
	if f.plane != (model.Point{}) {
		ends, moment := f.contour(buffer[:0], load.P, reduced), load.M.Dot(f.plane)
		return ends != nil && moment <= ends[0].Dot(f.plane) && moment >= ends[1].Dot(f.plane)
	}
	// With one φ all around, a convex section's contour is convex too, and most loads are within an octagon on it.
	isConvex := len(f.meridians) < meridianCount && (load.P <= 0 || load.P >= f.knees[1] || f.knees[0] == f.knees[1])
	return isConvex && plane.Inside(load.M, f.sparseContour(buffer[:0], load.P, reduced, len(f.meridians)/8)) ||
		plane.Inside(load.M, f.contour(buffer[:0], load.P, reduced))
}

// Ratios of demand to capacity are found between these.
const leastRatio, greatestRatio = 1.0 / 1024, 1024

// ratio returns a load over the design strength on the same ray from the origin.
func (f *surface) ratio(load Load) float64 { return f.ratioAbove(load, 0) }

// ratioAbove is ratio for a load that is known to pass some value.
func (f *surface) ratioAbove(load Load, known float64) float64 {
	low, high := leastRatio, 1.0 // split at 1, so that the ratio and holds always agree
	if known >= 1 || !f.holds(load) {
		low, high = 1, greatestRatio
	}
	for high > low*(1+1e-4) {
		if middle := math.Sqrt(low * high); middle > known && f.holds(load.scale(1/middle)) {
			high = middle
		} else {
			low = middle
		}
	}
	return high
}

// Demand is a load on a column or a pier.
type Demand struct {
	Load
	// Combination is 0 for 1.4D + 1.7L, 1 and 2 for 1.25(D + L) with the earthquake along x and y, and
	// 3 and 4 for 0.9D with them. The earthquake's three forces take either sign, each on its own.
	Combination int `json:"combination"`
	// Top tells the member's upper end from its lower one.
	Top bool `json:"top,omitempty"`
	// Vertical says that the member takes the vertical earthquake along with each horizontal one.
	Vertical bool `json:"vertical,omitempty"`
}

// Term names the demand's combination, as checks do.
func (d Demand) Term() string { return combinationTerm(d.Combination, d.Vertical) }

// worst returns the demand with the greatest ratio.
func (f *surface) worst(demands []Demand) (governing Demand, ratio float64) {
	for i, demand := range demands {
		if i > 0 && f.holds(demand.scale(1/ratio)) {
			continue
		}
		if r := f.ratioAbove(demand.Load, ratio); r > ratio {
			governing, ratio = demand, r
		}
	}
	return governing, ratio
}

func (f *surface) holdsAll(demands []Demand) bool {
	return !slices.ContainsFunc(demands, func(d Demand) bool { return !f.holds(d.Load) })
}
