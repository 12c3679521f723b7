// Package measurements lays out ambient vibration measurements as charts, tables and a chapter of the report.
package measurements
