package e030

import (
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

func onSite(year model.Edition, category model.Category, site model.Site) *model.Project {
	p := model.New("test")
	p.Site, p.E030 = site, model.E030{Edition: year, Category: category}
	return p
}

func siteOf(t *testing.T, year model.Edition, category model.Category, site model.Site) Site {
	t.Helper()
	s, err := SiteOf(onSite(year, category, site))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// The published study of a university block in Chota.
func TestChotaSpectrumAndBaseShear(t *testing.T) {
	listed := expect.Listed(t, expect.Standards, "Published study, Chota")
	site := siteOf(t, model.Edition2018, model.CategoryA2, model.Site{Zone: 2, Soil: model.S3})
	for period, want := range map[float64]float64{0: 0.1875, 1: 0.1875, 1.5: 0.125, 2: 0.075, 5: 0.012} {
		listed.Absolute("E.030: design spectrum, g", site.Elastic(period)/7, want, 1e-12)
	}
	expect.Absolute(t, "Sa/g with walls", site.Elastic(0.5)/6, 0.21875, 1e-12)
	coefficient, _ := site.StaticCoefficient(0.498, 7)
	listed.Absolute("E.030: static base shear, tonf", coefficient*(553.204+517.943+502.960+511.108+402.001), 466.35, 0.005)
	expect.Absolute(t, "k", HeightExponent(0.498), 1, 0)
}

// The published studies of ten storeys in Cajamarca, and of six with two basements.
func TestPublishedStaticShears(t *testing.T) {
	site := siteOf(t, model.Edition2018, model.CategoryC, model.Site{Zone: 3, Soil: model.S3})
	coefficient, _ := site.StaticCoefficient(0.638, 8)
	expect.Absolute(t, "coefficient", coefficient, 0.13125, 1e-12)
	expect.Absolute(t, "k", HeightExponent(0.638), 1.069, 1e-12)
	expect.Absolute(t, "V", coefficient*6368.906, 835.92, 0.005)

	site = siteOf(t, model.Edition2018, model.CategoryC, model.Site{Zone: 4, Soil: model.S2})
	walls := Assumptions{System: model.XY[model.System]{X: model.RCWalls}, Ia: 1, Ip: 1}
	factors := FactorsOf(model.E030{Edition: model.Edition2018}, walls, model.X)
	coefficient, _ = site.StaticCoefficient(0.4, factors.R)
	expect.Absolute(t, "V", coefficient*5157.7, 1015.4, 0.05)
	expect.Listed(t, expect.Standards, "Published study with two basements").Absolute("E.030: scale to the minimum shear", factors.MinimumShear*coefficient*5157.7/786.7, 1.033, 5e-4)
}

func TestFloorOnCOverRSparesDrifts(t *testing.T) {
	site := siteOf(t, model.Edition2018, model.CategoryC, model.Site{Zone: 4, Soil: model.S1})
	forces, drifts := site.StaticCoefficient(3, 8)
	expect.Absolute(t, "for forces", forces, 0.45*0.11, 1e-12)
	expect.Absolute(t, "for drifts", drifts, 0.45*2.5*0.4*2.5/9/8, 1e-12)
	expect.Absolute(t, "k", HeightExponent(3), 2, 0)
}

func TestRampBelongsTo2026SpectrumAlone(t *testing.T) {
	old := siteOf(t, model.Edition2018, model.CategoryC, model.Site{Zone: 4, Soil: model.S1})
	current := siteOf(t, "", model.CategoryC, model.Site{Zone: 4, Soil: model.S1})
	expect.Absolute(t, "C of 2018", old.Amplification(0.04), 2.5, 0)
	expect.Absolute(t, "C of 2026", current.Amplification(0.04), 1.75, 1e-12)
	expect.Absolute(t, "static C of 2026", current.StaticAmplification(0.04), 2.5, 0)
	expect.Absolute(t, "vertical Sa of 2018", old.Vertical(0.04), 0.3*1.75, 1e-12)
}

func TestFactorsByEdition(t *testing.T) {
	thin := Assumptions{System: model.XY[model.System]{X: model.RCLimitedWalls}, Ia: 0.75, Ip: 1}
	old, current := FactorsOf(model.E030{Edition: model.Edition2018}, thin, model.X), FactorsOf(model.E030{}, thin, model.X)
	expect.Absolute(t, "R of 2018", old.R, 3, 0)
	expect.Absolute(t, "R of 2026", current.R, 2.625, 0)
	expect.Absolute(t, "limit of 2018", old.DriftLimit, 0.005, 0)
	expect.Absolute(t, "limit of 2026", current.DriftLimit, 0.004, 0)
	expect.Absolute(t, "inelastic factor", old.Inelastic, 2.55, 1e-12)
	expect.Absolute(t, "minimum shear", old.MinimumShear, 0.9, 0)
	for _, system := range model.Systems() {
		if BasicReduction(model.Edition2026, system) == 0 {
			t.Errorf("%s has no R0", system)
		}
	}
}

func TestGroundOf2026(t *testing.T) {
	for _, c := range []struct {
		site model.Site
		soil model.Soil
		want Ground
	}{
		{model.Site{Zone: 4, Vs30: 450}, model.S2, Ground{1.05, 0.5, 2.25}},
		{model.Site{Zone: 3, Vs30: 300}, model.S3, Ground{1.15 + 0.05/3, 0.7, 2 - 0.4/3}},
		{model.Site{Zone: 2, Vs30: 350}, model.S2, Ground{1.3, 0.6, 2}},
		{model.Site{Zone: 1, Vs30: 199}, model.S4, Ground{2.4, 1.2, 1.6}},
		{model.Site{Zone: 4, Vs30: 800}, model.S0, Ground{0.8, 0.3, 3}},
		{model.Site{Zone: 4, Soil: model.S2}, model.S2, Ground{1.1, 0.6, 2}},
		{model.Site{Zone: 1, Soil: model.S3}, model.S3, Ground{1.6, 0.9, 1.6}},
		{model.Site{Zone: 4, Soil: model.S3, Vs30: 600}, model.S3, Ground{1.2, 0.9, 1.6}},
		{model.Site{Zone: 4, Soil: model.S1, Vs30: 450}, model.S2, Ground{1.05, 0.5, 2.25}},
	} {
		got := siteOf(t, model.Edition2026, model.CategoryC, c.site)
		if got.Soil != c.soil {
			t.Errorf("%+v is %s, want %s", c.site, got.Soil, c.soil)
		}
		expect.Absolute(t, "S", got.S, c.want.S, 1e-12)
		expect.Absolute(t, "TP", got.TP, c.want.TP, 1e-12)
		expect.Absolute(t, "TL", got.TL, c.want.TL, 1e-12)
	}
}

func TestSoilFromLayers(t *testing.T) {
	published := []model.SoilLayer{{Thickness: 3, Vs: 240}, {Thickness: 7, Vs: 370}, {Thickness: 45, Vs: 450}, {Thickness: 9, Vs: 90}}
	expect.Listed(t, expect.Standards, "Published soil profile").Absolute("E.030: Vs30, m/s", Average(published).Vs, 395.4, 0.05)

	// N60 = 20/(10/30 + 10/60) = 40 over the sand; the clay's Su of 60 kPa is the worse.
	mixed := model.Site{Zone: 3, Layers: []model.SoilLayer{{Thickness: 10, N60: 30, Vs: 900}, {Thickness: 10, Su: 60}, {Thickness: 10, N60: 60}}}
	expect.Absolute(t, "N60", Average(mixed.Layers).N60, 40, 1e-9)
	for year, want := range map[model.Edition]model.Soil{model.Edition2018: model.S2, model.Edition2026: model.S3} {
		if got := siteOf(t, year, model.CategoryC, mixed); got.Soil != want || got.Classification.Basis != ByTests {
			t.Errorf("%s: %+v, want %s by tests", year, got.Classification, want)
		}
	}
}

func TestSitePeriodMovesTheProfile(t *testing.T) {
	// Vs30 = 450 has TP = 0.5 s, so the limit is 0.325 s.
	for ts, want := range map[float64]Ground{0.32: {1.05, 0.5, 2.25}, 0.33: {1.2, 0.9, 1.6}} {
		got := siteOf(t, model.Edition2026, model.CategoryB, model.Site{Zone: 4, Vs30: 450, Ts: ts})
		expect.Absolute(t, "S", got.S, want.S, 1e-12)
		expect.Absolute(t, "TP", got.TP, want.TP, 1e-12)
	}
	common := siteOf(t, model.Edition2026, model.CategoryC, model.Site{Zone: 4, Vs30: 450, Ts: 0.9})
	expect.Absolute(t, "TP of a common building", common.TP, 0.5, 1e-12)
}

func TestSitesThatNeedAStudy(t *testing.T) {
	for _, c := range []struct {
		year model.Edition
		site model.Site
		want model.Kind
	}{
		{model.Edition2018, model.Site{Zone: 2, Soil: model.S4}, ExceptionalSoil},
		{model.Edition2026, model.Site{Zone: 1, Soil: model.S5, Vs30: 400}, ExceptionalSoil},
		{model.Edition2026, model.Site{Zone: 4, Vs30: 180}, SoftSoilInZone4},
		{model.Edition2026, model.Site{Zone: 4, Soil: model.S3, Ts: 0.6}, PeriodAsksStudy},
	} {
		p := onSite(c.year, model.CategoryA2, c.site)
		if _, err := SiteOf(p); !model.ProblemsOf(err).Has(c.want) {
			t.Errorf("%+v: %v, want %s", c.site, err, c.want)
		}
		p.Site.Study = &model.SiteStudy{S: 1.5, TP: 1.3, TL: 1.8}
		if site, err := SiteOf(p); err != nil || site.Ground != (Ground{1.5, 1.3, 1.8}) || site.Tabulated.S == 0 {
			t.Errorf("%+v with a study: %+v, %v", c.site, site, err)
		}
	}
}

func TestChangeEditionNeverCarriesALabel(t *testing.T) {
	measured := onSite(model.Edition2018, model.CategoryC, model.Site{Zone: 3, Soil: model.S2, Vs30: 300})
	if asked := ChangeEdition(measured, model.Edition2026); asked != nil {
		t.Errorf("asked %v of a measured soil", asked)
	}
	if site, _ := SiteOf(measured); site.Soil != model.S3 {
		t.Errorf("300 m/s is %s in 2026, want S3", site.Soil)
	}
	labelled := onSite(model.Edition2018, model.CategoryC, model.Site{Zone: 4, Soil: model.S2,
		Location: model.Location{Department: "Ancash", Province: "Aija", District: "Succha"}})
	asked := ChangeEdition(labelled, model.Edition2026)
	if !slices.Equal(asked, []model.Soil{model.S3, model.S2, model.S4}) || labelled.Site.Soil != model.S3 || labelled.Site.Zone != 3 {
		t.Errorf("asked %v and left %+v", asked, labelled.Site)
	}
}
