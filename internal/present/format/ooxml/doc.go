// Package ooxml holds what Word and Excel files have in common: a ZIP archive of XML parts.
package ooxml
