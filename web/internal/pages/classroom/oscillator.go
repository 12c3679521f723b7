package classroom

import (
	"cmp"
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/lesson"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

const (
	massParam      app.Param = "classroom.m"
	stiffnessParam app.Param = "classroom.k"
	dampingParam   app.Param = "classroom.damping"
	loadParam      app.Param = "classroom.load"
	forcingParam   app.Param = "classroom.period"
)

const (
	heaviest, stiffest = 200.0, 20000.0
	releasedFrom       = 0.05
	sineAmplitude      = 0.1 * model.Gravity
)

// run is an oscillator's response to one load.
type run struct {
	lesson.Oscillator
	ground       lesson.Ground
	displacement model.Samples
	// reach is the displacement that is drawn at full sway.
	reach float64
}

func newRun(o lesson.Oscillator, ground lesson.Ground, start float64) run {
	// Below this, a smaller motion is drawn smaller, so that resonance is seen to grow.
	const usualReach = 0.15
	displacement := o.Respond(ground, start)
	return run{o, ground, displacement, cmp.Or(start, max(usualReach, displacement.Peak()))}
}

func (v *view) oscillator(c *ui.Context) demo {
	// The sliders stop at round numbers in the reader's units.
	unit := 10.0
	if c.Units == model.TonfM {
		unit = model.Gravity
	}
	mass := v.slider(massParam, ui.Slider{ID: "classroom-mass", Label: c.T("Masa m", "Mass m"), Dim: model.Mass, Value: 5 * unit, Step: unit / 4, Range: ui.Between(unit, 20*unit)})
	stiffness := v.slider(stiffnessParam, ui.Slider{ID: "classroom-stiffness", Label: c.T("Rigidez k", "Stiffness k"), Dim: model.Spring, Value: 200 * unit, Step: 10 * unit, Range: ui.Between(50*unit, 2000*unit)})
	damping := v.slider(dampingParam, ui.Slider{ID: "classroom-damping", Label: c.T("Amortiguamiento ζ", "Damping ζ"), Value: 0.05, Step: 0.01, Range: ui.Between(0, 2)})
	damping.Text = percent(damping.Value)
	o := lesson.Oscillator{Mass: mass.Value, Stiffness: stiffness.Value, Damping: damping.Value}
	load := app.Choice(v.app, loadParam, "classroom-load", c.T("Qué lo mueve", "What moves it"),
		ui.Opt("free", c.T("Libre", "Free")), ui.Opt("sine", c.T("Armónico", "Harmonic")), ui.Opt("quake", c.T("Sismo", "Earthquake")))
	var shown demo
	switch load.Value {
	case "sine":
		shown = v.harmonic(c, o)
	case "quake":
		shown = demo{inputs: v.earthquake(c), stage: v.shaken(c, func(ground lesson.Ground) g.Node { return v.quake(c, newRun(o, ground, 0)) }),
			purpose: c.T("El mismo sismo exige más o menos según el periodo y el amortiguamiento. Duplique masa y rigidez a la vez: el movimiento no cambia.",
				"One earthquake asks more or less of it by its period and damping. Double mass and stiffness together: the motion stays the same.")}
	default:
		shown = v.free(c, o)
	}
	preset := func(id, label string, value float64) g.Node {
		return c.Button(ui.Button{ID: "classroom-damping-" + id, Label: label, Toggle: true, Pressed: damping.Value == value, Do: func() { damping.Set(value) }})
	}
	shown.inputs = g.Group{
		ui.Group(c.T("Oscilador", "Oscillator"), c.Slider(mass), c.Slider(stiffness), c.Slider(damping),
			ui.Row(preset("none", "0", 0), preset("usual", "5 %", 0.05), preset("critical", c.T("Crítico", "Critical"), 1), preset("over", "200 %", 2))),
		ui.Group(c.T("Excitación", "Excitation"), ui.BareSegmented(c, load), shown.inputs),
	}
	return shown
}

// oscillatorStage renders the frame beside its figures, over its history and a second chart.
func (v *view) oscillatorStage(c *ui.Context, name string, r run, stats []table.Stat, guides []chart.Series, second g.Node) g.Node {
	regime := c.T("Subamortiguado", "Underdamped")
	switch {
	case r.Damping == 0:
		regime = c.T("Sin amortiguar", "Undamped")
	case r.Damping == 1:
		regime = c.T("Crítico", "Critical")
	case r.Damping > 1:
		regime = c.T("Sobreamortiguado", "Overdamped")
	}
	stats = append([]table.Stat{
		{ID: "classroom-period", Label: "T = 2π√(m/k)", Value: c.Qty(r.Period(), model.Time)},
		{ID: "classroom-regime", Label: "c = 2ζ√(km) = " + c.Qty(r.Dashpot(), model.Dashpot), Value: regime}}, stats...)
	duration, own := r.ground.Duration(), ""
	if len(guides) > 0 {
		own = c.T("Dinámico", "Dynamic")
	}
	return g.Group{
		ui.Card("", h.Div(h.Class("classroom-split"),
			v.drawing(c, "classroom-frame", c.T("Un pórtico con una masa, que oscila.", "A frame with one mass, swaying."), duration,
				func(p *canvas.Picture, time float64) { r.draw(p, c.Locale, time) }),
			ui.Stats(stats...)),
			v.player(c, name, duration, peakTime(r.displacement, r.ground.Dt))),
		ui.Tiles(v.history(c, chart.Chart{ID: "classroom-history", Title: c.T("Desplazamiento respecto al suelo", "Displacement relative to the ground"),
			Y: chart.Axis{Label: "u", Dim: model.Size}, Series: append([]chart.Series{{Name: own, Y: r.displacement, Step: r.ground.Dt, Color: canvas.Accent, Width: 1.8}}, guides...)}), second),
	}
}

func (v *view) free(c *ui.Context, o lesson.Oscillator) demo {
	const duration = 10
	still := lesson.Harmonic(0, 1, duration)
	r := newRun(o, still, releasedFrom)
	var stats []table.Stat
	if root := math.Sqrt(1 - o.Damping*o.Damping); o.Damping < 1 {
		stats = []table.Stat{
			{ID: "classroom-damped", Label: c.T("Periodo amortiguado", "Damped period"), Value: c.Qty(o.Period()/root, model.Time)},
			{ID: "classroom-decay", Label: c.T("Amplitud que queda tras un ciclo", "Amplitude left after a cycle"), Value: percent(math.Exp(-2 * math.Pi * o.Damping / root))}}
	}
	// Two periods are enough to tell the regimes apart.
	brief := lesson.Harmonic(0, o.Period(), 2*o.Period())
	regimes := chart.Chart{ID: "classroom-regimes", Title: c.T("Con otros amortiguamientos", "With other dampings"), Height: chartHeight,
		X: chart.Axis{Label: c.T("Tiempo", "Time"), Dim: model.Time}, Y: chart.Axis{Label: "u", Dim: model.Size}}
	for i, damping := range []float64{o.Damping, 0.2, 1, 2} {
		if other := (lesson.Oscillator{Mass: o.Mass, Stiffness: o.Stiffness, Damping: damping}); i == 0 || damping != o.Damping {
			regimes.Series = append(regimes.Series, chart.Series{Name: "ζ = " + percent(damping), Y: other.Respond(brief, releasedFrom), Step: brief.Dt,
				Color: canvas.Series(i), Dashed: i > 0, Width: 1.8})
		}
	}
	return demo{stage: v.oscillatorStage(c, "free", r, stats, nil, c.Chart(regimes)),
		purpose: c.T("Se aparta 5 cm y se suelta. Más masa alarga el periodo y más rigidez lo acorta; desde el amortiguamiento crítico vuelve sin oscilar.",
			"It is pulled 5 cm aside and let go. More mass lengthens the period and more stiffness shortens it; from critical damping on, it returns without swinging.")}
}

func (v *view) harmonic(c *ui.Context, o lesson.Oscillator) demo {
	const duration, widestRatio, highest = 20, 3, 12
	forcing := v.slider(forcingParam, ui.Slider{ID: "classroom-forcing", Label: c.T("Periodo del suelo", "Period of the ground"), Dim: model.Time, Value: 1.3, Range: ui.Between(0.1, 4)})
	r := newRun(o, lesson.Harmonic(sineAmplitude, forcing.Value, duration), 0)
	ratio, amplification, static := o.Period()/forcing.Value, o.Amplification(forcing.Value), sineAmplitude*o.Mass/o.Stiffness
	steady := i18n.Fixed(amplification, 2)
	if amplification > 1e4 {
		steady = c.T("sin límite", "unbounded")
	}
	curve := chart.Series{Step: max(widestRatio, 1.05*ratio) / 600, Color: canvas.Accent}
	for i := range 601 {
		curve.Y = append(curve.Y, min(1e4, o.Amplification(o.Period()/(float64(i)*curve.Step))))
	}
	top := min(highest, 1.15*model.Samples(curve.Y).Peak())
	resonance := chart.Chart{ID: "classroom-resonance", Title: c.T("Amplificación en régimen", "Steady amplification"), Height: chartHeight,
		X: chart.Axis{Label: c.T("T del oscilador / T del suelo", "Oscillator's T / ground's T")}, Y: chart.Axis{Label: "Rd", Max: top},
		Series: []chart.Series{curve}, Notes: []chart.Note{{X: ratio, Y: min(top, amplification), Label: steady}}}
	stats := []table.Stat{
		{ID: "classroom-static", Label: c.T("Estático, m·a/k", "Static, m·a/k"), Value: c.Qty(static, model.Size)},
		{ID: "classroom-amplification", Label: c.T("Amplificación en régimen", "Steady amplification"), Value: steady},
		{ID: "classroom-peak", Label: c.T("Máximo en 20 s", "Largest in 20 s"), Value: c.Qty(r.displacement.Peak(), model.Size)}}
	guide := chart.Series{Name: c.T("Estático", "Static"), Step: r.ground.Dt, Color: canvas.Series(1), Dashed: true}
	for _, acceleration := range r.ground.Acceleration {
		guide.Y = append(guide.Y, -static*acceleration/sineAmplitude)
	}
	return demo{stage: v.oscillatorStage(c, "sine", r, stats, []chart.Series{guide}, c.Chart(resonance)),
		inputs: g.Group{c.Slider(forcing), c.Button(ui.Button{ID: "classroom-resonate", Label: c.T("Llevar a resonancia", "Bring to resonance"), Do: func() { forcing.Set(o.Period()) }})},
		purpose: c.T("El suelo vibra con 0.10 g. Acerque su periodo al del oscilador: en resonancia solo el amortiguamiento limita el movimiento, a 1/(2ζ) veces el estático.",
			"The ground shakes at 0.10 g. Bring its period near the oscillator's: at resonance only damping limits the motion, to 1/(2ζ) times the static one.")}
}

func (v *view) quake(c *ui.Context, r run) g.Node {
	peak := r.displacement.Peak()
	stats := []table.Stat{
		{ID: "classroom-peak", Label: c.T("Desplazamiento máximo", "Largest displacement"), Value: c.Qty(peak, model.Size)},
		{ID: "classroom-psa", Label: "Sa = ω²·u", Value: c.Qty(r.Stiffness*peak/r.Mass/model.Gravity, model.InG)},
		{ID: "classroom-shear", Label: c.T("Cortante V = k·u", "Shear V = k·u"), Value: c.Qty(r.Stiffness*peak, model.Force)}}
	return v.oscillatorStage(c, "quake", r, stats, nil, v.history(c, chart.Chart{ID: "classroom-accelerogram", Title: c.T("Aceleración del suelo", "Ground acceleration"),
		Y:      chart.Axis{Label: "a", Unit: "g", Factor: 1 / model.Gravity},
		Series: []chart.Series{{Y: r.ground.Acceleration, Step: r.ground.Dt, Color: canvas.Series(1)}}}))
}
