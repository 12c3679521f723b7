package compare

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/names"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

const (
	pencil    ui.Icon = "M4 16l1-4 8.5-8.5 3 3L8 15zM11.5 5.5l3 3"
	setSquare ui.Icon = "M3.5 3v13.5H17zM6.5 10.5v3h3z"
)

func (v *view) scenarioInputs(c *ui.Context) g.Node {
	p, shown := v.app.Project(), v.shown()
	rows := g.Group{h.Div(h.Class("scenario"), v.showBox(c, "compare-show-base", "", ""))}
	for i, s := range p.Scenarios {
		id := "scenario-" + strconv.Itoa(i)
		isOpen := v.editing == s.Name
		rows = append(rows, h.Div(h.ID(id), h.Class("scenario"),
			removable(v.showBox(c, id+"-show", s.Name, comparison.Describe(c.Locale, s)), g.Group{
				c.Button(ui.Button{ID: id + "-draw", Label: c.Tf("Dibujar %s en Edificio", "Draw %s under Building", s.Name), Icon: setSquare, IconOnly: true,
					Look: ui.Quiet, Do: func() { v.draw(s.Name) }}),
				c.Button(ui.Button{ID: id + "-edit", Label: c.Tf("Editar %s", "Edit %s", s.Name), Icon: pencil, IconOnly: true, Look: ui.Quiet, Toggle: true, Pressed: isOpen,
					Do: func() {
						if v.editing = s.Name; isOpen {
							v.editing = ""
						}
					}})}),
			g.Iff(isOpen, func() g.Node { return v.scenarioEditor(c, i) })))
	}
	against := ui.Choice[string]{ID: "compare-against", Label: c.T("Diferencias Δ respecto de", "Differences Δ from"), Value: v.reference(),
		Set: func(name string) { v.app.Edit(func(p *model.Project) { setReference(v.app, p, name) }) }}
	for _, name := range shown {
		against.Options = append(against.Options, ui.Opt(name, comparison.Name(c.Locale, name)))
	}
	return g.Group{
		ui.Group(c.T("Escenarios", "Scenarios"), rows,
			ui.Row(c.Button(ui.Button{ID: "scenario-new", Label: c.T("Nuevo escenario", "New scenario"), Icon: ui.IconAdd, Do: func() {
				v.add(v.blank(c))
			}}), v.drawNewButton(c)),
			g.If(len(shown) > 1, ui.Select(c, against))),
		g.Iff(len(p.Scenarios) > 0, func() g.Node {
			return ui.Group(c.T("Comparaciones usuales", "Usual comparisons"), v.presetButtons(c)...)
		}),
	}
}

func (v *view) showBox(c *ui.Context, id, name, hint string) g.Node {
	shown := v.shown()
	isShown := slices.Contains(shown, name)
	return c.Checkbox(ui.Checkbox{ID: id, Label: comparison.Name(c.Locale, name), Hint: hint, Value: isShown, Disabled: isShown && len(shown) == 1,
		Set: func(wanted bool) {
			others := slices.DeleteFunc(v.shown(), func(other string) bool { return other == name })
			if wanted {
				others = append(others, name)
			}
			show(v.app, others...)
		}})
}

func unusedName(p *model.Project, wanted string) string {
	return names.Free(wanted, func(name string) bool { return p.Scenario(name) != nil })
}

// add shows a new scenario, with its editor open.
func (v *view) add(s scenario) {
	s.Name = unusedName(v.app.Project(), s.Name)
	v.editing = s.Name
	show(v.app, append(v.shown(), s.Name)...)
	v.app.Edit(func(p *model.Project) { p.Scenarios = append(p.Scenarios, *model.Clone(&s)) })
}

func (v *view) blank(c *ui.Context) scenario {
	return scenario{Name: c.Tf("Escenario %d", "Scenario %d", len(v.app.Project().Scenarios)+1)}
}

// draw opens the building's editor on a scenario.
func (v *view) draw(name string) {
	v.app.SetScenario(name)
	v.app.Go("building")
}

func (v *view) drawNewButton(c *ui.Context) g.Node {
	return c.Button(ui.Button{ID: "scenario-draw-new", Label: c.T("Dibujar uno", "Draw one"), Icon: setSquare,
		Hint: c.T("Crea un escenario y lo abre en Edificio, para agregarle placas o cambiar columnas, secciones o pisos.",
			"Makes a scenario and opens it under Building, to add walls or change columns, sections or storeys."),
		Do: func() {
			v.add(v.blank(c))
			v.draw(v.editing)
		}})
}

// rename carries a scenario's new name to all that refers to it.
func (v *view) rename(index int, name string) {
	old, shown := v.app.Project().Scenarios[index].Name, v.shown()
	if i := slices.Index(shown, old); i >= 0 {
		shown[i] = name
	}
	if show(v.app, shown...); v.app.Param(againstParam) == old {
		v.app.SetParam(againstParam, name)
	}
	if v.editing = name; v.app.Scenario() == old {
		v.app.SetScenario(name)
	}
	v.app.Edit(func(p *model.Project) {
		if p.Scenarios[index].Name = name; p.Report.Against == old {
			p.Report.Against = name
		}
		for _, parameter := range parametersOf(p) {
			for i, option := range parameter.Options {
				if parameter.Name == study.ScenarioParameter && option.Name == old {
					parameter.Options[i].Name = name
				}
			}
		}
	})
}

func (v *view) scenarioEditor(c *ui.Context, index int) g.Node {
	p := v.app.Project()
	s := p.Scenarios[index]
	// Its soil is named as in its own edition.
	seen := *p
	if s.Edition != "" {
		seen.E030.Edition = s.Edition
	}
	put := func(kind *comparison.Kind, part scenario) {
		v.app.Edit(func(p *model.Project) { kind.Copy(&p.Scenarios[index], *model.Clone(&part)) })
	}
	var changes g.Group
	var absent []*comparison.Kind
	for _, kind := range comparison.Kinds {
		if !kind.In(s) {
			absent = append(absent, kind)
			continue
		}
		id := "change-" + kind.ID
		changes = append(changes, removable(v.changeEditor(c, id, &seen, kind, kind.Part(s), func(part scenario) { put(kind, part) }),
			removeButton(c, id+"-remove", c.Tf("Quitar el cambio: %s", "Remove the change: %s", c.Say(kind.Title)), func() { put(kind, scenario{}) })))
	}
	return h.Div(h.Class("stack editor"),
		c.Text(ui.Text{ID: "scenario-name", Label: c.T("Nombre", "Name"), Value: s.Name, OnLeave: true,
			Set: func(name string) { v.rename(index, strings.TrimSpace(name)) },
			Check: func(name string) string {
				if name = strings.TrimSpace(name); name == "" || name != s.Name && p.Scenario(name) != nil {
					return c.T("Escriba un nombre que ningún otro escenario tenga.", "Type a name that no other scenario has.")
				}
				return ""
			}}),
		changes,
		ui.BareSelect(c, kindMenu(c, "change-add", c.T("Agregar un cambio…", "Add a change…"), &seen, absent, func(id string) {
			kind := comparison.KindOf(id)
			if id == "spectrum" && p.Spectrum == nil {
				v.spectrum.Open(nil, func(table *model.Spectrum) { put(kind, scenario{Spectrum: table}) })
				return
			}
			choices := kind.Choices(&seen)
			put(kind, choices[min(1, len(choices)-1)])
		})),
		ui.Row(
			c.Button(ui.Button{ID: "scenario-copy", Label: c.T("Duplicar", "Duplicate"), Icon: ui.IconCopy, Look: ui.Quiet, Do: func() { v.add(s) }}),
			c.Button(ui.Button{ID: "scenario-delete", Label: c.T("Eliminar", "Delete"), Icon: ui.IconDelete, Look: ui.Quiet, Do: func() {
				v.app.Edit(func(p *model.Project) {
					if p.Scenarios = slices.Delete(p.Scenarios, index, index+1); p.Report.Against == s.Name {
						p.Report.Against = ""
					}
				})
			}})))
}

// kindMenu offers some kinds of change. Those that do not apply to the project are listed, but cannot be chosen.
func kindMenu(c *ui.Context, id, label string, p *model.Project, kinds []*comparison.Kind, choose func(id string)) ui.Choice[string] {
	menu := ui.Choice[string]{ID: id, Label: label, Options: []ui.Option[string]{ui.Opt("", label)}, Set: func(id string) {
		if id != "" {
			choose(id)
		}
	}}
	for _, kind := range kinds {
		if kind != comparison.Drawn {
			menu.Options = append(menu.Options, ui.Option[string]{Value: kind.ID, Label: c.Say(kind.Title), Disabled: len(kind.Choices(p)) == 0})
		}
	}
	return menu
}
