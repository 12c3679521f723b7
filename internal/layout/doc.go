// Package layout addresses what a project's plans hold: the axes of the grid, and members of any kind. The plan's
// drawing and its editor share it.
package layout
