// Package xlsx writes tables as an Excel workbook.
package xlsx
