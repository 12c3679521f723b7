package e030

import "github.com/deriva-sismo/deriva/core/model"

const (
	// Eccentricity is the accidental one, as a share of the plan's size (28.5, 29.5 / 37, 45).
	Eccentricity = 0.05
	// leastCOverR is the floor on C/R in the static base shear (28.2.2 / 34.2).
	leastCOverR = 0.11
	// partitionsFactor shortens a computed period where partitions were left out (28.4.3 / 36.3).
	partitionsFactor = 0.85
	// verticalShare relates the vertical earthquake to the horizontal one (28.6.1 / 38.1).
	verticalShare = 2.0 / 3
)

// useFactors is U (T5 / T7); for A1, that of a building without isolation.
var useFactors = map[model.Category]float64{
	model.CategoryA1: 1.5, model.CategoryA2: 1.5, model.CategoryB: 1.3, model.CategoryC: 1.0,
}

func useFactor(code model.E030) float64 {
	if code.U != 0 {
		return code.U
	}
	return useFactors[code.Category]
}

// systemRow is what the tables say of one structural system.
type systemRow struct {
	r0, driftLimit, ct float64
	// highest is the most important category that may use it in zones 4 to 2 (T6 / T9).
	highest model.Category
}

// systems holds T7 and T11 / T10 and T14, and CT (28.4.1 / 36.1). Timber and the
// inverted pendulum have no CT in the code, and are taken as frames.
var systems = map[model.System]systemRow{
	model.RCFrame:          {8, 0.007, 35, model.CategoryB},
	model.RCDual:           {7, 0.007, 60, model.CategoryA1},
	model.RCWalls:          {6, 0.007, 60, model.CategoryA1},
	model.RCLimitedWalls:   {3.5, 0.004, 60, model.CategoryC},
	model.MasonryWalls:     {3, 0.005, 60, model.CategoryA1},
	model.SteelSMF:         {8, 0.010, 35, model.CategoryB},
	model.SteelIMF:         {5, 0.010, 35, model.CategoryB},
	model.SteelOMF:         {4, 0.010, 35, model.CategoryC},
	model.SteelSCBF:        {7, 0.010, 45, model.CategoryA1},
	model.SteelOCBF:        {4, 0.010, 45, model.CategoryB},
	model.SteelEBF:         {8, 0.010, 45, model.CategoryA1},
	model.TimberSystem:     {7, 0.010, 35, model.CategoryB},
	model.InvertedPendulum: {2.5, 0.007, 35, model.CategoryC},
}

func (e edition) system(system model.System) systemRow {
	row := systems[system]
	if system == model.RCLimitedWalls && e.is2018() {
		row.r0, row.driftLimit = 4, 0.005
	}
	return row
}

// BasicReduction returns R0 (T7 / T10).
func BasicReduction(year model.Edition, system model.System) float64 {
	return edition(year).system(system).r0
}

// Assumptions are what the analysis must be told, and only its results can confirm.
type Assumptions struct {
	System model.XY[model.System] `json:"system"`
	Ia     float64                `json:"ia"`
	Ip     float64                `json:"ip"` //nolint:revive // E.030's symbol
}

// Regular reports whether the building counts as regular (19 / 23).
func (a Assumptions) Regular() bool { return a.Ia == 1 && a.Ip == 1 }

// Factors are the code's numbers for one direction.
type Factors struct {
	System model.System `json:"system"`
	R0     float64      `json:"r0"`
	R      float64      `json:"r"`
	// Inelastic turns displacements under the reduced forces into the expected ones (31 / 50).
	Inelastic float64 `json:"inelastic"`
	// MinimumShear is the share of the static base shear that the spectral one must reach (29.4 / 44).
	MinimumShear float64 `json:"minimumShear"`
	DriftLimit   float64 `json:"driftLimit"`
}

// FactorsOf returns the numbers for one direction.
func FactorsOf(code model.E030, a Assumptions, d model.Direction) Factors {
	system := *a.System.In(d)
	row := edition(code.Year()).system(system)
	f := Factors{System: system, R0: row.r0, R: row.r0 * a.Ia * a.Ip, DriftLimit: row.driftLimit * max(1, code.IndustrialDrift)}
	if a.Regular() {
		f.Inelastic, f.MinimumShear = 0.75*f.R, 0.8
	} else {
		f.Inelastic, f.MinimumShear = 0.85*f.R, 0.9
	}
	return f
}

// orthogonal returns the share of the perpendicular earthquake that acts at the same time (24.1 / 28.1).
// 2018 asks for none, but a project may add it.
func (a *assessment) orthogonal() float64 {
	if a.edition.is2018() && !a.code.Orthogonal {
		return 0
	}
	return 0.3
}

// HeightExponent returns k, which shapes the static forces over the height (28.3.2 / 35.2).
func HeightExponent(t float64) float64 { return min(max(1, 0.75+0.5*t), 2) }

// StaticCoefficient returns the static base shear over the weight (28.2 / 34),
// and the same without the floor on C/R, which displacements use (31.2 / 50.3).
func (s Site) StaticCoefficient(t, r float64) (forForces, forDrifts float64) {
	zus, cOverR := s.Z*s.U*s.S, s.StaticAmplification(t)/r
	return zus * max(cOverR, leastCOverR), zus * cOverR
}
