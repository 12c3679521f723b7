package comparison

import (
	"math"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// Gross and cracked sections, as changes.
var (
	Gross   = scenario{Stiffness: &model.Stiffness{}}
	Cracked = scenario{Stiffness: &model.Stiffness{Set: model.ACI318}}
)

func offeredIf(applies func(*model.Project) bool, choices ...scenario) func(*model.Project) []scenario {
	return func(p *model.Project) []scenario {
		if applies(p) {
			return choices
		}
		return nil
	}
}

func somePlan(has func(model.Plan) bool) func(*model.Project) bool {
	return func(p *model.Project) bool { return slices.ContainsFunc(p.Plans, has) }
}

var structureKinds = []*Kind{
	{ID: "stiffness", Title: i18n.Text{ES: "Rigidez", EN: "Stiffness"},
		Copy:    func(to *scenario, s scenario) { to.Stiffness = s.Stiffness },
		Value:   func(l i18n.Locale, s scenario) string { return wording.StiffnessName(l, s.Stiffness) },
		Choices: offeredIf(somePlan(func(model.Plan) bool { return true }), Gross, Cracked)},
	{ID: "foundation", Title: i18n.Text{ES: "Cimentación", EN: "Foundation"},
		Copy: func(to *scenario, s scenario) {
			to.Foundation, to.SpringModel, to.FixedBase = s.Foundation, s.SpringModel, s.FixedBase
		},
		Value: foundation,
		Choices: offeredIf(func(p *model.Project) bool { return p.Foundation.IsFlexible() },
			append([]scenario{{FixedBase: true}}, each(model.SpringModels(), func(m model.SpringModel) scenario { return scenario{SpringModel: m} })...)...)},
	{ID: "infill", Title: i18n.Text{ES: "Tabiquería", EN: "Infill"},
		Copy: func(to *scenario, s scenario) { to.Infill = s.Infill },
		Value: func(l i18n.Locale, s scenario) string {
			if s.Infill != nil && !*s.Infill {
				return l.T("aislada", "isolated")
			}
			return l.T("como puntales", "as struts")
		},
		Choices: offeredIf(somePlan(func(plan model.Plan) bool { return len(plan.Infills) > 0 }), scenario{Infill: new(true)}, scenario{Infill: new(false)})},
	{ID: "walls", Title: i18n.Text{ES: "Placas", EN: "Walls"},
		Copy: func(to *scenario, s scenario) { to.WithoutWalls = s.WithoutWalls },
		Value: func(l i18n.Locale, s scenario) string {
			if s.WithoutWalls {
				return l.T("sin placas", "without walls")
			}
			return l.T("con placas", "with walls")
		},
		Choices: offeredIf(somePlan(func(plan model.Plan) bool { return len(plan.Walls) > 0 }), scenario{}, scenario{WithoutWalls: true})},
	scalarKind("storeys", i18n.Text{ES: "Número de pisos", EN: "Number of storeys"},
		Scalar{model.Count, 1, 200, func(s scenario) float64 { return float64(s.Storeys) }, func(n float64) scenario { return scenario{Storeys: int(n)} }},
		func(to *scenario, s scenario) { to.Storeys = s.Storeys },
		func(p *model.Project) (counts []float64) {
			first, end := study.StoreysAboveGround(p)
			for n := max(1, end-first-2); n <= end-first+2; n++ {
				counts = append(counts, float64(n))
			}
			return counts
		}),
	scalarKind("height", i18n.Text{ES: "Altura de entrepiso", EN: "Storey height"},
		Scalar{model.Length, 0.1, 100, func(s scenario) float64 { return s.StoreyHeight }, func(h float64) scenario { return scenario{StoreyHeight: h} }},
		func(to *scenario, s scenario) { to.StoreyHeight = s.StoreyHeight }, func(*model.Project) []float64 { return []float64{2.6, 3, 3.4} }),
	{ID: "size", Title: i18n.Text{ES: "Lados de una sección", EN: "A section's sides"},
		Copy: func(to *scenario, s scenario) { to.Sizes = s.Sizes },
		Value: func(l i18n.Locale, s scenario) string {
			return joined(s.Sizes, func(size model.SectionSize) string {
				return size.Section + " → " + Sides(l, size)
			})
		},
		Choices: func(p *model.Project) []scenario {
			i := slices.IndexFunc(p.Sections, func(s model.Section) bool { return s.Shape == model.Rect })
			if i < 0 {
				return nil
			}
			return LargerSizes(&p.Sections[i])
		}},
	swapKind(SectionSwaps, i18n.Text{ES: "Una sección por otra", EN: "One section for another"}),
	swapKind(MaterialSwaps, i18n.Text{ES: "Un material por otro", EN: "One material for another"}),
	swapKind(PlanSwaps, i18n.Text{ES: "Una planta por otra", EN: "One plan for another"}),
}

// Sides writes a section's, in cm.
func Sides(l i18n.Locale, size model.SectionSize) string {
	return l.Exact(size.B, model.Size) + "×" + l.Exact(size.H, model.Size)
}

// LargerSizes returns a rectangular section as it is, and with sides 10 and 20 cm longer.
func LargerSizes(section *model.Section) []model.Scenario {
	return each([]float64{0, 0.1, 0.2}, func(more float64) scenario {
		side := func(side float64) float64 { return math.Round(1000*(side+more)) / 1000 }
		return scenario{Sizes: []model.SectionSize{{Section: section.Name, B: side(section.B), H: side(section.H)}}}
	})
}

func foundation(l i18n.Locale, s scenario) string {
	springs := s.SpringModel
	if springs == "" && s.Foundation.IsFlexible() {
		springs = s.Foundation.Springs.Model
	}
	switch {
	case s.FixedBase || springs == "":
		return l.T("base empotrada", "fixed base")
	case springs == model.Given:
		return l.T("resortes dados", "given springs")
	case springs == model.Barkan:
		return l.T("resortes de Barkan", "Barkan's springs")
	}
	return l.Tf("resortes de %s", "%s's springs", strings.ToUpper(string(springs)))
}

func joined[T any](items []T, word func(T) string) string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = word(item)
	}
	return strings.Join(words, ", ")
}

// Swaps is one of a scenario's lists of replacements, with the names that it may use.
type Swaps struct {
	ID    string
	Field func(*scenario) *[]model.Swap
	Names func(*model.Project) []string
}

func namesOf[T any](items []T, name func(T) string) (names []string) {
	for _, item := range items {
		names = append(names, name(item))
	}
	return names
}

// The lists of replacements.
var (
	SectionSwaps = Swaps{"section", func(s *scenario) *[]model.Swap { return &s.Sections },
		func(p *model.Project) []string {
			return namesOf(p.Sections, func(s model.Section) string { return s.Name })
		}}
	MaterialSwaps = Swaps{"material", func(s *scenario) *[]model.Swap { return &s.Materials },
		func(p *model.Project) []string {
			return namesOf(p.Materials, func(m model.Material) string { return m.Name })
		}}
	PlanSwaps = Swaps{"plan", func(s *scenario) *[]model.Swap { return &s.Plans },
		func(p *model.Project) []string {
			return namesOf(p.Plans, func(plan model.Plan) string { return plan.Name })
		}}
)

func swapKind(swaps Swaps, title i18n.Text) *Kind {
	return &Kind{ID: swaps.ID, Title: title,
		Copy: func(to *scenario, s scenario) { *swaps.Field(to) = *swaps.Field(&s) },
		Value: func(_ i18n.Locale, s scenario) string {
			return joined(*swaps.Field(&s), func(swap model.Swap) string { return swap.From + " → " + swap.To })
		},
		Choices: func(p *model.Project) []scenario {
			names := swaps.Names(p)
			if len(names) < 2 {
				return nil
			}
			return each(names[:2], func(to string) (s scenario) {
				*swaps.Field(&s) = []model.Swap{{From: names[0], To: to}}
				return s
			})
		}}
}
