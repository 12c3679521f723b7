package actions

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/internal/codes"
	"github.com/deriva-sismo/deriva/core/internal/dense"
	"github.com/deriva-sismo/deriva/core/internal/seismic"
	"github.com/deriva-sismo/deriva/core/model"
)

// NoMembers refuses a storey model.
const NoMembers model.Kind = "actions.noMembers"

// Solution is a structure under every case. Forces are worked out when asked
// for, a storey at a time, since a tall building has millions of them.
type Solution struct {
	// Structure holds the members to ask about.
	Structure *building.Structure

	signed   map[Case]building.State
	variants []variant
	unscaled bool
}

// variant is the structure, with or without its infill, and the earthquakes that act on it.
type variant struct {
	structure *building.Structure
	// units are its states under a unit displacement of each freedom of the floors and the foundation.
	units       []building.State
	earthquakes []*seismic.Earthquake
}

// Solve prepares the cases of an assessed structure.
func Solve(subject *codes.Subject, assessment *codes.Assessment) (*Solution, error) {
	if subject.Project.IsStoreyModel() {
		return nil, NoMembers.At(model.Place{})
	}
	dead, live, err := subject.Gravity()
	if err != nil {
		return nil, err
	}
	s := &Solution{Structure: subject.Structure, signed: map[Case]building.State{Dead: dead, Live: live}}
	for _, d := range model.Directions {
		earthquake := *assessment.Outcome.Earthquakes.In(d)
		s.signed[PushX.Along(d)] = subject.Deformed(earthquake)
		s.shake(subject.Structure, earthquake)
	}
	for _, further := range assessment.Further {
		s.shake(further.Structure, further.Earthquake)
	}
	return s, nil
}

// Unscaled returns the solution with its spectral forces not brought up to the least base shear. It serves no design.
func (s *Solution) Unscaled() *Solution {
	unscaled := *s
	unscaled.unscaled = true
	return &unscaled
}

// Scales returns the least and the greatest factor that a spectral earthquake along a direction is brought up by.
func (s *Solution) Scales(d model.Direction) (least, greatest float64) {
	least = math.Inf(1)
	for _, v := range s.variants {
		for _, e := range v.earthquakes {
			for _, c := range e.Cases {
				if nearestAxis(e) == d {
					least, greatest = min(least, c.Actions[0].Scale), max(greatest, c.Actions[0].Scale)
				}
			}
		}
	}
	return least, greatest
}

func (s *Solution) shake(structure *building.Structure, e *seismic.Earthquake) {
	i := slices.IndexFunc(s.variants, func(v variant) bool { return v.structure == structure })
	if i < 0 {
		units := make([][]float64, structure.Stiffness.SymmetricDim())
		for j := range units {
			units[j] = make([]float64, len(units))
			units[j][j] = 1
		}
		i, s.variants = len(s.variants), append(s.variants, variant{structure: structure, units: structure.Deform(units)})
	}
	s.variants[i].earthquakes = append(s.variants[i].earthquakes, e)
}

// Measure returns, under each case, values of one storey that are linear in the
// state. read appends them, and must give as many each time.
func (s *Solution) Measure(storey int, read func(state building.State, values []float64) []float64) (cases [CaseCount][]float64) {
	for c, state := range s.signed {
		cases[c] = read(state, nil)
	}
	count := len(cases[Dead])
	if count == 0 {
		return cases
	}
	for c := SpectralX; c <= StaticY; c++ {
		cases[c] = make([]float64, count)
	}
	for _, v := range s.variants {
		influence := make([]float64, 0, len(v.units)*count)
		for _, state := range v.units {
			influence = read(state, influence)
		}
		perUnit, column := distinctColumns(mat.NewDense(len(v.units), count, influence))
		respond := func(displacements *mat.Dense) *mat.Dense { return dense.Mul(displacements, perUnit) }
		for _, e := range v.earthquakes {
			secondOrder := 1.0
			if e.Rules.SecondOrder != nil {
				secondOrder = e.Rules.SecondOrder[storey]
			}
			spectral := e.SpectralPeaks
			if s.unscaled {
				spectral = e.UnscaledPeaks
			}
			raise(cases[SpectralX.Along(nearestAxis(e))], secondOrder, column, spectral(respond))
			raise(cases[StaticX.Along(nearestAxis(e))], secondOrder, column, e.StaticPeaks(respond))
		}
	}
	return cases
}

// nearestAxis says which case an earthquake counts in. Of a pair at 45°, one goes to each.
func nearestAxis(e *seismic.Earthquake) model.Direction {
	return model.Direction(math.Mod(e.Angle+360+45, 180) / 90)
}

func raise(peaks []float64, factor float64, column []int, others []float64) {
	for i := range peaks {
		peaks[i] = max(peaks[i], factor*others[column[i]])
	}
}

// distinctColumns drops the columns that repeat the one before, as a shear does
// along a member, and those that are round-off, as a beam's axial force in a rigid
// floor is. That is most of them. It returns where each went; the first is zeros.
func distinctColumns(all *mat.Dense) (distinct *mat.Dense, column []int) {
	const roundOff = 1e-13
	rows, count := all.Dims()
	sizes, differs := make([]float64, count), make([]bool, count)
	for i := range rows {
		row := all.RawRowView(i)
		for j, value := range row {
			sizes[j] += math.Abs(value)
			differs[j] = differs[j] || j == 0 || value != row[j-1]
		}
	}
	var kept []int
	column, least := make([]int, count), roundOff*slices.Max(sizes)
	for j, size := range sizes {
		if size > least {
			if differs[j] {
				kept = append(kept, j)
			}
			column[j] = len(kept)
		}
	}
	distinct = mat.NewDense(rows, 1+len(kept), nil)
	for i := range rows {
		from, to := all.RawRowView(i), distinct.RawRowView(i)
		for k, j := range kept {
			to[1+k] = from[j]
		}
	}
	return distinct, column
}

// Sections is [Solution.Measure] for whole sections.
func (s *Solution) Sections(storey int, read func(state building.State, add func(Forces))) []Cases {
	values := s.Measure(storey, func(state building.State, values []float64) []float64 {
		read(state, func(f Forces) { values = append(values, f[:]...) })
		return values
	})
	size := len(Forces{})
	sections := make([]Cases, len(values[Dead])/size)
	for i := range sections {
		for c := range CaseCount {
			sections[i][c] = Forces(values[c][i*size:])
		}
	}
	return sections
}

// Frames returns the forces in columns, beams or braces of one storey: for
// member i, at each of the ascending distances[i] from its start.
func (s *Solution) Frames(members []*building.Member, distances [][]float64) [][]Cases {
	if len(members) == 0 {
		return nil
	}
	sections := s.Sections(members[0].Storey, func(state building.State, add func(Forces)) {
		for i, member := range members {
			for _, f := range state.Forces(member, distances[i]...) {
				add(forcesOf(f))
			}
		}
	})
	frames := make([][]Cases, len(members))
	for i := range frames {
		frames[i], sections = slices.Clip(sections[:len(distances[i])]), sections[len(distances[i]):]
	}
	return frames
}

// Piers returns the forces in each pier of a storey, at each [building.Cut].
func (s *Solution) Piers(storey int) [][2]Cases {
	piers := s.Structure.Floors[storey].Piers
	sections := s.Sections(storey, func(state building.State, add func(Forces)) {
		for i := range piers {
			add(forcesOf(state.PierForces(&piers[i], building.Bottom)))
			add(forcesOf(state.PierForces(&piers[i], building.Top)))
		}
	})
	cuts := make([][2]Cases, len(piers))
	for i := range cuts {
		cuts[i] = [2]Cases(sections[2*i:])
	}
	return cuts
}
