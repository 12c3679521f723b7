package concrete

import (
	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/model"
)

// Rules of the whole building.
const (
	RuleSystem     check.Rule = "e060.system"
	RuleFrameShare check.Rule = "e060.frameShare"
	RuleRedundancy check.Rule = "e060.redundancy"
	RuleSway       check.Rule = "e060.sway"
	RuleRoom       check.Rule = "e060.room"
	RuleVertical   check.Rule = "e060.verticalEarthquake"
)

// Rules of any member.
const (
	RuleFit         check.Rule = "e060.fit"
	RuleInteraction check.Rule = "e060.interaction"
	RuleShear       check.Rule = "e060.shear"
	RuleShearLimit  check.Rule = "e060.shearLimit"
	RuleLeastHoops  check.Rule = "e060.leastHoops"
	RuleHoopSize    check.Rule = "e060.hoopSize"
	RuleEndSpacing  check.Rule = "e060.endSpacing"
	RuleSpacing     check.Rule = "e060.spacing"
	RuleLegs        check.Rule = "e060.legs"
	RuleLeastSide   check.Rule = "e060.leastSide"
)

// Rules of beams.
const (
	RuleFlexure     check.Rule = "e060.flexure"
	RuleLeastSteel  check.Rule = "e060.leastSteel"
	RuleCracking    check.Rule = "e060.cracking"
	RuleDuctility   check.Rule = "e060.ductility"
	RuleMostSteel   check.Rule = "e060.mostSteel"
	RuleFaceMoments check.Rule = "e060.faceMoments"
	RuleSpanMoments check.Rule = "e060.spanMoments"
	RuleShortSpan   check.Rule = "e060.shortSpan"
	RuleDeepBeam    check.Rule = "e060.deepBeam"
	RuleDiagonals   check.Rule = "e060.diagonals"
	RuleTorsion     check.Rule = "e060.torsion"
	RuleIntegrity   check.Rule = "e060.integrity"
	RuleWebBars     check.Rule = "e060.webBars"
	RuleDeepShear   check.Rule = "e060.deepShear"
	RuleBeamAxial   check.Rule = "e060.beamAxial"
	RuleBarInJoint  check.Rule = "e060.barInJoint"
)

// Rules of columns and their joints.
const (
	RuleLeastRatio   check.Rule = "e060.leastRatio"
	RuleMostRatio    check.Rule = "e060.mostRatio"
	RuleSlenderness  check.Rule = "e060.slenderness"
	RuleBuckling     check.Rule = "e060.buckling"
	RuleConfinement  check.Rule = "e060.confinement"
	RuleSpiral       check.Rule = "e060.spiral"
	RuleSpiralBars   check.Rule = "e060.spiralBars"
	RuleStrongColumn check.Rule = "e060.strongColumn"
	RuleJointHoops   check.Rule = "e060.jointHoops"
	RuleJointShear   check.Rule = "e060.jointShear"
)

// Rules of walls.
const (
	RuleFlanged        check.Rule = "e060.flanged"
	RuleThickness      check.Rule = "e060.thickness"
	RuleWallShear      check.Rule = "e060.wallShear"
	RuleWallShearLimit check.Rule = "e060.wallShearLimit"
	RuleWebSteel       check.Rule = "e060.webSteel"
	RuleWebSpacing     check.Rule = "e060.webSpacing"
	RuleWebTies        check.Rule = "e060.webTies"
	RuleLayers         check.Rule = "e060.layers"
	RuleSliding        check.Rule = "e060.sliding"
	RuleNeutralAxis    check.Rule = "e060.neutralAxis"
	RuleEdgeStress     check.Rule = "e060.edgeStress"
	RuleConfinedLength check.Rule = "e060.confinedLength"
	RuleEdgeHoops      check.Rule = "e060.edgeHoops"
	RuleLooseEdge      check.Rule = "e060.looseEdge"
)

// Remarks on the checks.
const (
	byCapacity        check.Remark = "e060.byCapacity"
	byAnalysis        check.Remark = "e060.byAnalysis"
	columnMoments     check.Remark = "e060.columnMoments"
	beamMoments       check.Remark = "e060.beamMoments"
	magnified         check.Remark = "e060.magnified"
	forcesRaised      check.Remark = "e060.forcesRaised"
	standsInWall      check.Remark = "e060.standsInWall"
	confinedAlong     check.Remark = "e060.confinedAlong"
	shearAmplified    check.Remark = "e060.shearAmplified"
	roughenJoint      check.Remark = "e060.roughenJoint"
	mustConfine       check.Remark = "e060.mustConfine"
	needNotConfine    check.Remark = "e060.needNotConfine"
	verticalIncluded  check.Remark = "e060.verticalIncluded"
	verticalLeftOut   check.Remark = "e060.verticalLeftOut"
	lightlyLoaded     check.Remark = "e060.lightlyLoaded"
	noFrames          check.Remark = "e060.noFrames"
	onePitch          check.Remark = "e060.onePitch"
	detailJoints      check.Remark = "e060.detailJoints"
	needsColumnDesign check.Remark = "e060.needsColumnDesign"
	withSideEffects   check.Remark = "e060.withSideEffects"
)

// Problems of a design.
const (
	NothingToDesign model.Kind = "design.nothingToDesign"
	NoStrength      model.Kind = "design.noStrength"
	OddShape        model.Kind = "design.oddShape"
	IdleGroup       model.Kind = "design.idleGroup"
	ForeignForces   model.Kind = "design.foreignForces" // ρ
	CrackedForces   model.Kind = "design.crackedForces"
)
