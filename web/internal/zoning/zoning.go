package zoning

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Finder renders a search field, whose text is kept in query, over its matches: buttons with the ids ID-0, ID-1…
func Finder(c *ui.Context, id string, query *string, year model.Edition, chosen func(study.Area)) g.Node {
	areas := study.SearchAreas(*query, year)
	choose := func(area study.Area) {
		chosen(area)
		*query = ""
		c.DropDraft()
	}
	return g.Group{
		c.Text(ui.Text{ID: id, Label: c.T("Buscar provincia o distrito", "Find a province or district"), Value: *query,
			Placeholder: c.T("Por ejemplo, Chota", "For example, Chota"), Set: func(text string) { *query = text },
			OnEnter: func() {
				if len(areas) == 1 {
					choose(areas[0])
				}
			}}),
		g.If(strings.TrimSpace(*query) != "", matches(c, id, areas, choose)),
	}
}

func matches(c *ui.Context, id string, areas []study.Area, choose func(study.Area)) g.Node {
	const most = 8
	var rows g.Group
	for i, area := range areas[:min(most, len(areas))] {
		detail := c.T("Toda la provincia", "The whole province")
		if area.District != "" {
			detail = c.T("Distrito", "District")
		} else if len(area.Except) > 0 {
			detail = c.Tf("La provincia, salvo %s", "The province, except %s", c.List(area.Except))
		}
		rows = append(rows, h.Button(h.Type("button"), h.ID(id+"-"+strconv.Itoa(i)), c.OnClick(func() { choose(area) }),
			h.Span(g.Text(wording.Location(area.Location)), h.Small(g.Text(detail))), h.B(g.Text(c.Tf("Zona %d", "Zone %d", area.Zone)))))
	}
	advice := c.T("Solo figuran por nombre los distritos cuya zona difiere del resto de su provincia. Si no ve el suyo, busque la provincia.",
		"Only districts whose zone differs from the rest of their province are listed by name. If yours is not here, look for its province.")
	if len(areas) > most {
		advice = c.Tf("Hay %d más: siga escribiendo.", "There are %d more: keep typing.", len(areas)-most)
	}
	return h.Div(h.ID(id+"-matches"), h.Class("places"), rows, h.Small(h.Class("hint"), g.Text(advice)))
}
