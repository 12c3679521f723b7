package codes

import "github.com/deriva-sismo/deriva/core/model"

// Role is what a parameter does, so that those of different standards can be set side by side.
type Role string

// The roles, in the order in which a table lists them.
const (
	RoleHazard        Role = "hazard"        // Z; Ss and S1
	RoleSoil          Role = "soil"          // the profile and S; the class, Fa and Fv
	RolePlateau       Role = "plateau"       // 2.5·Z·S; SDS
	RoleCorners       Role = "corners"       // TP and TL; Ts and TL
	RoleImportance    Role = "importance"    // the category and U; the risk category, Ie and the design category
	RoleSystem        Role = "system"        // the structural system
	RoleReduction     Role = "reduction"     // R0 and R; R and Ω0
	RolePenalty       Role = "penalty"       // Ia and Ip; ρ
	RolePeriod        Role = "period"        // that of the static forces
	RoleAmplification Role = "amplification" // C at that period
	RoleCoefficient   Role = "coefficient"   // the static base shear over the weight
	RoleMinimumShear  Role = "minimumShear"  // the share of it that spectral forces reach
	RoleOrthogonal    Role = "orthogonal"    // the share of the perpendicular earthquake
	RoleInelastic     Role = "inelastic"     // 0.75R or 0.85R; Cd/Ie
	RoleDriftLimit    Role = "driftLimit"
	RoleDriftPoint    Role = "driftPoint" // at the edge, or at the centre of mass
)

// Parameter is a number that a standard used, or a term such as the name of a system.
type Parameter struct {
	Role   Role   `json:"role"`
	Symbol string `json:"symbol,omitempty"`
	// Direction is "X", "Y", or empty for the whole building.
	Direction string          `json:"direction,omitempty"`
	Value     float64         `json:"value,omitempty"`
	Dimension model.Dimension `json:"dimension,omitempty"`
	Term      string          `json:"term,omitempty"`
}
