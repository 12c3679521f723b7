package reflow

import (
	"bytes"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/wasm/internal/bytecode"
)

// linkedBy returns the section in which a toolchain signs a module.
func linkedBy(toolchain string) bytecode.Section {
	content := append(bytecode.AppendSized(nil, []byte("producers")), 1)
	content = append(bytecode.AppendSized(content, []byte("language")), 1)
	content = bytecode.AppendSized(bytecode.AppendSized(content, []byte("Go")), []byte(toolchain))
	return bytecode.Section{ID: bytecode.CustomSection, Content: content}
}

func TestTheCodeOfAnUncheckedToolchainIsLeftAlone(t *testing.T) {
	// No instruction begins with this byte.
	code := bytecode.Code([][]byte{{0xff}}).Append([]byte(bytecode.Header))
	for _, toolchain := range []string{"go1.99.0", "go1.25.3", "devel"} {
		var notes strings.Builder
		got, err := Module(linkedBy(toolchain).Append(code), &notes)
		if err != nil || !bytes.Equal(got, code) || !strings.Contains(notes.String(), toolchain) {
			t.Errorf("%s: got %x and %v, with the note %q", toolchain, got, err, notes.String())
		}
	}
}

func TestACheckedToolchainMustLeaveTheFunctionsNames(t *testing.T) {
	for _, toolchain := range []string{"go1.26.0", "go1.27.3"} {
		var notes strings.Builder
		_, err := Module(linkedBy(toolchain).Append([]byte(bytecode.Header)), &notes)
		if err == nil || notes.Len() > 0 {
			t.Errorf("%s: got %v, with the note %q", toolchain, err, notes.String())
		}
	}
}
