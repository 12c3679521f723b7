package building

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/web/internal/edit"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// card is one entry of a catalogue, to be opened in its editor.
func card(c *ui.Context, id, name, detail string, isOpen bool, icon g.Node, open func()) g.Node {
	return h.Button(h.Type("button"), h.ID(id), h.Aria("pressed", strconv.FormatBool(isOpen)), c.OnClick(open),
		icon, h.B(g.Text(name)), h.Small(g.Text(detail)))
}

// toneOf marks the rows of a catalogue that have a problem.
func (v *view) toneOf(part model.Part) func(int) tone.Tone {
	problems := v.app.Analysis().Problems
	return func(i int) tone.Tone {
		if found := slices.IndexFunc(problems, func(p model.Problem) bool { return p.Place.Part == part && p.Place.Index == i }); found >= 0 {
			return tone.OfProblem(problems[found])
		}
		return ""
	}
}

// keepsWhatIsUsed says so if an edited list lacks something that is still needed.
func keepsWhatIsUsed[T any](c *ui.Context, p *model.Project, catalogue edit.Catalogue[T], rows []edit.Entry[T]) bool {
	for _, name := range catalogue.Names(p) {
		if !slices.ContainsFunc(rows, func(r edit.Entry[T]) bool { return r.Was == name }) && catalogue.Uses(p, name) > 0 {
			c.Notify(tone.Warn, c.Tf("«%s» está en uso en el edificio o en un escenario. Reemplácelo allí antes de eliminarlo.",
				"“%s” is in use in the building or in a scenario. Replace it there before deleting it.", name))
			return false
		}
	}
	return true
}

// nameField renames the i-th thing of a catalogue.
func nameField[T any](v *view, c *ui.Context, id string, catalogue edit.Catalogue[T], i int) g.Node {
	names := catalogue.Names(v.app.Project())
	return c.Text(ui.Text{ID: id + "-name", Label: c.T("Nombre", "Name"), Value: names[i], OnLeave: true,
		Check: func(name string) string {
			if name = strings.TrimSpace(name); name == "" || name != names[i] && slices.Contains(names, name) {
				return c.T("Escriba un nombre que no se repita.", "Type a name that is not taken.")
			}
			return ""
		},
		Set: func(name string) {
			v.app.Edit(func(p *model.Project) { catalogue.Rename(p, i, strings.TrimSpace(name)) })
		}})
}

// catalogueButtons duplicate and delete the thing that is open.
func catalogueButtons[T any](v *view, c *ui.Context, id string, catalogue edit.Catalogue[T], open *int) g.Node {
	p := v.app.Project()
	entries := catalogue.Entries(p)
	return ui.Row(
		c.Button(ui.Button{ID: id + "-duplicate", Label: c.T("Duplicar", "Duplicate"), Icon: ui.IconCopy, Do: func() {
			v.app.Edit(func(p *model.Project) { catalogue.Add(p, entries[*open].Thing) })
			*open = len(entries)
		}}),
		c.Button(ui.Button{ID: id + "-delete", Label: c.T("Eliminar", "Delete"), Icon: ui.IconDelete, Do: func() {
			if keepsWhatIsUsed(c, p, catalogue, slices.Delete(slices.Clone(entries), *open, *open+1)) {
				v.app.Edit(func(p *model.Project) { catalogue.Remove(p, *open) })
			}
		}}))
}

// problemsOf shows what is wrong with the i-th thing of a catalogue.
func (v *view) problemsOf(c *ui.Context, part model.Part, i int) g.Node {
	return c.Problems(string(part)+"-problems", slices.DeleteFunc(slices.Clone(v.app.Analysis().Problems),
		func(p model.Problem) bool { return p.Place.Part != part || p.Place.Index != i }))
}
