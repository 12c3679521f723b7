package compare

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/topic/memberforces"
	"github.com/deriva-sismo/deriva/web/internal/memberpicker"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func (v *view) forcesInputs(c *ui.Context) g.Node {
	p := v.withChoices(v.app.Analysis().Project)
	if p.IsStoreyModel() {
		return nil
	}
	return g.Group{ui.Group(c.T("Elementos", "Members"), v.picker(p).Inputs(c)), v.layoutInputs(c, p),
		g.Iff(p.ForceComparison.Columns == model.ByScenario, func() g.Node { return v.scenarioInputs(c) })}
}

func (v *view) picker(p *model.Project) memberpicker.Picker {
	return memberpicker.Picker{ID: "compare", Project: p, Edit: v.editChoices, Picking: &v.forces.picking,
		Storey: v.pickedStorey(p), SetStorey: func(storey int) {
			v.editChoices(func(*model.Project) {}) // a member that the address names must not move with the storey
			v.app.SetParam(storeyParam, strconv.Itoa(storey))
		}}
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
