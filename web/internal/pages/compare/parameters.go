package compare

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func parametersOf(p *model.Project) []model.SweepParameter {
	if p.Sweep == nil {
		return nil
	}
	return p.Sweep.Parameters
}

// setParameters keeps the layout on the same reference option. Without one of its parameters, a sweep goes back to the usual layout.
func (v *view) setParameters(edit func([]model.SweepParameter) []model.SweepParameter) {
	old := v.app.Project().Sweep
	v.app.Edit(func(p *model.Project) {
		if p.Sweep = (&model.Sweep{Parameters: edit(parametersOf(p))}); len(p.Sweep.Parameters) == 0 {
			p.Sweep = nil
			return
		}
		if old == nil || old.Layout == nil || len(p.Sweep.Parameters) < len(old.Parameters) {
			return
		}
		layout := comparison.LayoutOf(old)
		if layout.Across < len(old.Parameters) && len(old.Parameters[layout.Across].Options) > 0 {
			reference := old.Parameters[layout.Across].Options[layout.Against]
			layout.Against = max(0, indexOf(p.Sweep.Parameters[layout.Across].Options, reference))
			p.Sweep.Layout = &layout
		}
	})
}

// usualOptions returns those of a kind of change, or a reference to each scenario.
func (v *view) usualOptions(id string) (options []scenario) {
	if kind := comparison.KindOf(id); kind != nil {
		return kind.Choices(v.app.Project())
	}
	for _, name := range v.names() {
		options = append(options, scenario{Name: name})
	}
	return options
}

func (v *view) addParameter(id string) {
	v.setParameters(func(list []model.SweepParameter) []model.SweepParameter {
		return append(list, *model.Clone(&model.SweepParameter{Name: id, Options: v.usualOptions(id)}))
	})
}

func (v *view) removeParameter(index int) {
	// These count parameters, whose numbers now change.
	v.app.SetParam(axisParam, "")
	for i := range parametersOf(v.app.Project()) {
		v.app.SetParam(onlyParam+app.Param(strconv.Itoa(i)), "")
	}
	v.setParameters(func(list []model.SweepParameter) []model.SweepParameter { return slices.Delete(list, index, index+1) })
}

func (v *view) sweepInputs(c *ui.Context) g.Node {
	p := v.app.Project()
	var groups g.Group
	for i, parameter := range parametersOf(p) {
		id, title := "parameter-"+strconv.Itoa(i), comparison.ParameterTitle(c.Locale, parameter)
		groups = append(groups, h.Section(h.ID(id), h.Class("group parameter"),
			removable(h.H2(g.Text(title)), removeButton(c, id+"-remove", c.Tf("Quitar el parámetro: %s", "Remove the parameter: %s", title), func() { v.removeParameter(i) })),
			v.optionsEditor(c, id, parameter, func(options []scenario) {
				v.setParameters(func(list []model.SweepParameter) []model.SweepParameter {
					list[i].Options = *model.Clone(&options)
					return list
				})
			})))
	}
	isUsed := func(id string) bool {
		return slices.ContainsFunc(parametersOf(p), func(parameter model.SweepParameter) bool { return parameter.Name == id })
	}
	// Sections can be varied several at a time.
	kinds := slices.DeleteFunc(slices.Clone(comparison.Kinds), func(k *comparison.Kind) bool {
		return isUsed(k.ID) && k.ID != "size" && k.ID != comparison.SectionSwaps.ID
	})
	menu := kindMenu(c, "parameter-add", c.T("Agregar un parámetro…", "Add a parameter…"), p, kinds, v.addParameter)
	menu.Options = append(menu.Options, ui.Option[string]{Value: study.ScenarioParameter, Label: c.T("Escenario", "Scenario"), Disabled: len(p.Scenarios) == 0 || isUsed(study.ScenarioParameter)})
	return append(groups, h.Div(h.Class("group"), ui.BareSelect(c, menu)),
		ui.Group(c.T("Resonancia", "Resonance"), c.Number(ui.Number{ID: "sweep-soil-period", Label: c.T("Periodo del suelo", "The soil's period"), Dim: model.Time,
			Range: ui.Between(0.01, 20), Optional: true, Value: v.app.NumberParam(soilPeriodParam, 0, 0.01, 20), Set: func(period float64) { v.app.SetNumberParam(soilPeriodParam, period) },
			Hint: c.T("Vacío: el Ts medido del sitio o, si no lo hay, el TP de la norma.", "Empty: the site's measured Ts or, without one, the code's TP.")})))
}

func (v *view) optionsEditor(c *ui.Context, id string, parameter model.SweepParameter, set func([]scenario)) g.Node {
	kind, options := comparison.KindOfParameter(parameter), parameter.Options
	switch _, sizesOne := comparison.SizedSection(parameter); {
	case kind == nil || forms[kind.ID] == nil && kind.Scalar == nil:
		return v.optionBoxes(c, id, parameter, set)
	case kind.Scalar != nil:
		return numberList(c, id, kind.Scalar, options, set)
	case sizesOne:
		return sizeList(c, id, v.app.Project(), options, set)
	}
	var nodes g.Group
	for i, option := range options {
		id := id + "-" + strconv.Itoa(i)
		nodes = append(nodes, removable(
			v.changeEditor(c, id, v.app.Project(), kind, option, func(part scenario) { set(slices.Replace(slices.Clone(options), i, i+1, part)) }),
			g.If(len(options) > 1, removeButton(c, id+"-remove", c.T("Quitar este valor", "Remove this value"), func() { set(slices.Delete(slices.Clone(options), i, i+1)) }))))
	}
	last := slices.Concat(kind.Choices(v.app.Project()), options)
	return append(nodes, ui.Row(c.Button(ui.Button{ID: id + "-add", Label: c.T("Agregar un valor", "Add a value"), Icon: ui.IconAdd, Disabled: len(last) == 0,
		Do: func() { set(append(slices.Clone(options), last[len(last)-1])) }})))
}

// optionBoxes ticks values off a list.
func (v *view) optionBoxes(c *ui.Context, id string, parameter model.SweepParameter, set func([]scenario)) (boxes g.Group) {
	all := parameter
	if comparison.KindOfParameter(parameter) != nil || parameter.Name == study.ScenarioParameter {
		all.Options = withValues(v.usualOptions(parameter.Name), parameter.Options...)
	}
	for i, option := range all.Options {
		boxes = append(boxes, c.Checkbox(ui.Checkbox{ID: id + "-" + strconv.Itoa(i), Label: comparison.OptionLabel(c.Locale, all, i), Value: indexOf(parameter.Options, option) >= 0,
			Set: func(wanted bool) {
				set(slices.DeleteFunc(slices.Clone(all.Options), func(other scenario) bool {
					if indexOf(all.Options, other) == i {
						return !wanted
					}
					return indexOf(parameter.Options, other) < 0
				}))
			}}))
	}
	return boxes
}
