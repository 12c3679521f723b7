// Package present holds, in the packages under it, all that puts a result into words, tables and drawings.
// They import no page and need no browser, so the pages, the report and the command show the same thing.
//
//	i18n, wording, tone           the reader's language and units; the words and colours of problems and checks
//	table, canvas, chart, scene   tables as data; drawings; plots; the building in three dimensions
//	topic/...                     the tables, charts and drawings of each subject
//	report, plaintext             the calculation report; the command's output
//	format/...                    files: a document as HTML or DOCX, XLSX, CSV
package present
