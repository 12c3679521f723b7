//go:build !js

package browsertest

import (
	"archive/zip"
	"io"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/testdata"
)

// zipped returns all the text in a DOCX or an XLSX file.
func zipped(path string) string {
	archive := fixture.Must(zip.OpenReader(path))
	defer func() { _ = archive.Close() }()
	var text strings.Builder
	for _, file := range archive.File {
		text.Write(fixture.Must(io.ReadAll(fixture.Must(file.Open()))))
	}
	return text.String()
}

func TestAWallIsTypedAndItsLoadsPastedInAStoreyModel(t *testing.T) {
	p := open(t)
	p.openProject(fixture.Must(model.Decode(fixture.Must(testdata.Stored.ReadFile("stored/1/storeys" + model.FileSuffix)))))
	p.goTo("design")
	p.click("#design-open-calculator")
	p.shot("calculator-empty")
	p.click("#calculator-add-wall")
	p.fill("#calculator-length", "7.8")
	p.fill("#calculator-thickness", "30")
	p.fill("#calculator-height", "18.6")
	p.fill("#steel-horizontal-spacing", "17.5")
	p.paste("#calculator-loads-paste", "400\t0\t1500\t250")
	p.waitText("#notices", "Aquí va un nombre")
	p.paste("#calculator-loads-paste", "Combinación\tPu\tMu2\tMu3\tVu2\nC1\t400\t0\t1500\t250\nC2\t300\t0\t-900,5\t310\n")
	// The published wall has φVn = 0.85 × (143.8 + 212.7) = 303 tonf.
	p.waitText("#calculator-outcome", "corte 1.02")
	p.waitText("#check-e060-wallShear", "143.8")
	p.click("#calculator-duplicate")
	p.fill("#steel-horizontal-spacing", "15")
	p.choose("#steel-vertical", string(model.Bar1_2))
	p.waitText("#calculator-outcome", "Resiste")
	if csv := string(p.readFile(p.download("#calculator-diagram-csv"))); !strings.Contains(csv, "Placa (2)") || !strings.Contains(csv, "-900.5") {
		t.Errorf("the diagram holds %.200s", csv)
	}
	p.shots("calculator-wall")
	p.click("#undo")
	if sections := p.project().Calculator; len(sections) != 2 || len(sections[1].Loads) != 2 || sections[1].Walls[0].Vertical.Size != model.Bar3_8 {
		t.Errorf("the project has %+v", sections)
	}
	p.goTo("report")
	for _, button := range []string{"#report-word", "#export-xlsx"} {
		if text := zipped(p.download(button)); !strings.Contains(text, "Cargas de «Placa (2)»") {
			t.Errorf("%s lacks the calculator's loads", button)
		}
	}
}

func TestAMembersDemandsInTwoScenariosShareADiagram(t *testing.T) {
	p := open(t)
	project := fixture.Building("frame-3")
	project.Scenarios = []model.Scenario{{Name: "Zona 2", Zone: 2}}
	p.openProject(project)
	p.goTo("design")
	p.click("#design-part-column")
	p.waitText("#design-section-title", "columna")
	p.shot("design-member")
	p.click("#design-to-calculator")
	p.waitText("#calculator-outcome", "Resiste")
	p.choose("#calculator-add", "2")
	p.waitText("#calculator-drawing-title", "Zona 2")
	p.settle()
	p.audit("calculator")
	p.shot("calculator-column")

	eval[bool](p, `(window.seen = new Set(), new MutationObserver(() => seen.add(document.querySelector("#verdict-concrete").dataset.status)).observe(document.body, {subtree: true, attributes: true}), true)`)
	p.fill("#calculator-loads-0-1", "900")
	p.waitText("#calculator-outcome", "No cumple")
	p.settle()
	if seen := eval[[]string](p, "[...seen]"); len(seen) != 1 || seen[0] != "pass" {
		t.Errorf("typing a load took the verdict on the concrete through %v", seen)
	}
	p.choose("#calculator-add", "6")
	p.wait("#steel-top")
	p.paste("#calculator-loads-paste", "C1\t0\t0\t-8\t10") // a column's row would put its moment under Vu2
	p.waitText("#notices", "más columnas")
	p.paste("#calculator-loads-paste", "C1\t0\t-8\t10")
	p.wait("#check-e060-flexure")
	p.shot("calculator-beam")
}
