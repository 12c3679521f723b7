//go:build !js

package browsertest

import (
	"context"
	"os"
	"path/filepath"

	"github.com/chromedp/chromedp"
)

const (
	desktopWidth, desktopHeight = 1366, 768
	phoneWidth, phoneHeight     = 390, 844
	tallestShot                 = 3200
)

var shotsFolder = os.Getenv("DERIVA_SHOTS")

func (p *tab) resize(width, height int64) {
	p.t.Helper()
	p.do(chromedp.EmulateViewport(width, height))
}

// painted waits until the canvases have caught up with the page.
func (p *tab) painted() {
	eval[bool](p, `new Promise((done) => setTimeout(() => requestAnimationFrame(() => requestAnimationFrame(() => done(true))), 100))`)
}

// shot leaves a screenshot of the viewport, if screenshots are wanted.
func (p *tab) shot(name string) {
	if shotsFolder != "" {
		p.painted()
		p.saveShot(name)
	}
}

// shots leaves the whole length of the page, light on a desktop and dark on a phone.
// With DERIVA_SHOTS_ALL set, it leaves both schemes at both widths.
func (p *tab) shots(name string) {
	if shotsFolder == "" {
		return
	}
	all := os.Getenv("DERIVA_SHOTS_ALL") != ""
	for _, screen := range []struct {
		name, scheme  string
		width, height int64
		usual         bool
	}{
		{"1366-light", "light", desktopWidth, desktopHeight, true},
		{"1366-dark", "dark", desktopWidth, desktopHeight, false},
		{"390-light", "light", phoneWidth, phoneHeight, false},
		{"390-dark", "dark", phoneWidth, phoneHeight, true},
	} {
		if !screen.usual && !all {
			continue
		}
		p.prefer(screen.scheme, "reduce")
		p.resize(screen.width, screen.height)
		hidden := eval[int64](p, `Math.max(...Array.from(document.querySelectorAll("html, main, .content, .inputs"), (e) => e.scrollHeight - e.clientHeight))`)
		p.resize(screen.width, min(screen.height+hidden, tallestShot))
		p.shot(name + "-" + screen.name)
	}
	p.prefer("light", "reduce")
	p.resize(desktopWidth, desktopHeight)
}

func (p *tab) saveShot(name string) {
	if shotsFolder == "" {
		return
	}
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	image, err := chromedp.Run(ctx, chromedp.CaptureScreenshot())
	if err == nil {
		err = os.MkdirAll(shotsFolder, 0o755)
	}
	if err == nil {
		err = os.WriteFile(filepath.Join(shotsFolder, name+".png"), image, 0o644)
	}
	if err != nil {
		p.t.Error(err)
	}
}
