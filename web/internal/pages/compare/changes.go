package compare

import (
	"reflect"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
	"github.com/deriva-sismo/deriva/web/internal/codeinputs"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// change is one kind of change, being edited.
type change struct {
	*view
	c       *ui.Context
	id      string
	project *model.Project
	kind    *comparison.Kind
	value   scenario
	set     func(scenario)
}

// forms holds the editors of the kinds that are neither a number nor one of a list.
var forms = map[string]func(change) g.Node{
	"asce7": func(e change) g.Node {
		return g.Group{e.title(), codeinputs.ASCE7(e.c, e.id, e.project, e.value.ASCE7, func(code *model.ASCE7) { e.set(scenario{ASCE7: code}) }),
			ui.Muted(e.c.T("Solo cuentan si la norma es ASCE 7-16.", "They count only if the standard is ASCE 7-16."))}
	},
	"stiffness": func(e change) g.Node {
		var value model.Stiffness
		if e.value.Stiffness != nil {
			value = *e.value.Stiffness
		}
		return codeinputs.Stiffness(e.c, e.id, value, func(s model.Stiffness) { e.set(scenario{Stiffness: &s}) })
	},
	"spectrum": func(e change) g.Node {
		return g.Group{e.title(), ui.Row(h.Span(g.Text(e.kind.Value(e.c.Locale, e.value))),
			e.c.Button(ui.Button{ID: e.id, Label: e.c.T("Tabla…", "Table…"), Do: func() {
				e.spectrum.Open(e.value.Spectrum, func(table *model.Spectrum) { e.set(scenario{Spectrum: table}) })
			}}))}
	},
	comparison.Drawn.ID:         func(e change) g.Node { return g.Group{e.title(), ui.Muted(e.kind.Value(e.c.Locale, e.value))} },
	"size":                      change.sizes,
	comparison.SectionSwaps.ID:  func(e change) g.Node { return e.swaps(comparison.SectionSwaps) },
	comparison.MaterialSwaps.ID: func(e change) g.Node { return e.swaps(comparison.MaterialSwaps) },
	comparison.PlanSwaps.ID:     func(e change) g.Node { return e.swaps(comparison.PlanSwaps) },
}

// changeEditor renders the fields of one kind of change. The value holds that kind alone.
func (v *view) changeEditor(c *ui.Context, id string, p *model.Project, kind *comparison.Kind, value scenario, set func(scenario)) g.Node {
	if form := forms[kind.ID]; form != nil {
		return form(change{v, c, id, p, kind, value, set})
	}
	if s := kind.Scalar; s != nil {
		return c.Number(ui.Number{ID: id, Label: c.Say(kind.Title), Dim: s.Dim, Range: ui.Between(s.Min, s.Max), OnLeave: true,
			Value: s.Get(value), Set: func(n float64) { set(s.Make(n)) }})
	}
	choices := slices.DeleteFunc(withValues(kind.Choices(p), value), func(s scenario) bool { return !kind.In(s) })
	list := ui.Choice[int]{ID: id, Label: c.Say(kind.Title), Value: indexOf(choices, value), Set: func(i int) { set(choices[i]) }}
	for i, choice := range choices {
		list.Options = append(list.Options, ui.Opt(i, kind.Value(c.Locale, choice)))
	}
	return ui.Select(c, list)
}

func indexOf(list []scenario, s scenario) int {
	return slices.IndexFunc(list, func(other scenario) bool { return reflect.DeepEqual(other, s) })
}

// withValues returns a new list of the usual choices and any others that are in use.
func withValues(choices []scenario, values ...scenario) []scenario {
	choices = slices.Clone(choices)
	for _, value := range values {
		if indexOf(choices, value) < 0 {
			choices = append(choices, value)
		}
	}
	return choices
}

func (e change) title() g.Node { return h.Span(h.Class("change-title"), g.Text(e.c.Say(e.kind.Title))) }

// edit hands on a changed copy of the value.
func (e change) edit(edit func(*scenario)) {
	edited := model.Clone(&e.value)
	edit(edited)
	e.set(*edited)
}

// rows renders a list inside a change, with the buttons that add a row to it and drop its last.
func rows[T any](e change, field func(*scenario) *[]T, row func(id string, item T, set func(T)) g.Node) g.Node {
	items, nodes := *field(&e.value), g.Group{e.title()}
	for i, item := range items {
		nodes = append(nodes, row(e.id+"-"+strconv.Itoa(i), item, func(item T) { e.edit(func(s *scenario) { (*field(s))[i] = item }) }))
	}
	usual := e.kind.Choices(e.project)
	return append(nodes, ui.Row(
		g.If(len(usual) > 0, e.c.Button(ui.Button{ID: e.id + "-more", Label: e.c.T("Otra más", "One more"), Icon: ui.IconAdd, Look: ui.Quiet,
			Do: func() { e.edit(func(s *scenario) { *field(s) = append(*field(s), *field(&usual[0])...) }) }})),
		g.If(len(items) > 1, e.c.Button(ui.Button{ID: e.id + "-fewer", Label: e.c.T("Una menos", "One fewer"), Look: ui.Quiet,
			Do: func() { e.edit(func(s *scenario) { *field(s) = (*field(s))[:len(items)-1] }) }}))))
}

func (e change) swaps(swaps comparison.Swaps) g.Node {
	names := ui.Names(swaps.Names(e.project)...)
	return rows(e, swaps.Field, func(id string, swap model.Swap, set func(model.Swap)) g.Node {
		return h.Div(h.Class("pair"),
			ui.Select(e.c, ui.Choice[string]{ID: id + "-from", Label: e.c.T("En vez de", "In place of"), Options: names, Value: swap.From,
				Set: func(name string) { set(model.Swap{From: name, To: swap.To}) }}),
			ui.Select(e.c, ui.Choice[string]{ID: id + "-to", Label: e.c.T("Usar", "Use"), Options: names, Value: swap.To,
				Set: func(name string) { set(model.Swap{From: swap.From, To: name}) }}))
	})
}

var sides = ui.Between(0.05, 10)

func sectionList(c *ui.Context, id string, p *model.Project, name string, set func(*model.Section)) g.Node {
	list := ui.Choice[string]{ID: id, Label: c.T("Sección", "Section"), Value: name, Set: func(name string) { set(p.Section(name)) }}
	for _, section := range p.Sections {
		list.Options = append(list.Options, ui.Option[string]{Value: section.Name, Label: section.Name, Disabled: section.Shape != model.Rect})
	}
	return ui.Select(c, list)
}

func (e change) sizes() g.Node {
	return rows(e, func(s *scenario) *[]model.SectionSize { return &s.Sizes }, func(id string, size model.SectionSize, set func(model.SectionSize)) g.Node {
		side := func(name string, field *float64) g.Node {
			return e.c.Number(ui.Number{ID: id + "-" + name, Label: name, Dim: model.Size, Range: sides, OnLeave: true, Value: *field,
				Set: func(value float64) { *field = value; set(size) }})
		}
		return g.Group{
			sectionList(e.c, id+"-section", e.project, size.Section, func(s *model.Section) { set(model.SectionSize{Section: s.Name, B: s.B, H: s.H}) }),
			h.Div(h.Class("pair"), side("b", &size.B), side("h", &size.H))}
	})
}
