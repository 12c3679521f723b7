// Package fem holds the one type of the building's model that the public API was released with.
// It stays under this path because apidiff knows a type by its package.
package fem

import "github.com/deriva-sismo/deriva/core/model"

// LiveShares says how much of each kind of live load counts as mass.
type LiveShares struct{ Floor, Roof, Storage, Tank float64 }

// ShareOf returns the share that counts of a slab's live load.
func ShareOf(s LiveShares, slab model.Slab) float64 {
	switch {
	case slab.Contents == model.Storage:
		return s.Storage
	case slab.Contents == model.Tank:
		return s.Tank
	case slab.Roof:
		return s.Roof
	}
	return s.Floor
}

// Greatest returns a floor's share, or the greater one of any slab of the building.
func (s LiveShares) Greatest(p *model.Project) float64 {
	greatest := s.Floor
	for _, storey := range p.Storeys {
		if plan := p.Plan(storey.Plan); plan != nil {
			for _, slab := range plan.Slabs {
				greatest = max(greatest, ShareOf(s, slab))
			}
		}
	}
	return greatest
}
