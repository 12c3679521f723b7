package model

// Standard names a seismic code.
type Standard string

// The standards. The edition of E.030 is in [E030].
const (
	StandardE030  Standard = "e030"
	StandardASCE7 Standard = "asce7-16"
)

// SiteClass is a site class of ASCE 7, from "A" (hard rock) to "F".
type SiteClass string

// SiteClasses lists the site classes.
func SiteClasses() []SiteClass { return []SiteClass{"A", "B", "C", "D", "E", "F"} }

// RiskCategory is a risk category of ASCE 7, from "I" to "IV".
type RiskCategory string

// RiskCategories lists the risk categories.
func RiskCategories() []RiskCategory { return []RiskCategory{"I", "II", "III", "IV"} }

// ASCESystem is a concrete seismic force-resisting system of ASCE 7's table 12.2-1.
type ASCESystem string

// The systems. Walls are those of a building frame unless they are called bearing.
const (
	SpecialFrame         ASCESystem = "special-frame"
	IntermediateFrame    ASCESystem = "intermediate-frame"
	OrdinaryFrame        ASCESystem = "ordinary-frame"
	SpecialWalls         ASCESystem = "special-walls"
	OrdinaryWalls        ASCESystem = "ordinary-walls"
	SpecialBearingWalls  ASCESystem = "special-bearing-walls"
	OrdinaryBearingWalls ASCESystem = "ordinary-bearing-walls"
	DualSpecialWalls     ASCESystem = "dual-special-walls"
	DualOrdinaryWalls    ASCESystem = "dual-ordinary-walls"
)

// ASCESystems lists the systems.
func ASCESystems() []ASCESystem {
	return []ASCESystem{SpecialFrame, IntermediateFrame, OrdinaryFrame, SpecialWalls, OrdinaryWalls,
		SpecialBearingWalls, OrdinaryBearingWalls, DualSpecialWalls, DualOrdinaryWalls}
}

// ASCE7 holds the user's choices under ASCE/SEI 7-16. What is left empty follows
// from the project's site and its choices under E.030, and the result says so.
type ASCE7 struct {
	// Ss and S1 are the mapped accelerations, in g.
	Ss float64 `json:"ss,omitempty"`
	S1 float64 `json:"s1,omitempty"`
	// SiteClass is found from the site's Vs30 or its layers when empty, or else is D by default.
	SiteClass SiteClass `json:"siteClass,omitempty"`
	// SiteStudy says that SDS and SD1 come from a study of the site, which 21.3 bounds. Without
	// them it puts that bound in the place of the exception of 11.4.8, and the verdict is incomplete.
	SiteStudy bool `json:"siteStudy,omitempty"`
	// SDS and SD1, in g, come before Ss and S1, which then bound them. With neither pair, the spectrum is matched to E.030's.
	SDS float64 `json:"sds,omitempty"`
	SD1 float64 `json:"sd1,omitempty"`
	TL  float64 `json:"tl,omitempty"`

	Risk   RiskCategory   `json:"risk,omitempty"`
	System XY[ASCESystem] `json:"system,omitzero"`
	// Redundant says that the building meets 12.3.4.2, so that ρ is 1.
	Redundant bool `json:"redundant,omitempty"`
	// ApproximatePeriod takes Ta for the static forces, instead of the modal period up to Cu·Ta.
	ApproximatePeriod bool `json:"approximatePeriod,omitempty"`
	// E030Weight keeps E.030's share of the live load in the seismic weight.
	E030Weight bool `json:"e030Weight,omitempty"`
}

// HalfAPair is the problem of an acceleration given without its partner. It quotes both keys.
const HalfAPair Kind = "asce7.halfAPair"

// ValidateASCE7 is [Project.ValidateSite] with the choices under ASCE 7, whichever standard is in use.
func (p *Project) ValidateASCE7() Problems {
	v := &validator{project: p, problems: p.ValidateSite()}
	v.asce7Choices()
	return v.problems
}

func (v *validator) asce7() {
	oneOf(v, Place{Part: PartCode}, "standard", v.project.Standard, "", StandardE030, StandardASCE7)
	if v.project.Standard == StandardASCE7 {
		v.asce7Choices()
	}
}

func (v *validator) asce7Choices() {
	place, code := Place{Part: PartCode}, v.project.ASCE7
	if code == nil {
		return
	}
	v.optional(place, "ss", code.Ss, 0.01, 10, InG)
	v.optional(place, "s1", code.S1, 0.005, 5, InG)
	v.optional(place, "sds", code.SDS, 0.01, 10, InG)
	v.optional(place, "sd1", code.SD1, 0.005, 5, InG)
	v.optional(place, "tl", code.TL, 1, 20, Time)
	v.require((code.SDS == 0) == (code.SD1 == 0), HalfAPair, place, Text("SDS"), Text("SD1"))
	v.require(code.SDS != 0 || (code.Ss == 0) == (code.S1 == 0), HalfAPair, place, Text("Ss"), Text("S1"))
	oneOf(v, place, "siteClass", code.SiteClass, append(SiteClasses(), "")...)
	oneOf(v, place, "risk", code.Risk, append(RiskCategories(), "")...)
	oneOf(v, place, "system.x", code.System.X, append(ASCESystems(), "")...)
	oneOf(v, place, "system.y", code.System.Y, append(ASCESystems(), "")...)
}
