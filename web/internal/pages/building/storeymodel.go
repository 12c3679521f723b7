package building

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/format/delimited"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/edit"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func (v *view) storeyModelPage(c *ui.Context) g.Node {
	return ui.Page(g.Group{
		ui.Heading(c.T("Modelo de pisos", "Storey model"),
			c.T("Cada piso es un peso sobre un resorte en X y otro en Y. Sin planta no hay torsión, fuerzas en elementos ni diseño: para eso, empiece un edificio en Nuevo.",
				"Each storey is a weight on one spring along X and one along Y. With no plan there is no torsion, member forces or design: for those, start a building under New.")),
		h.Div(h.ID("storey-panes"), v.storeySheet(c), v.scene(c)),
	}, g.Group{ui.Group(c.T("Pisos", "Storeys"), v.levelInputs(c)), v.pasteInputs(c)})
}

func (v *view) pasteInputs(c *ui.Context) g.Node {
	field := c.Text(ui.Text{ID: "storey-table", Label: c.T("Tabla con sus títulos", "Table with its headings"), Lines: 5, Value: v.pasted,
		Placeholder: c.T("Pegue aquí", "Paste here"), Set: func(text string) { v.pasted = text }})
	help := ui.Muted(c.T(
		"Copie de ETABS o de Excel, con títulos y unidades: Story Stiffness, Mass Summary by Story, Story Definitions, o una tabla suya con Piso, Altura, Peso, Kx y Ky. Una tabla cada vez.",
		"Copy from ETABS or Excel, with headings and units: Story Stiffness, Mass Summary by Story, Story Definitions, or your own table of Storey, Height, Weight, Kx and Ky. One table at a time."))
	var found g.Node
	if strings.TrimSpace(v.pasted) != "" {
		found = v.pastePreview(c)
	}
	return ui.Group(c.T("Pegar de ETABS", "Paste from ETABS"), field, found, help)
}

func (v *view) pastePreview(c *ui.Context) g.Node {
	table, err := edit.ReadStoreyTable(delimited.Parse(v.pasted), c.Units)
	if err != nil {
		return c.Problems("storey-table-problems", model.ProblemsOf(err))
	}
	quantities := map[edit.Quantity]string{
		edit.Height: c.T("altura", "height"), edit.Weight: c.T("peso", "weight"), edit.Mass: c.T("peso = masa × g", "weight = mass × g"),
		edit.StiffnessX: c.T("rigidez X", "stiffness X"), edit.StiffnessY: c.T("rigidez Y", "stiffness Y"),
	}
	notes := g.Group{ui.Note(tone.Info, c.Tf("Pisos: %d, de %s abajo a %s arriba.", "Storeys: %d, from %s at the bottom to %s at the top.",
		len(table.Storeys), wording.Quote(c.Locale, table.Storeys[0].Name), wording.Quote(c.Locale, table.Storeys[len(table.Storeys)-1].Name)))}
	for _, column := range table.Columns {
		if column.Assumed {
			notes = append(notes, ui.Note(tone.Warn, c.Tf("«%s»: %s. No indica unidad: se supone %s.", "“%s”: %s. It gives no unit: %s is assumed.",
				column.Heading, quantities[column.Quantity], column.Unit)))
		} else {
			notes = append(notes, ui.Note(tone.Info, c.Tf("«%s»: %s, en %s.", "“%s”: %s, in %s.", column.Heading, quantities[column.Quantity], column.Unit)))
		}
	}
	if have := len(v.app.Project().Storeys); have != len(table.Storeys) {
		notes = append(notes, ui.Note(tone.Warn, c.Tf("El modelo tiene %d pisos y pasará a tener los de la tabla. Revise después las demás columnas.",
			"The model has %d storeys and will have the table's. Check the other columns afterwards.", have)))
	}
	return g.Group{
		c.Button(ui.Button{ID: "storey-table-apply", Label: c.T("Usar esta tabla", "Use this table"), Look: ui.Primary, Do: func() {
			v.app.Edit(table.Apply)
			v.pasted = ""
			c.DropDraft()
		}}),
		h.Div(h.ID("storey-table-found"), h.Class("notes"), notes)}
}
