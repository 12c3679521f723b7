package regularity

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/codes"
	"github.com/deriva-sismo/deriva/core/model"
)

// The parts that elements add. A frame's place gives its two ends, and a core's the corners of the box around it.
const (
	PartFrame model.Part = "frame"
	PartCore  model.Part = "core"
)

// Element is a wall, frame, core or column with its share of a storey's shear.
type Element struct {
	Place model.Place
	Share float64
	Lines codes.Element
}

// Elements returns a storey's planes, cores and lone columns, each with its share. A core is a group of
// joined walls, whatever they are named. One that spreads over half the plan's width is many lines of resistance, not one.
func (l *Layout) Elements(s Shears, storey int) []Element {
	f, name := l.Floors[storey], l.Project.Storeys[storey].Name
	var elements []Element
	total := math.Abs(s.Total(storey))
	if total == 0 {
		return nil
	}
	share := func(members ...int) float64 { return math.Abs(s.Sum(storey, members)) / total }
	framed := make([]bool, len(f.Members))
	for _, plane := range f.Planes {
		place, axis := model.Place{Storey: name, Part: PartFrame, At: []model.Point{plane.From, plane.To}}, plane.Axis()
		if !slices.ContainsFunc(plane.Members, func(i int) bool { return f.Members[i].Along(axis).Part != model.PartWall }) {
			place.Part = model.PartWall
		}
		elements = append(elements, Element{place, math.Abs(plane.Shear(s.Members[storey]).Dot(s.Axis)) / total, plane.stretches})
		for _, member := range plane.Members {
			framed[member] = framed[member] || math.Abs(axis.Dot(s.Axis)) > 0.5
		}
	}
	for i, m := range f.Members {
		if m.Part == model.PartColumn && !framed[i] {
			elements = append(elements, Element{l.Place(storey, i), share(i), codes.Element{{From: m.From, To: m.To}}})
		}
	}
	across := s.Axis.Rotate(90)
	for _, c := range f.cores() {
		if spanOf(across, c.corners...).size() < f.structureSpan(across).size()/2-2*reach {
			low, high := c.corners.Bounds()
			place := model.Place{Storey: name, Part: PartCore, At: []model.Point{low, high}}
			elements = append(elements, Element{place, share(c.members...), c.lines})
		}
	}
	return elements
}

// core is a group of joined walls that are not all in one line, with the columns that stand in them.
type core struct {
	members []int
	lines   codes.Element
	corners model.Polygon
}

func (f *Floor) findCores() (cores []core) {
	meet := func(a, b Plane) bool {
		_, crosses := model.Crossing(a.From, a.To, b.From, b.To)
		return crosses || a.stretches.Holds(b.From) || a.stretches.Holds(b.To) || b.stretches.Holds(a.From) || b.stretches.Holds(a.To)
	}
	for _, group := range grouped(f.wallRuns(), meet) {
		if len(group) == 1 {
			continue
		}
		var c core
		for _, run := range group {
			c.members, c.lines = append(c.members, run.Members...), append(c.lines, run.stretches...)
			c.corners = append(c.corners, run.From, run.To)
		}
		slices.Sort(c.members)
		c.members = slices.Compact(c.members)
		cores = append(cores, c)
	}
	return cores
}

// grouped gathers the things that meet, directly or through others. It reorders them.
func grouped[T any](things []T, meet func(a, b T) bool) (groups [][]T) {
	for len(things) > 0 {
		group, rest := []T{things[0]}, things[1:]
		for i := 0; i < len(group); i++ {
			rest = slices.DeleteFunc(rest, func(thing T) bool {
				joins := meet(group[i], thing)
				if joins {
					group = append(group, thing)
				}
				return joins
			})
		}
		groups, things = append(groups, group), rest
	}
	return groups
}
