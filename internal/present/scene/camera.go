package scene

import (
	"math"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
)

// Viewpoint is a usual direction to look from.
type Viewpoint string

// The viewpoints.
const (
	Oblique Viewpoint = "3d"
	Frontal Viewpoint = "xz"
	Lateral Viewpoint = "yz"
	Above   Viewpoint = "plan"
)

// angles returns the turn from looking along +y, and the height above the horizon, in radians.
func (v Viewpoint) angles() (yaw, pitch float64) {
	switch v {
	case Frontal:
		return 0, 0
	case Lateral:
		return math.Pi / 2, 0
	case Above:
		return 0, math.Pi / 2
	}
	return 0.56, 0.38
}

// orbit is how the user has moved the camera from a viewpoint. The zero orbit is the oblique view, fitted.
type orbit struct {
	from       Viewpoint
	yaw, pitch float64
	// zoom is the logarithm of the magnification.
	zoom float64
	pan  canvas.Point
}

func (o *orbit) turn(yaw, pitch float64) {
	_, home := o.from.angles()
	o.yaw += yaw
	o.pitch = max(0, min(math.Pi/2, home+o.pitch+pitch)) - home
}

// magnify zooms about a point that is given from the middle of the view.
func (o *orbit) magnify(factor float64, about canvas.Point) {
	const least, most = -1.0, 3.5
	next := max(least, min(most, o.zoom+math.Log(factor)))
	o.pan = about.Add(o.pan.Sub(about).Scale(math.Exp(next - o.zoom)))
	o.zoom = next
}

// camera is a parallel projection.
type camera struct {
	right, upward, backward vector
	target                  vector
	middle                  canvas.Point
	// scale is in pixels per metre. depth bounds how far anything is from the target.
	scale, depth float64
}

func lookingFrom(yaw, pitch float64) camera {
	sin, cos := math.Sincos(yaw)
	c := camera{right: vector{cos, sin, 0}, backward: vector{sin * math.Cos(pitch), -cos * math.Cos(pitch), math.Sin(pitch)}}
	c.upward = c.backward.cross(c.right)
	return c
}

// camera fits a box into an area as seen from the viewpoint, so that the scale holds while the user turns it.
func (o *orbit) camera(low, high vector, area canvas.Rect) camera {
	yaw, pitch := o.from.angles()
	size, home := high.sub(low), lookingFrom(yaw, pitch)
	extent := func(axis vector) float64 {
		return max(1, math.Abs(axis[0])*size[0]+math.Abs(axis[1])*size[1]+math.Abs(axis[2])*size[2])
	}
	c := lookingFrom(yaw+o.yaw, pitch+o.pitch)
	c.target, c.middle, c.depth = low.towards(high, 0.5), area.Centre().Add(o.pan), 0.7*size.length()+2
	c.scale = math.Exp(o.zoom) * max(1e-6, min(area.W/extent(home.right), area.H/extent(home.upward)))
	return c
}

func (c *camera) project(at vector) canvas.Point {
	d := at.sub(c.target)
	return canvas.Pt(c.middle.X+c.scale*d.dot(c.right), c.middle.Y-c.scale*d.dot(c.upward))
}

// matrix takes a position to WebGL's clip space, column by column.
func (c *camera) matrix(width, height float64) (m [16]float64) {
	rows := [3]vector{c.right.scale(2 * c.scale / width), c.upward.scale(2 * c.scale / height), c.backward.scale(-1 / c.depth)}
	shift := vector{2*c.middle.X/width - 1, 1 - 2*c.middle.Y/height, 0}
	for i, row := range rows {
		m[i], m[4+i], m[8+i], m[12+i] = row[0], row[1], row[2], shift[i]-row.dot(c.target)
	}
	m[15] = 1
	return m
}

// light comes from above the viewer's left shoulder.
func (c *camera) light() vector {
	return up.scale(0.8).add(c.right.scale(-0.5)).add(c.right.cross(up).scale(0.45)).unit()
}
