package study

import (
	"math"
	"reflect"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/overlay"
)

// Problems in applying a scenario's drawing.
const (
	drawnOverNothing model.Kind = "scenario.drawnOverNothing"
	systemFoundAgain model.Kind = "scenario.systemFoundAgain"
	strengthsDropped model.Kind = "scenario.strengthsDropped"
)

// draw lays the scenario's drawing over its other changes.
func (c *changer) draw() {
	if c.Drawn == nil {
		return
	}
	p := c.project
	before := wallLengths(p)
	for _, place := range overlay.Draw(p, c.Drawn) {
		c.problems = append(c.problems, drawnOverNothing.At(place).With(model.Warning))
	}
	c.renamed = append(c.renamed, overlay.RenamingsOf(c.Drawn))
	if !slices.Equal(before, wallLengths(p)) {
		c.findSystemAgain()
	}
	if len(p.E030.Strengths) > 0 && !reflect.DeepEqual(*c.Drawn, model.Drawing{Grid: c.Drawn.Grid, RigidZone: c.Drawn.RigidZone}) {
		p.E030.Strengths = nil
		c.report(model.Note, strengthsDropped)
	}
}

// wallLengths returns, for each storey that has walls, their length along x and along y, in whole millimetres.
func wallLengths(p *model.Project) (lengths [][2]float64) {
	for _, storey := range p.Storeys {
		if plan := p.Plan(storey.Plan); plan != nil && len(plan.Walls) > 0 {
			var total [2]float64
			for _, wall := range plan.Walls {
				for d, along := range wall.To.Sub(wall.From) {
					total[d] += math.Round(math.Abs(along) / model.Tolerance)
				}
			}
			lengths = append(lengths, total)
		}
	}
	return lengths
}

// findSystemAgain forgets the base's declared systems that rest on the walls' share of the shear. The others say how
// the building is detailed or what it is made of, which no drawing changes, and their R is lower than one that is found.
func (c *changer) findSystemAgain() {
	p, forgot := c.project, false
	for _, d := range model.Directions {
		system := p.E030.System.In(d)
		if *c.System.In(d) == "" && slices.Contains([]model.System{model.RCFrame, model.RCDual, model.RCWalls}, *system) {
			*system, forgot = "", true
		}
		if p.ASCE7 == nil || c.ASCE7 != nil {
			continue
		}
		special := []model.ASCESystem{model.SpecialFrame, model.SpecialWalls, model.DualSpecialWalls}
		if system := p.ASCE7.System.In(d); slices.Contains(special, *system) {
			*system, forgot = "", true
		}
	}
	if forgot {
		c.report(model.Note, systemFoundAgain)
	}
}
