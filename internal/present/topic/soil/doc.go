// Package soil lays out a flexible base as drawings, tables, worked calculations and a chapter of the report.
package soil
