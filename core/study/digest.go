package study

import (
	"math"

	"github.com/deriva-sismo/deriva/core/model"
)

// Digest is what comparisons and sweeps keep of a result.
type Digest struct {
	Summary Summary `json:"summary"`
	Figures
	// Failures are the checks that fail.
	Failures Checks `json:"failures,omitempty"`
}

// Figures are the numbers that studies usually compare.
type Figures struct {
	LongestPeriod float64 `json:"longestPeriod"`
	Weight        float64 `json:"weight" unit:"force"`
	// DriftUsage is the governing drift over its limit.
	DriftUsage float64            `json:"driftUsage"`
	X          DirectionalFigures `json:"x"`
	Y          DirectionalFigures `json:"y"`
}

// DirectionalFigures are those of the earthquake along one direction.
type DirectionalFigures struct {
	// Period and MassRatio are the main mode's.
	Period    float64 `json:"period"`
	MassRatio float64 `json:"massRatio"`
	// The base shears. SpectralShear is before its scale, and DesignShear after it.
	StaticShear   float64 `json:"staticShear" unit:"force"`
	SpectralShear float64 `json:"spectralShear" unit:"force"`
	DesignShear   float64 `json:"designShear" unit:"force"`
	// Displacement, of the roof, and Drift, the largest, are spectral and inelastic.
	Displacement float64 `json:"displacement"`
	Drift        float64 `json:"drift"`
}

// In returns the figures of one direction.
func (f *Figures) In(d model.Direction) *DirectionalFigures {
	if d == model.X {
		return &f.X
	}
	return &f.Y
}

// Digest returns the result in brief. The project is the one that was analysed.
func (r *Result) Digest(p *model.Project) *Digest {
	digest := &Digest{Summary: r.Summary, Figures: Figures{
		LongestPeriod: r.Modes[0].Period, Weight: r.Weight, DriftUsage: r.Summary.Drift / r.Summary.DriftLimit}}
	_, end := StoreysAboveGround(p)
	for _, d := range model.Directions {
		static, spectral := r.Static.In(d), r.Spectral.In(d)
		ratio := r.Modes[static.Mode].Ratio
		*digest.In(d) = DirectionalFigures{
			Period: static.ModalPeriod, MassRatio: ratio.along(d),
			StaticShear: static.BaseShear, SpectralShear: spectral.BaseShear, DesignShear: spectral.DesignShear,
			Displacement: spectral.Storeys[end-1].Displacement, Drift: spectral.Storeys[spectral.WorstStorey()].Drift,
		}
	}
	for _, c := range r.Checks {
		if c.Status == Failed {
			digest.Failures = append(digest.Failures, c)
		}
	}
	return digest
}

// InUnits returns a copy whose forces are in the given units, for export. It keeps nil as nil.
func (d *Digest) InUnits(u model.Units) *Digest {
	if d == nil {
		return nil
	}
	converted := *d
	model.ToUnits(&converted, u)
	converted.Failures = d.Failures.InUnits(u)
	return &converted
}

// Difference returns how far a value is from a reference, as a share of it. It is NaN against a reference of zero.
func Difference(value, reference float64) float64 {
	if reference == 0 {
		return math.NaN()
	}
	return (value - reference) / math.Abs(reference)
}

// Against returns the [Difference] of each figure from the reference's. No figure is ever zero.
func (f *Figures) Against(reference *Figures) *Figures {
	differences := &Figures{
		LongestPeriod: Difference(f.LongestPeriod, reference.LongestPeriod),
		Weight:        Difference(f.Weight, reference.Weight), DriftUsage: Difference(f.DriftUsage, reference.DriftUsage),
	}
	for _, d := range model.Directions {
		a, b := f.In(d), reference.In(d)
		*differences.In(d) = DirectionalFigures{
			Period: Difference(a.Period, b.Period), MassRatio: Difference(a.MassRatio, b.MassRatio),
			StaticShear: Difference(a.StaticShear, b.StaticShear), SpectralShear: Difference(a.SpectralShear, b.SpectralShear),
			DesignShear: Difference(a.DesignShear, b.DesignShear), Displacement: Difference(a.Displacement, b.Displacement), Drift: Difference(a.Drift, b.Drift),
		}
	}
	return differences
}
