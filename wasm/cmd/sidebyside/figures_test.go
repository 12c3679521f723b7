package main

import (
	"strings"
	"testing"
)

func TestTheTableHasTheRatioOfTheMedians(t *testing.T) {
	var f figures
	for _, time := range []string{"30000000", "10000000", "20000000"} {
		f.read(released, "GoalA", "goos: js\nBenchmarkGoalA/dual-10 \t 3\t "+time+" ns/op\nPASS\npeak memory: 80 MB\n")
	}
	f.read(present, "GoalA", "BenchmarkGoalA/dual-10 \t 3\t 25000000 ns/op\npeak memory: 40 MB\n")
	f.read(present, "GoalNew", "BenchmarkGoalNew \t 3\t 97.5 ms-median\t 160 ms-worst\n")
	var table strings.Builder
	if err := f.write(&table); err != nil {
		t.Fatal(err)
	}
	got := strings.Join(strings.Fields(table.String()), " ")
	for _, want := range []string{
		"GoalA/dual-10 ms 20 (10 to 30) 25 (25 to 25) 1.25",
		"GoalA, peak memory MB 80 (80 to 80) 40 (40 to 40) 0.50",
		"GoalNew ms-worst none 160 (160 to 160)",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("the table lacks %q:\n%s", want, table.String())
		}
	}
}
