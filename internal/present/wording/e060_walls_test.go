package wording

import (
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// badlyWalled has thin basement walls, a wall as short as a column, a thick one, one that stops short, and no room for its bars.
func badlyWalled() *model.Project {
	p := fixture.Fault("two-basements")
	p.Reinforcement.WallCover = 0.07
	wall := func(from, to model.Point, thickness float64) model.Wall {
		return model.Wall{From: from, To: to, Thickness: thickness, Material: p.Materials[0].Name}
	}
	for i := range p.Plans {
		plan := &p.Plans[i]
		for j := range plan.Walls {
			plan.Walls[j].Thickness = 0.15
		}
		plan.Walls = append(plan.Walls, wall(model.Point{10, 7.1}, model.Point{10, 7.9}, 0.25), wall(model.Point{14, 7.5}, model.Point{14, 15}, 0.6))
		if plan.Name != p.Storeys[0].Plan {
			plan.Walls = append(plan.Walls, wall(model.Point{21, 9}, model.Point{21, 13}, 0.15))
		}
	}
	return p
}

func TestEveryCheckOfAWallIsWordedInFull(t *testing.T) {
	var seen []study.Check
	for _, p := range []*model.Project{badlyWalled(), fixture.Fault("thin-walls-dual"), fixture.Fault("push-four-pieces")} {
		d := fixture.Must(new(study.Session).Design(p, design.Afresh))
		seen = append(seen, d.Checks...)
		for i, m := range d.Members {
			if m.Part == model.PartWall && m.Storey < 3 {
				seen = append(seen, d.Detail(i).Checks...)
			}
		}
	}
	for _, name := range []string{
		"wallShear", "sliding", "flanged", "thickness", "neutralAxis", "edgeStress", "edgeHoops",
		"wallCracking", "wallAxial", "wallBuckling", "outOfPlane", "shearAcross", "retainingThickness", "wallRoom", "wallAsColumn", "edgeCover",
		"wallAnchorage", "soilCover", "beamOnWall", "edgeStability", "thickEdge", "wallSetback", "wallTransfer", "shortWall",
	} {
		checks := slices.DeleteFunc(slices.Clone(seen), func(c study.Check) bool { return string(c.Rule) != "e060."+name })
		if len(checks) == 0 {
			t.Errorf("no building has a check of %s", name)
		}
		for _, c := range checks {
			requireEveryValue(t, c)
		}
	}
}

// requireEveryValue requires a check and its remarks to have their words in both languages, and all that those quote.
func requireEveryValue(t *testing.T, c study.Check) {
	t.Helper()
	rule := allRules[c.Rule]
	texts := []i18n.Text{rule.Title}
	for _, remark := range c.Remarks {
		texts = append(texts, allRemarks[remark])
	}
	for _, l := range []i18n.Locale{{Lang: i18n.Spanish}, {Lang: i18n.English}} {
		for i, text := range slices.Concat(texts, []i18n.Text{rule.Demand, rule.Formula}) {
			if filled, complete := fillCheck(l, l.Say(text), c); !complete || filled == "" && i < len(texts) {
				t.Fatalf("%s, with %v, reads %q", c.Rule, c.Remarks, filled)
			}
		}
	}
}
