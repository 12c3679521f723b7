package design_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/testdata"
)

const tonf, kgf = model.Gravity, 10 * model.Gravity

func storedSection(t *testing.T, name string) model.TrialSection {
	t.Helper()
	for _, section := range fixture.Must(model.Decode(fixture.Must(testdata.Stored.ReadFile("stored/1/calculator" + model.FileSuffix)))).Calculator {
		if section.Name == name {
			return section
		}
	}
	t.Fatal("no section is called", name)
	return model.TrialSection{}
}

func calculated(t *testing.T, section model.TrialSection, loads ...model.TrialLoad) design.Calculation {
	t.Helper()
	section.Loads = loads
	c := design.Calculate([]model.TrialSection{section})[0]
	if len(c.Problems) > 0 {
		t.Fatal(c.Problems)
	}
	return c
}

// StructurePoint's column of 16 × 16 in, with four bars of 1 in² at 2.5 in from each of two faces. No such bar is sold in Peru,
// so it is scaled until they are of 1". Its Es is 2 % over E.060's, which bars that much larger and weaker make up for.
func TestThePublishedColumnsPointsLieOnItsDiagram(t *testing.T) {
	const inch, kip = 0.0254, 4.4482216
	const ksi = kip / inch / inch
	const stiffer = 29000 * ksi / (2e6 * kgf)
	scale := math.Sqrt(model.Bar1.Area() / (stiffer * inch * inch))
	column := model.TrialSection{B: 16 * inch * scale, H: 16 * inch * scale, Fc: 5 * ksi, Fy: 60 * ksi / stiffer,
		Cover:  2.5*inch*scale - model.Bar3_8.Diameter() - model.Bar1.Diameter()/2,
		Column: &model.ColumnSteel{Corner: model.Bar1, AlongB: 4, AlongH: 2, Hoops: model.Hoops{Size: model.Bar3_8, EndSpacing: 0.1, Spacing: 0.1}}}
	force, moment := kip*scale*scale, kip*12*inch*scale*scale*scale
	// Pn, Mn and E.060's φ. The first is the cap of 0.8·Po.
	for _, point := range [][3]float64{{0.8 * 1534, 0, 0.7}, {957, 261, 0.7}, {649, 339, 0.7}, {417, 386, 0.7}, {195, 320, 0.7}, {0, 238, 0.9}} {
		c := calculated(t, column, model.TrialLoad{P: point[2] * point[0] * force, M3: point[2] * point[1] * moment})
		expect.Relative(t, "D/C", c.Loads[0].Bending, 1, 0.005)
	}
}

// A published study's wall: 780 × 30 cm, f'c = 210, two legs of 0.71 cm² every 17.5 cm.
func TestThePublishedWallsShear(t *testing.T) {
	c := calculated(t, storedSection(t, "Placa"), model.TrialLoad{V2: -250 * tonf}, model.TrialLoad{V2: 310 * tonf}, model.TrialLoad{V3: 50 * tonf})
	shear := c.Loads[0].Checks[0]
	expect.Relative(t, "Vc", shear.Input("Vc"), 143.8*tonf, 5e-4)
	expect.Relative(t, "Vs", shear.Input("Vs"), 212.7*tonf, 5e-4)
	expect.Relative(t, "D/C", c.Loads[0].Shear, 250/(0.85*(143.8+212.7)), 5e-4)
	expect.Relative(t, "D/C across", c.Loads[2].Shear, 50e3/(0.85*0.53*math.Sqrt(210)*780*(30-2.5-1.5*0.95)), 1e-9)
	if !c.Loads[0].Checks.Passes() || c.Loads[1].Checks.Passes() || c.Passes {
		t.Errorf("φVn is 303 tonf, and the loads give %+v", c.Loads)
	}
}

func TestABeamsSignsAndShearByHand(t *testing.T) {
	c := calculated(t, storedSection(t, "Viga"), model.TrialLoad{M3: 15 * tonf, V2: 12 * tonf}, model.TrialLoad{M3: -15 * tonf},
		model.TrialLoad{P: 1e-3, M3: 15 * tonf}, model.TrialLoad{P: -20 * tonf, M3: 15 * tonf, V2: 12 * tonf})
	const depth, steel = 60 - 4 - 0.95 - 1.91/2, 3 * 2.84
	// The top bars lie near the neutral axis, and add under 1 %.
	expect.Relative(t, "sagging", c.Loads[0].Bending, 15e5/(0.9*steel*4200*(depth-steel*4200/(0.85*210*30)/2)), 0.01)
	concrete, hoops := 0.53*math.Sqrt(210)*30*depth, 2*0.71*4200*depth/20
	expect.Relative(t, "shear", c.Loads[0].Shear, 12e3/(0.85*(concrete+hoops)), 1e-9)
	expect.Relative(t, "shear in tension", c.Loads[3].Shear, 12e3/(0.85*(concrete*(1-20e3/1800/35)+hoops)), 1e-9)
	expect.Relative(t, "with next to no axial force", c.Loads[2].Bending, c.Loads[0].Bending, 0.005)
	if c.Loads[1].Bending < 1.5 || c.Loads[3].Bending < 1 {
		t.Errorf("hogging gives %g, and tension %g", c.Loads[1].Bending, c.Loads[3].Bending)
	}
	// The curve goes up through the sagging strength, and comes down through the hogging one.
	crossings := slices.DeleteFunc(c.CurveM3, func(at model.Point) bool { return at[1] != 0 })
	expect.Relative(t, "φMn+", crossings[0][0], 15*tonf/c.Loads[0].Bending, 0.005)
	expect.Relative(t, "φMn−", crossings[len(crossings)-1][0], -15*tonf/c.Loads[1].Bending, 0.005)
}

func TestAMemberKeepsItsRatiosInTheCalculator(t *testing.T) {
	for _, p := range []*model.Project{fixture.Building("frame-3"), fixture.Fault("T-unnamed")} {
		d, seen := fixture.Must(new(study.Session).Design(p, design.AsGiven)), map[model.Part]int{}
		for i, m := range d.Members {
			if seen[m.Part]++; seen[m.Part] > 3 {
				continue
			}
			var bending, shear, wantedBending, wantedShear float64
			for _, c := range design.Calculate(design.TrialsOf(d, i, func(terms []string) string { return strings.Join(terms, " ") })) {
				for _, load := range c.Loads {
					bending, shear = max(bending, load.Bending), max(shear, load.Shear)
				}
			}
			for _, c := range d.Detail(i).Checks {
				switch c.Rule {
				case "e060.interaction", "e060.flexure":
					wantedBending = max(wantedBending, (c.Result.Value-c.Input("taken"))/c.Limit)
				case "e060.shear":
					wantedShear = max(wantedShear, c.Result.Value/c.Limit)
				}
			}
			expect.Relative(t, "bending of a "+string(m.Part), bending, wantedBending, 2e-3)
			if m.Part == model.PartColumn {
				expect.Relative(t, "shear of a column", shear, wantedShear, 1e-9)
			}
		}
	}
}

func TestABadSectionIsNamedAndSparesTheOthers(t *testing.T) {
	for kind, spoil := range map[model.Kind]func(beam, wall *model.TrialSection){
		model.OutOfRange:      func(beam, _ *model.TrialSection) { beam.B = 30 },
		model.UnknownChoice:   func(beam, _ *model.TrialSection) { beam.Shape = model.Circle },
		"calculator.kind":     func(beam, _ *model.TrialSection) { beam.Beam = nil },
		"calculator.lateral":  func(beam, _ *model.TrialSection) { beam.Loads[0].M2 = 1 },
		"calculator.stations": func(beam, _ *model.TrialSection) { beam.Beam.To.Top = beam.Beam.Top },
		"calculator.wallsApart": func(_, wall *model.TrialSection) {
			wall.Walls = append(wall.Walls, wall.Walls[0])
			wall.Walls[1].From, wall.Walls[1].To = model.Point{5, 0}, model.Point{7, 0}
		},
	} {
		sections := []model.TrialSection{storedSection(t, "Viga"), storedSection(t, "Placa")}
		spoil(&sections[0], &sections[1])
		results := design.Calculate(sections)
		bad, good := results[0], results[1]
		if len(bad.Problems) == 0 {
			bad, good = good, bad
		}
		if !bad.Problems.Has(kind) || bad.Problems[0].Place.Name != bad.Name || bad.Passes || len(good.Loads) == 0 {
			t.Errorf("%s: %v and %v", kind, bad.Problems, good.Problems)
		}
	}
}

func TestRequiredSteelNeverContradictsAStatus(t *testing.T) {
	for _, p := range []*model.Project{fixture.Building("frame-3"), fixture.Building("dual-10"), fixture.Fault("T-unnamed")} {
		d := fixture.Must(new(study.Session).Design(p, design.AsGiven))
		for i, m := range d.Members {
			if m.Status != study.Failed && m.Required > m.Provided*(1+1e-9) {
				t.Errorf("%v passes with %g of %g m²", m.Place, m.Provided, m.Required)
			}
			if m.Part != model.PartBeam {
				continue
			}
			for _, c := range d.Detail(i).Checks.Of("e060.flexure") {
				if (c.Input("required") > c.Input("As")) != (c.Status == study.Failed) {
					t.Errorf("%v: %s with %g of %g m²", m.Place, c.Status, c.Input("As"), c.Input("required"))
				}
			}
		}
	}
}
