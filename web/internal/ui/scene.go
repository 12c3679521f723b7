package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/scene"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/host"
	"github.com/deriva-sismo/deriva/web/internal/stage"
)

const iconFit Icon = "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4"

// Scene renders a scene as a card with its controls. Inside another card it has no frame.
func (c *Context) Scene(s scene.Scene) g.Node {
	w := scene.NewWidget(c.Locale, s, stage.Keep[scene.Memory](c.Stage, s.ID), !c.Stage.ReducedMotion())
	s = w.Scene
	label := c.T("Vista 3D del edificio. Las flechas la giran, + y − la acercan, Av Pág y Re Pág recorren los elementos y Enter elige uno.",
		"3D view of the building. The arrow keys turn it, + and − zoom, Page Down and Page Up go through the members and Enter picks one.")
	var player g.Node
	if s.Motion != nil && s.Motion.Interval > 0 && s.Motion.Clock == nil {
		player = c.Player(s.ID, &w.Clock, s.Motion.Duration())
	}
	return h.Figure(h.ID(s.ID+"-figure"), h.Class("card figure scene"), g.If(s.Height > 0, h.Style("--scene-height:"+i18n.Plain(s.Height)+"px")),
		h.Header(g.If(s.Title != "", h.H2(g.Text(s.Title))), shapeControls(c, w), g.Iff(!s.Plain, func() g.Node { return viewControls(c, w) })),
		c.Canvas(s.ID, label, w), player,
		g.If(s.Caption != "", h.FigCaption(g.Text(s.Caption))))
}

func shapeControls(c *Context, w *scene.Widget) g.Node {
	s := &w.Scene
	if s.Result == nil || s.Motion != nil {
		return nil
	}
	var options []Option[scene.Showing]
	for _, showing := range []scene.Showing{scene.AtRest, scene.DeflectedX, scene.DeflectedY} {
		options = append(options, Opt(showing, scene.ShowingLabel(c.Locale, showing)))
	}
	for i := range scene.ShapedModes(s) {
		options = append(options, Opt(scene.Showing(i), c.Tf("Modo %d · %s s", "Mode %d · %s s", i+1, i18n.Fixed(s.Result.Modes[i].Period, 3))))
	}
	return h.Div(h.Class("scene-tools"),
		BareSelect(c, Choice[scene.Showing]{ID: s.ID + "-showing", Label: c.T("Forma", "Shape"), Value: s.Showing, Options: options, Set: s.SetShowing}),
		playButton(c, s.ID, &w.Sway, !s.Sways()))
}

func viewControls(c *Context, w *scene.Widget) g.Node {
	const paperWidth, paperHeight = 680, 560
	s := &w.Scene
	storeys := []Option[int]{Opt(0, c.T("Todos los pisos", "All storeys"))}
	for i := len(s.Project.Storeys); i > 0; i-- {
		storeys = append(storeys, Opt(i, c.T("Solo ", "Only ")+wording.Storey(c.Locale, s.Project.Storeys[i-1].Name)))
	}
	return h.Div(h.Class("scene-tools figure-tools"),
		BareSelect(c, Choice[int]{ID: s.ID + "-only", Label: c.T("Pisos visibles", "Storeys on show"), Value: s.Only, Options: storeys, Set: s.SetOnly}),
		BareSelect(c, Choice[scene.Viewpoint]{ID: s.ID + "-view", Label: c.T("Punto de vista", "Viewpoint"), Value: w.Viewpoint(),
			Options: []Option[scene.Viewpoint]{Opt(scene.Oblique, "3D"), Opt(scene.Frontal, "X-Z"), Opt(scene.Lateral, "Y-Z"), Opt(scene.Above, c.T("Planta", "Plan"))},
			Set:     w.LookFrom}),
		c.Button(Button{ID: s.ID + "-fit", Label: c.T("Encuadrar", "Fit"), Icon: iconFit, IconOnly: true, Look: Quiet,
			Hint: c.T("Encuadrar. Arrastre para girar, con Shift para desplazar; Ctrl + rueda acerca", "Fit. Drag to turn, with Shift to pan; Ctrl + wheel zooms"),
			Do:   func() { w.LookFrom(w.Viewpoint()) }}),
		c.Button(Button{ID: s.ID + "-png", Label: "PNG", Hint: c.T("Guardar como imagen PNG", "Save as a PNG image"), Look: Quiet,
			Do: func() { c.Stage.SavePNG(FileName(s.Project.Name+" 3D", ".png"), w, paperWidth, paperHeight) }}))
}

func playButton(c *Context, id string, clock *canvas.Clock, disabled bool) g.Node {
	button := Button{ID: id + "-play", Label: c.T("Animar", "Play"), Icon: IconPlay, IconOnly: true, Disabled: disabled,
		Do: func() { clock.Playing = !clock.Playing }}
	if clock.Playing && !disabled {
		button.Label, button.Icon = c.T("Pausar", "Pause"), IconPause
	}
	return c.Button(button)
}

// Player renders a clock's play button, ID-play, and its slider, ID-time, which runs up to a duration in s.
func (c *Context) Player(id string, clock *canvas.Clock, duration float64) g.Node {
	clock.Slider = id + "-time"
	return h.Div(h.Class("player"), playButton(c, id, clock, false),
		h.Input(h.ID(clock.Slider), h.Type("range"), h.Min("0"), h.Max(i18n.Plain(duration)), h.Step("any"), h.Value(i18n.Plain(clock.Time)),
			h.Aria("label", c.T("Tiempo", "Time")),
			c.On(Input, func(e host.Event) {
				if time, ok := model.ParseNumber(e.Value); ok {
					clock.Time, clock.Playing = time, false
				}
			})))
}
