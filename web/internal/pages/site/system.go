package site

import (
	"slices"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func (v *view) systemTab(c *ui.Context) g.Node {
	found := v.found()
	if found == nil {
		found = new(study.E030Summary)
	}
	override := func(id, label string, least, detected float64, field func(*model.Project) *float64) g.Node {
		n := ui.Number{ID: id, Label: label, Range: ui.Between(least, 1), Optional: true, Placeholder: c.T("del modelo", "from the model")}
		if detected > 0 {
			n.Hint = c.Tf("El modelo da %s.", "The model gives %s.", factor(detected))
		}
		return v.number(c, n, field)
	}
	return g.Group{
		ui.Card("R = R0 · Ia · Ip",
			ui.Fields(v.system(c, model.X, found.Detected.System.X), v.system(c, model.Y, found.Detected.System.Y)),
			ui.Fields(
				override("site-ia", c.T("Ia, irregularidad en altura", "Ia, irregularity in height"), 0.5, found.Detected.Ia, func(p *model.Project) *float64 { return &p.E030.Ia }),
				override("site-ip", c.T("Ip, irregularidad en planta", "Ip, irregularity in plan"), 0.6, found.Detected.Ip, func(p *model.Project) *float64 { return &p.E030.Ip })),
			v.checkbox(c, ui.Checkbox{ID: "site-light-roof", Label: c.T("Tiene cobertura liviana", "It has a light roof"),
				Hint: c.T("De 30 kgf/m² de sobrecarga o menos. Permite cualquier sistema estructural.",
					"One with a live load of 30 kgf/m² or less. It allows any structural system.")},
				func(p *model.Project) *bool { return &p.E030.LightRoof }),
			v.reason(c)),
		v.checks(c, "e030.system", "e030.pendulum", "e030.reduction", "e030.allowedSystem", "e030.lightRoof", "e030.strengths", "e030.restrictions"),
		ui.Card(c.T("Irregularidades", "Irregularities"),
			ui.Muted(c.T("Se buscan en el modelo. Si declara otra cosa, se usa lo declarado y la verificación lo dice.",
				"They are looked for in the model. If you declare otherwise, your word is used and the check says so.")),
			ui.Fields(g.Map(model.Irregularities(), func(kind model.Irregularity) g.Node { return v.declaration(c, kind, found) }))),
		c.Disclosure(ui.Disclosure{ID: "site-strengths-part", Open: len(v.app.Project().E030.Strengths) > 0,
			Summary: g.Text(c.T("Resistencia de los entrepisos, para el piso débil", "Storey strengths, for the weak storey")),
			Body:    func() g.Node { return v.strengths(c) }}),
	}
}

func (v *view) reason(c *ui.Context) g.Node {
	return c.Text(ui.Text{ID: "site-reason", Lines: 2, Value: v.app.Project().E030.Reason,
		Label: c.T("Justificación de lo declarado", "Reason for what is declared"),
		Hint: c.T("Declarar algo más benigno que lo que muestra el modelo no cumple. Con una justificación queda Incompleto, y la memoria la imprime.",
			"Declaring something milder than the model shows fails. With a reason it is Incomplete, and the report prints the reason."),
		Set: setter(v, func(p *model.Project) *string { return &p.E030.Reason })})
}

// fromModel labels the option that leaves a choice to the model, with what that shows.
func fromModel[T ~string](l i18n.Locale, detected T) ui.Option[T] {
	if detected == "" {
		return ui.Opt(detected, l.T("Del modelo", "From the model"))
	}
	return ui.Opt(T(""), l.Tf("Del modelo: %s", "From the model: %s", wording.Term(l, detected)))
}

func (v *view) system(c *ui.Context, d model.Direction, detected model.System) g.Node {
	p := v.app.Project()
	options := []ui.Option[model.System]{fromModel(c.Locale, detected)}
	if p.IsStoreyModel() {
		options[0].Label = c.T("Sin indicar: se suponen muros", "Not given: walls are assumed")
	}
	for _, system := range model.Systems() {
		options = append(options, ui.Opt(system, wording.Capitalise(wording.Term(c.Locale, system))+" · R0 = "+i18n.Plain(study.BasicReduction(p.E030.Year(), system))))
	}
	return choice(v, c, ui.Choice[model.System]{ID: "site-system-" + d.String(), Label: c.Tf("Sistema en %s", "System along %s", d), Options: options},
		func(p *model.Project) *model.System { return p.E030.System.In(d) })
}

func (v *view) declaration(c *ui.Context, kind model.Irregularity, found *study.E030Summary) g.Node {
	isThis := func(d model.Declaration) bool { return d.Kind == kind }
	ch := ui.Choice[model.Grade]{ID: "site-declare-" + string(kind), Label: wording.Capitalise(wording.Term(c.Locale, kind)),
		Options: []ui.Option[model.Grade]{ui.Opt(model.Grade(""), c.T("Sin declarar", "Not declared"))},
		Set: func(grade model.Grade) {
			v.app.Edit(func(p *model.Project) {
				if p.E030.Irregularities = slices.DeleteFunc(p.E030.Irregularities, isThis); grade != "" {
					p.E030.Irregularities = append(p.E030.Irregularities, model.Declaration{Kind: kind, Grade: grade})
				}
			})
		}}
	for _, finding := range found.Findings {
		if finding.Kind == kind && finding.Detected != "" {
			ch.Options[0] = fromModel(c.Locale, finding.Detected)
		}
	}
	for _, grade := range []model.Grade{model.Regular, model.Irregular, model.Extreme} {
		if grade != model.Extreme || kind.HasExtremeForm() {
			ch.Options = append(ch.Options, ui.Opt(grade, c.Tf("Declarar %s", "Declare %s", wording.Term(c.Locale, grade))))
		}
	}
	if declared := v.app.Project().E030.Irregularities; slices.ContainsFunc(declared, isThis) {
		ch.Value = declared[slices.IndexFunc(declared, isThis)].Grade
	}
	return ui.Select(c, ch)
}

func (v *view) strengths(c *ui.Context) g.Node {
	type strength = model.StoreyStrength
	p := v.app.Project()
	var rows []strength
	for _, storey := range slices.Backward(p.Storeys) {
		row := strength{Storey: storey.Name}
		if i := slices.IndexFunc(p.E030.Strengths, func(s strength) bool { return s.Storey == storey.Name }); i >= 0 {
			row = p.E030.Strengths[i]
		}
		rows = append(rows, row)
	}
	return g.Group{
		ui.Muted(c.T("Sin estos datos, la resistencia al corte se estima con las áreas de columnas y muros. Se usan los suyos si todos los pisos los tienen.",
			"Without these, shear strength is estimated from the areas of columns and walls. Yours are used if every storey has them.")),
		ui.EditSheet(c, ui.Sheet[strength]{ID: "site-strengths", Title: c.T("Resistencia al corte", "Shear strength"), Rows: rows,
			Columns: []ui.SheetColumn[strength]{
				ui.FixedColumn(c.T("Piso", "Storey"), func(s *strength) string { return s.Storey }),
				ui.OptionalColumn("X", model.Force, ui.NotNegative, func(s *strength) *float64 { return &s.Shear[model.X] }),
				ui.OptionalColumn("Y", model.Force, ui.NotNegative, func(s *strength) *float64 { return &s.Shear[model.Y] }),
			},
			Set: func(rows []strength) {
				slices.Reverse(rows)
				v.app.Edit(func(p *model.Project) {
					p.E030.Strengths = slices.DeleteFunc(rows, func(s strength) bool { return s.Shear == [2]float64{} })
				})
			}}),
	}
}
