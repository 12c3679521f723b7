// Package zonemap draws a schematic of Peru's seismic zones, with a site on it.
package zonemap
