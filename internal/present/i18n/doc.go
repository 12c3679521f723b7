// Package i18n words text and numbers for one reader: a language and a unit system.
//
// Each text is written in both languages where it is used, so that neither can
// fall behind the other.
package i18n
