package report

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/rebar"
)

func calculatorChapter() Chapter {
	return Chapter{ID: model.CalculatorChapter, Title: i18n.Text{ES: "Verificación de secciones", EN: "Checks of sections"},
		Needs:    i18n.Text{ES: "Necesita secciones, en Concreto → Calculadora.", EN: "Needs sections, under Concrete → Calculator."},
		Possible: func(p *model.Project) bool { return len(p.Calculator) > 0 },
		gather:   (*gatherer).calculator, write: writer.calculator}
}

func (g *gatherer) calculator() error {
	g.Calculations = design.Calculate(g.Project.Calculator)
	return nil
}

func (w writer) calculator() {
	l, trials := w.Locale, rebar.Trials(w.Project.Calculator, w.Calculations)
	w.Add(document.Body, rebar.TrialScope(l))
	w.Table(rebar.TrialTable(l, trials))
	for _, part := range designedParts {
		for _, plane := range []rebar.Plane{rebar.AlongH, rebar.AlongB} {
			if ch := rebar.Overlaid(l, trials, part, plane); len(ch.Series) > 0 {
				w.Chart(ch)
			}
		}
	}
	for _, t := range trials {
		w.Section(t.Name)
		text, colour := t.Outcome(l)
		w.Toned(document.Lead, colour, text)
		if w.Problems(t.Problems); len(t.Problems) == 0 {
			w.trial(t)
		}
	}
}

// trial works out the load that governs, and those that ask most in bending and in shear.
func (w writer) trial(t rebar.Trial) {
	l := w.Locale
	w.Figure(t.Name, 260, t.Drawing(l))
	w.Facts("f'c", l.Qty(t.Given.Fc, model.Stress), "fy", l.Qty(t.Given.Fy, model.Stress), l.T("Recubrimiento", "Cover"), l.Qty(t.Given.Cover, model.Size))
	w.Add(document.Body, t.Signs(l))
	w.Table(t.Table(l))
	w.Checks(t.Checks...)
	bending, shear := t.Ratios()
	worked := []int{t.Governing(),
		slices.IndexFunc(t.Loads, func(load design.CheckedLoad) bool { return bending > 0 && load.Bending == bending }),
		slices.IndexFunc(t.Loads, func(load design.CheckedLoad) bool { return shear > 0 && load.Shear == shear })}
	slices.Sort(worked)
	for _, i := range slices.Compact(worked) {
		if i >= 0 {
			w.Add(document.Lead, t.LoadName(l, i))
			w.Checks(t.Loads[i].Checks...)
		}
	}
}
