package app

import (
	"slices"

	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/web/host"
)

// Recent is a project that can be opened again.
type Recent struct {
	host.Stored
	IsOpen bool
	// OnlyInMemory marks a project that storage refused: it lasts until the tab is closed.
	OnlyInMemory bool
}

// Recents lists the projects, newest first. Where storage is blocked, only those in memory.
func (a *App) Recents(done func([]Recent)) {
	a.Host.Projects(func(stored []host.Stored, _ error) {
		var list []Recent
		for _, d := range slices.Backward(a.unsaved) {
			list = append(list, Recent{Stored: host.Stored{ID: d.id, Name: d.project.Name}, OnlyInMemory: true})
		}
		for _, entry := range newestFirst(stored) {
			if a.leftUnsaved(entry.ID) == nil {
				list = append(list, Recent{Stored: entry, IsOpen: entry.ID == a.doc.id})
			}
		}
		done(list)
		a.Refresh()
	})
}

func (a *App) leftUnsaved(id string) *document {
	if i := slices.IndexFunc(a.unsaved, func(d *document) bool { return d.id == id }); i >= 0 {
		return a.unsaved[i]
	}
	return nil
}

// OpenRecent opens a project of the list.
func (a *App) OpenRecent(id string) {
	if id == a.doc.id {
		return
	}
	a.keepOnlyThePage()
	if d := a.leftUnsaved(id); d != nil {
		a.show(d)
		return
	}
	a.load(id, func() {
		a.Notify(tone.Warn, a.Locale().T("Ese proyecto no se pudo abrir; el actual sigue igual.", "That project could not be opened; the current one is unchanged."))
	})
}

// DeleteRecent removes a project from storage, and tries again to store those that did not fit.
func (a *App) DeleteRecent(id string, done func()) {
	a.unsaved = slices.DeleteFunc(a.unsaved, func(d *document) bool { return d.id == id })
	a.Host.Delete(id, func(err error) {
		if err != nil {
			a.Notify(tone.Fail, a.Locale().T("El navegador no permitió eliminar el proyecto.", "The browser did not allow deleting the project."))
		}
		for _, d := range append(slices.Clone(a.unsaved), a.doc) {
			a.save(d)
		}
		done()
	})
}
