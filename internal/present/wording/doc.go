// Package wording puts the core's values (problems, checks) into words, in both languages.
package wording
