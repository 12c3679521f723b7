package testdata

import "embed"

// Reference holds reference/NAME.deriva.json, the reference buildings, and
// reference/NAME.expected.json, their results from an independent solver.
//
//go:embed reference/*.json
var Reference embed.FS

// Faults holds faults/NAME.deriva.json: buildings on which a wrong verdict comes easily, and their controls.
//
//go:embed faults/*.json
var Faults embed.FS

// Stored holds stored/VERSION/, what each version of the format wrote: projects,
// their links, and the browser's storage. These files are never edited.
//
//go:embed stored
var Stored embed.FS
