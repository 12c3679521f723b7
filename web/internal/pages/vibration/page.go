package vibration

import (
	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/vibration"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/measurements"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/listen"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Page is "Vibraciones".
var Page = app.Page{
	ID: "vibration", Title: i18n.Text{ES: "Vibraciones", EN: "Vibrations"}, Icon: "M3 8v4M6.5 3v14M10 5.5v9M13.5 7.5v5M17 9v2",
	New: func(a *app.App) app.View { return &view{app: a} },
}

const (
	tabParam         app.Param = "vibration.tab"
	measurementParam app.Param = "vibration.measurement"
	channelParam     app.Param = "vibration.channel"
	peakParam        app.Param = "vibration.peak"
)

const peaksTab, ratioTab = "peaks", "hv"

type view struct {
	app      *app.App
	opening  opening
	identity job.Live[model.Measurement, *vibration.Identification]
	ratio    job.Live[model.Measurement, *vibration.Ratio]
	player   listen.Player
}

func (v *view) Render(c *ui.Context) g.Node {
	title := c.T("Vibraciones medidas", "Measured vibrations")
	purpose := c.T("El periodo y el amortiguamiento de un edificio, o el periodo del terreno, a partir de una medición.",
		"A building's period and damping, or the ground's period, from a measurement.")
	if len(v.app.Project().Measurements) == 0 {
		return ui.Page(g.Group{ui.Heading(title, purpose), v.openingState(c), v.welcome(c)}, nil)
	}
	m := &v.app.Project().Measurements[v.chosen()]
	tabs := ui.Choice[string]{
		ID: "vibration-tab", Label: c.T("Partes de la página", "Parts of the page"), Value: peaksTab, Set: func(id string) { v.app.SetParam(tabParam, id) },
		Options: []ui.Option[string]{ui.Opt(peaksTab, c.T("Periodo y amortiguamiento", "Period and damping")), ui.Opt(ratioTab, c.T("H/V del terreno", "H/V of the ground"))},
	}
	content, choices := v.peaksTab, v.peaksInputs
	if v.app.Param(tabParam) == ratioTab {
		tabs.Value, content, choices = ratioTab, v.ratioTab, v.ratioInputs
	}
	var body g.Node
	if err := m.Validate(); err != nil {
		body = c.Problems("vibration-failure", model.ProblemsOf(err))
	} else {
		body = g.Group{audioNote(c, m), content(c, m)}
	}
	return ui.Page(
		ui.Stack(c.OnFiles(ui.Drop, v.files(c).Take), ui.Heading(title, purpose, c.FileButton(v.files(c))),
			v.openingState(c), ui.Tabs(c, tabs), c.Problems("vibration-remarks", m.Remarks), body),
		g.Group{v.measurementInputs(c, m), choices(c, m), v.rangeInputs(c, m)})
}

// position returns a parameter that counts from 0 in a list of some length.
func (v *view) position(p app.Param, fallback, length int) int {
	return int(v.app.NumberParam(p, float64(fallback), 0, float64(max(0, length-1))))
}

func (v *view) chosen() int {
	return v.position(measurementParam, 0, len(v.app.Project().Measurements))
}

func (v *view) choose(i int) {
	v.app.SetNumberParam(measurementParam, float64(i))
	v.app.SetParam(channelParam, "")
	v.app.SetParam(peakParam, "")
	v.identity.Reset()
	v.ratio.Reset()
}

func (v *view) edit(change func(*model.Measurement)) {
	v.app.Edit(func(p *model.Project) { change(&p.Measurements[v.chosen()]) })
}

// number ties a field that may be left empty to the measurement.
func (v *view) number(c *ui.Context, n ui.Number, m *model.Measurement, field func(*model.Measurement) *float64) g.Node {
	if n.Range == (ui.Range{}) {
		n.Range = ui.NotNegative
	}
	n.Value, n.Optional, n.OnLeave = *field(m), true, true
	n.Set = func(value float64) { v.edit(func(m *model.Measurement) { *field(m) = value }) }
	return c.Number(n)
}

func (v *view) measurementInputs(c *ui.Context, m *model.Measurement) g.Node {
	list := ui.Choice[int]{ID: "vibration-measurement", Label: c.T("Medición", "Measurement"), Value: v.chosen(), Set: v.choose}
	for i, other := range v.app.Project().Measurements {
		list.Options = append(list.Options, ui.Opt(i, other.Name))
	}
	return ui.Group(list.Label, ui.BareSelect(c, list),
		ui.Muted(measurements.Extent(c.Locale, m)),
		g.If(m.Audio || m.Speed != 0, v.number(c, ui.Number{
			ID: "vibration-speed", Label: c.T("Factor de velocidad", "Speed factor"), Unit: "×", Placeholder: "1", Range: ui.Between(model.LeastSpeed, model.GreatestSpeed),
			Hint: c.T("Cuántas veces se aceleró el audio: 1 en una grabación directa.", "How many times the audio was sped up: 1 for a direct recording."),
		}, m, func(m *model.Measurement) *float64 { return &m.Speed })),
		ui.Row(c.Button(ui.Button{ID: "vibration-remove", Label: c.T("Quitar", "Remove"), Icon: ui.IconDelete, Do: v.remove})))
}

func (v *view) rangeInputs(c *ui.Context, m *model.Measurement) g.Node {
	auto := c.T("auto", "auto")
	return ui.Group(c.T("Qué se analiza", "What is analysed"), ui.Fields(
		v.number(c, ui.Number{ID: "vibration-start", Label: c.T("Inicio", "Start"), Dim: model.Time, Placeholder: "0"}, m, func(m *model.Measurement) *float64 { return &m.Start }),
		v.number(c, ui.Number{ID: "vibration-end", Label: c.T("Fin", "End"), Dim: model.Time, Placeholder: i18n.Significant(m.Duration(), 3)}, m, func(m *model.Measurement) *float64 { return &m.End }),
		v.number(c, ui.Number{ID: "vibration-from", Label: c.T("Picos desde", "Peaks from"), Dim: model.Frequency, Placeholder: auto}, m, func(m *model.Measurement) *float64 { return &m.From }),
		v.number(c, ui.Number{ID: "vibration-to", Label: c.T("Picos hasta", "Peaks up to"), Dim: model.Frequency, Placeholder: auto}, m, func(m *model.Measurement) *float64 { return &m.To })))
}

func audioNote(c *ui.Context, m *model.Measurement) g.Node {
	return g.If(m.Audio, ui.Note(measurements.AudioCaveat(c.Locale, m)))
}

// result renders a job's output: faded while it is stale, and the cause in its place if the job failed.
func result[Out any](c *ui.Context, live *job.Live[model.Measurement, Out], render func(Out) g.Node) g.Node {
	switch {
	case len(live.Problems) > 0 && !live.Running():
		return c.Problems("vibration-failure", live.Problems)
	case !live.Ready:
		return c.Progress("vibration-progress", c.T("Analizando…", "Analysing…"), 0, nil)
	}
	return ui.Stale(live.Stale(), render(live.Value))
}
