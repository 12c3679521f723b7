package main

import (
	"compress/gzip"
	"crypto/sha256"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/wasm/internal/reflow"
)

// site is the parts of the application. The module is gzipped.
type site struct {
	index, style, script, worker, offline, module string
}

type file struct{ name, content string }

func main() {
	module := flag.String("module", "build/deriva.wasm", "the compiled module")
	runtime := flag.String("runtime", "build/wasm_exec.js", "wasm_exec.js of the toolchain that compiled it")
	out := flag.String("out", "build/site", "the folder to write")
	flag.Parse()
	log.SetFlags(0)

	reflowed, err := reflow.Module([]byte(read(*module)), os.Stderr)
	check(err)
	s := site{
		index:   read("index.html"),
		style:   read(styleSheets()...),
		script:  read(*runtime) + "\n(() => {\n\"use strict\";\n" + read(scripts()...) + "})();\n",
		worker:  read(*runtime, "wasm/worker/worker.js"),
		offline: read("wasm/worker/offline.js"),
		module:  gzipped(reflowed),
	}
	// An earlier build may have left the module unpacked, which is not to be published.
	check(os.RemoveAll(filepath.Join(*out, "deriva.wasm")))
	check(os.MkdirAll(*out, 0o755))
	for _, f := range s.files() {
		check(os.WriteFile(filepath.Join(*out, f.name), []byte(f.content), 0o644))
	}
}

func (s site) files() []file {
	files := []file{
		{"index.html", s.index}, {"deriva.css", s.style}, {"deriva.js", s.script},
		{"worker.js", s.worker}, {"deriva.wasm.gz", s.module}, {"deriva.html", s.singleFile()},
	}
	version, names := sha256.New(), `"./"`
	for _, f := range files {
		version.Write([]byte(f.content))
		names += fmt.Sprintf(", %q", f.name)
	}
	constants := fmt.Sprintf("const version = \"%x\";\nconst files = [%s];\n", version.Sum(nil)[:8], names)
	return append(files, file{"offline.js", constants + s.offline})
}

// styleSheets lists the components' sheets before the report's and the pages', which build on them.
func styleSheets() []string {
	var components, others []string
	check(filepath.WalkDir("web", func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == ".css" && filepath.Base(filepath.Dir(path)) == "ui" {
			components = append(components, path)
		} else if filepath.Ext(path) == ".css" {
			others = append(others, path)
		}
		return err
	}))
	return slices.Concat(components, []string{filepath.FromSlash("internal/present/format/document/document.css")}, others)
}

// scripts lists the page's scripts, with the one that starts the rest last.
func scripts() []string {
	start := filepath.Join("wasm", "js", "start.js")
	paths, err := filepath.Glob(filepath.Join("wasm", "js", "*.js"))
	check(err)
	return append(slices.DeleteFunc(paths, func(path string) bool { return path == start }), start)
}

func gzipped(data []byte) string {
	var packed strings.Builder
	w := gzip.NewWriter(&packed)
	_, _ = w.Write(data) // a strings.Builder never fails
	_ = w.Close()
	return packed.String()
}

func read(paths ...string) string {
	var text strings.Builder
	for _, path := range paths {
		data, err := os.ReadFile(path)
		check(err)
		text.Write(data)
	}
	return text.String()
}

func check(err error) {
	if err != nil {
		log.Fatal("pack: ", err)
	}
}
