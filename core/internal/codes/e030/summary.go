package e030

import "github.com/deriva-sismo/deriva/core/model"

// Summary is what E.030 made of a building, beside its checks.
type Summary struct {
	Site Site `json:"site"`
	// Assumptions are those that the analysis used. Detected is what the model shows, before any override.
	Assumptions
	Detected Assumptions       `json:"detected"`
	Factors  model.XY[Factors] `json:"factors"`
	// Height is hn: that of the roof above ground level, without roof structures.
	Height   float64           `json:"height"`
	Periods  model.XY[Periods] `json:"periods"`
	Findings []Finding         `json:"irregularities"`
	Storeys  []StoreyMeasures  `json:"storeys"`
}

// Periods is the fundamental period of one direction, three ways, and the one that the static forces use.
type Periods struct {
	CT       float64 `json:"ct"`
	Height   float64 `json:"height"`
	Rayleigh float64 `json:"rayleigh"`
	Modal    float64 `json:"modal"`
	Used     float64 `json:"used"`
}

// Finding is the verdict on one irregularity.
type Finding struct {
	Kind model.Irregularity `json:"kind"`
	// Detected is empty where the model cannot show it.
	Detected model.Grade `json:"detected,omitempty"`
	// Grade is the one that counts: the declared one, or else the detected one.
	Grade  model.Grade `json:"grade,omitempty"`
	Factor float64     `json:"factor"`
}

// Ratio is a measure with its verdict. Grade is empty where the criterion does not apply.
type Ratio struct {
	Value float64     `json:"value"`
	Grade model.Grade `json:"grade,omitempty"`
}

// StoreyMeasures are one storey's measures of irregularity.
type StoreyMeasures struct {
	Along model.XY[DirectionMeasures] `json:"along"`
	// Weight is over the lighter adjacent floor's.
	Weight Ratio `json:"weight"`
	// Corner is the lesser side of the worst re-entrant corner, over the plan's.
	Corner     Ratio `json:"corner"`
	Openings   Ratio `json:"openings"`
	NetSection Ratio `json:"netSection"`
	// Acceleration is the floor's, in g, for its non-structural elements.
	Acceleration float64 `json:"acceleration"`
}

// DirectionMeasures are one storey's measures along one direction.
type DirectionMeasures struct {
	// The stiffness is compared with the storey above, and with the mean of the three above.
	Stiffness        float64 `json:"stiffness" unit:"force"`
	StiffnessToNext  Ratio   `json:"stiffnessToNext"`
	StiffnessToThree Ratio   `json:"stiffnessToThree"`
	Strength         float64 `json:"strength" unit:"force"`
	StrengthToNext   Ratio   `json:"strengthToNext"`
	// Size is the lateral system's in plan; SizeRatio is over the smaller adjacent storey's.
	Size      float64 `json:"size"`
	SizeRatio Ratio   `json:"sizeRatio"`

	StaticTorsion   Ratio `json:"staticTorsion"`
	SpectralTorsion Ratio `json:"spectralTorsion"`
	// These are each analysis's drift over the table's limit. Its torsion counts above one half.
	StaticUsage   float64 `json:"staticUsage"`
	SpectralUsage float64 `json:"spectralUsage"`

	// These are shares of the storey's shear under the static forces.
	WallShare      float64 `json:"wallShare"`
	LargestElement float64 `json:"largestElement"`
	Discontinuous  Ratio   `json:"discontinuous"`
	Oblique        Ratio   `json:"oblique"`
}
