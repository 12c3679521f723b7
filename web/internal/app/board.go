package app

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/web/internal/edit"
)

// Board is the application as the building's editor sees it: its project is the chosen scenario's, and its
// edits change that scenario alone. Without a scenario it is the base project's.
type Board struct{ *App }

// Project returns the project in the chosen scenario; the base, if the scenario cannot be applied.
func (b Board) Project() *model.Project {
	if applied := b.applied(); applied != nil {
		return applied
	}
	return b.App.Project()
}

// Edit is [App.Edit] for the chosen scenario.
func (b Board) Edit(change func(*model.Project)) { b.EditAs(b.UI.Gesture(), change) }

// EditAs is [App.EditAs] for the chosen scenario.
func (b Board) EditAs(gesture string, change func(*model.Project)) {
	name := b.Scenario()
	if name == "" {
		b.App.EditAs(gesture, change)
		return
	}
	b.App.EditAs(gesture, func(p *model.Project) {
		if err := edit.InScenario(p, name, change); err != nil {
			b.Report(err)
		}
	})
}
