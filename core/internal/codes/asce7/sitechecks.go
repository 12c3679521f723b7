package asce7

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/codes/e030"
	"github.com/deriva-sismo/deriva/core/model"
)

// typedRounding is how far under its bound a typed acceleration may lie, in g.
const typedRounding = 0.005

func (a *assessment) siteChecks() check.List {
	checks := slices.Concat(check.List{a.spectrum()}, a.floors(), a.longPeriod(), a.matchedSite(), check.List{a.category()})
	if a.project.Spectrum != nil {
		checks = append(checks, a.ownSpectrum())
	}
	if !a.layout.HasPlans() {
		return checks
	}
	checks = append(checks, RuleWeight.Of("12.7.2").Gives(a.subject.Building.Weight(), model.Force).SayingIf(a.code.E030Weight, "asce7.weightOfE030"))
	if a.project.IsGross() {
		checks = append(checks, RuleSections.Of("12.7.3").As(check.Warning).LeavesIncomplete())
	}
	return checks
}

func (a *assessment) spectrum() check.Check {
	s, h := a.Site, hazardOf(a.code, a.project.Site)
	c := RuleSpectrum.Of("11.4").Gives(s.SDS, model.InG).With("SD1", s.SD1, model.InG).With("Ts", s.Ts(), model.Time).With("TL", s.TL, model.Time).
		SayingIf(s.Source != Matched && a.code.TL == 0, "asce7.usualTL").SayingIf(a.project.Spectrum != nil, "asce7.tabulated")
	switch s.Source {
	case Matched:
		return doubt(c, "asce7.matched")
	case Given:
		c = c.Saying("asce7.given")
	case Mapped:
		c = c.With("Fa", s.Fa, model.Plain).With("Fv", s.Fv, model.Plain).With("Ss", s.Ss, model.Plain).With("S1", s.S1, model.Plain).
			Saying("asce7.mapped").With("raised", 1.5*s.SD1, model.InG).SayingIf(s.Excepted, "asce7.excepted")
	}
	c = c.WithTerm("class", string(h.class)).SayingIf(h.byDefault, "asce7.classByDefault")
	switch measured := measuredClass(a.project.Site); {
	case measured > h.class:
		return c.As(check.Fail).WithTerm("measured", string(measured)).Saying("asce7.classMilder")
	case looksSofter(a.project, h.class):
		return doubt(c, "asce7.soilLooksSofter")
	}
	return c
}

// isStudied reports whether given accelerations are a site study's, as they must be where 11.4.8 asks for one.
func (a *assessment) isStudied(h hazard) bool {
	return a.code.SiteStudy || a.Site.Source == Given && h.needsStudy()
}

// floors sets given accelerations against the least that the standard allows.
func (a *assessment) floors() (checks check.List) {
	s, h := a.Site, hazardOf(a.code, a.project.Site)
	start := RuleFloor.Of("11.4.8, 21.3")
	switch {
	case s.Source == Mapped && h.needsStudy() && a.code.SiteStudy:
		return check.List{start.WithTerm("symbol", "SD1").Gives(s.SD1, model.InG).Needs("asce7.needsStudyValues").LeavesIncomplete()}
	case s.Source != Given:
		return nil
	}
	studied := a.isStudied(h)
	sds, sd1 := h.leastSpectrum(studied)
	for _, pair := range []struct {
		symbol, mapped string
		value, least   float64
	}{{"SDS", "Ss", s.SDS, sds}, {"SD1", "S1", s.SD1, sd1}} {
		c := start.WithTerm("symbol", pair.symbol).WithTerm("mapped", pair.mapped).WithTerm("class", string(h.class))
		if pair.least == 0 {
			checks = append(checks, c.Needs("asce7.needsMapped").LeavesIncomplete())
			continue
		}
		checks = append(checks, c.AtLeast(pair.value, pair.least, model.InG).PassIf(pair.value >= pair.least-typedRounding).
			SayingIf(studied, "asce7.floorOfStudy").SayingIf(!studied, "asce7.floorOfTables"))
	}
	return checks
}

// longPeriod fails a TL shorter than any on the standard's maps, where it lowers the building's forces.
func (a *assessment) longPeriod() check.List {
	const shortestMapped = 4
	longest := max(a.modes.Period(0), a.Factors.X.Period, a.Factors.Y.Period)
	if a.Site.Source == Matched || a.Site.TL >= min(shortestMapped, longest) {
		return nil
	}
	return check.List{RuleLongPeriod.Of("11.4.6").AtLeast(a.Site.TL, shortestMapped, model.Time).With("T", longest, model.Time)}
}

// ownSpectrum sets a table against the design spectrum at the periods that matter, since no scale restores the drifts.
// A site study's table is bound by 21.3's spectrum instead.
func (a *assessment) ownSpectrum() check.Check {
	const leastMass, rounding = 0.01, 0.995
	bound, h := a.Site, hazardOf(a.code, a.project.Site)
	if bound.Source == Given && a.isStudied(h) && h.ss > 0 && h.s1 > 0 {
		bound.SDS, bound.SD1 = h.leastSpectrum(true)
	}
	least, at := math.Inf(1), 0.0
	for mode := range a.modes.Omega {
		period, masses := a.modes.Period(mode), a.modes.MassRatios(mode)
		ratio := a.project.Spectrum.At(period) / bound.Spectrum(period)
		if ratio < least && (mode == 0 || max(masses[model.X], masses[model.Y]) >= leastMass) {
			least, at = ratio, period
		}
	}
	return RuleOwnSpectrum.Of("11.4.6, 21.3").AtLeast(least, 1, model.Share).PassIf(least >= rounding).With("T", at, model.Time).
		With("own", a.project.Spectrum.At(at), model.InG).With("code", bound.Spectrum(at), model.InG)
}

// matchedSite returns what fails, or has changed, in the site of E.030 that the spectrum was matched to.
func (a *assessment) matchedSite() (checks check.List) {
	if a.Site.Source != Matched {
		return nil
	}
	peru, _ := e030.SiteOf(a.project) // the spectrum came from it
	for _, c := range peru.Checks(a.project) {
		if c.Rule == e030.RuleEdition || c.Status == check.Fail {
			c.Article = "E.030 " + c.Article
			checks = append(checks, c)
		}
	}
	return checks
}

// category doubts a risk that is lower than the building's use under E.030 suggests. Table 1.5-1 has
// hospitals in IV, but schools, which are most of category A2, in III.
func (a *assessment) category() check.Check {
	s, use := a.Site, a.project.E030.Category
	c := RuleCategory.Of("11.6").Finds(string(s.Category)).WithTerm("risk", string(s.Risk)).With("Ie", s.Ie, model.Plain).
		With("SDS", s.SDS, model.InG).With("SD1", s.SD1, model.InG).WithTerm("use", string(use)).WithTerm("usual", string(riskOfCategory[use])).
		SayingIf(a.code.Risk == "", "asce7.riskFromE030").SayingIf(s.S1 == 0, "asce7.s1Unknown")
	switch {
	case s.Ie >= importance[riskOfCategory[use]]:
		return c
	case use == model.CategoryA2 && s.Risk == "III":
		return c.As(check.Warning).Saying("asce7.riskMilder")
	}
	return a.contradicted(c, "asce7.riskMilder")
}
