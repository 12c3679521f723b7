// Package floorplan draws a storey's plan, for the editor and for the report.
package floorplan
