package main

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// goal finds the benchmarks that are compared.
var goal = regexp.MustCompile(`(?m)^func Benchmark(Goal\w*|FirstResult)\(`)

// pageTests drive the page from outside. Every other package's benchmarks run inside the browser.
const pageTests = "wasm/browsertest"

// tree is one version of the repository.
type tree struct {
	folder string
	// packages gives the folder of each chosen benchmark, by its name.
	packages map[string]string
}

func newTree(folder string, chosen *regexp.Regexp) (*tree, error) {
	folder, err := filepath.Abs(folder)
	if err != nil {
		return nil, err
	}
	t, files := &tree{folder, map[string]string{}}, os.DirFS(folder)
	return t, fs.WalkDir(files, ".", func(name string, _ fs.DirEntry, err error) error {
		if name == "build" {
			return fs.SkipDir
		}
		if err != nil || !strings.HasSuffix(name, "_test.go") {
			return err
		}
		source, err := fs.ReadFile(files, name)
		for _, found := range goal.FindAllStringSubmatch(string(source), -1) {
			if chosen.MatchString(found[1]) {
				t.packages[found[1]] = path.Dir(name)
			}
		}
		return err
	})
}

func (t *tree) binary(pkg string) string {
	return filepath.Join(t.folder, "build", "bench", strings.ReplaceAll(pkg, "/", "-")+".test")
}

// build compiles all that will be timed, so that no compiling comes between the turns.
func (t *tree) build(wasm []string) error {
	packages, targets := slices.Compact(slices.Sorted(maps.Values(t.packages))), []string{"make", "runner"}
	if slices.Contains(packages, pageTests) {
		targets = append(targets, "dist")
	}
	_, err := t.command(".", nil, targets...)
	for i := 0; i < len(packages) && err == nil; i++ {
		pkg := packages[i]
		compile := []string{"go", "test", "-c", "-vet=off", "-o", t.binary(pkg)}
		if pkg == pageTests {
			_, err = t.command(pkg, nil, compile...)
		} else {
			_, err = t.command(pkg, wasm, append(compile, "-trimpath", "-ldflags=-s=false")...)
		}
	}
	return err
}

// run returns what a benchmark prints, or nothing if the tree does not have it.
func (t *tree) run(name string, runs int) (string, error) {
	pkg, has := t.packages[name]
	if !has {
		return "", nil
	}
	args := []string{t.binary(pkg), "-test.run=^$", "-test.bench=^Benchmark" + name + "$", fmt.Sprintf("-test.benchtime=%dx", runs)}
	if pkg == pageTests {
		// They begin with make dist, which is already done: n has make run nothing.
		return t.command(pkg, []string{"MAKEFLAGS=n"}, args...)
	}
	return t.command(pkg, nil, slices.Insert(args, 0, filepath.Join(t.folder, "build", "inchromium"))...)
}

func (t *tree) command(folder string, environment []string, args ...string) (string, error) {
	command := exec.Command(args[0], args[1:]...)
	command.Dir = filepath.Join(t.folder, folder)
	command.Env = append(command.Environ(), environment...)
	output, err := command.CombinedOutput()
	if err != nil {
		return "", fmt.Errorf("%s, in %s: %w\n%s", strings.Join(args, " "), command.Dir, err, output)
	}
	return string(output), nil
}
