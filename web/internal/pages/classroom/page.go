package classroom

import (
	"math"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/lesson"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/web/host"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Page is the classroom.
var Page = app.Page{
	ID: "classroom", Title: i18n.Text{ES: "Aula", EN: "Classroom"}, Icon: iconScreen,
	New: func(a *app.App) app.View { return &view{app: a} },
}

const iconScreen ui.Icon = "M2.5 3.5h15v10h-15zM10 13.5V17M7 17h6M5.5 9c1.5-5 2.5 4 4.5 0s2.5 1.5 4.5-.5"

// The parameters that every demonstration shares.
const (
	demoParam       app.Param = "classroom.demo"
	presentingParam app.Param = "classroom.present"
	timeParam       app.Param = "classroom.t"
	speedParam      app.Param = "classroom.speed"
	recordParam     app.Param = "classroom.record"
	directionParam  app.Param = "classroom.along"
)

type view struct {
	app   *app.App
	clock canvas.Clock
	// playing names what the clock was started for, and linkedTime is the time that it last wrote in the address.
	playing, linkedTime string

	ground   job.Live[source, lesson.Ground]
	spectrum job.Live[spectrumInput, lesson.Spectrum]
	modes    job.Live[lesson.Trial, *lesson.Superposition]
	sides    [2]side
}

// demo is what a demonstration shows, and its inputs.
type demo struct {
	purpose       string
	stage, inputs g.Node
}

func (v *view) Render(c *ui.Context) g.Node {
	tabs := app.Choice(v.app, demoParam, "classroom-demo", c.T("Demostraciones", "Demonstrations"),
		ui.Opt("oscillator", c.T("Oscilador", "Oscillator")), ui.Opt("spectrum", c.T("Espectro", "Spectrum")),
		ui.Opt("modes", c.T("Suma de modos", "Adding modes")), ui.Opt("pair", c.T("Lado a lado", "Side by side")))
	shown := map[string]func(*ui.Context) demo{"oscillator": v.oscillator, "spectrum": v.spectrumDemo, "modes": v.modesDemo, "pair": v.pair}[tabs.Value](c)
	presenting := v.app.Param(presentingParam) != ""
	present := ui.Button{ID: "classroom-present", Label: c.T("Presentar", "Present"), Icon: iconScreen, Do: func() { v.app.SetParam(presentingParam, "1") },
		Hint: c.T("Letra grande y sin menús. F11 llena la pantalla; Esc sale.", "Large type and no menus. F11 fills the screen; Esc leaves.")}
	leave := func() { v.app.SetParam(presentingParam, "") }
	if presenting {
		present.Label, present.Icon, present.Do = c.T("Salir", "Leave"), ui.IconClose, leave
	}
	return h.Div(h.ID("classroom"), h.TabIndex("-1"), g.If(presenting, g.Group{h.Class("presenting"), c.On(ui.Escape, func(host.Event) { leave() })}),
		ui.Page(g.Group{
			h.Div(h.Class("classroom-bar"), h.H1(g.Text(c.T("Aula", "Classroom"))), ui.Tabs(c, tabs), ui.Row(
				c.Button(ui.Button{ID: "classroom-link", Label: c.T("Copiar enlace a esta vista", "Copy a link to this view"), Icon: ui.IconShare, IconOnly: true, Do: func() { v.copyLink(c) }}),
				c.Button(present))),
			h.P(h.Class("muted"), h.ID("classroom-purpose"), g.Text(shown.purpose)), shown.stage,
		}, shown.inputs))
}

func (v *view) copyLink(c *ui.Context) {
	link, err := v.app.Link()
	if err != nil {
		v.app.Report(err)
		return
	}
	c.Copy(link.URL)
	if link.Records > 0 && v.app.Param(recordParam) != "" {
		c.Notify(tone.Warn, c.T("Los registros no caben en el enlace: quien lo abra verá el sismo sintético.",
			"The records do not fit in the link: whoever opens it will see the synthetic earthquake."))
	}
}

// slider keeps a slider's value in the address. Its Value is the default.
func (v *view) slider(param app.Param, s ui.Slider) ui.Slider {
	// The margin admits the ends as the address rounds them, and as another system of units set them.
	s.Value = v.app.NumberParam(param, s.Value, 0.97*s.Range.Min, 1.03*s.Range.Max)
	s.Value = max(s.Range.Min, min(s.Range.Max, s.Value))
	s.Set = func(value float64) { v.app.SetNumberParam(param, value) }
	return s
}

func (v *view) direction(c *ui.Context) (model.Direction, g.Node) {
	along := app.Choice(v.app, directionParam, "classroom-along", c.T("Dirección del sismo", "Direction of the earthquake"), ui.Opt("x", "X"), ui.Opt("y", "Y"))
	if along.Value == "y" {
		return model.Y, ui.Segmented(c, along)
	}
	return model.X, ui.Segmented(c, along)
}

// peakTime returns when a history is farthest from zero.
func peakTime(values model.Samples, dt float64) float64 {
	peak := values.Peak()
	return dt * float64(max(0, slices.IndexFunc(values, func(value float64) bool { return math.Abs(value) == peak })))
}

// valueAt reads a history between its samples.
func valueAt(values model.Samples, dt, time float64) float64 {
	position := max(0, min(float64(len(values)-1), time/dt))
	i := int(position)
	return values[i] + (position-float64(i))*(values[min(i+1, len(values)-1)]-values[i])
}

// resultOf renders a job's output, or why there is none yet.
func resultOf[In, Out any](c *ui.Context, id string, live *job.Live[In, Out], render func(Out) g.Node) g.Node {
	switch {
	case len(live.Problems) > 0:
		return c.Problems(id+"-problems", live.Problems)
	case !live.Ready:
		return c.Progress(id+"-progress", c.T("Calculando…", "Working…"), live.Progress(), nil)
	}
	return ui.Stale(live.Stale(), render(live.Value))
}

func percent(share float64) string { return i18n.Fixed(100*share, 0) + " %" }
