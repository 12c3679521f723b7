package codeinputs

import (
	"cmp"
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// own stands, in the list of sets, for the user's three factors.
const own model.StiffnessSet = "own"

type stiffnessSet struct {
	id         model.StiffnessSet
	name, hint i18n.Text
}

var tableFactors = i18n.Text{ES: "Vigas 0.35, columnas 0.70 y muros agrietados 0.35.", EN: "Beams 0.35, columns 0.70 and cracked walls 0.35."}

var sets = []stiffnessSet{
	{"", i18n.Text{ES: "secciones brutas", EN: "gross sections"}, i18n.Text{ES: "Las que pide la E.030.", EN: "Those that E.030 asks for."}},
	{model.E060Cracked, i18n.Text{ES: "agrietada, E.060", EN: "cracked, E.060"}, tableFactors},
	{model.ACI318, i18n.Text{ES: "agrietada, ACI 318-19", EN: "cracked, ACI 318-19"}, tableFactors},
	{model.ACI318Formulas, i18n.Text{ES: "agrietada, fórmulas de ACI 318-19", EN: "cracked, ACI 318-19's formulas"}, i18n.Text{
		ES: "Cada elemento según sus fuerzas y su armadura. Donde no se dio la armadura se usan estas cuantías y, sin ellas, la tabla.", EN: "Each member by its forces and its bars. Where no bars are given these ratios are used and, without them, the table."}},
	{model.ASCE41, i18n.Text{ES: "agrietada, ASCE 41-17", EN: "cracked, ASCE 41-17"}, i18n.Text{
		ES: "Vigas 0.30, muros 0.35 y columnas de 0.30 a 0.70 según su carga.", EN: "Beams 0.30, walls 0.35 and columns from 0.30 to 0.70 by their load."}},
	{own, i18n.Text{ES: "factores propios", EN: "own factors"}, i18n.Text{ES: "Sobre la inercia bruta; 1 es la sección entera.", EN: "On the gross inertia; 1 is the whole section."}},
}

func hasFactors(s model.Stiffness) bool { return s.Beam != 0 || s.Column != 0 || s.Wall != 0 }

func setOf(s model.Stiffness) stiffnessSet {
	if s.Set == "" && hasFactors(s) {
		s.Set = own
	}
	if i := slices.IndexFunc(sets, func(set stiffnessSet) bool { return set.id == s.Set }); i >= 0 {
		return sets[i]
	}
	return stiffnessSet{id: s.Set, name: i18n.Text{ES: string(s.Set), EN: string(s.Set)}}
}

// StiffnessName words a stiffness set, with any factors of the user's for beams, columns and walls.
func StiffnessName(l i18n.Locale, s *model.Stiffness) string {
	s = cmp.Or(s, new(model.Stiffness))
	name := l.Say(setOf(*s).name)
	if !hasFactors(*s) {
		return name
	}
	var factors []string
	for _, factor := range []float64{s.Beam, s.Column, s.Wall} {
		if factors = append(factors, i18n.Plain(cmp.Or(factor, 1))); factor == 0 && s.Set != "" {
			factors[len(factors)-1] = "—"
		}
	}
	return name + " " + strings.Join(factors, " / ")
}

// Stiffness renders the choice of a stiffness set, with the numbers that it needs.
func Stiffness(c *ui.Context, id string, value model.Stiffness, set func(model.Stiffness)) g.Node {
	chosen := setOf(value)
	choice := ui.Choice[model.StiffnessSet]{ID: id, Label: c.T("Rigidez", "Stiffness"), Hint: c.Say(chosen.hint), Value: chosen.id,
		Set: func(to model.StiffnessSet) {
			if to == own {
				set(model.Stiffness{Beam: 0.35, Column: 0.70, Wall: 0.70})
			} else {
				set(model.Stiffness{Set: to})
			}
		}}
	for _, s := range sets {
		choice.Options = append(choice.Options, ui.Opt(s.id, c.Say(s.name)))
	}
	three := func(suffix string, n ui.Number, labels [3]string, fields [3]*float64) g.Node {
		var nodes g.Group
		for i, field := range fields {
			n.ID, n.Label, n.Value, n.Optional, n.OnLeave = id+"-"+[]string{"beam", "column", "wall"}[i]+suffix, labels[i], *field, true, true
			n.Set = func(number float64) { *field = number; set(value) }
			nodes = append(nodes, c.Number(n))
		}
		return ui.Fields(nodes)
	}
	return g.Group{ui.Select(c, choice),
		g.If(hasFactors(value), three("", ui.Number{Range: ui.Between(0.001, 10)},
			[3]string{c.T("Vigas", "Beams"), c.T("Columnas", "Columns"), c.T("Muros", "Walls")}, [3]*float64{&value.Beam, &value.Column, &value.Wall})),
		g.If(value.Set == model.ACI318Formulas, three("-steel", ui.Number{Dim: model.Share, Range: ui.Between(0.001, 0.08)},
			[3]string{c.T("Cuantía de vigas", "Beams' steel"), c.T("De columnas", "Columns' steel"), c.T("De muros", "Walls' steel")},
			[3]*float64{&value.Steel.Beam, &value.Steel.Column, &value.Steel.Wall})),
	}
}
