package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

const (
	logo     ui.Icon = "M3 17c0-6 4-8 4-14h10c0 6-4 8-4 14zM5 10h10"
	settings ui.Icon = "M3 6h8M15 6h2M3 14h2M9 14h8M13 4a2 2 0 100 4 2 2 0 000-4M7 12a2 2 0 100 4 2 2 0 000-4"
)

func (s *Shell) header(c *ui.Context) g.Node {
	a := s.app
	action := func(id, label string, icon ui.Icon, do func()) g.Node {
		return c.Button(ui.Button{ID: id, Label: label, Hint: label, Icon: icon, Look: ui.Quiet, Do: do})
	}
	return h.Header(h.ID("header"),
		h.Div(h.Class("identity"),
			h.Span(h.Class("brand"), logo.Node(), h.Span(g.Text(c.T("Deriva", "Deriva")))),
			c.Text(ui.Text{ID: "project-name", Label: c.T("Nombre del proyecto", "Project name"), Value: a.Project().Name,
				Set: func(name string) { a.Edit(func(p *model.Project) { p.Name = name }) }}),
			s.scenarioPicker(c)),
		h.Div(h.Class("actions"),
			c.Button(ui.Button{ID: "undo", Label: c.T("Deshacer (Ctrl+Z)", "Undo (Ctrl+Z)"), Icon: ui.IconUndo, IconOnly: true,
				Look: ui.Quiet, Disabled: !a.CanUndo(), Do: a.Undo}),
			c.Button(ui.Button{ID: "redo", Label: c.T("Rehacer (Ctrl+Y)", "Redo (Ctrl+Y)"), Icon: ui.IconRedo, IconOnly: true,
				Look: ui.Quiet, Disabled: !a.CanRedo(), Do: a.Redo}),
			action("nav-"+NewPage, c.T("Nuevo", "New"), ui.IconNew, func() { a.Go(NewPage) }),
			action("nav-"+ExamplesPage, c.T("Ejemplos", "Examples"), ui.IconGallery, func() { a.Go(ExamplesPage) }),
			action("open", c.T("Abrir", "Open"), ui.IconOpen, s.showOpenDialog),
			action("save", c.T("Guardar", "Save"), ui.IconDownload, a.SaveFile),
			action("share", c.T("Compartir", "Share"), ui.IconShare, s.showShareDialog),
			h.Div(h.Class("switches"), ui.BareSegmented(c, s.languages(c, "lang")), ui.BareSegmented(c, s.units(c, "units"))),
			c.Button(ui.Button{ID: "settings", Label: c.T("Ajustes", "Settings"), Icon: settings, IconOnly: true, Look: ui.Quiet,
				Do: func() { s.dialog = s.settingsDialog }})))
}

func (s *Shell) languages(c *ui.Context, id string) ui.Choice[i18n.Lang] {
	return ui.Choice[i18n.Lang]{ID: id, Label: c.T("Idioma", "Language"), Value: c.Lang, Set: s.app.SetLang,
		Options: []ui.Option[i18n.Lang]{ui.Opt(i18n.Spanish, c.T("ES", "ES")), ui.Opt(i18n.English, c.T("EN", "EN"))}}
}

func (s *Shell) units(c *ui.Context, id string) ui.Choice[model.Units] {
	option := func(u model.Units) ui.Option[model.Units] { return ui.Opt(u, i18n.Locale{Units: u}.Unit(model.Force)) }
	return ui.Choice[model.Units]{ID: id, Label: c.T("Unidades", "Units"), Value: c.Units,
		Set:     func(u model.Units) { s.app.Edit(func(p *model.Project) { p.Units = u }) },
		Options: []ui.Option[model.Units]{option(model.TonfM), option(model.KNM)}}
}

func (s *Shell) settingsDialog(c *ui.Context) g.Node {
	return c.Dialog(ui.Dialog{ID: "settings-dialog", Title: c.T("Ajustes", "Settings"), Close: s.closeDialog, Body: g.Group{
		ui.Segmented(c, s.languages(c, "settings-lang")),
		ui.Segmented(c, s.units(c, "settings-units")),
		ui.Segmented(c, ui.Choice[app.Theme]{ID: "theme", Label: c.T("Colores", "Colours"), Value: s.app.Theme(), Set: s.app.SetTheme,
			Options: []ui.Option[app.Theme]{
				ui.Opt(app.SystemTheme, c.T("Los del sistema", "The system's")),
				ui.Opt(app.Light, c.T("Claros", "Light")),
				ui.Opt(app.Dark, c.T("Oscuros", "Dark")),
			}}),
		ui.Muted(c.T("Deriva calcula en este equipo y no envía nada a ninguna parte. De un diseño responde siempre un ingeniero habilitado.",
			"Deriva calculates on this machine and sends nothing anywhere. A qualified engineer always answers for a design.")),
	}})
}

func (s *Shell) scenarioPicker(c *ui.Context) g.Node {
	options := []ui.Option[string]{ui.Opt("", c.T("Proyecto base", "Base project"))}
	for _, scenario := range s.app.Project().Scenarios {
		options = append(options, ui.Opt(scenario.Name, scenario.Name))
	}
	return g.If(len(options) > 1, ui.BareSelect(c, ui.Choice[string]{
		ID: "scenario", Label: c.T("Escenario", "Scenario"), Value: s.app.Scenario(), Options: options, Set: s.app.SetScenario}))
}
