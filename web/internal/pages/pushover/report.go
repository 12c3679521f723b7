package pushover

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/performance"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/document"
	"github.com/deriva-sismo/deriva/web/internal/figures"
	"github.com/deriva-sismo/deriva/web/internal/scene"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Governing returns, for each axis, the push that fares worse in the design earthquake.
func Governing(pushes []*performance.Result) (worst []*performance.Result) {
	for _, r := range pushes {
		i := slices.IndexFunc(worst, func(other *performance.Result) bool { return other.Sense.Direction() == r.Sense.Direction() })
		if i < 0 {
			worst = append(worst, r)
		} else if slices.Compare(severity(r), severity(worst[i])) > 0 {
			worst[i] = r
		}
	}
	return worst
}

// severity ranks a push: by whether it fails, its level, its failures in shear, and the percentage of its capacity that is used.
func severity(r *performance.Result) []int {
	e, fails := r.Under(performance.Design), 0
	if slices.ContainsFunc(Findings(i18n.Locale{}, r, e), func(f Finding) bool { return f.Tone == ui.Fail }) {
		fails = 1
	}
	return []int{fails, int(e.Level), e.ShearFailures, int(100 * e.Performance.Roof / r.Fit.Ultimate.Roof)}
}

// Report writes what the page shows of each push, under the design earthquake: in full for the [Governing] ones.
func Report(d *document.Document, p *model.Project, pushes []*performance.Result) {
	const mostListed = 12
	l, governing := d.Locale, Governing(pushes)
	d.Add(document.Body, l.T("Análisis estático no lineal: ", "Nonlinear static analysis: ")+choices(l, p)+".",
		l.T("Se empujó en los dos sentidos de cada eje. Se detalla el más desfavorable, que es el del resumen.",
			"Each axis was pushed in both senses. The worse is given in detail, and is the one in the summary."))
	for _, r := range pushes {
		e := r.Under(performance.Design)
		named := func(t ui.Table) ui.Table {
			t.Title += ", " + wording.Sense(r.Sense)
			return t
		}
		d.Section(l.Tf("Empuje en %s", "Push along %s", wording.Sense(r.Sense)))
		for _, finding := range Findings(l, r, e) {
			d.Toned(document.Body, finding.Tone, finding.Text)
		}
		d.Chart(figures.Capacity(l, r))
		stats, ending := capacity(l, r)
		var facts []string
		for _, stat := range stats {
			facts = append(facts, stat.Label, stat.Value)
		}
		d.Facts(facts...)
		d.Add(document.Body, ending)
		d.Problems(r.Problems)
		d.Table(named(figures.PerformancePoints(l, r)))
		d.Data(named(figures.PushoverSteps(l, r)))
		if !slices.Contains(governing, r) {
			continue
		}
		d.Charts(figures.CapacitySpectrum(l, r, e), figures.PerformanceDrifts(l, p, r))
		d.Table(named(figures.RoofDisplacements(l, r)), named(figures.TargetDisplacements(l, r)))
		d.Figure(l.Tf("Rótulas en el paso %d", "Hinges at step %d", e.Step), 400, scene.Still(l, building(l, p, r, e.Step)))
		d.Excerpt(named(figures.ShearFailures(l, r)), mostListed)
		d.Excerpt(named(figures.YieldedHinges(l, r, e.Step)), mostListed)
	}
	d.Section(assumedTitle(l))
	d.Add(document.Bullet, wording.PushoverAssumptions(l)...)
	d.Add(document.Remark, hingeKey(l))
}
