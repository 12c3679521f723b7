package building

import (
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/dynamics"
	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/internal/fe/solve"
	"github.com/deriva-sismo/deriva/core/internal/sparse"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

func TestTheSparseEigensolverGivesTheCondensedModes(t *testing.T) {
	const count = 15
	listed := expect.Listed(t, expect.Mechanics, "The condensed, dense solution")
	for _, name := range []string{"dual-10", "cajamarca-10", "frame-l-8", "tower-20"} {
		p := fixture.Building(name)
		s, masses := built(t, p), fixture.Must(Masses(p, LiveShares{Floor: 0.25, Roof: 0.25}))
		m, condensed := s.Skeleton(), &dynamics.Building{Stiffness: s.Stiffness}
		for i, frame := range s.frames {
			m.Add(frame, s.Elements[i].Joints[:]...)
		}
		for i, panel := range s.panels {
			m.Add(panel, s.Panels[i].Joints[:]...)
		}
		var total float64
		var moment fe.Vector
		for storey, mass := range masses {
			node := m.AddNode(fe.Vector{mass.Centre[0], mass.Centre[1], s.Floors[storey].Elevation})
			m.Attach(node, s.floorNode(storey), fe.AllComponents...)
			m.Masses = append(m.Masses, fe.Mass{Node: node, Values: [fe.NodeDOFs]float64{mass.Mass, mass.Mass, fe.RZ: mass.Polar}})
			condensed.Floors = append(condensed.Floors, dynamics.Floor{
				Origin: s.Origin, Mass: mass.Mass, PolarMass: mass.Polar, Centre: mass.Centre,
			})
			total, moment = total+mass.Mass, moment.Add(m.Nodes[node].Scale(mass.Mass))
		}
		ground := solve.Ground{About: moment.Scale(1 / total), Components: inPlan}
		got := fixture.Must(fixture.Must(solve.Condense(m)).Modes(m, ground, sparse.Goal{Modes: count}))
		want := fixture.Must(condensed.Modes(dynamics.Shift{}))
		for mode := range count {
			listed.Relative("Sparse eigensolver, reference buildings: frequency, rad/s", got.Omega[mode], want.Omega[mode], 1e-9)
			for i, d := range got.Directions {
				share := d.Participation[mode] * d.Participation[mode] / d.Mass
				expect.Absolute(t, name+": share of the mass", share, want.MassRatios(mode)[i], 1e-7)
			}
		}
	}
}
