package canvas

import (
	"cmp"
	"math"
)

// Dash is the length of a line's dashes and of its gaps. The zero Dash is a full line.
type Dash [2]float64

// The common dashes.
var (
	Dashed = Dash{6, 4}
	Dotted = Dash{1.5, 3}
)

// Style is how a path is filled and outlined.
type Style struct {
	Fill, Stroke Color
	// Width is the stroke's, and 1 when zero.
	Width float64
	Dash  Dash
}

// Filled returns the style of an area without an outline.
func Filled(c Color) Style { return Style{Fill: c} }

// Stroked returns the style of a line.
func Stroked(c Color, width float64) Style { return Style{Stroke: c, Width: width} }

// Cursor is the shape of the pointer, by its CSS name.
type Cursor string

// The cursors. The zero Cursor is the arrow.
const (
	Crosshair Cursor = "crosshair"
	Hand      Cursor = "pointer"
	Grab      Cursor = "grab"
	Grabbing  Cursor = "grabbing"
	Moving    Cursor = "move"
)

// Picture is one painting of a widget.
type Picture struct {
	Width, Height float64
	// Elapsed is the time in s since the last painting, if that one asked to Animate; else 0.
	Elapsed float64
	// Paper is set when the picture is for a file, which has no pointer.
	Paper bool

	// Cursor is the pointer's shape over the widget.
	Cursor Cursor
	// HoldsTouch takes every touch for the widget. Otherwise an upright swipe scrolls the page.
	HoldsTouch bool
	// Readout says in words what is pointed at. Screen readers hear it after a key,
	// and it is the element's data-live-readout.
	Readout string

	screen   Screen
	animates bool
	items    []item
}

// Screen is what a picture is shown on. The zero Screen is paper.
type Screen struct {
	// Time is that of the frame, in s.
	Time float64
	// Density is the device's pixels in one of the picture's, and DigitWidth a digit's width over its font's size.
	Density, DigitWidth float64
	// HasSolids says that there is WebGL.
	HasSolids bool
}

// NewPicture returns an empty picture.
func NewPicture(width, height float64, on Screen) *Picture {
	on.Density, on.DigitWidth = cmp.Or(on.Density, 1), cmp.Or(on.DigitWidth, arialDigit)
	return &Picture{Width: width, Height: height, screen: on}
}

// item is an entry of the display list.
type item interface {
	encode(*encoder)
	writeSVG(*svgWriter)
	writeEMF(*emfWriter)
}

type (
	shape struct {
		path  []float32
		style Style
	}
	label struct {
		at   Point
		text string
		font Font
	}
	clipStart struct{ to Rect }
	clipEnd   struct{}
	follower  struct {
		id    string
		value float64
	}
)

// Bounds returns the whole picture's rectangle.
func (p *Picture) Bounds() Rect { return Rect{0, 0, p.Width, p.Height} }

// Animate asks to be painted again at the next frame.
func (p *Picture) Animate() { p.animates = true }

// IsAnimated reports whether the next frame has been asked for.
func (p *Picture) IsAnimated() bool { return p.animates }

// MoveSlider moves the page's slider with an id, so that it follows an animation
// without the page being rendered at each frame.
func (p *Picture) MoveSlider(id string, value float64) {
	p.items = append(p.items, follower{id, value})
}

// Path draws a path.
func (p *Picture) Path(path *Path, style Style) {
	if len(path.data) > 0 {
		style.Width = cmp.Or(style.Width, 1)
		p.items = append(p.items, shape{path.data, style})
	}
}

// Line draws a straight line. A thin one that is level or upright falls on whole pixels.
func (p *Picture) Line(from, to Point, style Style) {
	if style.Width <= 1 && (from.X == to.X || from.Y == to.Y) {
		pixels := max(1, math.Round(cmp.Or(style.Width, 1)*p.screen.Density))
		style.Width = pixels / p.screen.Density
		snap := func(at float64) float64 {
			return (math.Round(at*p.screen.Density-pixels/2) + pixels/2) / p.screen.Density
		}
		from, to = Pt(snap(from.X), snap(from.Y)), Pt(snap(to.X), snap(to.Y))
	}
	p.Polyline([]Point{from, to}, style)
}

// Polyline draws a line through points, with a gap at each that is not finite.
func (p *Picture) Polyline(points []Point, style Style) {
	var path Path
	path.Polyline(points...)
	p.Path(&path, style)
}

// Polygon draws a closed outline.
func (p *Picture) Polygon(corners []Point, style Style) {
	var path Path
	path.Polygon(corners...)
	p.Path(&path, style)
}

// Rect draws a rectangle.
func (p *Picture) Rect(r Rect, style Style) { p.RoundRect(r, 0, style) }

// RoundRect draws a rectangle with rounded corners.
func (p *Picture) RoundRect(r Rect, radius float64, style Style) {
	var path Path
	path.Rect(r, radius)
	p.Path(&path, style)
}

// Circle draws a circle.
func (p *Picture) Circle(centre Point, radius float64, style Style) {
	var path Path
	path.Circle(centre, radius)
	p.Path(&path, style)
}

// Arrow draws a line that ends in a head.
func (p *Picture) Arrow(from, to Point, color Color, width float64) {
	length := from.Distance(to)
	if length < 1 {
		return
	}
	head := to.Sub(from).Scale(min(length, 4+2.5*width) / length)
	neck, barb := to.Sub(head), Pt(-head.Y, head.X).Scale(0.45)
	p.Polyline([]Point{from, neck}, Stroked(color, width))
	p.Polygon([]Point{to, neck.Add(barb), neck.Sub(barb)}, Filled(color))
}

// Clip shows only the part inside a rectangle of what draw draws.
func (p *Picture) Clip(to Rect, draw func()) {
	p.items = append(p.items, clipStart{to})
	draw()
	p.items = append(p.items, clipEnd{})
}
