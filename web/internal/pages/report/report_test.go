package report_test

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"encoding/xml"
	"errors"
	"html"
	"io"
	"io/fs"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/performance"
	"github.com/deriva-sismo/deriva/core/study/vibration"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/report"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/testdata"
	"github.com/deriva-sismo/deriva/web/internal/examples"
)

var (
	spanish = i18n.Locale{Lang: i18n.Spanish, Units: model.TonfM}
	english = i18n.Locale{Lang: i18n.English, Units: model.TonfM}
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func reference(name string) *model.Project {
	return must(model.Decode(must(testdata.Reference.ReadFile("reference/" + name + model.FileSuffix))))
}

func gather(p *model.Project, scenario string) *report.Results {
	return must(report.Gather(new(study.Session), p, scenario, func(float64) {}))
}

// wordText returns a Word file's paragraphs, a line each, once all its parts have been read as XML.
func wordText(t *testing.T, d *document.Document) string {
	t.Helper()
	file := d.Word()
	archive := must(zip.NewReader(bytes.NewReader(file), int64(len(file))))
	var text strings.Builder
	for _, part := range archive.File {
		if strings.HasSuffix(part.Name, ".emf") {
			continue
		}
		decoder, inText := xml.NewDecoder(bytes.NewReader(must(fs.ReadFile(archive, part.Name)))), false
		for token, err := decoder.Token(); !errors.Is(err, io.EOF); token, err = decoder.Token() {
			if err != nil {
				t.Fatalf("%s: %v", part.Name, err)
			}
			switch token := token.(type) {
			case xml.StartElement:
				inText = token.Name.Local == "t"
			case xml.EndElement:
				if inText = false; token.Name.Local == "p" || token.Name.Local == "br" {
					text.WriteByte('\n')
				}
			case xml.CharData:
				if inText {
					text.Write(token)
				}
			}
		}
	}
	return text.String()
}

func htmlText(d *document.Document) string {
	var text strings.Builder
	for piece := range strings.SplitSeq(d.HTML(), "<") {
		_, after, _ := strings.Cut(piece, ">")
		text.WriteString(after)
	}
	return html.UnescapeString(text.String())
}

// mustSay checks both forms of a document.
func mustSay(t *testing.T, d *document.Document, parts ...string) {
	t.Helper()
	for form, text := range map[string]string{"Word": wordText(t, d), "HTML": htmlText(d)} {
		for _, part := range parts {
			if !strings.Contains(text, part) {
				t.Errorf("the %s form lacks %q", form, part)
			}
		}
		for _, fault := range []string{"NaN", "+Inf", "-Inf", "%!", "{0}"} {
			if at := strings.Index(text, fault); at >= 0 {
				t.Errorf("the %s form has %q", form, text[max(0, at-60):at+len(fault)])
			}
		}
	}
}

func TestTheSummaryHasTheIndependentSolversFigures(t *testing.T) {
	var expected struct {
		Result struct {
			Weight float64
			Static model.XY[struct{ BaseShear float64 }]
		}
	}
	if err := json.Unmarshal(must(testdata.Reference.ReadFile("reference/frame-3.expected.json")), &expected); err != nil {
		t.Fatal(err)
	}
	p := reference("frame-3")
	d := report.Compose(english, p.Report, gather(p, ""))
	mustSay(t, d, "Seismic weight: "+i18n.Fixed(expected.Result.Weight, 1)+"\u00a0tonf", "Static shear (tonf)", "Plan “typical”", "Plan “roof”", "Deriva 1.")
	for i, direction := range model.Directions {
		want := expected.Result.Static.In(direction).BaseShear
		if got := number(tableTitled(t, d, "Main results")[i][2]); got < 0.998*want || got > 1.002*want {
			t.Errorf("the static shear along %s is %g, want %g", direction, got, want)
		}
	}
}

func TestEveryCheckHasItsArticleAndItsArithmetic(t *testing.T) {
	for _, standard := range []model.Standard{model.StandardE030, model.StandardASCE7} {
		p := reference("frame-twisting")
		p.Standard = standard
		results := gather(p, "")
		for _, l := range []i18n.Locale{spanish, english} {
			parts := []string{results.Linear.Summary.Title + ": "}
			for _, check := range results.Linear.Checks {
				heading := wording.Heading(l, check)
				parts = append(parts, heading.Title+" · "+heading.Clause())
				for _, line := range wording.Working(l, check) {
					parts = append(parts, strings.TrimSpace(line.Text))
				}
			}
			mustSay(t, report.Compose(l, p.Report, results), parts...)
		}
	}
}

func TestTheExamplesGetTheChaptersThatTheyHave(t *testing.T) {
	expect.Slow(t)
	wanted := map[string][]string{
		"methods":       {"Time-history analysis", "Scale factors"},
		"flexible-base": {"Springs and dashpots", "Comparison of scenarios"},
		"site-spectrum": {"Site spectrum"},
		"storeys":       {"storey model", "Kx (tonf/m)"},
	}
	for _, example := range examples.All() {
		if parts, isWanted := wanted[example.ID]; isWanted {
			delete(wanted, example.ID)
			p := must(example.Project(english, func(float64) {}))
			d := report.Compose(english, p.Report, gather(p, ""))
			mustSay(t, d, parts...)
			if strings.Contains(d.HTML(), "could not be worked out") {
				t.Errorf("%s: a chapter failed", example.ID)
			}
		}
	}
	if len(wanted) > 0 {
		t.Errorf("no such examples: %v", wanted)
	}
}

func TestDesignPushoverAndSweepComeWhenAskedFor(t *testing.T) {
	p := reference("frame-3")
	mustSay(t, report.Compose(english, p.Report, gather(p, "")), "Pushover analysis: this report does not", "Reinforced concrete design: this report does not")

	report.Choose(&p.Report, model.DesignChapter, true)
	p.Pushover.Drift, p.Scenarios = 0.02, []model.Scenario{{Name: "Zone 2", Zone: 2}}
	p.Sweep = &model.Sweep{Parameters: []model.SweepParameter{{Name: "zone", Options: []model.Scenario{{Zone: 2}, {Zone: 3}}}}}
	d := report.Compose(english, p.Report, gather(p, ""))
	mustSay(t, d, "Largest demand/capacity", "Beams: the most stressed member", "Columns: the most stressed member", "Push along +X", "Push along −X", "Push along +Y", "Push along −Y", "up to 2.0",
		"Variants of the base project: 2.", "Required steel")
	text := wordText(t, d)
	for _, label := range []string{"Table", "Figure"} {
		captions := regexp.MustCompile(`(?m)^`+label+` (\d+)\. \S`).FindAllStringSubmatch(text, -1)
		for i, caption := range captions {
			if caption[1] != strconv.Itoa(i+1) {
				t.Fatalf("%s %s comes in place %d", label, caption[1], i+1)
			}
		}
		if len(captions) < 10 {
			t.Errorf("only %d of %s", len(captions), label)
		}
	}

	report.Choose(&p.Report, model.PushoverChapter, false)
	if gather(p, "").Pushes != nil {
		t.Error("a chapter that was left out was worked out")
	}
}

func TestTheSummaryTakesTheWorseSenseOfAPush(t *testing.T) {
	p := reference("frame-3")
	p.Pushover.Drift = 0.02
	results := gather(p, "")
	forwards, backwards := results.Pushes[0].Under(performance.Design), results.Pushes[1].Under(performance.Design)
	forwards.Level, forwards.ShearFailures, backwards.Level = performance.NearCollapse, 0, performance.Collapse
	d := report.Compose(english, p.Report, results)
	mustSay(t, d, "Pushover analysis. −X: ")
	if strings.Contains(htmlText(d), "Pushover analysis. +X") {
		t.Error("the summary has the better sense")
	}
}

func tableTitled(t *testing.T, d *document.Document, title string) [][]string {
	t.Helper()
	i := slices.IndexFunc(d.Tables(), func(table table.Table) bool { return table.Title == title })
	if i < 0 {
		t.Fatalf("there is no table %q", title)
	}
	return d.Tables()[i].Cells(d.Locale)[1:]
}

func number(text string) float64 { return must(strconv.ParseFloat(text, 64)) }

// By statics, each of the four columns of a square bay carries a quarter of its load.
func TestTheForcesOfOneBayAreThoseOfStatics(t *testing.T) {
	p := must(model.Decode([]byte(`{"format": "deriva", "version": 1, "units": "tonf-m", "site": {"zone": 1, "soil": "S1"}, "e030": {"category": "C"},
	"materials": [{"name": "C", "kind": "concrete", "e": 2e6, "poisson": 0.2, "weight": 0, "fc": 2100}],
	"sections": [{"name": "R", "material": "C", "shape": "rect", "b": 0.4, "h": 0.4}], "storeys": [{"name": "1", "height": 3, "plan": "roof"}],
	"plans": [{"name": "roof", "slabs": [{"outline": [[0, 0], [5, 0], [5, 5], [0, 5]], "dead": 0.8, "live": 0.4}],
	"columns": [{"at": [0, 0], "section": "R"}, {"at": [5, 0], "section": "R"}, {"at": [5, 5], "section": "R"}, {"at": [0, 5], "section": "R"}],
	"beams": [{"from": [0, 0], "to": [5, 0], "section": "R"}, {"from": [5, 0], "to": [5, 5], "section": "R"},
		{"from": [0, 5], "to": [5, 5], "section": "R"}, {"from": [0, 0], "to": [0, 5], "section": "R"}]}]}`)))
	const dead, live = 0.8 * 25 / 4, 0.4 * 25 / 4
	d := report.Compose(english, p.Report, gather(p, ""))
	supports := tableTitled(t, d, "Reactions of each support")
	for _, row := range supports {
		if len(supports) != 4 || math.Abs(number(row[1])-dead)+math.Abs(number(row[2])-live)+math.Abs(number(row[6])-(1.4*dead+1.7*live)) > 1e-6 {
			t.Errorf("one of %d supports has %q", len(supports), row)
		}
	}
	extremes := tableTitled(t, d, "Governing member forces")
	hogging, sagging, compression := extremes[0], extremes[1], extremes[3]
	if number(hogging[5]) >= 0 || number(sagging[2]) != 2.5 || compression[3] != "1.4 D + 1.7 L" || math.Abs(number(compression[5])-(1.4*dead+1.7*live)) > 1e-6 {
		t.Errorf("the extremes are %q", extremes)
	}
}

func TestMeasurementsGiveThePeriodsThatTheyWereMadeWith(t *testing.T) {
	p := reference("frame-3")
	p.Measurements = []model.Measurement{vibration.ExampleBuilding("Roof"), vibration.ExampleGround("Ground"), {Name: "Empty"}}
	vibration.SetPeriod(p, 1, 0.5)
	d := report.Compose(english, p.Report, gather(p, ""))
	mustSay(t, d, "Measurement “Roof”", "against the model", "Reliable curve: 3 of 3", "The site's Ts", "Measurement “Empty”")
	if first := tableTitled(t, d, "Peaks")[0]; math.Abs(number(first[2])-0.4) > 0.004 {
		t.Errorf("the first peak is %q, want 0.4 s", first)
	}
}

func TestOverridesImportsAndFailuresAreStated(t *testing.T) {
	p := reference("frame-3")
	p.E030.U, p.E030.Ia = 1.2, 0.9
	p.E030.Irregularities = []model.Declaration{{Kind: model.SoftStorey, Grade: model.Irregular}}
	p.Sections[0].Modifiers = new(model.Unmodified())
	p.Sections[0].Modifiers.J = 0.01
	p.Site, p.Imported = model.AssumedSite(), []model.Remark{{Kind: model.SiteAssumed}}
	p.Scenarios = []model.Scenario{{Name: "Cracked", Stiffness: &model.Stiffness{Set: model.ACI318}}, {Name: "No soil", SpringModel: model.NIST}}
	p.Sweep, p.Report.With = &model.Sweep{Parameters: []model.SweepParameter{{}}}, []model.Chapter{"steel"}
	mustSay(t, report.Compose(english, p.Report, gather(p, "Cracked")),
		"It uses cracked sections, and E.030 checks with gross ones", "Scenario “Cracked”", "U = 1.2, given", "Ia = 0.9, given", "soft storey: irregular", "torsion 0.01",
		"What the import approximated", wording.Problem(english, p.Imported[0].Problem()),
		"“No soil” has no result", "cannot be “steel”", "Parametric study. It could not be worked out")

	p.Storeys[0].Height = -1
	if _, err := report.Gather(new(study.Session), p, "", func(float64) {}); err == nil {
		t.Error("a project that cannot be analysed has a report")
	}
}

func TestTheUsersTextStaysText(t *testing.T) {
	const text = `<script>&"</w:t>%s=1+1`
	p := reference("frame-3")
	p.Name, p.Storeys[0].Name = "name"+text+"\x00\xff", "storey"+text
	p.Report = model.Report{Author: "author" + text, Client: "client" + text, Description: "one\ntwo" + text}
	d := report.Compose(spanish, p.Report, gather(p, ""))
	mustSay(t, d, "name"+text, "storey"+text, "author"+text, "client"+text, "one\ntwo"+text)
	if strings.Contains(d.Page(), "<script") {
		t.Error("a name became markup")
	}
}

func TestManyDistinctLoadsAreAveragedByLength(t *testing.T) {
	p := reference("tower-20")
	plan := p.Plan(p.Storeys[0].Plan)
	var load, length float64
	for i := range plan.Beams {
		beam := &plan.Beams[i]
		beam.Section, beam.Dead = plan.Beams[0].Section, float64(i+1)/10
		load, length = load+beam.Dead*beam.From.Distance(beam.To), length+beam.From.Distance(beam.To)
	}
	l := i18n.Locale{Lang: i18n.English, Units: model.KNM}
	d := report.Compose(l, p.Report, gather(p, ""))
	tables := d.Tables()
	means := tables[slices.IndexFunc(tables, func(t table.Table) bool { return t.Title == "Loads on beams, weighted means" })]
	if got, _ := model.ParseNumber(means.Cells(l)[1][2]); math.Abs(got-load/length) > 1e-9 {
		t.Errorf("the mean is %g, want %g", got, load/length)
	}
	if size := len(d.HTML()); size > 6<<20 {
		t.Errorf("a tower's preview takes %d bytes", size)
	}
}
