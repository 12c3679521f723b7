package pushover

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/performance"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/scene"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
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
	if slices.ContainsFunc(Findings(i18n.Locale{}, r, e), func(f Finding) bool { return f.Tone == tone.Fail }) {
		fails = 1
	}
	return []int{fails, int(e.Level), e.ShearFailures, int(100 * e.Performance.Roof / r.Fit.Ultimate.Roof)}
}

// Report writes what the page shows of each push, under the design earthquake: in full for the [Governing] ones.
func Report(d *document.Document, p *model.Project, pushes []*performance.Result) {
	const mostListed = 12
	l, governing := d.Locale, Governing(pushes)
	d.Add(document.Body, l.T("Análisis estático no lineal: ", "Nonlinear static analysis: ")+Choices(l, p)+".",
		l.T("Se empujó en los dos sentidos de cada eje. Se detalla el más desfavorable, que es el del resumen.",
			"Each axis was pushed in both senses. The worse is given in detail, and is the one in the summary."))
	for _, r := range pushes {
		e := r.Under(performance.Design)
		named := func(t table.Table) table.Table {
			t.Title += ", " + wording.Sense(r.Sense)
			return t
		}
		d.Section(l.Tf("Empuje en %s", "Push along %s", wording.Sense(r.Sense)))
		for _, finding := range Findings(l, r, e) {
			d.Toned(document.Body, finding.Tone, finding.Text)
		}
		d.Chart(Capacity(l, r))
		stats, ending := KeyFigures(l, r)
		var facts []string
		for _, stat := range stats {
			facts = append(facts, stat.Label, stat.Value)
		}
		d.Facts(facts...)
		d.Add(document.Body, ending)
		d.Problems(r.Problems)
		d.Table(named(PerformancePoints(l, r)))
		d.Data(named(Steps(l, r)))
		if !slices.Contains(governing, r) {
			continue
		}
		d.Charts(CapacitySpectrum(l, r, e), PerformanceDrifts(l, p, r))
		d.Table(named(RoofDisplacements(l, r)), named(TargetDisplacements(l, r)))
		d.Figure(l.Tf("Rótulas en el paso %d", "Hinges at step %d", e.Step), 400, scene.Still(l, HingeScene(l, p, r, e.Step)))
		d.Excerpt(named(ShearFailures(l, r)), mostListed)
		d.Excerpt(named(YieldedHinges(l, r, e.Step)), mostListed)
	}
	d.Section(AssumedTitle(l))
	d.Add(document.Bullet, wording.PushoverAssumptions(l)...)
	d.Add(document.Remark, HingeKey(l))
}
