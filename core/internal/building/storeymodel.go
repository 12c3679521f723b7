package building

import (
	"gonum.org/v1/gonum/mat"

	"github.com/deriva-sismo/deriva/core/model"
)

// storeyModel returns a stack of shear springs, on the first body if there is one. Nothing resists the floors' twist.
func storeyModel(p *model.Project, bases []Base) *Structure {
	s := &Structure{Mesh: &Mesh{Project: p}, Loose: make([][]LooseJoint, len(p.Storeys))}
	body := len(floorFreedoms) * len(p.Storeys)
	size := body + JointFreedoms*len(bases)
	if len(bases) > 0 {
		s.Origin = bases[0].Centre
	}
	k := make([]float64, size*size)
	for i, elevation := range p.Elevations() {
		storey := p.Storeys[i]
		s.Floors = append(s.Floors, Floor{Elevation: elevation, Height: storey.Height, Points: []ControlPoint{{At: s.Origin}}})
		for d, stiffness := range storey.Stiffness {
			drift := make(strain, size)
			drift[len(floorFreedoms)*i+d] = 1
			if i > 0 {
				drift[len(floorFreedoms)*(i-1)+d] = -1
			} else if len(bases) > 0 {
				drift[body+d] = -1
			}
			if len(bases) > 0 {
				rocking := [2]lever{{AlongX, AboutY, storey.Height}, {AlongY, AboutX, -storey.Height}}[d]
				drift[body+rocking.rotation] = -rocking.length
			}
			addEnergy(k, stiffness, drift, drift)
		}
	}
	s.Stiffness = mat.NewSymDense(size, k)
	return s
}
