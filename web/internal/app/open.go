package app

import (
	"net/url"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/host"
)

// Start opens the first of these that there is: the link's project, the one this
// tab had open, the one embedded in the page, the latest stored, and the example.
func (a *App) Start(start host.Start, example func() *model.Project) {
	if link, hasLink := a.address.read(start.Fragment); hasLink && a.openLink(link) {
		return
	}
	showExample := func() {
		// The example enters storage only once it is edited.
		p := example()
		a.show(&document{project: p, saving: saving{id: newID(), stored: p}})
	}
	showAnother := func() {
		if len(start.Embedded) > 0 && a.openAnew(model.Decode(start.Embedded)) {
			return
		}
		a.Host.Projects(func(list []host.Stored, _ error) {
			if len(list) == 0 {
				showExample()
				return
			}
			a.load(newestFirst(list)[0].ID, showExample)
		})
	}
	if id, at, _ := strings.Cut(a.Host.Setting(host.OpenProject), " "); at == a.Host.Address() {
		a.load(id, showAnother)
	} else {
		showAnother()
	}
}

func (a *App) rememberOpenProject() {
	a.Host.SetSetting(host.OpenProject, a.doc.id+" "+a.Host.Address())
}

func newestFirst(list []host.Stored) []host.Stored {
	slices.SortFunc(list, func(x, y host.Stored) int { return y.Saved.Compare(x.Saved) })
	return list
}

// Open makes a project the open one, on the first page. The one before stays among the recent.
func (a *App) Open(p *model.Project) {
	a.address.values = url.Values{}
	a.openAnew(p, nil)
}

// OpenFile opens a project file. A bad one is reported and changes nothing.
func (a *App) OpenFile(file host.File) bool {
	p, err := model.Decode(file.Data)
	if err != nil {
		problems := model.ProblemsOf(err)
		for i := range problems {
			problems[i].Place.Name = file.Name
		}
		a.Report(problems)
		return false
	}
	a.keepOnlyThePage()
	return a.openAnew(p, nil)
}

func (a *App) keepOnlyThePage() {
	page := a.PageID()
	a.address.values = url.Values{}
	a.Go(page)
}

func (a *App) openLink(link string) bool { return a.openAnew(model.DecodeLink(link)) }

// openAnew gives a project a place of its own in storage, so that it never overwrites another.
func (a *App) openAnew(p *model.Project, err error) bool {
	if err != nil {
		a.Report(err)
		return false
	}
	a.show(&document{project: p, saving: saving{id: newID(), downloaded: p}})
	a.saveSoon(a.doc)
	return true
}

func (a *App) load(id string, otherwise func()) {
	a.Host.Load(id, func(entry host.Stored, file []byte, err error) {
		if err != nil {
			otherwise()
			return
		}
		p, err := model.Decode(file)
		if err != nil {
			l := a.Locale()
			a.Notify(tone.Fail, l.Tf("No se pudo abrir «%s», que sigue guardado. %s", "Could not open “%s”, which is still stored. %s",
				entry.Name, wording.Error(l, err)))
			otherwise()
			return
		}
		a.show(&document{project: p, saving: saving{id: id, revision: entry.Revision, stored: p}})
		a.rememberOpenProject()
	})
}

func (a *App) show(d *document) {
	if left := a.doc; left != nil && left.project != left.stored {
		a.unsaved = append(a.unsaved, left)
		a.save(left)
	}
	a.unsaved = slices.DeleteFunc(a.unsaved, func(left *document) bool { return left == d })
	a.doc, a.Guide = d, i18n.Text{}
	a.openings++
	a.Jobs.CancelAll()
	a.Designer.CancelAll()
	a.slow.reset()
	a.analysis.live.Reset()
	a.analysis.base = nil
	a.UI.Forget()
	a.Refresh()
}

// Openings counts the projects opened so far. Views are made anew when it changes.
func (a *App) Openings() int { return a.openings }
