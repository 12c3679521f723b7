package soil

import (
	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/topic/soil"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// changes sets the main modes on the springs beside those on a fixed base.
func (s *screen) changes(report *study.Foundation) g.Node {
	table, note := soil.PeriodsTable(s.Locale, report)
	return ui.Stack(s.Table(table), ui.Muted(note))
}

// drifts shows each storey's drift in total and without the rocking of the base.
func (s *screen) drifts(result *study.Result) g.Node {
	return ui.Tiles(s.Chart(soil.DriftChart(s.Locale, result)), s.Table(soil.DriftTable(s.Locale, result)))
}
