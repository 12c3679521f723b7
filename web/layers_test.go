//go:build !js

package web_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// layers lists the folders from the top. Each may import itself and those below it.
var layers = []string{
	"wasm", "core/cmd", "web", "internal/present", "core/study", "core/internal", "internal/overlay", "internal/layout", "core/model",
	"internal/plane", "internal/names", "internal/limit",
}

func layerOf(path string) int {
	return slices.IndexFunc(layers, func(layer string) bool { return strings.HasPrefix(path+"/", layer+"/") })
}

// isKernel reports whether a path is in the finite element kernel or its algebra, which know nothing of buildings.
func isKernel(path string) bool {
	return slices.ContainsFunc([]string{"fe", "sparse", "dense"}, func(name string) bool {
		return strings.HasPrefix(path+"/", "core/internal/"+name+"/")
	})
}

func TestImportsPointOneWay(t *testing.T) {
	for _, file := range sources(t, "wasm", "web", "internal/present", "internal/overlay", "internal/layout", "core") {
		from := layerOf(file.path)
		if from < 0 {
			t.Errorf("%s is in no layer", file.path)
		}
		for _, spec := range file.Imports {
			path, _ := literal(spec.Path)
			if own, isOwn := strings.CutPrefix(path, module); isOwn && own != "testdata" && layerOf(own) < from {
				t.Errorf("%s imports %s, from a layer above it", file.path, own)
			}
			if strings.HasPrefix(path, module) && isKernel(file.path) && !isKernel(strings.TrimPrefix(path, module)) {
				t.Errorf("%s is in the kernel, and imports %s", file.path, path)
			}
			if path == "syscall/js" && from != layerOf("wasm") {
				t.Errorf("%s touches the browser", file.path)
			}
			if strings.Contains(path, "gomponents") && from != layerOf("web") {
				t.Errorf("%s renders HTML", file.path)
			}
		}
	}
}

func TestTheCommandLinksNoPage(t *testing.T) {
	listed, err := exec.Command("go", "list", "-deps", module+"core/cmd/deriva").Output()
	linked := strings.Fields(string(listed))
	if err != nil || !slices.Contains(linked, module+"internal/present/report") {
		t.Fatalf("the command's imports were not listed: %v", err)
	}
	for _, path := range linked {
		if strings.HasPrefix(path, module+"web") || strings.HasPrefix(path, module+"wasm") || strings.Contains(path, "gomponents") {
			t.Errorf("the command links %s", path)
		}
	}
}
