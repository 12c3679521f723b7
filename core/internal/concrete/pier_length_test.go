package concrete_test

import (
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

// The tee's web and flange are both 5 m between their ends' axes, and 30 cm thick.
func TestAWebsShearCountsItsLengthThroughItsFlange(t *testing.T) {
	shears := detailOf(t, designed(t, fixture.Fault("T-unnamed")), 0, model.PartWall, 0).Checks.Of(concrete.RuleWallShear)
	if len(shears) != 2 {
		t.Fatalf("%d checks of shear", len(shears))
	}
	first, second := shears[0].Input("lm"), shears[1].Input("lm")
	expect.Relative(t, "the web", max(first, second), 5.15, 1e-9)
	expect.Relative(t, "the flange", min(first, second), 5, 1e-9)
}
