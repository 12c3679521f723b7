package building

// strain is a measure of an element's deformation, as weights on the freedoms of its joints.
type strain []float64

// add includes a joint's translation or rotation along a direction.
func (s strain) add(joint, kind int, direction Vector, weight float64) {
	for axis, component := range direction {
		s[JointFreedoms*joint+kind+axis] += weight * component
	}
}

// addEnergy adds stiffness·a·bᵀ to a matrix.
func addEnergy(k []float64, stiffness float64, a, b strain) {
	if stiffness == 0 {
		return
	}
	for i, weight := range a {
		if weight == 0 {
			continue
		}
		row, factor := k[i*len(b):][:len(b)], stiffness*weight
		for j, other := range b {
			row[j] += factor * other
		}
	}
}

// addCoupled adds the energy of two strains under a symmetric 2×2 stiffness.
func addCoupled(k []float64, a, b strain, aa, bb, ab float64) {
	addEnergy(k, aa, a, a)
	addEnergy(k, bb, b, b)
	addEnergy(k, ab, a, b)
	addEnergy(k, ab, b, a)
}
