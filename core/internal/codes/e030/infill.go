package e030

import (
	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/codes/regularity"
	"github.com/deriva-sismo/deriva/core/model"
)

const (
	needsPanelAsWall   check.Remark = "e030.needsPanelAsWall"
	needsPanelStrength check.Remark = "e030.needsPanelStrength"
	needsShortColumns  check.Remark = "e030.needsShortColumns"
	needsBareDrift     check.Remark = "e030.needsBareDrift"
)

func isInfill(m *regularity.Member) bool { return m.Part == model.PartInfill }

// DoubtInfill returns what makes infill panels part of the seismic system, since their strength is not checked.
func DoubtInfill(start check.Check, l *regularity.Layout, shears [2]regularity.Shears) (checks check.List) {
	if l.Project.IgnoreInfill {
		return nil
	}
	var wall, heaviest check.List
	// Panels count from the share at which walls would make a frame a dual system.
	largest := dualFrom
	for i, floor := range l.Floors {
		if walls := floor.Select(func(m *regularity.Member) bool { return isInfill(m) && !m.IsPartition() }); walls != nil && wall == nil {
			wall = check.List{start.At(l.Place(i, walls[0])).Needs(needsPanelAsWall).LeavesIncomplete()}
		}
		partitions := floor.Select((*regularity.Member).IsPartition)
		if partitions == nil || i > l.Roof {
			continue
		}
		for _, d := range model.Directions {
			if share := shears[d].Share(i, partitions); check.Exceeds(share, largest) {
				c := start.Along(d).At(l.Storey(i)).With("share", share, model.Share)
				largest, heaviest = share, check.List{c.Needs(needsPanelStrength).LeavesIncomplete()}
			}
		}
	}
	if place, found := l.CaptiveColumns(); found {
		checks = check.List{start.At(place).Needs(needsShortColumns).LeavesIncomplete()}
	}
	return append(append(wall, heaviest...), checks...)
}

// panels judges what the verdict owes to the infill. The 2018 edition does not analyse the
// bare structure, so each storey's drift is raised by the share of its stiffness that would be lost.
func (a *assessment) panels() check.List {
	start := a.edition.start(RulePanels)
	checks := DoubtInfill(start, a.layout, a.shears)
	if len(checks) > 0 || !a.withInfill || !a.edition.is2018() || !a.layout.HasPlans() {
		return checks
	}
	for i, floor := range a.layout.Floors[:a.layout.Roof+1] {
		panels := floor.Select(isInfill)
		if panels == nil {
			continue
		}
		for _, d := range model.Directions {
			r := a.aligned.Spectral.In(d)
			drift := r.Storeys[i].Drift
			if bare := drift / (1 - a.shears[d].Share(i, panels)); check.Exceeds(bare, r.DriftLimit) && !check.Exceeds(drift, r.DriftLimit) {
				c := start.Along(d).At(a.layout.Storey(i)).With("bare", bare, model.Drift).With("allowed", r.DriftLimit, model.Drift)
				return check.List{c.Needs(needsBareDrift).LeavesIncomplete()}
			}
		}
	}
	return nil
}
