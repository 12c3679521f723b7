package forces

import (
	"math"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/forces"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

const (
	envelopeKey     = "envelope"
	everyLoadKey    = "all"
	overstrengthKey = "overstrength"
	combinationKey  = "u" // and its number
	staticKey       = "static"
	onKey           = "1"
)

// load is a case, a combination or an envelope that the user can choose.
type load struct {
	key, name string
	forces.Loading
	// supported stands in for this load on supported beams, where they go without the vertical earthquake.
	supported *load
	// isMagnitude marks an earthquake whose least value is minus its greatest.
	isMagnitude bool
	// isMinor marks those that a short list leaves out.
	isMinor bool
}

// on returns the load as a span takes it.
func (ld load) on(s *forces.Span) load {
	if s.Supported && ld.supported != nil {
		return *ld.supported
	}
	return ld
}

func (v *view) loads(l i18n.Locale) []load {
	return loadsOf(l, v.rules, v.app.Param(procedureParam) == staticKey, v.app.Param(verticalParam) == onKey)
}

// loadsOf lists the envelope, the cases and then the combinations. The vertical earthquake
// acts where the design has it, unless it is asked for on every member.
func loadsOf(l i18n.Locale, rules forces.Rules, isStatic, verticalOnAll bool) []load {
	combinations, earthquake := rules.Spectral, forces.SpectralX
	if isStatic {
		combinations, earthquake = rules.Static, forces.StaticX
	}
	withVertical := rules.Vertical.Dead != 0 && (verticalOnAll || !rules.WithoutVertical)
	complete := func(ld load) load {
		if !withVertical {
			return ld
		}
		with := ld
		if with.Loading = ld.WithVertical(rules.Vertical); !verticalOnAll {
			with.supported = &ld
		}
		if len(ld.Loading) == 1 && ld.Loading[0].Seismic != 0 {
			with.name += l.T(" ± SV", " ± EV")
		}
		return with
	}
	list := []load{
		complete(load{key: envelopeKey, name: l.T("Envolvente", "Envelope"), Loading: combinations}),
		{key: "dead", name: l.T("Carga muerta CM", "Dead load D"), Loading: forces.Only(forces.Dead)},
		{key: "live", name: l.T("Carga viva CV", "Live load L"), Loading: forces.Only(forces.Live)},
	}
	for _, d := range model.Directions {
		list = append(list, load{key: "quake-" + d.String(), name: l.Tf("Sismo de diseño S%s (±)", "Design earthquake E%s (±)", d),
			Loading: forces.Only(earthquake.Along(d)), isMagnitude: true})
	}
	for _, d := range model.Directions {
		list = append(list, load{key: "push-" + d.String(), name: l.Tf("Estático puro hacia +%s", "Plain static towards +%s", d),
			Loading: forces.Only(forces.PushX.Along(d)), isMinor: true})
	}
	for i, combination := range combinations {
		name := combinationName(l, combination, earthquake)
		list = append(list, complete(load{key: combinationKey + strconv.Itoa(i+1), name: name, Loading: forces.Loading{combination}, isMinor: true}))
	}
	if rules.Overstrength[model.X] != 0 {
		list = append(list, load{key: overstrengthKey, name: l.T("Envolvente con Ω0", "Envelope with Ω0"), Loading: combinations.WithOverstrength(rules.Overstrength), isMinor: true})
	}
	return list
}

// mainLoads lists the envelope, the gravity loads and the spectral earthquakes.
func mainLoads(l i18n.Locale, rules forces.Rules) []load {
	return slices.DeleteFunc(loadsOf(l, rules, false, false), func(ld load) bool { return ld.isMinor })
}

// combinationsOf lists those that make up the envelope of [mainLoads].
func combinationsOf(l i18n.Locale, rules forces.Rules) []load {
	return slices.DeleteFunc(loadsOf(l, rules, false, false), func(ld load) bool { return !strings.HasPrefix(ld.key, combinationKey) })
}

func combinationName(l i18n.Locale, c forces.Combination, alongX forces.Case) string {
	var name string
	add := func(factor float64, symbol string) {
		if size := math.Round(math.Abs(factor)*1000) / 1000; size != 1 {
			symbol = i18n.Plain(size) + " " + symbol
		}
		if factor > 0 {
			name += " + " + symbol
		} else if factor < 0 {
			name += " − " + symbol
		}
	}
	add(c.Dead, l.T("CM", "D"))
	add(c.Live, l.T("CV", "L"))
	if c.Seismic != 0 {
		add(c.Seismic, l.Tf("S%s", "E%s", model.Direction(c.Earthquake-alongX)))
	}
	return strings.TrimPrefix(name, " + ")
}

// load returns the chosen one, or else the envelope.
func (v *view) load(l i18n.Locale) load {
	list := v.loads(l)
	return list[max(0, slices.IndexFunc(list, func(ld load) bool { return ld.key == v.app.Param(loadParam) }))]
}

// tableLoads returns the chosen one, or all of them.
func (v *view) tableLoads(l i18n.Locale) []load {
	if v.app.Param(loadParam) == everyLoadKey {
		return v.loads(l)
	}
	return []load{v.load(l)}
}

func (v *view) loadInputs(c *ui.Context, forTable bool) g.Node {
	var options []ui.Option[string]
	for _, ld := range v.loads(c.Locale) {
		options = append(options, ui.Opt(ld.key, ld.name))
	}
	if forTable {
		options = slices.Insert(options, 1, ui.Opt(everyLoadKey, c.T("Todos los casos y combinaciones", "Every case and combination")))
	}
	choice := app.Choice(v.app, loadParam, "forces-load", c.T("Caso o combinación", "Case or combination"), options...)
	switch {
	case choice.Value == envelopeKey && v.project.Standard == model.StandardASCE7:
		choice.Hint = c.T("De las combinaciones de ASCE 7-16.", "Of the combinations of ASCE 7-16.")
	case choice.Value == envelopeKey:
		choice.Hint = c.T("De las combinaciones de la E.060, art. 9.2.", "Of the combinations of E.060, art. 9.2.")
	case choice.Value == overstrengthKey:
		choice.Hint = c.Tf("Las combinaciones con sismo, con Ω0 en lugar de ρ: %s en X y %s en Y. Para lo que sostiene muros o pórticos discontinuos.",
			"The seismic combinations, with Ω0 in place of ρ: %s along X and %s along Y. For what carries discontinuous walls or frames.",
			i18n.Plain(v.rules.Overstrength[model.X]), i18n.Plain(v.rules.Overstrength[model.Y]))
	case strings.HasPrefix(choice.Value, "push"):
		choice.Hint = c.T("Con signo, sin excentricidad accidental ni sismo perpendicular. No entra en la envolvente.",
			"With signs, and no accidental eccentricity or perpendicular earthquake. It is not in the envelope.")
	}
	return ui.Group(c.T("Carga", "Load"), ui.Select(c, choice),
		ui.Segmented(c, app.Choice(v.app, procedureParam, "forces-procedure", c.T("Sismo de diseño", "Design earthquake"),
			ui.Opt("spectral", c.T("Dinámico", "Spectral")), ui.Opt(staticKey, c.T("Estático", "Static")))),
		v.verticalInputs(c))
}

// verticalInputs shares its first choice with the design page, through the project.
func (v *view) verticalInputs(c *ui.Context) g.Node {
	vertical := v.rules.Vertical
	if vertical.Dead == 0 {
		return nil
	}
	onAll := v.app.Param(verticalParam) == onKey
	isOn := onAll || !v.app.Project().Reinforcement.WithoutVertical
	setOnAll := func(on bool) {
		if v.app.SetParam(verticalParam, ""); on {
			v.app.SetParam(verticalParam, onKey)
		}
	}
	return g.Group{
		c.Checkbox(ui.Checkbox{ID: "forces-vertical", Label: c.T("Con el sismo vertical", "With the vertical earthquake"), Value: isOn,
			Hint: c.Tf("SV = ± %s·(CM + %s·CV), en todo menos las vigas apoyadas. Vale también para Diseño.",
				"EV = ± %s·(D + %s·L), on all but supported beams. It holds for Design too.",
				i18n.Fixed(vertical.Dead, 3), i18n.Fixed(vertical.Live/vertical.Dead, 2)),
			Set: func(on bool) {
				setOnAll(false)
				v.app.Edit(func(p *model.Project) { p.Reinforcement.WithoutVertical = !on })
			}}),
		g.If(isOn, c.Checkbox(ui.Checkbox{ID: "forces-vertical-beams", Label: c.T("También en las vigas apoyadas", "On supported beams too"), Value: onAll, Set: setOnAll,
			Hint: c.T("La norma lo pide en luces grandes y vigas pretensadas. Diseño no lo aplica.",
				"The code asks for it in long spans and prestressed beams. Design does not apply it.")})),
	}
}
