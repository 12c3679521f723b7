package concrete

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

// The hand calculations are in kgf and cm.
const (
	kg   = model.Gravity / 1000
	cm   = 0.01
	kgcm = kg * cm
)

var upwards = model.Point{0, 1}

// projectOf returns a project with one section, of concrete of 210 kgf/cm².
func projectOf(s model.Section) (*model.Project, *model.Section) {
	s.Material = "C"
	p := &model.Project{Materials: []model.Material{{Name: "C", Fc: 210 * kgf}}, Sections: []model.Section{s}}
	return p, &p.Sections[0]
}

var thinHoops = model.Hoops{Size: model.Bar3_8, EndSpacing: 0.1, Spacing: 0.2}

func TestSinglyReinforcedBeamByHand(t *testing.T) {
	p, section := projectOf(model.Section{Shape: model.Rect, B: 0.30, H: 0.60})
	s := BeamSection(p, section, model.BeamSteel{Bottom: model.Bars{Count: 3, Size: model.Bar3_4}, Hoops: thinHoops}, AtSpan)
	const (
		d  = 60 - 4 - 0.95 - 1.91/2        // 54.1
		as = 3 * 2.84                      // 8.52
		a  = as * 4200 / (0.85 * 210 * 30) // 6.68
		mn = as * 4200 * (d - a/2)         // 18.16 tonf·m
	)
	expect.Relative(t, "Mn", s.Moment(0, upwards), mn*kgcm, 1e-6)

	cage := beamCage{width: 0.30, fc: s.Fc, fy: s.Fy}
	expect.Relative(t, "As for φMn", cage.requiredSteel(0.9*mn*kgcm, d*cm, 0.60), as*cm*cm, 1e-9)
	expect.Relative(t, "As,min", cage.leastSteel(d*cm), 0.7*math.Sqrt(210)/4200*30*d*cm*cm, 1e-9)
}

func TestDoublyReinforcedBeamByHand(t *testing.T) {
	p, section := projectOf(model.Section{Shape: model.Rect, B: 0.30, H: 0.60})
	steel := model.BeamSteel{Top: model.Bars{Count: 2, Size: model.Bar3_4}, Bottom: model.Bars{Count: 4, Size: model.Bar1}, Hoops: thinHoops}
	// As = 20.4 at d = 53.78 yields; As' = 5.68 at d' = 5.905 does not:
	// 0.85·210·30·0.85·c + 5.68·(6000·(c − 5.905)/c − 178.5) = 20.4·4200
	// 4551.75·c² − 52613.88·c − 201242.4 = 0, so c = 14.589 and fs' = 3571.5.
	const (
		c        = 14.589
		concrete = 4551.75 * c                             // 66.4 tonf
		bars     = 5.68 * (3571.5 - 178.5)                 // 19.3 tonf
		mn       = concrete*(53.78-0.85*c/2) + bars*47.875 // 40.82 tonf·m
	)
	sagging := newBeamCage(p, section, steel).faces[AtSpan][bottom]
	expect.Relative(t, "c", sagging.c, c*cm, 1e-4)
	expect.Relative(t, "Mn", sagging.moment, mn*kgcm, 1e-4)
	expect.Relative(t, "c at 0.75 of balance", sagging.deepestC, 0.75*53.78*6000/(6000+4200)*cm, 1e-9)
}

func TestBarsThatDoNotFitStartAnotherLayer(t *testing.T) {
	p, section := projectOf(model.Section{Shape: model.Rect, B: 0.25, H: 0.50})
	three := model.Bars{Count: 3, Size: model.Bar1}
	cage := newBeamCage(p, section, model.BeamSteel{Top: three, Bottom: three, From: model.AddedBars{Top: model.Bars{Count: 2, Size: model.Bar1}}, Hoops: thinHoops})
	// 15.1 cm between the legs take three bars of 2.54; the other two lie 2.54 + 2.5 lower.
	expect.Relative(t, "d", cage.faces[AtFrom][top].depth, (50-6.22-5.04*2/5)*cm, 1e-9)
	expect.Relative(t, "d at the other end", cage.faces[AtTo][top].depth, (50-6.22)*cm, 1e-9)
}

func TestColumnByHand(t *testing.T) {
	p, section := projectOf(model.Section{Shape: model.Rect, B: 0.40, H: 0.40})
	s := ColumnSection(p, section, model.ColumnSteel{Corner: model.Bar3_4, AlongB: 3, AlongH: 3, Hoops: thinHoops})
	f := newSurface(s)
	const arm, block = 20 - 5.905, 0.85 * 210 // rows of 8.52, 5.68 and 8.52 cm²

	t.Run("pure compression", func(t *testing.T) {
		const po = block*(1600-22.72) + 4200*22.72 // 377.0 tonf
		expect.Relative(t, "Po", f.meridians[0].points[len(f.meridians[0].points)-1].P, po*kg, 1e-9)
		expect.Relative(t, "ratio at φPn,max", f.ratio(Load{P: 0.8 * 0.7 * po * kg}), 1, 2e-4)
		expect.Relative(t, "ratio in pure tension", f.ratio(Load{P: -0.9 * 4200 * 22.72 * kg}), 1, 2e-4)
	})
	t.Run("balanced", func(t *testing.T) {
		const (
			c        = 34.095 * 0.003 / (0.003 + 0.0021) // 20.06
			concrete = block * 40 * 0.85 * c             // 121.7 tonf
			upper    = 8.52 * (4200 - block)             // its strain is 0.00212
			middle   = 5.68 * 6000 * (c - 20) / c
			lower    = -8.52 * 4200
			pb       = concrete + upper + middle + lower          // 120.3 tonf
			mb       = concrete*(20-0.85*c/2) + (upper-lower)*arm // 23.84 tonf·m
		)
		expect.Relative(t, "Mb", s.Moment(pb*kg, upwards), mb*kgcm, 1e-6)
		expect.Relative(t, "ratio", f.ratio(Load{0.7 * pb * kg, model.Point{0, 0.7 * mb * kgcm}}), 1, 2e-4)
	})
	t.Run("pure bending", func(t *testing.T) {
		// The two lower rows yield: 6069·c + 8.52·(6000·(c − 5.905)/c − 178.5) = 14.2·4200, so c = 7.928 and fs' = 1531.
		const mn = 6069*7.928*(20-0.85*7.928/2) + 8.52*(1531-block)*arm + 8.52*4200*arm // 14.67 tonf·m
		expect.Relative(t, "Mn", s.Moment(0, upwards), mn*kgcm, 5e-4)
		expect.Relative(t, "ratio", f.ratio(Load{M: model.Point{0.9 * mn * kgcm, 0}}), 1, 2e-3)
	})
	t.Run("biaxial", func(t *testing.T) {
		// The neutral axis is a diagonal, and the block a right triangle of height a.
		const (
			c        = 20 * math.Sqrt2
			a        = 0.85 * c
			concrete = block * a * a    // 103.2 tonf
			far      = arm * math.Sqrt2 // one bar on each side, which yields; two more at half of it
			half     = 6000 * far / 2 / c
			pn       = concrete - block*3*2.84                                                  // 101.7 tonf
			mn       = concrete*(c-2*a/3) + 2.84*(2*4200-block)*far + 5.68*(2*half-block)*far/2 // 19.59 tonf·m
			each     = mn / math.Sqrt2
		)
		expect.Relative(t, "Mn", s.Moment(pn*kg, model.Point{1, 1}.Scale(1/math.Sqrt2)), mn*kgcm, 1e-6)
		expect.Relative(t, "ratio", f.ratio(Load{0.7 * pn * kg, model.Point{0.7 * each * kgcm, -0.7 * each * kgcm}}), 1, 2e-3)
	})
	t.Run("φ rises under a tenth of f'c·Ag", func(t *testing.T) {
		const axial = 0.05 * 210 * 1600 * kg // halfway, so φ = 0.8
		_, moment, _ := f.cut(axial, upwards, reduced)
		expect.Relative(t, "φMn", moment, 0.8*s.Moment(axial/0.8, upwards), 2e-3)
	})
}

func TestRoundColumnHasTheCirclesAreaAndASpiralsStrength(t *testing.T) {
	p, section := projectOf(model.Section{Shape: model.Circle, Diameter: 0.50})
	s := ColumnSection(p, section, model.ColumnSteel{Corner: model.Bar3_4, Around: 8, Hoops: model.Hoops{Size: model.Bar3_8, Spiral: true}})
	expect.Relative(t, "φPn,max", newSurface(s).cap, 0.85*0.75*(178.5*(math.Pi*625-22.72)+4200*22.72)*kg, 1e-9)
	// Half a disc has its centroid 4r/3π from the diameter.
	area, moment := areaBeyond(s.Pieces[0], upwards, 0)
	expect.Relative(t, "centroid of the half", moment[1]/area, 4*0.25/(3*math.Pi), 1e-3)
}

// The published examples are in inches and kips.
const (
	inch, kip    = 0.0254, 4.448222
	ksi, kipFoot = kip / (inch * inch), kip * 12 * inch
)

func inInches(b, h, fc float64, area float64, bars ...model.Point) *Section {
	// Their Es is 29 000 ksi, 2 % over E.060's. Bars that much larger and weaker have the same stiffness and strength.
	const stiffer = 29000 * ksi / steelModulus
	area *= stiffer
	s := &Section{Fc: fc * ksi, Fy: 60 * ksi / stiffer, Pieces: []model.Polygon{box{model.Point{-b, -h}.Scale(inch / 2), model.Point{b, h}.Scale(inch / 2)}.polygon()}}
	for _, at := range bars {
		s.Bars = append(s.Bars, Bar{at.Scale(inch), area * inch * inch, math.Sqrt(4*area/math.Pi) * inch})
	}
	return s
}

// StructurePoint, "Interaction Diagram - Tied Reinforced Concrete Column": spColumn's control points, as
// OpenBrIM's verification page quotes them (openbrim.atlassian.net/wiki/spaces/BDS/pages/162693121).
func TestPublishedTiedColumn(t *testing.T) {
	var bars []model.Point
	for _, x := range spread(-5.5, 5.5, 4) {
		bars = append(bars, model.Point{x, 5.5}, model.Point{x, -5.5})
	}
	s := inInches(16, 16, 5, 1, bars...)
	expect.Relative(t, "Po", s.squash(), 1534*kip, 1e-3)
	for _, point := range [][2]float64{{957, 261}, {649, 339}, {417, 386}, {195, 320}, {0, 238}} {
		_, moment, _ := newSurface(s).cut(point[0]*kip, upwards, nominal)
		expect.Listed(t, expect.Concrete, "spColumn, as OpenBrIM quotes it").Relative("Tied column: Mn along the interaction diagram, kip·ft", moment/kipFoot, point[1], 0.005)
	}
}

// StructurePoint, "Biaxial Bending Interaction Diagrams for Rectangular Reinforced Concrete Column Design
// (ACI 318-19)", as the tests of github.com/youandvern/efficalc quote it: φPn = 283.72 kip, φMn = 214.29 and
// 133.83 kip·ft, with c = 12.5 in at 43.9°.
func TestPublishedBiaxialColumn(t *testing.T) {
	bars := []model.Point{{0, 7.5}, {0, -7.5}}
	for _, y := range spread(-7.5, 7.5, 4) {
		bars = append(bars, model.Point{5.5, y}, model.Point{-5.5, y})
	}
	toward := upwards.Rotate(-43.9)
	strain := 0.003 * (toward.Dot(model.Point{13.5, 17.5}) - 12.5) / 12.5
	phi := 0.65 + 0.25*(strain-60.0/29000)/0.003 // ACI's
	moments := model.Point{133.83, 214.29}.Scale(kipFoot / phi)
	_, moment, _ := newSurface(inInches(16, 20, 6, 0.79, bars...)).cut(283.72*kip/phi, moments.Scale(1/moments.Length()), nominal)
	expect.Listed(t, expect.Concrete, "StructurePoint, as efficalc quotes it").Relative("Biaxial column: Mn, kN·m", moment, moments.Length(), 0.005)
}

// mocivilengineering.com, "Example 2: nominal strength for rectangular beam with two layer of reinforcing steel".
func TestPublishedBeam(t *testing.T) {
	expect.Listed(t, expect.Concrete, "Published example").Relative("Beam with two layers of bars: Mn, kN·m", inInches(18, 30, 4, 7.62, model.Point{0, 15 - 26}).Moment(0, upwards), 848.2965*kipFoot, 1e-4)
}

// A published study's wall: 780 × 30 cm, f'c = 210, two legs of 0.71 cm² every 17.5 cm.
func TestPublishedWallShear(t *testing.T) {
	w := wallWeb{length: 7.8, thickness: 0.3, height: 18.6, fc: 210 * kgf, fy: 4200 * kgf}
	expect.Listed(t, expect.Concrete, "Published study").Relative("Wall: Vc, tonf", w.concrete()/model.Gravity, 143.8, 5e-4)
	expect.Relative(t, "Vs", w.steel(meshRatio(model.Spaced{Size: model.Bar3_8, Spacing: 0.175}, 2, 0.3)), 212.7*model.Gravity, 5e-4)
}

func TestSquatWallByHand(t *testing.T) {
	w := wallWeb{length: 4, thickness: 0.2, height: 7, fc: 210 * kgf, fy: 4200 * kgf, tension: 7 * kgf}
	const area = 320 * 20
	expect.Relative(t, "Vc", w.concrete(), (1-7.0/35)*(0.80+0.53)/2*math.Sqrt(210)*area*kg, 1e-9)
	expect.Relative(t, "Vn at its limit", w.nominal(0.02), 2.6*math.Sqrt(210)*area*kg, 1e-9)
	_, vertical := w.leastRatios(200*model.Gravity, 0.007)
	expect.Relative(t, "ρv with hm/lm ≤ 2", vertical, 0.007, 1e-9)
	w.height = 9 // hm/lm = 2.25
	_, vertical = w.leastRatios(200*model.Gravity, 0.007)
	expect.Relative(t, "ρv", vertical, 0.0025+0.5*0.25*(0.007-0.0025), 1e-9)
}

func pierOf(thickness float64, corners ...model.Point) (*model.Project, *building.Pier) {
	p, _ := projectOf(model.Section{})
	p.Storeys, p.Plans = []model.Storey{{Plan: "P"}}, []model.Plan{{Name: "P"}}
	var walls []*building.Member
	for i := 0; i < len(corners); i += 2 {
		p.Plans[0].Walls = append(p.Plans[0].Walls, model.Wall{Thickness: thickness, Material: "C"})
		walls = append(walls, &building.Member{Index: i / 2, From: corners[i], To: corners[i+1], Length: corners[i].Distance(corners[i+1])})
	}
	return p, new((&building.Pier{}).Part(&p.Plans[0], walls))
}

func TestFlangedPierByHand(t *testing.T) {
	// A tee: a web of 4 m along y under a flange of 3 m, both 0.2 thick.
	p, pier := pierOf(0.2, model.Point{0, 0}, model.Point{0, 4}, model.Point{-1.5, 4}, model.Point{1.5, 4})
	mesh := model.Spaced{Size: model.Bar3_8, Spacing: 0.2}
	steel := model.WallSteel{Layers: 2, Vertical: mesh, Horizontal: mesh}
	s := PierSection(p, pier, []model.WallSteel{steel, steel})
	expect.Relative(t, "area", s.Area(), 3.9*0.2+3*0.2, 1e-9)

	// Without bars, 100 tonf on the flange take a block 1.87 cm deep, whose arm is to the centre lines' centroid.
	s.Bars = nil
	const block, top = 100000 / (178.5 * 300), 410 - (400*200+300*400)/700.0
	expect.Relative(t, "Mn", s.Moment(100000*kg, upwards), 100000*(top-block/2)*kgcm, 1e-6)
}

func TestTheSurfaceOfASymmetricSectionIsSymmetric(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		size := func(name string) float64 { return float64(rapid.IntRange(8, 24).Draw(t, name)) * 0.05 }
		shape := rapid.SampledFrom([]model.Shape{model.Rect, model.Circle, model.Tee}).Draw(t, "shape")
		p, section := projectOf(model.Section{Shape: shape, B: size("b") + 0.2, H: size("h"), Diameter: size("diameter"), Web: 0.25, Flange: 0.25})
		s := ColumnSection(p, section, model.ColumnSteel{
			Corner: rapid.SampledFrom(model.BarSizes()[4:]).Draw(t, "corner"), Side: model.Bar5_8, Hoops: thinHoops,
			AlongB: 2 * rapid.IntRange(1, 4).Draw(t, "alongB"), AlongH: rapid.IntRange(2, 5).Draw(t, "alongH"), Around: 2 * rapid.IntRange(3, 8).Draw(t, "around"),
		})
		f, share := newSurface(s), func(name string, least float64) float64 { return rapid.Float64Range(least, 1).Draw(t, name) }
		load := Load{share("P", -0.3) * s.squash(), model.Point{share("Mh", 0.01), share("Mb", -1)}.Scale(0.1 * s.squash())}
		ratio := f.ratio(load)
		expect.Relative(t, "mirrored along B", f.ratio(Load{load.P, model.Point{-load.M[0], load.M[1]}}), ratio, 3e-4)
		if shape != model.Tee {
			expect.Relative(t, "mirrored along H", f.ratio(Load{load.P, model.Point{load.M[0], -load.M[1]}}), ratio, 3e-4)
		}
		expect.Relative(t, "halved", f.ratio(load.scale(0.5)), ratio/2, 3e-4)
	})
}

// The surface is a mesh; any point found straight from a plane of strains must lie on it.
func TestTheSurfacePassesThroughExactPoints(t *testing.T) {
	p, ell := projectOf(model.Section{Shape: model.Ell, B: 0.7, H: 0.5, Web: 0.25, Flange: 0.25})
	walls, core := pierOf(0.2, model.Point{0, 0}, model.Point{0, 4}, model.Point{0, 4}, model.Point{3, 4}, model.Point{3, 4}, model.Point{3, 0})
	_, blade := pierOf(0.2, model.Point{0, 0}, model.Point{6, 0})
	mesh := model.Spaced{Size: model.Bar3_8, Spacing: 0.2}
	steel := model.WallSteel{Layers: 2, Vertical: mesh, Horizontal: mesh, Edge: model.Edge{Length: 0.5, Bars: model.Bars{Count: 8, Size: model.Bar3_4}, Hoops: mesh}}
	for name, s := range map[string]*Section{
		"ell":   ColumnSection(p, ell, model.ColumnSteel{Corner: model.Bar3_4, AlongB: 5, AlongH: 4, Hoops: thinHoops}),
		"core":  PierSection(walls, core, []model.WallSteel{steel, steel, steel}),
		"blade": PierSection(walls, blade, []model.WallSteel{steel}),
	} {
		f, least, greatest := newSurface(s), 1.0, 1.0
		for angle := 1.0; angle < 360; angle += 7 {
			b := s.bent(upwards.Rotate(angle))
			for _, axial := range spread(-0.6*s.Fy*s.Steel(), 0.7*s.squash(), 12) {
				c, _ := b.under(axial)
				if phi := pick(axial <= 0, phiBending, phiTied); axial <= 0 || phi*axial > f.knees[1] {
					ratio := f.ratio(b.at(c).scale(phi))
					least, greatest = min(least, ratio), max(greatest, ratio)
				}
			}
		}
		if t.Logf("%s: %.4f to %.4f", name, least, greatest); least < 0.995 || greatest > 1.01 {
			t.Errorf("%s: exact points have ratios from %.4f to %.4f", name, least, greatest)
		}
	}
}

func TestAMeridiansRunningSumsAgreeWithEachBarsStrain(t *testing.T) {
	var bars []Bar
	for i := range 14 {
		bars = append(bars, barOf([]model.BarSize{model.Bar3_8, model.Bar1}[i%2], model.Point{0.17, 0}.Rotate(27*float64(i))))
	}
	for _, fy := range []float64{2800 * kgf, 4200 * kgf, 7000 * kgf} { // the last never yields in compression
		s := &Section{Pieces: []model.Polygon{box{model.Point{-0.2, -0.3}, model.Point{0.25, 0.4}}.polygon()}, Bars: bars, Fc: 350 * kgf, Fy: fy}
		for _, w := range sweepsAround(s) {
			var m meridian
			w.trace(s, &m)
			b := s.bent(w.toward)
			for i, c := range slices.Sorted(slices.Values(append(w.depths[:], b.balancedDepth()))) {
				if got, want := m.points[i], b.at(c); math.Abs(got.P-want.P)+got.M.Distance(want.M) > 1e-9*s.squash() {
					t.Fatalf("toward %v, at c = %g: %v, want %v", w.toward, c, got, want)
				}
			}
		}
	}
}
