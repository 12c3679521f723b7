package concrete

import (
	"math"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/model"
)

// Problems of walls that do not make one piece, and of those too short for any of their bars.
const (
	wallsApart model.Kind = "calculator.wallsApart"
	wallsBare  model.Kind = "calculator.wallsBare"
)

// shearWall is a straight wall of a section of the calculator.
type shearWall struct {
	wallWeb
	axis model.Point
	// ratio is its least of horizontal steel, and slab what takes a shear through its thickness.
	ratio float64
	slab  web
}

func (c *Calculation) asPier(sh *sheet, r *model.Reinforcement, t *model.TrialSection) error {
	pieces, axes, area := make([]*piece, len(t.Walls)), &building.Pier{Axis: unit(1)}, 0.0
	for i := range t.Walls {
		wall := &t.Walls[i]
		// With one name, walls in line have no edges at their joint.
		pieces[i] = &piece{segment: segment{wall.From, wall.To}, thickness: wall.Thickness, fc: t.Fc, pier: "section", steel: &wall.WallSteel}
		own := pieces[i].length() * wall.Thickness
		axes.Centre, area = axes.Centre.Add(pieces[i].middle().Scale(own)), area+own
	}
	if len(clusters(len(pieces), func(i, j int) bool { return pieces[i].meets(pieces[j]) })) > 1 {
		return wallsApart.At(model.Place{Part: model.PartTrial, Name: t.Name})
	}
	axes.Centre = axes.Centre.Scale(1 / area)
	lines := straightWalls(pieces)
	shape, limbs := shapeOf(axes, lines)
	steel := make([]model.WallSteel, len(limbs))
	for i := range limbs {
		steel[i] = *limbs[i][0].steel
		shape.limbs[i].checkRoom(sh, steel[i], t.Cover)
	}
	c.Section, _ = shape.reinforced(r, steel)
	if len(c.Bars) == 0 {
		return wallsBare.At(model.Place{Part: model.PartTrial, Name: t.Name})
	}
	c.surface = newSurface(c.Section)
	sh.fit("7.6.3", c.clearance(), columnGap(0))

	walls := make([]shearWall, len(lines))
	for run, line := range lines {
		w := shearWall{axis: line.axis(), ratio: math.Inf(1)}
		w.wallWeb = wallWeb{length: shape.overallLength(run), thickness: math.Inf(1), height: t.WallHeight, fc: t.Fc, fy: t.Fy}
		depth := math.Inf(1)
		for i, l := range shape.limbs {
			if l.run == run {
				w.thickness, w.ratio = min(w.thickness, l.thickness), min(w.ratio, meshRatio(steel[i].Horizontal, steel[i].Layers, l.thickness))
				depth = min(depth, depthAcross(l.thickness, steel[i], t.Cover))
			}
		}
		w.slab = web{width: line.length(), depth: depth, fc: t.Fc, axial: 1}
		walls[run] = w
	}
	c.checkShear = func(sh *sheet, load model.TrialLoad) {
		for axis, shear := range shearsOf(load) {
			if shear > 0 {
				shareShear(sh, walls, axis, shear, max(0, -load.P)/c.Area())
			}
		}
	}
	return nil
}

// shareShear gives the shear along an axis to the walls that run that way, by their areas. Without any, it crosses their thickness.
func shareShear(sh *sheet, walls []shearWall, axis int, shear, tension float64) {
	var along, across float64
	for _, w := range walls {
		if across += w.slab.concrete(); int(nearestDirection(w.axis)) == axis {
			along += w.area() * w.axis[axis] * w.axis[axis]
		}
	}
	for _, w := range walls {
		if along == 0 {
			w.slab.checkAcross(sh, shear*w.slab.concrete()/max(across, model.Tolerance))
		} else if int(nearestDirection(w.axis)) == axis {
			w.tension = tension
			w.checkShear(sh, "11.10", shear*w.area()*math.Abs(w.axis[axis])/along, w.ratio)
		}
	}
}
