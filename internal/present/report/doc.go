// Package report is the memoria de cálculo. [Gather] runs the analyses that a project's
// chapters need, and [Compose] words them as a document, out of the tables and charts that the pages show.
package report
