package memberforces

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/forces"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

var spanish = i18n.Locale{Units: model.KNM}

// posts is a floor of 400 kN on four columns with pinned tops, which is one oscillator on the plateau along each
// axis. Zone 4, S1, category C and R = 8 give Z·U·C·S/R = 0.45·2.5/8.
func posts() *model.Project {
	corners := model.Polygon{{0, 0}, {4, 0}, {4, 4}, {0, 4}}
	plan := model.Plan{Name: "A", Slabs: []model.Slab{{Outline: corners, Dead: 25}}}
	for i, at := range corners {
		plan.Columns = append(plan.Columns, model.Column{At: at, Section: "C", Pinned: []model.End{model.To}})
		plan.Beams = append(plan.Beams, model.Beam{From: at, To: corners[(i+1)%4], Section: "C"})
	}
	p := &model.Project{
		Format: model.FormatName, Version: model.FormatVersion, Units: model.KNM, Site: model.Site{Zone: 4, Soil: "S1"},
		E030:      model.E030{Edition: model.Edition2018, Category: model.CategoryC, System: model.XY[model.System]{X: model.RCFrame, Y: model.RCFrame}},
		Materials: []model.Material{{Name: "M", Kind: model.Concrete, E: 2.2e7, Poisson: 0.2, Fc: 21000}},
		Sections:  []model.Section{{Name: "C", Material: "M", Shape: model.Rect, B: 0.6, H: 0.6}},
		Grid:      model.Grid{X: []float64{0, 4}, Y: []float64{0, 4}},
		Storeys:   []model.Storey{{Name: "1", Height: 3, Plan: "A"}}, Plans: []model.Plan{plan},
	}
	for i := range corners {
		p.Chosen = append(p.Chosen, p.Choose(0, model.PartColumn, i))
	}
	return p
}

func compared(t *testing.T, p *model.Project) Comparison {
	t.Helper()
	c, session := Comparison{Locale: spanish, Project: p}, new(study.Session)
	for _, scenario := range append([]model.Scenario{{}}, p.Scenarios...) {
		c.Measured = append(c.Measured, fixture.Must(Measure(session, p, scenario.Name, RequestOf(p), nil)))
	}
	return c
}

// cell returns the number in a column of the first row that starts with a name and has a force, or NaN.
func cell(t *testing.T, f Figure, name, force string, column int) float64 {
	t.Helper()
	for _, row := range f.Table.Cells(spanish) {
		if strings.HasPrefix(row[0], name) && strings.HasPrefix(row[1], force) {
			if value, err := strconv.ParseFloat(row[2+column], 64); err == nil {
				return value
			}
			return math.NaN()
		}
	}
	t.Fatalf("no %s of %s in %v", force, name, f.Table.Cells(spanish))
	return 0
}

// codeSpectrum tabulates a share of E.030's elastic spectrum, Z·C·S.
func codeSpectrum(p *model.Project, share float64) *model.Spectrum {
	site, spectrum := fixture.Must(study.SiteOf(p)), &model.Spectrum{U: 1, R: 1}
	for i := range 2001 {
		period := 0.002 * float64(i)
		c := 2.5 * min(1, site.TP/period, site.TP*site.TL/(period*period))
		if p.E030.Year() == model.Edition2026 {
			c = min(c, 1+7.5*period/site.TP)
		}
		spectrum.Periods, spectrum.Sa = append(spectrum.Periods, period), append(spectrum.Sa, share*site.Z*site.S*c)
	}
	return spectrum
}

func TestHalfTheSpectrumGivesHalfOfEveryUnscaledForce(t *testing.T) {
	for _, edition := range []model.Edition{model.Edition2018, model.Edition2026} {
		p := fixture.Building("dual-10")
		p.E030.Edition = edition
		half := model.Clone(p)
		half.Spectrum = codeSpectrum(p, 0.5)
		read := func(p *model.Project, unscaled bool) *forces.Members {
			return fixture.Must(Read(new(study.Session), p, forces.Query{Unscaled: unscaled}, nil))
		}
		whole, halved, raised := read(p, true), read(half, true), read(half, false)
		worst, count := 0.0, 0
		for i, span := range whole.Spans {
			for component, stations := range span.Effects {
				for j, e := range stations {
					for _, quake := range []forces.Case{forces.SpectralX, forces.SpectralX.Along(model.Y)} {
						if e[quake] > 1e-3 {
							worst, count = max(worst, math.Abs(halved.Spans[i].Effects[component][j][quake]/e[quake]-0.5)), count+1
						}
					}
				}
			}
		}
		if count < 1000 || worst > 1e-4 {
			t.Errorf("%s: of %d forces, one is %g away from half", edition, count, worst)
		}
		// Scaled, the half spectrum is brought back up to the minimum shear, which hides it.
		last := len(whole.Spans) - 1
		shear := func(m *forces.Members) float64 {
			return m.Spans[last].Effects[forces.ShearH][0][forces.SpectralX.Along(model.Y)]
		}
		if factor := shear(raised) / shear(halved); factor < min(raised.LeastScale[0], raised.LeastScale[1])-1e-9 || factor > max(raised.Scale[0], raised.Scale[1])+1e-9 || factor < 1.5 {
			t.Errorf("%s: scaling raises a shear %g times, and the factors shown are %s", edition, factor, ScaleFactors(&raised.Rules))
		}
	}
}

func TestThreeMethodsStandInOneTable(t *testing.T) {
	p := posts()
	p.E030.System.Y = model.RCDual
	// A sudden, steady acceleration of 1 m/s² along both axes.
	steady := slices.Repeat([]float64{1}, 200)
	p.Records = []model.Record{{Name: "step", Dt: 0.002, X: steady, Y: steady}}
	figure := compared(t, p).Figures()[0]
	const static, spectral, history, reduced, change = 0, 2, 3, 4, 5
	// Each column takes a quarter, and the eccentricity's torque, 0.05·4·V, adds 0.2·2/(4·8) = 1.25% of V, less what
	// the columns take in torsion.
	base := 400 * 0.45 * 2.5 / 8
	for _, method := range []int{static, spectral} {
		if shear := cell(t, figure, "Columna B1", "V3", method); shear < base/4 || shear > base*0.2725 {
			t.Errorf("column %d has a shear of %g out of %g", method, shear, base)
		}
	}
	step := 400 / model.Gravity * (1 + math.Exp(-math.Pi*0.05/math.Sqrt(1-0.05*0.05))) / 4
	expect.Relative(t, "elastic shear", cell(t, figure, "Columna B1", "V3", history), step, 0.005)
	expect.Relative(t, "shear along x over 8", cell(t, figure, "Columna B1", "V3", reduced), step/8, 0.005)
	expect.Relative(t, "shear along y over 7", cell(t, figure, "Columna B1", "V2", reduced), step/7, 0.005)
	expect.Relative(t, "moment at the foot", cell(t, figure, "Columna B1", "M2", reduced), 3*step/8, 0.005)
	expect.Relative(t, "difference", cell(t, figure, "Columna B1", "V3", change), 100*(step/8/cell(t, figure, "Columna B1", "V3", spectral)-1), 0.005)
}

// A column of a square floor takes the same shear from either earthquake, so the two rules can be told by hand.
func TestThe2018EditionMayAddThirtyPercent(t *testing.T) {
	p := posts()
	p.Scenarios = []model.Scenario{{Name: "with", Orthogonal: new(true)}}
	p.ForceComparison = model.ForceComparison{Columns: model.ByScenario, Load: "quake-X", Method: model.StaticMethod}
	figure := compared(t, p).Figures()[0]
	const alone, with = 0, 1
	expect.Relative(t, "static shear across", cell(t, figure, "Columna B1", "V2", with)-cell(t, figure, "Columna B1", "V2", alone), 0.3*400*0.45*2.5/8/4, 1e-6)
	p.ForceComparison.Method = ""
	figure = compared(t, p).Figures()[0]
	expect.Relative(t, "spectral shear across", cell(t, figure, "Columna B1", "V2", with), math.Hypot(cell(t, figure, "Columna B1", "V2", alone), 0.3*400*0.45*2.5/8/4), 1e-6)
}

func TestACombinationAddsUpFromTheRowsAboveIt(t *testing.T) {
	p := posts()
	p.Scenarios = []model.Scenario{{Name: "half", Spectrum: codeSpectrum(p, 0.5)}}
	p.ForceComparison = model.ForceComparison{Columns: model.ByScenario, Rows: model.ByLoad, Station: model.From, Unscaled: true}
	figure := compared(t, p).Figures()[0]
	// The vertical earthquake is 2/3·0.45 of the 100 kN that a column carries.
	for name, want := range map[string]float64{
		"Carga muerta": 100, "Sismo vertical": 30, "U1: 1.4 CM + 1.7 CV": 140,
		"U2: 1.25 CM + 1.25 CV + SX + SV": 155, "U7: 0.9 CM − SX − SV": 60, "Envolvente": 155,
	} {
		expect.Relative(t, name, cell(t, figure, name, "P", 0), want, 1e-6)
	}
	expect.Relative(t, "moment", cell(t, figure, "U7", "M2", 1), -cell(t, figure, "Sismo de diseño SX", "M2", 0)/2, 1e-6)
	expect.Relative(t, "difference", cell(t, figure, "U7", "M2", 2), -50, 1e-6)
	if !strings.Contains(figure.Table.Title, NotForDesign(spanish)) {
		t.Errorf("unscaled forces are titled %q", figure.Table.Title)
	}
}

func TestAColumnIsFollowedThroughEveryScenariosStoreys(t *testing.T) {
	p := posts()
	p.Storeys = append(p.Storeys, model.Storey{Name: "2", Height: 3, Plan: "A"})
	for i := range p.Plans[0].Columns {
		p.Plans[0].Columns[i].Pinned = nil
	}
	p.Scenarios = []model.Scenario{{Name: "taller", Storeys: 3}}
	p.Chosen = []model.ChosenMember{p.Choose(0, model.PartColumn, 0), p.Choose(1, model.PartColumn, 0)}
	p.ForceComparison = model.ForceComparison{Columns: model.ByScenario, Rows: model.ByStorey, Load: "dead", Force: "P"}
	figures := compared(t, p).Figures()
	if len(figures) != 1 || !math.IsNaN(cell(t, figures[0], "3", "P", 0)) {
		t.Fatal("one column has one table, in which the base has no third storey")
	}
	expect.Relative(t, "first storey of three", cell(t, figures[0], "1", "P", 1), 300, 1e-6)
	changes := figures[0].Charts[1].Series[0].X
	expect.Relative(t, "300 against 200", changes[0], 0.5, 1e-6)
	expect.Relative(t, "200 against 100", changes[1], 1, 1e-6)
}

func TestAMemberThatIsGoneIsNamed(t *testing.T) {
	p := posts()
	p.Chosen = []model.ChosenMember{{Storey: "1", Part: model.PartWall, At: []model.Point{{0, 0}, {4, 0}}}, {Storey: "9", Part: model.PartBeam}}
	c := compared(t, p)
	if gaps := c.Gaps(); len(gaps) != 1 || !strings.Contains(gaps[0], "Placa A1–B1, piso 1; Viga, piso 9") {
		t.Errorf("the gaps are %q", gaps)
	}
	if !math.IsNaN(cell(t, c.Figures()[0], "Placa", "P", 0)) {
		t.Error("a wall that is not there has a force")
	}
}
