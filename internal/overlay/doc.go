// Package overlay lays a scenario's drawing over a building, and finds the drawing that turns one building into another.
// The two are inverses, down to the order of the members, so that an editor can work on the result.
package overlay
