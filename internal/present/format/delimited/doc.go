// Package delimited moves tables to and from spreadsheets, as CSV files and as tab-separated text.
package delimited
