package study

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/codes/e030"
	"github.com/deriva-sismo/deriva/core/model"
)

// What a scenario changes of the site without naming it.
const (
	soilReread    model.Kind = "scenario.soilReread" // the label, the edition that reads it, the other
	studyDropped  model.Kind = "scenario.studyDropped"
	periodDropped model.Kind = "scenario.periodDropped" // Ts
	placeDropped  model.Kind = "scenario.placeDropped"  // the location's zone, the scenario's
)

func (c *changer) changeSite() {
	p := c.project
	switch c.Edition {
	case "":
	case model.Edition2018, model.Edition2026:
		if c.Edition != p.E030.Year() {
			c.editionBy = c.Scenario
		}
		ChangeEdition(p, c.Edition)
	default:
		p.E030.Edition = c.Edition // for validation to refuse
	}
	before, site := *p, &p.Site
	if c.Zone != 0 && c.Zone != site.Zone {
		if listed, _ := e030.ZoneOf(site.Location, p.E030.Year()); listed > c.Zone {
			c.report(model.Warning, placeDropped, model.Int(listed), model.Int(c.Zone))
		}
		site.Zone, site.Location, site.Study = c.Zone, model.Location{}, nil
	}
	if c.Soil != "" || c.Vs30 != 0 {
		c.replaceSoil()
	}
	lostStudy := before.Site.Study != nil && site.Study == nil
	was, _ := SiteOf(&before) // a site with no spectrum had no use for Ts
	lostPeriod := was.PeriodLimit > 0 && before.Site.Ts > 0 && site.Ts == 0
	if lostStudy {
		c.report(model.Warning, studyDropped)
	}
	if lostPeriod {
		c.report(model.Warning, periodDropped, model.Number(before.Site.Ts, model.Time))
	}
	if lostStudy || lostPeriod {
		c.pass(GroundChange(&before, p))
	}
}

// replaceSoil puts the scenario's soil in the place of all that the project says of its own.
func (c *changer) replaceSoil() {
	p, former := c.project, c.project.Site.Former
	if c.editionBy != nil {
		notes, _ := EditionChange(p)
		c.pass(slices.DeleteFunc(notes, func(note model.Problem) bool { return note.Kind != e030.ZoneMoved }))
	}
	p.Site = model.Site{Zone: p.Site.Zone, Location: p.Site.Location, Soil: c.Soil, Vs30: c.Vs30}
	for i := range p.Measurements {
		p.Measurements[i].Ts = 0
	}
	// A label that names no edition may have been chosen under the other one.
	if c.Soil == "" || c.Edition != "" || former == nil {
		return
	}
	meant := *p
	meant.E030.Edition = former.Edition
	if change := GroundChange(&meant, p); !change.Has(e030.GroundKept) {
		c.report(model.Warning, soilReread, model.Text(string(c.Soil)), model.Text(string(p.E030.Year())), model.Text(string(former.Edition)))
		c.pass(change)
	}
}

// reportEdition says what a change of edition made of the soil. It comes last, since a later scenario may replace that.
func (c *changer) reportEdition() {
	if c.editionBy == nil {
		return
	}
	c.Scenario = c.editionBy
	notes, _ := EditionChange(c.project)
	for i, note := range notes {
		if note.Kind == e030.SoilInDoubt {
			notes[i].Kind, notes[i].Args = SoilTranslated, note.Args[2:]
		}
	}
	c.pass(notes)
}

// pass reports problems as the scenario's.
func (c *changer) pass(problems model.Problems) {
	for _, problem := range problems {
		c.report(problem.Severity, problem.Kind, problem.Args...)
	}
}
