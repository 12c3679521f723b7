package study_test

import (
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
)

func TestAScenarioSaysWhatElseItChangesOfTheSite(t *testing.T) {
	type changes = []model.Scenario
	to2018, intermediate := model.Scenario{Edition: model.Edition2018}, model.Site{Zone: 4, Soil: model.S3}
	for name, c := range map[string]struct {
		site    model.Site
		changes changes
		want    []model.Kind
	}{
		"an edition":            {intermediate, changes{to2018}, []model.Kind{"e030.soilRenamed", "e030.groundChanged"}},
		"there and back":        {intermediate, changes{to2018, {Edition: model.Edition2026}}, nil},
		"a soil, then edition":  {intermediate, changes{{Soil: model.S2}, to2018}, []model.Kind{study.SoilTranslated, "e030.groundChanged"}},
		"an edition, then soil": {intermediate, changes{to2018, {Soil: model.S3}}, []model.Kind{"scenario.soilReread", "e030.groundChanged"}},
		"both at once":          {intermediate, changes{{Edition: model.Edition2018, Soil: model.S3}}, nil},
		"a soil without Ts": {model.Site{Zone: 4, Soil: model.S1, Ts: 0.3}, changes{{Vs30: 600}},
			[]model.Kind{"scenario.periodDropped", "e030.groundChanged"}},
		"a zone without the study": {model.Site{Zone: 3, Soil: model.S1, Study: &model.SiteStudy{S: 1.5, TP: 1, TL: 2}}, changes{{Zone: 4}},
			[]model.Kind{"scenario.studyDropped", "e030.groundChanged"}},
		"a zone under Lima's": {model.Site{Zone: 4, Soil: model.S1, Location: model.Location{Department: "Lima", Province: "Lima"}},
			changes{{Zone: 2}}, []model.Kind{"scenario.placeDropped"}},
	} {
		p := model.New("")
		p.Site, p.E030.Category = c.site, model.CategoryB
		_, problems := study.Apply(p, c.changes...)
		var got []model.Kind
		for _, problem := range problems {
			got = append(got, problem.Kind)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: %v, want %v", name, got, c.want)
		}
	}
}

func TestAnAssumedSiteStaysSoInAnotherEdition(t *testing.T) {
	p := gridFrame(1, []float64{0, 5}, []float64{0, 5})
	p.Site, p.E030, p.Imported = model.AssumedSite(), model.E030{Category: model.CategoryC}, []model.Remark{{Kind: model.SiteAssumed}}
	if study.ChangeEdition(p, model.Edition2018); !p.Validate().Has(model.SiteAssumed) {
		t.Error("the remark lapsed")
	}
}
