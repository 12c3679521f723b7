package starter

import (
	"cmp"
	"strconv"

	"github.com/deriva-sismo/deriva/core/model"
)

const basementPlan = "Sótano"

// RetainingWall returns the thickness of the basements' walls. Unless it is given, it is that of the walls that stand on them.
func RetainingWall(b Brief, s Sizes) float64 {
	return cmp.Or(b.Given.BasementWall, max(thinnestWall, s.Walls.X.Thickness, s.Walls.Y.Thickness))
}

// perimeterWalls returns one wall along each façade.
func (f footprint) perimeterWalls(thickness float64, material string) []model.Wall {
	var walls []model.Wall
	for _, d := range model.Directions {
		for _, node := range f.nodes() {
			if f.sides(node, d) != 1 || f.sides(node.step(d, -1), d) == 1 {
				continue
			}
			end := node
			for f.sides(end, d) == 1 {
				end = end.step(d, 1)
			}
			walls = append(walls, model.Wall{From: f.point(node), To: f.point(end),
				Thickness: thickness, Material: material, Pier: "MS" + strconv.Itoa(len(walls)+1)})
		}
	}
	return walls
}

// storeys lists the basements, from -1 down, and the storeys, from 1 up, bottom first and without plans.
func (b Brief) storeys() []model.Storey {
	var storeys []model.Storey
	for i := range b.Basements {
		storeys = append(storeys, model.Storey{Name: strconv.Itoa(i - b.Basements), Height: cmp.Or(b.BasementHeight, b.Height)})
	}
	for i := range b.Storeys {
		storeys = append(storeys, model.Storey{Name: strconv.Itoa(i + 1), Height: b.heightOf(i)})
	}
	return storeys
}
