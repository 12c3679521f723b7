// Command flatapi prints the public API of the module in a folder as one Go package, for apidiff to compare.
//
// apidiff looks inside only the types of the package that it is given, but the public packages alias and hold
// the engine's types. In the flat package those are unexported types, which apidiff follows from wherever
// the API exposes them. It matches them by their use, so an engine type may be moved or renamed, and one
// that the API does not reach may change freely.
package main
