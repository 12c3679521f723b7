package records

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/deriva-sismo/deriva/core/internal/actions"
	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/internal/history"
	"github.com/deriva-sismo/deriva/core/model"
)

// Station is a place along a member. A wall stands for its pier, which is read at its foot or else at its top.
type Station struct {
	// Storey counts from 0, and Index is the position in the plan's list.
	Storey int
	Part   model.Part
	Index  int
	// At is the distance from the member's start.
	At float64
}

// StationPeaks are the magnitudes that govern at a [Station], in the order of [Section.Peaks].
type StationPeaks struct {
	// Reduced is under the ground's motion along each axis divided by that direction's R.
	Elastic, Reduced [6]float64
}

// PeaksAt returns the peak forces at stations of members that the project has, in any of its storeys.
func (s *Session) PeaksAt(p *model.Project, stations []Station, progress Progress) ([]StationPeaks, error) {
	sub, err := s.withMembers(p)
	if err != nil {
		return nil, err
	}
	gauged := make([]gaugedSection, len(stations))
	for i, station := range stations {
		if gauged[i].read = sub.readerAt(station); gauged[i].read == nil {
			return nil, actions.NoMembers.At(model.Place{})
		}
	}
	reductions := [2]float64{sub.reduction(model.X), sub.reduction(model.Y)}
	peaks, err := underEachCase(sub, progress, func(system *history.System) func(history.Ground) []float64 {
		probe := sub.probe(system, gauged)
		return func(g history.Ground) []float64 {
			elastic := system.Peaks(g, probe)
			if reductions[model.X] == reductions[model.Y] {
				return slices.Concat(elastic, divided(elastic, reductions[model.X]))
			}
			for d, reduction := range reductions {
				g.Along[d] = divided(g.Along[d], reduction)
			}
			return slices.Concat(elastic, system.Peaks(g, probe))
		}
	})
	if err != nil {
		return nil, err
	}
	governing, found := sub.governing(peaks), make([]StationPeaks, len(stations))
	for i := range found {
		found[i] = StationPeaks{[6]float64(governing[i*forceCount:]), [6]float64(governing[(len(found)+i)*forceCount:])}
	}
	return found, nil
}

func divided(values []float64, by float64) []float64 {
	return floats.ScaleTo(make([]float64, len(values)), 1/by, values)
}

// readerAt returns nil where there is no such member.
func (sub *subject) readerAt(station Station) func(building.State) building.Forces {
	floors := sub.Structure.Floors
	if station.Storey < 0 || station.Storey >= len(floors) {
		return nil
	}
	floor, cut := &floors[station.Storey], building.Bottom
	if station.At > 0 {
		cut = building.Top
	}
	isIt := func(m *building.Member) bool { return m.Part == station.Part && m.Index == station.Index }
	for i := range floor.Piers {
		if pier := &floor.Piers[i]; slices.ContainsFunc(pier.Walls, isIt) {
			return func(s building.State) building.Forces { return s.PierForces(pier, cut) }
		}
	}
	for _, member := range slices.Concat(floor.Verticals, floor.Beams) {
		if isIt(member) {
			return func(s building.State) building.Forces { return s.Forces(member, station.At)[0] }
		}
	}
	return nil
}
