package memberforces

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/forces"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

// Summary is what the report says of a building's forces.
type Summary struct {
	Base     *forces.Base
	Extremes []Extreme
}

// Extreme is the section where one force is at its worst among the members of a kind.
type Extreme struct {
	Span forces.Span
	// Section and Combination are positions among the span's and the standard's.
	Section, Combination int
	Component            forces.Component
	Value                float64
}

// sought is a force whose extreme is listed: the greatest for sign 1, the least for -1, and the largest in size for 0.
type sought struct {
	component forces.Component
	sign      float64
}

func soughtIn(part model.Part) []sought {
	axial := []sought{{forces.Axial, 1}, {forces.Axial, -1}}
	switch part {
	case model.PartBeam:
		return []sought{{forces.MomentB, -1}, {forces.MomentB, 1}, {forces.ShearH, 0}}
	case model.PartBrace:
		return axial
	}
	return append(axial, sought{forces.ShearH, 0}, sought{forces.ShearB, 0}, sought{forces.MomentH, 0}, sought{forces.MomentB, 0})
}

// Summarise finds the reactions, and the extremes under the combinations with the spectral earthquakes.
func Summarise(session *study.Session, p *model.Project, progress func(float64)) (*Summary, error) {
	base, err := session.Forces().Base(p)
	if err != nil {
		return nil, err
	}
	members, err := Read(session, p, forces.Query{}, progress)
	if err != nil {
		return nil, err
	}
	summary := &Summary{Base: base}
	for _, part := range PartSets["all"] {
		for _, wanted := range soughtIn(part) {
			if extreme := wanted.among(members, part); extreme != nil {
				summary.Extremes = append(summary.Extremes, *extreme)
			}
		}
	}
	return summary, nil
}

func (s sought) among(members *forces.Members, part model.Part) (extreme *Extreme) {
	worst, combinations := math.Inf(-1), combinationsOf(i18n.Locale{}, members.Rules)
	for i := range members.Spans {
		span := &members.Spans[i]
		if span.Part != part {
			continue
		}
		for section := range span.At {
			for j, combination := range combinations {
				value, greatest := combination.On(span).Range(&span.Effects[s.component][section])
				if s.size(greatest) > s.size(value) {
					value = greatest
				}
				if s.size(value) > worst {
					worst, extreme = s.size(value), &Extreme{*span, section, j, s.component, value}
				}
			}
		}
	}
	return extreme
}

func (s sought) size(value float64) float64 {
	if s.sign == 0 {
		return math.Abs(value)
	}
	return s.sign * value
}

// Report writes the reactions and the governing forces.
func Report(d *document.Document, p *model.Project, s *Summary) {
	const mostSupports = 60
	l, loads := d.Locale, mainLoads(d.Locale, s.Base.Rules)
	combinations := combinationsOf(l, s.Base.Rules)
	var names []string
	for _, combination := range combinations {
		names = append(names, combination.Name)
	}
	d.Add(document.Body, l.Tf("La envolvente es la de estas combinaciones, con el sismo dinámico de diseño: %s.",
		"The envelope is that of these combinations, with the spectral design earthquake: %s.", document.Joined("; ", names...)))
	if loads[0].supported != nil {
		d.Add(document.Body, l.Tf("El sismo vertical, %s, actúa en todo salvo en las vigas que no son voladizos.",
			"The vertical earthquake, %s, acts on everything but the beams that are not cantilevers.", VerticalFormula(l, s.Base.Vertical)))
	} else if s.Base.Vertical.Dead != 0 {
		d.Toned(document.Body, tone.Warn, l.T("El proyecto deja fuera el sismo vertical.", "The project leaves the vertical earthquake out."))
	}

	d.Add(document.Body, ScaleNote(l, ScaleFactors(&s.Base.Rules), false))

	d.Section(l.T("Reacciones", "Reactions"))
	d.Add(document.Body, ReactionsNote(l))
	total := ReactionsTable(l, p, &forces.Base{Total: s.Base.Total}, loads)
	total.Title = l.T("Reacción total en la base", "Total reaction at the base")
	d.Table(total)
	d.Excerpt(supportsTable(l, p, s.Base, loads), mostSupports)
	d.Add(document.Remark, l.T("▲ marca un apoyo en tracción. Los momentos son los mayores de la envolvente, sin signo.",
		"▲ marks a support in tension. The moments are the envelope's largest, without their sign."))

	d.Section(l.T("Fuerzas que rigen", "Governing forces"))
	d.Table(extremesTable(l, p, s.Extremes, combinations))
	d.Add(document.Remark, Convention(l), l.T("Son las mayores de cada tipo de elemento, en los extremos de cada tramo y al centro de las vigas. El libro de Excel tiene todos los elementos y apoyos.",
		"These are the extremes of each kind of member, at the ends of each span and the middle of beams. The workbook has every member and support."))
}

// supportsTable has a row for each support. The first of the loads is the envelope.
func supportsTable(l i18n.Locale, p *model.Project, base *forces.Base, loads []Load) table.Table {
	const fz, mx, my = 2, 3, 4
	readings := readingsOf(l, slices.Concat(loads[1:], loads[:1]))
	columns := []table.Column{{Title: l.T("Apoyo", "Support")}}
	for _, r := range readings {
		columns = append(columns, forceColumn("Fz, "+r.load.Name+r.end, model.Force))
	}
	return table.Table{Title: l.T("Reacciones de cada apoyo", "Reactions of each support"), Rows: len(base.Reactions),
		Columns: append(columns, forceColumn("Mx", model.Moment), forceColumn("My", model.Moment)),
		Row: func(i int) []table.Cell {
			reaction := &base.Reactions[i]
			cells := []table.Cell{table.Str(supportName(l, p, reaction))}
			for _, r := range readings {
				value := r.of(&reaction.Effects[fz])
				cell := table.Num(value)
				if r.isLeast && value < 0 {
					cell = cell.Toned(tone.Warn)
				}
				cells = append(cells, cell)
			}
			for _, moment := range []int{mx, my} {
				least, greatest := loads[0].Range(&reaction.Effects[moment])
				cells = append(cells, table.Num(max(-least, greatest)))
			}
			return cells
		}}
}

func extremesTable(l i18n.Locale, p *model.Project, extremes []Extreme, combinations []Load) table.Table {
	return table.Table{Title: l.T("Fuerzas que rigen en los elementos", "Governing member forces"), Rows: len(extremes),
		Columns: []table.Column{{Title: l.T("Elemento", "Member")}, {Title: l.T("Piso", "Storey")}, forceColumn(l.T("Estación", "Station"), model.Length),
			{Title: l.T("Combinación", "Combination")}, {Title: l.T("Fuerza", "Force")}, {Title: l.T("Valor", "Value")}},
		Row: func(i int) []table.Cell {
			e, dim := &extremes[i], dimensionOf(extremes[i].Component)
			return []table.Cell{table.Str(SpanName(l, p, &e.Span)), table.Str(p.Storeys[e.Span.Storey].Name), table.Num(e.Span.At[e.Section]),
				table.Str(combinations[e.Combination].On(&e.Span).Name), table.Str(l.Heading(Symbols[e.Component], dim)), table.Qty(e.Value, dim)}
		}}
}
