package pushover

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/internal/fibre"
	"github.com/deriva-sismo/deriva/core/model"
)

var alongWall = model.Point{1, 0}

func (b *builder) addPier(pier *building.Pier) {
	steel := b.steelOf(pier)
	if steel == nil {
		return
	}
	_, plan := b.planOf(pier.Walls[0])
	laid, height := concrete.PierSection(b.Project, pier, steel), b.mesh.Floors[len(b.mesh.Floors)-1].Elevation
	shear := pierShear{area: laid.Area()}
	for i, section := range b.unfold(pier, laid) {
		wall := pier.Walls[i]
		shear.walls = append(shear.walls, wallShear{b.addWall(wall, section), func(tension float64) float64 {
			return concrete.WallShearStrength(b.Project, plan.Walls[wall.Index], steel[i], height, tension)
		}, b.newShearMark(wall, 0.5)})
	}
	b.piers = append(b.piers, shear)
}

// unfold gives each wall of a pier the bars and cores nearest to it, on its centre line and with x from its start.
func (b *builder) unfold(pier *building.Pier, laid *concrete.Section) []*fibre.Section {
	inPlan := func(p model.Point) model.Point {
		return pier.Centre.Add(model.Point{pier.Axis[1], -pier.Axis[0]}.Scale(p[0])).Add(pier.Axis.Scale(p[1]))
	}
	// along returns a point's distance along a wall, kept just inside it.
	along := func(wall *building.Member, p model.Point) float64 {
		return min(wall.From.Distance(inPlan(p).NearestOn(wall.From, wall.To)), wall.Length-model.Tolerance)
	}
	nearest := func(p model.Point) int {
		away := func(wall *building.Member) float64 {
			return inPlan(p).Distance(inPlan(p).NearestOn(wall.From, wall.To))
		}
		best := 0
		for i, wall := range pier.Walls {
			if away(wall) < away(pier.Walls[best]) {
				best = i
			}
		}
		return best
	}
	strip := func(from, to, width float64) model.Polygon {
		return model.Polygon{{from, -width / 2}, {to, -width / 2}, {to, width / 2}, {from, width / 2}}
	}

	flat := make([]concrete.Section, len(pier.Walls))
	for _, bar := range laid.Bars {
		i := nearest(bar.At)
		bar.At = model.Point{along(pier.Walls[i], bar.At), 0}
		flat[i].Bars = append(flat[i].Bars, bar)
	}
	for _, core := range laid.Cores {
		i := nearest(core.Outline.Centroid())
		from, to := math.Inf(1), math.Inf(-1)
		for _, corner := range core.Outline {
			from, to = min(from, along(pier.Walls[i], corner)), max(to, along(pier.Walls[i], corner))
		}
		if to > from+model.Tolerance {
			core.Outline = strip(from, to, min(core.Outline.Area()/(to-from), b.mesh.Panels[pier.Walls[i].Panels[0]].Thickness))
			flat[i].Cores = append(flat[i].Cores, core)
		}
	}
	sections := make([]*fibre.Section, len(flat))
	for i, wall := range pier.Walls {
		plate := b.mesh.Panels[wall.Panels[0]].Plate
		flat[i].Pieces, flat[i].Fc, flat[i].Fy = []model.Polygon{strip(0, wall.Length, plate.Thickness)}, plate.Material.Fc, laid.Fy
		sections[i] = fibre.Of(&flat[i], plate.Material.E)
	}
	return sections
}

// wallSlices is about how many fibres there are along a wall.
const wallSlices = 24

// addWall returns the lowest row of panels.
func (b *builder) addWall(member *building.Member, section *fibre.Section) (lowest []*panel) {
	rows, floor := rowsOf(b.mesh, member), &b.mesh.Floors[member.Storey]
	mark, compression := b.newMark(member, 0), b.compression(member)
	start, before := 0.0, 0.0
	for stack := range slices.Chunk(member.Panels, rows) {
		bottom, top := &b.mesh.Panels[stack[0]], &b.mesh.Panels[stack[rows-1]]
		band := section.Band(alongWall, start, start+bottom.Width, max(3, int(math.Ceil(wallSlices*bottom.Width/member.Length))))
		for row, index := range stack {
			if p := b.addPanel(member, &b.mesh.Panels[index], row, rows, band, mark); row == 0 {
				lowest = append(lowest, p)
			}
		}
		b.addUpright(member, section, [2]int{bottom.Joints[0], top.Joints[3]}, (before+bottom.Width)/2, compression)
		if start, before = start+bottom.Width, bottom.Width; start > member.Length-model.Tolerance/2 {
			b.addUpright(member, section, [2]int{bottom.Joints[1], top.Joints[2]}, bottom.Width/2, compression)
		}
		b.addChord(top, floor.Height)
	}
	return lowest
}

func (b *builder) addPanel(wall *building.Member, p *building.Panel, row, rows int, band fibre.Band, mark *mark) *panel {
	slide := func(level, left, right int) measure {
		if level > 0 && level < rows {
			return unknown(b.slides[wall] + level - 1)
		}
		return b.sway(left, p.Along).Plus(1, b.sway(right, p.Along)).Times(0.5)
	}
	var lift [4]measure
	for corner, joint := range p.Joints {
		lift[corner] = b.joints[joint][building.AlongZ]
	}
	// The fibres carry the moment at the level where the panel kinks. That is its middle, but
	// at the wall's foot, where the strength would then be too great, it is its bottom.
	level := 0.5
	if row == 0 && wall.Storey == b.Project.Basements {
		level = 0
	}
	tilt := lift[1].Plus(-1, lift[0]).Times(level).Plus(1-level, lift[2].Plus(-1, lift[3]))
	slip := slide(row+1, p.Joints[2], p.Joints[3]).Plus(-1, slide(row, p.Joints[0], p.Joints[1])).Plus(p.Height/p.Width, tilt)

	give := 2 * (1 + p.Material.Poisson)
	if p.Depth > 0 {
		// As in the linear panel: the bending that a constant curvature misses.
		give += p.Height * p.Height / (p.Depth * p.Depth)
	}
	law := newPanel(band, p.Height, p.Material.E*p.Thickness*p.Width/(give*p.Height), mark)
	b.add(law, lift[3].Plus(-1, lift[0]), lift[2].Plus(-1, lift[1]), slip)
	return law
}

// addUpright adds a strip of a wall that bends out of its plane, and the gravity load that leans on it.
func (b *builder) addUpright(wall *building.Member, section *fibre.Section, ends [2]int, width, compression float64) {
	plate, share := b.mesh.Panels[wall.Panels[0]].Plate, width/wall.Length
	b.addPDelta(ends[0], ends[1], share*compression)

	force := max(0, compression)
	for _, bar := range section.Bars {
		force += bar.Area * bar.Steel.Yield
	}
	t := plate.Thickness
	block := min(t/2, force/(0.85*plate.Material.Fc*wall.Length))
	inertia := width * t * t * t / 12
	b.addBending(building.Bar{
		Axes:     building.Axes{{0, 0, 1}, {plate.Along[0], plate.Along[1], 0}, {-plate.Along[1], plate.Along[0], 0}},
		Section:  model.SectionProperties{IB: inertia, IH: 1e-9 * inertia, J: 4 * inertia * plate.Cracking},
		Material: plate.Material, Cracking: plate.Cracking,
	}, ends, share*force*(t-block)/2)
}

// addChord makes the joints on top of a panel turn with it, by a light
// spring as in the linear model, and keeps them apart where no diaphragm does.
func (b *builder) addChord(p *building.Panel, height float64) {
	const drilling = 1e-3
	left, right, membrane := p.Joints[3], p.Joints[2], p.Material.E*p.Thickness
	turning := drilling * membrane * p.Width * p.Height
	b.add(springs{turning, turning}, b.turnFromChord(left, left, right), b.turnFromChord(right, left, right))
	if !b.mesh.Joints[left].Held || !b.mesh.Joints[right].Held {
		b.add(springs{membrane * height / p.Width}, b.sway(right, p.Along).Plus(-1, b.sway(left, p.Along)))
	}
}

// addBoundary adds a column that is part of a wall. Its axial force comes from fibres, like the wall's.
func (b *builder) addBoundary(member *building.Member, ends [2]int, s *columnSection, compression float64) {
	mark := b.newMark(member, 0)
	low, high := slices.Concat(s.fibres.Pieces...).Bounds()
	band := s.fibres.Band(alongWall, low[0], high[0], 1)
	for _, index := range member.Elements {
		e := &b.mesh.Elements[index]
		lift := b.joints[e.Joints[1]][building.AlongZ].Plus(-1, b.joints[e.Joints[0]][building.AlongZ])
		b.add(newPanel(band, e.Length, 0, mark), lift, lift, nil)
	}
	moments := s.surface.moments(-compression)
	b.addBending(*b.mesh.Elements[member.Elements[0]].Bar, ends, moments[:]...).torque = s.torque
}
