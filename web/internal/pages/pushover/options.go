package pushover

import (
	"cmp"
	"math"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/topic/pushover"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// setter returns a function that writes one of the pushover's choices.
func setter[T any](v *view, field func(*model.Pushover) *T) func(T) {
	return func(value T) { v.app.Edit(func(p *model.Project) { *field(&p.Pushover) = value }) }
}

func (v *view) options(c *ui.Context) g.Node {
	return c.Disclosure(ui.Disclosure{
		ID: "pushover-options", Summary: g.Text(c.T("Opciones: ", "Options: ") + pushover.Choices(c.Locale, v.project())),
		Body: func() g.Node { return v.optionFields(c) },
	})
}

func (v *view) optionFields(c *ui.Context) g.Node {
	o, flexible := v.app.Project().Pushover, v.project().Foundation.IsFlexible()
	pattern := ui.Choice[model.LoadPattern]{
		ID: "pushover-pattern", Label: c.T("Patrón de cargas", "Load pattern"), Value: cmp.Or(o.Pattern, model.ModalPattern),
		Set: setter(v, func(o *model.Pushover) *model.LoadPattern { return &o.Pattern }),
	}
	for _, p := range []model.LoadPattern{model.ModalPattern, model.TriangularPattern, model.UniformPattern} {
		pattern.Options = append(pattern.Options, ui.Opt(p, wording.Capitalise(wording.Pattern(c.Locale, p))))
	}
	// tick renders a key that turns something off as a box that turns it on.
	tick := func(id, label string, disabled bool, off func(*model.Pushover) *bool) g.Node {
		return c.Checkbox(ui.Checkbox{ID: id, Label: label, Value: !*off(&o) && !disabled, Disabled: disabled, Set: func(on bool) { setter(v, off)(!on) }})
	}
	return g.Group{
		ui.Fields(
			ui.Select(c, pattern),
			c.Number(ui.Number{ID: "pushover-drift", Label: c.T("Deriva del techo a alcanzar", "Roof drift to reach"), Dim: model.Share, Range: ui.Between(0.001, 0.1),
				Value: cmp.Or(o.Drift, model.PushoverDrift), Set: setter(v, func(o *model.Pushover) *float64 { return &o.Drift })}),
			c.Number(ui.Number{ID: "pushover-count", Label: c.T("Pasos", "Steps"), Dim: model.Count, Range: ui.Between(20, 1000),
				Value: float64(cmp.Or(o.Steps, model.PushoverSteps)), Set: func(n float64) { setter(v, func(o *model.Pushover) *int { return &o.Steps })(int(math.Round(n))) }}),
			c.Number(ui.Number{ID: "pushover-service", Label: c.T("Sismo de servicio / diseño", "Service / design earthquake"), Range: ui.Between(0.05, 1),
				Value: cmp.Or(o.Service, model.ServiceEarthquake), Set: setter(v, func(o *model.Pushover) *float64 { return &o.Service })}),
			c.Number(ui.Number{ID: "pushover-maximum", Label: c.T("Sismo máximo / diseño", "Maximum / design earthquake"), Range: ui.Between(1, 3),
				Value: cmp.Or(o.Maximum, model.MaximumEarthquake), Set: setter(v, func(o *model.Pushover) *float64 { return &o.Maximum })}),
		),
		tick("pushover-effective", c.T("Rigidez efectiva de ASCE 41-17, en vez de la del proyecto", "ASCE 41-17's effective stiffness, in place of the project's"), false, func(o *model.Pushover) *bool { return &o.OwnStiffness }),
		tick("pushover-gravity", c.T("Carga de gravedad primero (CM + 0.25 CV)", "Gravity load first (D + 0.25 L)"), false, func(o *model.Pushover) *bool { return &o.NoGravity }),
		tick("pushover-pdelta", c.T("Efecto P-Δ", "P-Δ effect"), o.NoGravity, func(o *model.Pushover) *bool { return &o.NoPDelta }),
		tick("pushover-flexible", c.T("Base flexible, con la cimentación definida en Suelo", "Flexible base, on the foundation set under Soil"), !flexible, func(o *model.Pushover) *bool { return &o.FixedBase }),
	}
}

func (v *view) ownHinges(c *ui.Context) g.Node {
	p := v.app.Project()
	var sections []string
	for _, s := range p.Sections {
		sections = append(sections, s.Name)
	}
	optional := func(title string, d model.Dimension, greatest float64, field func(*model.Hinge) *float64) ui.SheetColumn[model.Hinge] {
		return ui.OptionalColumn(title, d, ui.Between(0, greatest), field)
	}
	const rotation = 0.5
	unbounded := math.Inf(1)
	sheet := ui.Sheet[model.Hinge]{
		ID: "own-hinges", Title: c.T("Rótulas propias", "Own hinges"), Rows: p.Pushover.Hinges,
		Set: setter(v, func(o *model.Pushover) *[]model.Hinge { return &o.Hinges }),
		New: func(rows []model.Hinge) model.Hinge { return model.Hinge{Section: firstUnused(sections, rows)} },
		Columns: []ui.SheetColumn[model.Hinge]{
			ui.ChoiceColumn(c.T("Sección", "Section"), ui.Names(sections...), func(h *model.Hinge) *string { return &h.Section }),
			optional("My", model.Moment, unbounded, func(h *model.Hinge) *float64 { return &h.Moment }),
			optional("My−", model.Moment, unbounded, func(h *model.Hinge) *float64 { return &h.Negative }),
			optional("My,b", model.Moment, unbounded, func(h *model.Hinge) *float64 { return &h.MomentH }),
			optional("Vn", model.Force, unbounded, func(h *model.Hinge) *float64 { return &h.Shear }),
			optional("a", model.Plain, rotation, func(h *model.Hinge) *float64 { return &h.A }),
			optional("b", model.Plain, rotation, func(h *model.Hinge) *float64 { return &h.B }),
			optional("c", model.Plain, 1, func(h *model.Hinge) *float64 { return &h.C }),
			optional(c.T("Endurece", "Hardens"), model.Share, 1, func(h *model.Hinge) *float64 { return &h.Hardening }),
			optional("IO", model.Plain, rotation, func(h *model.Hinge) *float64 { return &h.IO }),
			optional("LS", model.Plain, rotation, func(h *model.Hinge) *float64 { return &h.LS }),
			optional("CP", model.Plain, rotation, func(h *model.Hinge) *float64 { return &h.CP }),
		},
	}
	return g.Group{
		ui.Muted(c.T("Cada fila reemplaza las rótulas automáticas de todas las vigas o columnas de una sección, como las de acero. Van en ambos extremos, donde termina la zona rígida, y no dependen de la carga axial.",
			"Each row replaces the automatic hinges of every beam or column of one section, such as a steel one. They lie at both ends, where the rigid zone stops, and do not depend on the axial load.")),
		ui.EditSheet(c, sheet),
		c.Problems("own-hinges-problems", p.ValidatePushover()),
		ui.Muted(c.T("Solo My es obligatorio: el momento de fluencia con h como peralte. My− es el negativo de una viga y My,b el de una columna con b como peralte; vacíos, valen My. Con el giro plástico a (rad) el momento cae a c·My, y con b se pierde. Un giro vacío nunca se alcanza; sin Vn no se verifica el cortante.",
			"Only My is needed: the yield moment with h as the depth. My− is a beam's hogging one, and My,b a column's with b as the depth; left empty they equal My. At the plastic rotation a (rad) the moment drops to c·My, and at b it is lost. An empty rotation is never reached; without Vn, shear is not checked.")),
	}
}

func firstUnused(sections []string, hinges []model.Hinge) string {
	used := map[string]bool{}
	for _, h := range hinges {
		used[h.Section] = true
	}
	for _, name := range sections {
		if !used[name] {
			return name
		}
	}
	return ""
}
