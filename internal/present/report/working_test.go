package report

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/seismic"
)

var inTonf = i18n.Locale{Lang: i18n.English, Units: model.TonfM}

func numberIn(cell string) float64 { return fixture.Must(strconv.ParseFloat(cell, 64)) }

func TestTheStaticTableHasChotasForces(t *testing.T) {
	p := model.New("Chota")
	p.Site = model.Site{Zone: 2, Soil: model.S3}
	p.E030 = model.E030{Edition: model.Edition2018, Category: model.CategoryA2, System: model.XY[model.System]{X: model.RCDual, Y: model.RCDual}}
	weights := []float64{553.204, 517.943, 502.960, 511.108, 402.001}
	for i, height := range []float64{5.65, 3.2, 3.2, 3.2, 5.51} {
		// Stiff enough for k = 1, as at the study's 0.498 s.
		p.Storeys = append(p.Storeys, model.Storey{Name: strconv.Itoa(i + 1), Height: height, Weight: weights[i] * model.Gravity, Stiffness: [2]float64{5e6, 5e6}})
	}
	r := fixture.Must(study.Analyze(p))
	rows := seismic.StaticTable(inTonf, r, model.X).Cells(inTonf)[1:]
	for i, want := range []float64{130.122, 121.528, 94.497, 71.470, 48.734, 466.35} {
		expect.Absolute(t, "the force of "+rows[i][0], numberIn(rows[i][6]), want, 0.005)
	}
	expect.Absolute(t, "the first storey's shear", numberIn(rows[4][7]), 466.35, 0.005)
	page := string(fixture.Must(Write(inTonf, p, "")).HTML())
	for _, part := range []string{">0.1875<", "C\u00a0=\u00a02.50", "Static method along Y", "seismic zones"} {
		if !strings.Contains(page, part) {
			t.Errorf("the report lacks %q", part)
		}
	}
}

func TestTheWorkingAddsUpToWhatWasAnalysed(t *testing.T) {
	for _, name := range []string{"dual-10", "frame-l-8", "cajamarca-10"} {
		p := fixture.Building(name)
		p.Basements = 1
		r := fixture.Must(study.Analyze(p))
		takeOff, static := seismic.TakeOff(inTonf, p, r).Cells(inTonf)[1:], seismic.StaticTable(inTonf, r, model.Y).Cells(inTonf)[1:]
		last, top := len(takeOff[0])-1, len(r.Storeys)-1
		for i, floor := range r.Storeys {
			expect.Relative(t, name+", the weight of "+floor.Name, numberIn(takeOff[top-i][last]), floor.Weight/model.Gravity, 1e-9)
			if i >= p.Basements {
				expect.Relative(t, name+", the force of "+floor.Name, numberIn(static[top-i][6]), r.Static.Y.Storeys[i].Force/model.Gravity, 1e-9)
			}
		}
		expect.Relative(t, name+", the total", numberIn(takeOff[top+1][last]), r.Weight/model.Gravity, 1e-9)
	}
}

func TestTheChosenMembersAreWorkedOut(t *testing.T) {
	p := fixture.Building("frame-3")
	Choose(&p.Report, model.DesignChapter, true)
	p.Chosen = []model.ChosenMember{p.Choose(2, model.PartColumn, 1), p.Choose(1, model.PartBeam, 3),
		{Storey: p.Storeys[0].Name, Part: model.PartColumn, At: []model.Point{{99, 99}}}}
	results := fixture.Must(Gather(new(study.Session), p, "", func(float64) {}))
	if d := results.Details; len(d) != 2 || d[0].Storey != 2 || d[0].Indices[0] != 1 || d[1].Part != model.PartBeam || !slices.Contains(d[1].Indices, 3) {
		t.Errorf("%d members, and not the chosen ones", len(d))
	}
	if !strings.Contains(Compose(inTonf, p.Report, results).HTML(), "was chosen, but is not among") {
		t.Error("the member that is not there goes unmentioned")
	}
}

func TestAStubIsNotTheExample(t *testing.T) {
	members := []design.Member{{Part: model.PartBeam, Length: 0.4, Ratio: 0.99}, {Part: model.PartBeam, Length: 5, Ratio: 0.8},
		{Part: model.PartBeam, Length: 4, Ratio: 0.9}}
	if got := mostStressed(members); !slices.Equal(got, []int{2}) {
		t.Errorf("got %v", got)
	}
	if got := mostStressed(members[:1]); !slices.Equal(got, []int{0}) {
		t.Errorf("of stubs alone, got %v", got)
	}
}
