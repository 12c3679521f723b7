// Package rebar words, tabulates and draws a concrete design, for the page, the report and the command line.
package rebar
