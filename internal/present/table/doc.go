// Package table holds a table of results as data. The page, the report, the workbook and the command each write it
// in their own way, with the same digits.
package table
