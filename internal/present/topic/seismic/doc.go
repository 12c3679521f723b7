// Package seismic lays out the seismic analysis as charts and tables.
package seismic
