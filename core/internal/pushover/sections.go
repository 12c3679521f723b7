package pushover

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/internal/fe/element"
	"github.com/deriva-sismo/deriva/core/internal/fibre"
	"github.com/deriva-sismo/deriva/core/model"
)

const mpa = 1000

// sectionKey names a section with its steel.
type sectionKey struct {
	section string
	column  model.ColumnSteel
	beam    model.BeamSteel
	station concrete.Station
}

// rootFc returns √f'c as a stress, with f'c taken in MPa.
func rootFc(fc float64) float64 { return mpa * math.Sqrt(fc/mpa) }

// web is what resists the shear that goes with one moment.
type web struct {
	*concrete.Section
	width, depth float64
	// legs is the area of one set of hoops.
	legs float64
	// hoopShare is [beamHoopShare] or [columnHoopShare].
	hoopShare func(float64) float64
}

// webOf returns the web for the moment about B (axis 0) or about H.
func webOf(s *model.Section, laid *concrete.Section, hoops model.Hoops, axis int) web {
	b, h := s.Size()
	w := web{Section: laid, width: [2]float64{b, h}[axis], legs: 2 * hoops.Size.Area()}
	if len(laid.Cores) == 1 {
		w.legs = float64(laid.Cores[0].Legs[1-axis]) * hoops.Size.Area()
	}
	if s.Shape == model.Tee || s.Shape == model.Ell {
		w.width = [2]float64{s.Web, s.Flange}[axis]
	}
	_, high := s.Outline().Bounds()
	for _, bar := range laid.Bars {
		w.depth = max(w.depth, high[1-axis]-bar.At[1-axis])
	}
	if s.Shape == model.Circle {
		w.depth = 0.8 * s.Diameter
	}
	return w
}

// strengths returns E.060's nominal ones of the concrete, under a mean compressive stress, and of the hoops that count.
func (w web) strengths(spacing, stress float64) (own, hoops float64) {
	own, hoops = w.ShearStrength(w.width, w.depth, stress, w.legs, spacing)
	return own, w.hoopShare(spacing/w.depth) * hoops
}

func (w web) strength(spacing, stress float64) float64 {
	own, hoops := w.strengths(spacing, stress)
	return own + hoops
}

// crackingTorque is the one to which a torque of compatibility may be reduced.
func crackingTorque(s *model.Section, fc float64) float64 {
	outline, perimeter := s.Outline(), 0.0
	for i := range outline {
		from, to := outline.Edge(i)
		perimeter += from.Distance(to)
	}
	return 0.33 * rootFc(fc) * outline.Area() * outline.Area() / perimeter
}

// beamSection is a beam at one station.
type beamSection struct {
	web
	height, spacing, torque float64
	// rules holds the sagging hinge and the hogging one.
	rules [2]*hingeRule
}

func (s *beamSection) shearStrengths(float64) [2]float64 { return [2]float64{s.strength(s.spacing, 0)} }

func (b *builder) beamSection(name string, steel model.BeamSteel, at concrete.Station) *beamSection {
	key := sectionKey{section: name, beam: steel, station: at}
	if known := b.beams[key]; known != nil {
		return known
	}
	section := b.Project.Section(name)
	laid := concrete.BeamSection(b.Project, section, steel, at)
	s := &beamSection{web: webOf(section, laid, steel.Hoops, 0), spacing: laid.Cores[0].Spacing, torque: crackingTorque(section, laid.Fc)}
	_, s.height = section.Size()
	s.depth, s.hoopShare = laid.BeamDepth(steel, at), beamHoopShare
	added := at.Added(&steel)
	excess := (steel.Bottom.Area() + added.Bottom.Area() - steel.Top.Area() - added.Top.Area()) / (s.width * s.depth)
	for i, sign := range [2]float64{1, -1} {
		moment, backbones := laid.Moment(0, model.Point{0, sign}), s.backbones(sign*excess/laid.BalancedRatio())
		slope := hardeningSlope(moment, backbones(demand{})[0])
		s.rules[i] = &hingeRule{surface: element.OneSided(senses[i], moment), hardening: [2]float64{slope}, gain: hardeningGain, backbones: backbones}
	}
	b.beams[key] = s
	return s
}

// backbones reads table 10-7 with the shear that the hinge has met. Hoops conform
// if they are within d/3 and carry three quarters of that shear.
func (s *beamSection) backbones(steel float64) func(demand) [2]Backbone {
	return func(d demand) [2]Backbone {
		curve := shearControlled(s.spacing <= s.depth/2)
		if own, hoops := s.strengths(s.spacing, 0); d.shear <= own+hoops {
			conforming := s.spacing <= s.depth/3 && hoops >= 0.75*d.shear
			curve = beamCondition{steel, d.shear / (s.width * s.depth * rootFc(s.Fc)), conforming}.backbone()
		}
		return [2]Backbone{curve, curve}
	}
}

// columnSection is a column's, with its interaction surface.
type columnSection struct {
	fibres       *fibre.Section
	surface      *element.Surface
	webs         [2]web
	hoops        model.Hoops
	hoopRatios   [2]float64
	area, torque float64
	// sides are those along the shears that go with the moments about B and about H.
	sides [2]float64
}

func (b *builder) columnSection(name string, steel model.ColumnSteel) *columnSection {
	key := sectionKey{section: name, column: steel}
	if known := b.columns[key]; known != nil {
		return known
	}
	section := b.Project.Section(name)
	laid := concrete.ColumnSection(b.Project, section, steel)
	s := &columnSection{
		fibres: fibre.Of(laid, b.Project.Material(section.Material).E), hoops: steel.Hoops,
		area: laid.Area(), torque: crackingTorque(section, laid.Fc),
	}
	width, depth := section.Size()
	s.sides = [2]float64{depth, width}
	for axis := range s.webs {
		s.webs[axis] = webOf(section, laid, steel.Hoops, axis)
		s.webs[axis].hoopShare = columnHoopShare
		s.hoopRatios[axis] = s.webs[axis].legs / (s.webs[axis].width * steel.Hoops.EndSpacing)
	}
	var cloud []element.Action
	for _, load := range laid.Strengths() {
		cloud = append(cloud, element.Action{-load.P, load.M[1], load.M[0]})
	}
	s.surface = element.Enclosing(cloud)
	b.columns[key] = s
	return s
}

// rule returns the hinge of a column of a clear height. Table 10-8 is read with the largest compression that it has met.
func (s *columnSection) rule(height, gravity float64) *hingeRule {
	moments := s.surface.Moments(-gravity)
	var shears [2]float64
	for axis, w := range s.webs {
		// Flanges take no shear.
		area := min(s.area, w.width*s.sides[axis])
		strength := columnWeb{area, s.sides[axis], w.legs, s.hoops.EndSpacing, w.Fc, w.Fy}.strength(height, gravity*area/s.area)
		shears[axis] = 2 * moments[axis] / height / strength
	}
	backbones := func(d demand) (curves [2]Backbone) {
		for axis, w := range s.webs {
			curves[axis] = columnCondition{d.compression / (s.area * w.Fc), s.hoopRatios[axis], shears[axis], w.Fc / w.Fy}.backbone()
		}
		return curves
	}
	r := &hingeRule{surface: s.surface, gain: hardeningGain, backbones: backbones}
	for axis, moment := range moments {
		r.hardening[axis] = hardeningSlope(moment, backbones(demand{compression: gravity})[axis])
	}
	return r
}

// shearStrengths counts the hoops at mid-height, since a column's shear is the same all the way up.
func (s *columnSection) shearStrengths(height float64) func(compression float64) [2]float64 {
	spacing := s.hoops.Spacing
	if s.hoops.Spiral || height <= 2*max(s.sides[0], s.sides[1], 0.5) {
		spacing = s.hoops.EndSpacing
	}
	return func(compression float64) [2]float64 {
		return [2]float64{s.webs[0].strength(spacing, compression/s.area), s.webs[1].strength(spacing, compression/s.area)}
	}
}
