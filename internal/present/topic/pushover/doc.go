// Package pushover lays out a pushover as findings, charts, tables and a chapter of the report.
package pushover
