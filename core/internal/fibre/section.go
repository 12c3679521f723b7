package fibre

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/model"
)

// Section is a reinforced section with the laws of its materials.
type Section struct {
	*concrete.Section
	Cover Concrete
	Rebar Steel
	// Confined follows the section's cores.
	Confined []Confined
}

// Confined is the concrete of a core, less the part that an earlier core has taken.
type Confined struct {
	Pieces   []model.Polygon
	Concrete Concrete
}

// extent returns how far some polygons reach against and along a direction.
func extent(pieces []model.Polygon, along model.Point) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, corner := range slices.Concat(pieces...) {
		low, high = min(low, corner.Dot(along)), max(high, corner.Dot(along))
	}
	return low, high
}

// layer is concrete of one law, lumped at a level.
type layer struct {
	level, area float64
	// region is 0 for the cover, and i+1 for core i.
	region int
}

// layers cuts the concrete between two levels into equal slices. The bars' own area is not taken out.
func (s *Section) layers(along model.Point, from, to float64, count int) []layer {
	var layers []layer
	thickness := (to - from) / float64(count)
	for i := range count {
		low := from + float64(i)*thickness
		slice := func(pieces []model.Polygon) (area, moment float64) {
			outer, outerMoment := concrete.AreaBeyond(pieces, along, low)
			inner, innerMoment := concrete.AreaBeyond(pieces, along, low+thickness)
			return outer - inner, outerMoment - innerMoment
		}
		keep := func(area, moment float64, region int) {
			if area > 1e-9 {
				layers = append(layers, layer{moment / area, area, region})
			}
		}
		cover, coverMoment := slice(s.Pieces)
		for c, core := range s.Confined {
			area, moment := slice(core.Pieces)
			cover, coverMoment = cover-area, coverMoment-moment
			keep(area, moment, c+1)
		}
		keep(cover, coverMoment, 0)
	}
	return layers
}

func (s *Section) law(region int) Concrete {
	if region == 0 {
		return s.Cover
	}
	return s.Confined[region-1].Concrete
}
