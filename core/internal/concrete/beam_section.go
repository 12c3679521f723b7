package concrete

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
)

// Station is a part of a beam's clear span.
type Station int

// The stations, in the order of the beam.
const (
	AtFrom Station = iota
	AtSpan
	AtTo
)

// Added returns the bars that a station has beside those that run all along.
func (at Station) Added(steel *model.BeamSteel) *model.AddedBars {
	return [3]*model.AddedBars{&steel.From, &steel.Span, &steel.To}[at]
}

// layerGap is the clear distance between layers of bars, and the least within one (7.6.1, 7.6.2).
const layerGap = 0.025

// BeamSection lays out a beam's steel at a station, with y up. The section is a rectangle, a tee or
// an ell, and the bars lie in its web: those that do not fit in a layer start another.
func BeamSection(p *model.Project, s *model.Section, steel model.BeamSteel, at Station) *Section {
	section := plainSection(p, s)
	_, web := legsOf(s)
	cover, hoop := p.Reinforcement.FrameCover(), steel.Hoops.Size.Diameter()
	inside, line, added := web.inset(cover+hoop), web.inset(cover+hoop/2), at.Added(&steel)
	section.Bars = slices.Concat(
		layBars(inside, inside.high[1], -1, steel.Top, added.Top),
		layBars(inside, inside.low[1], 1, steel.Bottom, added.Bottom),
	)
	section.Bars = append(section.Bars, sideBars(inside, section.Bars, steel, at)...)
	legs := beamLegs(steel)
	core := Core{Outline: line.polygon(), Sides: line.sides(), Legs: [2]int{2, 2}, Size: steel.Hoops.Size, Spacing: steel.Hoops.EndSpacing}
	if at == AtSpan {
		core.Spacing = steel.Hoops.Spacing
	}
	core.tie(0, line, spread(line.low[0], line.high[0], legs), legs)
	section.Cores = []Core{core}
	return section
}

// stationAt returns the one at a share of a bay's length.
func stationAt(share float64) Station {
	return pick(share < endZone, AtFrom, pick(share > 1-endZone, AtTo, AtSpan))
}

// facesOf splits the bars of a [BeamSection] into those of its top and of its bottom, and leaves out those of its sides.
func (at Station) facesOf(bars []Bar, steel model.BeamSteel) [2][]Bar {
	added := at.Added(&steel)
	onTop, onBottom := steel.Top.Count+added.Top.Count, steel.Bottom.Count+added.Bottom.Count
	return [2][]Bar{top: bars[:onTop], bottom: bars[onTop : onTop+onBottom]}
}

// webBetween returns the levels of the innermost bottom and top bars.
func webBetween(faces [2][]Bar) (low, high float64) {
	return faces[bottom][len(faces[bottom])-1].At[1], faces[top][len(faces[top])-1].At[1]
}

func sideBars(inside box, flexural []Bar, steel model.BeamSteel, at Station) (bars []Bar) {
	if steel.Side.Count == 0 {
		return nil
	}
	low, high := webBetween(at.facesOf(flexural, steel))
	radius := steel.Side.Size.Diameter() / 2
	for _, y := range spread(low, high, steel.Side.Count+2)[1 : steel.Side.Count+1] {
		bars = append(bars, barOf(steel.Side.Size, model.Point{inside.low[0] + radius, y}), barOf(steel.Side.Size, model.Point{inside.high[0] - radius, y}))
	}
	return bars
}

// beamLegs returns the legs that count: those with a running bar to hold at the top and at the bottom.
func beamLegs(steel model.BeamSteel) int {
	return max(2, min(steel.Hoops.Legs()[1], steel.Top.Count, steel.Bottom.Count))
}

// perLayer returns how many bars of a diameter fit in a width, and at least the two of the corners.
func perLayer(width, diameter float64) int {
	gap := max(layerGap, diameter)
	return max(2, int((width+gap)/(diameter+gap)+1e-9))
}

// layBars fills layers from a face inwards, each from its ends to its middle.
func layBars(inside box, face, inwards float64, running, added model.Bars) []Bar {
	sizes := slices.Concat(slices.Repeat([]model.BarSize{running.Size}, running.Count), slices.Repeat([]model.BarSize{added.Size}, added.Count))
	thickest := running.Size.Diameter()
	if added.Count > 0 {
		thickest = max(thickest, added.Size.Diameter())
	}
	bars := make([]Bar, 0, len(sizes))
	for layer := range slices.Chunk(sizes, perLayer(inside.sides()[0], thickest)) {
		places := spread(inside.low[0]+thickest/2, inside.high[0]-thickest/2, len(layer))
		for i, size := range layer {
			place := i / 2
			if i%2 == 1 {
				place = len(layer) - 1 - place
			}
			bars = append(bars, barOf(size, model.Point{places[place], face + inwards*size.Diameter()/2}))
		}
		face += inwards * (thickest + layerGap)
	}
	return bars
}
