//go:build !js

package browsertest

import (
	_ "embed"
	"regexp"
	"strings"
	"testing"
)

//go:embed audit.js
var auditScript string

// audit checks the present view, light on a desktop and dark on a phone.
func (p *tab) audit(view string) {
	p.t.Helper()
	check := func(screen string) {
		for _, fault := range eval[[]string](p, "(() => {%s; return audit()})()", auditScript) {
			p.t.Errorf("%s, %s: %s", view, screen, fault)
		}
	}
	check("desktop")
	p.prefer("dark", "reduce")
	p.resize(phoneWidth, phoneHeight)
	check("phone")
	p.prefer("light", "reduce")
	p.resize(desktopWidth, desktopHeight)
}

// eachView shows every page and each of its tabs.
func (p *tab) eachView(visit func(name string)) {
	for _, id := range p.pageIDs() {
		p.eachTab(id, visit)
	}
}

func (p *tab) eachTab(pageID string, visit func(name string)) {
	p.goTo(pageID)
	tabs := eval[[]string](p, `Array.from(document.querySelector(".tabs")?.querySelectorAll("button:enabled") ?? [], (e) => e.id)`)
	if len(tabs) == 0 {
		visit(pageID)
	}
	for _, tab := range tabs {
		p.click(`[id="` + tab + `"]`)
		p.settle()
		visit(pageID + "-" + strings.TrimPrefix(tab, pageID+"-"))
	}
}

func TestEveryViewIsLabelledLegibleAndFitsAPhone(t *testing.T) {
	p := open(t)
	p.eachView(func(name string) {
		p.audit(name)
		p.shots("view-" + name)
	})
}

func TestEnglishAndKilonewtonsReachEveryView(t *testing.T) {
	p := open(t)
	p.openFile(referencePath("dual-10"))
	p.click("#lang-en")
	p.click("#units-kN-m")
	quotedInBoth := regexp.MustCompile(`tonf \(\d+ kN\)`)
	p.eachView(func(name string) {
		text := quotedInBoth.ReplaceAllString(p.text("main")+" "+p.text("#verdict"), "")
		for _, stray := range []string{" tonf ", "(tonf", " del ", " los ", " para "} {
			if at := strings.Index(text, stray); at >= 0 {
				t.Errorf("%s says %q", name, text[max(0, at-40):min(len(text), at+40)])
			}
		}
	})
}
