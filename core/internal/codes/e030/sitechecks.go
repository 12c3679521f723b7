package e030

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/model"
)

const (
	soilByLabel       check.Remark = "e030.soilByLabel"
	soilByVelocity    check.Remark = "e030.soilByVelocity"
	soilByBlows       check.Remark = "e030.soilByBlows"
	soilByStrength    check.Remark = "e030.soilByStrength"
	soilDisagrees     check.Remark = "e030.soilDisagrees"
	layersShort       check.Remark = "e030.layersShort"
	layersIgnored     check.Remark = "e030.layersIgnored"
	softClay          check.Remark = "e030.softClay"
	soilInterpolated  check.Remark = "e030.soilInterpolated"
	soilSoftEnd       check.Remark = "e030.soilSoftEnd"
	soilMoved         check.Remark = "e030.soilMoved"
	soilFromStudy     check.Remark = "e030.soilFromStudy"
	needsSitePeriod   check.Remark = "e030.needsSitePeriod"
	profileMoved      check.Remark = "e030.profileMoved"
	periodLeftToStudy check.Remark = "e030.periodLeftToStudy"
	groundImprovement check.Remark = "e030.groundImprovement"
	againstSoftest    check.Remark = "e030.againstSoftest"
	againstMeasured   check.Remark = "e030.againstMeasured"
	rampHeld          check.Remark = "e030.rampHeld"
	periodWasMeasured check.Remark = "e030.periodWasMeasured"
	zoneListed        check.Remark = "e030.zoneListed"
	districtUnlisted  check.Remark = "e030.districtUnlisted"
	needsPlace        check.Remark = "e030.needsPlace"
	needsDistrict     check.Remark = "e030.needsDistrict"
	needsListedPlace  check.Remark = "e030.needsListedPlace"
	velocityTyped     check.Remark = "e030.velocityTyped"
	velocitySkipped   check.Remark = "e030.velocitySkipped"
)

// RuleLayers sets a soil's classification against the velocities of its layers.
const RuleLayers check.Rule = "e030.layers"

// Checks returns the checks of chapter II, which need no building.
func (s Site) Checks(p *model.Project) check.List {
	checks := slices.Concat(s.zoneChecks(p.Site.Location), check.List{s.soilCheck(p.Site)}, s.layerChecks(p.Site))
	if t := translationOf(p); t != nil {
		checks = append(checks, s.editionCheck(p, t))
	}
	if s.PeriodLimit > 0 {
		checks = append(checks, s.periodCheck(p))
	}
	if s.Tabulated != nil {
		checks = append(checks, s.studyCheck())
	}
	return checks
}

// zoneChecks sets the zone against the location's. It is empty where they agree, or no zone could be higher.
func (s Site) zoneChecks(place model.Location) check.List {
	const highestZone = 4
	listed, c := s.edition().zoningOf(place), s.edition().start(RuleZone)
	switch {
	case listed.zone == 0 && s.Zone < highestZone:
		return check.List{c.Needs(needsPlace)}
	case listed.unlisted && s.Zone >= listed.lowest && listed.lowest < listed.highest:
		c = c.Gives(float64(s.Zone), model.Count).With("highest", float64(listed.highest), model.Count).Saying(districtUnlisted)
		if s.Zone < listed.highest {
			c = c.Needs(needsListedPlace).LeavesIncomplete()
		}
		return check.List{c}
	case listed.except != nil && s.Zone == listed.zone && s.Zone < listed.highest:
		for _, district := range listed.except {
			c = c.WithTerm("except", district)
		}
		return check.List{c.With("highest", float64(listed.highest), model.Count).Needs(needsDistrict)}
	case listed.zone != 0 && listed.zone != s.Zone:
		return check.List{c.AtLeast(float64(s.Zone), float64(listed.zone), model.Count).Saying(zoneListed)}
	}
	return nil
}

// layerChecks fails a soil that was taken as stiffer than the velocities of its own layers allow (12.2 / 15.2).
func (s Site) layerChecks(site model.Site) check.List {
	const rounding = 1.01
	e, class, fastest := s.edition(), s.Classification, fastestMean(site.Layers)
	shown := e.soilByVelocity(fastest)
	isInterpolated := e.interpolate(class, s.Zone) != nil && check.Exceeds(class.Vs30, rounding*fastest)
	if fastest == 0 || shown <= class.Soil && !isInterpolated {
		return nil
	}
	c := RuleLayers.Of(by(e, "12.2", "15.2")).As(check.Fail).With("fastest", fastest, model.Velocity).WithTerm("shown", string(shown))
	if site.Vs30 > 0 {
		return check.List{c.AtMost(site.Vs30, fastest, model.Velocity).As(check.Fail).Saying(velocityTyped)}
	}
	return check.List{c.Finds(string(class.Soil)).Saying(velocitySkipped)}
}

func (s Site) soilCheck(site model.Site) check.Check {
	e, class := s.edition(), s.Classification
	c := e.start(RuleSoil).Finds(string(s.Soil)).With("S", s.S, model.Plain).With("TP", s.TP, model.Time).With("TL", s.TL, model.Time)
	warn := func(holds bool, remark check.Remark) {
		if holds {
			c = c.As(check.Warning).Saying(remark)
		}
	}
	layers, reached := class.Layers, class.Layers.Depth
	switch {
	case class.Measured == "":
		c = c.Saying(soilByLabel)
	case class.Vs30 > 0:
		c = c.With("Vs30", class.Vs30, model.Velocity).Saying(soilByVelocity)
	default:
		reached = layers.Covered
		c = c.With("N60", layers.N60, model.Plain).SayingIf(layers.N60 > 0, soilByBlows).
			With("Su", layers.Su, model.Plain).SayingIf(layers.Su > 0, soilByStrength)
	}
	if class.Measured != "" {
		c = c.WithTerm("measured", string(class.Measured))
	}
	if site.Soil != "" && class.Measured != "" && site.Soil != class.Measured {
		c = c.WithTerm("label", string(site.Soil))
		warn(true, soilDisagrees)
	}
	if len(site.Layers) > 0 {
		c = c.With("depth", reached, model.Length).With("clay", layers.SoftClay, model.Length).WithTerm("softest", string(e.softest())).
			SayingIf(site.Vs30 > 0, layersIgnored)
		isShort := site.Vs30 == 0 && check.Below(reached, profileDepth)
		hasSoftClay := layers.SoftClay > softClayThickness && s.Soil < e.softest()
		warn(isShort, layersShort)
		warn(hasSoftClay, softClay)
		// What lies deeper is for the soil report to estimate, and a label stands for that (12.3.1 / annex I).
		if hasSoftClay || isShort && site.Soil == "" && s.Soil < e.softest() {
			c = c.LeavesIncomplete()
		}
	}
	switch {
	case s.Tabulated != nil:
		c = c.Saying(soilFromStudy)
	case s.Soil != class.Soil:
		c = c.WithTerm("classified", string(class.Soil)).Saying(soilMoved)
	case s.Interpolation != nil:
		in := s.Interpolation
		c = c.Saying(soilInterpolated).With("stiffVs", in.StiffVs, model.Count).With("softVs", in.SoftVs, model.Count).With("t", in.Share, model.Plain).
			With("S0", in.Stiff.S, model.Plain).With("S1", in.Soft.S, model.Plain).With("TP0", in.Stiff.TP, model.Plain).With("TP1", in.Soft.TP, model.Plain).
			With("TL0", in.Stiff.TL, model.Plain).With("TL1", in.Soft.TL, model.Plain)
	case !e.is2018() && (s.Soil == model.S2 || s.Soil == model.S3):
		c = c.Saying(soilSoftEnd)
	}
	return c
}

func (s Site) periodCheck(p *model.Project) check.Check {
	site, measured := p.Site, 0.0
	for _, m := range p.Measurements {
		measured = max(measured, m.Ts)
	}
	c := s.edition().start(RuleSitePeriod).With("TP", s.PeriodLimit/sitePeriodShare, model.Time).With("bound", s.PeriodLimit, model.Time)
	switch {
	case s.Tabulated == nil && s.Soil == s.Classification.Soil && check.Exceeds(measured, s.PeriodLimit):
		return c.AtMost(measured, s.PeriodLimit, model.Time).Saying(periodWasMeasured)
	case site.Ts == 0 && s.Tabulated == nil:
		return c.Needs(needsSitePeriod).LeavesIncomplete()
	case site.Ts == 0:
		return c.Needs(needsSitePeriod) // with a study it could not raise the forces
	}
	c = c.AtMost(site.Ts, s.PeriodLimit, model.Time).OrWarn()
	if c.Status == check.Pass {
		return c
	} else if s.Tabulated != nil {
		return c.Saying(periodLeftToStudy)
	}
	return c.WithTerm("from", string(s.Classification.Soil)).WithTerm("to", string(s.Soil)).Saying(profileMoved)
}

// studyCheck compares the two spectra on each of their three branches (11.2.3 / 13.2).
func (s Site) studyCheck() check.Check {
	e, t := s.edition(), s.Tabulated
	onPlateau := s.S / t.S
	least := min(onPlateau, onPlateau*s.TP/t.TP, onPlateau*s.TP*s.TL/(t.TP*t.TL))
	c := e.start(RuleSiteStudy).AtLeast(least, 1, model.Share).
		With("S", s.S, model.Plain).With("TP", s.TP, model.Time).With("TL", s.TL, model.Time).
		With("codeS", t.S, model.Plain).With("codeTP", t.TP, model.Time).With("codeTL", t.TL, model.Time)
	switch {
	case s.Soil == e.exceptional() && s.Classification.Measured != "":
		c = c.WithTerm("measured", string(s.Classification.Measured)).Saying(againstMeasured)
	case e.ground(s.Soil, s.Zone).S == 0:
		c = c.Saying(againstSoftest)
	}
	c = c.SayingIf(!e.is2018() && s.TP > t.TP, rampHeld).SayingIf(s.Soil == model.S5, groundImprovement)
	if s.Soil == model.S5 && c.Status == check.Pass {
		return c.As(check.Warning).LeavesIncomplete()
	}
	return c
}
