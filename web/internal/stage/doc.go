// Package stage holds the widgets of the present page, turns the browser's input into their events, and sends it
// their pictures. A page builds its widgets afresh each time it renders, so what must outlive a rendering, such as
// a zoom or a drag, is kept with [Keep].
package stage
