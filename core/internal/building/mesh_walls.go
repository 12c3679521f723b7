package building

import (
	"cmp"
	"math"

	"github.com/deriva-sismo/deriva/core/model"
)

// wallGrid holds the joints up the walls of one storey. All its walls have the same rows, so their edges match.
type wallGrid struct {
	*mesher
	storey, rows int
	chains       [][]int
	// walls counts the walls through each point.
	walls    map[int]int
	uprights map[int][]int
}

func (m *mesher) newWallGrid(storey int) *wallGrid {
	// A panel's curvature is constant, so a low building needs more rows to follow its walls' bending.
	const leastInStorey, leastInBuilding = 3, 8
	rows := max(leastInStorey, math.Ceil(leastInBuilding/float64(len(m.Floors))), math.Ceil(m.Floors[storey].Height/widestPanel))
	g := &wallGrid{mesher: m, storey: storey, rows: int(rows), walls: map[int]int{}, uprights: map[int][]int{}}
	for _, wall := range m.storeys[storey].walls {
		chain := m.chain(wall, m.levels[storey+1])
		g.chains = append(g.chains, chain)
		for _, point := range chain {
			g.walls[point]++
		}
	}
	return g
}

// upright returns the joints at a point from the floor below to the storey's own.
func (g *wallGrid) upright(point int) []int {
	if g.walls[point] == 0 {
		return []int{g.joint(g.storey, point), g.joint(g.storey+1, point)}
	}
	if g.uprights[point] == nil {
		floor := &g.Floors[g.storey]
		joints := []int{g.joint(g.storey, point)}
		for row := 1; row < g.rows; row++ {
			joints = append(joints, len(g.Joints))
			z := floor.Elevation - floor.Height*float64(g.rows-row)/float64(g.rows)
			g.Joints = append(g.Joints, Joint{At: g.at[point], Z: z, Level: Between, Storey: g.storey})
		}
		g.uprights[point] = append(joints, g.joint(g.storey+1, point))
	}
	return g.uprights[point]
}

func (m *mesher) addWalls(storey int, g *wallGrid) {
	s, depths := m.storeys[storey], g.depths()
	for i, wall := range s.Walls {
		member, chain := m.newMember(storey, model.PartWall, i, s.walls[i]), g.chains[i]
		plate := Plate{
			Height: m.Floors[storey].Height / float64(g.rows), Thickness: wall.Thickness,
			Material: m.Project.Material(wall.Material), Cracking: m.cracking(storey, model.PartWall, i) * cmp.Or(wall.Stiffness, 1),
			Depth: depths[i],
		}
		for k := range chain[1:] {
			left, right := g.upright(chain[k]), g.upright(chain[k+1])
			plate.Along, plate.Width = m.direction(line{chain[k], chain[k+1]}), m.at[chain[k]].Distance(m.at[chain[k+1]])
			member.Length += plate.Width
			kept := shared(m.plates, plate)
			for row := range g.rows {
				member.Panels = append(member.Panels, len(m.Panels))
				m.Panels = append(m.Panels, Panel{[4]int{left[row], right[row], right[row+1], left[row+1]}, kept})
			}
		}
	}
}

// depths returns each wall's [Plate.Depth]: √(12·I/A), where I is the inertia of the walls and
// columns that are joined to it, for bending in its plane, and A their area in shear along it.
func (g *wallGrid) depths() []float64 {
	s := g.storeys[g.storey]
	joined, owners := newGroups(len(s.walls)), map[int]int{}
	for i, chain := range g.chains {
		for _, point := range chain {
			if other, taken := owners[point]; taken {
				joined.join(other, i)
			}
			owners[point] = i
		}
	}
	type part struct {
		line
		axial float64 // E·A
	}
	sections := make([][]part, len(s.walls))
	for i, l := range s.walls {
		axial := g.Project.Material(s.Walls[i].Material).E * s.Walls[i].Thickness * g.at[l[0]].Distance(g.at[l[1]])
		sections[joined.first(i)] = append(sections[joined.first(i)], part{l, axial})
	}
	for i, point := range s.columns {
		if wall, inWall := owners[point]; inWall {
			column := g.section(s.Columns[i].Section)
			sections[joined.first(wall)] = append(sections[joined.first(wall)], part{line{point, point}, column.material.E * column.properties.Area})
		}
	}
	depths := make([]float64, len(s.walls))
	for i, wall := range s.walls {
		along, origin := g.direction(wall), g.at[wall[0]]
		var bending heap
		shear := 0.0
		for _, p := range sections[joined.first(i)] {
			from, to := g.at[p.line[0]].Sub(origin).Dot(along), g.at[p.line[1]].Sub(origin).Dot(along)
			if bending.addLine(p.axial, model.Point{from}, model.Point{to}); p.line[0] != p.line[1] {
				shear += p.axial * math.Pow(g.direction(p.line).Dot(along), 2)
			}
		}
		depth := math.Sqrt(12 * (bending.second - bending.first.Dot(bending.first)/bending.weight) / shear)
		depths[i] = math.Round(depth*1e6) / 1e6 // so that like panels share their matrix
	}
	return depths
}
