package pushover

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/internal/fe/element"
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
func (b *builder) addWall(member *building.Member, section *fibre.Section) (lowest []*element.FibreWall) {
	rows, floor := rowsOf(b.mesh, member), &b.mesh.Floors[member.Storey]
	mark, compression := b.newMark(member, 0), b.compression(member)
	slides := make([]int, rows+1)
	for row := 1; row < rows; row++ {
		slides[row] = b.addSlide(b.mesh.Panels[member.Panels[row]].Joints[0])
	}
	start, before := 0.0, 0.0
	for stack := range slices.Chunk(member.Panels, rows) {
		bottom, top := &b.mesh.Panels[stack[0]], &b.mesh.Panels[stack[rows-1]]
		band := section.Band(alongWall, start, start+bottom.Width, max(3, int(math.Ceil(wallSlices*bottom.Width/member.Length))))
		slides[0] = b.addFloorSlide(bottom.Joints[0], bottom.Joints[1], bottom.Along)
		slides[rows] = b.addFloorSlide(top.Joints[2], top.Joints[3], top.Along)
		for row, index := range stack {
			isFoot := row == 0 && member.Storey == b.Project.Basements
			p := b.addPanel(&b.mesh.Panels[index], slides[row:row+2], newWallFibres(band, mark), isFoot)
			if row == 0 {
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

// rowsOf counts a wall's rows of panels. Its panels are listed upwards, one stack after another.
func rowsOf(m *building.Mesh, wall *building.Member) int {
	return 1 + slices.IndexFunc(wall.Panels, func(panel int) bool { return m.Joints[m.Panels[panel].Joints[3]].Level != building.Between })
}

// sway reads a joint's movement along a direction in plan.
func sway(joint int, along model.Point) fe.Gauge {
	return fe.Along(joint, fe.Wrench{Force: building.Horizontal(along)})
}

// addSlide returns a node whose one DOF, UX, is the movement along a wall of the level of a joint.
func (b *builder) addSlide(joint int) int {
	node := b.AddNode(b.Nodes[joint])
	b.Fix(node, fe.UY, fe.UZ, fe.RX, fe.RY, fe.RZ)
	return node
}

// addFloorSlide returns the slide of a panel's side that lies on a floor, which follows its two joints.
func (b *builder) addFloorSlide(left, right int, along model.Point) int {
	node := b.addSlide(left)
	b.Constrain(node, fe.UX, sway(left, along).Plus(1, sway(right, along)).Times(0.5))
	return node
}

func (b *builder) addPanel(p *building.Panel, slides []int, fibres element.Fibres, isFoot bool) *element.FibreWall {
	// A panel kinks at its middle, but at the wall's foot, where the strength would then be too great, at its bottom.
	kink := 0.5
	if isFoot {
		kink = 0
	}
	shape := p.WallPanel()
	shape.Cracking = 1 // the fibres crack by themselves
	wall := element.NewFibreWall(&shape, fibres, kink)
	b.AddInelastic(wall, slices.Concat(p.Joints[:], slides)...)
	return wall
}

// addUpright adds a strip of a wall that bends out of its plane, and the gravity load that leans on it.
func (b *builder) addUpright(wall *building.Member, section *fibre.Section, ends [2]int, width, compression float64) {
	plate, share := b.mesh.Panels[wall.Panels[0]].Plate, width/wall.Length
	b.addPDelta(ends[0], ends[1], share*compression)

	force := max(0, compression) + section.Steel()*section.Fy
	t := plate.Thickness
	block := min(t/2, force/(0.85*plate.Material.Fc*wall.Length))
	inertia := width * t * t * t / 12
	b.addBending(building.Bar{
		Axes:     building.UprightAxes(plate.Along),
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
	b.AddSpring(b.mesh.TurnFromChord(left, left, right), turning)
	b.AddSpring(b.mesh.TurnFromChord(right, left, right), turning)
	if !b.mesh.Joints[left].Held || !b.mesh.Joints[right].Held {
		b.AddSpring(sway(right, p.Along).Plus(-1, sway(left, p.Along)), membrane*height/p.Width)
	}
}

// addBoundary adds a column that is part of a wall. Its axial force comes from fibres, like the wall's.
func (b *builder) addBoundary(member *building.Member, ends [2]int, s *columnSection, compression float64) {
	mark := b.newMark(member, 0)
	low, high := slices.Concat(s.fibres.Pieces...).Bounds()
	band := s.fibres.Band(alongWall, low[0], high[0], 1)
	for _, index := range member.Elements {
		e := &b.mesh.Elements[index]
		bar, foot, head := element.NewFibreWall(&element.WallPanel{Height: e.Length}, newWallFibres(band, mark), 0), e.Joints[0], e.Joints[1]
		b.AddInelastic(bar, foot, foot, head, head)
	}
	moments := s.surface.Moments(-compression)
	b.addBending(*b.mesh.Elements[member.Elements[0]].Bar, ends, moments[:]...).Torque = s.torque
}
