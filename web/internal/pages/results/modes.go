package results

import (
	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/scene"
	"github.com/deriva-sismo/deriva/internal/present/topic/seismic"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

const sceneHeight = 420

func (v *view) modes(c *ui.Context, r *study.Result) g.Node {
	shaped := min(len(r.Modes), study.ShapedModes)
	mode := int(v.app.NumberParam(modeParam, 1, 1, float64(shaped))) - 1
	show := func(i int) {
		v.app.SetNumberParam(modeParam, float64(min(i+1, shaped)))
		v.shape = 0
	}

	shape := seismic.ModeShape(c.Locale, r, mode)
	shape.Height = sceneHeight
	table := seismic.Modes(c.Locale, r)
	table.Pick, table.Picked = show, func(i int) bool { return i == mode }
	return g.Group{
		ui.Tiles(v.scene(c, r, mode, show), c.Chart(shape)),
		g.Iff(r.E030 != nil, func() g.Node { return c.Table(seismic.Periods(c.Locale, r.E030)) }),
		c.Table(table), c.Chart(seismic.ModalMass(c.Locale, r)),
	}
}

// scene animates the chosen mode. Its own list also offers the building at rest and deflected.
func (v *view) scene(c *ui.Context, r *study.Result, mode int, show func(mode int)) g.Node {
	showing := scene.Showing(mode)
	if v.shape < 0 {
		showing = v.shape
	}
	return c.Scene(scene.Scene{ID: "results-scene", Height: sceneHeight, Project: v.app.Analysis().For, Result: r, Showing: showing,
		SetShowing: func(s scene.Showing) {
			if v.shape = s; s >= 0 {
				show(int(s))
			}
		}})
}
