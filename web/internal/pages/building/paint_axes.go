package building

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/topic/floorplan"
)

func (e *editor) bubbleAt(at canvas.Point) *floorplan.Axis {
	for d, centres := range e.drawing().Bubbles() {
		for i, centre := range centres {
			if centre.Distance(at) <= floorplan.BubbleRadius+e.reach()*e.camera.Scale/2 {
				return &floorplan.Axis{Along: model.Direction(d), Index: i}
			}
		}
	}
	return nil
}
