package scene

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/host"
	"github.com/deriva-sismo/deriva/web/internal/canvas"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

const iconFit ui.Icon = "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4"

// Still returns a scene from the usual viewpoint, at full sway and at its Motion's Step, for [canvas.SVG] or a canvas.
func Still(l i18n.Locale, s Scene) canvas.Drawing { return still(l, s).Paint }

// Thumbnail returns a project at rest and without any text, for a card.
// Keep it between renderings if the project is large.
func Thumbnail(p *model.Project) canvas.Drawing {
	w := still(i18n.Locale{}, Scene{Project: p})
	w.isBare = true
	return w.Paint
}

func still(l i18n.Locale, s Scene) *widget {
	s.settle()
	w := &widget{locale: l, scene: s, memory: new(memory), isStill: true}
	if s.Motion != nil {
		w.clock.Time = float64(s.Motion.Step) * s.Motion.Interval
	}
	return w
}

// settle drops the choices that the project and the result do not offer.
func (s *Scene) settle() {
	if s.Only < 0 || s.Only > len(s.Project.Storeys) {
		s.Only = 0
	}
	if s.Result != nil && (s.Showing < DeflectedY || int(s.Showing) >= shapedModes(s)) {
		s.Showing = 0
	}
	if s.Motion != nil && s.Motion.Steps < 1 {
		s.Motion = nil
	}
}

func shapedModes(s *Scene) int {
	count := 0
	for count < len(s.Result.Modes) && s.Result.Modes[count].Shape != nil {
		count++
	}
	return count
}

// Figure renders a scene as a card with its controls. Inside another card it has no frame.
func Figure(c *ui.Context, s Scene) g.Node {
	m := canvas.Keep[memory](c.Stage, s.ID)
	if !m.started {
		plays := !c.Stage.ReducedMotion()
		m.started, m.showing, m.only, m.sway.Playing, m.clock.Playing, m.orbit.from = true, s.Showing, s.Only, plays, plays, oblique
	}
	if s.SetShowing == nil {
		s.Showing, s.SetShowing = m.showing, func(showing Showing) { m.showing = showing }
	}
	if s.SetOnly == nil {
		s.Only, s.SetOnly = m.only, func(only int) { m.only = only }
	}
	s.settle()
	w := &widget{locale: c.Locale, scene: s, memory: m}
	label := c.T("Vista 3D del edificio. Las flechas la giran, + y − la acercan, Av Pág y Re Pág recorren los elementos e Intro elige uno.",
		"3D view of the building. The arrow keys turn it, + and − zoom, Page Down and Page Up go through the members and Enter picks one.")
	var player g.Node
	if s.Motion != nil && s.Motion.Interval > 0 && s.Motion.Clock == nil {
		player = Player(c, s.ID, &m.clock, s.Motion.duration())
	}
	return h.Figure(h.ID(s.ID+"-figure"), h.Class("card figure scene"), g.If(s.Height > 0, h.Style("--scene-height:"+i18n.Plain(s.Height)+"px")),
		h.Header(g.If(s.Title != "", h.H2(g.Text(s.Title))), w.shapeControls(c), g.Iff(!s.Plain, func() g.Node { return w.viewControls(c) })),
		c.Canvas(s.ID, label, w), player,
		g.If(s.Caption != "", h.FigCaption(g.Text(s.Caption))))
}

func (w *widget) shapeControls(c *ui.Context) g.Node {
	s := &w.scene
	if s.Result == nil || s.Motion != nil {
		return nil
	}
	var options []ui.Option[Showing]
	for _, showing := range []Showing{AtRest, DeflectedX, DeflectedY} {
		options = append(options, ui.Opt(showing, showingLabel(c.Locale, showing)))
	}
	for i := range shapedModes(s) {
		options = append(options, ui.Opt(Showing(i), c.Tf("Modo %d · %s s", "Mode %d · %s s", i+1, i18n.Fixed(s.Result.Modes[i].Period, 3))))
	}
	return h.Div(h.Class("scene-tools"),
		ui.BareSelect(c, ui.Choice[Showing]{ID: s.ID + "-showing", Label: c.T("Forma", "Shape"), Value: s.Showing, Options: options, Set: s.SetShowing}),
		playButton(c, s.ID, &w.sway, !s.sways()))
}

func (w *widget) viewControls(c *ui.Context) g.Node {
	const paperWidth, paperHeight = 680, 560
	s := &w.scene
	storeys := []ui.Option[int]{ui.Opt(0, c.T("Todos los pisos", "All storeys"))}
	for i := len(s.Project.Storeys); i > 0; i-- {
		storeys = append(storeys, ui.Opt(i, c.T("Solo ", "Only ")+wording.Storey(c.Locale, s.Project.Storeys[i-1].Name)))
	}
	return h.Div(h.Class("scene-tools figure-tools"),
		ui.BareSelect(c, ui.Choice[int]{ID: s.ID + "-only", Label: c.T("Pisos visibles", "Storeys on show"), Value: s.Only, Options: storeys, Set: s.SetOnly}),
		ui.BareSelect(c, ui.Choice[viewpoint]{ID: s.ID + "-view", Label: c.T("Punto de vista", "Viewpoint"), Value: w.orbit.from,
			Options: []ui.Option[viewpoint]{ui.Opt(oblique, "3D"), ui.Opt(frontal, "X-Z"), ui.Opt(lateral, "Y-Z"), ui.Opt(above, c.T("Planta", "Plan"))},
			Set:     func(from viewpoint) { w.orbit = orbit{from: from} }}),
		c.Button(ui.Button{ID: s.ID + "-fit", Label: c.T("Encuadrar", "Fit"), Icon: iconFit, IconOnly: true, Look: ui.Quiet,
			Hint: c.T("Encuadrar. Arrastre para girar, con Mayús para desplazar; Ctrl + rueda acerca", "Fit. Drag to turn, with Shift to pan; Ctrl + wheel zooms"),
			Do:   func() { w.orbit = orbit{from: w.orbit.from} }}),
		c.Button(ui.Button{ID: s.ID + "-png", Label: "PNG", Hint: c.T("Guardar como imagen PNG", "Save as a PNG image"), Look: ui.Quiet,
			Do: func() { c.Stage.SavePNG(ui.FileName(s.Project.Name+" 3D", ".png"), w, paperWidth, paperHeight) }}))
}

func playButton(c *ui.Context, id string, clock *canvas.Clock, disabled bool) g.Node {
	button := ui.Button{ID: id + "-play", Label: c.T("Animar", "Play"), Icon: ui.IconPlay, IconOnly: true, Disabled: disabled,
		Do: func() { clock.Playing = !clock.Playing }}
	if clock.Playing && !disabled {
		button.Label, button.Icon = c.T("Pausar", "Pause"), ui.IconPause
	}
	return c.Button(button)
}

// Player renders a clock's play button, ID-play, and its slider, ID-time, which runs up to a duration in s.
func Player(c *ui.Context, id string, clock *canvas.Clock, duration float64) g.Node {
	clock.Slider = id + "-time"
	return h.Div(h.Class("player"), playButton(c, id, clock, false),
		h.Input(h.ID(clock.Slider), h.Type("range"), h.Min("0"), h.Max(i18n.Plain(duration)), h.Step("any"), h.Value(i18n.Plain(clock.Time)),
			h.Aria("label", c.T("Tiempo", "Time")),
			c.On(ui.Input, func(e host.Event) {
				if time, ok := model.ParseNumber(e.Value); ok {
					clock.Time, clock.Playing = time, false
				}
			})))
}
