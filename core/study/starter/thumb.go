package starter

// The rules of thumb, which size a new building and are set beside a drawn one.
const (
	// innerStress and edgeStress are the shares of f'c at which a column takes its service load.
	innerStress, edgeStress = 0.45, 0.35
	ribbedDivisor           = 25
	// dualWallShare is the part of the base shear that a dual system's walls are sized for.
	dualWallShare = 0.6
)

// weightUnder is the customary 1 tonf/m² of housing, plus whatever a live load has beyond housing's.
func weightUnder(live float64) float64 { return tonf + live - Housing.Occupancy().Live }

// beamDivisor is a beam's clear span over its depth.
func beamDivisor(live float64) float64 {
	const roundOff = 1 + 1e-9
	switch {
	case live <= 250*kgfPerM2*roundOff:
		return 12
	case live <= 400*kgfPerM2*roundOff:
		return 11
	}
	return 10
}

// twoWaySlab sizes a panel from its spans between axes.
func twoWaySlab(x, y float64) SlabSize {
	const fy = 4200.0
	long, short := max(x, y)-narrowestBeam, min(x, y)-narrowestBeam
	// Beyond 2 to 1 a panel works one way, and a longer one is no thinner for it.
	ratio := min(2, long/short)
	return SlabSize{Span: long, Ratio: ratio, Needed: long * (800 + fy/14) / (36000 + 9000*ratio)}
}
