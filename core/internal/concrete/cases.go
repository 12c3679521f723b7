package concrete

import "github.com/deriva-sismo/deriva/core/model"

// EndCases are the load cases that the demands at one end of a column or a pier are summed from.
type EndCases struct {
	Dead Load `json:"dead"`
	Live Load `json:"live"`
	// Earthquake holds the magnitudes along x and y, with the factors that the design puts on them.
	Earthquake model.XY[Load] `json:"earthquake"`
	// Vertical is the magnitude of the vertical earthquake, or zero without one.
	Vertical Load `json:"vertical"`
}

// Cases holds those of both ends, bottom first.
type Cases struct {
	Ends [2]EndCases `json:"ends"`
	// AxialFactor and MomentFactor are what each earthquake's axial force and moments include.
	AxialFactor  model.XY[float64] `json:"axialFactor"`
	MomentFactor model.XY[float64] `json:"momentFactor"`
}

// endEffects are what a member's demands come from: at each end the axial force and the two moments.
type endEffects struct {
	axial   [2]effect
	moments [2][2]effect
	// The factors are those on the earthquakes along x and y.
	axialFactors, momentFactors [2]float64
}

func (e *endEffects) cases() *Cases {
	cases := new(Cases)
	for end := range cases.Ends {
		load := func(part func(effect) float64) Load {
			return Load{part(e.axial[end]), model.Point{part(e.moments[end][0]), part(e.moments[end][1])}}
		}
		own := &cases.Ends[end]
		own.Dead, own.Live = load(func(e effect) float64 { return e.dead }), load(func(e effect) float64 { return e.live })
		own.Vertical = load(func(e effect) float64 { return e.vertical })
		for _, d := range model.Directions {
			*own.Earthquake.In(d) = load(func(e effect) float64 { return e.horizontal(d) })
			*cases.AxialFactor.In(d), *cases.MomentFactor.In(d) = e.axialFactors[d], e.momentFactors[d]
		}
	}
	return cases
}

// horizontal returns an earthquake's magnitude without the vertical one.
func (e effect) horizontal(d model.Direction) float64 { return e.quake[d] - e.vertical }

// combinationTerm names one of the combinations, with the vertical earthquake if that is summed too.
func combinationTerm(combination int, withVertical bool) string {
	return combinationTerms[combination] + pick(withVertical && combinations[combination].Seismic != 0, "V", "")
}
