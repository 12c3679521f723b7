// Package timehistory lays out earthquake records, their scaling and the time history as charts, tables and a
// chapter of the report.
package timehistory
