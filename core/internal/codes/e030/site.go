package e030

import (
	"cmp"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/model"
)

// Sites for which the code gives no spectrum.
const (
	ExceptionalSoil    model.Kind = "e030.exceptionalSoil" // profile, article
	SoftSoilInZone4    model.Kind = "e030.softSoilInZone4"
	PeriodAsksStudy    model.Kind = "e030.periodAsksStudy" // Ts, 0.65·TP, profile
	LayersDoNotSuffice model.Kind = "e030.layersDoNotSuffice"
)

// plateau is the largest value of the amplification factor C.
const plateau = 2.5

// sitePeriodShare is the share of TP that the ground's period must stay under (2026, 14.8).
const sitePeriodShare = 0.65

// zoneFactors is Z (T1), by zone.
var zoneFactors = [5]float64{1: 0.10, 2: 0.25, 3: 0.35, 4: 0.45}

// Ground holds the three parameters that a soil gives the spectrum.
type Ground struct {
	S  float64 `json:"s"`
	TP float64 `json:"tp"`
	TL float64 `json:"tl"`
}

// profile is a column of T3 and T4 / T4 and T5; where 2026 gives a range, its soft end.
type profile struct {
	s      [5]float64 // by zone; zero where a site study is needed
	tp, tl float64
}

var (
	profiles2018 = map[model.Soil]profile{
		model.S0: {[5]float64{1: 0.80, 0.80, 0.80, 0.80}, 0.3, 3.0},
		model.S1: {[5]float64{1: 1.00, 1.00, 1.00, 1.00}, 0.4, 2.5},
		model.S2: {[5]float64{1: 1.60, 1.20, 1.15, 1.05}, 0.6, 2.0},
		model.S3: {[5]float64{1: 2.00, 1.40, 1.20, 1.10}, 1.0, 1.6},
	}
	profiles2026 = map[model.Soil]profile{
		model.S0: {[5]float64{1: 0.80, 0.80, 0.80, 0.80}, 0.3, 3.0},
		model.S1: {[5]float64{1: 1.00, 1.00, 1.00, 1.00}, 0.4, 2.5},
		model.S2: {[5]float64{1: 1.30, 1.30, 1.15, 1.10}, 0.6, 2.0},
		model.S3: {[5]float64{1: 1.60, 1.40, 1.20, 1.20}, 0.9, 1.6},
		model.S4: {[5]float64{1: 2.40, 1.70, 1.30, 0}, 1.2, 1.6},
	}
	nextSofter = map[model.Soil]model.Soil{model.S1: model.S2, model.S2: model.S3, model.S3: model.S4, model.S4: model.S5}
)

func (e edition) ground(soil model.Soil, zone int) Ground {
	p := by(e, profiles2018, profiles2026)[soil]
	return Ground{S: p.s[zone], TP: p.tp, TL: p.tl}
}

// Interpolation shows how 2026 places a soil between the ends of its profile's ranges.
type Interpolation struct {
	// Stiff holds at the velocity StiffVs, and Soft at SoftVs.
	Stiff   Ground  `json:"stiff"`
	Soft    Ground  `json:"soft"`
	StiffVs float64 `json:"stiffVs"`
	SoftVs  float64 `json:"softVs"`
	// Share is how far the site lies towards the soft end.
	Share float64 `json:"share"`
}

// interpolate follows the note to T4 and T5 of 2026. Each range starts where the
// stiffer profile ends, so that the parameters are continuous in Vs30.
func (e edition) interpolate(c Classification, zone int) *Interpolation {
	if e.is2018() || c.Basis != ByVelocity {
		return nil
	}
	in := &Interpolation{Soft: e.ground(c.Soil, zone)}
	switch c.Soil {
	case model.S2:
		in.Stiff, in.StiffVs, in.SoftVs = e.ground(model.S1, zone), 550, 350
	case model.S3:
		in.Stiff, in.StiffVs, in.SoftVs = e.ground(model.S2, zone), 350, 200
	default:
		return nil
	}
	in.Share = (in.StiffVs - c.Vs30) / (in.StiffVs - in.SoftVs)
	return in
}

func (in *Interpolation) ground() Ground {
	between := func(stiff, soft float64) float64 { return stiff + in.Share*(soft-stiff) }
	return Ground{between(in.Stiff.S, in.Soft.S), between(in.Stiff.TP, in.Soft.TP), between(in.Stiff.TL, in.Soft.TL)}
}

// Site is what chapter II and the building's category make of a project's site.
type Site struct {
	Edition model.Edition `json:"edition"`
	Zone    int           `json:"zone"`
	Z       float64       `json:"z"`
	U       float64       `json:"u"`
	// Soil and Ground are those that the analysis uses.
	Soil model.Soil `json:"soil"`
	Ground
	Classification Classification `json:"classification"`
	// Interpolation is nil unless Ground was found with it.
	Interpolation *Interpolation `json:"interpolation,omitempty"`
	// PeriodLimit is 0.65·TP of the classified profile where 14.8 of 2026 applies, else zero.
	PeriodLimit float64 `json:"periodLimit,omitempty"`
	// Tabulated is what the tables give, where a site study has replaced it.
	// For an exceptional soil it is that of the measured profile, or else of the softest.
	Tabulated *Ground `json:"tabulated,omitempty"`
}

// SiteOf returns the site's parameters. It needs no building, only a valid site
// and category, and fails where the code asks for a site study that is not given.
func SiteOf(p *model.Project) (Site, error) {
	if err := p.ValidateSite().Err(); err != nil {
		return Site{}, err
	}
	e, zone := edition(p.E030.Year()), p.Site.Zone
	c := e.classify(p.Site)
	if c.Soil == "" {
		return Site{}, LayersDoNotSuffice.At(model.Place{Part: model.PartSite})
	}
	site := Site{
		Edition: p.E030.Year(), Zone: zone, Z: zoneFactors[zone], U: useFactor(p.E030),
		Soil: c.Soil, Ground: e.ground(c.Soil, zone), Classification: c, Interpolation: e.interpolate(c, zone),
	}
	if site.Interpolation != nil {
		site.Ground = site.Interpolation.ground()
	}
	if site.needsPeriodTest(p.E030.Category) {
		site.PeriodLimit = sitePeriodShare * site.TP
		if check.Exceeds(p.Site.Ts, site.PeriodLimit) && p.Site.Study == nil {
			site.Soil, site.Interpolation = nextSofter[c.Soil], nil
			site.Ground = e.ground(site.Soil, zone)
		}
	}
	if study := p.Site.Study; study != nil {
		site.adopt(*study)
	}
	if site.S == 0 {
		return Site{}, site.missingStudy(p.Site.Ts)
	}
	return site, nil
}

func (s *Site) edition() edition { return edition(s.Edition) }

// needsPeriodTest follows 14.2 of 2026.
func (s *Site) needsPeriodTest(category model.Category) bool {
	return !s.edition().is2018() && s.Zone == 4 && category != model.CategoryC && nextSofter[s.Soil] != ""
}

// adopt puts a study's values in the place of the tables', which remain as their lower bound (11.2.3 / 13.2).
func (s *Site) adopt(study model.SiteStudy) {
	e, tabulated := s.edition(), s.Ground
	if s.Soil == e.exceptional() {
		tabulated = e.ground(cmp.Or(s.Classification.Measured, e.softest()), s.Zone)
	}
	if tabulated.S == 0 {
		tabulated.S = e.ground(model.S3, s.Zone).S // T5 gives S4's periods in every zone
	}
	s.Ground, s.Tabulated, s.Interpolation = Ground(study), &tabulated, nil
}

func (s *Site) missingStudy(ts float64) model.Problem {
	place := model.Place{Part: model.PartSite}
	switch {
	case s.Soil != s.Classification.Soil:
		return PeriodAsksStudy.At(place, model.Number(ts, model.Time), model.Number(s.PeriodLimit, model.Time), model.Text(string(s.Soil)))
	case s.Soil == s.edition().exceptional():
		return ExceptionalSoil.At(place, model.Text(string(s.Soil)), model.Text(by(s.edition(), "12.1.4", "14.6")))
	}
	return SoftSoilInZone4.At(place)
}

// StaticAmplification returns the factor C of the static base shear, which keeps
// its plateau down to T = 0 (14 / 18.3).
func (g Ground) StaticAmplification(t float64) float64 {
	switch {
	case t <= g.TP:
		return plateau
	case t <= g.TL:
		return plateau * g.TP / t
	default:
		return plateau * g.TP * g.TL / (t * t)
	}
}

// RampedAmplification returns C with the ramp below 0.2·TP. In 2018 only the
// vertical spectrum and simulated records have it (29.2.2, 30.1.4).
func (g Ground) RampedAmplification(t float64) float64 {
	if t < 0.2*g.TP {
		return 1 + 7.5*t/g.TP
	}
	return g.StaticAmplification(t)
}

// RampedAmplification is [Ground.RampedAmplification], but that a study's longer
// TP does not stretch the ramp until it falls under the tables' spectrum (11.2.3 / 13.2).
func (s Site) RampedAmplification(t float64) float64 {
	c := s.Ground.RampedAmplification(t)
	if s.Tabulated == nil || s.TP <= s.Tabulated.TP || t >= 0.2*s.TP {
		return c
	}
	return max(c, s.Tabulated.RampedAmplification(t)*min(1, s.Tabulated.S/s.S))
}

// Amplification returns the factor C of the horizontal spectrum (14 / 18).
func (s Site) Amplification(t float64) float64 {
	if s.edition().is2018() {
		return s.StaticAmplification(t)
	}
	return s.RampedAmplification(t)
}

// Elastic returns Z·U·C·S: the horizontal spectrum, in g, with R = 1 (29.2.1 / 41.1).
func (s Site) Elastic(t float64) float64 { return s.Z * s.U * s.Amplification(t) * s.S }

// Vertical returns the vertical spectrum, in g, with R = 1 (29.2.2 / 41.2).
func (s Site) Vertical(t float64) float64 {
	return verticalShare * s.Z * s.U * s.RampedAmplification(t) * s.S
}
