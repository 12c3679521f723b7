package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"log"
	"os"
	"os/exec"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: flatapi FOLDER")
	}
	packages, err := load(os.Args[1])
	if err != nil {
		log.Fatal("flatapi: ", err)
	}
	fmt.Print(flatten(packages))
}

// load returns the module's public packages, and those of its own that they import.
func load(folder string) ([]*types.Package, error) {
	all, err := list(folder, "./...", "./testdata")
	if err != nil {
		return nil, err
	}
	args := []string{"-export", "-deps"}
	for _, p := range all {
		if p.Name != "main" && isPublic(p.ImportPath) {
			args = append(args, p.ImportPath)
		}
	}
	compiled, err := list(folder, args...)
	if err != nil {
		return nil, err
	}
	exports := map[string]string{}
	compiler := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(exports[path])
	})
	var own []*types.Package
	for _, p := range compiled {
		exports[p.ImportPath] = p.Export
		if !isOwn(p.ImportPath) {
			continue
		}
		imported, err := compiler.Import(p.ImportPath)
		if err != nil {
			return nil, err
		}
		own = append(own, imported)
	}
	return own, nil
}

type listed struct{ ImportPath, Name, Export string }

func list(folder string, args ...string) (packages []listed, err error) {
	command := exec.Command("go", append([]string{"list", "-json=ImportPath,Name,Export"}, args...)...)
	command.Dir, command.Stderr = folder, os.Stderr
	output, err := command.Output()
	for decoder := json.NewDecoder(bytes.NewReader(output)); err == nil && decoder.More(); {
		var p listed
		err = decoder.Decode(&p)
		packages = append(packages, p)
	}
	return packages, err
}
