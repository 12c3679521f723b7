package ui

import (
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// SheetColumn is a column of a [Sheet]: how a row's value is shown as text, and read from it.
type SheetColumn[R any] struct {
	Title string
	Dim   model.Dimension

	show func(i18n.Locale, *R) string
	// read is nil for a column that cannot be edited.
	read             func(l i18n.Locale, text string) (edit func(*R), refusal string)
	isNumber, isFlag bool
	isResult         bool
	choices          []string
}

// NumberColumn edits a quantity in kN, m and s.
func NumberColumn[R any](title string, d model.Dimension, r Range, field func(*R) *float64) SheetColumn[R] {
	return SheetColumn[R]{Title: title, Dim: d, isNumber: true,
		show: func(l i18n.Locale, row *R) string { return l.Exact(*field(row), d) },
		read: func(l i18n.Locale, text string) (func(*R), string) {
			value, refusal := ReadNumber(l, text, d, r)
			return func(row *R) { *field(row) = value }, refusal
		}}
}

// OptionalColumn is a [NumberColumn] whose zero is an empty cell.
func OptionalColumn[R any](title string, d model.Dimension, r Range, field func(*R) *float64) SheetColumn[R] {
	column := NumberColumn(title, d, r, field)
	show, read := column.show, column.read
	column.show = func(l i18n.Locale, row *R) string {
		if *field(row) == 0 {
			return ""
		}
		return show(l, row)
	}
	column.read = func(l i18n.Locale, text string) (func(*R), string) {
		if strings.TrimSpace(text) == "" {
			return func(row *R) { *field(row) = 0 }, ""
		}
		return read(l, text)
	}
	return column
}

// TextColumn edits a text.
func TextColumn[R any](title string, field func(*R) *string) SheetColumn[R] {
	return ParsedColumn(title, func(row *R) string { return *field(row) }, func(text string) (func(*R), string) {
		return func(row *R) { *field(row) = strings.TrimSpace(text) }, ""
	})
}

// ParsedColumn edits any value as text. read returns the edit, or why the text is refused.
func ParsedColumn[R any](title string, show func(*R) string, read func(text string) (edit func(*R), refusal string)) SheetColumn[R] {
	column := FixedColumn(title, show)
	column.read = func(_ i18n.Locale, text string) (func(*R), string) { return read(text) }
	return column
}

// FixedColumn shows a text that cannot be edited. Cells pasted over it are passed over.
func FixedColumn[R any](title string, show func(*R) string) SheetColumn[R] {
	return SheetColumn[R]{Title: title, show: func(_ i18n.Locale, row *R) string { return show(row) }}
}

// ResultColumn is a [FixedColumn] at a sheet's end. Cells pasted over it without headings are taken for columns too many.
func ResultColumn[R any](title string, show func(*R) string) SheetColumn[R] {
	column := FixedColumn(title, show)
	column.isResult = true
	return column
}

// ChoiceColumn edits a choice. A pasted cell may hold an option's label or its value.
func ChoiceColumn[R any, T ~string](title string, options []Option[T], field func(*R) *T) SheetColumn[R] {
	return DerivedChoiceColumn(title, options, func(row *R) T { return *field(row) }, func(row *R, value T) { *field(row) = value })
}

// DerivedChoiceColumn is a [ChoiceColumn] whose value is not stored as it is chosen.
func DerivedChoiceColumn[R any, T ~string](title string, options []Option[T], get func(*R) T, set func(*R, T)) SheetColumn[R] {
	labels := make([]string, len(options))
	for i, option := range options {
		labels[i] = option.Label
	}
	return SheetColumn[R]{Title: title, choices: labels,
		show: func(_ i18n.Locale, row *R) string {
			if i := slices.IndexFunc(options, func(o Option[T]) bool { return o.Value == get(row) }); i >= 0 {
				return labels[i]
			}
			return string(get(row))
		},
		read: func(l i18n.Locale, text string) (func(*R), string) {
			i := slices.Index(labels, text)
			if i < 0 {
				i = slices.IndexFunc(options, func(o Option[T]) bool {
					return strings.EqualFold(o.Label, text) || strings.EqualFold(string(o.Value), text)
				})
			}
			if i < 0 {
				return nil, l.Tf("Elija entre: %s.", "Choose from: %s.", strings.Join(labels, ", "))
			}
			return func(row *R) { set(row, options[i].Value) }, ""
		}}
}

func flagText(on bool) string {
	if on {
		return "1"
	}
	return "0"
}

// FlagColumn edits a yes or a no.
func FlagColumn[R any](title string, field func(*R) *bool) SheetColumn[R] {
	return SheetColumn[R]{Title: title, isFlag: true,
		show: func(_ i18n.Locale, row *R) string { return flagText(*field(row)) },
		read: func(l i18n.Locale, text string) (func(*R), string) {
			word := strings.ToLower(text)
			on := slices.Contains([]string{"1", "x", "sí", "si", "yes", "true", "verdadero"}, word)
			if !on && !slices.Contains([]string{"", "0", "no", "false", "falso"}, word) {
				return nil, l.T("Escriba 1 o 0.", "Type 1 or 0.")
			}
			return func(row *R) { *field(row) = on }, ""
		}}
}
