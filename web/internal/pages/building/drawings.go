package building

import (
	"fmt"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/floorplan"
	"github.com/deriva-sismo/deriva/web/internal/edit"
)

func cardIcon(class, path string) g.Node {
	return h.SVG(h.Class(class), g.Attr("viewBox", "-32 -32 64 64"), h.Aria("hidden", "true"), g.El("path", g.Attr("d", path)))
}

// sectionIcon draws a section to the scale of the largest.
func sectionIcon(s *model.Section, largest float64) g.Node {
	outline := s.Outline()
	low, high := outline.Bounds()
	var corners []string
	for _, corner := range outline {
		at := corner.Sub(low.Add(high).Scale(0.5)).Scale(60 / max(largest, model.Tolerance))
		corners = append(corners, fmt.Sprintf("%.1f %.1f", at[0], -at[1]))
	}
	return cardIcon(string(s.Shape), "M"+strings.Join(corners, "L")+"z")
}

// materialIcon hatches a square as drawings do.
func materialIcon(m *model.Material) g.Node {
	hatches := map[model.MaterialKind]string{
		model.Concrete: "M-18-10l6-8 4 8zM8 16l5-9 5 8zM6-14h2M16-6h2M-4 2h2M-16 12h2M-4 18h2",
		model.Masonry:  "M-26-9h52M-26 9h52M0-26v17M-13-9v18M13-9v18M0 9v17",
		model.Steel:    "M-26 0L0-26M-26 26l52-52M0 26L26 0",
		model.Timber:   "M-26-10Q-10-10-10-26M-26 6Q6 6 6-26M-26 20Q20 20 20-26",
	}
	return cardIcon(string(edit.KindOf(m)), "M-26-26h52v52h-52z"+hatches[edit.KindOf(m)])
}

// sectionDrawing draws a section with its dimensions and its centroid.
func sectionDrawing(l i18n.Locale, s *model.Section) canvas.Drawing {
	return func(picture *canvas.Picture) {
		const margin, offset = 38, 14
		outline := s.Outline()
		low, high := outline.Bounds()
		size := high.Sub(low)
		if !(size[0] > 0 && size[1] > 0) {
			return
		}
		view := floorplan.Camera{Screen: picture.Bounds(), Centre: low.Add(size.Scale(0.5)),
			Scale: min((picture.Width-2*margin)/size[0], (picture.Height-2*margin)/size[1])}
		style := canvas.Style{Fill: floorplan.SlabColor, Stroke: canvas.Ink, Width: 1.5}
		if s.Shape == model.General {
			style = canvas.Style{Stroke: canvas.Muted, Dash: canvas.Dashed}
		}
		picture.Polygon(view.Trace(outline), style)
		centroid := view.ToScreen(model.Point{})
		picture.Line(centroid.Sub(canvas.Pt(6, 0)), centroid.Add(canvas.Pt(6, 0)), canvas.Stroked(canvas.Accent, 1))
		picture.Line(centroid.Sub(canvas.Pt(0, 6)), centroid.Add(canvas.Pt(0, 6)), canvas.Stroked(canvas.Accent, 1))

		// dimension measures between two corners, on the side that outwards points to.
		dimension := func(name string, from, to model.Point, outwards canvas.Point) {
			a, b := view.ToScreen(from).Add(outwards.Scale(offset)), view.ToScreen(to).Add(outwards.Scale(offset))
			picture.Line(a, b, canvas.Stroked(canvas.Muted, 1))
			for _, end := range []canvas.Point{a, b} {
				picture.Line(end.Sub(outwards.Scale(5)), end.Add(outwards.Scale(5)), canvas.Stroked(canvas.Muted, 1))
			}
			picture.Text(a.Add(b).Scale(0.5).Add(outwards.Scale(12)), name+l.Qty(from.Distance(to), model.Size),
				canvas.Font{Align: canvas.Centre, Angle: 90 * outwards.X * outwards.X})
		}
		left, right, up, down := canvas.Pt(-1, 0), canvas.Pt(1, 0), canvas.Pt(0, -1), canvas.Pt(0, 1)
		lowRight, highLeft := model.Point{high[0], low[1]}, model.Point{low[0], high[1]}
		switch s.Shape {
		case model.Circle:
			dimension("Ø ", low, lowRight, down)
			return
		case model.Tee:
			dimension("b = ", highLeft, high, up)
			dimension("", outline[0], outline[1], down)
			dimension("", high.Sub(model.Point{0, s.Flange}), high, right)
		case model.Ell:
			dimension("b = ", low, lowRight, down)
			dimension("", highLeft, highLeft.Add(model.Point{s.Web, 0}), up)
			dimension("", lowRight, lowRight.Add(model.Point{0, s.Flange}), right)
		default:
			dimension("b = ", low, lowRight, down)
		}
		dimension("h = ", low, highLeft, left)
	}
}

// materialDrawing draws the straight line that the analysis takes for stress against strain, up to the strength.
func materialDrawing(l i18n.Locale, m *model.Material) canvas.Drawing {
	return func(picture *canvas.Picture) {
		const strainShown = 0.003
		if !(m.E > 0) {
			return
		}
		origin, size := canvas.Pt(14, picture.Height-26), canvas.Pt(picture.Width-28, picture.Height-50)
		muted := canvas.Font{Color: canvas.Muted}
		picture.Arrow(origin, origin.Add(canvas.Pt(size.X, 0)), canvas.Edge, 1)
		picture.Arrow(origin, origin.Sub(canvas.Pt(0, size.Y+14)), canvas.Edge, 1)
		picture.Text(origin.Add(canvas.Pt(size.X-8, 13)), "ε", muted)
		picture.Text(origin.Add(canvas.Pt(-12, -size.Y-12)), "σ", muted)
		strain := 0.001
		if m.Fc > 0 {
			strain = m.Fc / m.E
		}
		tip := origin.Add(canvas.Pt(0.85*size.X*min(1, strain/strainShown), -size.Y+8))
		picture.Line(origin, tip, canvas.Stroked(canvas.Accent, 2.5))
		picture.Text(canvas.Pt(min(tip.X+8, picture.Width-150), (origin.Y+tip.Y)/2), "E = "+l.Qty(m.E, model.Stress), canvas.Font{Color: canvas.Accent, Bold: true, Halo: true})
		if m.Fc > 0 {
			picture.Polyline([]canvas.Point{{X: origin.X, Y: tip.Y}, tip, {X: tip.X, Y: origin.Y}}, canvas.Style{Stroke: canvas.Muted, Dash: canvas.Dotted})
			picture.Text(canvas.Pt(origin.X+8, tip.Y-11), strengthName(m)+" = "+l.Qty(m.Fc, model.Stress), canvas.Font{})
			picture.Text(canvas.Pt(tip.X, origin.Y+13), i18n.Significant(strain, 2), canvas.Font{Color: canvas.Muted, Align: canvas.Centre})
		}
	}
}
