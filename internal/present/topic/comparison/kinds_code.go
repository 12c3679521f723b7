package comparison

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// The standards, as changes.
var (
	E030Of2026 = scenario{Standard: model.StandardE030, Edition: model.Edition2026}
	E030Of2018 = scenario{Standard: model.StandardE030, Edition: model.Edition2018}
	ASCE7      = scenario{Standard: model.StandardASCE7}
)

func always(choices ...scenario) func(*model.Project) []scenario {
	return func(*model.Project) []scenario { return choices }
}

var codeKinds = []*Kind{
	{ID: "standard", Title: i18n.Text{ES: "Norma", EN: "Standard"},
		Copy: func(to *scenario, s scenario) { to.Standard, to.Edition = s.Standard, s.Edition },
		Value: func(_ i18n.Locale, s scenario) string {
			if s.Standard == model.StandardASCE7 {
				return "ASCE 7-16"
			}
			return strings.TrimSuffix("E.030-"+string(s.Edition), "-")
		},
		Choices: always(E030Of2026, E030Of2018, ASCE7)},
	{ID: "asce7", Title: i18n.Text{ES: "Datos de ASCE 7-16", EN: "ASCE 7-16's data"},
		Copy:    func(to *scenario, s scenario) { to.ASCE7 = s.ASCE7 },
		Value:   func(l i18n.Locale, s scenario) string { return asceChoices(l, *cmp.Or(s.ASCE7, new(model.ASCE7))) },
		Choices: func(p *model.Project) []scenario { return []scenario{{ASCE7: cmp.Or(p.ASCE7, new(model.ASCE7))}} }},
	{ID: "orthogonal", Title: i18n.Text{ES: "Sismo perpendicular (2018)", EN: "Perpendicular earthquake (2018)"},
		Copy: func(to *scenario, s scenario) { to.Orthogonal = s.Orthogonal },
		Value: func(l i18n.Locale, s scenario) string {
			if s.Orthogonal != nil && *s.Orthogonal {
				return "100 % + 30 %"
			}
			return l.T("cada dirección sola", "each direction alone")
		},
		Choices: always(scenario{Orthogonal: new(true)}, scenario{Orthogonal: new(false)})},
	{ID: "category", Title: i18n.Text{ES: "Categoría", EN: "Category"},
		Copy:  func(to *scenario, s scenario) { to.Category = s.Category },
		Value: func(_ i18n.Locale, s scenario) string { return string(s.Category) },
		Choices: always(each([]model.Category{model.CategoryC, model.CategoryB, model.CategoryA2, model.CategoryA1},
			func(c model.Category) scenario { return scenario{Category: c} })...)},
	{ID: "system", Title: i18n.Text{ES: "Sistema de la E.030", EN: "E.030's system"},
		Copy:  func(to *scenario, s scenario) { to.System = s.System },
		Value: func(l i18n.Locale, s scenario) string { return systems(l, s.System) },
		Choices: always(each(model.Systems()[:5], func(s model.System) scenario {
			return scenario{System: model.XY[model.System]{X: s, Y: s}}
		})...)},
}

func systems[T ~string](l i18n.Locale, system model.XY[T]) string {
	if system.X == system.Y {
		return wording.Term(l, system.X)
	}
	return "X " + cmp.Or(wording.Term(l, system.X), "—") + ", Y " + cmp.Or(wording.Term(l, system.Y), "—")
}

func asceChoices(l i18n.Locale, code model.ASCE7) string {
	hazard := l.T("espectro de la E.030", "E.030's spectrum")
	if code.SDS != 0 {
		hazard = "SDS " + i18n.Plain(code.SDS) + ", SD1 " + i18n.Plain(code.SD1)
	} else if code.Ss != 0 {
		hazard = "Ss " + i18n.Plain(code.Ss) + ", S1 " + i18n.Plain(code.S1)
	}
	parts := []string{hazard, string(code.SiteClass), string(code.Risk), systems(l, code.System)}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
}

var siteKinds = []*Kind{
	{ID: "zone", Title: i18n.Text{ES: "Zona", EN: "Zone"},
		Copy:    func(to *scenario, s scenario) { to.Zone = s.Zone },
		Value:   func(_ i18n.Locale, s scenario) string { return strconv.Itoa(s.Zone) },
		Choices: always(each([]int{1, 2, 3, 4}, func(zone int) scenario { return scenario{Zone: zone} })...)},
	{ID: "soil", Title: i18n.Text{ES: "Perfil de suelo", EN: "Soil profile"},
		Copy:  func(to *scenario, s scenario) { to.Soil = s.Soil },
		Value: func(_ i18n.Locale, s scenario) string { return string(s.Soil) },
		Choices: func(p *model.Project) []scenario {
			soils := study.Soils(p.E030.Year())
			return each(soils[:len(soils)-1], func(soil model.Soil) scenario { return scenario{Soil: soil} })
		}},
	scalarKind("vs30", i18n.Text{ES: "Vs30", EN: "Vs30"},
		Scalar{model.Velocity, 20, 5000, func(s scenario) float64 { return s.Vs30 }, func(v float64) scenario { return scenario{Vs30: v} }},
		func(to *scenario, s scenario) { to.Vs30 = s.Vs30 }, func(*model.Project) []float64 { return []float64{250, 350, 450, 550, 800} }),
	{ID: "spectrum", Title: i18n.Text{ES: "Espectro", EN: "Spectrum"},
		Copy: func(to *scenario, s scenario) { to.Spectrum, to.CodeSpectrum = s.Spectrum, s.CodeSpectrum },
		Value: func(l i18n.Locale, s scenario) string {
			if s.Spectrum == nil || s.CodeSpectrum {
				return l.T("el de la norma", "the code's")
			}
			return cmp.Or(s.Spectrum.Name, l.T("tabla propia", "own table"))
		},
		Choices: always(scenario{CodeSpectrum: true})},
}
