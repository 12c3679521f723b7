package canvas

import (
	"encoding/binary"
	"math"
	"strconv"
	"unicode/utf16"
)

// The records of an enhanced metafile, and the stock objects, as [MS-EMF] numbers them.
const (
	emrHeader, emrBezierTo, emrEOF              = 1, 5, 14
	emrBkMode, emrTextAlign, emrTextColor       = 18, 22, 24
	emrMoveTo, emrLineTo, emrCloseFigure        = 27, 54, 61
	emrClip, emrSaveDC, emrRestoreDC            = 30, 33, 34
	emrSelect, emrDelete                        = 37, 40
	emrBrush, emrFont, emrPen, emrText          = 39, 82, 95, 84
	emrBeginPath, emrEndPath                    = 59, 60
	emrFillPath, emrStrokePath                  = 62, 64
	stockNullBrush, stockNullPen, stockTextFont = 5, 8, 13
)

// emfDots is how many of a metafile's whole-number units make a pixel, at 96 pixels to the inch.
const emfDots = 16

// EMF paints a widget on white as an enhanced metafile, the vector picture that every
// word processor shows. It has no transparency: faint colours are mixed with white.
func EMF(w Widget, width, height float64) []byte {
	const transparent, signature, version, inches = 1, 0x464d4520, 0x10000, 10
	var body, file emfWriter
	body.record(emrBkMode, transparent)
	for _, entry := range onPaper(w, width, height).items {
		entry.writeEMF(&body)
	}
	body.record(emrEOF, 0, 16, 20)
	const headerSize, handles, device = 88, 2, inches * 96 * emfDots
	hundredthsOfMM := func(pixels float64) int { return int(pixels * 2540 / 96) }
	file.record(emrHeader, 0, 0, dots(width)-1, dots(height)-1, 0, 0, hundredthsOfMM(width), hundredthsOfMM(height),
		signature, version, headerSize+len(body.data), body.records+1, handles, 0, 0, 0, device, device, inches*25.4, inches*25.4)
	return append(file.data, body.data...)
}

type emfWriter struct {
	data    []byte
	records int
}

func (w *emfWriter) record(kind int, words ...int) {
	w.records++
	for _, word := range append([]int{kind, 8 + 4*len(words)}, words...) {
		w.data = binary.LittleEndian.AppendUint32(w.data, uint32(word))
	}
}

// using creates the one object that is ever alive, and draws with it.
func (w *emfWriter) using(kind, stock int, fields []int, draw func()) {
	const handle, stockFlag = 1, math.MinInt32
	w.record(kind, append([]int{handle}, fields...)...)
	w.record(emrSelect, handle)
	draw()
	w.record(emrSelect, stockFlag|stock)
	w.record(emrDelete, handle)
}

func dots(pixels float64) int { return int(math.Round(pixels * emfDots)) }

// onWhite is the colour as 0x00bbggrr.
func (c Color) onWhite() (bgr int) {
	rgb, _ := strconv.ParseUint(c.onPaper()[1:], 16, 32)
	for shift := 0; shift <= 16; shift += 8 {
		bgr = bgr<<8 | int(255-c.opacity*float64(255-rgb>>shift&0xff))
	}
	return bgr
}

// wide packs a text as UTF-16, two units to a word, in at least so many words.
func wide(units []uint16, least int) []int {
	words := make([]int, max(least, (len(units)+1)/2))
	for i, unit := range units {
		words[i/2] |= int(unit) << (i % 2 * 16)
	}
	return words
}

func (s shape) writeEMF(w *emfWriter) {
	trace := func(finish int) func() {
		return func() {
			w.record(emrBeginPath)
			for rest := s.path; len(rest) > 0; {
				verb := int(rest[0])
				var words []int
				if verb == verbCurve {
					words = []int{0, 0, -1, -1, 3}
				}
				for _, coordinate := range rest[1 : 1+verbCoordinates[verb]] {
					words = append(words, dots(float64(coordinate)))
				}
				w.record([...]int{verbMove: emrMoveTo, verbLine: emrLineTo, verbCurve: emrBezierTo, verbClose: emrCloseFigure}[verb], words...)
				rest = rest[1+verbCoordinates[verb]:]
			}
			w.record(emrEndPath)
			w.record(finish, 0, 0, -1, -1)
		}
	}
	if s.style.Fill.isVisible() {
		w.using(emrBrush, stockNullBrush, []int{0, s.style.Fill.onWhite(), 0}, trace(emrFillPath))
	}
	if s.style.Stroke.isVisible() {
		// LibreOffice draws dashes of a given length as a full line, so the stock ones stand in.
		const geometricWithFlatEnds, dashed, dotted = 0x10200, 1, 2
		style := geometricWithFlatEnds
		if s.style.Dash[0] > Dotted[0] {
			style |= dashed
		} else if s.style.Dash[0] > 0 {
			style |= dotted
		}
		w.using(emrPen, stockNullPen, []int{0, 0, 0, 0, style, dots(s.style.Width), 0, s.style.Stroke.onWhite(), 0, 0, 0}, trace(emrStrokePath))
	}
}

func (l label) writeEMF(w *emfWriter) {
	const baseline, defaultCharset, nameAndPanose, textOffset = 24, 1 << 24, 73, 76
	weight, tenths := 400, int(math.Round(10*l.font.Angle))
	if l.font.Bold {
		weight = 700
	}
	units := utf16.Encode([]rune(l.text))
	text, pen := wide(units, 0), 0.0
	advancesOffset := textOffset + 4*len(text)
	for _, unit := range units {
		from := dots(pen)
		pen += PaperWidth(string(rune(unit)), l.font)
		text = append(text, dots(pen)-from)
	}
	sin, cos := math.Sincos(l.font.Angle * math.Pi / 180)
	start := l.at.Add(Pt(sin, cos).Scale(0.35 * l.font.Size)).Sub(Pt(cos, -sin).Scale(pen * float64(l.font.Align) / 2))
	w.record(emrTextAlign, baseline)
	w.record(emrTextColor, l.font.Color.onWhite())
	font := append([]int{-dots(l.font.Size), 0, tenths, tenths, weight, defaultCharset, 0}, wide(utf16.Encode([]rune("Arial")), nameAndPanose)...)
	w.using(emrFont, stockTextFont, font, func() {
		scale := int(math.Float32bits(2540.0 / 96 / emfDots))
		w.record(emrText, append([]int{0, 0, -1, -1, 1, scale, scale, dots(start.X), dots(start.Y), len(units), textOffset, 0, 0, 0, -1, -1, advancesOffset}, text...)...)
	})
}

func (c clipStart) writeEMF(w *emfWriter) {
	w.record(emrSaveDC)
	w.record(emrClip, dots(c.to.X), dots(c.to.Y), dots(c.to.Right()), dots(c.to.Bottom()))
}

func (clipEnd) writeEMF(w *emfWriter) { w.record(emrRestoreDC, -1) }

func (follower) writeEMF(*emfWriter) {}

func (solidLayers) writeEMF(*emfWriter) {}
