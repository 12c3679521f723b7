// Package overall words the one verdict of a building, for the strip, the report and the command line.
package overall
