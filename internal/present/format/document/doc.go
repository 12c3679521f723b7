// Package document is a report as a sequence of paragraphs, numbered tables and
// numbered figures, which it writes as HTML for the screen and the printer, or as
// a Word file. It takes the same tables, charts and checks as the pages do.
package document
