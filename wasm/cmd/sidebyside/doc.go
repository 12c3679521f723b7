// Command sidebyside times the speed goals in a release and in the present tree, and prints both figures
// with their ratio. It takes turns between the two, so that a machine's changing load falls on both alike.
// make bench runs it from the repository's root.
package main
