package codeinputs

import (
	"cmp"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// asceForm edits a copy of the choices, and hands it on after each change.
type asceForm struct {
	c     *ui.Context
	id    string
	value model.ASCE7
	set   func(*model.ASCE7)
}

func setter[T any](f *asceForm, field *T) func(T) {
	return func(value T) { *field = value; f.set(model.Clone(&f.value)) }
}

func (f *asceForm) acceleration(symbol string, field *float64, greatest float64, optional bool) g.Node {
	return f.c.Number(ui.Number{ID: f.id + "-" + strings.ToLower(symbol), Label: symbol, Dim: model.InG, Range: ui.Between(0.01, greatest),
		Optional: optional, Value: *field, Set: setter(f, field)})
}

func (f *asceForm) checkbox(id, label string, field *bool) g.Node {
	return f.c.Checkbox(ui.Checkbox{ID: f.id + "-" + id, Label: label, Value: *field, Set: setter(f, field)})
}

func choose[T ~string](f *asceForm, id, label, automatic string, field *T, options []ui.Option[T]) g.Node {
	return ui.Select(f.c, ui.Choice[T]{ID: f.id + "-" + id, Label: label, Value: *field, Set: setter(f, field),
		Options: append([]ui.Option[T]{ui.Opt(T(""), automatic)}, options...)})
}

// ASCE7 renders the choices under ASCE 7-16, which may be nil. The project gives the first accelerations.
func ASCE7(c *ui.Context, id string, p *model.Project, value *model.ASCE7, set func(*model.ASCE7)) g.Node {
	f := &asceForm{c, id, *cmp.Or(value, new(model.ASCE7)), set}
	var systems []ui.Option[model.ASCESystem]
	for _, system := range model.ASCESystems() {
		systems = append(systems, ui.Opt(system, wording.Capitalise(wording.Term(c.Locale, system))+" · R = "+i18n.Plain(study.ASCE7Reduction(system))))
	}
	likeE030 := c.T("Como en la E.030", "As under E.030")
	return g.Group{
		f.hazard(p),
		choose(f, "risk", c.T("Categoría de riesgo", "Risk category"), likeE030, &f.value.Risk, ui.Names(model.RiskCategories()...)),
		choose(f, "system-x", c.Tf("Sistema en %s", "System along %s", model.X), likeE030, &f.value.System.X, systems),
		choose(f, "system-y", c.Tf("Sistema en %s", "System along %s", model.Y), likeE030, &f.value.System.Y, systems),
		f.checkbox("redundant", c.T("Cumple 12.3.4.2 (ρ = 1)", "It meets 12.3.4.2 (ρ = 1)"), &f.value.Redundant),
		f.checkbox("approximate", c.T("Cortante estático con el periodo aproximado Ta", "Static shear at the approximate period Ta"), &f.value.ApproximatePeriod),
		f.checkbox("weight", c.T("Peso sísmico como en la E.030", "Seismic weight as under E.030"), &f.value.E030Weight),
	}
}

func (f *asceForm) hazard(p *model.Project) g.Node {
	const matched, mapped, given = "matched", "mapped", "given"
	c, v := f.c, &f.value
	source := matched
	if v.SDS != 0 {
		source = given
	} else if v.Ss != 0 {
		source = mapped
	}
	choice := ui.Select(c, ui.Choice[string]{ID: f.id + "-source", Label: c.T("Amenaza", "Hazard"), Value: source,
		Options: []ui.Option[string]{
			ui.Opt(matched, c.T("El espectro de la E.030", "E.030's spectrum")), ui.Opt(mapped, c.T("Ss y S1 de un mapa", "Ss and S1 from a map")),
			ui.Opt(given, c.T("SDS y SD1", "SDS and SD1"))},
		Set: func(to string) {
			v.Ss, v.S1, v.SDS, v.SD1, v.TL, v.SiteClass, v.SiteStudy = 0, 0, 0, 0, 0, "", false
			// The fields start from E.030's spectrum, for the user to type over.
			site, err := study.SiteOf(p)
			if err != nil {
				site = study.Site{Z: 0.45}
			}
			hundredths := func(value float64) float64 { return float64(int(100*value+0.5)) / 100 }
			if plateau := 2.5 * site.Z; to == mapped {
				v.Ss, v.S1 = hundredths(1.5*plateau), hundredths(1.5*0.4*plateau)
			} else if to == given {
				v.SDS, v.SD1 = hundredths(plateau*cmp.Or(site.S, 1)), hundredths(plateau*cmp.Or(site.S*site.TP, 0.4))
			}
			f.set(model.Clone(v))
		}})
	longPeriod := c.Number(ui.Number{ID: f.id + "-tl", Label: "TL", Dim: model.Time, Range: ui.Between(1, 20), Optional: true, Placeholder: "8",
		Value: v.TL, Set: setter(f, &v.TL)})
	typeOver := ui.Muted(c.T("Los valores de partida salen de la E.030: escriba los de su sitio.", "The starting values come from E.030: type your site's."))
	switch source {
	case given:
		return g.Group{choice, ui.Fields(f.acceleration("SDS", &v.SDS, 10, false), f.acceleration("SD1", &v.SD1, 5, false), f.acceleration("S1", &v.S1, 5, true), longPeriod), typeOver}
	case mapped:
		return g.Group{choice, ui.Fields(f.acceleration("Ss", &v.Ss, 10, false), f.acceleration("S1", &v.S1, 5, false),
			choose(f, "class", c.T("Clase de sitio", "Site class"), c.T("Según Vs30 o los estratos", "From Vs30 or the layers"), &v.SiteClass, ui.Names(model.SiteClasses()...)), longPeriod), typeOver,
			f.checkbox("study", c.T("Hay un estudio de sitio (sin la excepción de 11.4.8)", "There is a site study (no exception of 11.4.8)"), &v.SiteStudy)}
	}
	return choice
}
