package chart

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

var tonf = i18n.Locale{Lang: i18n.English, Units: model.TonfM}

// shown is a chart on a screen.
type shown struct{ *widget }

func show(ch Chart) shown {
	s := shown{&widget{locale: tonf, chart: ch, Memory: new(Memory), zoom: new(Zoom)}}
	s.readout()
	return s
}

func (s shown) readout() string {
	p := &canvas.Picture{Width: 600, Height: 300}
	s.Paint(p)
	return strings.ReplaceAll(p.Readout, "\u00a0", " ")
}

func (s shown) after(events ...canvas.Event) string {
	for _, e := range events {
		s.Handle(e)
		s.readout()
	}
	return s.readout()
}

func key(name string) canvas.Event { return canvas.Event{Kind: canvas.Key, Key: name} }

func shears() Chart {
	return Chart{X: Axis{Label: "V", Dim: model.Force}, Storeys: []string{"1", "2", "=Roof"}, Series: []Series{
		{Name: "X", X: []float64{300 * model.Gravity, 200 * model.Gravity, 100 * model.Gravity}, Mark: Steps},
		{Name: "Y", X: []float64{250 * model.Gravity, math.NaN(), 50 * model.Gravity}},
	}}
}

func TestTheReadoutIsInTheReadersUnits(t *testing.T) {
	s := show(shears())
	if got := s.after(canvas.Event{Kind: canvas.Hover, At: s.plot.At(290*model.Gravity, 1.1)}); got != "Storey: 1; X: 300.0 tonf; Y: 250.0 tonf" {
		t.Errorf("the pointer reads %q", got)
	}
	if got := s.after(key("ArrowUp")); got != "Storey: 2; X: 200.0 tonf" {
		t.Errorf("the next storey reads %q", got)
	}
}

func TestTheCSVHasTheTopStoreyFirstAndNoFormulas(t *testing.T) {
	want := "\ufeffStorey,X: V (tonf),Y: V (tonf)\r\n'=Roof,100,50\r\n2,200,\r\n1,300,250\r\n"
	if got := string(CSV(tonf, shears())); got != want {
		t.Errorf("got %q", got)
	}
}

func TestALongSeriesLosesNoPeak(t *testing.T) {
	values := make([]float64, 200_000)
	values[77_777], values[123_457] = 9, -4
	s := show(Chart{Series: []Series{{Y: values, Step: 0.005}}})
	points := s.plot.decimated(&s.plot.curves[0], 0, len(values))
	if len(points) > 1300 {
		t.Errorf("%d points are drawn", len(points))
	}
	for _, i := range []int{77_777, 123_457} {
		if !slices.Contains(points, s.plot.At(float64(i)*0.005, values[i])) {
			t.Errorf("the peak of %g is not drawn", values[i])
		}
	}
}

func TestZoomKeepsThePointUnderThePointer(t *testing.T) {
	s := show(Chart{Zoom: true, Series: []Series{{X: []float64{0, 40}, Y: []float64{0, 1}}}})
	at := s.plot.At(10, 0.5)
	if s.Handle(canvas.Event{Kind: canvas.Wheel, At: at, Zoom: 4}) != canvas.Ignored {
		t.Error("a bare wheel did not scroll the page")
	}
	s.after(canvas.Event{Kind: canvas.Wheel, At: at, Zoom: 4, Ctrl: true})
	if x := s.plot.x; math.Abs(x.low-7.5) > 1e-9 || math.Abs(x.high-17.5) > 1e-9 {
		t.Errorf("it shows %v", x.span)
	}
	if s.after(key("0")); s.plot.x.span != (span{0, 40}) {
		t.Errorf("after a reset it shows %v", s.plot.x.span)
	}
}

func TestAxesHoldTheDataAndTheLimitAtRoundTicks(t *testing.T) {
	s := show(Chart{Y: Axis{Dim: model.Drift}, Series: []Series{{Y: []float64{0.002, 0.0043}}}, Rules: []Rule{{On: OnY, At: 0.007}}})
	var labels []string
	for _, tick := range s.plot.y.ticks(5) {
		labels = append(labels, tick.label)
	}
	if !s.plot.y.shows(0.007) || strings.Join(labels, " ") != "0 0.002 0.004 0.006 0.008" {
		t.Errorf("it shows %v with ticks %q", s.plot.y.span, labels)
	}
}

func TestAShortAxisStillHasTwoTicks(t *testing.T) {
	s := scale{span: span{-1800, 1500}, factor: 1}
	if ticks := s.ticks(1); len(ticks) < 2 {
		t.Errorf("got %v", ticks)
	}
}

func TestAnyDataIsDrawnWithoutFault(t *testing.T) {
	number := rapid.OneOf(rapid.Float64Range(-1e3, 1e3), rapid.SampledFrom([]float64{0, 1, 1e-12, 1e15, math.NaN(), math.Inf(1)}))
	rapid.Check(t, func(t *rapid.T) {
		ch := Chart{Zoom: true, X: Axis{Log: rapid.Bool().Draw(t, "log x")}, Y: Axis{Log: rapid.Bool().Draw(t, "log y"), Tight: rapid.Bool().Draw(t, "tight")},
			Storeys: rapid.SliceOfN(rapid.Just("s"), 0, 3).Draw(t, "storeys")}
		for range rapid.IntRange(0, 3).Draw(t, "series") {
			ch.Series = append(ch.Series, Series{Name: "a", Mark: Mark(rapid.IntRange(0, int(Bars)).Draw(t, "mark")),
				X: rapid.SliceOfN(number, 0, 5).Draw(t, "x"), Y: rapid.SliceOfN(number, 0, 5).Draw(t, "y")})
		}
		s := show(ch)
		said := s.after(canvas.Event{Kind: canvas.Hover, At: canvas.Pt(300, 150)}) + s.after(key("+"), key("End"), key("ArrowDown"), key("ArrowLeft")) +
			canvas.SVG(s, 300, 200) + string(CSV(tonf, ch))
		if strings.Contains(said, "NaN") || strings.Contains(said, "Inf") {
			t.Fatal(said)
		}
	})
}
