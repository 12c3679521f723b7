// Package canvas draws without a browser.
//
// A [Widget] paints a [Picture], which is a list of paths, texts and solids whose
// colours are roles of the page's theme. The browser replays a picture on a
// canvas element, and [SVG] writes it as a file.
//
// Positions are in CSS pixels from the top left corner, with y downwards.
package canvas
