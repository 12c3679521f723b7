// Package wording puts Deriva's problems and results into Spanish or English
// for programs other than the page.
//
// A language is a tag such as "en" or "es_PE.UTF-8"; all but English is Spanish.
package wording
