package concrete

import "github.com/deriva-sismo/deriva/core/internal/codes/check"

// Rules of a wall's section and of its strength out of its plane.
const (
	RuleWallCracking check.Rule = "e060.wallCracking"
	RuleWallAxial    check.Rule = "e060.wallAxial"
	RuleWallBuckling check.Rule = "e060.wallBuckling"
	RuleOutOfPlane   check.Rule = "e060.outOfPlane"
	RuleShearAcross  check.Rule = "e060.shearAcross"
	RuleRetaining    check.Rule = "e060.retainingThickness"
	RuleWallRoom     check.Rule = "e060.wallRoom"
	RuleWallAsColumn check.Rule = "e060.wallAsColumn"
)

// Rules of all a building's walls. Each but the first says what is not checked.
const (
	RuleEdgeCover     check.Rule = "e060.edgeCover"
	RuleWallAnchorage check.Rule = "e060.wallAnchorage"
	RuleSoilCover     check.Rule = "e060.soilCover"
	RuleBeamOnWall    check.Rule = "e060.beamOnWall"
	RuleEdgeStability check.Rule = "e060.edgeStability"
	RuleThickEdge     check.Rule = "e060.thickEdge"
	RuleWallSetback   check.Rule = "e060.wallSetback"
	RuleWallTransfer  check.Rule = "e060.wallTransfer"
	RuleShortWall     check.Rule = "e060.shortWall"
)

// Remarks on the checks of walls.
const (
	shearDelivered check.Remark = "e060.shearDelivered"
	withItsColumns check.Remark = "e060.withItsColumns"
	drawnInPieces  check.Remark = "e060.drawnInPieces"
	staysUncracked check.Remark = "e060.staysUncracked"
	unheldFloors   check.Remark = "e060.unheldFloors"
)
