package wording

import (
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func TestEverySiteCheckIsWordedInFull(t *testing.T) {
	huaral := model.Location{Department: "Lima", Province: "Huaral"}
	unlisted, succha := huaral, model.Location{Department: "Áncash", Province: "Aija", District: "Succha"}
	unlisted.District = "New"
	for name, site := range map[string]model.Site{
		"a province":     {Zone: 3, Soil: model.S3, Location: huaral},
		"a new district": {Zone: 3, Soil: model.S2, Location: unlisted},
		"a fast Vs30":    {Zone: 3, Vs30: 500, Layers: []model.SoilLayer{{Thickness: 30, Vs: 300}}, Location: succha},
		"a crust":        {Zone: 2, Layers: []model.SoilLayer{{Thickness: 2, N60: 60}, {Thickness: 28, Vs: 150}}},
		"exceptional":    {Zone: 2, Soil: model.S5, Vs30: 600, Study: &model.SiteStudy{S: 2, TP: 1, TL: 2}},
		"a measured Ts":  {Zone: 4, Soil: model.S1},
	} {
		p := fixture.Building("frame-3")
		p.Site, p.E030, p.Measurements = site, model.E030{Category: model.CategoryB}, []model.Measurement{{Ts: 0.5}}
		for _, year := range []model.Edition{model.Edition2026, model.Edition2018, model.Edition2026} {
			p.Site.Former = nil
			study.ChangeEdition(p, year)
			requireWording(t, name+", "+string(year), p)
		}
	}
}

func TestASCEDeclarationsAreWordedInFull(t *testing.T) {
	for name, code := range map[string]model.ASCE7{
		"a flag":  {Ss: 1.5, S1: 0.6, SiteClass: "D", SiteStudy: true, Risk: "II"},
		"a study": {SDS: 0.5, SD1: 0.5, Ss: 1.5, S1: 0.6, SiteClass: "E", System: model.XY[model.ASCESystem]{X: model.DualSpecialWalls}},
		"typed":   {SDS: 0.5, SD1: 0.5, Ss: 1.5, SiteClass: "C", Redundant: true},
	} {
		p := fixture.Fault("asce-bearing-walls")
		p.ASCE7, p.E030.Category, p.E030.Reason, p.Site.Vs30 = &code, model.CategoryB, name, 250
		p.Spectrum = &model.Spectrum{Periods: []float64{0, 5}, Sa: []float64{0.3, 0.1}}
		requireWording(t, name, p)
	}
}

func TestAChangeOfEditionIsToldWithItsFigures(t *testing.T) {
	p := model.New("")
	p.Site, p.E030.Category = model.Site{Zone: 4, Soil: model.S3}, model.CategoryC
	study.ChangeEdition(p, model.Edition2018)
	notes, _ := study.EditionChange(p)
	told := strings.ReplaceAll(Error(i18n.Locale{Lang: i18n.English}, notes), "\u00a0", " ")
	for _, want := range []string{"S3 of the 2026 edition is S2", "from S = 1.20, TP = 0.90 s, TL = 1.60 s to S = 1.05, TP = 0.60 s, TL = 2.00 s", "87.5"} {
		if !strings.Contains(told, want) {
			t.Errorf("%q lacks %q", told, want)
		}
	}
}
