package design

import (
	"math"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/rebar"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/checklist"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

const (
	trialParam  app.Param = "design.section"
	momentParam app.Param = "design.moment"
)

var calculatorJob = job.Define("design.calculator", func(sections []model.TrialSection, _ func(float64)) ([]design.Calculation, error) {
	return design.Calculate(sections), nil
})

// calculatorState is what the calculator keeps between renderings.
type calculatorState struct {
	results job.Live[[]model.TrialSection, []design.Calculation]
	// copying brings a member in.
	copying *job.Task
	// row counts from 1 the load that is worked out; 0 is the one that governs. wall is the one being edited.
	row, wall int
}

// calculator is one rendering of that tab.
type calculator struct {
	*view
	*ui.Context
	sections []model.TrialSection
	// index is that of the section on show.
	index int
}

func (v *view) calculatorPage(c *ui.Context, head g.Node) g.Node {
	k := &calculator{view: v, Context: c, sections: v.app.Project().Calculator}
	scope := h.P(h.ID("calculator-scope"), h.Class("muted"), g.Text(rebar.TrialScope(c.Locale)))
	if len(k.sections) == 0 {
		return ui.Page(g.Group{head, ui.Empty(c.T("Verifique cualquier sección", "Check any section"),
			c.T("Agregue una columna, una viga o una placa, y escriba o pegue sus Pu, Mu y Vu. Sus diagramas de interacción se superponen.",
				"Add a column, a beam or a wall, and type or paste its Pu, Mu and Vu. Their interaction diagrams are overlaid."), k.adders()), scope}, nil)
	}
	index, _ := strconv.Atoi(v.app.Param(trialParam))
	k.index = max(0, min(index, len(k.sections)-1))
	v.results.Follow(v.app.Jobs, calculatorJob, k.sections)
	return ui.Page(g.Group{head, scope, c.Problems("calculator-failure", v.results.Problems), k.content()}, k.inputs())
}

func (k *calculator) section() *model.TrialSection { return &k.sections[k.index] }

func (k *calculator) show(index int) {
	k.row, k.wall = 0, 0
	k.app.SetParam(trialParam, strconv.Itoa(index))
}

// edit changes the section on show.
func (k *calculator) edit(change func(*model.TrialSection)) {
	k.app.Edit(func(p *model.Project) { change(&p.Calculator[k.index]) })
}

func (k *calculator) content() g.Node {
	trials := rebar.Trials(k.results.For, k.results.Value)
	if len(trials) != len(k.sections) || trials[k.index].Given.Part() != k.section().Part() {
		return k.Progress("calculator-progress", k.T("Calculando…", "Calculating…"), 0, nil)
	}
	t, stale := trials[k.index], k.results.Stale()
	text, colour := t.Outcome(k.Locale)
	outcome := h.Div(h.ID("calculator-outcome"), h.Class("row"), ui.Badge(colour, text), g.Iff(len(t.Loads) > 0, func() g.Node {
		bending, shear := t.Ratios()
		return g.Text(k.Tf("D/C: flexión %s · corte %s", "D/C: bending %s · shear %s", rebar.Ratio(bending), rebar.Ratio(shear)))
	}))
	drawing := ui.Card(t.Name, outcome, k.Problems("calculator-problems", t.Problems))
	if t.Section != nil {
		drawing = drawingCard(k.Context, "calculator-drawing", t.Name, t.Drawing(k.Locale), outcome)
	}
	all := rebar.TrialTable(k.Locale, trials)
	all.Pick, all.Picked = k.show, func(i int) bool { return i == k.index }
	return g.Group{
		ui.Stale(stale, h.Div(h.Class("calculator-figures"), k.diagram(trials), drawing)),
		h.P(h.ID("calculator-signs"), h.Class("muted"), g.Text(t.Signs(k.Locale))), k.loads(t),
		ui.Stale(stale, k.working(t), g.If(len(trials) > 1, k.Table(all))),
	}
}

func (k *calculator) diagram(trials []rebar.Trial) g.Node {
	part, plane := k.section().Part(), rebar.AlongH
	if k.moments().Value == "2" && part != model.PartBeam {
		plane = rebar.AlongB
	}
	ch := rebar.Overlaid(k.Locale, trials, part, plane)
	ch.Height = 235
	return k.Chart(ch)
}

func (k *calculator) moments() ui.Choice[string] {
	return app.Choice(k.app, momentParam, "calculator-moment", k.T("Plano del diagrama", "Plane of the diagram"), ui.Opt("3", "P–M3"), ui.Opt("2", "P–M2"))
}

// loadRow is a load beside its ratios, which are empty until it has been checked.
type loadRow struct {
	model.TrialLoad
	Bending, Shear string
}

func (k *calculator) loads(t rebar.Trial) g.Node {
	loads := k.section().Loads
	isChecked := func(i int) bool { return i < len(t.Loads) && t.Loads[i].TrialLoad == loads[i] }
	rows := make([]loadRow, len(loads))
	for i := range rows {
		if rows[i].TrialLoad = loads[i]; isChecked(i) {
			rows[i].Bending, rows[i].Shear = rebar.Ratio(t.Loads[i].Bending), rebar.Ratio(t.Loads[i].Shear)
		}
	}
	columns := []ui.SheetColumn[loadRow]{ui.ParsedColumn(k.T("Combinación", "Combination"), func(r *loadRow) string { return r.Name }, k.readLoadName)}
	for _, force := range rebar.Forces(k.section().Part()) {
		columns = append(columns, ui.OptionalColumn(force.Symbol, force.Dim, ui.Range{}, func(r *loadRow) *float64 { return force.Of(&r.TrialLoad) }))
	}
	bending, shear := rebar.RatioTitles(k.Locale)
	columns = append(columns, ui.ResultColumn(bending, func(r *loadRow) string { return r.Bending }), ui.ResultColumn(shear, func(r *loadRow) string { return r.Shear }))
	return ui.EditSheet(k.Context, ui.Sheet[loadRow]{
		ID: "calculator-loads", Title: k.T("Cargas", "Loads"), Columns: columns, Rows: rows,
		New: func([]loadRow) loadRow { return loadRow{} },
		Set: func(rows []loadRow) {
			k.edit(func(t *model.TrialSection) {
				t.Loads = nil
				for _, row := range rows {
					t.Loads = append(t.Loads, row.TrialLoad)
				}
			})
		},
		Tone: func(i int) tone.Tone {
			switch {
			case !isChecked(i) || len(t.Loads[i].Checks) == 0:
				return ""
			case t.Loads[i].Checks.Passes():
				return tone.Pass
			}
			return tone.Fail
		},
	})
}

// readLoadName refuses a number: rows pasted without their names would have every force in the wrong column.
func (k *calculator) readLoadName(text string) (edit func(*loadRow), refusal string) {
	if _, isNumber := model.ParseNumber(text); isNumber {
		return nil, k.T("Aquí va un nombre, como C1. Si sus filas no lo tienen, agregue una fila y péguelas en Pu.",
			"A name goes here, such as C1. If your rows have none, add a row and paste them into Pu.")
	}
	return func(r *loadRow) { r.Name = strings.TrimSpace(text) }, ""
}

func (k *calculator) working(t rebar.Trial) g.Node {
	if len(t.Loads) == 0 {
		return checklist.All(k.Context, t.Checks)
	}
	row := t.Governing()
	rows := ui.Choice[int]{ID: "calculator-row", Label: k.T("Carga desarrollada", "Load worked out"), Set: func(row int) { k.row = row },
		Options: []ui.Option[int]{ui.Opt(0, k.Tf("La que rige. %s", "The worst. %s", t.LoadName(k.Locale, row)))}}
	if k.row > 0 && k.row <= len(t.Loads) {
		rows.Value, row = k.row, k.row-1
	}
	for i := range t.Loads {
		rows.Options = append(rows.Options, ui.Opt(i+1, t.LoadName(k.Locale, i)))
	}
	return g.Group{
		ui.Row(ui.BareSelect(k.Context, rows), k.Button(ui.Button{ID: "calculator-flip", Label: k.T("Cambiar el signo de Pu", "Change the sign of Pu"),
			Hint: k.T("Para filas que traen la compresión negativa, como las de ETABS.", "For rows with compression negative, as ETABS gives them."),
			Do: func() {
				k.edit(func(t *model.TrialSection) {
					for i := range t.Loads {
						t.Loads[i].P = 0 - t.Loads[i].P
					}
				})
			}}),
			k.Button(ui.Button{ID: "calculator-clear", Label: k.T("Borrar las cargas", "Delete the loads"),
				Do: func() { k.edit(func(t *model.TrialSection) { t.Loads = nil }) }})),
		checklist.All(k.Context, slices.Concat(t.Loads[row].Checks, t.Checks)),
	}
}

// toDigits rounds a value to a count of decimals.
func toDigits(value float64, decimals int) float64 {
	return math.Round(value*math.Pow10(decimals))/math.Pow10(decimals) + 0 // not −0
}
