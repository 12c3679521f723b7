package canvas

// A path is stored as verbs, each followed by its coordinates.
const (
	verbMove = iota
	verbLine
	verbCurve
	verbClose
)

var verbCoordinates = [...]int{verbMove: 2, verbLine: 2, verbCurve: 6, verbClose: 0}

// Path is an outline of one or more parts. Filled parts that overlap leave
// holes. The zero Path is empty, and points that are not finite are left out.
type Path struct {
	data []float32
	open bool
}

// MoveTo starts a part.
func (p *Path) MoveTo(to Point) { p.open = p.add(verbMove, to) }

// LineTo adds a straight side, or starts a part if none is open.
func (p *Path) LineTo(to Point) {
	if !p.open {
		p.MoveTo(to)
		return
	}
	p.open = p.add(verbLine, to)
}

// CurveTo adds a cubic Bézier curve to the open part.
func (p *Path) CurveTo(control1, control2, to Point) {
	p.open = p.open && p.add(verbCurve, control1, control2, to)
}

// Close joins the open part to its start.
func (p *Path) Close() {
	if p.open {
		p.add(verbClose)
		p.open = false
	}
}

// Polyline adds an open part through the points.
func (p *Path) Polyline(points ...Point) {
	p.open = false
	for _, point := range points {
		p.LineTo(point)
	}
}

// Polygon adds a closed part.
func (p *Path) Polygon(corners ...Point) {
	p.Polyline(corners...)
	p.Close()
}

// Rect adds a rectangle whose corners are rounded to a radius.
func (p *Path) Rect(r Rect, radius float64) {
	radius = min(radius, r.W/2, r.H/2)
	if radius <= 0 {
		p.Polygon(Pt(r.X, r.Y), Pt(r.Right(), r.Y), Pt(r.Right(), r.Bottom()), Pt(r.X, r.Bottom()))
		return
	}
	// The control points of the cubic that is nearest to a quarter circle lie this far from the corner.
	handle := radius * (1 - 0.5523)
	p.open = false
	corner := func(at, in, out Point) {
		p.LineTo(at.Sub(in.Scale(radius)))
		p.CurveTo(at.Sub(in.Scale(handle)), at.Add(out.Scale(handle)), at.Add(out.Scale(radius)))
	}
	corner(Pt(r.Right(), r.Y), Pt(1, 0), Pt(0, 1))
	corner(Pt(r.Right(), r.Bottom()), Pt(0, 1), Pt(-1, 0))
	corner(Pt(r.X, r.Bottom()), Pt(-1, 0), Pt(0, -1))
	corner(Pt(r.X, r.Y), Pt(0, -1), Pt(1, 0))
	p.Close()
}

// Circle adds a circle.
func (p *Path) Circle(centre Point, radius float64) {
	p.Rect(Rect{centre.X - radius, centre.Y - radius, 2 * radius, 2 * radius}, radius)
}

func (p *Path) add(verb float32, points ...Point) bool {
	// Browsers drop paths that reach much farther than this.
	const farthest = 1e6
	for _, point := range points {
		if !point.isFinite() {
			return false
		}
	}
	p.data = append(p.data, verb)
	for _, point := range points {
		p.data = append(p.data, float32(max(-farthest, min(farthest, point.X))), float32(max(-farthest, min(farthest, point.Y))))
	}
	return true
}
