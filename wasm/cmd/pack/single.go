package main

import (
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"slices"
	"strings"
)

// singleFile inlines everything in index.html, and narrows its security policy to those parts.
func (s site) singleFile() string {
	// HTML reads every line end as \n, and the policy's hashes must match what it reads.
	unix := strings.NewReplacer("\r\n", "\n").Replace
	style, script := unix(s.style), unix(s.script)
	if strings.Contains(strings.ToLower(script+s.worker), "</script") {
		check(fmt.Errorf("a script holds a closing script tag"))
	}
	page := s.index
	for _, swap := range []struct{ served, inline string }{
		{"script-src 'self'", "script-src " + policyHash(script)},
		{"style-src 'self'", "style-src " + policyHash(style)},
		{"worker-src 'self' blob:; connect-src 'self'", "worker-src blob:"},
		{`<link rel="stylesheet" href="deriva.css">`, "<style>" + style + "</style>"},
		{`<script src="deriva.js"></script>`, dataBlock("embedded-project", "") + dataBlock("worker-source", s.worker) +
			"<script>" + script + "</script>\n" + moduleBlocks(s.module)},
	} {
		if !strings.Contains(page, swap.served) {
			check(fmt.Errorf("index.html lacks %s", swap.served))
		}
		page = strings.Replace(page, swap.served, swap.inline, 1)
	}
	return page
}

func dataBlock(id, content string) string {
	return `<script type="text/plain" id="` + id + `">` + content + "</script>\n"
}

func policyHash(content string) string {
	sum := sha256.Sum256([]byte(content))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

// moduleBlocks holds the module as wasm/js/module.js reads it: in pieces, so that the
// first are unpacked and compiled while the rest of the file is being read.
func moduleBlocks(module string) string {
	const pieceSize = 192 << 10
	var blocks strings.Builder
	for i, piece := range append(slices.Collect(slices.Chunk([]byte(module), pieceSize)), nil) {
		blocks.WriteString(dataBlock(fmt.Sprint("module-", i), base64.StdEncoding.EncodeToString(piece)))
	}
	return blocks.String() + dataBlock("module-end", "")
}
