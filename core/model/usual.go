package model

import "math"

// Warnings of a value that looks typed in other units, or as a mass. Each quotes the value and its usual range.
const (
	unusualWeight   Kind = "material.unusualWeight"
	unusualStrength Kind = "material.unusualStrength"
	unusualDead     Kind = "load.unusualDead"
	unusualLive     Kind = "load.unusualLive"
	unusualPeriod   Kind = "storey.unusualPeriod"
)

// interval is a range of usual values, in kN, m and s. The zero one holds any value.
type interval struct{ least, greatest float64 }

// Each range is narrow enough to leave out its common values when they are ten times off, as with g.
var usualMaterials = map[MaterialKind]struct{ modulus, weight, strength interval }{
	"":       {interval{3e5, 3e8}, interval{3, 85}, interval{}},
	Concrete: {interval{5e6, 7e7}, interval{14, 35}, interval{7e3, 1.4e5}},
	Masonry:  {interval{3e5, 3e7}, interval{6, 26}, interval{1e3, 3e4}},
	Steel:    {interval{1e8, 3e8}, interval{70, 90}, interval{1.5e5, 2e6}},
	Timber:   {interval{3e5, 3e7}, interval{3, 13}, interval{3e3, 1e5}},
}

// usual warns of a value outside its range.
func (v *validator) usual(kind Kind, place Place, value float64, usual interval, d Dimension) {
	if usual != (interval{}) && (value < usual.least || value > usual.greatest) {
		v.report(kind.At(place, Number(value, d), Number(usual.least, d), Number(usual.greatest, d)).With(Warning))
	}
}

// usualLoad warns of a plan's first such load alone, since a slip of units is in all of them.
func (v *planValidator) usualLoad(kind Kind, place Place, value float64, usual interval, d Dimension) {
	if !v.unusual.Has(kind) {
		before := len(v.problems)
		v.usual(kind, place, value, usual, d)
		v.unusual = append(v.unusual, v.problems[before:]...)
	}
}

// usualSlabLoads allows for light roofs, for roofs that are not marked as such, and for what tanks and stores hold.
func (v *planValidator) usualSlabLoads(place Place, slab Slab) {
	dead, live := interval{1, 25}, interval{0.45, 15}
	if slab.Roof {
		dead.least, live.least = 0.05, 0.25
	}
	if slab.Contents != "" {
		live.greatest = 200
	}
	v.usualLoad(unusualDead, place, slab.Dead, dead, Pressure)
	if slab.Live > 0 {
		v.usualLoad(unusualLive, place, slab.Live, live, Pressure)
	}
}

// usualBeamLoads has no lower end, since a railing weighs next to nothing.
func (v *planValidator) usualBeamLoads(place Place, beam Beam) {
	v.usualLoad(unusualDead, place, beam.Dead, interval{0, 300}, LineLoad)
	v.usualLoad(unusualLive, place, beam.Live, interval{0, 300}, LineLoad)
}

// usualStoreyWeights judges a storey model, which has no area, by the period that its weights
// and stiffnesses give: Rayleigh's, under its own weight acting sideways, for each metre of height.
func (v *validator) usualStoreyWeights() {
	const stiffest, softest = 0.005, 0.2 // s/m
	var shear, height float64
	for _, storey := range v.project.Storeys {
		shear, height = shear+storey.Weight, height+storey.Height
	}
	var periods [2]float64
	for _, d := range Directions {
		var sway, inertia, work float64
		above := shear
		for _, storey := range v.project.Storeys {
			sway += above / storey.Stiffness[d]
			inertia, work, above = inertia+storey.Weight*sway*sway, work+storey.Weight*sway, above-storey.Weight
		}
		periods[d] = 2 * math.Pi * math.Sqrt(inertia/(Gravity*work))
	}
	v.usual(unusualPeriod, Place{}, max(periods[X], periods[Y]), interval{stiffest * height, softest * height}, Time)
}
