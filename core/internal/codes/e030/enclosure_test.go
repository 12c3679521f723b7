package e030_test

import (
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/codes/e030"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

func TestABasementNeedsThreeSidesWalledAndMayHaveRecesses(t *testing.T) {
	cross := model.Polygon{{5, 0}, {15, 0}, {15, 5}, {20, 5}, {20, 15}, {15, 15}, {15, 20}, {5, 20}, {5, 15}, {0, 15}, {0, 5}, {5, 5}}
	for name, c := range map[string]struct {
		outline model.Polygon
		sides   int
		share   float64
	}{"two sides": {box(0, 0, 20, 20), 2, 0.5}, "on a slope": {box(0, 0, 20, 20), 3, 0.75}, "a cross": {cross, 12, 1}} {
		plan := grid([]float64{5, 10, 15}, []float64{5, 10, 15})
		if len(c.outline) == 4 {
			plan = square()
		}
		plan.Slabs[0].Outline = c.outline
		for i := range c.sides {
			from, to := c.outline.Edge(i)
			plan.Walls = append(plan.Walls, model.Wall{From: from, To: to, Thickness: 0.3, Material: "concrete"})
		}
		p := repeated(plan, 3)
		p.Basements = 1
		got := assess(t, p).check(e030.RuleBasement)
		expect.Relative(t, name, got.Result.Value, c.share, 1e-6)
		if got.Incomplete != (c.sides == 2) {
			t.Errorf("%s: %+v", name, got)
		}
	}
}
