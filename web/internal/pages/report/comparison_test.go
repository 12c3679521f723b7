package report_test

import (
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/report"
)

func TestWordHasEveryComparedScenarioAndTheSweepsDifferences(t *testing.T) {
	p := reference("frame-3")
	p.Foundation = &model.Foundation{Kind: model.Mat, Thickness: 0.6, Material: p.Materials[0].Name,
		Springs: model.Springs{Model: model.NIST, Vs: 300, Weight: 18, Poisson: 0.35, E: 4e4, B0: 1.2}}
	p.Scenarios = []model.Scenario{{Name: "Fija", FixedBase: true}, {Name: "Rusa", SpringModel: model.SNIP},
		{Name: "Americana", Standard: model.StandardASCE7, FixedBase: true}}
	p.Sweep = &model.Sweep{Parameters: []model.SweepParameter{
		{Name: "storeys", Options: []model.Scenario{{Storeys: 1}, {Storeys: 2}}}, {Name: "zone", Options: []model.Scenario{{Zone: 2}, {Zone: 3}}}},
		Layout: &model.SweepLayout{Across: 1, Against: 1}}
	p.Report.Against = "Fija"
	text := strings.ReplaceAll(wordText(t, report.Compose(spanish, p.Report, gather(p, ""))), "\u00a0", " ")
	for _, want := range []string{"Δ es la diferencia respecto de «Fija»", "Variación porcentual en X", "Periodos, por forma de vibrar",
		"Resortes k y amortiguadores c del suelo", "Rusa (SNIP 2.02.05-87)", "Proyecto base (NIST", "Rusa: ", "Irregularidades según ASCE 7-16 · Americana",
		"Estabilidad y torsión en Y · Americana", "Periodo X (s) y su diferencia Δ respecto de «Zona 3»"} {
		if !strings.Contains(text, want) {
			t.Errorf("Word lacks %q", want)
		}
	}
	if _, storeys, _ := strings.Cut(text[strings.LastIndex(text, "Respuesta por piso"):], "Desplazamiento"); !strings.Contains(storeys, "en Y (cm)") {
		t.Error("Word lacks the displacements by storey")
	}
}
