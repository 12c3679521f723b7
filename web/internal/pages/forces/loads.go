package forces

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/memberforces"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// loads lists them. Those that have an unscaled earthquake say so in their name, which every table and title carries.
func (v *view) loads(l i18n.Locale) []memberforces.Load {
	loads := v.namedLoads(l)
	for i := range loads {
		if v.unscaled {
			loads[i] = loads[i].Marked(memberforces.NotForDesign(l))
		}
	}
	return loads
}

func (v *view) namedLoads(l i18n.Locale) []memberforces.Load {
	return memberforces.LoadsOf(l, v.rules, v.isStatic(), v.app.Param(verticalParam) == memberforces.OnKey)
}

func (v *view) isStatic() bool { return v.app.Param(procedureParam) == memberforces.StaticKey }

func (v *view) wantsUnscaled() bool {
	return v.app.Param(unscaledParam) == memberforces.OnKey && !v.isStatic()
}

func (v *view) scaleInput(c *ui.Context) g.Node {
	if v.isStatic() || v.rules.Scale[model.X] == 0 {
		return nil
	}
	return c.Checkbox(ui.Checkbox{ID: "forces-scaled", Label: memberforces.ScaleLabel(c.Locale), Value: !v.wantsUnscaled(),
		Hint: c.Tf("Factor %s.", "Factor %s.", memberforces.ScaleFactors(&v.rules)),
		Set: func(on bool) {
			if v.app.SetParam(unscaledParam, memberforces.OnKey); on {
				v.app.SetParam(unscaledParam, "")
			}
		}})
}

func (v *view) scaleWarning(c *ui.Context) g.Node {
	return g.If(v.unscaled, ui.Note(tone.Warn, memberforces.ScaleNote(c.Locale, memberforces.ScaleFactors(&v.rules), true)))
}

// load returns the chosen one, or else the envelope.
func (v *view) load(l i18n.Locale) memberforces.Load {
	list := v.loads(l)
	return list[max(0, slices.IndexFunc(list, func(ld memberforces.Load) bool { return ld.Key == v.app.Param(loadParam) }))]
}

// tableLoads returns the chosen one, or all of them.
func (v *view) tableLoads(l i18n.Locale) []memberforces.Load {
	if v.app.Param(loadParam) == memberforces.EveryLoadKey {
		return v.loads(l)
	}
	return []memberforces.Load{v.load(l)}
}

func (v *view) loadInputs(c *ui.Context, forTable bool) g.Node {
	var options []ui.Option[string]
	for _, ld := range v.namedLoads(c.Locale) {
		options = append(options, ui.Opt(ld.Key, ld.Name))
	}
	if forTable {
		options = slices.Insert(options, 1, ui.Opt(memberforces.EveryLoadKey, c.T("Todos los casos y combinaciones", "Every case and combination")))
	}
	choice := app.Choice(v.app, loadParam, "forces-load", c.T("Caso o combinación", "Case or combination"), options...)
	switch {
	case choice.Value == memberforces.EnvelopeKey && v.project.Standard == model.StandardASCE7:
		choice.Hint = c.T("De las combinaciones de ASCE 7-16.", "Of the combinations of ASCE 7-16.")
	case choice.Value == memberforces.EnvelopeKey:
		choice.Hint = c.T("De las combinaciones de la E.060, art. 9.2.", "Of the combinations of E.060, art. 9.2.")
	case choice.Value == memberforces.OverstrengthKey:
		choice.Hint = c.Tf("Las combinaciones con sismo, con Ω0 en lugar de ρ: %s en X y %s en Y. Para lo que sostiene muros o pórticos discontinuos.",
			"The seismic combinations, with Ω0 in place of ρ: %s along X and %s along Y. For what carries discontinuous walls or frames.",
			i18n.Plain(v.rules.Overstrength[model.X]), i18n.Plain(v.rules.Overstrength[model.Y]))
	case strings.HasPrefix(choice.Value, "push"):
		choice.Hint = c.T("Con signo, sin excentricidad accidental ni sismo perpendicular. No entra en la envolvente.",
			"With signs, and no accidental eccentricity or perpendicular earthquake. It is not in the envelope.")
	}
	return ui.Group(c.T("Carga", "Load"), ui.Select(c, choice),
		ui.Segmented(c, app.Choice(v.app, procedureParam, "forces-procedure", c.T("Sismo de diseño", "Design earthquake"),
			ui.Opt("spectral", c.T("Dinámico", "Spectral")), ui.Opt(memberforces.StaticKey, c.T("Estático", "Static")))),
		v.scaleInput(c), v.verticalInputs(c))
}

// verticalInputs shares its first choice with the design page, through the project.
func (v *view) verticalInputs(c *ui.Context) g.Node {
	vertical := v.rules.Vertical
	if vertical.Dead == 0 {
		return nil
	}
	onAll := v.app.Param(verticalParam) == memberforces.OnKey
	isOn := onAll || !v.app.Project().Reinforcement.WithoutVertical
	setOnAll := func(on bool) {
		if v.app.SetParam(verticalParam, ""); on {
			v.app.SetParam(verticalParam, memberforces.OnKey)
		}
	}
	return g.Group{
		c.Checkbox(ui.Checkbox{ID: "forces-vertical", Label: c.T("Con el sismo vertical", "With the vertical earthquake"), Value: isOn,
			Hint: c.Tf("%s, en todo menos las vigas apoyadas. Vale también para Concreto.",
				"%s, on all but supported beams. It holds for Concrete too.", memberforces.VerticalFormula(c.Locale, vertical)),
			Set: func(on bool) {
				setOnAll(false)
				v.app.Edit(func(p *model.Project) { p.Reinforcement.WithoutVertical = !on })
			}}),
		g.If(isOn, c.Checkbox(ui.Checkbox{ID: "forces-vertical-beams", Label: c.T("También en las vigas apoyadas", "On supported beams too"), Value: onAll, Set: setOnAll,
			Hint: c.T("La norma lo pide en luces grandes y vigas pretensadas. La página Concreto lo aplica desde 8 m, y en las que cargan una columna o una placa.",
				"The code asks for it in long spans and prestressed beams. The Concrete page applies it from 8 m, and to those that carry a column or a wall.")})),
	}
}
