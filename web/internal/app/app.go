package app

import (
	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/verdict"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/host"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Page is one entry of the navigation.
type Page struct {
	// ID names the page in links, and so never changes.
	ID    string
	Title i18n.Text
	Icon  ui.Icon
	// New makes the page's view, anew for each project that is opened.
	New func(*App) View
	// Subject is the part of the verdict that the page explains, if any. Aim sets its address to what decides that part.
	Subject verdict.Subject
	Aim     func(*App, *verdict.Part)
}

// View is a page with its own state.
type View interface {
	Render(c *ui.Context) g.Node
}

// App is the state of one tab.
type App struct {
	Host host.Host
	UI   *ui.Context
	// Jobs runs all background work but the live analysis and design.
	Jobs *job.Pool
	// Designer designs the open project. Its one worker keeps the design, which the verdict and the pages share.
	Designer *job.Pool
	// Guide says what to look at in the example that is open, until it is dismissed.
	Guide i18n.Text

	render    func()
	refreshes bool // a rendering is already on its way

	lang    i18n.Lang
	theme   Theme
	address address
	notices notices

	doc      *document
	openings int
	analysis liveAnalysis
	slow     slowParts
	// unsaved holds the projects that were left while storage was failing.
	unsaved []*document
	// saver is apart from Jobs, so that no sweep delays a save and no cancelling drops one.
	saver *job.Pool
}

// mostWorkers bounds the memory of the pool: each worker has a heap of its own.
const mostWorkers = 6

// New returns an application with no project yet. It calls render when the page must change.
func New(h host.Host, render func()) *App {
	a := &App{Host: h, render: render, lang: i18n.ParseLang(h.Setting(host.Language)), theme: Theme(h.Setting(host.Theme))}
	a.UI = ui.NewContext(h, a.Notify)
	a.UI.Refresh = a.Refresh
	a.Jobs = job.NewPool(h, min(max(2, h.Cores()), mostWorkers), a.Refresh)
	a.analysis.pool = job.NewPool(h, 1, a.Refresh)
	a.Designer = job.NewPool(h, 1, a.Refresh)
	a.saver = job.NewPool(h, 1, a.Refresh)
	return a
}

// Refresh renders the page soon. Handlers of events and of jobs need not call it.
func (a *App) Refresh() {
	if a.refreshes {
		return
	}
	a.refreshes = true
	a.Host.After(0, func() {
		a.refreshes = false
		a.render()
	})
}

// Locale is the reader's language and the project's units.
func (a *App) Locale() i18n.Locale {
	l := i18n.Locale{Lang: a.lang, Units: model.TonfM}
	if a.doc != nil {
		l.Units = a.doc.project.Units
		l = l.About(Board{a}.Project())
	}
	return l
}

// SetLang changes the language, for later visits too.
func (a *App) SetLang(lang i18n.Lang) {
	a.lang = lang
	a.Host.SetSetting(host.Language, string(lang))
}

// Theme is a choice of colours.
type Theme string

// The themes.
const (
	SystemTheme Theme = ""
	Light       Theme = "light"
	Dark        Theme = "dark"
)

// Theme returns the chosen colours.
func (a *App) Theme() Theme { return a.theme }

// SetTheme changes the colours, for later visits too.
func (a *App) SetTheme(theme Theme) {
	a.theme = theme
	a.Host.SetSetting(host.Theme, string(theme))
}
