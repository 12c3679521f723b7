package report

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
)

func TestUnscaledForcesReachTheReportButNotItsVerdictOrItsDesignForces(t *testing.T) {
	p := fixture.Building("frame-3")
	p.Records, p.Spectrum = nil, &model.Spectrum{Periods: []float64{0, 10}, Sa: []float64{0.3, 0.3}, U: 1, R: 1}
	p.Scenarios, p.Report.Without = []model.Scenario{{Name: "Norma", CodeSpectrum: true}}, []model.Chapter{model.ComparisonChapter}
	gather := func() *Results { return fixture.Must(Gather(new(study.Session), p, "", func(float64) {})) }
	plain := gather()
	p.Chosen, p.Report.Against = []model.ChosenMember{p.Choose(0, model.PartColumn, 0)}, "Norma"
	p.ForceComparison = model.ForceComparison{Columns: model.ByScenario, Unscaled: true}
	chosen := gather()
	if !reflect.DeepEqual(plain.Verdict, chosen.Verdict) || !reflect.DeepEqual(plain.Forces, chosen.Forces) {
		t.Error("the switch changes the verdict or the design forces")
	}
	tables := Compose(i18n.Locale{Units: p.Units}, p.Report, chosen).Tables()
	i := slices.IndexFunc(tables, func(t table.Table) bool { return strings.Contains(t.Title, "no usar para diseñar") })
	if i < 0 || tables[i].Columns[2].Title != "Norma" {
		t.Error("the report lacks the unscaled table, against the chosen scenario")
	}
}
