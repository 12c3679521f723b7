package zoning

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Inputs renders a site's place and zone: a search field ID-place, whose text is kept in query,
// its matches ID-place-0, ID-place-1… and the zones ID-zone. Choosing a zone keeps the place.
func Inputs(c *ui.Context, id string, query *string, year model.Edition, site model.Site, set func(zone int, place model.Location)) g.Node {
	zones := ui.Choice[int]{ID: id + "-zone", Label: c.T("Zona sísmica", "Seismic zone"), Value: site.Zone,
		Set: func(zone int) {
			if zone != site.Zone {
				set(zone, site.Location)
			}
		}}
	for zone := 1; zone <= 4; zone++ {
		zones.Options = append(zones.Options, ui.Opt(zone, strconv.Itoa(zone)))
	}
	return g.Group{
		finder(c, id+"-place", query, year, func(area study.Area) { set(area.Zone, area.Location) }),
		ui.Segmented(c, zones),
		g.Iff(site.Location.Province != "", func() g.Node {
			return location(c, id, year, site, func() { set(site.Zone, model.Location{}) })
		}),
	}
}

// location names the place, and says so if the list gives it another zone.
func location(c *ui.Context, id string, year model.Edition, site model.Site, forget func()) g.Node {
	name := wording.Location(site.Location)
	listed, found := study.ZoneOf(site.Location, year)
	if !found || listed == site.Zone {
		return h.Small(h.ID(id+"-location"), h.Class("hint"), g.Text(name))
	}
	shade := tone.Info
	if listed > site.Zone {
		shade = tone.Fail
	}
	return h.Div(h.ID(id+"-location"), ui.Note(shade, c.Tf("%s está en la zona %d.", "%s is in zone %d.", name, listed),
		c.Button(ui.Button{ID: id + "-forget-place", Label: c.T("Quitar el lugar", "Remove the place"), Do: forget})))
}

func finder(c *ui.Context, id string, query *string, year model.Edition, chosen func(study.Area)) g.Node {
	areas := study.SearchAreas(*query, year)
	choose := func(area study.Area) {
		chosen(area)
		*query = ""
		c.DropDraft()
	}
	return g.Group{
		c.Text(ui.Text{ID: id, Label: c.T("Buscar distrito o provincia", "Find a district or province"), Value: *query,
			Placeholder: c.T("Por ejemplo, Miraflores, Lima", "For example, Miraflores, Lima"), Set: func(text string) { *query = text },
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
		name, detail := describe(c, area)
		rows = append(rows, h.Button(h.Type("button"), h.ID(id+"-"+strconv.Itoa(i)), c.OnClick(func() { choose(area) }),
			h.Span(g.Text(name), h.Small(g.Text(detail))), h.B(g.Text(c.Tf("Zona %d", "Zone %d", area.Zone)))))
	}
	var advice string
	switch {
	case len(areas) == 0:
		advice = c.T("No figura en el anexo II. Si es un distrito nuevo, busque aquel del que se separó, o tome la mayor zona de su provincia.",
			"It is not in annex II. If it is a new district, look for the one that it was part of, or take its province's highest zone.")
	case len(areas) > most:
		advice = c.Tf("Hay %d más: siga escribiendo, o agregue la provincia.", "There are %d more: keep typing, or add the province.", len(areas)-most)
	}
	return h.Div(h.ID(id+"-matches"), h.Class("places"), rows, g.If(advice != "", h.Small(h.Class("hint"), g.Text(advice))))
}

func describe(c *ui.Context, area study.Area) (name, detail string) {
	switch {
	case len(area.Aliases) > 0:
		return area.District + " (" + strings.Join(area.Aliases, ", ") + ")", area.Province + ", " + area.Department
	case area.District != "":
		return area.District, area.Province + ", " + area.Department
	case len(area.Except) > 0:
		return wording.Location(area.Location), c.Tf("La provincia, salvo %s", "The province, except %s", c.List(area.Except))
	}
	return wording.Location(area.Location), c.T("Toda la provincia", "The whole province")
}
