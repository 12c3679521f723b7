package canvas_test

import (
	"encoding/binary"
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
)

// The offsets and the numbers of the records are those of [MS-EMF].
func TestAMetafileIsAChainOfRecordsThatItsHeaderCounts(t *testing.T) {
	file := canvas.EMF(canvas.Drawing(func(p *canvas.Picture) {
		p.Clip(p.Bounds(), func() { p.Circle(canvas.Pt(20, 20), 5, canvas.Filled(canvas.NewColor("--c", "#ff0000").Faded(0.5))) })
		p.Text(canvas.Pt(10, 30), "Δ=ñ", canvas.Font{})
	}), 96, 48)
	word := func(at int) int { return int(binary.LittleEndian.Uint32(file[at:])) }
	var kinds, brushes []int
	var text []rune
	at := 0
	for ; at < len(file); at += word(at + 4) {
		switch kinds = append(kinds, word(at)); word(at) {
		case 39:
			brushes = append(brushes, word(at+16))
		case 84:
			for i := range word(at + 44) {
				text = append(text, rune(binary.LittleEndian.Uint16(file[at+word(at+48)+2*i:])))
			}
		}
	}
	if at != len(file) || string(file[40:44]) != " EMF" || word(48) != len(file) || word(52) != len(kinds) || kinds[len(kinds)-1] != 14 {
		t.Errorf("%d bytes in records %v; the header says %d in %d", len(file), kinds, word(48), word(52))
	}
	if word(32) != 2540 || word(36) != 1270 {
		t.Errorf("an inch by half an inch is %d by %d hundredths of a mm", word(32), word(36))
	}
	if !slices.Equal(brushes, []int{0xffffff, 0x7f7fff}) || string(text) != "Δ=ñ" {
		t.Errorf("got the colours %x and the text %q", brushes, string(text))
	}
}
