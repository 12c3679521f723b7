package concrete

import "github.com/deriva-sismo/deriva/core/model"

// Strengths returns points all over the section's nominal interaction surface, both poles included.
func (s *Section) Strengths() (points []Load) {
	meridians := newSurface(s).meridians
	for i := range meridians {
		points = append(points, meridians[i].points[:]...)
	}
	return points
}

// BalancedRatio returns ρb of a rectangle with tension steel alone (10.3.2).
func (s *Section) BalancedRatio() float64 {
	return blockStress * blockShare(s.Fc) * s.Fc / s.Fy * crushingStrain / (crushingStrain + s.Fy/steelModulus)
}

// BeamDepth returns d of a [BeamSection] with the given steel: the lesser of its two faces', to the centroid of their bars.
func (s *Section) BeamDepth(steel model.BeamSteel, at Station) float64 {
	faces := at.facesOf(s.Bars, steel)
	return min(faceOf(s.bent(model.Point{0, -1}), faces[top], false).depth, faceOf(s.bent(model.Point{0, 1}), faces[bottom], false).depth)
}

// ShearStrength returns Vc and Vs of a web of the section, under a mean compressive stress, with legs of a total area at a spacing.
func (s *Section) ShearStrength(width, depth, stress, legs, spacing float64) (concrete, steel float64) {
	w := web{width: width, depth: depth, fc: s.Fc, fy: s.Fy, axial: axialFactor(stress)}
	return w.concrete(), w.steel(legs, spacing)
}

// WallShearStrength returns Vn of a wall in a building of a height, under a mean tensile stress.
func WallShearStrength(p *model.Project, wall model.Wall, steel model.WallSteel, height, tension float64) float64 {
	w := wallWeb{
		length: wall.From.Distance(wall.To), thickness: wall.Thickness, height: height,
		fc: p.Material(wall.Material).Fc, fy: p.Reinforcement.Yield(), tension: max(0, tension),
	}
	return w.nominal(float64(steel.Layers) * steel.Horizontal.Size.Area() / (steel.Horizontal.Spacing * wall.Thickness))
}

// AreaBeyond returns the area of some convex pieces past a level along a unit vector, and its first moment along that vector.
func AreaBeyond(pieces []model.Polygon, toward model.Point, level float64) (area, moment float64) {
	for _, piece := range pieces {
		own, first := areaBeyond(piece, toward, level)
		area, moment = area+own, moment+first.Dot(toward)
	}
	return area, moment
}
