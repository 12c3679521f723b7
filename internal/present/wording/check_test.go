package wording

import (
	"encoding/json"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// requireWording analyses a project, and requires every check to have finite numbers and all its words.
func requireWording(t *testing.T, name string, p *model.Project) {
	t.Helper()
	r, err := study.Analyze(p)
	if err == nil {
		_, err = json.Marshal(r)
	}
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	for _, l := range []i18n.Locale{{Lang: i18n.Spanish}, {Lang: i18n.English}} {
		for _, c := range r.Checks {
			if _, known := allRules[c.Rule]; !known || len(Working(l, c)) == 0 && Heading(l, c).Missing == "" {
				t.Errorf("%s: %s has no wording", name, c.Rule)
			}
			if _, complete := fillCheck(l, l.Say(allRules[c.Rule].Advice), c); c.Status == study.Failed && !complete {
				t.Errorf("%s: the advice on %s lacks a value", name, c.Rule)
			}
			for _, remark := range c.Remarks {
				if text, complete := fillCheck(l, l.Say(allRemarks[remark])+l.Say(allGists[remark]), c); text == "" || !complete {
					t.Errorf("%s: remark %s of %s reads %q", name, remark, c.Rule, text)
				}
			}
		}
	}
}

var e030Variants = map[string]func(*model.Project){
	"as found": func(p *model.Project) { p.E030 = model.E030{Edition: p.E030.Edition, Category: model.CategoryC} },
	"a school on layers": func(p *model.Project) {
		p.E030.Category, p.E030.U, p.E030.UnmodelledPartitions = model.CategoryA2, 1.2, true
		p.Site = model.Site{Zone: 4, Soil: model.S1, Ts: 0.5, Layers: []model.SoilLayer{{Thickness: 10, N60: 40}, {Thickness: 10, Su: 90}}}
	},
	"a hospital with a study": func(p *model.Project) {
		p.E030.Category, p.Site.Study = model.CategoryA1, &model.SiteStudy{S: 0.9, TP: 0.5, TL: 2}
		p.Site.Location = model.Location{Department: "Lima", Province: "Lima"}
		p.Site.Zone, p.Spectrum = 3, &model.Spectrum{Periods: []float64{0, 5}, Sa: []float64{0.5, 0.1}}
	},
	"thin walls, declared regular": func(p *model.Project) {
		p.E030.System, p.E030.IndustrialDrift = model.XY[model.System]{X: model.RCLimitedWalls, Y: model.SteelSMF}, 1.5
		for _, kind := range model.Irregularities() {
			p.E030.Irregularities = append(p.E030.Irregularities, model.Declaration{Kind: kind, Grade: model.Regular})
		}
	},
	"neighbours and attachments": func(p *model.Project) {
		p.E030.Detached, p.E030.Neighbours = true, []model.Neighbour{{Along: "x", Height: 6}, {Along: "x", Height: 6, Setback: 1, NeighbourSetback: 1}}
		p.E030.NonStructural = []model.Attachment{{Kind: model.Partition, Storey: "2", Weight: 1}, {Kind: model.Fence, Weight: 1}, {Kind: model.Facade, Storey: "gone"}}
	},
	"an open ground storey": func(p *model.Project) {
		ground := *model.Clone(p.Plan(p.Storeys[0].Plan))
		ground.Name, ground.Columns = "ground", ground.Columns[1:]
		p.Plans, p.Storeys[0].Plan, p.Storeys[0].Height = append(p.Plans, ground), ground.Name, 6
	},
	"a mast": func(p *model.Project) {
		mast := model.Plan{Name: "mast", Tied: true, Columns: p.Plans[0].Columns[:1]}
		at, section := mast.Columns[0].At, p.Plans[0].Beams[0].Section
		mast.Beams = []model.Beam{{From: at.Add(model.Point{-1, 0}), To: at.Add(model.Point{1, 0}), Section: section, Dead: 10}}
		p.Plans, p.Storeys, p.E030.System = []model.Plan{mast}, []model.Storey{{Name: "1", Height: 4, Plan: mast.Name}}, model.XY[model.System]{}
	},
	"a storey model": func(p *model.Project) {
		p.Plans, p.Stiffness, p.E030 = nil, model.Stiffness{}, model.E030{Edition: p.E030.Edition, Category: model.CategoryB}
		for i, storey := range p.Storeys {
			p.Storeys[i] = model.Storey{Name: storey.Name, Height: 3, Weight: 1000, Stiffness: [2]float64{1e5, 1e6}}
		}
	},
}

func TestEveryE030CheckIsWordedInFull(t *testing.T) {
	for _, building := range []string{"frame-l-8", "frame-twisting", "dual-10"} {
		for name, change := range e030Variants {
			for _, year := range []model.Edition{model.Edition2018, model.Edition2026} {
				p := fixture.Building(building)
				study.ChangeEdition(p, year)
				change(p)
				requireWording(t, building+", "+name+", "+string(year), p)
			}
		}
	}
}
