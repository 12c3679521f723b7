package concrete_test

import (
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/model"
)

func TestASpiralsUnusedSpacingIsPointedOut(t *testing.T) {
	const pitch = 0.05
	for _, spacing := range []float64{pitch, 0.40} {
		p := portal(1, model.RCFrame)
		p.Sections[0] = model.Section{Name: "C", Material: "C", Shape: model.Circle, Diameter: 0.6}
		p.Reinforcement.Columns[0].ColumnSteel = model.ColumnSteel{
			Corner: model.Bar1, Around: 8, Hoops: model.Hoops{Size: model.Bar3_8, Spiral: true, EndSpacing: pitch, Spacing: spacing},
		}
		c := first(t, detailOf(t, designed(t, p), 0, model.PartColumn, 0).Checks, concrete.RuleSpacing)
		if c.Result.Value != pitch || slices.Contains(c.Remarks, "e060.onePitch") != (spacing > pitch) {
			t.Errorf("with a spacing of %g: %+v", spacing, c)
		}
	}
}
