package compare

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

const (
	metricParam     app.Param = "compare.y"
	axisParam       app.Param = "compare.x"
	soilPeriodParam app.Param = "compare.ts"
	// onlyParam, followed by a parameter's number, holds the one option of it that is plotted.
	onlyParam app.Param = "compare.only"
)

func (v *view) sweepContent(c *ui.Context) g.Node {
	run := v.followSweep()
	if model.ProblemsOf(run.refusal).Has(study.NoSweep) {
		return ui.Empty(c.T("¿Qué quiere variar?", "What would you like to vary?"),
			c.T("Añada un parámetro y sus valores. Con varios, se analizan todas sus combinaciones.", "Add a parameter and its values. With several, all their combinations are analysed."),
			g.Map([]string{"storeys", "size", "soil", "zone"}, func(id string) g.Node {
				kind := comparison.KindOf(id)
				return g.If(len(kind.Choices(v.app.Project())) > 0,
					c.Button(ui.Button{ID: "sweep-start-" + id, Label: c.Say(kind.Title), Icon: ui.IconAdd, Do: func() { v.addParameter(id) }}))
			}))
	} else if run.refusal != nil {
		return ui.Note(tone.Warn, wording.Error(c.Locale, run.refusal))
	}
	sweep := comparison.Sweep{Parameters: run.project.Sweep.Parameters, Variants: slices.Clone(run.variants)}
	if period := v.app.NumberParam(soilPeriodParam, 0, 0.01, 20); period > 0 {
		for i := range sweep.Variants {
			sweep.Variants[i].SoilPeriod = period
		}
	}
	return g.Group{status(c, run, sweep), v.plot(c, sweep), g.Iff(len(run.running) == 0, func() g.Node { return v.variants(c, sweep) })}
}

func (v *view) variants(c *ui.Context, sweep comparison.Sweep) g.Node {
	isStarred := func(v study.Variant) bool { return v.Digest != nil && v.Summary.Departs() }
	return g.Group{
		g.If(slices.ContainsFunc(sweep.Variants, isStarred), ui.Muted(c.T("* Con secciones agrietadas o con un espectro propio: no es el veredicto de la norma.",
			"* With cracked sections or a custom spectrum: this is not the code's verdict."))),
		h.Div(h.Class("variants"), c.Table(sweep.Table(c.Locale, v.metric()))),
	}
}

func (v *view) metric() comparison.Metric {
	return comparison.Metrics[max(0, slices.IndexFunc(comparison.Metrics, func(m comparison.Metric) bool { return m.ID == v.app.Param(metricParam) }))]
}

func status(c *ui.Context, run *sweepRun, sweep comparison.Sweep) g.Node {
	done := c.Tf("%d de %d variantes", "%d of %d variants", len(run.variants), run.total)
	if run.stopped {
		return ui.Note(tone.Warn, c.Tf("Barrido detenido con %s.", "The sweep was stopped at %s.", done),
			c.Button(ui.Button{ID: "sweep-resume", Label: c.T("Continuar", "Resume"), Icon: ui.IconPlay, Do: run.resume}))
	} else if len(run.running) > 0 {
		return ui.Card("", c.Progress("sweep-progress", done, float64(len(run.variants))/float64(run.total), run.stop))
	}
	count := func(id, label string, counts func(*study.Variant) bool) table.Stat {
		n := 0
		for i := range sweep.Variants {
			if counts(&sweep.Variants[i]) {
				n++
			}
		}
		return table.Stat{ID: "sweep-" + id, Label: label, Value: strconv.Itoa(n)}
	}
	return ui.Card("", ui.Stats(
		table.Stat{ID: "sweep-total", Label: c.T("Variantes", "Variants"), Value: strconv.Itoa(run.total)},
		count("passing", c.T("Cumplen la norma sísmica", "Meet the seismic code"), func(v *study.Variant) bool { return v.Digest != nil && v.Summary.Passes }),
		count("failing", c.T("No la cumplen", "Fail it"), func(v *study.Variant) bool { return v.Digest != nil && !v.Summary.Passes }),
		count("broken", c.T("Sin resultado", "No result"), func(v *study.Variant) bool { return v.Digest == nil }),
		count("resonant", c.T("Cerca del periodo del suelo", "Near the soil's period"), (*study.Variant).Resonates)),
		ui.Muted(comparison.SweepNote(c.Locale)))
}

func (v *view) plot(c *ui.Context, sweep comparison.Sweep) g.Node {
	var metrics, axes []ui.Option[string]
	for _, m := range comparison.Metrics {
		metrics = append(metrics, ui.Opt(m.ID, c.Say(m.Title)))
	}
	for i, parameter := range sweep.Parameters {
		axes = append(axes, ui.Opt(strconv.Itoa(i), comparison.ParameterTitle(c.Locale, parameter)))
	}
	metricList, axisList := app.Choice(v.app, metricParam, "sweep-metric", c.T("Graficar", "Plot"), metrics...), app.Choice(v.app, axisParam, "sweep-axis", c.T("En función de", "Against"), axes...)
	against, _ := strconv.Atoi(axisList.Value)
	fields := g.Group{ui.Select(c, metricList), ui.Select(c, axisList)}
	for i, parameter := range sweep.Parameters {
		if i == against || len(parameter.Options) == 1 {
			continue
		}
		options := []ui.Option[string]{ui.Opt("", c.T("Todos los valores", "Every value"))}
		for option := range parameter.Options {
			options = append(options, ui.Opt(strconv.Itoa(option), comparison.OptionLabel(c.Locale, parameter, option)))
		}
		only := app.Choice(v.app, onlyParam+app.Param(axes[i].Value), "sweep-only-"+axes[i].Value, axes[i].Label, options...)
		if fields = append(fields, ui.Select(c, only)); only.Value != "" {
			sweep.Variants = slices.DeleteFunc(slices.Clone(sweep.Variants), func(v study.Variant) bool { return strconv.Itoa(v.Choice[i]) != only.Value })
		}
	}
	return g.Group{ui.Fields(fields), c.Chart(sweep.Chart(c.Locale, v.metric(), against))}
}
