// An example needs a file for its output, which a browser does not have.
//go:build !js

package study_test

import (
	"fmt"
	"log"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/testdata"
)

func Example() {
	file, _ := testdata.Reference.ReadFile("reference/frame-3.deriva.json")
	project, err := model.Decode(file)
	if err != nil {
		log.Fatal(err)
	}
	result, err := study.Analyze(project)
	if err != nil {
		log.Fatal(err)
	}
	s := result.Summary
	fmt.Printf("T = %.3f s, drift %.4f of %.3f, passes %s: %t\n", result.Modes[0].Period, s.Drift, s.DriftLimit, s.Title, s.Passes)
	// Output: T = 0.415 s, drift 0.0076 of 0.007, passes E.030-2018: false
}
