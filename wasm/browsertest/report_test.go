//go:build !js

package browsertest

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"
)

// printed returns the page as the browser's PDF, and leaves it beside the screenshots.
func (p *tab) printed(name string) []byte {
	pdf := call(p, page.PrintToPDF, page.PrintToPDFParams{PreferCSSPageSize: new(true)}).Data
	if shotsFolder != "" {
		if err := os.WriteFile(filepath.Join(shotsFolder, name+".pdf"), pdf, 0o644); err != nil {
			p.t.Error(err)
		}
	}
	return pdf
}

func TestTheReportIsPreviewedPrintedAndSavedForWord(t *testing.T) {
	const author = "Ñ <b>& R&D</b>"
	p := open(t)
	p.openFile(referencePath("frame-3"))
	p.goTo("report")
	p.waitText("#report-preview .Verdict", "No cumple")
	p.click("#report-design")
	p.waitText("#report-preview", "Cuadros de refuerzo")
	p.click("#report-pushover")
	p.waitText("#report-preview", "Empuje en +Y")

	// Printing straight after typing waits for the preview.
	eval[bool](p, `(window.print = () => document.body.dataset.printed = document.querySelector(".Signature").textContent, true)`)
	p.typeOver("#report-author", author)
	p.click("#report-print")
	p.wait("body[data-printed]")
	if signed := eval[string](p, `document.body.dataset.printed`); !strings.Contains(signed, author) {
		t.Errorf("the printed cover is signed %q", signed)
	}
	p.shots("report")
	if faults := eval[[]string](p, `[...Array.from(document.querySelectorAll(".document img")).filter((e) => !e.naturalWidth).map((e) => e.alt),
		...Array.from(document.querySelectorAll(".document :is(td, th)")).filter((e) => e.scrollWidth > e.clientWidth).map((e) => e.textContent)]`); len(faults) > 0 {
		t.Errorf("empty figures or cut cells: %q", faults)
	}

	pdf := p.printed("report")
	pages, a4 := regexp.MustCompile(`/MediaBox`).FindAll(pdf, -1), regexp.MustCompile(`/MediaBox \[0 0 59[45][.\d]* 84[12]`).FindAll(pdf, -1)
	if len(pages) < 15 || len(a4) != len(pages) {
		t.Errorf("%d pages, %d of them A4", len(pages), len(a4))
	}

	// The contents are right only if the browser starts no page of its own.
	if asked := 1 + p.count(".document .turn"); len(pages) != asked {
		t.Errorf("%d pages were printed, and the contents count on %d", len(pages), asked)
	}

	p.choose("#report-member", "column-1")
	p.waitText("#report-chosen", "Columna")
	p.until("the chosen column takes the place of the most stressed members", func() bool {
		return !strings.Contains(p.text("#report-preview"), "el elemento más exigido")
	})
	p.shot("report-members")

	file := p.readFile(p.download("#report-word"))
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	body, _ := fs.ReadFile(archive, "word/document.xml")
	for part, selector := range map[string]string{"<w:tbl>": ".document table", "<w:drawing>": ".document img"} {
		if got := bytes.Count(body, []byte(part)); got == 0 || got != p.count(selector) {
			t.Errorf("the Word file has %d of %s, and the preview %d", got, part, p.count(selector))
		}
	}
	if saved := p.project().Report; saved.Author != author || len(saved.With) != 2 {
		t.Errorf("the project keeps %+v", saved)
	}
}

func TestThePagesShowTheReportsWorking(t *testing.T) {
	p := open(t)
	p.resize(1366, 768)
	p.goTo("results")
	for name, table := range map[string]string{
		"static": "#static-table-X", "weights": "#take-off-table", "drifts": "#displacements-table-Y", "shears": "#shears-table-X",
	} {
		p.click("#results-tab-" + name)
		p.wait(table)
		p.shot("working-" + name)
	}
	p.goTo("site")
	p.click("#site-tab-map")
	p.wait("#site-map")
	p.shot("working-map")
}
