package building

import (
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/topic/floorplan"
	"github.com/deriva-sismo/deriva/web/internal/examples"
)

func TestAPlanIsDrawnWithoutThePage(t *testing.T) {
	svg := canvas.SVG(floorplan.Still(examples.First(), 0, &study.Floor{}), 680, 560)
	for _, text := range []string{"E", "4", "3.50", "C55x55", "CM", "CR"} {
		if !strings.Contains(svg, ">"+text+"<") {
			t.Errorf("the drawing lacks %q", text)
		}
	}
}
