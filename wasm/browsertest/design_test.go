//go:build !js

package browsertest

import (
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/testdata"
)

func TestFromTheProposalToTheInteractionDiagram(t *testing.T) {
	p := open(t)
	p.openFile(referencePath("frame-3"))
	p.goTo("design")
	p.waitText("#design-verdict", "Cumple la E.060")
	p.waitText("#design-whose", "es una propuesta")
	p.click("#design-keep")
	p.waitText("#design-whose", "está guardado")
	proposed := p.project().Reinforcement
	if len(proposed.Columns) == 0 || len(proposed.Beams) == 0 {
		t.Fatalf("the project has %+v", proposed)
	}

	p.click("#design-part-beam")
	p.wait("#design-moments")
	p.fill("#steel-top-from", "0")
	p.waitText("#design-member-verdict", "No cumple")
	p.shots("design-beam")
	p.click("#undo")
	p.waitText("#design-verdict", "Cumple la E.060")

	p.click("#design-part-column")
	p.waitText("#design-section-title", "columna")
	p.settle()
	// Each combination has its point, at both ends and with every sign: 2 × (1 + 4 × 8).
	p.waitText("#design-points-summary", "66 puntos")
	if csv := string(p.readFile(p.download("#design-interaction-csv"))); !strings.Contains(csv, "φPn, φMn") || !strings.Contains(csv, "Combinaciones") {
		t.Errorf("the diagram holds %.200s", csv)
	}
	p.click("#check-e060-interaction-summary")
	p.waitText("#check-e060-interaction", "Po = 0.85")
	p.shots("design-column")

	// One column gets thin bars of its own, and it alone fails.
	p.click("#design-apart")
	p.waitText("#page-design .inputs", "Elementos que lo comparten: 1.")
	p.choose("#steel-corner", string(model.Bar1_2))
	p.waitText("#design-member-verdict", "No cumple")
	p.waitText("#check-e060-leastRatio", "Cuantía mínima")
	if columns := p.project().Reinforcement.Columns; len(columns) != len(proposed.Columns)+1 || columns[0].Corner != proposed.Columns[0].Corner {
		t.Errorf("the columns have %+v", columns)
	}
	p.click("#design-afresh")
	p.waitText("#design-verdict", "Cumple la E.060")
}

func TestATallBeamNeedsItsSideBarsAndACoverItsFourCentimetres(t *testing.T) {
	p := open(t)
	p.openProject(fixture.Must(model.Decode(fixture.Must(testdata.Stored.ReadFile("stored/1/side-bars" + model.FileSuffix)))))
	p.goTo("design")
	p.click("#design-part-beam")
	p.waitText("#check-e060-skinBars", "Cumple")
	p.shots("design-side-bars")
	p.fill("#steel-side-bars", "1")
	p.waitText("#check-e060-skinBars", "No cumple")

	project := p.project()
	project.Reinforcement.Cover = 0.02
	p.openProject(project)
	p.goTo("design")
	p.waitText("#design-open-check-e060-cover", "Recubrimiento de vigas y columnas")
	p.shots("design-open-checks")
}

func TestAPierTooSmallSaysSo(t *testing.T) {
	p := open(t)
	p.openFile(referencePath("dual-10"))
	p.goTo("design")
	p.waitText("#design-member-verdict", "Sección insuficiente")
	p.waitText("#design-section-title", "core")
	p.audit("design-pier")
	p.shots("design-pier")
	p.click("#design-tab-schedules")
	p.waitText("#design-schedule-wall", "core")
	p.shots("design-schedules")
	p.click("#design-tab-list")
	p.shots("design-list")
	p.click("#design-tab-quantities")
	// 18 columns of 60 × 60 cm, 30 m high.
	p.waitText("#design-quantities", "194.4")
	p.shots("design-quantities")
	p.click("#design-tab-basis")
	p.shots("design-basis")
}

func TestScenariosCompareTheirSteel(t *testing.T) {
	p := open(t)
	p.openFile(referencePath("frame-3"))
	project := p.project()
	project.Scenarios = []model.Scenario{{Name: "Zona 2", Zone: 2}}
	p.openProject(project)
	p.goTo("compare")
	p.click("#compare-tab-steel")
	p.settle()
	// The columns are 12 of 40 × 60 cm and 9.6 m in both, with the least steel: 1 % of that, at 7850 kg/m³.
	p.waitText("#compare-quantities", "27.6")
	p.waitText("#compare-required", "2170")
	p.shots("compare-steel")
}
