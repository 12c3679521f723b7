//go:build !js

package browsertest

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// mostActions is what a study may take from "Nuevo" to its Word file.
const mostActions = 40

// tutorial counts what a reader does: each click, choice, filled field and drop. What a test only reads goes through page.
type tutorial struct {
	page    *tab
	actions int
	// tables are those that the Word file must hold, each as the text of its rows.
	tables [][]string
}

func startTutorial(t *testing.T) *tutorial {
	t.Helper()
	s := &tutorial{page: open(t)}
	s.page.resize(1366, 768)
	s.goTo("new")
	return s
}

func (s *tutorial) goTo(pageID string) {
	s.page.t.Helper()
	s.actions++
	s.page.goTo(pageID)
}

func (s *tutorial) click(selectors ...string) {
	s.page.t.Helper()
	for _, selector := range selectors {
		s.actions++
		s.page.click(selector)
	}
}

// fill and choose take selectors, each followed by its value.
func (s *tutorial) fill(pairs ...string)   { s.page.t.Helper(); s.each(s.page.fill, pairs) }
func (s *tutorial) choose(pairs ...string) { s.page.t.Helper(); s.each(s.page.choose, pairs) }

func (s *tutorial) each(act func(selector, value string), pairs []string) {
	s.page.t.Helper()
	for pair := range slices.Chunk(pairs, 2) {
		s.actions++
		act(pair[0], pair[1])
	}
}

// sections types the one column and the one beam of a building.
func (s *tutorial) sections(column, beam string) {
	s.page.t.Helper()
	s.fill("#new-inner-columns", column, "#new-edge-columns", column, "#new-beams-x", beam, "#new-beams-y", beam)
}

func (s *tutorial) create() {
	s.page.t.Helper()
	s.page.settle()
	s.page.shot(s.page.t.Name() + "-new")
	s.click("#new-create")
	s.page.wait("#page-building")
	s.page.settle()
}

// drawWalls types each run of walls into the editor.
func (s *tutorial) drawWalls(runs ...string) {
	s.page.t.Helper()
	for _, run := range runs {
		s.fill("#plan-points", run)
	}
	s.page.settle()
	s.page.shot(s.page.t.Name() + "-walls")
}

// addRecords opens three pairs of the 1989 Loma Prieta earthquake or, without the corpus, makes synthetic ones.
func (s *tutorial) addRecords() {
	p := s.page
	p.t.Helper()
	s.goTo("records")
	corpus := os.Getenv("DERIVA_CORPUS")
	if corpus == "" {
		s.click("#records-synthetic")
		s.each(p.typeOver, []string{"#records-synthetic-pairs", "3"})
		s.click("#records-synthetic-make")
	} else {
		var files []string
		for _, record := range []string{"RSN753", "RSN763", "RSN808"} {
			pair, _ := filepath.Glob(filepath.Join(corpus, "records", "peer-at2", record+"_*"))
			files = append(files, pair...)
		}
		s.actions++
		p.upload("#records-files", files...)
	}
	p.wait("#records-list tbody tr:nth-child(3)")
	p.settle()
}

// headline notes a table of the page as one that the study hands in, and returns its figures.
func (s *tutorial) headline(id string) figures {
	p := s.page
	p.t.Helper()
	p.wait(id + " tbody tr")
	p.settle()
	s.tables = append(s.tables, eval[[]string](p, `Array.from(document.querySelectorAll(%q), (row) => row.innerText)`, id+" tbody tr"))
	return p.figures(id)
}

// picture leaves the tutorial's own, scrolled no further than it takes to show a table.
func (s *tutorial) picture(name, table string) {
	s.page.wait(table)
	s.page.settle()
	eval[bool](s.page, `(document.querySelectorAll("html, main, .content").forEach((e) => e.scrollTo(0, 0)),
		document.querySelector(%q).scrollIntoView({block: "nearest"}), true)`, table)
	s.page.until("the notices to go", func() bool { return s.page.text("#notices") == "" })
	s.page.hover(point{})
	s.page.shot("tutorial-" + name)
}

var (
	markup = regexp.MustCompile(`<[^>]*>`)
	blanks = regexp.MustCompile(`[\s\p{Z}]+`)
)

// handIn saves the report in Word, wants each headline table in it row after row, and holds the study to its count of actions.
func (s *tutorial) handIn(texts ...string) {
	p := s.page
	p.t.Helper()
	s.actions += 2 // the page, and its button
	p.wantInReport(texts...)
	file := p.readFile(p.download("#report-word"))
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		p.t.Fatal(err)
	}
	body, err := fs.ReadFile(archive, "word/document.xml")
	if err != nil {
		p.t.Fatal(err)
	}
	word := blanks.ReplaceAllString(markup.ReplaceAllString(string(body), ""), "")
	for _, rows := range s.tables {
		if !strings.Contains(word, blanks.ReplaceAllString(strings.Join(rows, ""), "")) {
			p.t.Errorf("the Word file lacks the table\n%s", strings.Join(rows, "\n"))
		}
	}
	p.t.Logf("%d actions", s.actions)
	if s.actions > mostActions {
		p.t.Errorf("the study takes %d actions, and may take %d", s.actions, mostActions)
	}
}

// figures is a saved table, with its rows' labels in the first column.
type figures struct {
	t    testing.TB
	rows [][]string
}

func (p *tab) figures(id string) figures { return figures{p.t, p.savedTable(id)} }

// at returns the number in the first row whose label holds the given one, under the first heading that starts as given.
func (f figures) at(label, heading string) float64 {
	f.t.Helper()
	row := slices.IndexFunc(f.rows, func(row []string) bool { return strings.Contains(row[0], label) })
	column := slices.IndexFunc(f.rows[0], func(title string) bool { return strings.HasPrefix(title, heading) })
	if row < 0 || column < 0 {
		f.t.Fatalf("no %q under %q in %q", label, heading, f.rows)
	}
	value, err := strconv.ParseFloat(f.rows[row][column], 64)
	if err != nil {
		f.t.Fatal(err)
	}
	return value
}

// wantInReport opens the report, and wants it to hold some texts and no chapter that failed.
func (p *tab) wantInReport(texts ...string) {
	p.t.Helper()
	p.goTo("report")
	report := p.text("#report-preview")
	for _, text := range texts {
		if !strings.Contains(report, text) {
			p.t.Errorf("the report lacks %q", text)
		}
	}
	for _, text := range []string{"No se pudo calcular", "no tiene resultado", "NaN", "%!"} {
		if strings.Contains(report, text) {
			p.t.Errorf("the report says %q", text)
		}
	}
	p.shot(p.t.Name() + "-report")
}
