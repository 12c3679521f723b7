package hazard

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/hazard"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/sitehazard"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/host"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

type catalogueText struct {
	Data  []byte
	Scale model.MagnitudeScale
}

type tallied struct {
	Tallies []model.Tally
	Remarks model.Problems
}

var readJob = job.Define("hazard.catalogue", func(in catalogueText, _ func(float64)) (out tallied, err error) {
	out.Tallies, out.Remarks, err = hazard.ReadCatalogue(model.DecodeText(in.Data), in.Scale)
	return out, err
})

// reading is the catalogue that was last given, and what came of it.
type reading struct {
	data     []byte
	task     *job.Task
	problems model.Problems
}

func (v *view) read(in catalogueText) {
	v.reading.task.Cancel()
	v.reading = reading{data: in.Data}
	v.reading.task = readJob.Start(v.app.Jobs, in, func(out tallied, err error) {
		if v.reading.problems = slices.Concat(out.Remarks, model.ProblemsOf(err)); err == nil {
			v.edit(func(h *model.Hazard) { h.Catalogue = &model.Catalogue{Tallies: out.Tallies} })
		}
	})
}

func (v *view) catalogueTab(c *ui.Context) g.Node {
	label := c.T("Pegue aquí el catálogo", "Paste the catalogue here")
	take := func(files []host.File) { v.read(catalogueText{Data: files[0].Data}) }
	return g.Group{
		h.Div(h.Class("card stack"), c.OnFiles(ui.Drop, take),
			ui.Muted(c.T(
				"Copie de una hoja de cálculo los sismos de la fuente: una columna de magnitudes, o una tabla con títulos Mw, Ms, mb o «magnitud». Quite antes las réplicas.",
				"Copy the source's earthquakes from a spreadsheet: a column of magnitudes, or a table with titles Mw, Ms, mb or “magnitude”. Remove the aftershocks first.")),
			ui.Row(
				h.Input(h.ID("hazard-paste"), h.Class("paste"), h.Aria("label", label), h.Placeholder(label),
					c.On(ui.Paste, func(e host.Event) { v.read(catalogueText{Data: []byte(e.Value)}) })),
				c.FileButton(ui.Files{ID: "hazard-file", Label: c.T("Abrir un CSV", "Open a CSV"), Take: take}),
				g.If(v.hazard().Catalogue != nil, c.Button(ui.Button{ID: "hazard-remove", Label: c.T("Quitar el catálogo", "Remove the catalogue"), Icon: ui.IconDelete, Do: func() {
					v.reading = reading{}
					v.edit(func(h *model.Hazard) { h.Catalogue = nil })
				}}))),
			v.readingState(c)),
		v.recurrence(c),
	}
}

func (v *view) readingState(c *ui.Context) g.Node {
	if v.reading.task.Running() {
		return c.Progress("hazard-reading", c.T("Leyendo…", "Reading…"), 0, v.reading.task.Cancel)
	}
	if !v.reading.problems.Has(hazard.NeedsScale) {
		return c.Problems("hazard-read", v.reading.problems)
	}
	return ui.Note(tone.Warn, wording.Error(c.Locale, v.reading.problems), ui.Row(g.Map(model.MagnitudeScales, func(scale model.MagnitudeScale) g.Node {
		return c.Button(ui.Button{ID: "hazard-scale-" + string(scale), Label: string(scale), Do: func() { v.read(catalogueText{v.reading.data, scale}) }})
	})))
}

func (v *view) recurrence(c *ui.Context) g.Node {
	catalogue := v.hazard().Catalogue
	if catalogue == nil {
		return nil
	}
	has := func(scale model.MagnitudeScale) bool {
		return slices.ContainsFunc(catalogue.Tallies, func(t model.Tally) bool { return t.Scale == scale })
	}
	choices := g.Group{
		ui.Fields(c.Number(ui.Number{
			ID: "hazard-complete", Label: c.T("Magnitud mínima Mmin", "Least magnitude Mmin"), Unit: "Mw", Value: catalogue.Complete, Optional: true,
			Range: ui.Between(model.LeastMagnitude, model.GreatestMagnitude), Placeholder: c.T("Máxima curvatura", "Maximum curvature"),
			Set: func(m float64) { v.edit(func(h *model.Hazard) { h.Catalogue.Complete = m }) },
		})),
		g.If(has(model.Ms), c.Checkbox(ui.Checkbox{
			ID: "hazard-peruvian", Label: c.T("Convertir Ms como los estudios peruanos", "Convert Ms as Peruvian studies do"), Value: catalogue.Peruvian,
			Hint: c.T("Esa relación salta 0.65 en Ms = 8. Sin marcar, se usa la de Scordilis (2006).", "That relation jumps by 0.65 at Ms = 8. Unticked, that of Scordilis (2006) is used."),
			Set:  func(on bool) { v.edit(func(h *model.Hazard) { h.Catalogue.Peruvian = on }) },
		})),
		g.If(has(model.Mb), ui.Muted(c.T("Las magnitudes mb se convierten con Mw = 0.85·mb + 1.03 (Scordilis, 2006).", "Magnitudes mb are converted by Mw = 0.85·mb + 1.03 (Scordilis, 2006)."))),
	}
	r, err := hazard.FitCatalogue(v.hazard())
	if err != nil {
		return ui.Card("", choices, c.Problems("hazard-fit", model.ProblemsOf(err)))
	}
	return g.Group{
		ui.Card("", choices, c.Problems("hazard-fit", r.Remarks), ui.Stats(
			table.Stat{ID: "hazard-events", Label: c.T("Sismos usados", "Earthquakes used"), Value: c.Tf("%d de %d", "%d of %d", r.Used, r.Total)},
			table.Stat{ID: "hazard-mmin", Label: "Mmin", Value: i18n.Fixed(r.Complete, 1)},
			table.Stat{ID: "hazard-a", Label: c.T("a, de todo el catálogo", "a, of the whole catalogue"), Value: i18n.Fixed(r.A, 3)},
			table.Stat{ID: "hazard-b", Label: "b", Value: i18n.Fixed(r.B, 3) + " ± " + i18n.Fixed(r.Error, 3)},
			table.Stat{ID: "hazard-k-fitted", Label: "k = b·ln 10", Value: i18n.Fixed(r.K(), 3)},
		), ui.Formula(c.T("b = log e / (media de Mw − (Mmin − 0.05))", "b = log e / (mean Mw − (Mmin − 0.05))")), ui.Note(tone.Info, c.T(
			"Tomar k = b·ln 10 supone que ln PGA crece en uno por cada unidad de magnitud.",
			"Taking k = b·ln 10 assumes that ln PGA grows by one with each unit of magnitude."))),
		c.Chart(sitehazard.RecurrenceChart(c.Locale, r)),
	}
}
