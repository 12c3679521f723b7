package ooxml

import (
	"archive/zip"
	"bytes"
	"html"
	"strings"
)

// Prologue opens every XML part.
const Prologue = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"

// Part is one file of the archive.
type Part struct {
	Name string
	Data []byte
}

// XML returns a part made of the prologue and a root element.
func XML(name, root string) Part { return Part{name, []byte(Prologue + root)} }

// Zip packs parts, in order.
func Zip(parts ...Part) []byte {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	// Writing to memory does not fail.
	for _, part := range parts {
		file, _ := w.Create(part.Name)
		_, _ = file.Write(part.Data)
	}
	_ = w.Close()
	return archive.Bytes()
}

// Escape makes any text safe in an element or an attribute. What XML cannot hold becomes a space.
func Escape(text string) string {
	return html.EscapeString(strings.Map(func(r rune) rune {
		if r < ' ' && r != '\t' && r != '\n' || r == 0xFFFE || r == 0xFFFF {
			return ' '
		}
		return r
	}, text))
}
