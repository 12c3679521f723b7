package forces

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/forces"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/memberforces"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// quantity is a kind of force that a diagram shows.
type quantity struct {
	key  string
	name i18n.Text
	dim  model.Dimension
	// components are the one in the plane of a section's H and, for bending, the one in that of its B.
	components []forces.Component
}

const momentKey = "moment"

var quantities = []quantity{
	{momentKey, i18n.Text{ES: "Momento", EN: "Moment"}, model.Moment, []forces.Component{forces.MomentB, forces.MomentH}},
	{"shear", i18n.Text{ES: "Cortante", EN: "Shear"}, model.Force, []forces.Component{forces.ShearH, forces.ShearB}},
	{"axial", i18n.Text{ES: "Axial", EN: "Axial"}, model.Force, []forces.Component{forces.Axial}},
	{"torsion", i18n.Text{ES: "Torsión", EN: "Torsion"}, model.Moment, []forces.Component{forces.Torsion}},
}

func (v *view) quantity(c *ui.Context) (quantity, g.Node) {
	var options []ui.Option[string]
	for _, q := range quantities {
		options = append(options, ui.Opt(q.key, c.Say(q.name)))
	}
	choice := app.Choice(v.app, quantityParam, "forces-quantity", c.T("Diagrama", "Diagram"), options...)
	return quantities[slices.IndexFunc(quantities, func(q quantity) bool { return q.key == choice.Value })], ui.Segmented(c, choice)
}

// parts returns a filter of spans. Piers' forces dwarf the others, so a drawing to one scale does not offer all together.
func (v *view) parts(c *ui.Context, offerAll bool) (func([]forces.Span) []forces.Span, g.Node) {
	options := []ui.Option[string]{
		ui.Opt("all", c.T("Todos", "All")), ui.Opt("frames", c.T("Vigas, columnas y arriostres", "Beams, columns and braces")),
		ui.Opt("beams", c.T("Vigas", "Beams")), ui.Opt("columns", c.T("Columnas y arriostres", "Columns and braces")), ui.Opt("piers", c.T("Placas", "Walls")),
	}
	if !offerAll {
		options = options[1:]
		if !slices.ContainsFunc(v.project.Plans, func(plan model.Plan) bool { return len(plan.Columns) > 0 }) {
			slices.Reverse(options)
		}
	}
	choice := app.Choice(v.app, partsParam, "forces-parts", c.T("Elementos", "Members"), options...)
	return func(spans []forces.Span) []forces.Span {
		return slices.DeleteFunc(slices.Clone(spans), func(s forces.Span) bool { return !slices.Contains(memberforces.PartSets[choice.Value], s.Part) })
	}, ui.Select(c, choice)
}

// storey returns the number of the chosen storey from 1, or 0 for all. Until one is chosen, a building
// with more than a few shows its first.
func (v *view) storey(c *ui.Context, few int) ui.Choice[int] {
	count, fallback := len(v.project.Storeys), 0.0
	if count > few {
		fallback = 1
	}
	choice := ui.Choice[int]{ID: "forces-storey", Label: c.T("Piso", "Storey"), Set: func(number int) { v.app.SetParam(storeyParam, strconv.Itoa(number)) },
		Value: int(v.app.NumberParam(storeyParam, fallback, 0, float64(count))), Options: []ui.Option[int]{ui.Opt(0, c.T("Todos", "All"))}}
	for i, storey := range slices.Backward(v.project.Storeys) {
		choice.Options = append(choice.Options, ui.Opt(i+1, storey.Name))
	}
	return choice
}
