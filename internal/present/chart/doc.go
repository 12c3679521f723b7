// Package chart plots series against labelled axes. [Still] draws one for a document, and
// [NewWidget] for a canvas, with a read-out and a zoom.
//
// All values are in kN, m and s; each axis shows them in the reader's units.
package chart
