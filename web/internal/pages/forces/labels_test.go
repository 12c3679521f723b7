package forces

import (
	"testing"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
)

func TestTheLabelsAtAJointClearEachOtherAndTheBeamsDiagram(t *testing.T) {
	// A beam leaves to the right of a column's foot, and its diagram stands 15 px above it.
	up, right, diagram := canvas.Pt(0, -1), canvas.Pt(1, 0), canvas.Box(0, -15, 50, 15)
	found := placeLabels([]label{
		{text: "12.5", weight: 1, tip: canvas.Pt(5, 0), outwards: right, inwards: up, length: 140, isUpright: true},
		{text: "-9.7", weight: 0.8, tip: canvas.Pt(0, -15), outwards: up, inwards: right, length: 200},
	}, []canvas.Rect{diagram}, func(text string, _ canvas.Font) float64 { return 6 * float64(len(text)) })
	if len(found) != 2 {
		t.Fatalf("%d labels of two found room", len(found))
	}
	if column := found[1].box; overlaps(column, []canvas.Rect{found[0].box, diagram}) || column.Centre().Y < -70 {
		t.Errorf("the column's label is at %v, and the beam's at %v", column, found[0].box)
	}
}
