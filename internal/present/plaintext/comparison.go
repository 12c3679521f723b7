package plaintext

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/format/delimited"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
)

// ComparisonCSV returns the verdicts and the main results of some scenarios, with
// their differences from the one at an index, if that is not negative. The steel of those that have it follows.
func ComparisonCSV(l i18n.Locale, entries []comparison.Entry, reference int) string {
	compared := comparison.Comparison{Entries: entries, Reference: reference}
	rows := compared.Sheet(l)
	if slices.ContainsFunc(entries, func(e comparison.Entry) bool { return e.Steel != nil }) {
		for _, table := range compared.Steel(l) {
			rows = append(rows, table.Cells(l)[1:]...)
		}
	}
	return string(delimited.CSV(rows))
}

// SweepCSV returns a row for each variant of a project's sweep.
func SweepCSV(l i18n.Locale, p *model.Project, variants []study.Variant) string {
	return string(delimited.CSV(comparison.SweepOf(p, variants).Table(l, comparison.Metrics[0]).Cells(l)))
}

// ModesCSV returns the periods of some scenarios' modes, paired by shape with those of the one at an index.
func ModesCSV(l i18n.Locale, entries []comparison.Entry, reference int) string {
	return string(delimited.CSV(comparison.Comparison{Entries: entries, Reference: reference}.Modes(l)[0].Cells(l)))
}

// DifferencesCSV returns a sweep's table of differences for one metric.
func DifferencesCSV(l i18n.Locale, sweep comparison.Sweep, m comparison.Metric) string {
	return string(delimited.CSV(sweep.Differences(l, m).Cells(l)))
}

// SweepOptions names the option that a variant takes of each parameter.
func SweepOptions(l i18n.Locale, p *model.Project, choice study.Choice) (labels []string) {
	for i, parameter := range p.Sweep.Parameters {
		labels = append(labels, comparison.OptionLabel(l, parameter, choice[i]))
	}
	return labels
}
