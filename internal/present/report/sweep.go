package report

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
)

func (g *gatherer) sweep() error {
	choices, err := study.Choices(g.base)
	for i, choice := range choices {
		g.progress(float64(i) / float64(len(choices)))
		g.Variants = append(g.Variants, g.session.Variant(g.base, choice))
	}
	return err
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
