package examples

import (
	"fmt"
	"math"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/performance"
	"github.com/deriva-sismo/deriva/internal/expect"
)

// The tolerances follow from what each study publishes. A fitted figure only shows that the example still is what it says.
const (
	// fittedWeight and fittedPeriod hold what the assumed loads and members were chosen for.
	fittedWeight, fittedPeriod = 0.01, 0.05
	// publishedMembers holds what follows from published spans and sections, or from fitted weights and periods.
	publishedMembers = 0.05
	// assumedLayout holds what also depends on where the stiffness and the mass lie.
	assumedLayout = 0.10
	// assumedMembers holds what depends on single members, their cracking or their steel.
	assumedMembers = 0.25
)

const tonf = model.Gravity

// holds compares a figure with the published one, and logs the difference.
func holds(t *testing.T, what string, got, published, tolerance float64) {
	t.Helper()
	t.Logf("%s: %.4g, published %.4g, %+.1f%%", what, got, published, 100*(got/published-1))
	expect.Relative(t, what, got, published, tolerance)
}

func analysed(t *testing.T, base *model.Project, scenario string) *study.Result {
	t.Helper()
	p, problems := study.InScenario(base, scenario)
	if p == nil {
		t.Fatal(problems)
	}
	r, err := study.Analyze(p)
	if err != nil {
		t.Fatalf("scenario %q: %v", scenario, err)
	}
	return r
}

// Its time history is of other records, and so is not compared.
func TestChotaGivesThePublishedFigures(t *testing.T) {
	r := analysed(t, chota(), "")
	holds(t, "weight", r.Weight/tonf, 2487.216, fittedWeight)
	holds(t, "period X", r.Summary.Period.X, 0.498, fittedPeriod)
	holds(t, "period Y", r.Summary.Period.Y, 0.497, fittedPeriod)
	holds(t, "static shear", r.Static.X.BaseShear/tonf, 466.35, fittedWeight)
	for i, force := range []float64{48.734, 71.470, 94.497, 121.528, 130.122} {
		holds(t, fmt.Sprint("static force on floor ", i+1), r.Static.X.Storeys[i].Force/tonf, force, assumedLayout)
	}
	holds(t, "spectral shear X", r.Spectral.X.BaseShear/tonf, 417.42, assumedLayout)
	holds(t, "spectral shear Y", r.Spectral.Y.BaseShear/tonf, 395.33, assumedLayout)
	holds(t, "drift", r.Summary.Drift, 0.00617, assumedMembers)
}

// centredShear is the base shear by CQC without accidental eccentricity, of a building whose modes are all on the plateau.
func centredShear(r *study.Result, d model.Direction) float64 {
	share := func(m study.Mode) float64 { return [2]float64{m.Ratio.X, m.Ratio.Y}[d] }
	sum := 0.0
	for _, a := range r.Modes {
		for _, b := range r.Modes {
			l, z2 := a.Period/b.Period, a.Damping*b.Damping
			sum += share(a) * share(b) * 8 * z2 * (1 + l) * math.Pow(l, 1.5) / ((1-l*l)*(1-l*l) + 4*z2*l*(1+l)*(1+l))
		}
	}
	return math.Sqrt(sum) * r.Static.In(d).BaseShear
}

// The study's spectral cases have no accidental eccentricity: its shear along y is that of its storey model.
func TestCajamarcaGivesThePublishedFigures(t *testing.T) {
	p := cajamarca()
	p.E030.Ia, p.E030.Ip = 1, 1 // as in the study
	for _, system := range []struct {
		name                                      string
		weight, static, shearX, shearY, tolerance float64
	}{{frames.ES, 6368.906, 835.66, 618.98, 662.69, publishedMembers}, {dual.ES, 5701.417, 855.27, 669.05, 670.40, assumedLayout}} {
		r := analysed(t, p, system.name)
		holds(t, system.name+" weight", r.Weight/tonf, system.weight, publishedMembers)
		holds(t, system.name+" static shear", r.Static.X.BaseShear/tonf, system.static, publishedMembers)
		holds(t, system.name+" spectral shear X", centredShear(r, model.X)/tonf, system.shearX, system.tolerance)
		holds(t, system.name+" spectral shear Y", centredShear(r, model.Y)/tonf, system.shearY, system.tolerance)
	}

	expect.Slow(t)
	// By system, shape of column and cracking, for five to ten storeys. The other 24 are published only as a chart.
	periods := map[[3]int][6]float64{
		{0, 0, 0}: {0.285, 0.354, 0.424, 0.494, 0.566, 0.638},
		{0, 1, 0}: {0.313, 0.386, 0.461, 0.536, 0.613, 0.690},
		{0, 2, 0}: {0.318, 0.393, 0.469, 0.547, 0.626, 0.705},
		{0, 0, 1}: {0.402, 0.503, 0.606, 0.711, 0.817, 0.925},
		{1, 0, 0}: {0.260, 0.323, 0.388, 0.453, 0.520, 0.588},
		{1, 1, 0}: {0.270, 0.336, 0.404, 0.474, 0.545, 0.618},
		{1, 2, 0}: {0.275, 0.341, 0.409, 0.479, 0.550, 0.622},
		{1, 0, 1}: {0.334, 0.420, 0.509, 0.601, 0.695, 0.791},
	}
	var session study.Session
	for key, published := range periods {
		for height, period := range published {
			v := session.Variant(p, study.Choice{height, key[0], key[1], key[2]})
			if v.Digest == nil {
				t.Fatal(v.Problems)
			}
			holds(t, fmt.Sprint("period of variant ", v.Choice), v.LongestPeriod, period, []float64{publishedMembers, assumedLayout}[key[0]])
		}
	}
}

// The study prints no weight and no period. Its shears are those of the bare concrete's mass with R = 8, and of the site's
// table divided by g where U/R was meant. The example has neither slip, so they are made here.
func TestTrujilloGivesThePublishedFigures(t *testing.T) {
	const ribsAndTopping = 0.21 * tonf
	p := trujillo()
	for _, plan := range p.Plans {
		for i := range plan.Slabs {
			plan.Slabs[i].Dead, plan.Slabs[i].Live = ribsAndTopping, 0
		}
	}
	p.E030.System = model.XY[model.System]{X: model.RCFrame, Y: model.RCFrame}
	table := p.Scenarios[0].Spectrum
	table.U, table.R = 1.3, 8
	for i := range table.Sa {
		table.Sa[i] /= model.Gravity
	}
	code, site := analysed(t, p, ""), analysed(t, p, siteSpectrum.ES)
	holds(t, "the code's shear X", code.Spectral.X.BaseShear/tonf, 58.94, assumedMembers)
	holds(t, "the code's shear Y", code.Spectral.Y.BaseShear/tonf, 59.75, assumedMembers)
	holds(t, "the site's shear X", site.Spectral.X.BaseShear/tonf, 29.34, assumedMembers)
	holds(t, "the site's shear Y", site.Spectral.Y.BaseShear/tonf, 26.85, assumedMembers)
}

func TestJaenGivesThePublishedFigures(t *testing.T) {
	p := jaen()
	p.Foundation.Springs.Reduction = 1 // as in the study
	fixed := analysed(t, p, fixedBase.ES)
	holds(t, "weight", fixed.Weight/tonf, 1105.2, fittedWeight)
	holds(t, "period X", fixed.Summary.Period.X, 1.018, fittedPeriod)
	holds(t, "period Y", fixed.Summary.Period.Y, 0.926, fittedPeriod)
	// Along y the study's building twists, which this symmetric one does not.
	holds(t, "spectral shear X", fixed.Spectral.X.BaseShear/tonf, 53.914, assumedLayout)
	holds(t, "drift", fixed.Summary.Drift, 0.00693, assumedMembers)
	for name, published := range map[string]struct{ periodX, periodY, shearX float64 }{
		nist.ES: {1.083, 0.992, 51.289}, snip.ES: {1.092, 0.992, 51.529},
	} {
		r := analysed(t, p, name)
		holds(t, name+" period X over the fixed one", r.Summary.Period.X/fixed.Summary.Period.X, published.periodX/1.018, publishedMembers)
		holds(t, name+" period Y over the fixed one", r.Summary.Period.Y/fixed.Summary.Period.Y, published.periodY/0.926, publishedMembers)
		holds(t, name+" shear X over the fixed one", r.Spectral.X.BaseShear/fixed.Spectral.X.BaseShear, published.shearX/53.914, publishedMembers)
	}
}

func TestTwoBasementsGiveThePublishedFigures(t *testing.T) {
	p := twoBasements()
	p.ASCE7.SDS, p.ASCE7.SD1, p.ASCE7.SiteStudy = 1.18, 0.68, true // the study's spectrum, without 11.4.8
	e030, asce := analysed(t, p, ""), analysed(t, p, "ASCE 7-16")
	holds(t, "weight", e030.Weight/tonf, 5157.7, fittedWeight)
	holds(t, "period X", e030.Summary.Period.X, 0.535, fittedPeriod)
	holds(t, "period Y", e030.Summary.Period.Y, 0.351, fittedPeriod)
	holds(t, "static shear", e030.Static.X.BaseShear/tonf, 1015.4, fittedWeight)
	holds(t, "spectral shear X", e030.Spectral.X.BaseShear/tonf, 786.7, assumedLayout)
	holds(t, "spectral shear Y", e030.Spectral.Y.BaseShear/tonf, 817.9, assumedLayout)
	holds(t, "ASCE's static shear Y", asce.Static.Y.BaseShear/tonf, 1217.2, fittedWeight)
	holds(t, "ASCE's spectral shear X", asce.Spectral.X.BaseShear/tonf, 695.2, assumedMembers)
	holds(t, "cracked period X", asce.Summary.Period.X, 0.788, assumedMembers)

	expect.Slow(t)
	r, err := performance.Run(p, "+x", nil)
	if err != nil {
		t.Fatal(err)
	}
	// The study's 10.8 cm is at the edge, which moves 1.25 times the mean.
	holds(t, "roof by E.030", r.Codes[0].Roof, 0.108/1.25, assumedLayout)
	holds(t, "roof by ASCE 7-16", r.Codes[1].Roof, 0.182, assumedMembers)
	holds(t, "roof at the performance point", r.Under(performance.Design).Performance.Roof, 0.204, assumedMembers)
}
