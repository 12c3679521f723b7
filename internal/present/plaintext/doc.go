// Package plaintext writes results as the command prints them: text in columns, and CSV.
package plaintext
