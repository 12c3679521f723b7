package floorplan

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/layout"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Axis is one line of the grid.
type Axis struct {
	Along model.Direction
	Index int
}

// BubbleRadius is that of the circle around an axis's name, in pixels.
const BubbleRadius = 10

// Bubbles returns where the axes' names stand: above and to the left of the building, or at the screen's edge.
func (f Painter) Bubbles() (centres [2][]canvas.Point) {
	low, high := f.Extent()
	corner := f.Camera.ToScreen(model.Point{low[0], high[1]})
	margin := func(at float64) float64 { return max(BubbleRadius+3, at-axisMargin+BubbleRadius+3) }
	grid := layout.GridOf(f.Project)
	for _, x := range grid[model.X] {
		centres[model.X] = append(centres[model.X], canvas.Pt(f.Camera.ToScreen(model.Point{x, 0}).X, margin(corner.Y)))
	}
	for _, y := range grid[model.Y] {
		centres[model.Y] = append(centres[model.Y], canvas.Pt(margin(corner.X), f.Camera.ToScreen(model.Point{0, y}).Y))
	}
	return centres
}

func (f Painter) isChosen(d, i int) bool {
	return f.ChosenAxis != nil && *f.ChosenAxis == Axis{model.Direction(d), i}
}

func (f Painter) paintAxes(picture *canvas.Picture) {
	const overshoot = 16
	low, high := f.Extent()
	far := f.Camera.ToScreen(model.Point{high[0], low[1]})
	for d, centres := range f.Bubbles() {
		for i, centre := range centres {
			style := canvas.Style{Stroke: canvas.Edge.Faded(0.7), Dash: canvas.Dash{7, 3}}
			if f.isChosen(d, i) {
				style = canvas.Stroked(canvas.Accent, 2)
			}
			picture.Line(centre, [2]canvas.Point{{X: centre.X, Y: far.Y + overshoot}, {X: far.X + overshoot, Y: centre.Y}}[d], style)
		}
	}
}

// PaintBubbles names the axes and gives the spans between them.
func (f Painter) PaintBubbles(picture *canvas.Picture) {
	grid := layout.GridOf(f.Project)
	for d, centres := range f.Bubbles() {
		font := canvas.Font{Color: canvas.Muted, Size: 11, Align: canvas.Centre, Angle: 90 * float64(d), Halo: true}
		inwards := [2]canvas.Point{{Y: 1}, {X: 1}}[d]
		for i := 1; i < len(centres); i++ {
			from, to := centres[i-1].Add(inwards.Scale(22)), centres[i].Add(inwards.Scale(22))
			picture.Line(from, to, canvas.Stroked(canvas.Edge, 1))
			for _, end := range []canvas.Point{from, to} {
				picture.Line(end.Add(canvas.Pt(-3, 3)), end.Add(canvas.Pt(3, -3)), canvas.Stroked(canvas.Muted, 1))
			}
			if span := i18n.Fixed(grid[d][i]-grid[d][i-1], 2); picture.TextWidth(span, font)+6 < from.Distance(to) {
				picture.Text(from.Add(to).Scale(0.5).Sub(inwards.Scale(8)), span, font)
			}
		}
		for i, centre := range centres {
			style, ink := canvas.Style{Fill: canvas.Surface, Stroke: canvas.Edge}, canvas.Ink
			if f.isChosen(d, i) {
				style, ink = canvas.Filled(canvas.Accent), canvas.Surface
			}
			picture.Circle(centre, BubbleRadius, style)
			picture.Text(centre, layout.AxisName(model.Direction(d), i), canvas.Font{Color: ink, Size: 11, Bold: true, Align: canvas.Centre})
		}
	}
	origin := canvas.Pt(14, picture.Height-14)
	picture.Arrow(origin, origin.Add(canvas.Pt(22, 0)), canvas.X, 1.3)
	picture.Arrow(origin, origin.Add(canvas.Pt(0, -22)), canvas.Y, 1.3)
	picture.Text(origin.Add(canvas.Pt(25, 0)), model.X.String(), canvas.Font{Color: canvas.X, Size: 11, Bold: true, Halo: true})
	picture.Text(origin.Add(canvas.Pt(0, -30)), model.Y.String(), canvas.Font{Color: canvas.Y, Size: 11, Bold: true, Align: canvas.Centre, Halo: true})
}
