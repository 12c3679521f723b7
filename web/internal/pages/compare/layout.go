package compare

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// layout returns the sweep's. It is kept in the project, for the report; a link may name another axis.
func (v *view) layout() model.SweepLayout {
	sweep := v.app.Project().Sweep
	layout := comparison.LayoutOf(sweep)
	if axis, err := strconv.Atoi(v.app.Param(axisParam)); err == nil && axis >= 0 && axis < len(sweep.Parameters) {
		layout = withDown(layout, axis)
	}
	return layout
}

// withDown turns the table over if the parameter is the one across it.
func withDown(layout model.SweepLayout, parameter int) model.SweepLayout {
	if parameter == layout.Across && parameter != layout.Down {
		layout.Across, layout.Against = layout.Down, 0
	}
	layout.Down = parameter
	return layout
}

func withAcross(layout model.SweepLayout, parameter int) model.SweepLayout {
	if parameter == layout.Down {
		layout.Down = layout.Across
	}
	layout.Across, layout.Against = parameter, 0
	return layout
}

func (v *view) setLayout(layout model.SweepLayout) {
	v.app.SetParam(axisParam, "")
	v.app.Edit(func(p *model.Project) { p.Sweep.Layout = &layout })
}

func optionsOf(c *ui.Context, parameter model.SweepParameter) (options []ui.Option[string]) {
	for i := range parameter.Options {
		options = append(options, ui.Opt(strconv.Itoa(i), comparison.OptionLabel(c.Locale, parameter, i)))
	}
	return options
}

// sweepControls returns the fields that choose what is shown, and the sweep with only those variants.
func (v *view) sweepControls(c *ui.Context, sweep comparison.Sweep, ofDifferences bool) (g.Node, comparison.Sweep) {
	var metrics, parameters []ui.Option[string]
	for _, m := range comparison.Metrics {
		metrics = append(metrics, ui.Opt(m.ID, c.Say(m.Title)))
	}
	for i, parameter := range sweep.Parameters {
		parameters = append(parameters, ui.Opt(strconv.Itoa(i), comparison.ParameterTitle(c.Locale, parameter)))
	}
	layout := sweep.SweepLayout
	list := func(id, label string, options []ui.Option[string], value int, with func(model.SweepLayout, int) model.SweepLayout) g.Node {
		return ui.Select(c, ui.Choice[string]{ID: id, Label: label, Options: options, Value: strconv.Itoa(value), Set: func(chosen string) {
			index, _ := strconv.Atoi(chosen)
			v.setLayout(with(layout, index))
		}})
	}
	fields := g.Group{ui.Select(c, app.Choice(v.app, metricParam, "sweep-metric", c.T("Resultado", "Result"), metrics...)),
		list("sweep-axis", c.T("En función de", "Against"), parameters, layout.Down, withDown)}
	if ofDifferences {
		fields = append(fields, list("sweep-across", c.T("Comparar por", "Compare by"), parameters, layout.Across, withAcross),
			list("sweep-against", c.T("Δ respecto de", "Δ from"), optionsOf(c, sweep.Parameters[layout.Across]), layout.Against,
				func(layout model.SweepLayout, option int) model.SweepLayout { layout.Against = option; return layout }))
	}
	for i, parameter := range sweep.Parameters {
		if i == layout.Down || ofDifferences && i == layout.Across || len(parameter.Options) == 1 {
			continue
		}
		options := append([]ui.Option[string]{ui.Opt("", c.T("Todos los valores", "Every value"))}, optionsOf(c, parameter)...)
		only := app.Choice(v.app, onlyParam+app.Param(parameters[i].Value), "sweep-only-"+parameters[i].Value, parameters[i].Label, options...)
		if fields = append(fields, ui.Select(c, only)); only.Value != "" {
			sweep.Variants = slices.DeleteFunc(slices.Clone(sweep.Variants), func(v study.Variant) bool { return strconv.Itoa(v.Choice[i]) != only.Value })
		}
	}
	return ui.Fields(fields), sweep
}
