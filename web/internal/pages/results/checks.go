package results

import (
	"slices"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/format/delimited"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/checklist"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

const allChecks, openChecks = "all", "open"

func (v *view) checks(c *ui.Context, r *study.Result) g.Node {
	open := slices.DeleteFunc(slices.Clone(r.Checks), func(check study.Check) bool { return check.Status == study.Passed || check.Status == study.Informs })
	shown, filter := r.Checks, allChecks
	if v.app.Param(filterParam) == openChecks && len(open) > 0 {
		shown, filter = open, openChecks
	}
	var notes g.Node
	if an := v.app.Analysis(); !an.Failed {
		notes = c.Problems("results-notes", an.Problems)
	}
	return g.Group{
		ui.Row(
			ui.BareSegmented(c, ui.Choice[string]{ID: "results-filter", Label: c.T("Qué verificaciones mostrar", "Which checks to show"), Value: filter, Set: v.setter(filterParam),
				Options: []ui.Option[string]{
					ui.Opt(allChecks, c.Tf("Todas (%d)", "All (%d)", len(r.Checks))),
					{Value: openChecks, Label: c.Tf("Por revisar (%d)", "To look at (%d)", len(open)), Disabled: len(open) == 0},
				}}),
			c.Button(ui.Button{ID: "results-copy", Label: c.T("Copiar", "Copy"), Icon: ui.IconCopy, Look: ui.Quiet,
				Hint: c.T("Copiar para una hoja de cálculo", "Copy for a spreadsheet"), Do: func() { c.Copy(delimited.TSV(checkCells(c, shown))) }}),
			ui.Muted(c.T("Abra una fila para ver su fórmula con los números.", "Open a row to see its formula with the numbers."))),
		notes, checklist.All(c, shown),
		g.If(r.Summary.Unchecked > 0 && !v.app.Analysis().For.IsStoreyModel(), ui.Note(tone.Info, c.T("Lo que falta para verificar el resto se escribe en Sitio y norma.", "What the remaining checks need is typed in Site and code."),
			c.Button(ui.Button{ID: "results-to-site", Label: c.T("Ir a Sitio y norma", "Go to Site and code"), Do: func() { v.app.Go("site") }}))),
	}
}

func checkCells(c *ui.Context, checks study.Checks) [][]string {
	cells := [][]string{{c.T("Verificación", "Check"), c.T("Estado", "Status"), c.T("Valor", "Value"), c.T("Límite", "Limit"), c.T("Rige", "Governed by"), c.T("Artículo", "Article")}}
	for _, check := range checks {
		h := wording.Heading(c.Locale, check)
		cells = append(cells, []string{h.Title, h.Status, h.Result, h.Limit, h.Place, h.Article})
	}
	return cells
}
