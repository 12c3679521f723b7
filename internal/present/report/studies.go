package report

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/hazard"
	"github.com/deriva-sismo/deriva/core/study/verdict"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
	"github.com/deriva-sismo/deriva/internal/present/topic/measurements"
	"github.com/deriva-sismo/deriva/internal/present/topic/memberforces"
	"github.com/deriva-sismo/deriva/internal/present/topic/pushover"
	"github.com/deriva-sismo/deriva/internal/present/topic/sitehazard"
	"github.com/deriva-sismo/deriva/internal/present/topic/soil"
	"github.com/deriva-sismo/deriva/internal/present/topic/timehistory"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

func (w writer) forces() { memberforces.Report(w.Document, w.Project, w.Forces) }

func (w writer) vibration() { measurements.Report(w.Document, w.Project, w.Linear, w.Measured) }

func (w writer) soil() { soil.Report(w.Document, w.Project, w.Linear) }

func (w writer) history() { timehistory.Report(w.Document, w.Project, w.Suite, w.History) }

func (w writer) pushover() { pushover.Report(w.Document, w.Project, w.Pushes) }

func (w writer) hazard() {
	s, _ := hazard.From(w.Project, w.Observations) // it succeeded when it was gathered
	w.Add(document.Body, sitehazard.Basis(w.Locale, s))
	if w.Project.Spectrum == nil {
		w.Add(document.Body, w.T("El veredicto de esta memoria usa el espectro de la norma, no este.", "This report's verdict uses the code's spectrum, not this one."))
	}
	if len(s.Below()) > 0 {
		w.Toned(document.Body, tone.Warn, sitehazard.Shortfall(w.Locale, s))
	}
	w.Problems(s.Problems)
	w.Chart(sitehazard.SpectraChart(w.Locale, s))
	w.Table(sitehazard.SpectraTable(w.Locale, s))
	w.Data(sitehazard.RegressionTable(w.Locale, s))
}

func (w writer) comparison() {
	l := w.Locale
	for _, compared := range w.Compared {
		if scenario := w.Project.Scenario(compared.Name); scenario != nil {
			w.Add(document.Bullet, document.Joined(": ", scenario.Name, comparison.Describe(l, *scenario)))
		}
	}
	var c comparison.Comparison
	var verdicts []*verdict.Verdict
	for _, scenario := range w.Compared {
		if scenario.Result == nil {
			w.Toned(document.Body, tone.Fail, w.Tf("«%s» no tiene resultado. %s", "“%s” has no result. %s", comparison.Name(l, scenario.Name), wording.Error(l, scenario.Problems.Err())))
			continue
		}
		c.Entries, verdicts = append(c.Entries, scenario.Entry), append(verdicts, scenario.Verdict)
		// What a scenario shares with the analysed project is in the last chapter.
		for _, problem := range slices.Concat(scenario.Problems, scenario.Result.Problems) {
			if !w.Linear.Problems.Has(problem.Kind) {
				problem.Place = model.Place{Part: model.PartScenario, Name: comparison.Name(l, scenario.Name)}
				w.Problems(model.Problems{problem})
			}
		}
	}
	if len(c.Entries) == 0 {
		return
	}
	w.Add(document.Body, w.Tf("Δ es la diferencia respecto de «%s».", "Δ is the difference from “%s”.", comparison.Name(l, c.Entries[0].Name)))
	w.Table(c.Verdicts(l, verdicts), c.Figures(l), c.Parameters(l))
	if slices.ContainsFunc(c.Entries, func(e comparison.Entry) bool { return e.Steel != nil }) {
		w.Table(c.Steel(l)...)
		w.Add(document.Remark, comparison.SteelNote(l))
	}
	w.Charts(c.Spectra(l, model.X), c.Spectra(l, model.Y))
	modes := c.Modes(l)
	w.Table(modes[0])
	w.Data(modes[1:]...)
	for i, profile := range []comparison.Profile{comparison.Drifts, comparison.Shears, comparison.Displacements, comparison.Moments} {
		x, y := comparison.Reading{Profile: profile, Direction: model.X}, comparison.Reading{Profile: profile, Direction: model.Y}
		if i < 2 {
			w.Charts(c.ProfileChart(l, x), c.ProfileChart(l, y))
			w.Table(c.ProfileTable(l, x), c.ProfileTable(l, y))
		} else {
			w.Data(c.ProfileTable(l, x), c.ProfileTable(l, y))
		}
	}
}

func (w writer) sweep() {
	const mostListed = 40
	s := comparison.Sweep{Parameters: w.Project.Sweep.Parameters, Variants: w.Variants}
	w.Add(document.Body, w.Tf("Variantes del proyecto base: %d.", "Variants of the base project: %d.", len(s.Variants)), comparison.SweepNote(w.Locale))
	for _, metric := range comparison.Metrics {
		if metric.ID == "period" || metric.ID == "usage" {
			w.Chart(s.Chart(w.Locale, metric, 0))
		}
	}
	w.Excerpt(s.Table(w.Locale, comparison.Metrics[0]), mostListed)
	if slices.ContainsFunc(s.Variants, func(v study.Variant) bool { return v.Digest != nil && v.Summary.Departs() }) {
		w.Add(document.Remark, w.T("* Con secciones agrietadas o con un espectro propio: no es el veredicto de la norma.",
			"* With cracked sections or a custom spectrum: this is not the code's verdict."))
	}
}
