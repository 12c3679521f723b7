package e030

import (
	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/model"
)

// profileDepth is the depth, in m, over which a soil's properties are averaged (12.2 / 15.1).
const profileDepth = 30

// More than 3 m of wet, plastic clay under 25 kPa makes the softest profile (12.1.4 / T2).
const softClayStrength, softClayThickness = 25, 3

// Averages are a soil's harmonic means. A mean that the layers do not give is zero.
type Averages struct {
	// Depth is how far down the layers reach, up to 30 m.
	Depth float64 `json:"depth,omitempty"`
	// Vs needs a velocity in every layer.
	Vs  float64 `json:"vs,omitempty"`
	N60 float64 `json:"n60,omitempty"`
	Su  float64 `json:"su,omitempty" unit:"force"`
	// Covered is the thickness of the layers that have N60 or Su.
	Covered float64 `json:"covered,omitempty"`
	// SoftClay is the thickness of those whose Su is under 25 kPa.
	SoftClay float64 `json:"softClay,omitempty"`
}

// harmonicMean is Σd / Σ(d/value) over the layers that have the value.
type harmonicMean struct{ thickness, slowness float64 }

func (m *harmonicMean) add(thickness, value float64) {
	if value > 0 {
		m.thickness += thickness
		m.slowness += thickness / value
	}
}

func (m harmonicMean) value() float64 {
	if m.slowness == 0 {
		return 0
	}
	return m.thickness / m.slowness
}

// fastestMean returns the Vs30 that the layers would have if all that they leave unmeasured in the
// upper 30 m were rigid. No true Vs30 is higher. It is zero where no layer has a velocity.
func fastestMean(layers []model.SoilLayer) float64 {
	var vs harmonicMean
	depth := 0.0
	for _, layer := range layers {
		thickness := min(layer.Thickness, profileDepth-depth)
		depth += thickness
		vs.add(thickness, layer.Vs)
	}
	vs.thickness = profileDepth
	return vs.value()
}

// Average returns the means of the upper 30 m (12.2 / 15).
func Average(layers []model.SoilLayer) Averages {
	var averages Averages
	var vs, n60, su harmonicMean
	for _, layer := range layers {
		thickness := min(layer.Thickness, profileDepth-averages.Depth)
		if thickness < model.Tolerance {
			continue
		}
		averages.Depth += thickness
		vs.add(thickness, layer.Vs)
		n60.add(thickness, layer.N60)
		su.add(thickness, layer.Su)
		if layer.N60 > 0 || layer.Su > 0 {
			averages.Covered += thickness
		}
		if layer.Su > 0 && layer.Su < softClayStrength {
			averages.SoftClay += thickness
		}
	}
	averages.N60, averages.Su = n60.value(), su.value()
	if vs.thickness == averages.Depth {
		averages.Vs = vs.value()
	}
	return averages
}

// exceptional is the profile that only a site study can describe.
func (e edition) exceptional() model.Soil { return by(e, model.S4, model.S5) }

// softest is the last profile of the tables.
func (e edition) softest() model.Soil { return by(e, model.S3, model.S4) }

// soilByVelocity classifies by Vs in m/s (T2 / T3). A value that two rows share takes the softer.
func (e edition) soilByVelocity(vs float64) model.Soil {
	if e.is2018() {
		switch {
		case check.Exceeds(vs, 1500):
			return model.S0
		case check.Exceeds(vs, 500):
			return model.S1
		case check.Exceeds(vs, 180):
			return model.S2
		}
		return model.S3
	}
	switch {
	case !check.Below(vs, 800):
		return model.S0
	case !check.Below(vs, 550):
		return model.S1
	case !check.Below(vs, 350):
		return model.S2
	case !check.Below(vs, 200):
		return model.S3
	}
	return model.S4
}

// soilByBlows classifies granular layers by N60 (T2 / T3). A value that two rows share takes the softer.
func (e edition) soilByBlows(n60 float64) model.Soil {
	switch {
	case check.Exceeds(n60, 50):
		return model.S1
	case check.Below(n60, 15):
		return e.softest()
	case e.is2018() || check.Exceeds(n60, 30):
		return model.S2
	}
	return model.S3
}

// soilByStrength classifies cohesive layers by Su in kPa (T2 / T3).
func (e edition) soilByStrength(su float64) model.Soil {
	switch {
	case check.Exceeds(su, 100):
		return model.S1
	case check.Exceeds(su, by(e, 50.0, 80)):
		return model.S2
	case e.is2018() || !check.Below(su, 50):
		return model.S3
	}
	return model.S4
}

// Basis says what a soil was classified by.
type Basis string

// The bases of a classification.
const (
	ByLabel    Basis = "label"
	ByVelocity Basis = "velocity"
	ByTests    Basis = "tests" // N60 and Su
)

// Classification is a site's profile, before the test on its period.
type Classification struct {
	Soil  model.Soil `json:"soil"`
	Basis Basis      `json:"basis"`
	// Measured is the profile that the measurements give, if there are any.
	Measured model.Soil `json:"measured,omitempty"`
	// Vs30 is the given velocity or the layers'; zero when unknown.
	Vs30   float64  `json:"vs30,omitempty"`
	Layers Averages `json:"layers,omitzero"`
}

// classify takes the softer of what the label and the measurements say.
// Labels sort from stiff to soft.
func (e edition) classify(site model.Site) Classification {
	c := Classification{Vs30: site.Vs30, Layers: Average(site.Layers)}
	if c.Vs30 == 0 {
		c.Vs30 = c.Layers.Vs
	}
	if c.Vs30 > 0 {
		c.Measured, c.Basis = e.soilByVelocity(c.Vs30), ByVelocity
	} else {
		c.Basis = ByTests
		if c.Layers.N60 > 0 {
			c.Measured = e.soilByBlows(c.Layers.N60)
		}
		if c.Layers.Su > 0 {
			c.Measured = max(c.Measured, e.soilByStrength(c.Layers.Su))
		}
	}
	c.Soil = c.Measured
	if site.Soil > c.Measured {
		c.Soil, c.Basis = site.Soil, ByLabel
	}
	return c
}

// Soils lists an edition's profiles, stiffest first and the exceptional one last.
func Soils(year model.Edition) []model.Soil {
	soils := []model.Soil{model.S0, model.S1, model.S2, model.S3, model.S4, model.S5}
	return soils[:by(edition(year), 5, 6)]
}
