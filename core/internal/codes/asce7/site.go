package asce7

import (
	"cmp"

	"gonum.org/v1/gonum/interp"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/codes/e030"
	"github.com/deriva-sismo/deriva/core/model"
)

// NeedsSiteStudy is a site that the tables give no coefficient for. It quotes the class.
const NeedsSiteStudy model.Kind = "asce7.needsSiteStudy"

// Source says where the design accelerations come from.
type Source string

// The sources.
const (
	Mapped  Source = "mapped"  // Ss and S1, with the site's coefficients
	Given   Source = "given"   // the user's SDS and SD1
	Matched Source = "matched" // E.030's spectrum
)

// DesignCategory is a seismic design category, from "A" to "F". The letters sort by severity.
type DesignCategory string

// usualTL, in s, is taken for a site that gives none; it lowers the spectrum of no ordinary building.
const usualTL = 8

// Site is what chapter 11 makes of a site and a risk category. Accelerations are in g.
type Site struct {
	Source Source `json:"source"`
	// Class, Ss, Fa and Fv belong to a [Mapped] source. S1 is zero when unknown.
	Class          model.SiteClass `json:"class,omitempty"`
	ClassByDefault bool            `json:"classByDefault,omitempty"`
	Ss             float64         `json:"ss,omitempty"`
	S1             float64         `json:"s1,omitempty"`
	Fa             float64         `json:"fa,omitempty"`
	Fv             float64         `json:"fv,omitempty"`

	SDS float64 `json:"sds"`
	SD1 float64 `json:"sd1"`
	TL  float64 `json:"tl"`
	// Excepted marks a class D site that stands in for a site study with the exception of 11.4.8.
	Excepted bool `json:"excepted,omitempty"`

	Risk     model.RiskCategory `json:"risk"`
	Ie       float64            `json:"ie"`
	Category DesignCategory     `json:"category"`
}

// T11.4-1 and T11.4-2. A row that ends early needs a site study beyond its end.
var (
	shortColumns = []float64{0.25, 0.5, 0.75, 1.0, 1.25, 1.5}
	shortRows    = map[model.SiteClass][]float64{
		"A": {0.8, 0.8, 0.8, 0.8, 0.8, 0.8},
		"B": {0.9, 0.9, 0.9, 0.9, 0.9, 0.9},
		"C": {1.3, 1.3, 1.2, 1.2, 1.2, 1.2},
		"D": {1.6, 1.4, 1.2, 1.1, 1.0, 1.0},
		"E": {2.4, 1.7, 1.3},
	}
	longColumns = []float64{0.1, 0.2, 0.3, 0.4, 0.5, 0.6}
	longRows    = map[model.SiteClass][]float64{
		"A": {0.8, 0.8, 0.8, 0.8, 0.8, 0.8},
		"B": {0.8, 0.8, 0.8, 0.8, 0.8, 0.8},
		"C": {1.5, 1.5, 1.5, 1.5, 1.5, 1.4},
		"D": {2.4, 2.2, 2.0, 1.9, 1.8, 1.7},
		"E": {4.2},
	}
)

// lookUp interpolates in a row of a table, and keeps its ends beyond them. It is zero past a row that ends early.
func lookUp(columns, row []float64, at float64) float64 {
	switch {
	case len(row) == 0 || len(row) < len(columns) && at > columns[len(row)-1]:
		return 0
	case at <= columns[0]:
		return row[0]
	}
	var line interp.PiecewiseLinear
	_ = line.Fit(columns[:len(row)], row) // it fails for no sorted table
	return line.Predict(at)
}

var (
	riskOfCategory = map[model.Category]model.RiskCategory{model.CategoryA1: "IV", model.CategoryA2: "IV", model.CategoryB: "III", model.CategoryC: "II"}
	// importance is T1.5-2, and driftLimits the row "all other structures" of T12.12-1.
	importance  = map[model.RiskCategory]float64{"I": 1, "II": 1, "III": 1.25, "IV": 1.5}
	driftLimits = map[model.RiskCategory]float64{"I": 0.020, "II": 0.020, "III": 0.015, "IV": 0.010}
)

func choicesOf(p *model.Project) model.ASCE7 { return *cmp.Or(p.ASCE7, new(model.ASCE7)) }

// SiteOf returns a project's site parameters. It needs no building.
func SiteOf(p *model.Project) (Site, error) {
	if err := p.ValidateASCE7().Err(); err != nil {
		return Site{}, err
	}
	code := choicesOf(p)
	s := Site{Source: Given, SDS: code.SDS, SD1: code.SD1, S1: code.S1, TL: cmp.Or(code.TL, usualTL)}
	switch {
	case code.SDS != 0:
	case code.Ss != 0:
		if err := s.amplify(code, p.Site); err != nil {
			return Site{}, err
		}
	default:
		peru, err := e030.SiteOf(p)
		if err != nil {
			return Site{}, err
		}
		s.Source, s.SDS, s.TL = Matched, 2.5*peru.Z*peru.S, cmp.Or(code.TL, peru.TL)
		s.SD1 = s.SDS * peru.TP
	}
	s.Risk = cmp.Or(code.Risk, riskOfCategory[p.E030.Category])
	s.Ie, s.Category = importance[s.Risk], s.designCategory()
	return s, nil
}

// amplify finds the design accelerations from the mapped ones (11.4.3 to 11.4.5).
func (s *Site) amplify(code model.ASCE7, soil model.Site) error {
	h := hazardOf(code, soil)
	s.Source, s.Ss, s.Class, s.ClassByDefault, s.Fa, s.Fv = Mapped, code.Ss, h.class, h.byDefault, h.fa, h.fv
	if s.Fa == 0 || s.Fv == 0 {
		return NeedsSiteStudy.At(model.Place{Part: model.PartSite}, model.Text(string(s.Class)))
	}
	s.Excepted = h.needsStudy() && !code.SiteStudy
	if h.needsStudy() && code.SiteStudy {
		// The study's values are not given, and the table's Fv is lower than any that it may find.
		_, fv := h.floorCoefficients()
		s.Fv = max(s.Fv, studyFloor*fv)
	}
	s.SDS, s.SD1 = 2*s.Fa*s.Ss/3, 2*s.Fv*s.S1/3
	return nil
}

// designCategory follows 11.6: the worse of T11.6-1 and T11.6-2.
func (s *Site) designCategory() DesignCategory {
	letters, nearFault := [4]DesignCategory{"A", "B", "C", "D"}, DesignCategory("E")
	if s.Risk == "IV" {
		letters, nearFault = [4]DesignCategory{"A", "C", "D", "D"}, "F"
	}
	if s.S1 >= 0.75 {
		return nearFault
	}
	row := 0
	for i, from := range [3][2]float64{{0.167, 0.067}, {0.33, 0.133}, {0.50, 0.20}} {
		if !check.Below(s.SDS, from[0]) || !check.Below(s.SD1, from[1]) {
			row = i + 1
		}
	}
	return letters[row]
}

// Ts returns the period at which the plateau ends, but for the exception of 11.4.8.
func (s Site) Ts() float64 { return s.SD1 / s.SDS }

// Spectrum returns the design response spectrum of 11.4.6, without the importance factor.
func (s Site) Spectrum(t float64) float64 {
	if t0 := 0.2 * s.Ts(); t < t0 {
		return s.SDS * (0.4 + 0.6*t/t0)
	}
	return min(s.SDS, s.descending(t))
}

// descending returns the branches past the plateau. The exception of 11.4.8 raises them by half, for
// the modal analysis too: its scale on forces would otherwise leave the drifts without the increase.
func (s Site) descending(t float64) float64 {
	acceleration := s.SD1 / t * min(1, s.TL/t)
	if s.Excepted {
		return 1.5 * acceleration
	}
	return acceleration
}
