package forces

import (
	"cmp"
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// spot is a section of a curve that is worth a label.
type spot struct {
	section int
	// inwards is 1 at the start and −1 at the end: the way to the middle of the member.
	inwards    float64
	isConstant bool
}

// labelled returns a curve's ends and its extremes between them, or one spot if it hardly
// changes. Of an envelope's curve, only the extreme on its own side counts.
func labelled(curve []float64, isLower, isUpper bool) []spot {
	const steady = 0.005
	last, least, greatest := len(curve)-1, slices.Min(curve), slices.Max(curve)
	if greatest-least <= steady*max(greatest, -least) {
		return []spot{{isConstant: true}}
	}
	spots := []spot{{section: 0, inwards: 1}, {section: last, inwards: -1}}
	if isUpper && greatest > max(0, curve[0], curve[last]) {
		spots = append(spots, spot{section: slices.Index(curve, greatest)})
	}
	if isLower && least < min(0, curve[0], curve[last]) {
		spots = append(spots, spot{section: slices.Index(curve, least)})
	}
	return spots
}

// labelText gives every label of one scale the decimals that leave the largest three digits.
func labelText(l i18n.Locale, value, largest float64, d model.Dimension) string {
	return i18n.Fixed(l.Shown(value, d), min(3, max(0, 2-int(math.Floor(math.Log10(l.Shown(largest, d)))))))
}

// label is a value beside the tip of its ordinate.
type label struct {
	text   string
	colour canvas.Color
	// weight is the value over the largest.
	weight                 float64
	tip, outwards, inwards canvas.Point
	// length is the member's, on the screen.
	length float64
	// isUpright turns a column's labels, which tells them from the beams'.
	isUpright bool
}

// placed is a label with its room on the screen.
type placed struct {
	label
	font canvas.Font
	box  canvas.Rect
}

func overlaps(box canvas.Rect, others []canvas.Rect) bool {
	return slices.ContainsFunc(others, func(r canvas.Rect) bool {
		return r.X < box.Right() && box.X < r.Right() && r.Y < box.Bottom() && box.Y < r.Bottom()
	})
}

// placeLabels finds room for the beams' and the walls' values and then for the columns', the largest first. It leaves
// out the slight ones and those that find none. A column's label slides along it until it clears the beams' diagrams.
func placeLabels(labels []label, beams []canvas.Rect, width func(string, canvas.Font) float64) (all []placed) {
	const size, slight, gap = 10.5, 0.02, 2
	rank := func(l label) float64 {
		if l.isUpright {
			return l.weight - 1
		}
		return l.weight
	}
	slices.SortStableFunc(labels, func(a, b label) int { return cmp.Compare(rank(b), rank(a)) })
	var taken []canvas.Rect
	for _, l := range labels {
		if l.weight < slight {
			continue
		}
		font := canvas.Font{Color: l.colour, Size: size, Align: canvas.Centre, Halo: true}
		half := canvas.Pt(width(l.text, font)/2+gap, size/2+1)
		if l.isUpright {
			font.Angle, half = 90, canvas.Pt(half.Y, half.X)
		}
		for steps := 1.0; steps <= l.mostSteps(half); steps += 0.25 {
			away := l.outwards.Add(l.inwards.Scale(steps))
			centre := l.tip.Add(canvas.Pt(away.X*(half.X+1), away.Y*(half.Y+1)))
			box := canvas.Spanning(centre.Sub(half), centre.Add(half))
			if !overlaps(box, taken) && (!l.isUpright || !overlaps(box, beams)) {
				all, taken = append(all, placed{l, font, box}), append(taken, box)
				break
			}
		}
	}
	return all
}

// mostSteps is how many of its half lengths a label may slide, and still be in its own half of the member.
func (l label) mostSteps(half canvas.Point) float64 {
	return max(1, min(5, l.length/2/(max(half.X, half.Y)+1)))
}
