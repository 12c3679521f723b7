package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/etabs"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/host"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

var importJob = job.Define("import", func(file host.File, _ func(float64)) (*etabs.Imported, error) {
	return etabs.Import(file.Name, file.Data)
})

// importDialog shows what became of an ETABS model. The project opens only once that has been seen.
type importDialog struct {
	shell    *Shell
	file     string
	task     *job.Task
	imported *etabs.Imported
	problems model.Problems
}

func (s *Shell) importModel(file host.File) {
	d := &importDialog{shell: s, file: file.Name}
	d.task = importJob.Start(s.app.Jobs, file, func(imported *etabs.Imported, err error) {
		d.imported, d.problems = imported, model.ProblemsOf(err)
	})
	s.dialog = d.render
}

func (d *importDialog) close() {
	d.task.Cancel()
	d.shell.closeDialog()
}

func (d *importDialog) render(c *ui.Context) g.Node {
	dialog := ui.Dialog{ID: "import-dialog", Title: c.Tf("Importar %s", "Import %s", d.file), Wide: true, Close: d.close}
	switch {
	case d.imported != nil:
		dialog.Body = d.summary(c)
		dialog.Actions = []g.Node{
			c.Button(ui.Button{ID: "import-cancel", Label: c.T("Cancelar", "Cancel"), Do: d.close}),
			c.Button(ui.Button{ID: "import-open", Label: c.T("Abrir el modelo", "Open the model"), Look: ui.Primary, Do: func() {
				d.close()
				d.shell.app.Open(d.imported.Project)
			}}),
		}
	case len(d.problems) > 0:
		dialog.Body = c.Problems("import-problems", d.problems)
	default:
		dialog.Body = c.Progress("import-progress", c.T("Leyendo el modelo…", "Reading the model…"), 0, d.close)
	}
	return c.Dialog(dialog)
}

func (d *importDialog) summary(c *ui.Context) g.Node {
	titles := []string{c.T("En ETABS", "In ETABS"), c.T("En Deriva", "In Deriva")}
	counts := []etabs.Counts{d.imported.InFile, d.imported.InProject}
	weights := []float64{d.imported.SelfWeight, d.imported.SelfWeight - d.imported.Left}
	return ui.Stack(
		c.Table(table.Table{
			ID: "import-counts", Title: c.T("Qué llegó", "What came over"), Rows: len(counts),
			Columns: []table.Column{
				{Title: c.T("Modelo", "Model")}, table.Col(c.T("Pisos", "Storeys"), model.Count), table.Col(c.T("Columnas", "Columns"), model.Count),
				table.Col(c.T("Vigas", "Beams"), model.Count), table.Col(c.T("Arriostres", "Braces"), model.Count), table.Col(c.T("Placas", "Walls"), model.Count),
				table.Col(c.T("Losas", "Slabs"), model.Count), table.Col(c.T("Peso propio", "Self-weight"), model.Force),
			},
			Row: func(i int) []table.Cell {
				n, cells := counts[i], []table.Cell{table.Str(titles[i])}
				for _, count := range []int{n.Storeys, n.Columns, n.Beams, n.Braces, n.Walls, n.Slabs} {
					cells = append(cells, table.Num(float64(count)))
				}
				return append(cells, table.Num(weights[i]))
			},
		}),
		h.H3(g.Text(c.T("Qué se aproximó u omitió", "What was approximated or left out"))),
		ui.Muted(c.T("Léalo antes de creer en un resultado. La lista queda en el proyecto, y sale en los resultados y en la memoria.",
			"Read it before you believe a result. The list stays in the project, and appears with the results and in the report.")),
		h.Div(h.ID("import-remarks"), h.Class("notes"), g.Map(d.imported.Project.Imported, func(remark model.Remark) g.Node {
			return ui.Note(tone.OfProblem(remark.Problem()), wording.Problem(c.About(d.imported.Project), remark.Problem()))
		})),
	)
}
