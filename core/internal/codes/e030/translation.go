package e030

import (
	"fmt"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/model"
)

// What a change of edition did to a site. Each quotes the former edition and the present one first.
const (
	SoilRenamed      model.Kind = "e030.soilRenamed"      // the former label, the present one
	SoilInDoubt      model.Kind = "e030.soilInDoubt"      // the same, and all the labels that fit
	SoilReclassified model.Kind = "e030.soilReclassified" // the former profile, the present one
	ZoneMoved        model.Kind = "e030.zoneMoved"        // the former zone, the present one
)

// What a change of site does to S, TP and TL.
const (
	GroundKept    model.Kind = "e030.groundKept"    // their values
	GroundChanged model.Kind = "e030.groundChanged" // before, after, the change on the plateau and past it
	GroundLost    model.Kind = "e030.groundLost"    // before
	GroundGained  model.Kind = "e030.groundGained"  // after
)

// RuleEdition follows a site through a change of edition.
const RuleEdition check.Rule = "e030.edition"

const (
	labelTranslated    check.Remark = "e030.labelTranslated"
	labelFitsSeveral   check.Remark = "e030.labelFitsSeveral"
	measuredAgain      check.Remark = "e030.measuredAgain"
	zoneFollowed       check.Remark = "e030.zoneFollowed"
	formerGround       check.Remark = "e030.formerGround"
	needsSoilConfirmed check.Remark = "e030.needsSoilConfirmed"
)

// The profiles of the other edition whose velocities overlap a label's, the usual equivalent first.
var (
	soilsOf2018In2026 = map[model.Soil][]model.Soil{
		model.S0: {model.S0},
		model.S1: {model.S1, model.S0, model.S2},
		model.S2: {model.S3, model.S2, model.S4},
		model.S3: {model.S4},
		model.S4: {model.S5},
	}
	soilsOf2026In2018 = map[model.Soil][]model.Soil{
		model.S0: {model.S1, model.S0},
		model.S1: {model.S1},
		model.S2: {model.S2, model.S1},
		model.S3: {model.S2},
		model.S4: {model.S3, model.S2},
		model.S5: {model.S4},
	}
)

// translate returns the other edition's labels for a site's soil. One that its measurements classify needs none.
func (e edition) translate(site model.Site) (taken model.Soil, candidates []model.Soil) {
	candidates = by(e, soilsOf2018In2026, soilsOf2026In2018)[site.Soil]
	if e.classify(site).Basis != ByLabel || len(candidates) == 0 {
		return "", nil
	}
	return candidates[0], slices.Clone(candidates)
}

// translation is a change of edition that the user has not confirmed.
type translation struct {
	before     *model.Project
	candidates []model.Soil
}

// translationOf returns nil unless the project's soil is still what its former one was taken as.
func translationOf(p *model.Project) *translation {
	former, year := p.Site.Former, p.E030.Year()
	if former == nil || former.Edition == year {
		return nil
	}
	before := *p
	before.E030.Edition, before.Site.Soil, before.Site.Former = former.Edition, former.Soil, nil
	taken, candidates := edition(former.Edition).translate(before.Site)
	if taken != p.Site.Soil {
		return nil
	}
	was, _ := ZoneOf(p.Site.Location, former.Edition)
	is, _ := ZoneOf(p.Site.Location, year)
	if was == former.Zone && is == p.Site.Zone {
		before.Site.Zone = was
	}
	return &translation{&before, candidates}
}

// ChangeEdition moves a project to an edition. The labels of the soils shifted
// between them, so a measured soil is classified anew and a label is translated.
// If the label fits several profiles, the usual one is taken and all of them are
// returned, for the user to confirm. A zone that was looked up follows too.
// The site remembers what it was, and going back restores that.
func ChangeEdition(p *model.Project, to model.Edition) (candidates []model.Soil) {
	from, site, undone := p.E030.Year(), &p.Site, translationOf(p)
	p.E030.Edition = to
	if from == p.E030.Year() {
		return nil
	}
	former := &model.FormerSite{Edition: from, Zone: site.Zone, Soil: site.Soil}
	if listed, _ := ZoneOf(site.Location, from); listed != 0 && listed == site.Zone {
		site.Zone, _ = ZoneOf(site.Location, to)
	}
	if undone != nil {
		if site.Former.Zone == former.Zone {
			site.Zone = max(site.Zone, former.Zone) // a higher zone than the list's was the user's choice
		}
		site.Soil, site.Former = site.Former.Soil, nil
		return nil
	}
	site.Soil, candidates = edition(from).translate(*site)
	site.Former = former
	if len(candidates) < 2 {
		return nil
	}
	return candidates
}

// EditionChange says what a change of edition that is not yet confirmed did to a
// project's site, and lists the labels that its soil may have, the one in use first.
func EditionChange(p *model.Project) (notes model.Problems, candidates []model.Soil) {
	t := translationOf(p)
	if t == nil {
		return nil, nil
	}
	from, to := t.before.E030.Year(), p.E030.Year()
	note := func(kind model.Kind, severity model.Severity, args ...model.Arg) {
		args = slices.Insert(args, 0, text(from), text(to))
		notes = append(notes, kind.At(model.Place{}, args...).With(severity))
	}
	was, is := edition(from).classify(t.before.Site).Soil, edition(to).classify(p.Site).Soil
	switch len(t.candidates) {
	case 0:
		note(SoilReclassified, model.Note, text(was), text(is))
	case 1:
		note(SoilRenamed, model.Warning, text(was), text(p.Site.Soil))
	default:
		var labels []string
		for _, soil := range slices.Sorted(slices.Values(t.candidates)) {
			labels = append(labels, string(soil))
		}
		note(SoilInDoubt, model.Warning, text(was), text(p.Site.Soil), text(strings.Join(labels, ", ")))
	}
	if t.before.Site.Zone != p.Site.Zone {
		note(ZoneMoved, model.Warning, model.Int(t.before.Site.Zone), model.Int(p.Site.Zone))
	}
	return append(notes, GroundChange(t.before, p)...), t.candidates
}

func text[T ~string](name T) model.Arg { return model.Text(string(name)) }

// GroundChange says how S, TP and TL differ between two projects. It is empty if neither has them.
func GroundChange(before, after *model.Project) model.Problems {
	was, errBefore := SiteOf(before)
	is, errAfter := SiteOf(after)
	note := func(kind model.Kind, severity model.Severity, args ...model.Arg) model.Problems {
		return model.Problems{kind.At(model.Place{}, args...).With(severity)}
	}
	had, has := errBefore == nil, errAfter == nil
	switch {
	case !had && !has:
		return nil
	case !had:
		return note(GroundGained, model.Warning, is.quoted())
	case !has:
		return note(GroundLost, model.Warning, was.quoted())
	case was.Ground == is.Ground && was.Z == is.Z:
		return note(GroundKept, model.Note, is.quoted())
	}
	onPlateau := is.Z * is.S / (was.Z * was.S)
	return note(GroundChanged, model.Warning, was.quoted(), is.quoted(),
		model.Number(onPlateau, model.Share), model.Number(onPlateau*is.TP/was.TP, model.Share))
}

func (g Ground) quoted() model.Arg {
	return model.Text(fmt.Sprintf("S\u00a0=\u00a0%.2f, TP\u00a0=\u00a0%.2f\u00a0s, TL\u00a0=\u00a0%.2f\u00a0s", g.S, g.TP, g.TL))
}

// editionCheck carries a change of edition to the results. While the
// soil may be softer than the one that was taken, the building cannot pass.
func (s Site) editionCheck(p *model.Project, t *translation) check.Check {
	from := t.before.E030.Year()
	formerSoil := edition(from).classify(t.before.Site).Soil
	c := RuleEdition.Of(s.edition().start(RuleSoil).Article).Finds(string(s.Classification.Soil)).
		WithTerm("edition", string(from)).WithTerm("former", string(formerSoil)).
		With("formerZone", float64(t.before.Site.Zone), model.Count).With("zone", float64(s.Zone), model.Count).
		SayingIf(len(t.candidates) == 0, measuredAgain).SayingIf(len(t.candidates) == 1, labelTranslated).
		SayingIf(len(t.candidates) > 1, labelFitsSeveral).SayingIf(t.before.Site.Zone != s.Zone, zoneFollowed)
	for _, soil := range slices.Sorted(slices.Values(t.candidates)) {
		c = c.WithTerm("candidates", string(soil))
	}
	was, err := SiteOf(t.before)
	if err == nil {
		c = c.With("formerS", was.S, model.Plain).With("formerTP", was.TP, model.Time).With("formerTL", was.TL, model.Time).
			With("S", s.S, model.Plain).With("TP", s.TP, model.Time).With("TL", s.TL, model.Time).Saying(formerGround)
	}
	switch {
	case len(t.candidates) > 1 && slices.Max(t.candidates) > p.Site.Soil:
		return c.Needs(needsSoilConfirmed).LeavesIncomplete()
	case was.Ground != s.Ground || was.Zone != s.Zone:
		return c.As(check.Warning)
	}
	return c
}
