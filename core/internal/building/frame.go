package building

import "github.com/deriva-sismo/deriva/core/model"

// A bar's basic deformations. The end rotations are measured from the chord of its flexible part.
const (
	stretch = iota
	twist
	startAboutB
	endAboutB
	startAboutH
	endAboutH
	basicModes
)

func shearModulus(m *model.Material) float64 { return m.E / (2 * (1 + m.Poisson)) }

func (b *Bar) flexibleLength() float64 { return b.Length - b.Rigid[0] - b.Rigid[1] }

// deformations returns the basic deformations as strains of the two joints.
func (b *Bar) deformations() (v [basicModes]strain) {
	for i := range v {
		v[i] = make(strain, 2*JointFreedoms)
	}
	along, alongB, alongH, l := b.Axes[0], b.Axes[1], b.Axes[2], b.flexibleLength()
	for end, sign := range [2]float64{-1, 1} {
		v[stretch].add(end, translations, along, sign)
		v[twist].add(end, rotations, along, sign)
		v[startAboutB+end].add(end, rotations, alongB, 1)
		v[startAboutH+end].add(end, rotations, alongH, 1)
		for own := range 2 {
			v[startAboutB+own].add(end, translations, alongH, sign/l)
			v[startAboutB+own].add(end, rotations, alongB, b.Rigid[end]/l)
			v[startAboutH+own].add(end, translations, alongB, -sign/l)
			v[startAboutH+own].add(end, rotations, alongH, b.Rigid[end]/l)
		}
	}
	return v
}

// symmetric is a 2×2 matrix on bending about B and about H.
type symmetric struct{ bb, hh, bh float64 }

func (s symmetric) scale(f float64) symmetric { return symmetric{f * s.bb, f * s.hh, f * s.bh} }

func (s symmetric) inverse() symmetric {
	return symmetric{s.hh, s.bb, -s.bh}.scale(1 / (s.bb*s.hh - s.bh*s.bh))
}

// basicStiffness is a Timoshenko beam's. Rigid zones shorten it in bending and shear only.
func (b *Bar) basicStiffness() (k [basicModes][basicModes]float64) {
	s, e, g, l := &b.Section, b.Material.E, shearModulus(b.Material), b.flexibleLength()
	k[stretch][stretch] = e * s.Area / b.Length
	if b.Truss {
		return k
	}
	k[twist][twist] = g * s.J / b.Length

	// Opposite end rotations bend the bar to an arc; equal ones bend it to an S, and shear it.
	arc := symmetric{s.IB, s.IH, -s.Product}.scale(e * b.Cracking / l)
	give := arc.scale(3).inverse()
	if s.ShearH > 0 {
		give.bb += 4 / (g * s.ShearH * l)
	}
	if s.ShearB > 0 {
		give.hh += 4 / (g * s.ShearB * l)
	}
	sway := give.inverse()
	for i := range 2 {
		for j := range 2 {
			sign := float64(1 - 2*(i^j))
			k[startAboutB+i][startAboutB+j] = sway.bb + sign*arc.bb
			k[startAboutH+i][startAboutH+j] = sway.hh + sign*arc.hh
			k[startAboutB+i][startAboutH+j] = sway.bh + sign*arc.bh
			k[startAboutH+j][startAboutB+i] = sway.bh + sign*arc.bh
		}
	}
	for end, pinned := range b.Pinned {
		if pinned {
			release(&k, startAboutB+end)
		}
		if pinned && b.Column {
			release(&k, startAboutH+end)
		}
	}
	return k
}

// release condenses one basic deformation away, so that it carries no force.
func release(k *[basicModes][basicModes]float64, free int) {
	row := k[free]
	for i := range k {
		for j := range k[i] {
			if k[i][j] -= row[i] * row[j] / row[free]; i == free || j == free {
				k[i][j] = 0
			}
		}
	}
}

// stiffness returns the bar's matrix on the freedoms of its two joints, in global axes.
func (b *Bar) stiffness() []float64 {
	v, basic := b.deformations(), b.basicStiffness()
	k := make([]float64, len(v[0])*len(v[0]))
	for i := range basic {
		for j, entry := range basic[i] {
			addEnergy(k, entry, v[i], v[j])
		}
	}
	return k
}

// EquivalentLoads returns the loads on a bar's two joints that stand for downward strips along it.
func (b *Bar) EquivalentLoads(strips []Strip) (loads [2]Wrench) {
	down, l := b.Axes.toLocal(up.Scale(-1)), b.flexibleLength()
	var force, moment [2]Vector // in the bar's axes
	var turn [2]float64         // the flexible part's end rotations if simply supported, times E·I
	carry := func(at, weight float64) {
		force[0][0] += weight * down[0] * (1 - at/b.Length)
		force[1][0] += weight * down[0] * at / b.Length
		load, x := weight*down[2], min(l, max(0, at-b.Rigid[0]))
		arms := [2]float64{-min(at, b.Rigid[0]), min(b.Length-at, b.Rigid[1])}
		for end, share := range [2]float64{1 - x/l, x / l} {
			force[end][2] += load * share
			moment[end][1] += load * share * arms[end]
		}
		turn[0] -= load * x * (l - x) * (2*l - x) / (6 * l)
		turn[1] += load * x * (l - x) * (l + x) / (6 * l)
	}
	for _, strip := range strips {
		for _, part := range [3]Interval{{0, b.Rigid[0]}, {b.Rigid[0], b.Length - b.Rigid[1]}, {b.Length - b.Rigid[1], b.Length}} {
			strip.within(part).integrate(carry)
		}
	}
	for end := range loads {
		loads[end] = Wrench{b.Axes.toGlobal(force[end]), b.Axes.toGlobal(moment[end])}
	}
	if b.Truss || turn == [2]float64{} {
		return loads
	}
	v, basic := b.deformations(), b.basicStiffness()
	for _, mode := range [2]int{startAboutB, endAboutB} {
		fixing := (basic[mode][startAboutB]*turn[0] + basic[mode][endAboutB]*turn[1]) / (b.Material.E * b.Section.IB * b.Cracking)
		for end := range loads {
			loads[end] = loads[end].Add(wrenchAt(v[mode], end).Scale(fixing))
		}
	}
	return loads
}

// wrenchAt reads one joint's six values.
func wrenchAt(values []float64, joint int) Wrench {
	own := values[JointFreedoms*joint:]
	return Wrench{Vector(own[translations:]), Vector(own[rotations:])}
}
