package site

import (
	"cmp"
	"reflect"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func (v *view) changeEdition(to model.Edition) {
	if to != v.app.Project().E030.Year() {
		v.app.Edit(func(p *model.Project) { study.ChangeEdition(p, to) })
	}
}

// confirmSoil makes a label the user's own in the present edition.
func (v *view) confirmSoil(soil model.Soil) {
	v.app.Edit(func(p *model.Project) { p.Site.Soil, p.Site.Former = soil, nil })
}

// siteChanges says what the last edits changed of the site without being asked to.
func (v *view) siteChanges(c *ui.Context) g.Node { return g.Group{v.editionNote(c), v.labelNote(c)} }

func (v *view) editionNote(c *ui.Context) g.Node {
	p := v.app.Project()
	notes, candidates := study.EditionChange(p)
	if notes == nil {
		return nil
	}
	text := wording.Error(c.Locale, notes)
	if namesSoils(p) {
		text += c.T(" Revise en Comparar los escenarios y barridos que nombran un perfil: ahora se lee con esta edición.",
			" Under Compare, review the scenarios and sweeps that name a profile: it is now read by this edition.")
	}
	buttons := g.Group{c.Button(ui.Button{ID: "site-confirm", Label: c.T("Entendido", "Understood"), Do: func() { v.confirmSoil(p.Site.Soil) }})}
	if len(candidates) > 1 {
		text += c.T(" Confirme uno, o escriba Vs30.", " Confirm one, or type Vs30.")
		buttons = g.Map(slices.Sorted(slices.Values(candidates)), func(soil model.Soil) g.Node {
			return c.Button(ui.Button{ID: "site-confirm-" + string(soil), Label: wording.Soil(c.Locale, p.E030.Year(), soil),
				Do: func() { v.confirmSoil(soil) }})
		})
	}
	return h.Div(h.ID("site-soil-doubt"), ui.Note(tone.Warn, text, ui.Row(buttons)))
}

// namesSoils reports whether a scenario or a sweep gives a label that follows the project's edition.
func namesSoils(p *model.Project) bool {
	scenarios := slices.Clone(p.Scenarios)
	if p.Sweep != nil {
		for _, parameter := range p.Sweep.Parameters {
			scenarios = append(scenarios, parameter.Options...)
		}
	}
	return slices.ContainsFunc(scenarios, func(s model.Scenario) bool { return s.Soil != "" && s.Edition == "" })
}

// relabelling is a label that gave way to measurements, or that came back without them.
type relabelling struct {
	before *model.Project
	// after is the site as the measurements left it. The note lapses with any other edit of it.
	after model.Site
}

// measure edits the measurements. The first of them takes the label's place, unless
// that is the exceptional one, which no velocity shows; with the last, a label returns.
func (v *view) measure(change func(*model.Site)) {
	before := v.app.Project()
	v.app.Edit(func(p *model.Project) {
		was, _ := study.SiteOf(p) // a site without a spectrum has no profile to return to
		wasMeasured, soils := isMeasured(p.Site), study.Soils(p.E030.Year())
		change(&p.Site)
		if !isMeasured(p.Site) {
			p.Site.Soil = cmp.Or(p.Site.Soil, was.Classification.Soil)
		} else if !wasMeasured && p.Site.Soil != soils[len(soils)-1] {
			p.Site.Soil = ""
		}
		if p.Site.Soil != before.Site.Soil {
			p.Site.Former = nil
		}
	})
	after := v.app.Project().Site
	switch {
	case after.Soil != before.Site.Soil:
		v.relabelled = &relabelling{before, after}
	case v.relabelled.leadsTo(before):
		v.relabelled.after = after
	}
}

func (r *relabelling) leadsTo(p *model.Project) bool {
	return r != nil && reflect.DeepEqual(r.after, p.Site) && r.before.E030.Category == p.E030.Category
}

func (v *view) labelNote(c *ui.Context) g.Node {
	p := v.app.Project()
	if !v.relabelled.leadsTo(p) {
		return nil
	}
	before := v.relabelled.before
	text := c.Tf("Las mediciones reemplazan al perfil %s.", "The measurements take the place of profile %s.", before.Site.Soil)
	if p.Site.Soil != "" {
		text = c.Tf("Sin mediciones, queda el perfil %s.", "With no measurements, profile %s remains.", p.Site.Soil)
	}
	if change := study.GroundChange(before, p); change != nil {
		text += " " + wording.Error(c.Locale, change)
	}
	return h.Div(h.ID("site-relabelled"), ui.Note(tone.Info, text))
}
