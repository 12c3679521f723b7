//go:build !js

package web_test

import (
	"go/ast"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/web/wording"
)

// declaredKinds returns every constant of type model.Kind.
func declaredKinds(t *testing.T) []model.Kind {
	var kinds []model.Kind
	for _, file := range sources(t, "core", "internal/present", "web") {
		ast.Inspect(file.File, func(node ast.Node) bool {
			spec, ok := node.(*ast.ValueSpec)
			if !ok || lastName(spec.Type) != "Kind" {
				return true
			}
			selector, isImported := spec.Type.(*ast.SelectorExpr)
			if isImported && lastName(selector.X) == "model" || file.Name.Name == "model" {
				for _, value := range spec.Values {
					kind, _ := literal(value)
					kinds = append(kinds, model.Kind(kind))
				}
			}
			return true
		})
	}
	return kinds
}

func TestEveryProblemIsWordedInBothLanguages(t *testing.T) {
	kinds := declaredKinds(t)
	if len(kinds) == 0 {
		t.Fatal("no kind was found")
	}
	for _, kind := range kinds {
		spanish, english := wording.Problem("es", model.TonfM, kind.At(model.Place{})), wording.Problem("en", model.TonfM, kind.At(model.Place{}))
		if spanish == english || strings.Contains(spanish, string(kind)) {
			t.Errorf("%s has no wording", kind)
		}
	}
}

func TestAProblemNamesItsPlaceCauseAndCureInTheReadersUnits(t *testing.T) {
	place := model.Place{Storey: "3", Part: model.PartBeam, At: []model.Point{{0, 4.75}, {5, 4.75}}}
	problem := model.OutOfRange.At(place, model.Text("dead"),
		model.Number(-9.80665, model.LineLoad), model.Number(0, model.LineLoad), model.Number(98.0665, model.LineLoad))
	got := strings.ReplaceAll(wording.Problem("es_PE.UTF-8", model.TonfM, problem), "\u00a0", " ")
	want := "Piso 3, viga de (0, 4.75) a (5, 4.75): la carga muerta vale −1.00 tonf/m, y debe estar entre 0.00 tonf/m y 10.00 tonf/m."
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
