package app

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strconv"
	"time"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/web/host"
	"github.com/deriva-sismo/deriva/web/internal/job"
)

// saveDelay lets the verdict be painted first, and gathers the keys of one number.
const saveDelay = 250 * time.Millisecond

// inlineSamples is the most samples that are written on the page's own thread.
const inlineSamples = 20_000

// saving is a document's state in storage.
type saving struct {
	id       string
	revision int
	// stored is the project as storage has it, and downloaded as the user's last file has it.
	stored, downloaded *model.Project
	waiting, writing   bool
	failure            error
}

func newID() string { return strconv.FormatUint(rand.Uint64(), 36) }

func (d *document) atRisk() bool { return d.project != d.stored && d.project != d.downloaded }

// Unsaved reports whether closing the tab now would lose work.
func (a *App) Unsaved() bool {
	return a.UI.Typing() || a.doc != nil && a.doc.atRisk() || slices.ContainsFunc(a.unsaved, (*document).atRisk)
}

// SaveFailure returns a message if the open project could not be stored.
func (a *App) SaveFailure() string {
	switch l := a.Locale(); {
	case a.doc.failure == nil:
		return ""
	case errors.Is(a.doc.failure, host.ErrFull):
		return l.T("El almacenamiento del navegador está lleno y los cambios no se guardan solos. Use Guardar, o elimine proyectos en Abrir.",
			"The browser's storage is full, so changes are not kept. Use Save, or delete projects under Open.")
	default:
		return l.T("El navegador bloquea el almacenamiento, o el proyecto es demasiado grande para él, y los cambios no se guardan solos. Use Guardar antes de cerrar.",
			"The browser blocks storage, or the project is too large for it, so changes are not kept. Use Save before you close.")
	}
}

func (a *App) saveSoon(d *document) {
	if d.waiting {
		return
	}
	d.waiting = true
	a.Host.After(saveDelay, func() {
		d.waiting = false
		a.Refresh()
		a.save(d)
	})
}

// Flush stores the open project now, as when the tab is hidden.
func (a *App) Flush() {
	if a.doc != nil {
		a.save(a.doc)
	}
}

var encodeJob = job.Define("encode", func(p *model.Project, _ func(float64)) ([]byte, error) { return model.Encode(p) })

// encode writes a project file, in a worker if that would hold the page up.
func (a *App) encode(p *model.Project, done func([]byte, error)) {
	if model.CountSamples(p) <= inlineSamples {
		done(model.Encode(p))
		return
	}
	encodeJob.Start(a.saver, p, done)
}

func (a *App) save(d *document) {
	project := d.project
	if d.writing || project == d.stored {
		return
	}
	d.writing = true
	a.encode(project, func(file []byte, err error) {
		if err != nil {
			a.Report(err)
			a.saved(d, project, err)
			return
		}
		entry := host.Stored{ID: d.id, Name: project.Name, Revision: d.revision + 1, Saved: time.Now()}
		a.Host.Save(entry, file, func(err error) { a.saved(d, project, err) })
	})
}

func (a *App) saved(d *document, project *model.Project, err error) {
	defer a.Refresh()
	d.writing, d.failure = false, nil
	switch {
	case errors.Is(err, host.ErrConflict):
		d.id, d.revision = newID(), 0
		a.Notify(tone.Warn, a.Locale().T(
			"Otra pestaña cambió o eliminó este proyecto. Los cambios de esta se guardan como una copia aparte, que verá en Abrir.",
			"Another tab changed or deleted this project. This tab's changes are kept as a separate copy, which you will find under Open."))
	case err != nil:
		d.failure = err
		return
	default:
		d.revision, d.stored = d.revision+1, project
		if d == a.doc {
			a.rememberOpenProject()
		}
	}
	a.unsaved = slices.DeleteFunc(a.unsaved, func(left *document) bool { return left.project == left.stored })
	a.save(d)
}
