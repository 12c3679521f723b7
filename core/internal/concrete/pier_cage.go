package concrete

import (
	"fmt"
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
)

// pierCage is a pier's steel, laid out and with its strength.
type pierCage struct {
	*family
	// steel is what it was laid out for, and bars holds those of each limb.
	steel []model.WallSteel
	bars  [][]Bar
	// webs, strips and gap are worked out when first asked for. The first two follow the pier's webs and runs.
	webs   []*webCage
	strips []*surface
	gap    *float64
}

// shareShape gives equal piers one shape, so that they share their cages. Their webs must have been found.
func (d *Design) shareShape(p *pier) {
	rounded := func(value float64) int { return int(math.Floor(value*1e5 + 0.3)) } // no typed length falls on the limit
	var key []byte
	for _, l := range p.shape.limbs {
		key = fmt.Append(key, rounded(l.from[0]), rounded(l.from[1]), rounded(l.to[0]), rounded(l.to[1]), l.thickness, l.fc, l.run, l.carriesOn)
	}
	for _, w := range p.webs {
		key = fmt.Append(key, ";", rounded(w.run.height))
	}
	if d.shapes[string(key)] == nil {
		p.shape.effective, d.shapes[string(key)] = make([][]model.Polygon, len(p.webs)), p.shape
	}
	p.shape = d.shapes[string(key)]
}

// reinforce gives the pier the steel of each of its limbs.
func (p *pier) reinforce(steel []model.WallSteel) {
	if p.cage != nil && slices.Equal(steel, p.steel) {
		return
	}
	laid := slices.Clone(steel)
	for i := range laid { // these do not move a bar
		laid[i].Horizontal.Spacing, laid[i].Edge.Hoops.Spacing = 0, 0
	}
	cages := &p.shape.cages
	i := slices.IndexFunc(*cages, func(c *pierCage) bool { return slices.Equal(c.steel, laid) })
	if i < 0 {
		section, bars := p.shape.reinforced(&p.design.project.Reinforcement, laid)
		i, *cages = len(*cages), append(*cages, &pierCage{
			family: newFamily(section, &p.shape.sweeps), steel: laid, bars: bars,
			webs: make([]*webCage, len(p.webs)), strips: make([]*surface, len(p.runs)),
		})
	}
	if p.steel = slices.Clone(steel); p.cage != (*cages)[i] {
		p.cage, p.overstrengths = (*cages)[i], nil
		for _, w := range p.webs {
			w.ends = nil
		}
	}
}

// leastGap is the section's clearance, which is slow to find among many bars.
func (c *pierCage) leastGap() float64 {
	if c.gap == nil {
		c.gap = new(c.clearance())
	}
	return *c.gap
}
