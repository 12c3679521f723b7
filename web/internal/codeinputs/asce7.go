package codeinputs

import (
	"cmp"
	"math"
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
	choice := ui.Select(c, ui.Choice[string]{ID: f.id + "-source", Label: c.T("Peligro sísmico", "Hazard"), Value: source,
		Options: []ui.Option[string]{
			ui.Opt(matched, c.T("El espectro de la E.030", "E.030's spectrum")), ui.Opt(mapped, c.T("Ss y S1 de un mapa", "Ss and S1 from a map")),
			ui.Opt(given, c.T("SDS y SD1, como los de un estudio", "SDS and SD1, such as a study's"))},
		Set: func(to string) {
			switch to {
			case matched:
				v.Ss, v.S1, v.SDS, v.SD1, v.TL, v.SiteClass, v.SiteStudy = 0, 0, 0, 0, 0, "", false
			case mapped:
				f.startMapped(p)
			case given:
				f.startGiven(p)
			}
			f.set(model.Clone(v))
		}})
	longPeriod := c.Number(ui.Number{ID: f.id + "-tl", Label: "TL", Dim: model.Time, Range: ui.Between(1, 20), Optional: true, Placeholder: "8",
		Value: v.TL, Set: setter(f, &v.TL)})
	typeOver := ui.Muted(c.T("Los valores de partida son una guía: escriba los de su sitio.", "The starting values are a guide: type your site's."))
	class := func() g.Node {
		return choose(f, "class", c.T("Clase de sitio", "Site class"), c.T("Según Vs30 o los estratos", "From Vs30 or the layers"), &v.SiteClass, ui.Names(model.SiteClasses()...))
	}
	switch source {
	case given:
		return g.Group{choice,
			ui.Fields(f.acceleration("SDS", &v.SDS, 10, false), f.acceleration("SD1", &v.SD1, 5, false),
				f.acceleration("Ss", &v.Ss, 10, true), f.acceleration("S1", &v.S1, 5, true), class(), longPeriod),
			typeOver, ui.Muted(c.T("Ss, S1 y la clase fijan el mínimo de SDS y SD1.", "Ss, S1 and the class set the floor on SDS and SD1.")),
			f.checkbox("study", c.T("Vienen de un estudio de sitio (capítulo 21)", "They come from a site study (chapter 21)"), &v.SiteStudy)}
	case mapped:
		return g.Group{choice, ui.Fields(f.acceleration("Ss", &v.Ss, 10, false), f.acceleration("S1", &v.S1, 5, false), class(), longPeriod), typeOver,
			g.If(v.SiteStudy, f.checkbox("study", c.T("Hay un estudio de sitio: elija «SDS y SD1» y escriba los suyos",
				"There is a site study: choose “SDS and SD1” and type its own"), &v.SiteStudy))}
	}
	return choice
}

func hundredths(value float64) float64 { return math.Round(100*value) / 100 }

// startMapped keeps the mapped accelerations that were typed, and starts the others from E.030's zone.
func (f *asceForm) startMapped(p *model.Project) {
	site, _ := study.SiteOf(p) // a site without a spectrum starts as zone 4
	v, ss := &f.value, 1.5*2.5*cmp.Or(site.Z, 0.45)
	v.Ss, v.S1 = cmp.Or(v.Ss, hundredths(ss)), cmp.Or(v.S1, hundredths(0.4*ss))
	v.SDS, v.SD1, v.SiteStudy = 0, 0, false
}

// startGiven starts from the spectrum in use, and keeps the mapped accelerations that bound it.
func (f *asceForm) startGiven(p *model.Project) {
	present := *p
	present.ASCE7 = &f.value
	site, _ := study.ASCE7SiteOf(&present) // a site without a spectrum starts as zone 4 on stiff soil
	if site.Excepted {
		site.SD1 *= 1.5
	}
	f.value.SDS, f.value.SD1 = hundredths(cmp.Or(site.SDS, 1.125)), hundredths(cmp.Or(site.SD1, 0.45))
}
