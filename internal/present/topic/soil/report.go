package soil

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

// Report writes what the page shows of a result on a flexible base. Of many footings, it works out the most loaded.
func Report(d *document.Document, p *model.Project, result *study.Result) {
	base, chosen := result.Foundation, MostLoaded(result.Foundation)
	d.Add(document.Body, d.Tf("Salvo donde se diga otra cosa, los resultados de esta memoria son los del edificio sobre esta base flexible. Modelo del suelo: %s.",
		"Unless said otherwise, the results in this report are those of the building on this flexible base. Model of the soil: %s.", d.Say(ModelNames[base.Soil.Model])))
	d.Section(d.T("Cimentación y resortes", "Foundation and springs"))
	d.Figure(d.Pair(PlanTitle(d.Locale), SketchTitle(d.Locale, base, chosen)), 300,
		&PlanDrawing{Locale: d.Locale, Project: p, Bodies: base.Bodies, Chosen: chosen}, SectionDrawing(d.Locale, base.Bodies[chosen], base.Embedment))
	springs, units := SpringsTable(d.Locale, base, chosen)
	d.Table(springs)
	d.Add(document.Remark, units)
	if base.Kind == model.Footings {
		d.Table(FootingsTable(d.Locale, base, chosen))
	}
	if base.Soil.Model != model.Given {
		d.Section(CalculationTitle(d.Locale, base, chosen))
		WorkOut(d, base, chosen)
	}
	d.Section(d.T("Efecto en el edificio", "Effect on the building"))
	modes, damping := PeriodsTable(d.Locale, base)
	d.Table(modes)
	d.Add(document.Remark, damping)
	d.Chart(DriftChart(d.Locale, result))
	d.Table(DriftTable(d.Locale, result))
}

// MostLoaded returns the index of the mat, or of the footing that carries the most.
func MostLoaded(base *study.Foundation) (chosen int) {
	for i := range base.Bodies {
		if base.Bodies[i].Load > base.Bodies[chosen].Load {
			chosen = i
		}
	}
	return chosen
}

// WorkOut writes the formulas of one body's springs, with their numbers.
func WorkOut(d *document.Document, base *study.Foundation, chosen int) {
	if base.Soil.Model == model.Barkan {
		d.Toned(document.Body, tone.Warn, Unconfirmed(d.Locale))
	}
	for _, part := range Calculation(d.Locale, base, chosen) {
		d.Topic(part.Title)
		for _, l := range part.Lines {
			d.Add(document.Formula, l.Meaning+": "+document.Joined(" = ", l.Symbol, l.Formula, l.Numbers, l.Value+" "+l.Unit))
		}
	}
}
