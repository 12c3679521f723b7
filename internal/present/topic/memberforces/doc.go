// Package memberforces lays out the members' forces and the reactions as tables, for the page, the report and the
// workbook.
package memberforces
