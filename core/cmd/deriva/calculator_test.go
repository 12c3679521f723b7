package main

import (
	"encoding/json"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/testdata"
)

func TestTheCalculatorReachesTheDesignsJSONAndTheReport(t *testing.T) {
	storeys := fixture.Must(testdata.Stored.ReadFile("stored/1/calculator" + model.FileSuffix))
	frame := building(t, "frame-3", func(p *model.Project) { p.Calculator = fixture.Must(model.Decode(storeys)).Calculator })
	for _, file := range []string{string(storeys), frame} {
		var result calculator
		if err := json.Unmarshal([]byte(deriva(file, "design", "--checks", "-").out), &result); err != nil || len(result.Calculator) != 4 {
			t.Fatal(err, result)
		}
		wall := result.Calculator[3].Loads[0]
		expect.Relative(t, "Vu, in the file's tonf", wall.V2, 250, 1e-9)
		expect.Relative(t, "Vc", wall.Checks.Of("e060.wallShear")[0].Input("Vc"), 143.8, 5e-4)
		mustHold(t, deriva(file, "design", "--summary", "-").out, "Sections of the calculator", "Loads of “Viga”", "Fails: bending", "no part of the building's verdict")
	}
}
