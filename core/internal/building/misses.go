package building

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/plane"
)

// noteNearMisses warns of the beams and walls that touch a column or a wall but miss
// its axis, as those drawn to a face do. They look joined in plan, and are not.
func (m *mesher) noteNearMisses(storey int, beams []beamLayout) {
	s := m.storeys[storey]
	outlines := make([]model.Polygon, len(s.columns))
	for i, column := range s.Columns {
		outlines[i] = column.Outline(m.section(column.Section).Section)
	}
	columns := plane.NewIndex(outlines, func(outline model.Polygon) plane.Box { return plane.Around(model.Snap, outline...) })
	walls := make([][]int, len(s.walls))
	for i, wall := range s.walls {
		walls[i] = m.chain(wall, m.levels[storey+1])
	}
	meet := func(a, b []int) bool {
		return slices.ContainsFunc(a, func(point int) bool { return slices.Contains(b, point) })
	}
	// A beam that was cut inside a column is joined to it by its other piece.
	carriesOn := func(chain []int, column int) bool {
		ends := line{chain[0], chain[len(chain)-1]}
		isInLine := math.Abs(m.direction(ends).Cross(m.at[column].Sub(m.at[ends[0]]))) <= WidestGap
		return isInLine && slices.ContainsFunc(beams, func(other beamLayout) bool {
			return slices.Contains(other.chain, column) && meet(other.chain, ends[:])
		})
	}
	misses := func(chain []int, halfWidth float64, isBeam bool) bool {
		ends := model.Polygon{m.at[chain[0]], m.at[chain[len(chain)-1]]}
		missesColumn := func(i int) bool {
			centre := m.at[s.columns[i]]
			nearest := centre.NearestOn(ends[0], ends[1])
			isBeside := math.Abs(centre.Sub(nearest).Dot(ends[1].Sub(ends[0]))) <= model.Snap*ends[0].Distance(ends[1])
			touches := outlines[i].Contains(nearest) || isBeside && plane.ToPolygon(nearest, outlines[i]) < halfWidth-model.Tolerance
			return touches && !slices.Contains(chain, s.columns[i]) && (!isBeam || !carriesOn(chain, s.columns[i]))
		}
		missesWall := func(end model.Point) bool {
			return s.wallIndex.First(plane.Around(0, end), func(i int) bool {
				return plane.ToSegment(end, m.at[s.walls[i][0]], m.at[s.walls[i][1]]) <= s.Walls[i].Thickness/2+model.Tolerance && !meet(chain, walls[i])
			}) >= 0
		}
		return columns.First(plane.Around(halfWidth, ends...), missesColumn) >= 0 || slices.ContainsFunc(ends, missesWall)
	}
	var places []model.Place
	for i, chain := range walls {
		if misses(chain, s.Walls[i].Thickness/2, false) {
			places = append(places, s.PlaceOf(model.PartWall, i))
		}
	}
	for i, beam := range beams {
		width, _ := m.section(s.Beams[i].Section).Size()
		if misses(beam.chain, width/2, true) {
			places = append(places, s.PlaceOf(model.PartBeam, i))
		}
	}
	if len(places) > 0 {
		places[0].Storey = m.Project.Storeys[storey].Name
		m.Notes = append(m.Notes, NearMiss.At(places[0], model.Int(len(places))).With(model.Warning))
	}
}
