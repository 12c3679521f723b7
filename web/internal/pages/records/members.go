package records

import (
	"slices"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/forces"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/scene"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/topic/memberforces"
	"github.com/deriva-sismo/deriva/internal/present/topic/timehistory"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// memberForces go by the symbols that the forces page uses.
var memberForces = []struct {
	table.Column
	component forces.Component
}{
	{table.Col("P", model.Force), forces.Axial}, {table.Col("V2", model.Force), forces.ShearH}, {table.Col("V3", model.Force), forces.ShearB},
	{table.Col("T", model.Moment), forces.Torsion}, {table.Col("M2", model.Moment), forces.MomentH}, {table.Col("M3", model.Moment), forces.MomentB},
}

func (s *screen) membersTab() (content, inputs g.Node) {
	run, runInputs := s.runInputs()
	storey := s.storeyChoice(0)
	return g.Group{
			ui.Heading(s.T("Fuerzas en los elementos", "Forces in the members"),
				s.T("Solo el sismo, sin gravedad, en las caras de los nudos. Son fuerzas del análisis lineal, sin reducir; la norma verifica la resistencia con la mitad.",
					"The earthquake alone, without gravity, at the joints' faces. They are the linear analysis's forces, unreduced; the code checks strength with half of them.")),
			follow(s, "records-members", &s.members, membersJob, spot{Project: s.project, Storey: storey.Value}, func(in spot, sections []records.Section) g.Node {
				in.Run, in.Section = run, s.position(sectionParam, 0, len(sections))
				return s.memberFigures(in, sections)
			}),
		}, g.Group{
			ui.Group("", ui.Select(s.Context, storey),
				ui.Muted(memberforces.Convention(s.Locale)),
				ui.Muted(s.T("Las vigas de un diafragma rígido no toman P, V3 ni M2.", "Beams in a rigid diaphragm take no P, V3 or M2."))),
			ui.Group(s.T("Historias", "Histories"), runInputs),
		}
}

func sectionName(l i18n.Locale, section records.Section) (member, end string) {
	place := section.Place
	ends := map[bool]string{false: l.T("abajo", "bottom"), true: l.T("arriba", "top")}
	if place.Part == model.PartBeam {
		ends = map[bool]string{false: l.T("inicio", "start"), true: l.T("fin", "end")}
	}
	return wording.Capitalise(wording.Member(l, l.Building(), place)), ends[section.Far]
}

// MembersTable lists the peak forces at both ends of a storey's members.
func MembersTable(l i18n.Locale, storey string, sections []records.Section) table.Table {
	columns := []table.Column{{Title: l.T("Elemento", "Member")}, {Title: l.T("Extremo", "End")}}
	for _, force := range memberForces {
		columns = append(columns, force.Column)
	}
	return table.Table{ID: "records-members", Columns: columns, Rows: len(sections),
		Title: l.Tf("Máximos del %s: el mayor de los pares, o su promedio si son 7 o más", "Peaks in %s: the largest of the pairs, or their mean if there are 7 or more",
			wording.Storey(l, storey)),
		Row: func(i int) []table.Cell {
			member, end := sectionName(l, sections[i])
			row := []table.Cell{table.Str(member), table.Str(end)}
			for _, force := range memberForces {
				row = append(row, table.Num(sections[i].Peaks[force.component]))
			}
			return row
		}}
}

func (s *screen) memberFigures(in spot, sections []records.Section) g.Node {
	if len(sections) == 0 {
		return nil
	}
	// The table lists the members of the chosen one's kind, which follow one another.
	chosen, choose := sections[in.Section], s.setPosition(sectionParam)
	firstOf := func(part model.Part) int {
		return slices.IndexFunc(sections, func(section records.Section) bool { return section.Part == part })
	}
	first, end := firstOf(chosen.Part), in.Section
	for end < len(sections) && sections[end].Part == chosen.Part {
		end++
	}
	table := MembersTable(s.Locale, in.Project.Storeys[in.Storey].Name, sections[first:end])
	table.Pick, table.Picked = func(i int) { choose(first + i) }, func(i int) bool { return first+i == in.Section }
	kinds := ui.Choice[model.Part]{ID: "records-kind", Label: s.T("Elementos", "Members"), Value: chosen.Part, Set: func(part model.Part) { choose(firstOf(part)) },
		Options: slices.DeleteFunc([]ui.Option[model.Part]{
			ui.Opt(model.PartWall, s.T("Placas", "Walls")), ui.Opt(model.PartColumn, s.T("Columnas", "Columns")),
			ui.Opt(model.PartBeam, s.T("Vigas", "Beams")), ui.Opt(model.PartBrace, s.T("Arriostres", "Braces")),
		}, func(o ui.Option[model.Part]) bool { return firstOf(o.Value) < 0 })}
	return g.Group{ui.Tiles(s.memberPicker(in, sections), s.forceHistory(in, chosen)), ui.Row(ui.BareSegmented(s.Context, kinds)), s.Table(table)}
}

func (s *screen) memberPicker(in spot, sections []records.Section) g.Node {
	holds := func(section records.Section, m scene.Member) bool {
		return m.Storey == in.Storey && m.Part == section.Part && slices.Contains(section.Indices, m.Index)
	}
	return s.Scene(scene.Scene{ID: "records-members-scene", Title: s.T("Elija un elemento", "Choose a member"), Height: 290, Project: in.Project,
		Only: in.Storey + 1, SetOnly: func(number int) { s.setPosition(storeyParam)(max(0, number-1)) },
		Hide:     func(m scene.Member) bool { return m.Part == model.PartSlab },
		Selected: func(m scene.Member) bool { return holds(sections[in.Section], m) },
		OnPick: func(pick scene.Pick) {
			if i := slices.IndexFunc(sections, func(section records.Section) bool { return holds(section, pick.Member) }); i >= 0 && !pick.Missed {
				s.setPosition(sectionParam)(i)
			}
		}})
}

func (s *screen) forceHistory(in spot, section records.Section) g.Node {
	ch := ui.Choice[int]{ID: "records-force", Label: s.T("Fuerza", "Force"), Set: s.setPosition(forceParam),
		Value: s.position(forceParam, len(memberForces)-1, len(memberForces))}
	for i, force := range memberForces {
		ch.Options = append(ch.Options, ui.Opt(i, force.Title))
	}
	force := memberForces[ch.Value]
	member, end := sectionName(s.Locale, section)
	return ui.Card("", follow(s, "records-section", &s.section, sectionJob, in, func(in spot, t records.ForceTraces) g.Node {
		plot := historyChart(s.Locale, "records-force-history", force.Title+" · "+member+", "+end,
			chart.Axis{Label: force.Title, Dim: force.Dim}, t.Forces[force.component], t.Dt, canvas.Accent)
		plot.Height, plot.Caption = 240, timehistory.Label(s.Locale, &in.Project.Records[in.Run.Record])+" · "+caseName(s.Locale, in.Run.Case)
		return s.Chart(plot)
	}), ui.Row(ui.BareSegmented(s.Context, ch)))
}
