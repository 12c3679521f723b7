package codeinputs

import (
	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Stiffness renders the choice of a stiffness set, with the numbers that it needs.
func Stiffness(c *ui.Context, id string, value model.Stiffness, set func(model.Stiffness)) g.Node {
	chosen := wording.StiffnessSetOf(value)
	choice := ui.Choice[model.StiffnessSet]{ID: id, Label: c.T("Rigidez", "Stiffness"), Hint: c.Say(chosen.Hint), Value: chosen.ID,
		Set: func(to model.StiffnessSet) {
			if to == wording.OwnStiffness {
				set(model.Stiffness{Beam: 0.35, Column: 0.70, Wall: 0.70})
			} else {
				set(model.Stiffness{Set: to})
			}
		}}
	for _, s := range wording.StiffnessSets {
		choice.Options = append(choice.Options, ui.Opt(s.ID, c.Say(s.Name)))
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
		g.If(wording.HasOwnFactors(value), three("", ui.Number{Range: ui.Between(0.001, 10)},
			[3]string{c.T("Vigas", "Beams"), c.T("Columnas", "Columns"), c.T("Muros", "Walls")}, [3]*float64{&value.Beam, &value.Column, &value.Wall})),
		g.If(value.Set == model.ACI318Formulas, three("-steel", ui.Number{Dim: model.Share, Range: ui.Between(0.001, 0.08)},
			[3]string{c.T("Cuantía de vigas", "Beams' steel"), c.T("De columnas", "Columns' steel"), c.T("De muros", "Walls' steel")},
			[3]*float64{&value.Steel.Beam, &value.Steel.Column, &value.Steel.Wall})),
	}
}
