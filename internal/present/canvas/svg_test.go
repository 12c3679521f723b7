package canvas

import (
	"encoding/xml"
	"math"
	"strings"
	"testing"
)

func TestSVGKeepsTextAsText(t *testing.T) {
	const name = `<img onerror="x"> & más`
	var file struct {
		Texts []string `xml:"text"`
	}
	svg := SVG(Drawing(func(p *Picture) { p.Text(Pt(1, 1), name+"\x00\xff", Font{}) }), 100, 100)
	if err := xml.Unmarshal([]byte(svg), &file); err != nil || len(file.Texts) != 1 || !strings.HasPrefix(file.Texts[0], name) {
		t.Errorf("got %q, %v", file.Texts, err)
	}
}

func TestALineBreaksWhereAPointIsNotFinite(t *testing.T) {
	svg := SVG(Drawing(func(p *Picture) {
		p.Polyline([]Point{{0, 0}, {1, 1}, {2, math.NaN()}, {3, 3}, {4, 4}, {math.Inf(1), 0}}, Stroked(Ink, 1))
	}), 10, 10)
	if !strings.Contains(svg, `d="M0 0L1 1M3 3L4 4"`) {
		t.Error(svg)
	}
}

func TestAShadedColourIsDarkerOnPaper(t *testing.T) {
	svg := SVG(Drawing(func(p *Picture) { p.Rect(p.Bounds(), Filled(NewColor("--c", "#c86400").Shaded(0.5).Faded(0.4))) }), 10, 10)
	if !strings.Contains(svg, `fill="#643200" fill-opacity="0.4"`) {
		t.Error(svg)
	}
}

func TestShortenedTextFits(t *testing.T) {
	p := NewPicture(0, 0, Screen{})
	const text = "Desplazamiento máximo inelástico"
	for width := 20.0; width < p.TextWidth(text, Font{}); width += 7 {
		if cut := p.Shorten(text, Font{}, width); p.TextWidth(cut, Font{}) > width || !strings.HasSuffix(cut, "…") {
			t.Errorf("cut to %g it reads %q", width, cut)
		}
	}
}
