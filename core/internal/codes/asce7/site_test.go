package asce7

import (
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

func project(code model.ASCE7, vs30 float64) *model.Project {
	return &model.Project{Site: model.Site{Zone: 4, Soil: model.S2, Vs30: vs30}, E030: model.E030{Edition: model.Edition2018, Category: model.CategoryC}, ASCE7: &code}
}

func siteOf(t *testing.T, code model.ASCE7, vs30 float64) Site {
	t.Helper()
	s, err := SiteOf(project(code, vs30))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// A published study of six storeys on walls.
func TestPublishedFigures(t *testing.T) {
	s := siteOf(t, model.ASCE7{Ss: 1.77, S1: 0.6, SiteClass: "D"}, 0)
	f := s.factors(model.OrdinaryWalls, approximatePeriod(18.6, false), 0.9, true)
	expect.Absolute(t, "SDS", s.SDS, 1.18, 5e-4)
	expect.Absolute(t, "SD1", s.SD1, 0.68, 5e-4)
	expect.Absolute(t, "Ta", f.Ta, 0.437, 5e-4)
	expect.Absolute(t, "Cs", f.Cs, 0.236, 5e-5)
	expect.Absolute(t, "V", f.Cs*5157.7, 1217.2, 0.05)
	expect.Absolute(t, "Ax", torsionalAmplification(0.225/0.182), 1.06, 0.005)
	if s.Category != "D" {
		t.Errorf("design category %s", s.Category)
	}
}

func TestEachBoundOnCs(t *testing.T) {
	strong, near1 := Site{SDS: 1, SD1: 0.6, TL: 4, Ie: 1.25}, Site{SDS: 1, SD1: 0.6, TL: 4, Ie: 1.25, S1: 0.8}
	excepted := Site{SDS: 1, SD1: 0.6, TL: 8, Ie: 1, Excepted: true}
	for name, c := range map[string]struct {
		site         Site
		period, r    float64
		cs, forDrift float64
		bound        Bound
	}{
		"plateau: 1/(8/1.25)":              {strong, 0.5, 8, 0.15625, 0.15625, Plateau},
		"descending: 0.6/(1.2·6.4)":        {strong, 1.2, 8, 0.078125, 0.078125, Descending},
		"past TL: 0.6·4/(4.2²·2.4)":        {strong, 4.2, 3, 0.056689, 0.056689, PastTL},
		"floor: 0.044·1·1.25":              {strong, 3, 8, 0.055, 0.03125, Floor},
		"floor: 0.01":                      {Site{SDS: 0.2, SD1: 0.08, TL: 8, Ie: 1}, 2, 8, 0.01, 0.005, Floor},
		"near a fault: 0.5·0.8/6.4":        {near1, 3, 8, 0.0625, 0.0625, NearFault},
		"11.4.8, at 1.5·Ts: 1/8":           {excepted, 0.9, 8, 0.125, 0.125, Plateau},
		"11.4.8, past it: 1.5·0.6/(1.2·8)": {excepted, 1.2, 8, 0.09375, 0.09375, Descending},
	} {
		cs, bound := c.site.coefficient(c.period, c.r)
		expect.Absolute(t, name, cs, c.cs, 1e-6)
		expect.Absolute(t, name+", for drifts", c.site.driftCoefficient(c.period, c.r), c.forDrift, 1e-6)
		if bound != c.bound {
			t.Errorf("%s: %s governs", name, bound)
		}
	}
}

func TestThePeriodIsCappedAtCuTa(t *testing.T) {
	f := Site{SDS: 0.4, SD1: 0.25, TL: 8, Ie: 1}.factors(model.SpecialFrame, approximatePeriod(30, true), 2, false)
	expect.Absolute(t, "Ta = 0.0466·30^0.9", f.Ta, 0.99494, 1e-5)
	expect.Absolute(t, "T = 1.45·Ta", f.Period, 1.44266, 1e-5)
	expect.Absolute(t, "k", heightExponent(1.5), 1.5, 1e-12)
}

func TestSiteCoefficients(t *testing.T) {
	for name, c := range map[string]struct {
		code         model.ASCE7
		vs30, fa, fv float64
	}{
		"between columns":    {model.ASCE7{Ss: 0.6, S1: 0.25}, 250, 1.32, 2.1},
		"C by velocity":      {model.ASCE7{Ss: 2, S1: 0.55}, 400, 1.2, 1.45},
		"D by default":       {model.ASCE7{Ss: 1.5, S1: 0.05}, 0, 1.2, 2.4},
		"B, measured":        {model.ASCE7{Ss: 1, S1: 0.3}, 900, 0.9, 0.8},
		"B, unmeasured":      {model.ASCE7{Ss: 1, S1: 0.3, SiteClass: "B"}, 0, 1, 1},
		"A, unmeasured":      {model.ASCE7{Ss: 1, S1: 0.3, SiteClass: "A"}, 0, 1, 1},
		"E, at its last row": {model.ASCE7{Ss: 0.75, S1: 0.1}, 150, 1.3, 4.2},
	} {
		s := siteOf(t, c.code, c.vs30)
		expect.Absolute(t, name+": Fa", s.Fa, c.fa, 1e-12)
		expect.Absolute(t, name+": Fv", s.Fv, c.fv, 1e-12)
	}
	for _, code := range []model.ASCE7{{Ss: 0.8, S1: 0.1, SiteClass: "E"}, {Ss: 0.5, S1: 0.15, SiteClass: "E"}, {Ss: 0.2, S1: 0.05, SiteClass: "F"}} {
		if _, err := SiteOf(project(code, 0)); !model.ProblemsOf(err).Has(NeedsSiteStudy) {
			t.Errorf("%+v: got %v", code, err)
		}
	}
}

// Ss = 1.5 and S1 = 0.6 on class D give SDS = 1 and SD1 = 0.68.
func TestTheExceptionOfClassDRaisesTheModalSpectrum(t *testing.T) {
	code := model.ASCE7{Ss: 1.5, S1: 0.6, SiteClass: "D"}
	for period, want := range map[float64]float64{0: 0.4, 0.5: 1, 1.02: 1, 2: 0.51, 10: 1.02 * 8 / 100} {
		expect.Absolute(t, "Sa", siteOf(t, code, 0).Spectrum(period), want, 1e-12)
	}
	code.SiteStudy = true
	expect.Absolute(t, "Sa at the floor of a study: 0.8·⅔·2.5·0.6 / 2", siteOf(t, code, 0).Spectrum(2), 0.40, 1e-12)
}

func TestTheFloorOfASiteStudy(t *testing.T) {
	for _, c := range []struct {
		code   model.ASCE7
		fa, fv float64
	}{
		{model.ASCE7{Ss: 1.5, S1: 0.6, SiteClass: "C"}, 1.2, 1.4},
		{model.ASCE7{Ss: 0.5, S1: 0.15, SiteClass: "D"}, 1.4, 2.4},
		{model.ASCE7{Ss: 1.5, S1: 0.2, SiteClass: "D"}, 1.0, 2.5},
		{model.ASCE7{Ss: 0.5, S1: 0.1, SiteClass: "E"}, 1.7, 4.2},
		{model.ASCE7{Ss: 1.5, S1: 0.6, SiteClass: "E"}, 1.0, 4.0},
		{model.ASCE7{Ss: 1.5, S1: 0.6, SiteClass: "F"}, 1.0, 4.0},
	} {
		sds, sd1 := hazardOf(c.code, model.Site{}).leastSpectrum(true)
		expect.Absolute(t, "SDS", sds, 0.8*2/3*c.fa*c.code.Ss, 1e-12)
		expect.Absolute(t, "SD1", sd1, 0.8*2/3*c.fv*c.code.S1, 1e-12)
	}
}

func TestTheClassFollowsTheLayers(t *testing.T) {
	type layers = []model.SoilLayer
	for name, c := range map[string]struct {
		soil      model.Soil
		layers    layers
		given     model.SiteClass
		want      model.SiteClass
		byDefault bool
		softer    bool
	}{
		"N = 14":                {layers: layers{{Thickness: 30, N60: 14}}, want: "E"},
		"N = 15":                {layers: layers{{Thickness: 30, N60: 15}}, want: "D"},
		"N = 51":                {layers: layers{{Thickness: 30, N60: 51}}, want: "C"},
		"N = 51 over 10 m":      {layers: layers{{Thickness: 10, N60: 51}}, want: "D", byDefault: true},
		"47 kPa over 10 m":      {layers: layers{{Thickness: 10, Su: 47}}, want: "E"},
		"N = 60 and 95 kPa":     {layers: layers{{Thickness: 15, N60: 60}, {Thickness: 15, Su: 95}}, want: "D"},
		"C given on N = 20":     {layers: layers{{Thickness: 30, N60: 20}}, given: "C", want: "C", softer: true},
		"4 m of soft clay":      {layers: layers{{Thickness: 4, Vs: 150, Su: 20}, {Thickness: 26, Vs: 300}}, want: "D", softer: true},
		"E.030's soft profile":  {soil: model.S3, want: "D", byDefault: true, softer: true},
		"E.030's stiff profile": {soil: model.S1, want: "D", byDefault: true},
	} {
		p := project(model.ASCE7{Ss: 0.5, S1: 0.1, SiteClass: c.given}, 0)
		p.Site.Soil, p.Site.Layers = c.soil, c.layers
		s, err := SiteOf(p)
		if err != nil || s.Class != c.want || s.ClassByDefault != c.byDefault || looksSofter(p, s.Class) != c.softer {
			t.Errorf("%s: got %+v, %v", name, s, err)
		}
	}
}

func TestDesignCategories(t *testing.T) {
	for _, c := range []struct {
		site Site
		want DesignCategory
	}{
		{Site{SDS: 0.16, SD1: 0.06}, "A"}, {Site{SDS: 0.167, SD1: 0.06}, "B"}, {Site{SDS: 0.2, SD1: 0.133}, "C"}, {Site{SDS: 0.5, SD1: 0.1}, "D"},
		{Site{SDS: 0.2, SD1: 0.06, Risk: "IV"}, "C"}, {Site{SDS: 0.33, SD1: 0.06, Risk: "IV"}, "D"},
		{Site{SDS: 1, SD1: 1, S1: 0.75}, "E"}, {Site{SDS: 1, SD1: 1, S1: 0.75, Risk: "IV"}, "F"},
	} {
		if got := c.site.designCategory(); got != c.want {
			t.Errorf("%+v: category %s, want %s", c.site, got, c.want)
		}
	}
}

func TestASpectrumMatchedToE030(t *testing.T) {
	s, zs := siteOf(t, model.ASCE7{}, 0), 0.45*1.05
	for period, c := range map[float64]float64{0: 1, 0.06: 1.75, 0.3: 2.5, 1.2: 1.25, 3: 2.5 * 0.6 * 2 / 9} {
		expect.Absolute(t, "Sa", s.Spectrum(period), zs*c, 1e-12)
	}
}
