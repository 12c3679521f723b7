package canvas

import (
	"cmp"
	"strings"
	"unicode"
)

// Align says which point of a text is placed: its start, middle or end.
type Align int

// The alignments.
const (
	Start Align = iota
	Centre
	End
)

// FontSize is the size of text that does not ask for another.
const FontSize = 12

// Font is how a line of text is set. Texts are placed by the middle of their height.
type Font struct {
	// Color is Ink when zero.
	Color Color
	// Size is FontSize when zero.
	Size  float64
	Bold  bool
	Align Align
	// Angle turns the text about its point, in degrees anticlockwise.
	Angle float64
	// Halo rims the letters with the surface's colour, to be read over lines.
	Halo bool
}

// Text draws one line of text.
func (p *Picture) Text(at Point, text string, font Font) {
	if text == "" || !at.isFinite() {
		return
	}
	font.Color, font.Size = font.Color.Or(Ink), cmp.Or(font.Size, FontSize)
	printable := strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
	p.items = append(p.items, label{at, printable, font})
}

// TextWidth estimates the width of a text from that of the font's digits.
func (p *Picture) TextWidth(text string, font Font) float64 {
	digits := 0.0
	for _, r := range text {
		switch {
		case strings.ContainsRune(" \u00a0\u202f.,:;·'|!iíjlI", r):
			digits += 0.48
		case strings.ContainsRune("ftr()[]/-²", r):
			digits += 0.62
		case strings.ContainsRune("mwMW%—…", r):
			digits += 1.55
		case unicode.IsUpper(r) || strings.ContainsRune("−+=×", r):
			digits += 1.18
		default:
			digits++
		}
	}
	if font.Bold {
		digits *= 1.1
	}
	return digits * p.screen.DigitWidth * cmp.Or(font.Size, FontSize)
}

// Shorten cuts a text to a width, ending it with an ellipsis if it was longer.
func (p *Picture) Shorten(text string, font Font, width float64) string {
	if p.TextWidth(text, font) <= width {
		return text
	}
	used := p.TextWidth("…", font)
	for at, r := range text {
		if used += p.TextWidth(string(r), font); used > width {
			return text[:at] + "…"
		}
	}
	return text
}

// arialWidths are those of the characters from the space to the tilde, in eighteenths of an em from 'a'.
const arialWidths = "ffgkkqmdgghlfgffkkkkkkkkkkfflllksmmnnmlonfjmkpnomonmlnmrmmlfffikgkkjkkfkkeejepkkkkgjfkjnjjjgfgl"

// PaperWidth returns the width of a text in Arial, the font of documents.
func PaperWidth(text string, font Font) float64 {
	width := 0.0
	for _, r := range text {
		switch {
		case r >= ' ' && r <= '~':
			width += float64(arialWidths[r-' '] - 'a')
		case strings.ContainsRune("\u00a0\u202fíÍ", r):
			width += 5
		case strings.ContainsRune("²³·“”°", r):
			width += 6
		case strings.ContainsRune("—…▲✗", r):
			width += 18
		case unicode.IsUpper(r):
			width += 13
		default:
			width += 10.2
		}
	}
	if font.Bold {
		width *= 1.08
	}
	return width / 18 * font.Size
}
