package canvas

import (
	"fmt"
	"math"
	"strconv"
)

// Color is a role that the page's theme fills in, and an opacity. The zero Color draws nothing.
type Color struct {
	variable, paper string
	opacity         float64
	// shade is the share of black that is mixed in.
	shade float64
}

// NewColor returns the colour of a CSS variable such as "--accent". Saved files
// are always on white, whatever the theme, and take the colour paper, as "#rrggbb".
func NewColor(variable, paper string) Color {
	return Color{variable: variable, paper: paper, opacity: 1}
}

// The colours of the page's theme.
var (
	Surface = NewColor("--surface", "#ffffff")
	Ink     = NewColor("--text", "#1a2330")
	Muted   = NewColor("--muted", "#566273")
	Line    = NewColor("--line", "#dbe0e8")
	Edge    = NewColor("--edge", "#848f9f")
	Raised  = NewColor("--raised", "#eef1f5")
	Accent  = NewColor("--accent", "#1d5fbf")
	X       = NewColor("--x", "#0b6fa8")
	Y       = NewColor("--y", "#9640a8")
	Pass    = NewColor("--pass", "#17703c")
	Warn    = NewColor("--warn", "#855400")
	Fail    = NewColor("--fail", "#b3261e")
)

var series = [...]Color{
	NewColor("--series-1", "#1d5fbf"),
	NewColor("--series-2", "#b4490f"),
	NewColor("--series-3", "#0a7a7a"),
	NewColor("--series-4", "#7b3fc4"),
	NewColor("--series-5", "#b02a78"),
	NewColor("--series-6", "#4d5b6e"),
	NewColor("--series-7", "#7a5a3a"),
	NewColor("--series-8", "#26307d"),
}

// Series returns the colour of the i-th of several things, from 0. Colours repeat after eight.
func Series(i int) Color { return series[max(0, i)%len(series)] }

// Faded returns the colour with its opacity multiplied by a factor from 0 to 1.
func (c Color) Faded(opacity float64) Color {
	c.opacity *= opacity
	return c
}

// Shaded returns the colour as a face that gets a share of the light, from 0 to 1, shows it.
func (c Color) Shaded(light float64) Color {
	c.shade = max(0, math.Round(50*(1-light))/50)
	return c
}

// onScreen is the colour's variable, followed by its share of the light if it is shaded.
func (c Color) onScreen() string {
	if c.shade == 0 {
		return c.variable
	}
	return c.variable + " " + short(1-c.shade)
}

// onPaper is the colour as "#rrggbb".
func (c Color) onPaper() string {
	if c.shade == 0 || c.paper == "" {
		return c.paper
	}
	rgb, _ := strconv.ParseUint(c.paper[1:], 16, 32)
	channel := func(shift int) int { return int(float64(rgb>>shift&0xff) * (1 - c.shade)) }
	return fmt.Sprintf("#%02x%02x%02x", channel(16), channel(8), channel(0))
}

// Or returns c, or else a fallback if c is the zero Color.
func (c Color) Or(fallback Color) Color {
	if c.variable == "" {
		return fallback
	}
	return c
}

func (c Color) isVisible() bool { return c.opacity > 0 }
