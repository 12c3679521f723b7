// Package comparison names the changes that scenarios make, and lays out
// comparisons and sweeps as tables and charts. Each is a function of a locale
// and of results, so that the page, documents and the command line show the same thing.
package comparison
