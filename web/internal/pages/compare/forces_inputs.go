package compare

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/layout"
	"github.com/deriva-sismo/deriva/internal/present/scene"
	"github.com/deriva-sismo/deriva/internal/present/topic/memberforces"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

var comparedParts = []model.Part{model.PartColumn, model.PartWall, model.PartBeam, model.PartBrace}

func (v *view) forcesInputs(c *ui.Context) g.Node {
	p := v.withChoices(v.app.Analysis().Project)
	if p.IsStoreyModel() {
		return nil
	}
	return g.Group{v.chosenInputs(c, p), v.layoutInputs(c, p),
		g.Iff(p.ForceComparison.Columns == model.ByScenario, func() g.Node { return v.scenarioInputs(c) })}
}

// indexOfChosen returns the position of a member among the chosen ones, or -1. Any wall of a pier stands for it.
func indexOfChosen(p *model.Project, m scene.Member) int {
	return slices.IndexFunc(p.Chosen, func(chosen model.ChosenMember) bool {
		if chosen.Part != m.Part || chosen.Storey != p.Storeys[m.Storey].Name {
			return false
		}
		_, index, found := p.Find(chosen)
		return found && (index == m.Index || m.Part == model.PartWall && isOnePier(p.Plan(p.Storeys[m.Storey].Plan), index, m.Index))
	})
}

func isOnePier(plan *model.Plan, a, b int) bool {
	return plan.Walls[a].Pier != "" && plan.Walls[a].Pier == plan.Walls[b].Pier
}

// toggle chooses a member of the project on show, or drops it.
func (v *view) toggle(shown *model.Project, m scene.Member) {
	if i := indexOfChosen(shown, m); i >= 0 {
		v.drop(i)
		return
	}
	v.editChoices(func(p *model.Project) { p.Chosen = append(p.Chosen, shown.Choose(m.Storey, m.Part, m.Index)) })
}

func (v *view) drop(chosen int) {
	v.editChoices(func(p *model.Project) {
		if p.Chosen = slices.Delete(p.Chosen, chosen, chosen+1); len(p.Chosen) == 0 {
			p.Chosen = nil // as a file without the key is read
		}
	})
}

// memberList offers those of a storey that are not chosen yet, each under the value "part-index".
func (v *view) memberList(c *ui.Context, p *model.Project, storey int) ui.Choice[string] {
	list := ui.Choice[string]{ID: "compare-member", Label: c.T("Añadir", "Add"), Options: []ui.Option[string]{ui.Opt("", c.T("Elija…", "Choose…"))}}
	members, listed := map[string]scene.Member{}, map[string]bool{}
	plan := p.Plan(p.Storeys[storey].Plan)
	for _, part := range comparedParts {
		for i := 0; plan != nil && i < layout.Count(plan, part); i++ {
			m, name := scene.Member{Storey: storey, Part: part, Index: i}, memberforces.Name(c.Locale, p, storey, part, i)
			if key := string(part) + "-" + strconv.Itoa(i); !listed[name] && indexOfChosen(p, m) < 0 {
				list.Options, members[key], listed[name] = append(list.Options, ui.Opt(key, name)), m, true
			}
		}
	}
	list.Set = func(key string) {
		if key != "" {
			v.toggle(p, members[key])
		}
	}
	return list
}

func (v *view) chosenInputs(c *ui.Context, p *model.Project) g.Node {
	storeys := ui.Choice[int]{ID: "compare-storey", Label: c.T("Piso", "Storey"), Value: v.pickedStorey(p), Set: v.pickStorey}
	for i, storey := range slices.Backward(p.Storeys) {
		storeys.Options = append(storeys.Options, ui.Opt(i, storey.Name))
	}
	var chips g.Group
	for i, m := range p.Chosen {
		name := memberforces.ChosenTitle(c.Locale, p, m)
		chips = append(chips, h.Li(g.Text(name), removeButton(c, "compare-drop-"+strconv.Itoa(i), c.Tf("Quitar %s", "Remove %s", name), func() { v.drop(i) })))
	}
	return ui.Group(c.T("Elementos", "Members"),
		h.Div(h.Class("member-adder"), ui.Select(c, storeys), ui.Select(c, v.memberList(c, p, storeys.Value)),
			c.Button(ui.Button{ID: "compare-pick", Label: "3D", Hint: c.T("Elegir en 3D", "Choose in 3D"), Do: func() { v.forces.picking = true }})),
		g.If(len(chips) > 0, h.Ul(h.ID("compare-chosen"), h.Class("chosen-members"), chips)))
}

func (v *view) pickStorey(storey int) {
	v.editChoices(func(*model.Project) {}) // a member that the address names must not move with the storey
	v.app.SetParam(storeyParam, strconv.Itoa(storey))
}

// picker is the dialog in which members are chosen by clicking them.
func (v *view) picker(c *ui.Context, p *model.Project) g.Node {
	if !v.forces.picking {
		return nil
	}
	done := func() { v.forces.picking = false }
	return c.Dialog(ui.Dialog{ID: "compare-picker", Title: c.T("Elija los elementos", "Choose the members"), Wide: true, Close: done,
		Body: c.Scene(scene.Scene{
			ID: "compare-picker-scene", Title: c.Tf("Elegidos: %d", "Chosen: %d", len(p.Chosen)), Project: p, Height: 380,
			Caption:  c.T("Un clic elige un elemento, y otro lo quita.", "A click chooses a member, and another drops it."),
			Only:     v.pickedStorey(p) + 1,
			Hide:     func(m scene.Member) bool { return !slices.Contains(comparedParts, m.Part) },
			Selected: func(m scene.Member) bool { return indexOfChosen(p, m) >= 0 },
			OnPick: func(pick scene.Pick) {
				if !pick.Missed && slices.Contains(comparedParts, pick.Part) {
					v.toggle(p, pick.Member)
				}
			},
		}),
		Actions: []g.Node{c.Button(ui.Button{ID: "compare-picker-done", Label: c.T("Listo", "Done"), Look: ui.Primary, Do: done})}})
}

// forceChoice returns one that is kept in a field of the project's comparison.
func forceChoice[T comparable](v *view, p *model.Project, id, label string, field func(*model.ForceComparison) *T, options ...ui.Option[T]) ui.Choice[T] {
	return ui.Choice[T]{ID: id, Label: label, Value: *field(&p.ForceComparison), Options: options,
		Set: func(value T) { v.editChoices(func(p *model.Project) { *field(&p.ForceComparison) = value }) }}
}

func (v *view) layoutInputs(c *ui.Context, p *model.Project) g.Node {
	type choices = model.ForceComparison
	shown := p.ForceComparison
	columns := forceChoice(v, p, "compare-forces-columns", c.T("Comparar", "Compare"), func(f *choices) *model.ForceColumns { return &f.Columns },
		ui.Opt(model.ForceColumns(""), c.T("Métodos", "Methods")), ui.Opt(model.ByScenario, c.T("Escenarios", "Scenarios")))
	rows := forceChoice(v, p, "compare-forces-rows", c.T("Por", "By"), func(f *choices) *model.ForceRows { return &f.Rows },
		ui.Opt(model.ForceRows(""), c.T("Elemento", "Member")), ui.Opt(model.ByLoad, c.T("Combinación", "Combination")),
		ui.Opt(model.ByStorey, c.T("Piso", "Storey")))
	method := forceChoice(v, p, "compare-forces-method", c.T("Método", "Method"), func(f *choices) *model.ForceMethod { return &f.Method })
	for _, m := range memberforces.Methods {
		method.Options = append(method.Options, ui.Option[model.ForceMethod]{Value: m, Label: memberforces.MethodName(c.Locale, m),
			Disabled: memberforces.IsHistory(m) && !memberforces.HasRecords(p)})
	}
	load := forceChoice(v, p, "compare-forces-load", c.T("Caso o combinación", "Case or combination"), func(f *choices) *string { return &f.Load })
	for _, ld := range v.forces.loads {
		if !slices.ContainsFunc(load.Options, func(o ui.Option[string]) bool { return o.Value == ld.Key }) {
			load.Options = append(load.Options, ui.Opt(ld.Key, ld.Name))
		}
	}
	force := forceChoice(v, p, "compare-forces-force", c.T("Fuerza", "Force"), func(f *choices) *string { return &f.Force }, ui.Opt("", c.T("Principales", "Main ones")))
	for _, component := range memberforces.Components {
		force.Options = append(force.Options, ui.Names(memberforces.Symbols[component])...)
	}
	station := forceChoice(v, p, "compare-forces-station", c.T("Estación", "Station"), func(f *choices) *model.End { return &f.Station })
	for _, end := range []model.End{"", model.From, model.To} {
		station.Options = append(station.Options, ui.Opt(end, memberforces.StationName(c.Locale, end)))
	}
	pair := func(left, right g.Node) g.Node { return h.Div(h.Class("choice-pair"), left, right) }
	return ui.Group(c.T("Tabla", "Table"), pair(ui.Select(c, columns), ui.Select(c, rows)),
		g.If(shown.Columns == model.ByScenario, ui.Select(c, method)),
		g.If(shown.Rows != model.ByLoad && len(load.Options) > 0, ui.Select(c, load)),
		pair(ui.Select(c, force), ui.Select(c, station)),
		c.Checkbox(ui.Checkbox{ID: "compare-forces-scaled", Label: memberforces.ScaleLabel(c.Locale), Value: !shown.Unscaled,
			Set: func(on bool) { v.editChoices(func(p *model.Project) { p.ForceComparison.Unscaled = !on }) }}))
}
