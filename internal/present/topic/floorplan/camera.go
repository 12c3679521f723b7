package floorplan

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
)

// Camera maps the plan, in m with y upwards, to the screen.
type Camera struct {
	Screen canvas.Rect
	// Centre is the point of the plan in the middle of the screen, and scale the pixels in a metre.
	Centre model.Point
	Scale  float64
	// Moved says that the user has panned or zoomed, so that the plan is no longer fitted.
	Moved bool
}

// axisMargin is the room, in pixels, that the axes' names and the dimensions take.
const axisMargin = 58

// Fit shows a rectangle of the plan, with room for the axes' names.
func (c *Camera) Fit(low, high model.Point) {
	const margin, arrows, leastSize = 26, 62, 6
	size, width := high.Sub(low), c.Screen.W-axisMargin-margin
	scale := func(foot float64) float64 {
		return max(0.05, min(width/max(size[0], leastSize), (c.Screen.H-axisMargin-foot)/max(size[1], leastSize)))
	}
	// A narrow plan goes down beside the arrows of X and Y, not above them.
	foot := float64(arrows)
	if size[0]*scale(margin)+2*arrows <= width {
		foot = margin
	}
	c.Scale = scale(foot)
	c.Centre = low.Add(size.Scale(0.5)).Add(model.Point{margin - axisMargin, axisMargin - foot}.Scale(0.5 / c.Scale))
}

// ToScreen returns where a point of the plan is shown.
func (c *Camera) ToScreen(p model.Point) canvas.Point {
	return c.Screen.Centre().Add(canvas.Pt(p[0]-c.Centre[0], c.Centre[1]-p[1]).Scale(c.Scale))
}

// ToPlan is the inverse of [Camera.ToScreen].
func (c *Camera) ToPlan(p canvas.Point) model.Point {
	offset := p.Sub(c.Screen.Centre()).Scale(1 / c.Scale)
	return c.Centre.Add(model.Point{offset.X, -offset.Y})
}

// Trace returns where a polygon's corners are shown.
func (c *Camera) Trace(points model.Polygon) []canvas.Point {
	traced := make([]canvas.Point, len(points))
	for i, p := range points {
		traced[i] = c.ToScreen(p)
	}
	return traced
}

// Pan shifts the view by some pixels.
func (c *Camera) Pan(by canvas.Point) { c.Centre, c.Moved = c.ToPlan(c.Screen.Centre().Sub(by)), true }

// Zoom magnifies about a point of the screen, which stays where it is.
func (c *Camera) Zoom(factor float64, about canvas.Point) {
	held := c.ToPlan(about)
	c.Scale = max(min(c.Scale, 0.5), min(2000, c.Scale*factor))
	c.Pan(about.Sub(c.ToScreen(held)))
}

// Reveal brings a point into view.
func (c *Camera) Reveal(p model.Point) {
	if c.Scale > 0 && !c.Screen.Inset(12).Contains(c.ToScreen(p)) {
		c.Centre, c.Moved = p, true
	}
}
