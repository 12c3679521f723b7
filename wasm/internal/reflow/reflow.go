package reflow

import (
	"errors"
	"fmt"
	"go/version"
	"io"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/wasm/internal/bytecode"
)

// callee is what a call means for the flow of its caller.
type callee int

const (
	returns callee = iota
	neverReturns
	// runsDeferred is where a recovered panic enters the function again.
	runsDeferred
)

func calleeNamed(name string) callee {
	switch {
	case name == "runtime.deferreturn":
		return runsDeferred
	case name == "runtime.gopanic", name == "runtime.throw", name == "runtime.panicBounds",
		name == "runtime.panicdivide", name == "runtime.panicshift", name == "runtime.panicrangestate",
		strings.HasPrefix(name, "runtime.goPanic"), strings.HasPrefix(name, "runtime.panicdottype"):
		return neverReturns
	}
	return returns
}

// checked lists the toolchains whose cmd/internal/obj/wasm gives a function the shape that is read here.
// Before adding one, compare that package with the last one's, and run the WebAssembly tests with it.
var checked = []string{"go1.26", "go1.27"}

// Module returns a module with its functions rewritten, and without the sections that only describe it.
// The functions of a toolchain that was not checked are left as they are, and a line in notes says so.
func Module(module []byte, notes io.Writer) ([]byte, error) {
	sections := bytecode.Sections(module)
	toolchain := bytecode.GoVersion(sections)
	isChecked := slices.Contains(checked, version.Lang(toolchain))
	if !isChecked {
		fmt.Fprintf(notes, "Skipping reflow, which was checked against %s but not %q: the module will be slower.\n",
			strings.Join(checked, " and "), toolchain)
	}
	callees := map[int]callee{}
	for index, name := range bytecode.FunctionNames(sections) {
		callees[index] = calleeNamed(name)
	}
	if isChecked && len(callees) == 0 {
		return nil, errors.New("reflow: the module has no names: link it with -s=false")
	}
	out := []byte(bytecode.Header)
	for _, s := range sections {
		if isChecked && s.ID == bytecode.CodeSection {
			bodies := s.Functions()
			for i, body := range bodies {
				if f, ok := read(body, callees); ok {
					bodies[i] = f.write(f.arrange())
				}
			}
			s = bytecode.Code(bodies)
		}
		if s.ID != bytecode.CustomSection {
			out = s.Append(out)
		}
	}
	return out, nil
}
