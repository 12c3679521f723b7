package main

import (
	"flag"
	"fmt"
	"log"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
)

func main() {
	release := flag.String("release", "", "the folder that holds the release")
	only := flag.String("only", "", "a regular expression that chooses among the benchmarks' names")
	rounds := flag.Int("rounds", 3, "how many turns each tree gets at each benchmark")
	runs := flag.Int("runs", 3, "how many times a benchmark runs in each turn")
	wasm := flag.String("wasm", "GOOS=js GOARCH=wasm", "the environment that compiles for WebAssembly")
	flag.Parse()
	log.SetFlags(0)
	chosen, err := regexp.Compile(*only)
	check(err)

	var trees [2]*tree
	for i, folder := range []string{*release, "."} {
		trees[i], err = newTree(folder, chosen)
		check(err)
	}
	names := slices.Sorted(maps.Keys(trees[present].packages))
	if len(names) == 0 {
		check(fmt.Errorf("no benchmark's name matches %q", *only))
	}
	for _, t := range trees {
		log.Println("Building", t.folder)
		check(t.build(strings.Fields(*wasm)))
	}
	var measured figures
	for _, name := range names {
		log.Println("Timing", name)
		for turn := range 2 * *rounds {
			// The trees go first by turns: release, present, present, release…
			side := (turn + turn/2) % 2
			output, err := trees[side].run(name, *runs)
			check(err)
			measured.read(side, name, output)
		}
	}
	check(measured.write(os.Stdout))
}

func check(err error) {
	if err != nil {
		log.Fatal("sidebyside: ", err)
	}
}
