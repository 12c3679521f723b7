//go:build !js

package browsertest

import (
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp/kb"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/wasm/internal/chromium"
)

// onNextVerdict is a script that resolves, with the page's clock, once a new verdict has been painted.
const onNextVerdict = `new Promise((done) => {
	const text = () => document.querySelector("#verdict:not([aria-busy]) .figures")?.textContent;
	const before = text();
	document.addEventListener("deriva:rendered", function check() {
		if (!text() || text() === before) return;
		document.removeEventListener("deriva:rendered", check);
		requestAnimationFrame(() => setTimeout(() => done(performance.now())));
	});
})`

func reportMedian(b *testing.B, milliseconds []float64) {
	slices.Sort(milliseconds)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(milliseconds[len(milliseconds)/2], "ms-median")
	b.ReportMetric(slices.Max(milliseconds), "ms-worst")
}

// BenchmarkFirstResult times the single file, in a clean profile, from navigation to the painted verdict.
func BenchmarkFirstResult(b *testing.B) {
	var times []float64
	for b.Loop() {
		p := newProfile(b)
		chromium.Settle()
		call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: "window.painted = " + onNextVerdict})
		p.visit(fileURL(singleFile()))
		times = append(times, eval[float64](p, "window.painted"))
		call(p, page.Close, struct{}{})
	}
	reportMedian(b, times)
}

// BenchmarkGoalEditToVerdict times dual-10 on the building's page, from the key that
// changes its columns' size to the painted verdict. The goal is 200 ms.
func BenchmarkGoalEditToVerdict(b *testing.B) { timeKeys(b, (*tab).settle) }

// BenchmarkGoalEditToVerdictWhileDesigning presses each key while the design of the last one is running.
func BenchmarkGoalEditToVerdictWhileDesigning(b *testing.B) {
	const intoTheDesign = 400 * time.Millisecond // it starts 250 ms after a result
	timeKeys(b, func(p *tab) {
		p.settle()
		p.press(kb.ArrowLeft, kb.ModifierShift)
		p.press("0")
		p.wait("#verdict:not([aria-busy]) #verdict-concrete[data-status=pending]")
		time.Sleep(intoTheDesign)
		p.wait("#verdict-concrete[data-status=pending]")
	})
}

func timeKeys(b *testing.B, before func(*tab)) {
	p := open(b)
	p.openFile(referencePath("dual-10"))
	column := p.project().Plans[0].Columns[0].At
	p.clickAt(p.surveyPlan().at(column[0], column[1]))
	p.typeOver("#member-column-section-b", "69") // so that the first key, too, changes it
	var times []float64
	for b.Loop() {
		before(p)
		p.press(kb.ArrowLeft, kb.ModifierShift)
		eval[bool](p, `(addEventListener("keydown", (key) => window.pressed = key.timeStamp, {once: true}), window.painted = %s, true)`, onNextVerdict)
		// The last digit gives way to another.
		p.press(strconv.Itoa(1 + len(times)%9))
		times = append(times, eval[float64](p, "window.painted.then((now) => now - window.pressed)"))
	}
	reportMedian(b, times)
}

// BenchmarkLargestBuilding times 100 storeys and over 50,000 members, from the opening of their file to the seismic verdict.
func BenchmarkLargestBuilding(b *testing.B) {
	for b.Loop() {
		b.StopTimer()
		p := open(b)
		file := p.tempFile("largest"+model.FileSuffix, fixture.Must(model.Encode(fixture.Grid(100, 15, 10))))
		p.click("#open")
		b.StartTimer()
		p.upload("#open-file", file)
		p.until("the dialog to close", func() bool { return !p.has("#open-dialog") })
		p.wait("#verdict:not([aria-busy]) .figures")
		p.shot("largest")
	}
}
