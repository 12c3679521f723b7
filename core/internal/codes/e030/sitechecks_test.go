package e030

import (
	"reflect"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

// siteOutcome is what a site's checks of one rule mean for the verdict.
func siteOutcome(t *testing.T, p *model.Project, rule check.Rule) string {
	t.Helper()
	site, err := SiteOf(p)
	if err != nil {
		t.Fatal(err)
	}
	switch checks := site.Checks(p).Of(rule); {
	case len(checks) == 0:
		return "absent"
	case checks[0].Incomplete:
		return "incomplete"
	default:
		return string(checks[0].Status)
	}
}

func TestWhatASiteCanBreak(t *testing.T) {
	type layers = []model.SoilLayer
	study := func(s, tp, tl float64) *model.SiteStudy { return &model.SiteStudy{S: s, TP: tp, TL: tl} }
	in := func(zone int, where model.Location) model.Site {
		return model.Site{Zone: zone, Soil: model.S1, Location: where}
	}
	for name, c := range map[string]struct {
		site model.Site
		rule check.Rule
		want string
	}{
		"Surquillo in zone 3":       {in(3, place("Surquillo", "Lima", "Lima")), RuleZone, "fail"},
		"Surquillo in zone 4":       {in(4, place("Surquillo", "Lima", "Lima")), RuleZone, "absent"},
		"no place":                  {in(3, model.Location{}), RuleZone, "not-checked"},
		"a province of two zones":   {in(3, place("", "Huaral", "Lima")), RuleZone, "not-checked"},
		"a new district in 2":       {in(2, place("New", "Huaral", "Lima")), RuleZone, "fail"},
		"a new district in 3":       {in(3, place("New", "Huaral", "Lima")), RuleZone, "incomplete"},
		"a new district in 4":       {in(4, place("New", "Huaral", "Lima")), RuleZone, "info"},
		"a study with a low TP":     {model.Site{Zone: 3, Soil: model.S2, Study: study(1.15, 0.5, 2)}, RuleSiteStudy, "fail"},
		"S4 in zone 4, low S":       {model.Site{Zone: 4, Soil: model.S4, Study: study(1.1, 1.2, 1.6)}, RuleSiteStudy, "fail"},
		"S4 in zone 4, S3's TP":     {model.Site{Zone: 4, Soil: model.S4, Study: study(1.2, 0.9, 1.6)}, RuleSiteStudy, "fail"},
		"S4 in zone 4, table 5":     {model.Site{Zone: 4, Soil: model.S4, Study: study(1.2, 1.2, 1.6)}, RuleSiteStudy, "pass"},
		"S5 with a low study":       {model.Site{Zone: 3, Soil: model.S5, Study: study(1, 0.4, 2.5)}, RuleSiteStudy, "fail"},
		"S5 over a measured S1":     {model.Site{Zone: 3, Soil: model.S5, Vs30: 600, Study: study(1, 0.4, 2.5)}, RuleSiteStudy, "incomplete"},
		"no Ts":                     {model.Site{Zone: 4, Soil: model.S1}, RuleSitePeriod, "incomplete"},
		"no Ts, but a study":        {model.Site{Zone: 4, Soil: model.S1, Study: study(1, 0.4, 2.5)}, RuleSitePeriod, "not-checked"},
		"a short Ts":                {model.Site{Zone: 4, Soil: model.S1, Ts: 0.25}, RuleSitePeriod, "pass"},
		"Vs30 above the layers'":    {model.Site{Zone: 3, Vs30: 500, Layers: layers{{Thickness: 30, Vs: 400}}}, RuleLayers, "fail"},
		"Vs30 rounded":              {model.Site{Zone: 3, Vs30: 400, Layers: layers{{Thickness: 30, Vs: 399}}}, RuleLayers, "absent"},
		"Vs30 over 10 m of layers":  {model.Site{Zone: 3, Vs30: 500, Layers: layers{{Thickness: 10, Vs: 200}}}, RuleLayers, "absent"},
		"a crust over a slow layer": {model.Site{Zone: 3, Layers: layers{{Thickness: 2, N60: 60}, {Thickness: 28, Vs: 150}}}, RuleLayers, "fail"},
		"5 m of tests":              {model.Site{Zone: 3, Layers: layers{{Thickness: 5, N60: 60}}}, RuleSoil, "incomplete"},
		"5 m of tests, and a label": {model.Site{Zone: 3, Soil: model.S1, Layers: layers{{Thickness: 5, N60: 60}}}, RuleSoil, "warning"},
		"4 m of soft clay":          {model.Site{Zone: 3, Layers: layers{{Thickness: 4, Vs: 150, Su: 20}, {Thickness: 26, Vs: 400}}}, RuleSoil, "incomplete"},
	} {
		if got := siteOutcome(t, onSite(model.Edition2026, model.CategoryB, c.site), c.rule); got != c.want {
			t.Errorf("%s: %s is %s, want %s", name, c.rule, got, c.want)
		}
	}
}

// S1 has 0.65·TP = 0.26 s.
func TestTheLongestMeasuredPeriodGoverns(t *testing.T) {
	for typed, want := range map[float64]string{0: "fail", 0.2: "fail", 0.3: "warning"} {
		p := onSite(model.Edition2026, model.CategoryA2, model.Site{Zone: 4, Soil: model.S1, Ts: typed})
		p.Measurements = []model.Measurement{{Ts: 0.2}, {Ts: 0.3}}
		if got := siteOutcome(t, p, RuleSitePeriod); got != want {
			t.Errorf("Ts = %g: %s, want %s", typed, got, want)
		}
	}
}

func TestAStudysLongPlateauDoesNotLowerShortPeriods(t *testing.T) {
	site := siteOf(t, model.Edition2026, model.CategoryC, model.Site{Zone: 4, Soil: model.S1, Study: &model.SiteStudy{S: 1.25, TP: 10, TL: 10}})
	for period, want := range map[float64]float64{0: 1.25, 0.3: 2.5, 2: 1.25 * 2.5} {
		expect.Absolute(t, "C·S", site.Elastic(period)/0.45, want, 1e-12)
	}
}

func TestEveryChangeOfEditionIsToldAndCanBeUndone(t *testing.T) {
	for from, to := range map[model.Edition]model.Edition{model.Edition2018: model.Edition2026, model.Edition2026: model.Edition2018} {
		sites := []model.Site{{Zone: 3, Vs30: 300}, {Zone: 3, Soil: model.S1, Vs30: 300},
			{Zone: 4, Soil: model.S1, Location: place("Succha", "Aija", "Áncash")}}
		for _, soil := range Soils(from) {
			sites = append(sites, model.Site{Zone: 3, Soil: soil})
		}
		for _, site := range sites {
			p := onSite(from, model.CategoryC, site)
			ChangeEdition(p, to)
			if notes, _ := EditionChange(p); len(notes) == 0 {
				t.Errorf("%+v went to %s in silence", site, to)
			}
			if asked := ChangeEdition(p, from); asked != nil || !reflect.DeepEqual(p.Site, site) {
				t.Errorf("%+v came back from %s as %+v", site, to, p.Site)
			}
		}
	}
}

func TestAChangeOfEditionReachesTheChecks(t *testing.T) {
	p := onSite(model.Edition2026, model.CategoryC, model.Site{Zone: 4, Soil: model.S3})
	ChangeEdition(p, model.Edition2018)
	notes, _ := EditionChange(p)
	if got := siteOutcome(t, p, RuleEdition); got != "warning" || !notes.Has(SoilRenamed) || !notes.Has(GroundChanged) {
		t.Fatalf("S3 became %s with %s and %v", p.Site.Soil, got, notes)
	}
	expect.Absolute(t, "on the plateau", notes[1].Args[2].Number, 1.05/1.2, 1e-12)
	expect.Absolute(t, "past it", notes[1].Args[3].Number, 1.05*0.6/(1.2*0.9), 1e-12)

	p.Site.Former = nil
	ChangeEdition(p, model.Edition2026)
	if got := siteOutcome(t, p, RuleEdition); got != "incomplete" {
		t.Errorf("S2 of 2018, which may be S4, is %s", got)
	}
	p.Site.Soil = model.S2
	if got := siteOutcome(t, p, RuleEdition); got != "absent" {
		t.Errorf("a label of the user's own is %s", got)
	}
}
