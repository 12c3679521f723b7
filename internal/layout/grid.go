package layout

import (
	"math"
	"slices"
	"strconv"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/plane"
)

// Rectangle returns the upright rectangle with two opposite corners, anticlockwise.
func Rectangle(a, b model.Point) model.Polygon {
	low, high := model.Polygon{a, b}.Bounds()
	return model.Polygon{low, {high[0], low[1]}, high, {low[0], high[1]}}
}

// Grid holds the positions of the axes along x and along y, in order.
type Grid [2][]float64

// GridOf returns a project's axes.
func GridOf(p *model.Project) Grid { return Grid{Ordered(p.Grid.X), Ordered(p.Grid.Y)} }

// Ordered sorts positions, and keeps one of those that coincide.
func Ordered(positions []float64) []float64 {
	return slices.CompactFunc(slices.Sorted(slices.Values(positions)), func(a, b float64) bool { return math.Abs(a-b) <= model.Tolerance })
}

// AxisName names the i-th axis: A, B, C… along x and 1, 2, 3… along y.
func AxisName(d model.Direction, i int) string {
	const letters = 26
	switch {
	case d == model.Y:
		return strconv.Itoa(i + 1)
	case i >= letters:
		return AxisName(d, i/letters-1) + AxisName(d, i%letters)
	}
	return string(rune('A' + i))
}

// Axis returns the index of the axis at a position, or −1.
func (g Grid) Axis(d model.Direction, at float64) int {
	return slices.IndexFunc(g[d], func(axis float64) bool { return math.Abs(axis-at) <= model.Tolerance })
}

// Name returns the name of the crossing at a point, as "B2", or nothing.
func (g Grid) Name(p model.Point) string {
	if i, j := g.Axis(model.X, p[0]), g.Axis(model.Y, p[1]); i >= 0 && j >= 0 {
		return AxisName(model.X, i) + AxisName(model.Y, j)
	}
	return ""
}

// Within returns the axes that cross a rectangle.
func (g Grid) Within(a, b model.Point) Grid {
	for d := range g {
		g[d] = slices.DeleteFunc(slices.Clone(g[d]), func(axis float64) bool {
			return axis < min(a[d], b[d])-model.Tolerance || axis > max(a[d], b[d])+model.Tolerance
		})
	}
	return g
}

// Crossings returns the points where axes cross, each as a column's shape.
func (g Grid) Crossings() []model.Polygon {
	var shapes []model.Polygon
	for _, y := range g[model.Y] {
		for _, x := range g[model.X] {
			shapes = append(shapes, model.Polygon{{x, y}})
		}
	}
	return shapes
}

// Stretches returns the lines from each crossing to the next.
func (g Grid) Stretches() []model.Polygon {
	var shapes []model.Polygon
	for _, d := range model.Directions {
		for _, across := range g[d.Across()] {
			for i := 1; i < len(g[d]); i++ {
				ends := model.Polygon{{across, across}, {across, across}}
				ends[0][d], ends[1][d] = g[d][i-1], g[d][i]
				shapes = append(shapes, ends)
			}
		}
	}
	return shapes
}

// Bay returns the cell of the grid that holds a point, or nil.
func (g Grid) Bay(p model.Point) model.Polygon {
	var low, high model.Point
	for d, axes := range g {
		next, _ := slices.BinarySearch(axes, p[d])
		if next == 0 || next == len(axes) {
			return nil
		}
		low[d], high[d] = axes[next-1], axes[next]
	}
	return Rectangle(low, high)
}

// Leeway returns the positions between which an axis may move.
func (g Grid) Leeway(d model.Direction, i int) (least, greatest float64) {
	const closest, farthest = 0.1, 100
	least, greatest = g[d][i]-farthest, g[d][i]+farthest
	if i > 0 {
		least = min(g[d][i], g[d][i-1]+closest)
	}
	if i+1 < len(g[d]) {
		greatest = max(g[d][i], g[d][i+1]-closest)
	}
	return plane.Tidy(least), plane.Tidy(greatest)
}
