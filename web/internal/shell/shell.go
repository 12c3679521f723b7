package shell

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/web/host"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// The pages that the header and the verdict strip lead to.
const (
	NewPage      = "new"
	ExamplesPage = "examples"
	ResultsPage  = "results"
)

// Shell renders the whole screen.
type Shell struct {
	app    *app.App
	groups []Group
	pages  []app.Page

	views    map[string]app.View
	openings int
	// dialog renders the open dialog; nil if there is none.
	dialog      func(*ui.Context) g.Node
	updateReady bool
}

// New returns a shell around the pages, the first of which is the default.
func New(a *app.App, groups []Group) *Shell {
	s := &Shell{app: a, groups: groups}
	for _, group := range groups {
		s.pages = append(s.pages, group.Pages...)
	}
	return s
}

// UpdateReady offers to load the newer version that the browser has fetched.
func (s *Shell) UpdateReady() { s.updateReady = true }

// Shortcut carries out a keyboard command.
func (s *Shell) Shortcut(shortcut host.Shortcut) {
	switch shortcut {
	case host.Undo:
		s.app.Undo()
	case host.Redo:
		s.app.Redo()
	case host.Save:
		s.app.SaveFile()
	case host.Open:
		s.showOpenDialog()
	}
}

// Document renders the screen. A project must be open.
func (s *Shell) Document() host.Document {
	a, c := s.app, s.app.UI
	c.Begin(a.Locale())
	page, analysis, verdict := s.currentPage(), a.Analysis(), a.Verdict()
	content := s.renderPage(c, page)
	var html strings.Builder
	_ = g.Group{ // a strings.Builder never fails
		// Busy comes after the page, which may have started work.
		h.Div(h.ID("frame"), h.Data("page", page.ID), h.Data("busy", strconv.FormatBool(a.Busy())),
			c.OnFiles(ui.Drop, s.openFiles),
			s.header(c), s.strip(c, analysis, verdict), s.banners(c), s.navigation(c, page),
			h.Main(h.ID("page-"+page.ID), h.TabIndex("-1"), content),
			g.Iff(s.dialog != nil, func() g.Node { return s.dialog(c) })),
		s.notices(c),
	}.Render(&html)
	return host.Document{
		Title: a.Project().Name + " · " + c.Say(page.Title) + " · Deriva",
		Lang:  string(c.Lang), Theme: string(a.Theme()), HTML: html.String(), Unsaved: a.Unsaved(),
	}
}

func (s *Shell) currentPage() app.Page {
	return s.pages[max(0, slices.IndexFunc(s.pages, func(p app.Page) bool { return p.ID == s.app.PageID() }))]
}

// renderPage contains a fault in one page, so that the project can still be undone and saved.
func (s *Shell) renderPage(c *ui.Context, page app.Page) (content g.Node) {
	if s.openings != s.app.Openings() {
		s.views, s.openings = map[string]app.View{}, s.app.Openings()
	}
	defer func() {
		if cause := recover(); cause != nil {
			delete(s.views, page.ID)
			content = ui.Page(h.Div(h.ID("page-fault"), ui.Note(tone.Fail, c.Tf(
				"Esta página falló (%s). El proyecto está intacto: puede deshacer, guardar o ir a otra página.",
				"This page failed (%s). The project is intact: you can undo, save or go to another page.", fmt.Sprint(cause)))), nil)
		}
	}()
	if s.views[page.ID] == nil {
		s.views[page.ID] = page.New(s.app)
	}
	return s.views[page.ID].Render(c)
}

func (s *Shell) banners(c *ui.Context) g.Node {
	failure := s.app.SaveFailure()
	return h.Div(h.ID("banners"), h.Role("status"),
		s.scenarioBanner(c),
		g.If(s.app.Guide != i18n.Text{}, h.Div(h.ID("guide"), ui.Note(tone.Info, c.Say(s.app.Guide)),
			c.Button(ui.Button{ID: "guide-close", Label: c.T("Cerrar", "Close"), Icon: ui.IconClose, IconOnly: true, Look: ui.Quiet, Do: func() { s.app.Guide = i18n.Text{} }}))),
		g.If(failure != "", ui.Note(tone.Warn, failure)),
		g.Iff(s.updateReady, func() g.Node {
			return ui.Note(tone.Info, c.T("Hay una versión nueva de Deriva.", "A new version of Deriva is ready."),
				c.Button(ui.Button{ID: "reload", Label: c.T("Recargar", "Reload"), Do: s.app.Host.Reload}))
		}))
}

func (s *Shell) notices(c *ui.Context) g.Node {
	return h.Div(h.ID("notices"), h.Role("log"), g.Map(s.app.Notices(), func(n app.Notice) g.Node {
		return h.Div(h.ID("notice-"+strconv.Itoa(n.ID)), ui.Note(n.Tone, n.Text),
			c.Button(ui.Button{Label: c.T("Cerrar", "Close"), Icon: ui.IconClose, IconOnly: true, Look: ui.Quiet, Do: func() { s.app.Dismiss(n.ID) }}))
	}))
}

func (s *Shell) closeDialog() { s.dialog = nil }
