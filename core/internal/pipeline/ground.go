package pipeline

import (
	"cmp"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/codes/asce7"
	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/codes/e030"
	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/internal/soil"
	"github.com/deriva-sismo/deriva/core/model"
)

// The rules that set a flexible base against the site. Each appears only where it is not met.
const (
	ruleSprings  check.Rule = "e030.springs"
	ruleVelocity check.Rule = "e030.foundationVelocity"
	ruleBearing  check.Rule = "e030.bearing"
)

const (
	needsStifferSprings check.Remark = "e030.needsStifferSprings"
	needsSiteVelocity   check.Remark = "e030.needsSiteVelocity"
)

// The least Vs30 of each profile, in m/s (E.030, T2 / T3; ASCE 7-16, T20.3-1). The softest have none.
var (
	slowest2018  = map[model.Soil]float64{model.S0: 1500, model.S1: 500, model.S2: 180}
	slowest2026  = map[model.Soil]float64{model.S0: 800, model.S1: 550, model.S2: 350, model.S3: 200}
	slowestClass = map[model.SiteClass]float64{"A": 1524, "B": 762, "C": 365.76, "D": 182.88}
)

// ground is the site as the project's standard takes it.
type ground struct {
	profile string
	// slowest is the profile's least Vs30, or zero.
	slowest float64
	// The articles on the supports and on the profiles.
	supports, profiles string
}

func groundOf(p *model.Project) (ground, error) {
	if p.Standard == model.StandardASCE7 {
		site, err := asce7.SiteOf(p)
		return ground{string(site.Class), slowestClass[site.Class], "12.13.3", "20.3, T20.3-1"}, err
	}
	site, err := e030.SiteOf(p)
	if site.Edition == model.Edition2018 {
		return ground{string(site.Soil), slowest2018[site.Soil], "44", "12.1, T2"}, err
	}
	return ground{string(site.Soil), slowest2026[site.Soil], "62.1", "14, T3"}, err
}

// groundChecks returns what the site, or the foundation's own data, belie in a flexible base.
func groundChecks(p *model.Project, base *Foundation) (check.List, error) {
	if base == nil {
		return nil, nil
	}
	g, err := groundOf(p)
	if err != nil {
		return nil, err
	}
	return slices.Concat(g.doubtSprings(p.Site, base), g.doubtProfile(p.Site, base.Soil), g.bearing(p.Foundation, base)), nil
}

// doubtSprings finds springs so much softer than the site's soil that they isolate the building. The shares
// leave room for the loss of G under the earthquake, which is greatest in soft soil, and for SNIP and Barkan.
func (g ground) doubtSprings(site model.Site, base *Foundation) check.List {
	const (
		firmShare, softShare  = 0.05, 0.02
		softSoil, firm, rock  = 150, 180, 800 // m/s
		negligibleLengthening = 1.05
	)
	velocity := min(rock, cmp.Or(site.Vs30, e030.Average(site.Layers).Vs, g.slowest, softSoil))
	if len(site.Layers) > 0 && site.Layers[0].Vs > 0 {
		velocity = min(velocity, site.Layers[0].Vs)
	}
	share := firmShare
	if velocity < firm {
		share = softShare
	}
	d := model.X
	if base.Period.Y/base.FixedPeriod.Y > base.Period.X/base.FixedPeriod.X {
		d = model.Y
	}
	softest, period, fixed := base.Softest(velocity), *base.Period.In(d), *base.FixedPeriod.In(d)
	// A base that twists freely leaves the main periods as they were.
	matters := period > negligibleLengthening*fixed || softest.Freedom == fe.RZ
	if !matters || !check.Below(softest.Spring, share*softest.HalfSpace) {
		return nil
	}
	symbol := [fe.NodeDOFs]string{"kx", "ky", "kz", "kxx", "kyy", "kzz"}[softest.Freedom]
	return check.List{ruleSprings.Of(g.supports).At(softest.Place).WithText("spring", symbol).
		With("k", softest.Spring, softest.Dimension).With("K", softest.HalfSpace, softest.Dimension).
		With("share", share, model.Share).With("Vs", velocity, model.Velocity).
		With("T", period, model.Time).With("fixed", fixed, model.Time).Needs(needsStifferSprings).LeavesIncomplete()}
}

// doubtProfile finds a profile that rests on its label alone, over a foundation whose Vs belongs to a softer one.
func (g ground) doubtProfile(site model.Site, springs model.Springs) check.List {
	typicals, layers := soil.Typicals(), e030.Average(site.Layers)
	isMeasured := site.Vs30 > 0 || layers.Vs > 0 || layers.Covered > 0
	// No typical soil is a rock, so the stiffest stands in for one.
	isStandIn := typicals[len(typicals)-1].Matches(springs)
	if springs.Model != model.NIST || isMeasured || isStandIn || !check.Below(springs.Vs, g.slowest) {
		return nil
	}
	return check.List{ruleVelocity.Of(g.profiles).WithText("profile", g.profile).With("Vs", springs.Vs, model.Velocity).
		With("least", g.slowest, model.Velocity).Needs(needsSiteVelocity).LeavesIncomplete()}
}

// bearing fails the base that gravity alone loads beyond the project's allowable pressure.
func (g ground) bearing(f *model.Foundation, base *Foundation) check.List {
	i := slices.IndexFunc(base.Notes, func(note model.Problem) bool { return note.Kind == soil.Overloaded })
	if i < 0 {
		return nil
	}
	worst := slices.MaxFunc(base.Bodies, func(a, b soil.Body) int { return cmp.Compare(a.Pressure(), b.Pressure()) })
	return check.List{ruleBearing.Of(g.supports).At(base.Notes[i].Place).AtMost(worst.Pressure(), f.AllowablePressure, model.Stress)}
}
