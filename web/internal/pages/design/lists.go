package design

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/internal/present/topic/rebar"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

const partParam app.Param = "design.part"

// partOptions lists the kinds of member that the building has.
func (s *screen) partOptions() (options []ui.Option[string]) {
	for _, part := range []model.Part{model.PartColumn, model.PartBeam, model.PartWall} {
		if s.Summary.Of(part).Members > 0 {
			options = append(options, ui.Opt(string(part), wording.Capitalise(rebar.Kind(s.Locale, part))))
		}
	}
	return options
}

func (s *screen) list() g.Node {
	parts := app.Choice(s.app, partParam, "design-listed", s.T("Elementos", "Members"), slices.Insert(s.partOptions(), 0, ui.Opt("all", s.T("Todos", "All")))...)
	members := slices.DeleteFunc(s.Ranked(), func(m *design.Member) bool { return parts.Value != "all" && string(m.Part) != parts.Value })
	table := rebar.Members(s.Locale, s.Project, s.T("Elementos, del más exigido al menos", "Members, the most stressed first"), members)
	table.Pick = func(i int) { s.choose(members[i]) }
	return g.Group{ui.Row(ui.BareSegmented(s.Context, parts), g.If(s.Summary.Total.TooSmall > 0,
		h.Span(h.ID("design-too-small"), g.Text(s.Tf("Secciones insuficientes: %d", "Sections too small: %d", s.Summary.Total.TooSmall))))), s.Table(table),
		ui.Muted(s.T("En una viga, As es el de la cara más exigida. D/C es la mayor relación entre demanda y resistencia; un elemento también puede fallar por sus detalles o sus dimensiones.",
			"In a beam, As is that of the most stressed face. D/C is the largest ratio of demand to strength; a member may also fail for its detailing or its dimensions."))}
}

func (s *screen) schedules() g.Node {
	var content g.Group
	for _, option := range s.partOptions() {
		part := model.Part(option.Value)
		uses, table := s.Uses(part), s.Schedule(s.Locale, part)
		table.Pick = func(i int) { s.choose(uses[i].Worst) }
		if content = append(content, s.Table(table)); part == model.PartColumn {
			content = append(content, s.columnDrawings(uses))
		}
	}
	return append(content, ui.Muted(s.T("Elija un grupo para ver y editar su elemento más exigido. El primer espaciamiento de los estribos rige en la longitud confinada de cada extremo: 2h en vigas; en columnas, el mayor entre su lado mayor, ln/6 y 50 cm.",
		"Choose a group to see and edit its most stressed member. The first spacing of the hoops holds over the confined length at each end: 2h in beams; in columns, the greatest of the larger side, ln/6 and 50 cm.")))
}

func (s *screen) columnDrawings(uses []rebar.Use) g.Node {
	var drawings g.Group
	for i, use := range uses {
		steel := s.Reinforcement.Columns[use.Index].ColumnSteel
		section := design.ColumnSection(s.Project, s.Project.Section(use.Section), steel)
		drawings = append(drawings, drawingCard(s.Context, "design-column-"+strconv.Itoa(i), use.Name, rebar.Column(s.Locale, section, steel), nil))
	}
	return h.Div(h.Class("design-gallery"), drawings)
}
